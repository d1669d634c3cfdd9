// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's files hold no reference, and a write to one crashes the kernel once
 * charlcd is unregistered. So this module must not go while /dev/lcd is open,
 * and nothing tells it when that is. But charlcd admits one file at a time: the
 * module pins itself unless that one file is its own.
 */

#include <linux/file.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "../base/compat.h"
#include "lcd.h"

#define RETRY_JIFFIES	HZ

enum order {
	ORDER_LIFT,	/* a display is attached, and /dev/lcd is for users */
	ORDER_POST,
	ORDER_EXIT,
};

static enum order order;
static struct file *held;
static bool pinned;

static int hold(void)
{
	struct file *file = charvfd_kthread_open("/dev/lcd", O_WRONLY | O_NONBLOCK | O_NOCTTY);

	if (IS_ERR(file))
		return PTR_ERR(file);

	if (!S_ISCHR(file_inode(file)->i_mode) ||
	    file_inode(file)->i_rdev != MKDEV(MISC_MAJOR, LCD_MINOR)) {
		fput(file);
		return -ENODEV;
	}
	held = file;
	return 0;
}

/* A work item has the system's own /dev, and may close a file without delay. */
static void follow_order(struct work_struct *work)
{
	enum order now = READ_ONCE(order);
	int error = 0;

	if (now == ORDER_LIFT && !pinned) {
		__module_get(THIS_MODULE);
		pinned = true;
	}
	if (now != ORDER_POST && held) {
		__fput_sync(held);
		held = NULL;
	}

	if (now == ORDER_POST && !held)
		error = hold();
	if (held && pinned) {
		pinned = false;
		module_put(THIS_MODULE);
	}
	if (error == -EBUSY)
		schedule_delayed_work(to_delayed_work(work), RETRY_JIFFIES);
}

static DECLARE_DELAYED_WORK(guard_work, follow_order);

static void give_order(enum order next)
{
	if (!__is_defined(MODULE))
		return;

	cancel_delayed_work_sync(&guard_work);
	WRITE_ONCE(order, next);
	schedule_delayed_work(&guard_work, 0);
	flush_delayed_work(&guard_work);
}

void charvfd_lcd_guard_lift(void)
{
	give_order(ORDER_LIFT);
}

void charvfd_lcd_guard_post(void)
{
	give_order(ORDER_POST);
}

void charvfd_lcd_guard_exit(void)
{
	give_order(ORDER_EXIT);
}
