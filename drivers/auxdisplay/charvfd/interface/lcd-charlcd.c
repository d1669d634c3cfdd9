// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's operations, as edits of the screen.
 *
 * charlcd is told of one column more than there is, and never let past the real
 * edge. It then passes on every byte, the rest of a character in the last
 * column included.
 */

#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/reboot.h>

#include "../text/decoder.h"
#include "charlcd-abi.h"
#include "lcd.h"

/**
 * struct registration - the one with charlcd, which outlives any one display
 * @lcd: charlcd's side, or NULL before the first display
 * @priv: its private state, or NULL if that is not laid out as expected
 * @ops: what it calls
 * @vfd: the display; while there is none, the operations do nothing
 * @blanks: the spaces printed since anything else
 * @modes: the modes as charlcd has them; it passes on only changes
 * @starting: charlcd is writing its boot message
 * @unopened: the next clear is the one that charlcd makes at the first open
 * @flag_lost: charlcd takes the backlight to be off, though nobody has dimmed it
 * @was_dim: the state that a flash returns to
 */
static struct registration {
	struct charlcd *lcd;
	struct charlcd_priv *priv;
	struct charlcd_ops ops;
	struct charvfd *vfd;
	unsigned int blanks;
	u8 modes;
	bool starting;
	bool unopened;
	bool flag_lost;
	bool was_dim;
} reg;

/* Guards the registration, and is taken before the display's lock. */
static DEFINE_MUTEX(registration_lock);

/* Called as charlcd starts, when its flags and its escape buffer have known values. */
static struct charlcd_priv *find_private(struct charlcd *lcd)
{
	struct charlcd_priv *priv = container_of(lcd, struct charlcd_priv, lcd);
	unsigned long flags = LCD_FLAG_B | LCD_FLAG_C | LCD_FLAG_D;

	if (lcd->height > 1)
		flags |= LCD_FLAG_N;
	if (priv->flags == flags && priv->esc_seq.len == -1 && !priv->esc_seq.buf[0])
		return priv;

	pr_notice("charvfd: charlcd has changed; on /dev/lcd, dimming needs an ESC [ L + first\n");
	return NULL;
}

static bool backlight_flag(void)
{
	return reg.priv && READ_ONCE(reg.priv->flags) & LCD_FLAG_L;
}

/*
 * charlcd passes on only changes of its backlight flag, which starts clear, and has no call to set
 * it. A display starts bright, so the first request to dim it would be lost.
 */
static void set_backlight_flag(void)
{
	reg.flag_lost = false;
	if (!reg.priv)
		return;

	set_bit(ilog2(LCD_FLAG_L), &reg.priv->flags);
	reg.was_dim = true;
}

/* charlcd keeps a position of its own, which other interfaces do not move. */
static void take_over(struct charvfd_screen *screen)
{
	charvfd_decoder_settle(screen);
	screen->by_charlcd = true;
	screen->partial.rom = true;
	charvfd_screen_goto(screen, reg.lcd->addr.x, reg.lcd->addr.y);
	reg.blanks = 0;
	if (reg.flag_lost)
		set_backlight_flag();
}

/*
 * Returns the screen with both locks held, or NULL with neither if there is no display.
 * It is inline because charlcd comes here for every byte.
 */
static __always_inline struct charvfd_screen *lock_screen(void)
{
	struct charvfd_screen *screen;

	mutex_lock(&registration_lock);
	if (!reg.vfd) {
		mutex_unlock(&registration_lock);
		return NULL;
	}

	mutex_lock(&reg.vfd->lock);
	screen = &reg.vfd->screen;
	if (unlikely(!screen->by_charlcd))
		take_over(screen);
	return screen;
}

/* The same for all that is not text, and so ends an unfinished character. */
static struct charvfd_screen *lock_for_command(void)
{
	struct charvfd_screen *screen = lock_screen();

	if (screen) {
		charvfd_decoder_settle(screen);
		reg.blanks = 0;
	}
	return screen;
}

static void unlock_screen(void)
{
	charvfd_commit(reg.vfd);
	mutex_unlock(&reg.vfd->lock);
	mutex_unlock(&registration_lock);
}

/* charlcd erases by printing spaces. Only text after them shows that they are text. */
static void skip_cell(struct charvfd_screen *screen)
{
	charvfd_screen_skip(screen);
	reg.blanks++;
}

static noinline void print_skipped(struct charvfd_screen *screen)
{
	charvfd_screen_set_column(screen, screen->x - reg.blanks);
	for (; reg.blanks; reg.blanks--)
		charvfd_screen_print(screen, ' ');
}

static void print_ascii(struct charvfd_screen *screen, u8 byte)
{
	if (reg.blanks)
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
	if (reg.blanks)
		print_skipped(screen);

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

static noinline int print_any(struct charvfd_screen *screen, u8 byte)
{
	int before = column(screen);

	if (byte == ' ')
		print_blank(screen);
	else
		print_text(screen, byte);

	if (column(screen) == before + 1)
		return 0;
	reg.lcd->addr.x += column(screen) - before;
	return 1;
}

/* charlcd steps to the right if this returns 0. */
static int lcd_print(struct charlcd *lcd, int byte)
{
	struct charvfd_screen *screen = lock_screen();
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
	unlock_screen();
	return stays;
}

static void go_to(unsigned long x, unsigned long y)
{
	struct charvfd_screen *screen = lock_screen();

	if (!screen)
		return;

	charvfd_decoder_settle(screen);
	if (!x)
		charvfd_lcd_hint_move(screen, y, reg.blanks);
	reg.blanks = 0;
	charvfd_screen_goto(screen, x, y);
	unlock_screen();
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
	struct charvfd_screen *screen = lock_screen();
	bool dim = state == CHARLCD_OFF;

	if (!screen)
		return;

	/* A flash ends in a work item of charlcd's, and must dim only what was dim. */
	if (!dim)
		reg.was_dim = screen->modes & CHARVFD_MODE_DIM;
	else if (current_work())
		dim = reg.was_dim && !backlight_flag();
	charvfd_screen_set_mode(screen, CHARVFD_MODE_DIM, dim);
	unlock_screen();
}

static int lcd_home(struct charlcd *lcd)
{
	struct charvfd_screen *screen = lock_for_command();

	if (!screen)
		return 0;

	charvfd_screen_goto(screen, 0, 0);

	/* This is the last that charlcd does before /dev/lcd appears. */
	if (reg.starting) {
		reg.starting = false;
		reg.unopened = true;
		reg.ops.backlight = lcd_backlight;
		screen->greeting = true;
		set_backlight_flag();
		charvfd_lcd_hint_start(reg.priv);
	} else {
		charvfd_lcd_hint_home();
	}
	unlock_screen();
	return 0;
}

static int lcd_clear_display(struct charlcd *lcd)
{
	struct charvfd_screen *screen = lock_for_command();
	bool first_open = reg.unopened;

	reg.unopened = false;
	if (!screen)
		return 0;

	/* The first open removes the boot message, but not what came through another interface. */
	charvfd_screen_end_greeting(screen);
	if (first_open)
		charvfd_screen_goto(screen, 0, 0);
	else
		charvfd_screen_clear(screen);
	unlock_screen();
	return 0;
}

/* charlcd keeps its modes while there is no display, so the next one starts with them. */
static void remember_modes(u8 modes, bool on)
{
	guard(mutex)(&registration_lock);
	reg.modes = on ? reg.modes | modes : reg.modes & ~modes;
}

static int lcd_init_display(struct charlcd *lcd)
{
	struct charvfd_screen *screen;

	if (reg.starting) {
		reg.priv = find_private(lcd);
		/* Without this charlcd skips its flash, during which it ignores dimming. */
		reg.ops.backlight = NULL;
	}

	remember_modes(CHARVFD_MODE_OFF | CHARVFD_MODE_ONE_LINE, false);
	remember_modes(CHARVFD_MODE_CURSOR, true);
	screen = lock_for_command();
	if (screen) {
		charvfd_screen_reinit(screen);

		/* charlcd clears the flag after this call, so take_over() sets it at the next. */
		reg.flag_lost = backlight_flag();
		screen->by_charlcd = false;
		unlock_screen();
	}

	lcd->addr.x = 0;
	lcd->addr.y = 0;
	return 0;
}

static int lcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	struct charvfd_screen *screen = lock_for_command();

	if (!screen)
		return 0;

	charvfd_screen_shift(screen, direction == CHARLCD_SHIFT_LEFT);
	unlock_screen();
	return 0;
}

static int set_mode(u8 mode, bool on)
{
	struct charvfd_screen *screen;

	remember_modes(mode, on);
	screen = lock_for_command();
	if (!screen)
		return 0;

	charvfd_screen_set_mode(screen, mode, on);
	unlock_screen();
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

	screen = lock_for_command();
	if (screen) {
		charvfd_screen_define(screen, escape + 1);
		unlock_screen();
	}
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
	guard(mutex)(&registration_lock);
	reg.unopened = false;
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_reboot,
	.priority = 1,
};

static void set_display(struct charvfd *vfd)
{
	struct charvfd_screen *screen;

	scoped_guard(mutex, &registration_lock) {
		reg.vfd = vfd;
		reg.flag_lost = true;
		charvfd_lcd_hint_name(vfd);
		reg.lcd->width = vfd->screen.columns + 1;
		reg.lcd->height = vfd->screen.rows;
	}

	screen = lock_screen();
	charvfd_screen_set_mode(screen, reg.modes, true);
	unlock_screen();
}

bool charvfd_charlcd_is_registered(void)
{
	return reg.lcd;
}

int charvfd_charlcd_attach(struct charvfd *vfd)
{
	int error;

	if (reg.lcd) {
		set_display(vfd);
		return 0;
	}

	/* The extra room keeps find_private() in bounds, should charlcd's state ever shrink. */
	reg = (struct registration){ .ops = lcd_ops, .starting = true };
	reg.lcd = charlcd_alloc(sizeof(struct charlcd_priv));
	if (!reg.lcd)
		return -ENOMEM;

	reg.lcd->ops = &reg.ops;
	set_display(vfd);
	error = charlcd_register(reg.lcd);
	if (error) {
		charvfd_lcd_hint_stop();
		charlcd_free(reg.lcd);
		reg = (struct registration){ };
		return error;
	}

	register_reboot_notifier(&reboot_notifier);
	return 0;
}

void charvfd_charlcd_detach(void)
{
	guard(mutex)(&registration_lock);
	reg.vfd = NULL;
}

void charvfd_charlcd_exit(void)
{
	unregister_reboot_notifier(&reboot_notifier);
	charlcd_unregister(reg.lcd);
	charvfd_lcd_hint_stop();
	charlcd_free(reg.lcd);
}
