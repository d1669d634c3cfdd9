// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's operations, as edits of the screen.
 *
 * charlcd is told of one column more than there is, and never let past the real
 * edge. It then passes on every byte, the rest of a character in the last
 * column included.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/reboot.h>

#include "charlcd-abi.h"
#include "../text/decoder.h"
#include "lcd.h"

/**
 * struct door - the registration, which outlives any one display
 * @lcd: charlcd's side, or NULL before the first display
 * @ops: what it calls
 * @vfd: the display; while there is none, the operations do nothing
 * @blanks: the spaces printed since anything else
 * @modes: what charlcd believes, and so will not pass on again
 * @starting: charlcd is writing its boot message
 * @unopened: the next clear is the one that charlcd makes at the first open
 * @was_dim: the state that a flash returns to
 */
static struct door {
	struct charlcd *lcd;
	struct charlcd_ops ops;
	struct charvfd *vfd;
	unsigned int blanks;
	u8 modes;
	bool starting;
	bool unopened;
	bool was_dim;
} door;

/* Guards the door, and is taken before the display's lock. */
static DEFINE_MUTEX(door_lock);

/* charlcd keeps a position of its own, which other doors do not move. */
static void take_over(struct charvfd_screen *screen)
{
	charvfd_decoder_settle(screen);
	screen->by_charlcd = true;
	screen->partial.rom = true;
	charvfd_screen_goto(screen, door.lcd->addr.x, door.lcd->addr.y);
	door.blanks = 0;
}

/* Inline, as charlcd comes here for every byte. */
static __always_inline struct charvfd_screen *enter(void)
{
	struct charvfd_screen *screen;

	mutex_lock(&door_lock);
	if (!door.vfd)
		return NULL;

	mutex_lock(&door.vfd->lock);
	screen = &door.vfd->screen;
	if (unlikely(!screen->by_charlcd))
		take_over(screen);
	return screen;
}

/* For all that is not text, and so ends an unfinished character. */
static struct charvfd_screen *enter_command(void)
{
	struct charvfd_screen *screen = enter();

	if (screen)
		charvfd_decoder_settle(screen);
	door.blanks = 0;
	return screen;
}

static void leave(struct charvfd_screen *screen)
{
	if (screen) {
		charvfd_commit(door.vfd);
		mutex_unlock(&door.vfd->lock);
	}
	mutex_unlock(&door_lock);
}

/* charlcd erases by printing spaces. Only text after them shows that they are text. */
static void print_blank(struct charvfd_screen *screen)
{
	if (screen->partial.length)
		charvfd_decoder_settle(screen);
	if (screen->x >= screen->columns) {
		charvfd_screen_erase(screen, screen->y, screen->columns, CHARVFD_MAX_LINE);
		charvfd_screen_print(screen, ' ');
		return;
	}
	charvfd_screen_skip(screen);
	door.blanks++;
}

static void print_text(struct charvfd_screen *screen, u8 byte)
{
	if (door.blanks)
		charvfd_screen_set_column(screen, screen->x - door.blanks);
	for (; door.blanks; door.blanks--)
		charvfd_screen_print(screen, ' ');

	charvfd_decoder_feed(&screen->partial, screen, byte);
	if (screen->partial.length) {
		screen->partial_changed = true;
		screen->changed = true;
	}
}

/* The bytes of an unfinished character count as cells, in case it never is. */
static int column(const struct charvfd_screen *screen)
{
	return min_t(unsigned int, screen->x + screen->partial.length, screen->columns);
}

static noinline int print_any(struct charlcd *lcd, struct charvfd_screen *screen, u8 byte)
{
	int before = column(screen);

	if (byte == ' ')
		print_blank(screen);
	else
		print_text(screen, byte);

	if (column(screen) == before + 1)
		return 0;
	lcd->addr.x += column(screen) - before;
	return 1;
}

/* charlcd steps to the right if this returns 0. */
static int lcd_print(struct charlcd *lcd, int byte)
{
	struct charvfd_screen *screen = enter();
	int stays = 0;

	if (screen && !door.blanks && screen->x < screen->columns &&
	    charvfd_decoder_passes(&screen->partial, screen, byte))
		charvfd_screen_print(screen, (u8)byte);
	else if (screen)
		stays = print_any(lcd, screen, byte);
	leave(screen);
	return stays;
}

static void go_to(unsigned long x, unsigned long y)
{
	struct charvfd_screen *screen = enter_command();

	if (screen)
		charvfd_screen_goto(screen, x, y);
	leave(screen);
}

/*
 * The arguments are charlcd's position, cut to 32 bits. charlcd checks none of it, and erases by
 * counting in an int from there to the edge. That would take minutes from a column of 2^31.
 */
static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, U16_MAX);
	lcd->addr.y %= lcd->height;
	go_to(lcd->addr.x, lcd->addr.y);
	return 0;
}

static int lcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	bool left = direction == CHARLCD_SHIFT_LEFT;

	if (left ? !lcd->addr.x : lcd->addr.x >= lcd->width - 1)
		return 1;

	go_to(lcd->addr.x + (left ? -1 : 1), lcd->addr.y);
	return 0;
}

static void lcd_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct charvfd_screen *screen = enter();
	bool dim = state == CHARLCD_OFF;

	if (screen) {
		/* A flash ends in a work item of charlcd's, and must dim only what was dim. */
		if (!dim)
			door.was_dim = screen->modes & CHARVFD_MODE_DIM;
		else if (current_work())
			dim = door.was_dim;
		charvfd_screen_set_mode(screen, CHARVFD_MODE_DIM, dim);
	}
	leave(screen);
}

static int lcd_home(struct charlcd *lcd)
{
	struct charvfd_screen *screen = enter_command();

	if (screen)
		charvfd_screen_goto(screen, 0, 0);

	/* This is the last that charlcd does before /dev/lcd appears. */
	if (screen && door.starting) {
		door.starting = false;
		door.unopened = true;
		door.ops.backlight = lcd_backlight;
		screen->greeting = true;
	}
	leave(screen);
	return 0;
}

static int lcd_clear_display(struct charlcd *lcd)
{
	struct charvfd_screen *screen = enter_command();

	if (screen) {
		/* What has come through another door is no boot message. */
		charvfd_screen_end_greeting(screen);
		if (door.unopened)
			charvfd_screen_goto(screen, 0, 0);
		else
			charvfd_screen_clear(screen);
	}
	door.unopened = false;
	leave(screen);
	return 0;
}

static int lcd_init_display(struct charlcd *lcd)
{
	struct charvfd_screen *screen = enter_command();

	/* Without this operation charlcd skips its flash, and the 4 s of deafness in it. */
	if (door.starting)
		door.ops.backlight = NULL;

	door.modes = CHARVFD_MODE_CURSOR;
	if (screen)
		charvfd_screen_reinit(screen);
	leave(screen);

	lcd->addr.x = 0;
	lcd->addr.y = 0;
	return 0;
}

static int lcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	struct charvfd_screen *screen = enter_command();

	if (screen)
		charvfd_screen_shift(screen, direction == CHARLCD_SHIFT_LEFT);
	leave(screen);
	return 0;
}

static int set_mode(u8 mode, bool on)
{
	struct charvfd_screen *screen = enter_command();

	door.modes = on ? door.modes | mode : door.modes & ~mode;
	if (screen)
		charvfd_screen_set_mode(screen, mode, on);
	leave(screen);
	return 0;
}

static int lcd_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	return set_mode(CHARVFD_MODE_OFF, state == CHARLCD_OFF);
}

static int lcd_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	return set_mode(CHARVFD_MODE_UNDERLINE, state == CHARLCD_ON);
}

static int lcd_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	return set_mode(CHARVFD_MODE_BLINK, state == CHARLCD_ON);
}

static int lcd_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	return set_mode(CHARVFD_MODE_ONE_LINE, count == CHARLCD_LINES_1);
}

/* The VFDs have one size of font, and ignore the HD44780's bit for it. */
static int lcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	return 0;
}

/* Called with each further byte of the escape, until it returns 1. */
static int lcd_redefine_char(struct charlcd *lcd, char *escape)
{
	struct charvfd_screen *screen;

	if (!strchr(escape, ';'))
		return 0;

	screen = enter_command();
	if (screen)
		charvfd_screen_define(screen, escape + 1);
	leave(screen);
	return 1;
}

static const struct charlcd_ops lcd_ops = {
	.backlight = lcd_backlight,
	.print = lcd_print,
	.gotoxy = lcd_gotoxy,
	.home = lcd_home,
	.clear_display = lcd_clear_display,
	.init_display = lcd_init_display,
	.shift_cursor = lcd_shift_cursor,
	.shift_display = lcd_shift_display,
	.display = lcd_display,
	.cursor = lcd_cursor,
	.blink = lcd_blink,
	.fontsize = lcd_fontsize,
	.lines = lcd_lines,
	.redefine_char = lcd_redefine_char,
};

/* Runs before charlcd's notifier, whose clear must not pass for that of the first open. */
static int before_reboot(struct notifier_block *notifier, unsigned long event, void *data)
{
	guard(mutex)(&door_lock);
	door.unopened = false;
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_reboot,
	.priority = 1,
};

static void set_display(struct charvfd *vfd)
{
	struct charvfd_screen *screen;

	scoped_guard(mutex, &door_lock) {
		door.vfd = vfd;
		door.lcd->width = vfd->screen.columns + 1;
		door.lcd->height = vfd->screen.rows;
	}

	screen = enter();
	charvfd_screen_set_mode(screen, door.modes, true);
	leave(screen);
}

bool charvfd_charlcd_is_registered(void)
{
	return door.lcd;
}

int charvfd_charlcd_attach(struct charvfd *vfd)
{
	int error;

	if (door.lcd) {
		set_display(vfd);
		return 0;
	}

	door = (struct door){ .lcd = charlcd_alloc(0), .ops = lcd_ops, .starting = true };
	if (!door.lcd)
		return -ENOMEM;

	door.lcd->ops = &door.ops;
	set_display(vfd);
	error = charlcd_register(door.lcd);
	if (error) {
		charlcd_free(door.lcd);
		door = (struct door){ };
		return error;
	}

	register_reboot_notifier(&reboot_notifier);
	return 0;
}

void charvfd_charlcd_detach(void)
{
	guard(mutex)(&door_lock);
	door.vfd = NULL;
}

void charvfd_charlcd_exit(void)
{
	unregister_reboot_notifier(&reboot_notifier);
	charlcd_unregister(door.lcd);
	charlcd_free(door.lcd);
}
