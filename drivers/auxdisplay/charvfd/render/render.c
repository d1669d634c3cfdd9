// SPDX-License-Identifier: GPL-2.0
/* A character comes from the ROM, else from a glyph slot, else as the next best thing. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "bars.h"
#include "codes.h"
#include "font.h"
#include "render.h"

#define ASCII_END	0x7f

/*
 * When slots are short, an earlier rank gets them. The user glyphs come first, and of those the
 * ones that would lose the most dots without a slot.
 */
enum rank {
	RANK_LAST_USER = CHARVFD_GLYPH_WIDTH * CHARVFD_FONT_HEIGHT,
	RANK_ASCII,
	RANK_OTHER,
	RANK_SPARE,
};

/* What a cell adds to the score of a ROM table. */
enum points {
	POINTS_NEAR = 1,	/* the table has a good stand-in */
	POINTS_SAME = 2,	/* it has the character */
	POINTS_ONLY = 8,	/* and without it, the cell would be a question mark */
};

/* A cell whose character is not plain ASCII, and so has to be looked up. */
struct special {
	u16 ch;
	u8 cell;
	u8 rank;
};

struct job {
	struct charvfd_frame *frame;
	const struct charvfd_target *target;
	const struct charvfd_model *model;
	const struct charvfd_screen *screen;
	struct special specials[CHARVFD_MAX_CELLS];
	struct charvfd_match matches[CHARVFD_USER_GLYPHS];
	unsigned int count;
	bool has_user_glyphs;
};

struct char_set {
	u16 chars[CHARVFD_MAX_SLOTS];
	unsigned int count;
};

static int find(const u16 *chars, unsigned int count, u16 ch)
{
	for (unsigned int i = 0; i < count; i++)
		if (chars[i] == ch)
			return i;
	return -ENOENT;
}

/* Returns whether @ch is in the set afterwards. */
static bool set_add(struct char_set *set, u16 ch, unsigned int limit)
{
	if (find(set->chars, set->count, ch) >= 0)
		return true;
	if (set->count == limit)
		return false;
	set->chars[set->count++] = ch;
	return true;
}

/* The characters that every table of every module has at their ASCII code. */
static bool is_plain(u16 ch)
{
	return ch <= 'Z' ? ch != '#' : ch >= '_' && ch <= 'z';
}

static int rom_code(const struct charvfd_rom *rom, u16 ch)
{
	int code = charvfd_rom_code(rom, ch);

	return code >= 0 ? code : charvfd_rom_code(rom, charvfd_unicode_twin(ch));
}

/* The table that ROM codes belong to. */
static const struct charvfd_rom *rom_for_codes(const struct charvfd_model *model, int font)
{
	return &model->roms[font == CHARVFD_FONT_AUTO ? 0 : font];
}

u16 charvfd_render_unicode(const struct charvfd_model *model, int font, u16 ch)
{
	return charvfd_code_unicode(model, rom_for_codes(model, font), ch);
}

static void place_plain(struct job *job, const struct charvfd_view *view)
{
	const struct charvfd_layout *layout = job->target->layout;
	const u16 *next = view->cells;
	u8 *codes = job->frame->codes;

	for (unsigned int row = 0; row < layout->rows; row++) {
		unsigned int cell = layout->row_start[row], end = cell + layout->columns;

		for (; cell < end; cell++) {
			u16 ch = *next++;

			codes[cell] = ch;
			if (unlikely(!is_plain(ch)))
				job->specials[job->count++] = (struct special){ ch, cell };
		}
	}
}

static void resolve_codes(struct job *job, int font)
{
	const struct charvfd_rom *rom = rom_for_codes(job->model, font);

	for (unsigned int i = 0; i < job->count; i++) {
		u16 *ch = &job->specials[i].ch;

		*ch = charvfd_code_resolve(job->model, rom, *ch);
		job->has_user_glyphs |= charvfd_is_user_glyph(*ch);
	}
}

static void match_user_glyphs(struct job *job, const struct charvfd_rom *rom)
{
	if (job->has_user_glyphs)
		charvfd_match_bars(job->matches, job->screen, rom);
}

static const struct charvfd_match *match_of(const struct job *job, u16 ch)
{
	return &job->matches[ch - CHARVFD_RAW];
}

/*
 * Whether a user glyph shows from the ROM. A module with a slot for each of them does that only
 * when other characters need the slots, as it may show a glyph's eighth row too.
 */
static bool shows_as_match(const struct job *job, u16 ch)
{
	if (!match_of(job, ch)->exact)
		return false;
	if (job->model->slot_count < CHARVFD_USER_GLYPHS)
		return true;
	return !(job->model->protocol->abilities & CHARVFD_ALL_CODES) &&
	       !memweight(job->screen->glyphs[ch - CHARVFD_RAW], CHARVFD_GLYPH_HEIGHT);
}

/* The points of a table for the screen, or -1 if the table cannot be used. */
static int score_table(struct job *job, unsigned int table)
{
	const struct charvfd_rom *rom = &job->model->roms[table];
	struct char_set must_load = { };
	bool lacks_ascii = false, fits = true;
	int score = 0;

	match_user_glyphs(job, rom);
	for (unsigned int i = 0; i < job->count; i++) {
		u16 ch = job->specials[i].ch, twin = charvfd_unicode_twin(ch);
		u16 simpler = charvfd_unicode_simpler(twin);

		if (charvfd_is_user_glyph(ch)) {
			u16 nearest = match_of(job, ch)->ch;

			if (shows_as_match(job, ch)) {
				score += POINTS_SAME;
			} else if (!set_add(&must_load, ch, job->model->slot_count)) {
				fits = false;
				if (nearest != ' ' && nearest != CHARVFD_FULL_BLOCK)
					score += POINTS_NEAR;
			}
		} else if (charvfd_is_raw(ch)) {
			if (table)
				return -1;
		} else if (rom_code(rom, ch) >= 0) {
			bool other_way = twin < ASCII_END || simpler || charvfd_font_glyph(twin);

			score += other_way ? POINTS_SAME : POINTS_ONLY;
		} else if (twin < ASCII_END) {
			fits &= set_add(&must_load, twin, job->model->slot_count);
			lacks_ascii = true;
		} else if (simpler > ASCII_END && rom_code(rom, simpler) >= 0) {
			score += POINTS_NEAR;
		}
	}

	/* An umlaut can do without its dots, but ASCII must always look right. */
	return lacks_ascii && !fits ? -1 : score;
}

static unsigned int choose_table(struct job *job)
{
	unsigned int candidates = job->model->rom_count - job->model->named_roms;
	unsigned int current = job->frame->glyphs.table, best = 0;
	int best_score = -1;

	if (candidates == 1)
		return 0;

	/* The table in use wins a tie. If none can be used, ROM codes still need the first. */
	for (unsigned int table = 0; table < candidates; table++) {
		int score = score_table(job, table);

		if (score > best_score || (score == best_score && score >= 0 && table == current)) {
			best = table;
			best_score = score;
		}
	}
	return best;
}

static enum rank rank_of(const struct job *job, u16 ch)
{
	if (!charvfd_is_user_glyph(ch))
		return ch < ASCII_END ? RANK_ASCII : RANK_OTHER;
	if (match_of(job, ch)->exact)
		return RANK_SPARE;
	return RANK_LAST_USER - match_of(job, ch)->distance;
}

/* Places what the ROM has. The rest stays in the list, as the characters that want a slot. */
static void place_from_rom(struct job *job, const struct charvfd_rom *rom)
{
	unsigned int left = 0;

	for (unsigned int i = 0; i < job->count; i++) {
		struct special special = job->specials[i];
		int code = -ENOENT;

		if (!charvfd_is_raw(special.ch))
			code = rom_code(rom, special.ch);
		else if (!charvfd_is_user_glyph(special.ch))
			code = (u8)special.ch;
		else if (shows_as_match(job, special.ch))
			code = rom_code(rom, match_of(job, special.ch)->ch);

		if (code >= 0) {
			job->frame->codes[special.cell] = code;
		} else {
			special.ch = charvfd_unicode_twin(special.ch);
			special.rank = rank_of(job, special.ch);
			job->specials[left++] = special;
		}
	}
	job->count = left;
}

static int slot_of(const struct job *job, u16 ch)
{
	return find(job->frame->glyphs.owners, job->model->slot_count, ch);
}

static void choose_glyphs(const struct job *job, struct char_set *chosen, enum rank rank,
			  bool loaded)
{
	for (unsigned int i = 0; i < job->count; i++) {
		u16 ch = job->specials[i].ch;

		if (job->specials[i].rank == rank && (slot_of(job, ch) >= 0) == loaded &&
		    (charvfd_is_user_glyph(ch) || charvfd_font_glyph(ch)))
			set_add(chosen, ch, job->model->slot_count);
	}
}

/* Prefers a slot that was never used, then one that no cell is showing. */
static unsigned int free_slot(const struct job *job, const struct char_set *chosen)
{
	const u16 *owners = job->frame->glyphs.owners;
	int slot = slot_of(job, 0);

	if (slot >= 0)
		return slot;

	for (unsigned int i = 0; i < job->model->slot_count; i++) {
		if (find(chosen->chars, chosen->count, owners[i]) >= 0)
			continue;
		slot = i;
		if (!memchr(job->target->codes, job->model->slot_codes[i],
			    job->target->layout->cells))
			break;
	}
	return slot;
}

static void load_glyphs(struct job *job)
{
	struct charvfd_glyphs *glyphs = &job->frame->glyphs;
	struct char_set chosen = { };
	u64 ranks = 0;

	for (unsigned int i = 0; i < job->count; i++)
		ranks |= BIT_ULL(job->specials[i].rank);
	for (; ranks; ranks &= ranks - 1) {
		choose_glyphs(job, &chosen, __ffs64(ranks), true);
		choose_glyphs(job, &chosen, __ffs64(ranks), false);
	}

	for (unsigned int i = 0; i < chosen.count; i++) {
		u16 ch = chosen.chars[i];
		int slot = slot_of(job, ch);

		if (slot < 0)
			slot = free_slot(job, &chosen);
		glyphs->owners[slot] = ch;
		if (charvfd_is_user_glyph(ch))
			memcpy(glyphs->dots[slot], job->screen->glyphs[ch - CHARVFD_RAW],
			       CHARVFD_GLYPH_HEIGHT);
		else
			memcpy_and_pad(glyphs->dots[slot], CHARVFD_GLYPH_HEIGHT,
				       charvfd_font_glyph(ch), CHARVFD_FONT_HEIGHT, 0);
	}
}

static u8 next_best(const struct job *job, const struct charvfd_rom *rom, u16 ch)
{
	if (charvfd_is_user_glyph(ch))
		ch = match_of(job, ch)->ch;

	for (; ch; ch = charvfd_unicode_simpler(charvfd_unicode_twin(ch))) {
		int code = rom_code(rom, ch);

		if (code >= 0)
			return code;
	}
	return '?';
}

static void place_specials(struct job *job, int font)
{
	const struct charvfd_rom *rom;

	resolve_codes(job, font);
	if (font == CHARVFD_FONT_AUTO)
		job->frame->glyphs.table = choose_table(job);
	rom = &job->model->roms[job->frame->glyphs.table];

	match_user_glyphs(job, rom);
	place_from_rom(job, rom);
	load_glyphs(job);
	for (unsigned int i = 0; i < job->count; i++) {
		struct special special = job->specials[i];
		int slot = slot_of(job, special.ch);

		job->frame->codes[special.cell] = slot >= 0 ? job->model->slot_codes[slot] :
							      next_best(job, rom, special.ch);
	}
}

void charvfd_render(struct charvfd_frame *frame, const struct charvfd_target *target,
		    const struct charvfd_screen *screen, const struct charvfd_view *view, int font)
{
	const struct charvfd_layout *layout = target->layout;
	struct job job = {
		.frame = frame,
		.target = target,
		.model = target->model,
		.screen = screen,
	};

	frame->glyphs = *target->glyphs;
	if (font != CHARVFD_FONT_AUTO)
		frame->glyphs.table = font;
	else if (frame->glyphs.table >= job.model->rom_count - job.model->named_roms)
		frame->glyphs.table = 0;
	frame->scrolled = screen->scrolled;

	frame->cursor = CHARVFD_NOWHERE;
	if (frame->look.level && view->cursor != CHARVFD_NOWHERE)
		frame->cursor = layout->row_start[view->cursor / layout->columns] +
				view->cursor % layout->columns;
	else
		frame->look.cursor = 0;

	if (!frame->look.level && !(job.model->protocol->abilities & CHARVFD_HAS_OFF)) {
		memset(frame->codes, ' ', sizeof(frame->codes));
		return;
	}

	place_plain(&job, view);
	if (job.count)
		place_specials(&job, font);
}
