// SPDX-License-Identifier: GPL-2.0
/*
 * Two everyday things leave charlcd's /dev/lcd blank. A line feed erases from the position on, so
 * after a carriage return it erases the row. And clear(1) ends with an escape that charlcd does not
 * know, which swallows the text after it. The driver gets neither as such, so it can only say why.
 */

#include <linux/printk.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "charlcd-abi.h"
#include "lcd.h"

/* Time for the rest of what clear(1) writes to arrive. */
#define CLEAR_JIFFIES	(HZ / 4)

/* NULL once the hint is given. */
static const struct charlcd_priv *watched;
static char device[16];
static bool returned;

static void give_hint(void)
{
	if (xchg(&watched, NULL))
		pr_notice("charvfd: CR LF and clear(1) leave /dev/lcd blank; /dev/%s takes them\n",
			  device);
}

/* A writer may be changing the buffer, which at worst costs the hint. */
static void look_for_clear(struct work_struct *work)
{
	const struct charlcd_priv *priv = READ_ONCE(watched);

	if (priv && (strstarts(priv->esc_seq.buf, "[J") || strstarts(priv->esc_seq.buf, "[3J")))
		give_hint();
}

static DECLARE_DELAYED_WORK(clear_work, look_for_clear);

void charvfd_lcd_hint_start(const struct charlcd_priv *priv)
{
	WRITE_ONCE(watched, priv);
}

void charvfd_lcd_hint_name(const struct charvfd *vfd)
{
	strscpy(device, dev_name(&vfd->dev), sizeof(device));
}

void charvfd_lcd_hint_move(const struct charvfd_screen *screen, unsigned int row,
			   unsigned int blanks)
{
	const struct charlcd_priv *priv = READ_ONCE(watched);
	bool erased = blanks == screen->columns;

	/* Outside an escape, only a carriage return and a line feed move the position. */
	if (!priv || priv->esc_seq.len >= 0) {
		returned = false;
		return;
	}

	if (returned && erased)
		give_hint();
	returned = row == screen->y && !erased && (returned || screen->x);
	look_for_clear(NULL);
}

void charvfd_lcd_hint_home(void)
{
	returned = false;
	if (READ_ONCE(watched))
		schedule_delayed_work(&clear_work, CLEAR_JIFFIES);
}

void charvfd_lcd_hint_stop(void)
{
	WRITE_ONCE(watched, NULL);
	cancel_delayed_work_sync(&clear_work);
}
