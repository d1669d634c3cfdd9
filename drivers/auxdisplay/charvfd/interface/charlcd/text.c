// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's operations that print, erase and move, as edits of the screen.
 *
 * charlcd stops passing bytes on once it has counted a full row, but a UTF-8 character in the last
 * column has more than one byte. So charlcd is told of one column more than there is, and its
 * position is never let past the real edge.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../../text/decoder.h"
#include "state.h"

/*
 * charlcd erases by printing spaces. So a space first counts as an erasure, which has a grace
 * period, and is printed as text only once other text follows it.
 */
static void skip_cell(struct charvfd_screen *screen)
{
	charvfd_screen_skip(screen);
	charvfd_charlcd.blanks++;
}

static noinline void print_skipped(struct charvfd_screen *screen)
{
	charvfd_screen_set_column(screen, screen->x - charvfd_charlcd.blanks);
	for (; charvfd_charlcd.blanks; charvfd_charlcd.blanks--)
		charvfd_screen_print(screen, ' ');
}

static void print_ascii(struct charvfd_screen *screen, u8 byte)
{
	if (charvfd_charlcd.blanks)
		print_skipped(screen);
	charvfd_screen_print(screen, byte);
}

static void print_blank(struct charvfd_screen *screen)
{
	if (screen->partial.length)
		charvfd_decoder_settle(screen);
	if (screen->x >= screen->columns) {
		charvfd_screen_erase(screen, screen->y, screen->columns, CHARVFD_MAX_LINE);
		charvfd_screen_print(screen, ' ');
		return;
	}
	skip_cell(screen);
}

static void print_text(struct charvfd_screen *screen, u8 byte)
{
	if (charvfd_charlcd.blanks)
		print_skipped(screen);

	charvfd_decoder_feed(&screen->partial, screen, byte);
	if (screen->partial.length) {
		screen->partial_changed = true;
		screen->changed = true;
	}
}

/* Each byte of an unfinished character counts as a cell, which it takes if the rest never comes. */
static int column(const struct charvfd_screen *screen)
{
	return min_t(unsigned int, screen->x + screen->partial.length, screen->columns);
}

/* Returns 1 if the byte has not moved the position by one cell, and then corrects charlcd's. */
static noinline int print_any(struct charvfd_screen *screen, u8 byte)
{
	int before = column(screen);

	if (byte == ' ')
		print_blank(screen);
	else
		print_text(screen, byte);

	if (column(screen) == before + 1)
		return 0;
	charvfd_charlcd.lcd->addr.x += column(screen) - before;
	return 1;
}

/* charlcd steps to the right if this returns 0. */
int charvfd_charlcd_print(struct charlcd *lcd, int byte)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock();
	int stays = 0;
	bool inside;

	if (!screen)
		return 0;

	/* The first two cases are only quicker ways to what print_any() would do. */
	inside = screen->x < screen->columns;
	if (inside && charvfd_decoder_passes(&screen->partial, screen, byte))
		print_ascii(screen, byte);
	else if (inside && byte == ' ' && !screen->partial.length)
		skip_cell(screen);
	else
		stays = print_any(screen, byte);
	charvfd_charlcd_unlock();
	return stays;
}

static void go_to(unsigned long x, unsigned long y)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock_for_command();

	if (!screen)
		return;

	charvfd_screen_goto(screen, x, y);
	charvfd_charlcd_unlock();
}

/*
 * The arguments are charlcd's position, cut to 32 bits. charlcd checks none of it, and erases by
 * counting in an int from there to the edge. That would take minutes from a column of 2^31.
 */
int charvfd_charlcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, U16_MAX);
	lcd->addr.y %= lcd->height;
	go_to(lcd->addr.x, lcd->addr.y);
	return 0;
}

int charvfd_charlcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	bool left = direction == CHARLCD_SHIFT_LEFT;

	if (left ? !lcd->addr.x : lcd->addr.x >= lcd->width - 1)
		return 1;

	go_to(lcd->addr.x + (left ? -1 : 1), lcd->addr.y);
	return 0;
}

int charvfd_charlcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock_for_command();

	if (!screen)
		return 0;

	charvfd_screen_shift(screen, direction == CHARLCD_SHIFT_LEFT);
	charvfd_charlcd_unlock();
	return 0;
}

int charvfd_charlcd_home(struct charlcd *lcd)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock_for_command();

	if (!screen)
		return 0;

	charvfd_screen_goto(screen, 0, 0);

	/* charlcd goes home after its boot message, and only then creates /dev/lcd. */
	if (charvfd_charlcd.starting) {
		charvfd_charlcd.starting = false;
		charvfd_charlcd.unopened = true;
		charvfd_charlcd.ops.backlight = charvfd_charlcd_backlight;
		screen->greeting = true;
		charvfd_charlcd_set_backlight_flag();
	}
	charvfd_charlcd_unlock();
	return 0;
}

int charvfd_charlcd_clear(struct charlcd *lcd)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock_for_command();
	bool first_open = charvfd_charlcd.unopened;

	charvfd_charlcd.unopened = false;
	if (!screen)
		return 0;

	/* The first open removes the greeting, but not what came through another interface. */
	charvfd_screen_end_greeting(screen);
	if (first_open)
		charvfd_screen_goto(screen, 0, 0);
	else
		charvfd_screen_clear(screen);
	charvfd_charlcd_unlock();
	return 0;
}

/* Called with each further byte of the escape, until it returns 1. */
int charvfd_charlcd_redefine_char(struct charlcd *lcd, char *escape)
{
	struct charvfd_screen *screen;

	if (!strchr(escape, ';'))
		return 0;

	screen = charvfd_charlcd_lock_for_command();
	if (screen) {
		charvfd_screen_define(screen, escape + 1);
		charvfd_charlcd_unlock();
	}
	return 1;
}
