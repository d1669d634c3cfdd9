// SPDX-License-Identifier: GPL-2.0
/* Display shift, one-line mode, marquees and grace periods are done here, for every module. */

#include <linux/bitops.h>
#include <linux/hash.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "decoder.h"
#include "view.h"

#define MARQUEE_GAP	3
/* A script may take this long between clearing a marquee and drawing it again. */
#define REDRAW_MS	5000

void charvfd_view_init(struct charvfd_view *view)
{
	*view = (struct charvfd_view){ .cursor = CHARVFD_NOWHERE };
	memset16(view->cells, ' ', CHARVFD_MAX_CELLS);
}

static unsigned int text_length(const struct charvfd_line *line)
{
	unsigned int length = line->length;

	while (length && line->text[length - 1] == ' ')
		length--;
	return length;
}

/* The length of a row that slides, or 0 for one that stands. */
static unsigned int marquee_length(const struct charvfd_screen *screen, unsigned int row)
{
	unsigned int length;

	if (screen->overflow != CHARVFD_OVERFLOW_MARQUEE)
		return 0;

	length = text_length(&screen->lines[row]);
	return length > screen->columns ? length : 0;
}

/* Rows are compared by hash, as copies would take 2 KiB. 0 means none, and is never returned. */
static u32 marquee_hash(const struct charvfd_line *line, unsigned int length)
{
	u32 hash = length;

	for (unsigned int x = 0; x < length; x++)
		hash = __hash_32(hash ^ charvfd_without_digits(line->text[x]));
	return hash ?: 1;
}

/* A script may draw a row in parts. Any other text that stayed to be seen ends the marquee. */
static bool ends_marquee(const struct charvfd_pause *pause, const struct charvfd_line *line,
			 u32 now_ms)
{
	u32 age_ms = now_ms - pause->since_ms;

	return age_ms > REDRAW_MS ||
	       (age_ms > CHARVFD_GRACE_MS && marquee_hash(line, pause->length) != pause->hash);
}

/* Ends each marquee whose text was not drawn again in time. */
void charvfd_view_forget(struct charvfd_view *view, struct charvfd_screen *screen, u32 now_ms)
{
	for (unsigned int row = 0; row < screen->rows; row++) {
		struct charvfd_pause *pause = &view->pauses[row], next = { .since_ms = now_ms };
		struct charvfd_line *line = &screen->lines[row];

		if (screen->overflow != CHARVFD_OVERFLOW_MARQUEE ||
		    (pause->hash && ends_marquee(pause, line, now_ms)))
			line->slide_hash = 0;

		if (line->slide_hash && !marquee_length(screen, row)) {
			next.length = text_length(line);
			next.hash = marquee_hash(line, next.length);
		}
		if (next.hash != pause->hash)
			*pause = next;
	}
}

static enum charvfd_marquee slide_row(struct charvfd_screen *screen, unsigned int row,
				      unsigned int steps)
{
	struct charvfd_line *line = &screen->lines[row];
	unsigned int length = marquee_length(screen, row);
	u32 hash;

	if (!length)
		return line->slide_hash ? CHARVFD_MARQUEE_PAUSED : CHARVFD_MARQUEE_NONE;

	hash = marquee_hash(line, length);
	if (hash != line->slide_hash) {
		line->slide_hash = hash;
		line->slide = 0;
		return CHARVFD_MARQUEE_NEW;
	}
	line->slide = (line->slide + steps) % (length + MARQUEE_GAP);
	return CHARVFD_MARQUEE_RUNNING;
}

enum charvfd_marquee charvfd_view_slide(struct charvfd_screen *screen, unsigned int steps)
{
	enum charvfd_marquee oldest = CHARVFD_MARQUEE_NONE;

	for (unsigned int row = 0; row < screen->rows; row++) {
		enum charvfd_marquee state = slide_row(screen, row, steps);

		oldest = max(oldest, state);
	}
	return oldest;
}

static bool row_is_dark(const struct charvfd_screen *screen, unsigned int row)
{
	return screen->modes & CHARVFD_MODE_ONE_LINE && row % 2;
}

/* An HD44780 turns rows 0 and 2 on one ring of cells, and rows 1 and 3 on another. */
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
	const struct charvfd_line *line = &screen->lines[row];
	unsigned int length = marquee_length(screen, row);

	if (row_is_dark(screen, row)) {
		memset16(cells, ' ', screen->columns);
	} else if (length) {
		bool is_new = marquee_hash(line, length) != line->slide_hash;
		unsigned int slide = is_new ? 0 : line->slide;

		for (unsigned int x = 0; x < screen->columns; x++) {
			unsigned int from = (x + slide) % (length + MARQUEE_GAP);

			cells[x] = from < length ? line->text[from] : ' ';
		}
	} else if (screen->shift) {
		for (unsigned int x = 0; x < screen->columns; x++) {
			unsigned int position = (ring_position(screen, x, row) + screen->shift) %
						charvfd_screen_ring(screen);
			unsigned int from = ring_row(screen, position, row);

			cells[x] = from < screen->rows ?
				   screen->lines[from].text[position % screen->columns] : ' ';
		}
	} else {
		memcpy(cells, line->text, screen->columns * sizeof(*cells));
	}
}

/* The cell that shows column @x of the writing row, or CHARVFD_NOWHERE. */
static unsigned int locate(const struct charvfd_screen *screen, unsigned int x)
{
	unsigned int ring = charvfd_screen_ring(screen);
	unsigned int position, row = screen->y;

	if (row == screen->rows || row_is_dark(screen, row) || marquee_length(screen, row))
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
	bool printed = screen->partial.length || screen->trail == CHARVFD_TRAIL_PRINTED ||
		       screen->trail == CHARVFD_TRAIL_DROPPED;

	if (!(screen->modes & CHARVFD_MODE_CURSOR))
		return CHARVFD_NOWHERE;

	/* As with the hd44780 driver, only a move takes it into hidden cells. */
	if (printed || screen->rows > 2)
		return locate(screen, min_t(unsigned int, x, screen->columns - 1));
	return locate(screen, min_t(unsigned int, x, CHARVFD_MAX_COLUMNS - 1));
}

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
			 u16 now_ms, bool hurry)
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
		view->partial_waits = !hurry && screen->partial.length &&
				      in_grace(view, view->partial_ms, now_ms);

	for (unsigned int row = 0; row < screen->rows; row++) {
		struct charvfd_line *line = &screen->lines[row];
		unsigned int first_cell = row * screen->columns;

		/* In a row that has moved, the erased columns are other cells. */
		if (hurry || screen->shift || marquee_length(screen, row))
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
