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

enum guard_state {
	GUARD_OPEN,	/* a display is attached, and /dev/lcd is for users */
	GUARD_CLOSED,	/* there is no display, so the module tries to hold /dev/lcd itself */
	GUARD_EXITING,
};

static enum guard_state wanted;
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

/* This is a work item, since a caller may see another /dev, and closes files only later. */
static void guard_update(struct work_struct *work)
{
	enum guard_state state = READ_ONCE(wanted);
	int error = 0;

	if (state == GUARD_OPEN && !pinned) {
		__module_get(THIS_MODULE);
		pinned = true;
	}
	if (state != GUARD_CLOSED && held) {
		__fput_sync(held);
		held = NULL;
	}

	if (state == GUARD_CLOSED && !held)
		error = hold();
	if (held && pinned) {
		pinned = false;
		module_put(THIS_MODULE);
	}
	if (error == -EBUSY)
		schedule_delayed_work(to_delayed_work(work), RETRY_JIFFIES);
}

static DECLARE_DELAYED_WORK(guard_work, guard_update);

static void set_guard(enum guard_state state)
{
	if (!__is_defined(MODULE))
		return;

	cancel_delayed_work_sync(&guard_work);
	WRITE_ONCE(wanted, state);
	schedule_delayed_work(&guard_work, 0);
	flush_delayed_work(&guard_work);
}

void charvfd_lcd_guard_open(void)
{
	set_guard(GUARD_OPEN);
}

void charvfd_lcd_guard_close(void)
{
	set_guard(GUARD_CLOSED);
}

void charvfd_lcd_guard_exit(void)
{
	set_guard(GUARD_EXITING);
}
