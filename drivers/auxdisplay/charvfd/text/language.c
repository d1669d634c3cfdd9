// SPDX-License-Identifier: GPL-2.0
/* What escapes do by default: charlcd's, and a terminal's moves and erasures. */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "language.h"

static void step_left(struct charvfd_screen *screen, unsigned int count)
{
	charvfd_screen_set_column(screen, screen->x - min(count, screen->x));
}

void charvfd_language_backspace(struct charvfd_screen *screen)
{
	/*
	 * charlcd steps back, prints a blank and steps back again. Beyond the edge it skips the
	 * blank, and so goes back by two. Only a marquee has text out there to erase.
	 */
	if (screen->x > screen->columns && screen->overflow != CHARVFD_OVERFLOW_MARQUEE) {
		step_left(screen, 2);
		return;
	}

	step_left(screen, 1);
	charvfd_screen_erase(screen, screen->y, screen->x, screen->x + 1);
}

/* Unlike a relative move, this makes an open file keep a position of its own. */
static void go_to_column(struct charvfd_screen *screen, unsigned int x)
{
	charvfd_screen_set_column(screen, x);
	screen->placed = true;
}

/* @spec is like "x3y1", with any number of each part in any order. A bad one is ignored. */
static void lcd_position(struct charvfd_screen *screen, const char *spec)
{
	unsigned int x = screen->x;
	int y = -1;

	while (*spec) {
		char axis = *spec++;
		u16 number = 0;

		if ((axis != 'x' && axis != 'y') || !isdigit(*spec))
			return;
		while (isdigit(*spec)) {
			number = charvfd_append_digit(number, *spec++);
			if (axis == 'y')
				number %= screen->rows;
		}
		if (axis == 'x')
			x = number;
		else
			y = number;
	}

	if (y < 0)
		go_to_column(screen, x);
	else
		charvfd_screen_goto(screen, x, y);
}

void charvfd_language_lcd_arguments(struct charvfd_screen *screen, const char *arguments)
{
	if (*arguments == 'G')
		charvfd_screen_define(screen, arguments + 1);
	else
		lcd_position(screen, arguments);
}

void charvfd_language_lcd(struct charvfd_screen *screen, u8 command)
{
	/* With one of charlcd's escapes between them, CR and LF do not count as one newline. */
	if (screen->last == CHARVFD_LAST_RETURNED)
		charvfd_screen_set_column(screen, screen->x);

	switch (command) {
	case 'D':
	case 'd':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_OFF, command == 'd');
		break;
	case 'C':
	case 'c':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_UNDERLINE, command == 'C');
		break;
	case 'B':
	case 'b':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_BLINK, command == 'B');
		break;
	case 'N':
	case 'n':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_ONE_LINE, command == 'n');
		break;
	case '+':
	case '-':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_DIM, command == '-');
		break;
	case '*':
		screen->flash = true;
		charvfd_screen_touch(screen);
		break;
	case 'l':
		step_left(screen, 1);
		break;
	case 'r':
		if (screen->x < screen->columns)
			charvfd_screen_set_column(screen, screen->x + 1);
		break;
	case 'L':
	case 'R':
		charvfd_screen_shift(screen, command == 'L');
		break;
	case 'k':
		charvfd_screen_erase(screen, screen->y, screen->x, CHARVFD_MAX_LINE);
		charvfd_screen_set_column(screen, screen->x);
		break;
	case 'I':
		charvfd_screen_reinit(screen);
		break;
	}
}

/* An ANSI move stops at the edge of the display, whereas charlcd's may go beyond it. */
static void ansi_goto(struct charvfd_screen *screen, int x, int y)
{
	charvfd_screen_goto(screen, clamp(x, 0, screen->columns - 1),
			    clamp(y, 0, screen->rows - 1));
}

static void ansi_erase_line(struct charvfd_screen *screen, unsigned int how)
{
	if (how <= 2)
		charvfd_screen_erase(screen, screen->y, how ? 0 : screen->x,
				     how == 1 ? screen->x + 1 : CHARVFD_MAX_LINE);
}

static void ansi_erase_screen(struct charvfd_screen *screen, unsigned int how)
{
	if (how == 2)
		charvfd_screen_clear(screen);
	if (how >= 2)
		return;

	ansi_erase_line(screen, how);
	for (unsigned int row = 0; row < screen->rows; row++)
		if (how ? row < screen->y : row > screen->y)
			charvfd_screen_erase(screen, row, 0, CHARVFD_MAX_LINE);
}

void charvfd_language_csi(struct charvfd_screen *screen, const struct charvfd_sequence *sequence)
{
	int first = sequence->numbers[0] ?: 1, second = sequence->numbers[1] ?: 1;
	int x = screen->x, y = screen->y;
	bool on = sequence->final == 'h';

	if (charvfd_is_dec_mode(sequence, DEC_MODE_CURSOR))
		charvfd_screen_set_mode(screen, on ? CHARVFD_MODE_UNDERLINE : CHARVFD_MODE_CURSOR,
					on);
	if (sequence->prefix)
		return;

	switch (sequence->final) {
	case 'A':
	case 'B':
		y += sequence->final == 'A' ? -first : first;
		charvfd_screen_set_row(screen, clamp(y, 0, screen->rows - 1));
		charvfd_screen_set_column(screen, min(x, screen->columns - 1));
		break;
	case 'C':
		charvfd_screen_set_column(screen, max(x, min(x + first, screen->columns - 1)));
		break;
	case 'D':
		step_left(screen, first);
		break;
	case 'G':
		go_to_column(screen, min_t(int, first, screen->columns) - 1);
		break;
	case 'd':
		ansi_goto(screen, x, first - 1);
		break;
	case 'H':
	case 'f':
		ansi_goto(screen, second - 1, first - 1);
		break;
	case 'J':
		ansi_erase_screen(screen, sequence->numbers[0]);
		break;
	case 'K':
		ansi_erase_line(screen, sequence->numbers[0]);
		break;
	}
}

