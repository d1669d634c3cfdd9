// SPDX-License-Identifier: GPL-2.0
/*
 * Fits spelled-out stand-ins, such as EUR for the euro sign, into their rows. A character has only
 * one cell on the screen, so the others come from the blanks that its row can spare. No character
 * is pushed off the row: a stand-in that finds no room stays one cell wide.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "job.h"
#include "spelling.h"
#include "stand-ins.h"

/**
 * struct row - one row that is being fitted
 * @cells: its characters
 * @codes: its part of the frame
 * @columns: its width
 * @slides: it is a marquee, whose end comes into view anyway and so may be pushed out
 * @spare: a bit for each blank that may still be given up
 * @widths: the number of cells that each column takes, which is 0 for a blank that was given up
 */
struct row {
	const struct charvfd_cell *cells;
	u8 *codes;
	unsigned int columns;
	bool slides;
	u64 spare;
	u8 widths[CHARVFD_MAX_COLUMNS];
};

/* Every blank is spare, except the first of each gap between two pieces of text. */
static u64 spare_blanks(const struct row *row)
{
	u64 spare = 0, gap = 0;
	bool after_text = false;

	for (unsigned int x = 0; x < row->columns; x++) {
		bool blank = charvfd_look_alike(row->cells[x].ch) == ' ';

		if (blank)
			spare |= BIT_ULL(x);
		else
			spare &= ~gap;
		if (blank && after_text)
			gap = BIT_ULL(x);
		after_text = !blank;
	}
	return spare;
}

/* Gives up @count blanks: the nearest after column @x, and when those run out, those before it. */
static bool take_blanks(struct row *row, unsigned int x, unsigned int count)
{
	if (hweight64(row->spare) < count)
		return false;

	while (count--) {
		u64 later = row->spare >> x;
		unsigned int blank = later ? x + __ffs64(later) : fls64(row->spare) - 1;

		row->spare &= ~BIT_ULL(blank);
		row->widths[blank] = 0;
	}
	return true;
}

static struct charvfd_spelling spell(const struct row *row, unsigned int x)
{
	u16 before = x ? row->cells[x - 1].ch : ' ';
	u16 after = x + 1 < row->columns ? row->cells[x + 1].ch : ' ';

	if (row->cells[x].source == CHARVFD_FROM_SOUND)
		return charvfd_transliterate(before, row->cells[x].ch, after);
	return charvfd_spell_symbol(before, row->cells[x].ch);
}

static u8 code_of(const struct charvfd_rom *rom, u16 ch)
{
	int code = charvfd_nearest_code(rom, ch);

	return code >= 0 ? code : '?';
}

/* Gives column @x the width of its spelling if there is room. Returns whether it grew. */
static bool widen(const struct charvfd_rom *rom, struct row *row, unsigned int x)
{
	struct charvfd_spelling spelling = spell(row, x);

	if (spelling.brief)
		row->codes[x] = code_of(rom, spelling.brief);
	if (spelling.length < 2 || !(row->slides || take_blanks(row, x, spelling.length - 1)))
		return false;

	row->widths[x] = spelling.length;
	return true;
}

/* Writes the row's codes anew, each column at its width. */
static void rewrite(const struct charvfd_rom *rom, const struct row *row)
{
	u8 codes[CHARVFD_MAX_COLUMNS + CHARVFD_MAX_SPELLING];
	unsigned int length = 0;

	for (unsigned int x = 0; length < row->columns; x++) {
		struct charvfd_spelling spelling;

		if (row->widths[x] == 1)
			codes[length++] = row->codes[x];
		if (row->widths[x] <= 1)
			continue;

		spelling = spell(row, x);
		for (unsigned int i = 0; i < spelling.length; i++)
			codes[length++] = code_of(rom, spelling.chars[i]);
	}
	memcpy(row->codes, codes, row->columns);
}

/* Returns whether any column has moved. */
static bool fit_row(const struct charvfd_rom *rom, struct row *row)
{
	bool grew = false;

	memset(row->widths, 1, sizeof(row->widths));
	row->spare = spare_blanks(row);

	/* Symbols get the room first, as they matter more to a price than a letter to its word. */
	for (unsigned int x = 0; x < row->columns; x++)
		if (charvfd_wants_slot(&row->cells[x]))
			grew |= widen(rom, row, x);
	for (unsigned int x = 0; x < row->columns; x++)
		if (row->cells[x].source == CHARVFD_FROM_SOUND)
			grew |= widen(rom, row, x);

	if (grew)
		rewrite(rom, row);
	return grew;
}

/* The column at which column @x of the screen now starts. */
static unsigned int moved_column(const struct row *row, unsigned int x)
{
	unsigned int column = 0;

	while (x)
		column += row->widths[--x];
	return min(column, row->columns - 1);
}

static bool has_stand_ins(const struct charvfd_cell *cells, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		if (cells[i].source != CHARVFD_FROM_ROM && cells[i].source != CHARVFD_FROM_SLOT)
			return true;
	return false;
}

void charvfd_fit_spellings(struct charvfd_job *job, unsigned int *cursor)
{
	unsigned int columns = job->screen->columns;

	for (unsigned int y = 0; y < job->screen->rows; y++) {
		unsigned int first = y * columns;
		struct row row;

		if (!has_stand_ins(job->cells + first, columns))
			continue;

		row = (struct row){
			.cells = job->cells + first,
			.codes = charvfd_job_code(job, first),
			.columns = columns,
			.slides = charvfd_marquee_length(job->screen, y),
		};
		if (fit_row(job->rom, &row) && *cursor >= first && *cursor < first + columns)
			*cursor = first + moved_column(&row, *cursor - first);
	}
}
