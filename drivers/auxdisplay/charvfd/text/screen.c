// SPDX-License-Identifier: GPL-2.0
/* Editing the screen. All text, from whichever interface, goes through these calls. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "unicode.h"

void charvfd_screen_init(struct charvfd_screen *screen, u16 *text,
			 unsigned int columns, unsigned int rows)
{
	*screen = (struct charvfd_screen){ .columns = columns, .rows = rows, .changed = true };
	memset16(text, ' ', rows * CHARVFD_MAX_LINE);
	for (unsigned int row = 0; row < rows; row++)
		screen->lines[row].text = text + row * CHARVFD_MAX_LINE;
}

static void moved(struct charvfd_screen *screen, enum charvfd_trail trail)
{
	screen->trail = trail;
	if (screen->modes & CHARVFD_MODE_CURSOR)
		screen->changed = true;
}

static void scroll(struct charvfd_screen *screen)
{
	struct charvfd_line top = screen->lines[0];

	memset16(top.text, ' ', top.length);
	top.length = 0;
	screen->y = screen->rows - 1;

	/* The erased cells have moved too, so their grace periods end. */
	for (unsigned int row = 0; row < screen->rows; row++) {
		const struct charvfd_line *below = row < screen->y ? &screen->lines[row + 1] : &top;

		screen->lines[row] = (struct charvfd_line){
			.text = below->text,
			.length = below->length,
		};
	}
	screen->scrolled = true;
	screen->changed = true;
}

/* Applies overflow to a position off the display. Returns false if the text is dropped. */
static bool make_room(struct charvfd_screen *screen)
{
	if (screen->by_charlcd || screen->overflow == CHARVFD_OVERFLOW_CUT)
		return false;
	if (screen->overflow == CHARVFD_OVERFLOW_MARQUEE)
		return screen->x < CHARVFD_MAX_LINE;

	if (screen->x >= screen->columns) {
		screen->x = 0;
		screen->y++;
	}
	if (screen->y >= screen->rows)
		scroll(screen);
	return true;
}

static __always_inline void put(struct charvfd_screen *screen, u16 ch)
{
	struct charvfd_line *line = &screen->lines[screen->y];
	unsigned int x = screen->x++;

	if (line->text[x] != ch) {
		line->text[x] = ch;
		screen->changed = true;
	}
	if (x >= line->length && ch != ' ')
		line->length = x + 1;
	if (x < screen->columns && line->erased & BIT_ULL(x)) {
		line->erased &= ~BIT_ULL(x);
		line->timed &= ~BIT_ULL(x);
		screen->changed = true;
	}
	moved(screen, CHARVFD_TRAIL_PRINTED);
}

static noinline void print_beyond(struct charvfd_screen *screen, u16 ch)
{
	if (make_room(screen))
		put(screen, ch);
	else if (screen->trail == CHARVFD_TRAIL_PRINTED)
		screen->trail = CHARVFD_TRAIL_DROPPED;
}

void charvfd_screen_print(struct charvfd_screen *screen, u16 ch)
{
	if (likely(screen->x < screen->columns && screen->y < screen->rows))
		put(screen, ch);
	else
		print_beyond(screen, ch);
}

void charvfd_screen_accent(struct charvfd_screen *screen, u32 mark)
{
	u16 *base;

	if (screen->trail != CHARVFD_TRAIL_PRINTED)
		return;

	base = &screen->lines[screen->y].text[screen->x - 1];
	*base = charvfd_unicode_compose(*base, mark);
	screen->changed = true;
}

void charvfd_screen_set_column(struct charvfd_screen *screen, unsigned long x)
{
	screen->x = min_t(unsigned long, x, U16_MAX);
	moved(screen, CHARVFD_TRAIL_MOVED);
}

void charvfd_screen_goto(struct charvfd_screen *screen, unsigned long x, unsigned long y)
{
	screen->y = y % screen->rows;
	charvfd_screen_set_column(screen, x);
}

void charvfd_screen_return(struct charvfd_screen *screen)
{
	if (screen->trail != CHARVFD_TRAIL_RETURNED)
		screen->return_x = screen->x;
	screen->x = 0;
	moved(screen, CHARVFD_TRAIL_RETURNED);
}

void charvfd_screen_newline(struct charvfd_screen *screen)
{
	unsigned int end = screen->trail == CHARVFD_TRAIL_RETURNED ? screen->return_x : screen->x;

	if (screen->y == screen->rows)
		scroll(screen);
	charvfd_screen_erase(screen, screen->y, end, CHARVFD_MAX_LINE);

	/* Scrolling only when more comes lets a log use the last row too. */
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
	if (from < screen->columns)
		line->erased |= GENMASK_ULL(min_t(unsigned int, to, screen->columns) - 1, from);
	screen->changed = true;
}

void charvfd_screen_skip(struct charvfd_screen *screen)
{
	if (screen->lines[screen->y].text[screen->x] != ' ')
		charvfd_screen_erase(screen, screen->y, screen->x, screen->x + 1);
	screen->x++;
	moved(screen, CHARVFD_TRAIL_PRINTED);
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

	/* Nobody will write it again, so it must not linger behind the new text. */
	for (unsigned int row = 0; row < screen->rows; row++)
		screen->lines[row].erased = 0;
}

/* charlcd takes the cursor to be on after this, and passes on only changes. */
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

	/* The hd44780 driver has to place the cursor again afterwards, and that can show. */
	moved(screen, CHARVFD_TRAIL_MOVED);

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
