// SPDX-License-Identifier: GPL-2.0
/* As much of a terminal as curses uses with TERM set to linux, xterm, vt100 or tmux. */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "language.h"
#include "terminal.h"

#define ASCII_DELETE		0x7f
#define TAB_WIDTH		8
#define ANSI_MODE_INSERT	4

#define DEC_MODE_ALTERNATE		47
#define DEC_MODE_ALTERNATE_CLEAR	1047
#define DEC_MODE_ALTERNATE_SAVE		1049

/* The VT100's special graphics, and the arrows and block that the Linux console adds. */
static const u16 line_drawing[ASCII_DELETE] = {
	['+'] = 0x2192, [','] = 0x2190, ['-'] = 0x2191, ['.'] = 0x2193, ['0'] = 0x2588,
	['_'] = ' ',    ['`'] = 0x25c6, ['a'] = 0x2592, ['b'] = 0x2409, ['c'] = 0x240c,
	['d'] = 0x240d, ['e'] = 0x240a, ['f'] = 0x00b0, ['g'] = 0x00b1, ['h'] = 0x2424,
	['i'] = 0x240b, ['j'] = 0x2518, ['k'] = 0x2510, ['l'] = 0x250c, ['m'] = 0x2514,
	['n'] = 0x253c, ['o'] = 0x23ba, ['p'] = 0x23bb, ['q'] = 0x2500, ['r'] = 0x23bc,
	['s'] = 0x23bd, ['t'] = 0x251c, ['u'] = 0x2524, ['v'] = 0x2534, ['w'] = 0x252c,
	['x'] = 0x2502, ['y'] = 0x2264, ['z'] = 0x2265, ['{'] = 0x03c0, ['|'] = 0x2260,
	['}'] = 0x00a3, ['~'] = 0x00b7,
};

static bool switches_screens(const struct charvfd_sequence *sequence)
{
	return charvfd_is_dec_mode(sequence, DEC_MODE_ALTERNATE) ||
	       charvfd_is_dec_mode(sequence, DEC_MODE_ALTERNATE_CLEAR) ||
	       charvfd_is_dec_mode(sequence, DEC_MODE_ALTERNATE_SAVE);
}

void charvfd_terminal_watch_escape(struct charvfd_terminal *terminal,
				   const struct charvfd_sequence *sequence)
{
	if (sequence->prefix == '(' || sequence->prefix == ')')
		terminal->charsets.draws_lines[sequence->prefix == ')'] = sequence->final == '0';
}

void charvfd_terminal_watch_csi(struct charvfd_terminal *terminal,
				const struct charvfd_sequence *sequence)
{
	if (switches_screens(sequence)) {
		terminal->has_alternate = sequence->final == 'h';
		terminal->has_region = false;
	} else if (!sequence->prefix && sequence->final == 'r') {
		terminal->has_region = sequence->numbers[0] || sequence->numbers[1];
	}
}

/* After a full row the position is beyond the edge, while a terminal's cursor stays on it. */
static unsigned int column(const struct charvfd_screen *screen)
{
	return min_t(unsigned int, screen->x, screen->columns - 1);
}

static void set_column(struct charvfd_screen *screen, int x)
{
	charvfd_screen_set_column(screen, clamp(x, 0, screen->columns - 1));
}

/* The edge of the scroll region stops a move, unless the move starts outside the region. */
static void move_down(struct charvfd_screen *screen, int count)
{
	int top = screen->vt->top, bottom = charvfd_screen_bottom(screen), y = screen->y;

	if (y < top)
		top = 0;
	if (y > bottom)
		bottom = screen->rows - 1;
	charvfd_screen_set_row(screen, clamp(y + count, top, bottom));
	set_column(screen, screen->x);
}

static void reverse_line_feed(struct charvfd_screen *screen)
{
	if (screen->y == screen->vt->top)
		charvfd_screen_scroll(screen, screen->y, charvfd_screen_bottom(screen), -1);
	move_down(screen, -1);
}

static void next_line(struct charvfd_screen *screen)
{
	charvfd_screen_line_feed(screen);
	set_column(screen, 0);
}

/* A negative @count goes back. */
static void tab(struct charvfd_screen *screen, int count)
{
	int stop = (column(screen) + (count < 0 ? TAB_WIDTH - 1 : 0)) / TAB_WIDTH;

	set_column(screen, (stop + count) * TAB_WIDTH);
}

static void save(struct charvfd_terminal *terminal, const struct charvfd_screen *screen)
{
	terminal->saved_charsets = terminal->charsets;
	terminal->saved_x = column(screen);
	terminal->saved_y = screen->y;
}

static void restore(struct charvfd_terminal *terminal, struct charvfd_screen *screen)
{
	terminal->charsets = terminal->saved_charsets;
	charvfd_screen_goto(screen, terminal->saved_x, terminal->saved_y);
}

static bool draw_line(const struct charvfd_charsets *charsets, struct charvfd_screen *screen,
		      u8 byte)
{
	if (!charsets->draws_lines[charsets->shifted] || byte >= ARRAY_SIZE(line_drawing) ||
	    !line_drawing[byte])
		return false;

	charvfd_screen_print(screen, line_drawing[byte]);
	return true;
}

bool charvfd_terminal_byte(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			   u8 byte)
{
	switch (byte) {
	case '\b':
		set_column(screen, (int)column(screen) - 1);
		break;
	case '\t':
		tab(screen, 1);
		break;
	case '\n':
		/* Programs expect a tty to add a carriage return, but this device is not one. */
		next_line(screen);
		break;
	case '\v':
		charvfd_screen_line_feed(screen);
		break;
	case '\r':
		set_column(screen, 0);
		break;
	case ASCII_SHIFT_IN:
	case ASCII_SHIFT_OUT:
		terminal->charsets.shifted = byte == ASCII_SHIFT_OUT;
		break;
	default:
		return byte < ' ' || byte == ASCII_DELETE ||
		       draw_line(&terminal->charsets, screen, byte);
	}
	return true;
}

void charvfd_terminal_escape(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			     const struct charvfd_sequence *sequence)
{
	if (sequence->prefix)
		return;

	switch (sequence->final) {
	case '7':
		save(terminal, screen);
		break;
	case '8':
		restore(terminal, screen);
		break;
	case 'D':
		charvfd_screen_line_feed(screen);
		break;
	case 'E':
		next_line(screen);
		break;
	case 'M':
		reverse_line_feed(screen);
		break;
	}
}

static void erase_all(struct charvfd_screen *screen)
{
	unsigned int x = screen->x, y = screen->y;

	charvfd_screen_clear(screen);
	charvfd_screen_goto(screen, x, y);
}

/* There is only one screen, so a program's last frame stays when it ends. */
static void set_dec_mode(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			 const struct charvfd_sequence *sequence)
{
	bool on = sequence->final == 'h';

	if (charvfd_is_dec_mode(sequence, DEC_MODE_WRAP)) {
		if (terminal->vt.no_wrap)
			set_column(screen, screen->x);
		terminal->vt.no_wrap = !on;
	}
	if (charvfd_is_dec_mode(sequence, DEC_MODE_ALTERNATE_SAVE)) {
		if (on)
			save(terminal, screen);
		else
			restore(terminal, screen);
	}
	if (on && switches_screens(sequence))
		erase_all(screen);
	charvfd_language_csi(screen, sequence);
}

/* @top and @bottom count from 1. */
static void set_region(struct charvfd_vt_modes *vt, struct charvfd_screen *screen,
		       unsigned int top, unsigned int bottom)
{
	if (!bottom || bottom > screen->rows)
		bottom = screen->rows;
	if (top >= bottom)
		return;

	vt->top = top - 1;
	vt->below = screen->rows - bottom;
	charvfd_screen_goto(screen, 0, 0);
}

/* A negative @count inserts. */
static void delete_lines(struct charvfd_screen *screen, int count)
{
	unsigned int bottom = charvfd_screen_bottom(screen);

	if (screen->y < screen->vt->top || screen->y > bottom)
		return;

	charvfd_screen_scroll(screen, screen->y, bottom, count);
	set_column(screen, 0);
}

void charvfd_terminal_csi(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			  const struct charvfd_sequence *sequence)
{
	int count = sequence->numbers[0] ?: 1, x = column(screen);
	u8 final = sequence->final;

	if (sequence->prefix) {
		set_dec_mode(terminal, screen, sequence);
		return;
	}

	switch (final) {
	case 'A':
	case 'B':
	case 'e':
		move_down(screen, final == 'A' ? -count : count);
		break;
	case 'C':
	case 'D':
	case 'a':
		set_column(screen, final == 'D' ? x - count : x + count);
		break;
	case 'E':
	case 'F':
		move_down(screen, final == 'F' ? -count : count);
		set_column(screen, 0);
		break;
	case 'I':
	case 'Z':
		tab(screen, final == 'Z' ? -count : count);
		break;
	case '`':
		charvfd_screen_goto(screen, min_t(int, count, screen->columns) - 1, screen->y);
		break;
	case '@':
	case 'P':
		set_column(screen, x);
		charvfd_screen_insert(screen, final == 'P' ? -count : count);
		break;
	case 'L':
	case 'M':
		delete_lines(screen, final == 'L' ? -count : count);
		break;
	case 'S':
	case 'T':
		charvfd_screen_scroll(screen, terminal->vt.top, charvfd_screen_bottom(screen),
				      final == 'T' ? -count : count);
		break;
	case 'X':
		charvfd_screen_erase(screen, screen->y, x, x + count);
		break;
	case 'b':
		charvfd_screen_repeat(screen, count);
		break;
	case 'h':
	case 'l':
		if (count == ANSI_MODE_INSERT)
			terminal->vt.insert = final == 'h';
		break;
	case 'r':
		set_region(&terminal->vt, screen, count, sequence->numbers[1]);
		break;
	case 's':
		save(terminal, screen);
		break;
	case 'u':
		restore(terminal, screen);
		break;
	case 'J':
		if (count == 2) {
			erase_all(screen);
			break;
		}
		fallthrough;
	default:
		charvfd_language_csi(screen, sequence);
	}
}
