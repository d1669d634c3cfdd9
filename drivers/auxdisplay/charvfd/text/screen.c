// SPDX-License-Identifier: GPL-2.0
/* Every edit of the screen but printing: moves, erasing, scrolling, modes and glyphs. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void charvfd_screen_init(struct charvfd_screen *screen, u16 *text,
			 unsigned int columns, unsigned int rows)
{
	*screen = (struct charvfd_screen){ .columns = columns, .rows = rows, .changed = true };
	charvfd_screen_end_write(screen);
	memset16(text, ' ', rows * CHARVFD_MAX_LINE);
	for (unsigned int row = 0; row < rows; row++)
		screen->lines[row].text = text + row * CHARVFD_MAX_LINE;
}

static void blank_line(struct charvfd_line *line, u16 *text, unsigned int length)
{
	memset16(text, ' ', length);
	*line = (struct charvfd_line){ .text = text };
}

/* A grace period belongs to a place on the display, so it ends when its row moves. */
void charvfd_screen_scroll(struct charvfd_screen *screen, unsigned int top, unsigned int bottom,
			   int count)
{
	struct charvfd_line *first = &screen->lines[count > 0 ? top : bottom];
	struct charvfd_line *last = &screen->lines[count > 0 ? bottom : top];
	unsigned int steps = min_t(unsigned int, abs(count), bottom - top + 1);
	int next = count > 0 ? 1 : -1;

	while (steps--) {
		unsigned int length = first->length;
		u16 *text = first->text;

		for (struct charvfd_line *line = first; line != last; line += next)
			*line = (struct charvfd_line){
				.text = line[next].text,
				.length = line[next].length,
			};
		blank_line(last, text, length);
	}
	if (count > 0 && bottom - top == screen->rows - 1)
		screen->scrolled = true;
	screen->changed = true;
}

void charvfd_screen_line_feed(struct charvfd_screen *screen)
{
	if (screen->y == charvfd_screen_bottom(screen))
		charvfd_screen_scroll(screen, screen->vt->top, screen->y, 1);
	else if (screen->y < screen->rows - 1)
		screen->y++;
	charvfd_screen_set_column(screen, min_t(unsigned int, screen->x, screen->columns - 1));
}

void charvfd_screen_insert(struct charvfd_screen *screen, int count)
{
	struct charvfd_line *line = &screen->lines[screen->y];
	unsigned int room = screen->columns - screen->x;
	unsigned int gap = min_t(unsigned int, abs(count), room);
	u16 *text = line->text + screen->x;

	charvfd_screen_erase(screen, screen->y, screen->columns, CHARVFD_MAX_LINE);
	if (count > 0) {
		memmove(text + gap, text, (room - gap) * sizeof(*text));
		memset16(text, ' ', gap);
	} else {
		memmove(text, text + gap, (room - gap) * sizeof(*text));
		memset16(text + room - gap, ' ', gap);
	}
	line->length = screen->columns;
	line->erased = 0;
	screen->changed = true;
}

void charvfd_screen_set_column(struct charvfd_screen *screen, unsigned long x)
{
	screen->x = min_t(unsigned long, x, U16_MAX);
	screen->since_move = x ? 0 : CHARVFD_TEXT_FROM_LEFT;
	charvfd_screen_moved(screen, CHARVFD_LAST_MOVED);
}

void charvfd_screen_set_row(struct charvfd_screen *screen, unsigned int y)
{
	screen->y = y;
	charvfd_screen_set_column(screen, screen->x);
}

void charvfd_screen_goto(struct charvfd_screen *screen, unsigned long x, unsigned long y)
{
	screen->y = y % screen->rows;
	screen->placed = true;
	charvfd_screen_set_column(screen, x);
}

void charvfd_screen_resume(struct charvfd_screen *screen, const struct charvfd_position *position)
{
	if (screen->x != position->x || screen->y != position->y ||
	    screen->last != position->last)
		charvfd_screen_moved(screen, position->last);
	screen->x = position->x;
	screen->y = position->y;
	screen->return_x = position->return_x;
	screen->since_move = position->since_move;

	/* Only wrap puts a scroll off, and overflow may have been set to something else since. */
	if (screen->y == screen->rows && screen->overflow != CHARVFD_OVERFLOW_WRAP)
		screen->y = 0;
}

void charvfd_screen_return(struct charvfd_screen *screen)
{
	if (screen->last != CHARVFD_LAST_RETURNED)
		screen->return_x = screen->x;
	screen->x = 0;
	screen->since_move = CHARVFD_TEXT_FROM_LEFT;
	charvfd_screen_moved(screen, CHARVFD_LAST_RETURNED);
}

void charvfd_screen_newline(struct charvfd_screen *screen)
{
	unsigned int end = screen->last == CHARVFD_LAST_RETURNED ? screen->return_x : screen->x;

	if (screen->y == screen->rows)
		charvfd_screen_scroll(screen, 0, --screen->y, 1);
	charvfd_screen_erase(screen, screen->y, end, CHARVFD_MAX_LINE);

	/* With wrap, the scroll is put off until more text comes, so a log fills the last row. */
	if (++screen->y == screen->rows && screen->overflow != CHARVFD_OVERFLOW_WRAP)
		screen->y = 0;
	charvfd_screen_set_column(screen, 0);
}

void charvfd_screen_erase(struct charvfd_screen *screen, unsigned int row,
			  unsigned int from, unsigned int to)
{
	struct charvfd_line *line;

	if (row >= screen->rows)
		return;

	line = &screen->lines[row];
	if (to >= line->length) {
		to = line->length;
		line->length = min(from, to);
	}
	while (to > from && line->text[to - 1] == ' ')
		to--;
	if (to <= from)
		return;

	memset16(line->text + from, ' ', to - from);
	line->timed &= line->erased;
	if (from < screen->columns)
		line->erased |= GENMASK_ULL(min_t(unsigned int, to, screen->columns) - 1, from);
	screen->changed = true;
}

void charvfd_screen_skip(struct charvfd_screen *screen)
{
	if (screen->lines[screen->y].text[screen->x] != ' ')
		charvfd_screen_erase(screen, screen->y, screen->x, screen->x + 1);
	screen->x++;
	charvfd_screen_moved(screen, CHARVFD_LAST_PRINTED);
}

void charvfd_screen_clear(struct charvfd_screen *screen)
{
	for (unsigned int row = 0; row < screen->rows; row++)
		charvfd_screen_erase(screen, row, 0, CHARVFD_MAX_LINE);
	screen->shift = 0;
	charvfd_screen_goto(screen, 0, 0);
}

void charvfd_screen_end_greeting(struct charvfd_screen *screen)
{
	if (!screen->greeting)
		return;

	screen->greeting = false;
	charvfd_screen_clear(screen);

	/* The boot message is never redrawn, so it gets no grace period. */
	for (unsigned int row = 0; row < screen->rows; row++)
		screen->lines[row].erased = 0;
}

/* Both cursors come on, as charlcd assumes that they do and would never ask for them again. */
void charvfd_screen_reinit(struct charvfd_screen *screen)
{
	charvfd_screen_clear(screen);
	screen->modes = (screen->modes & CHARVFD_MODE_DIM) | CHARVFD_MODE_CURSOR;
	screen->restart = true;
	charvfd_screen_touch(screen);
}

void charvfd_screen_set_mode(struct charvfd_screen *screen, u8 modes, bool on)
{
	modes = on ? screen->modes | modes : screen->modes & ~modes;
	if (modes != screen->modes)
		charvfd_screen_touch(screen);
	screen->modes = modes;
}

void charvfd_screen_set_overflow(struct charvfd_screen *screen, enum charvfd_overflow overflow)
{
	screen->overflow = overflow;
	if (overflow != CHARVFD_OVERFLOW_WRAP)
		screen->y %= screen->rows;
	screen->changed = true;
}

void charvfd_screen_shift(struct charvfd_screen *screen, bool left)
{
	unsigned int ring = charvfd_screen_ring(screen);

	screen->shift = (screen->shift + (left ? 1 : ring - 1)) % ring;
	screen->changed = true;
}

void charvfd_screen_define(struct charvfd_screen *screen, const char *spec)
{
	unsigned int glyph = *spec - '0';
	u8 dots;

	if (glyph >= CHARVFD_USER_GLYPHS)
		return;

	/* The hd44780 driver places the cursor anew after a definition, so this is a move. */
	charvfd_screen_moved(screen, CHARVFD_LAST_MOVED);

	spec++;
	for (unsigned int row = 0; row < CHARVFD_GLYPH_HEIGHT; row++, spec += 2) {
		if (!isxdigit(spec[0]) || !isxdigit(spec[1]) || sscanf(spec, "%2hhx", &dots) != 1)
			break;
		dots &= GENMASK(CHARVFD_GLYPH_WIDTH - 1, 0);
		if (dots != screen->glyphs[glyph][row])
			charvfd_screen_touch(screen);
		screen->glyphs[glyph][row] = dots;
	}
}
