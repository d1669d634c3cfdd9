// SPDX-License-Identifier: GPL-2.0
/* Applies display shift, one-line mode, marquees and grace periods, so that no module has to. */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "decoder.h"
#include "view.h"

void charvfd_view_init(struct charvfd_view *view)
{
	*view = (struct charvfd_view){ .cursor = CHARVFD_NOWHERE };
	memset16(view->cells, ' ', CHARVFD_MAX_CELLS);
}

static bool row_is_dark(const struct charvfd_screen *screen, unsigned int row)
{
	return screen->modes & CHARVFD_MODE_ONE_LINE && row % 2;
}

/*
 * In an HD44780's memory row 2 continues row 0, and row 3 continues row 1. A display shift rotates
 * each such pair as one ring of cells.
 */
static unsigned int ring_position(const struct charvfd_screen *screen, unsigned int x,
				  unsigned int row)
{
	return row / 2 * screen->columns + x;
}

static unsigned int ring_row(const struct charvfd_screen *screen, unsigned int position,
			     unsigned int row)
{
	return position / screen->columns * 2 + row % 2;
}

static void read_row(const struct charvfd_screen *screen, unsigned int row, u16 *cells)
{
	if (row_is_dark(screen, row)) {
		memset16(cells, ' ', screen->columns);
	} else if (charvfd_marquee_length(screen, row)) {
		charvfd_marquee_read(screen, row, cells);
	} else if (screen->shift) {
		for (unsigned int x = 0; x < screen->columns; x++) {
			unsigned int position = (ring_position(screen, x, row) + screen->shift) %
						charvfd_screen_ring(screen);
			unsigned int from = ring_row(screen, position, row);

			cells[x] = from < screen->rows ?
				   screen->lines[from].text[position % screen->columns] : ' ';
		}
	} else {
		memcpy(cells, screen->lines[row].text, screen->columns * sizeof(*cells));
	}
}

/* The cell that shows column @x of the writing row, or CHARVFD_NOWHERE. */
static unsigned int locate(const struct charvfd_screen *screen, unsigned int x)
{
	unsigned int ring = charvfd_screen_ring(screen);
	unsigned int position, row = screen->y;

	if (row == screen->rows || row_is_dark(screen, row) || charvfd_marquee_length(screen, row))
		return CHARVFD_NOWHERE;

	position = (ring_position(screen, x, row) + ring - screen->shift) % ring;
	row = ring_row(screen, position, row);
	if (row >= screen->rows)
		return CHARVFD_NOWHERE;
	return row * screen->columns + position % screen->columns;
}

static unsigned int locate_cursor(const struct charvfd_screen *screen)
{
	unsigned int x = screen->x + screen->partial.length;
	bool printed = screen->partial.length || screen->last == CHARVFD_LAST_PRINTED ||
		       screen->last == CHARVFD_LAST_DROPPED;

	if (!(screen->modes & CHARVFD_MODE_CURSOR))
		return CHARVFD_NOWHERE;

	/*
	 * As with the hd44780 driver, text leaves the cursor in the last column. A move can take
	 * it out of sight, unless the display has four rows and so no hidden cells.
	 */
	if (printed || screen->rows > 2)
		return locate(screen, min_t(unsigned int, x, screen->columns - 1));
	return locate(screen, min_t(unsigned int, x, CHARVFD_MAX_COLUMNS - 1));
}

/* Shows the bytes of an unfinished character singly, at the writing position. */
static void add_partial(const struct charvfd_screen *screen, unsigned int row, u16 *cells)
{
	for (unsigned int i = 0; i < screen->partial.length; i++) {
		unsigned int cell;

		if (screen->x + i >= screen->columns)
			break;
		cell = locate(screen, screen->x + i);
		if (cell != CHARVFD_NOWHERE && cell / screen->columns == row)
			cells[cell % screen->columns] = charvfd_decoder_peek(screen, i);
	}
}

void charvfd_view_row(const struct charvfd_screen *screen, unsigned int row, u16 *cells)
{
	read_row(screen, row, cells);
	add_partial(screen, row, cells);
}

/* Whether the grace period that began at @since_ms goes on. If so, notes when it will end. */
static bool in_grace(struct charvfd_view *view, u16 since_ms, u16 now_ms)
{
	u16 age = now_ms - since_ms;

	if (age > CHARVFD_GRACE_MS)
		return false;
	view->wait_ms = min_not_zero(view->wait_ms, (u8)(CHARVFD_GRACE_MS + 1 - age));
	return true;
}

/* Puts back into @cells what was erased a moment ago. */
static void keep_erased(struct charvfd_view *view, struct charvfd_line *line, u16 *erased_ms,
			unsigned int first_cell, u16 *cells, u16 now_ms)
{
	u64 kept = 0;

	for (u64 rest = line->erased; rest; rest &= rest - 1) {
		unsigned int x = __ffs64(rest), cell = first_cell + x;

		if (!(line->timed & BIT_ULL(x)))
			erased_ms[cell] = now_ms;
		if (view->cells[cell] != ' ' && in_grace(view, erased_ms[cell], now_ms)) {
			cells[x] = view->cells[cell];
			kept |= BIT_ULL(x);
		}
	}
	line->erased = kept;
	line->timed = kept;
}

bool charvfd_view_update(struct charvfd_view *view, struct charvfd_screen *screen,
			 u16 now_ms, bool skip_grace)
{
	size_t row_size = screen->columns * sizeof(*view->cells);
	u16 cells[CHARVFD_MAX_COLUMNS];
	bool changed = false;

	view->wait_ms = 0;
	if (screen->partial_changed) {
		screen->partial_changed = false;
		view->partial_waits = true;
		view->partial_ms = now_ms;
	}
	if (view->partial_waits)
		view->partial_waits = !skip_grace && screen->partial.length &&
				      in_grace(view, view->partial_ms, now_ms);

	for (unsigned int row = 0; row < screen->rows; row++) {
		struct charvfd_line *line = &screen->lines[row];
		unsigned int first_cell = row * screen->columns;

		/* A shifted or sliding row does not show its columns in their own cells. */
		if (skip_grace || screen->shift || charvfd_marquee_length(screen, row))
			line->erased = 0;

		read_row(screen, row, cells);
		keep_erased(view, line, screen->erased_ms, first_cell, cells, now_ms);
		if (!view->partial_waits)
			add_partial(screen, row, cells);

		if (memcmp(view->cells + first_cell, cells, row_size)) {
			memcpy(view->cells + first_cell, cells, row_size);
			changed = true;
		}
	}
	view->cursor = locate_cursor(screen);
	return changed;
}
