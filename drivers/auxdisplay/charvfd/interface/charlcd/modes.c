// SPDX-License-Identifier: GPL-2.0
/* charlcd's operations that switch a mode of the whole display, or reset all of them. */

#include <linux/workqueue.h>

#include "state.h"

void charvfd_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock();
	bool dim = state == CHARLCD_OFF;

	if (!screen)
		return;

	/* A flash ends in a work item of charlcd's, and must dim only what was dim before. */
	if (!dim)
		charvfd_charlcd.was_dim = screen->modes & CHARVFD_MODE_DIM;
	else if (current_work())
		dim = charvfd_charlcd.was_dim && !charvfd_charlcd_backlight_flag();
	charvfd_screen_set_mode(screen, CHARVFD_MODE_DIM, dim);
	charvfd_charlcd_unlock();
}

/*
 * charlcd passes on only changes of its modes, and keeps them while there is no display. So the
 * next display has to start with them.
 */
static void remember_modes(u8 modes, bool on)
{
	guard(mutex)(&charvfd_charlcd_mutex);
	if (on)
		charvfd_charlcd.modes |= modes;
	else
		charvfd_charlcd.modes &= ~modes;
}

int charvfd_charlcd_init_display(struct charlcd *lcd)
{
	struct charvfd_screen *screen;

	if (charvfd_charlcd.starting) {
		charvfd_charlcd_find_private();
		/*
		 * charlcd starts with a flash of the backlight, and ignores dimming until that is
		 * over. It skips the flash if there is no such operation.
		 */
		charvfd_charlcd.ops.backlight = NULL;
	}

	remember_modes(CHARVFD_MODE_OFF | CHARVFD_MODE_ONE_LINE, false);
	remember_modes(CHARVFD_MODE_CURSOR, true);
	screen = charvfd_charlcd_lock_for_command();
	if (screen) {
		charvfd_screen_reinit(screen);

		/* charlcd clears its backlight flag after this call. The next one sets it. */
		charvfd_charlcd.flag_lost = charvfd_charlcd_backlight_flag();
		screen->by_charlcd = false;
		charvfd_charlcd_unlock();
	}

	lcd->addr.x = 0;
	lcd->addr.y = 0;
	return 0;
}

static int set_mode(u8 mode, bool on)
{
	struct charvfd_screen *screen;

	remember_modes(mode, on);
	screen = charvfd_charlcd_lock_for_command();
	if (!screen)
		return 0;

	charvfd_screen_set_mode(screen, mode, on);
	charvfd_charlcd_unlock();
	return 0;
}

int charvfd_charlcd_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	return set_mode(CHARVFD_MODE_OFF, state == CHARLCD_OFF);
}

int charvfd_charlcd_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	return set_mode(CHARVFD_MODE_UNDERLINE, state == CHARLCD_ON);
}

int charvfd_charlcd_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	return set_mode(CHARVFD_MODE_BLINK, state == CHARLCD_ON);
}

int charvfd_charlcd_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	return set_mode(CHARVFD_MODE_ONE_LINE, count == CHARLCD_LINES_1);
}

/* The VFDs have one size of font, and ignore the HD44780's bit for it. */
int charvfd_charlcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	return 0;
}
