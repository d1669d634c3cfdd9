// SPDX-License-Identifier: GPL-2.0
/* charlcd has a position and flags of its own. This keeps them in step with the screen. */

#include <linux/log2.h>
#include <linux/printk.h>

#include "../../text/decoder.h"
#include "state.h"

struct charvfd_charlcd charvfd_charlcd;
DEFINE_MUTEX(charvfd_charlcd_mutex);	/* guards charvfd_charlcd */

/* Called as charlcd starts, when its flags and its escape buffer have known values. */
void charvfd_charlcd_find_private(void)
{
	struct charlcd *lcd = charvfd_charlcd.lcd;
	struct charlcd_priv *priv = container_of(lcd, struct charlcd_priv, lcd);
	unsigned long flags = LCD_FLAG_B | LCD_FLAG_C | LCD_FLAG_D;

	if (lcd->height > 1)
		flags |= LCD_FLAG_N;
	if (priv->flags == flags && priv->esc_seq.len == -1 && !priv->esc_seq.buf[0])
		charvfd_charlcd.priv = priv;
	else
		pr_notice("charvfd: charlcd has changed; on /dev/lcd, dimming needs an ESC [ L + first\n");
}

bool charvfd_charlcd_backlight_flag(void)
{
	return charvfd_charlcd.priv && READ_ONCE(charvfd_charlcd.priv->flags) & LCD_FLAG_L;
}

/*
 * charlcd passes on only changes of its backlight flag, which starts clear, and has no call to set
 * it. A display starts bright, so the first request to dim it would be lost.
 */
void charvfd_charlcd_set_backlight_flag(void)
{
	charvfd_charlcd.flag_lost = false;
	if (!charvfd_charlcd.priv)
		return;

	set_bit(ilog2(LCD_FLAG_L), &charvfd_charlcd.priv->flags);
	charvfd_charlcd.was_dim = true;
}

/* Other interfaces do not move charlcd's position, so its text goes on where it left off. */
void charvfd_charlcd_take_over(struct charvfd_screen *screen)
{
	const struct charlcd *lcd = charvfd_charlcd.lcd;

	charvfd_decoder_settle(screen);
	charvfd_screen_end_greeting(screen);
	screen->by_charlcd = true;
	screen->partial.rom = true;
	charvfd_screen_goto(screen, lcd->addr.x, lcd->addr.y);
	charvfd_charlcd.blanks = 0;
	if (charvfd_charlcd.flag_lost)
		charvfd_charlcd_set_backlight_flag();
}

struct charvfd_screen *charvfd_charlcd_lock_for_command(void)
{
	struct charvfd_screen *screen = charvfd_charlcd_lock();

	if (screen) {
		charvfd_decoder_settle(screen);
		charvfd_charlcd.blanks = 0;
	}
	return screen;
}
