// SPDX-License-Identifier: GPL-2.0
/*
 * Registering with charlcd, and giving it one display after another. The registration lasts until
 * the module is unloaded, because a file that is still open would crash an unregistered charlcd.
 */

#include <linux/reboot.h>

#include "charlcd.h"
#include "state.h"

static const struct charlcd_ops lcd_ops = {
	.backlight = charvfd_charlcd_backlight,
	.print = charvfd_charlcd_print,
	.gotoxy = charvfd_charlcd_gotoxy,
	.home = charvfd_charlcd_home,
	.clear_display = charvfd_charlcd_clear,
	.init_display = charvfd_charlcd_init_display,
	.shift_cursor = charvfd_charlcd_shift_cursor,
	.shift_display = charvfd_charlcd_shift_display,
	.display = charvfd_charlcd_display,
	.cursor = charvfd_charlcd_cursor,
	.blink = charvfd_charlcd_blink,
	.fontsize = charvfd_charlcd_fontsize,
	.lines = charvfd_charlcd_lines,
	.redefine_char = charvfd_charlcd_redefine_char,
};

/* Runs before charlcd's own notifier, which clears the display and writes a shutdown message. */
static int before_reboot(struct notifier_block *notifier, unsigned long event, void *data)
{
	guard(mutex)(&charvfd_charlcd_mutex);

	/* That clear must not be mistaken for the one of the first open. */
	charvfd_charlcd.unopened = false;

	/* Where the owner has chosen a goodbye, charlcd's message must not show even briefly. */
	if (charvfd_charlcd.vfd && READ_ONCE(charvfd_charlcd.vfd->settings.goodbye))
		charvfd_charlcd.vfd = NULL;
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_reboot,
	.priority = 1,
};

static void set_display(struct charvfd *vfd)
{
	guard(mutex)(&charvfd_charlcd_mutex);
	charvfd_charlcd.vfd = vfd;
	/* text.c says why charlcd gets a column more. */
	charvfd_charlcd.lcd->width = vfd->screen.columns + 1;
	charvfd_charlcd.lcd->height = vfd->screen.rows;
	charvfd_charlcd_set_backlight_flag();

	guard(mutex)(&vfd->lock);
	charvfd_screen_set_mode(&vfd->screen, charvfd_charlcd.modes, true);
	charvfd_commit(vfd);
}

bool charvfd_charlcd_is_registered(void)
{
	return charvfd_charlcd.lcd;
}

int charvfd_charlcd_attach(struct charvfd *vfd)
{
	struct charlcd *lcd;
	int error;

	if (charvfd_charlcd.lcd) {
		set_display(vfd);
		return 0;
	}

	/* The extra room keeps reads of charlcd's private state in bounds, should it shrink. */
	lcd = charlcd_alloc(sizeof(struct charlcd_priv));
	if (!lcd)
		return -ENOMEM;

	charvfd_charlcd = (struct charvfd_charlcd){ .lcd = lcd, .ops = lcd_ops, .starting = true };
	lcd->ops = &charvfd_charlcd.ops;
	set_display(vfd);
	error = charlcd_register(lcd);
	if (error) {
		charlcd_free(lcd);
		charvfd_charlcd = (struct charvfd_charlcd){ };
		return error;
	}

	register_reboot_notifier(&reboot_notifier);
	return 0;
}

void charvfd_charlcd_detach(void)
{
	guard(mutex)(&charvfd_charlcd_mutex);
	charvfd_charlcd.vfd = NULL;
}

void charvfd_charlcd_exit(void)
{
	unregister_reboot_notifier(&reboot_notifier);
	charlcd_unregister(charvfd_charlcd.lcd);
	charlcd_free(charvfd_charlcd.lcd);
}
