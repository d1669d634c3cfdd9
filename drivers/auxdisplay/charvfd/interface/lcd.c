// SPDX-License-Identifier: GPL-2.0
/* Which display gets /dev/lcd, and who serves it. */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "charlcd/charlcd.h"
#include "interface.h"

#define HAVE_CHARLCD IS_REACHABLE(CONFIG_CHARLCD)

enum server {
	SERVER_CHARLCD,
	SERVER_NATIVE,
	SERVER_OFF,
};

static const char *const server_names[] = {
	[SERVER_CHARLCD] = "charlcd",
	[SERVER_NATIVE] = "native",
	[SERVER_OFF] = "off",
};

static enum server server = HAVE_CHARLCD ? SERVER_CHARLCD : SERVER_NATIVE;

static int server_set(const char *value, const struct kernel_param *param)
{
	int choice = sysfs_match_string(server_names, value);

	if (choice < 0) {
		pr_err("charvfd: lcd must be charlcd, native or off\n");
		return choice;
	}
	if (choice == SERVER_CHARLCD && !HAVE_CHARLCD) {
		pr_notice("charvfd: this kernel has no charlcd, so lcd is native\n");
		choice = SERVER_NATIVE;
	}
	server = choice;
	return 0;
}

static int server_get(char *buffer, const struct kernel_param *param)
{
	return scnprintf(buffer, PAGE_SIZE, "%s\n", server_names[server]);
}

static const struct kernel_param_ops server_ops = {
	.set = server_set,
	.get = server_get,
};
module_param_cb(lcd, &server_ops, NULL, 0444);
MODULE_PARM_DESC(lcd, "Who serves /dev/lcd: charlcd, native or off");

static DEFINE_MUTEX(owner_lock);
static struct charvfd *owner;

/* misc_deregister() waits for this function, so the owner cannot go away during it. */
static int native_open(struct inode *inode, struct file *file)
{
	if (server != SERVER_NATIVE)
		return -ENODEV;

	/* charlcd clears the greeting as soon as it is opened, and programs may count on that. */
	if (file->f_mode & FMODE_WRITE) {
		guard(mutex)(&owner->lock);
		charvfd_screen_end_greeting(&owner->screen);
		charvfd_commit(owner);
	}

	/* Both sets of operations are this module's, so the file's reference to it carries over. */
	file->f_op = &charvfd_fops;
	return charvfd_open(owner, file, true);
}

static const struct file_operations native_fops = {
	.owner = THIS_MODULE,
	.open = native_open,
};

static ssize_t charvfd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", dev_name(&owner->dev));
}
static DEVICE_ATTR_RO(charvfd);

static struct attribute *native_attrs[] = { &dev_attr_charvfd.attr, NULL };

/*
 * Threads that share a file can overrun charlcd's escape buffer, so a node that charlcd serves has
 * to stay root's. This attribute tells udev that charlcd does not serve the node.
 */
static umode_t native_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return server == SERVER_NATIVE ? attr->mode : 0;
}

static const struct attribute_group native_group = {
	.attrs = native_attrs,
	.is_visible = native_is_visible,
};
__ATTRIBUTE_GROUPS(native);

static struct miscdevice native = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &native_fops,
	.groups = native_groups,
};

static int attach_charlcd(struct charvfd *vfd)
{
	int error;

	/*
	 * If another driver has /dev/lcd, charlcd_register() fails and corrupts the list of misc
	 * devices. So first find out with our own device whether the minor number is free.
	 */
	if (!charvfd_charlcd_is_registered()) {
		error = misc_register(&native);
		if (error)
			return error;
		misc_deregister(&native);
	}

	error = charvfd_charlcd_attach(vfd);
	if (!error)
		charvfd_lcd_guard_open();
	return error;
}

static bool uses_charlcd(void)
{
	return HAVE_CHARLCD && server == SERVER_CHARLCD;
}

/* Gives /dev/lcd to @vfd, unless another display or another driver has it. */
int charvfd_lcd_attach(struct charvfd *vfd)
{
	int error;

	guard(mutex)(&owner_lock);
	if (owner || server == SERVER_OFF)
		return 0;

	owner = vfd;
	error = uses_charlcd() ? attach_charlcd(vfd) : misc_register(&native);
	if (error) {
		owner = NULL;
		if (error != -EBUSY)
			return error;

		dev_notice(&vfd->dev, "another driver has /dev/lcd; use /dev/%s\n",
			   dev_name(&vfd->dev));
		return 0;
	}

	guard(mutex)(&vfd->lock);
	vfd->has_lcd = true;
	/* charlcd's own boot message stays, unless the owner has chosen a greeting. */
	if (!uses_charlcd() || vfd->settings.greeting)
		charvfd_show_greeting(vfd);
	return 0;
}

void charvfd_lcd_detach(struct charvfd *vfd)
{
	guard(mutex)(&owner_lock);
	if (owner != vfd)
		return;

	if (uses_charlcd()) {
		charvfd_charlcd_detach();
		charvfd_lcd_guard_close();
	} else {
		misc_deregister(&native);
	}
	owner = NULL;
}

const char *charvfd_lcd_shutdown_message(const struct charvfd *vfd)
{
	/* charlcd writes a message of its own. */
	if (!vfd->has_lcd || uses_charlcd())
		return NULL;

	if (system_state == SYSTEM_RESTART)
		return "Restarting.";
	return system_state == SYSTEM_HALT ? "Halted." : "Power off.";
}

void charvfd_lcd_exit(void)
{
	if (HAVE_CHARLCD && charvfd_charlcd_is_registered()) {
		charvfd_charlcd_exit();
		charvfd_lcd_guard_exit();
	}
}
