// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's files hold no reference to this module, and a write to one crashes the kernel once
 * charlcd is unregistered. So the module must not be unloaded while /dev/lcd is open, but nothing
 * tells it when that is. charlcd does admit only one open file at a time, though. The module
 * therefore holds a reference to itself, and drops it only while it has /dev/lcd open itself.
 */

#include <linux/cred.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "../../base/compat.h"
#include "charlcd.h"

#define RETRY_JIFFIES	HZ

enum guard_state {
	GUARD_OPEN,	/* a display is attached, and /dev/lcd is for users */
	GUARD_CLOSED,	/* there is no display, so the module tries to hold /dev/lcd itself */
	GUARD_EXITING,
};

static enum guard_state wanted;
static struct file *held;
static bool pinned;

/*
 * /dev/lcd may be a link to anything, so it is opened only once it is known to be charlcd's node.
 * Opening the very serial port that is being detached would wait for that port's lock for ever.
 */
static int hold(void)
{
	struct file *file = ERR_PTR(-ENODEV);
	struct inode *inode;
	struct path path;
	int error;

	error = charvfd_kthread_path("/dev/lcd", &path);
	if (error)
		return error;

	inode = d_inode(path.dentry);
	if (S_ISCHR(inode->i_mode) && inode->i_rdev == MKDEV(MISC_MAJOR, LCD_MINOR))
		file = dentry_open(&path, O_WRONLY, current_cred());
	path_put(&path);
	if (IS_ERR(file))
		return PTR_ERR(file);

	held = file;
	return 0;
}

/*
 * This runs as a work item for two reasons. The calling process may be in a container with another
 * /dev, and a process closes a file only when it returns to user space.
 */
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
