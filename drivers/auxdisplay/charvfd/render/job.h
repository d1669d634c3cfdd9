/* SPDX-License-Identifier: GPL-2.0 */
/* What the stages of rendering share while they work on one frame. render.c calls them in turn. */
#ifndef CHARVFD_JOB_H
#define CHARVFD_JOB_H

#include <linux/errno.h>

#include "bars.h"
#include "render.h"

#define ASCII_END	0x7f

/* Where a cell's code comes from. */
enum charvfd_source {
	CHARVFD_FROM_ROM,	/* the ROM has the character, or a look-alike */
	CHARVFD_FROM_SLOT,	/* a slot has its glyph */
	CHARVFD_FROM_SIMPLER,	/* the ROM has a simpler character of a similar shape */
	CHARVFD_FROM_NOWHERE,	/* it has not even that, so the code is a question mark */
	CHARVFD_FROM_SOUND,	/* the character is in a word that is transliterated */
} __packed;

/**
 * struct charvfd_cell - one cell on its way to a code
 * @ch: its character
 * @glyph: the character whose glyph would show it, if it wants a slot
 * @source: the best that has been found for it so far
 * @rank: its claim to a slot; see slots.c
 */
struct charvfd_cell {
	u16 ch;
	u16 glyph;
	enum charvfd_source source;
	u8 rank;
};

/**
 * struct charvfd_job - one frame that has more than plain ASCII
 * @frame: the result
 * @target: the module, and what it holds now
 * @model: the model of @target
 * @screen: has the user glyphs
 * @rom: the table that the frame uses, once it is chosen
 * @cells: row after row, as in the view
 * @matches: for each user glyph the nearest character of a table, if @has_user_glyphs
 * @count: the number of @cells
 * @has_user_glyphs: a cell has one
 */
struct charvfd_job {
	struct charvfd_frame *frame;
	const struct charvfd_target *target;
	const struct charvfd_model *model;
	const struct charvfd_screen *screen;
	const struct charvfd_rom *rom;
	struct charvfd_cell cells[CHARVFD_MAX_CELLS];
	struct charvfd_match matches[CHARVFD_USER_GLYPHS];
	unsigned int count;
	bool has_user_glyphs;
};

/* Characters that are to have a slot each */
struct charvfd_char_set {
	u16 chars[CHARVFD_MAX_SLOTS];
	unsigned int count;
};

/* Whether every table of every module has @ch at its ASCII code. */
static inline bool charvfd_is_plain(u16 ch)
{
	return ch <= 'Z' ? ch != '#' : ch >= '_' && ch <= 'z';
}

/* Whether @cell has neither its own character nor a transliteration, so a slot would improve it. */
static inline bool charvfd_wants_slot(const struct charvfd_cell *cell)
{
	return cell->source == CHARVFD_FROM_SIMPLER || cell->source == CHARVFD_FROM_NOWHERE;
}

/* The frame's code for the cell at @index. A module may number its rows in another order. */
static inline u8 *charvfd_job_code(const struct charvfd_job *job, unsigned int index)
{
	const struct charvfd_layout *layout = job->target->layout;

	return &job->frame->codes[layout->row_start[index / layout->columns] +
				  index % layout->columns];
}

static inline int charvfd_find_char(const u16 *chars, unsigned int count, u16 ch)
{
	for (unsigned int i = 0; i < count; i++)
		if (chars[i] == ch)
			return i;
	return -ENOENT;
}

/* The slot that holds the glyph of @ch, or -ENOENT. */
static inline int charvfd_slot_of(const struct charvfd_job *job, u16 ch)
{
	return charvfd_find_char(job->frame->glyphs.owners, job->model->slot_count, ch);
}

/* Adds @ch to @set, unless the module has no slot left for it. Returns whether it is in @set. */
static inline bool charvfd_set_add(const struct charvfd_job *job, struct charvfd_char_set *set,
				   u16 ch)
{
	if (charvfd_find_char(set->chars, set->count, ch) >= 0)
		return true;
	if (set->count == job->model->slot_count)
		return false;
	set->chars[set->count++] = ch;
	return true;
}

/* tables.c: chooses the ROM table, and places its characters. Returns whether it has them all. */
bool charvfd_place_from_rom(struct charvfd_job *job, int font);

/* slots.c: loads glyphs for as many of the other characters as there are slots. */
void charvfd_place_from_slots(struct charvfd_job *job);

/* words.c: adds to @chosen the glyphs that whole words need, and transliterates the other words. */
void charvfd_choose_words(struct charvfd_job *job, struct charvfd_char_set *chosen);

/* words.c: once the slots are given out, transliterates the words that would pass for Latin. */
void charvfd_unify_words(struct charvfd_job *job);

/* fit.c: spells out what is still missing, as far as each row has room. Moves @cursor with it. */
void charvfd_fit_spellings(struct charvfd_job *job, unsigned int *cursor);

#endif
