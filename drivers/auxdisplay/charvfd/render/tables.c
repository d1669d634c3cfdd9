// SPDX-License-Identifier: GPL-2.0
/* Chooses the ROM table that shows the screen best, and takes from it what it has. */

#include <linux/string.h>

#include "font.h"
#include "job.h"
#include "stand-ins.h"

/* What a cell adds to the score of a table. */
enum points {
	POINTS_NEAR = 1,	/* the table has a good stand-in */
	POINTS_SAME = 2,	/* it has the character */
	POINTS_ONLY = 8,	/* it has the character, which nothing else could show */
};

static void match_user_glyphs(struct charvfd_job *job, const struct charvfd_rom *rom)
{
	if (job->has_user_glyphs)
		charvfd_match_bars(job->matches, job->screen, rom);
}

/*
 * Whether the user glyph @ch is shown by the ROM's bar of the same dots. A module with a slot for
 * each user glyph rather uses the slot, which can show an eighth row. It uses the ROM's blank for
 * an empty glyph, unless its protocol takes any code as text.
 */
static bool shows_as_match(const struct charvfd_job *job, u16 ch)
{
	if (!job->matches[ch - CHARVFD_RAW].exact)
		return false;
	if (job->model->slot_count < CHARVFD_USER_GLYPHS)
		return true;
	return !(job->model->protocol->abilities & CHARVFD_ALL_CODES) &&
	       !memweight(job->screen->glyphs[ch - CHARVFD_RAW], CHARVFD_GLYPH_HEIGHT);
}

/* The points of a table for the screen, or -1 if the table cannot be used. */
static int score_table(struct charvfd_job *job, unsigned int table)
{
	const struct charvfd_rom *rom = &job->model->roms[table];
	struct charvfd_char_set must_load = { };
	bool lacks_ascii = false, fits = true;
	int score = 0;

	match_user_glyphs(job, rom);
	for (unsigned int i = 0; i < job->count; i++) {
		u16 ch = job->cells[i].ch, alike, simpler;

		if (charvfd_is_plain(ch))
			continue;

		alike = charvfd_look_alike(ch);
		simpler = charvfd_simpler(alike);
		if (charvfd_is_user_glyph(ch)) {
			u16 nearest = job->matches[ch - CHARVFD_RAW].ch;

			if (shows_as_match(job, ch)) {
				score += POINTS_SAME;
			} else if (!charvfd_set_add(job, &must_load, ch)) {
				fits = false;
				if (nearest != ' ' && nearest != CHARVFD_FULL_BLOCK)
					score += POINTS_NEAR;
			}
		} else if (charvfd_is_raw(ch)) {
			if (table)
				return -1;
		} else if (charvfd_same_code(rom, ch) >= 0) {
			bool other_way = alike < ASCII_END || simpler || charvfd_font_glyph(alike);

			score += other_way ? POINTS_SAME : POINTS_ONLY;
		} else if (alike < ASCII_END) {
			fits &= charvfd_set_add(job, &must_load, alike);
			lacks_ascii = true;
		} else if (simpler > ASCII_END && charvfd_same_code(rom, simpler) >= 0) {
			score += POINTS_NEAR;
		}
	}

	/* An umlaut can do without its dots, but ASCII must always look right. */
	return lacks_ascii && !fits ? -1 : score;
}

static unsigned int choose_table(struct charvfd_job *job)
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

/* The code that shows @ch itself, or -ENOENT. */
static int exact_code(const struct charvfd_job *job, u16 ch)
{
	if (!charvfd_is_raw(ch))
		return charvfd_same_code(job->rom, ch);
	if (!charvfd_is_user_glyph(ch))
		return (u8)ch;
	if (shows_as_match(job, ch))
		return charvfd_same_code(job->rom, job->matches[ch - CHARVFD_RAW].ch);
	return -ENOENT;
}

/* Gives @cell a stand-in, which stays unless a later stage finds something better. */
static u8 stand_in_code(const struct charvfd_job *job, struct charvfd_cell *cell)
{
	u16 ch = cell->ch;
	int code;

	cell->glyph = charvfd_look_alike(ch);
	ch = charvfd_is_user_glyph(ch) ? job->matches[ch - CHARVFD_RAW].ch :
					 charvfd_simpler(cell->glyph);
	code = charvfd_nearest_code(job->rom, ch);
	cell->source = code >= 0 ? CHARVFD_FROM_SIMPLER : CHARVFD_FROM_NOWHERE;
	return code >= 0 ? code : '?';
}

bool charvfd_place_from_rom(struct charvfd_job *job, int font)
{
	bool has_all = true;

	if (font == CHARVFD_FONT_AUTO)
		job->frame->glyphs.table = choose_table(job);
	job->rom = &job->model->roms[job->frame->glyphs.table];
	match_user_glyphs(job, job->rom);

	for (unsigned int i = 0; i < job->count; i++) {
		struct charvfd_cell *cell = &job->cells[i];
		int code;

		if (charvfd_is_plain(cell->ch))
			continue;

		code = exact_code(job, cell->ch);
		if (code < 0) {
			code = stand_in_code(job, cell);
			has_all = false;
		}
		*charvfd_job_code(job, i) = code;
	}
	return has_all;
}
