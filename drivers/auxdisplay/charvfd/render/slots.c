// SPDX-License-Identifier: GPL-2.0
/* Decides which characters get the module's few glyph slots, and which slot each gets. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "font.h"
#include "job.h"

/*
 * When slots are short, a lower rank gets them first. The ranks up to RANK_LAST_USER are for user
 * glyphs: the more dots a glyph would lose without a slot, the lower its rank.
 */
enum rank {
	RANK_LAST_USER = CHARVFD_GLYPH_WIDTH * CHARVFD_FONT_HEIGHT,
	RANK_ASCII,	/* ASCII that the table lacks */
	RANK_WORDS,	/* letters without which a word is transliterated; see words.c */
	RANK_OTHER,
	RANK_SPARE,	/* user glyphs that the ROM has too, but for their eighth row */
};

static enum rank rank_of(const struct charvfd_job *job, u16 ch)
{
	const struct charvfd_match *match;

	if (!charvfd_is_user_glyph(ch))
		return ch < ASCII_END ? RANK_ASCII : RANK_OTHER;

	match = &job->matches[ch - CHARVFD_RAW];
	return match->exact ? RANK_SPARE : RANK_LAST_USER - match->distance;
}

static void choose_in_rank(const struct charvfd_job *job, struct charvfd_char_set *chosen,
			   enum rank rank, bool loaded)
{
	for (const struct charvfd_cell *cell = job->cells; cell < job->cells + job->count; cell++) {
		u16 ch = cell->glyph;

		if (charvfd_wants_slot(cell) && cell->rank == rank &&
		    (charvfd_slot_of(job, ch) >= 0) == loaded &&
		    (charvfd_is_user_glyph(ch) || charvfd_font_glyph(ch)))
			charvfd_set_add(job, chosen, ch);
	}
}

static void choose_glyphs(struct charvfd_job *job, struct charvfd_char_set *chosen)
{
	u64 ranks = 0;

	for (struct charvfd_cell *cell = job->cells; cell < job->cells + job->count; cell++) {
		if (!charvfd_wants_slot(cell))
			continue;
		cell->rank = rank_of(job, cell->glyph);
		ranks |= BIT_ULL(cell->rank);
		if (cell->source == CHARVFD_FROM_NOWHERE)
			ranks |= BIT_ULL(RANK_WORDS);
	}

	for (; ranks; ranks &= ranks - 1) {
		enum rank rank = __ffs64(ranks);

		if (rank == RANK_WORDS) {
			charvfd_choose_words(job, chosen);
		} else {
			/* Within a rank, a character that has a slot already keeps it. */
			choose_in_rank(job, chosen, rank, true);
			choose_in_rank(job, chosen, rank, false);
		}
	}
}

/* Prefers a slot that was never used, then one that no cell is showing. */
static unsigned int free_slot(const struct charvfd_job *job, const struct charvfd_char_set *chosen)
{
	const u16 *owners = job->frame->glyphs.owners;
	int slot = charvfd_slot_of(job, 0);

	if (slot >= 0)
		return slot;

	for (unsigned int i = 0; i < job->model->slot_count; i++) {
		if (charvfd_find_char(chosen->chars, chosen->count, owners[i]) >= 0)
			continue;
		slot = i;
		if (!memchr(job->target->codes, job->model->slot_codes[i], job->count))
			break;
	}
	return slot;
}

static void load_glyph(struct charvfd_job *job, const struct charvfd_char_set *chosen, u16 ch)
{
	struct charvfd_glyphs *glyphs = &job->frame->glyphs;
	int slot = charvfd_slot_of(job, ch);

	if (slot < 0)
		slot = free_slot(job, chosen);
	glyphs->owners[slot] = ch;
	if (charvfd_is_user_glyph(ch))
		memcpy(glyphs->dots[slot], job->screen->glyphs[ch - CHARVFD_RAW],
		       CHARVFD_GLYPH_HEIGHT);
	else
		memcpy_and_pad(glyphs->dots[slot], CHARVFD_GLYPH_HEIGHT, charvfd_font_glyph(ch),
			       CHARVFD_FONT_HEIGHT, 0);
}

void charvfd_place_from_slots(struct charvfd_job *job)
{
	struct charvfd_char_set chosen = { };

	choose_glyphs(job, &chosen);
	for (unsigned int i = 0; i < chosen.count; i++)
		load_glyph(job, &chosen, chosen.chars[i]);

	for (unsigned int i = 0; i < job->count; i++) {
		struct charvfd_cell *cell = &job->cells[i];
		int slot = charvfd_wants_slot(cell) ? charvfd_slot_of(job, cell->glyph) : -ENOENT;

		if (slot >= 0) {
			*charvfd_job_code(job, i) = job->model->slot_codes[slot];
			cell->source = CHARVFD_FROM_SLOT;
		}
	}
}
