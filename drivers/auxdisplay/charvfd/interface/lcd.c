// SPDX-License-Identifier: GPL-2.0
/* Which display gets /dev/lcd, and who serves it. */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "../text/parser.h"
#include "interface.h"
#include "lcd.h"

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

/* The misc core holds off misc_deregister() meanwhile, so the owner is alive. */
static int native_open(struct inode *inode, struct file *file)
{
	if (server != SERVER_NATIVE)
		return -ENODEV;

	/* Both belong to this module, so the reference that the file holds carries over. */
	file->f_op = &charvfd_fops;
	return charvfd_open(owner, file, true);
}

static const struct file_operations native_fops = {
	.owner = THIS_MODULE,
	.open = native_open,
};

static struct miscdevice native = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &native_fops,
};

static void native_announce(struct charvfd *vfd, const char *text, bool greeting)
{
	/* This parses as /dev/lcd does, where the terminal setting changes no escape. */
	struct charvfd_parser parser = { .decoder.rom = true };

	guard(mutex)(&vfd->lock);
	charvfd_parser_write(&parser, &vfd->screen, (const u8 *)text, strlen(text));
	charvfd_parser_close(&parser, &vfd->screen);
	vfd->screen.greeting = greeting;
	charvfd_commit(vfd);
}

static int attach_native(struct charvfd *vfd)
{
	char text[CHARVFD_MAX_COLUMNS + 1];
	int error = misc_register(&native);

	if (error)
		return error;

	scnprintf(text, vfd->screen.columns + 1, "Linux-%s", init_utsname()->release);
	native_announce(vfd, text, true);
	return 0;
}

static int attach_charlcd(struct charvfd *vfd)
{
	int error;

	/* Registering a second charlcd wrecks the misc list, so try the minor first. */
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

int charvfd_lcd_attach(struct charvfd *vfd)
{
	int error;

	guard(mutex)(&owner_lock);
	if (owner || server == SERVER_OFF)
		return 0;

	owner = vfd;
	error = HAVE_CHARLCD && server == SERVER_CHARLCD ? attach_charlcd(vfd) : attach_native(vfd);
	if (error)
		owner = NULL;
	if (error != -EBUSY)
		return error;

	dev_notice(&vfd->dev, "another driver has /dev/lcd; use /dev/%s\n", dev_name(&vfd->dev));
	return 0;
}

void charvfd_lcd_detach(struct charvfd *vfd)
{
	guard(mutex)(&owner_lock);
	if (owner != vfd)
		return;

	if (HAVE_CHARLCD && server == SERVER_CHARLCD) {
		charvfd_charlcd_detach();
		charvfd_lcd_guard_close();
	} else {
		misc_deregister(&native);
	}
	owner = NULL;
}

/* charlcd writes a message of its own. */
void charvfd_lcd_shutdown(struct charvfd *vfd)
{
	if (server != SERVER_NATIVE || READ_ONCE(owner) != vfd)
		return;

	native_announce(vfd, "\f\e[Lc\e[Lb\e[L+", false);
	native_announce(vfd, system_state == SYSTEM_RESTART ? "Restarting." :
			     system_state == SYSTEM_HALT ? "Halted." : "Power off.", false);
}

void charvfd_lcd_exit(void)
{
	if (HAVE_CHARLCD && charvfd_charlcd_is_registered()) {
		charvfd_charlcd_exit();
		charvfd_lcd_guard_exit();
	}
}
