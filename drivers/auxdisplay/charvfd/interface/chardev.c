// SPDX-License-Identifier: GPL-2.0
/* /dev/vfdN, and /dev/lcd when charlcd does not serve it. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/nls.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>
#include <linux/xarray.h>

#include "../text/parser.h"
#include "interface.h"

/* A write of up to this many bytes is never mixed with another. */
#define CHUNK		4096
#define UTF8_PER_CELL	3
/* register_chrdev() provides this many minor numbers. */
#define MAX_DISPLAYS	256

/* The displays by their minor number, which is the N of vfdN */
static DEFINE_XARRAY_ALLOC(displays);
static int major;

struct snapshot {
	u8 text[CHARVFD_MAX_CELLS * UTF8_PER_CELL + CHARVFD_MAX_ROWS];
	size_t length;
};

/* One open file. The display's lock guards it, since processes share files. */
struct client {
	struct charvfd *vfd;
	struct charvfd_parser parser;
	struct snapshot snapshot;
};

int charvfd_open(struct charvfd *vfd, struct file *file, bool is_lcd)
{
	struct client *client;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	get_device(&vfd->dev);
	client->vfd = vfd;
	client->parser.decoder.rom = is_lcd;
	client->parser.is_file = true;
	file->private_data = client;
	return 0;
}

static int vfd_open(struct inode *inode, struct file *file)
{
	struct charvfd *vfd;
	int error;

	xa_lock(&displays);
	vfd = xa_load(&displays, iminor(inode));
	if (vfd)
		get_device(&vfd->dev);
	xa_unlock(&displays);
	if (!vfd)
		return -ENXIO;

	error = charvfd_open(vfd, file, false);
	put_device(&vfd->dev);
	return error;
}

static int vfd_release(struct inode *inode, struct file *file)
{
	struct client *client = file->private_data;
	struct charvfd *vfd = client->vfd;

	scoped_guard(mutex, &vfd->lock) {
		charvfd_parser_close(&client->parser, &vfd->screen);
		charvfd_commit(vfd);
	}
	kfree(client);
	put_device(&vfd->dev);
	return 0;
}

/*
 * Returns whether the text starts with UTF-16's byte-order mark. On /dev/lcd, and with the charsets
 * latin1 and rom, those two bytes are ordinary characters.
 */
static bool is_utf16(const struct client *client, const u8 *bytes, size_t count)
{
	enum charvfd_charset charset = READ_ONCE(client->vfd->screen.charset);

	if (count < 2 || client->parser.decoder.rom ||
	    (charset != CHARVFD_CHARSET_AUTO && charset != CHARVFD_CHARSET_HD44780))
		return false;
	return !memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2);
}

static ssize_t vfd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct client *client = iocb->ki_filp->private_data;
	size_t size = min_t(size_t, iov_iter_count(from), CHUNK), written = 0;
	u8 *chunk = kmalloc(size, GFP_KERNEL);
	int error = chunk ? 0 : -ENOMEM;

	while (!error && iov_iter_count(from)) {
		size_t count = min(size, iov_iter_count(from));

		if (written && signal_pending(current))
			break;

		if (!copy_from_iter_full(chunk, count, from))
			error = -EFAULT;
		else if (!written && is_utf16(client, chunk, count))
			error = -EILSEQ;
		else
			error = charvfd_write(client->vfd, &client->parser, chunk, count);
		if (!error)
			written += count;
		cond_resched();
	}
	kfree(chunk);
	return written ? (ssize_t)written : error;
}

static void take_snapshot(const struct charvfd *vfd, struct snapshot *snapshot)
{
	const struct charvfd_screen *screen = &vfd->screen;
	u16 cells[CHARVFD_MAX_COLUMNS];
	u8 *end = snapshot->text;

	for (unsigned int row = 0; row < screen->rows; row++) {
		charvfd_view_row(screen, row, cells);
		for (unsigned int x = 0; x < screen->columns; x++) {
			u16 ch = charvfd_render_unicode(vfd->model, vfd->settings.font, cells[x]);

			end += utf32_to_utf8(ch, end, UTF8_PER_CELL);
		}
		*end++ = '\n';
	}
	snapshot->length = end - snapshot->text;
}

/* A read at offset 0 copies the screen, so that the pieces of later reads fit together. */
static ssize_t vfd_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	struct client *client = file->private_data;
	struct charvfd *vfd = client->vfd;
	struct snapshot snapshot;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;

	scoped_guard(mutex, &vfd->lock) {
		if (!*offset || !client->snapshot.length)
			take_snapshot(vfd, &client->snapshot);
		snapshot = client->snapshot;
	}
	return simple_read_from_buffer(buffer, count, offset, snapshot.text, snapshot.length);
}

static int vfd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct client *client = file->private_data;

	return charvfd_worker_sync(client->vfd);
}

/* Only the size can be asked for. isatty() asks for a tty's settings, and so still fails. */
static long vfd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct client *client = file->private_data;
	struct charvfd *vfd = client->vfd;
	struct winsize size = { .ws_row = vfd->screen.rows, .ws_col = vfd->screen.columns };

	if (command != TIOCGWINSZ)
		return -ENOTTY;
	if (READ_ONCE(vfd->gone))
		return -ENODEV;
	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

/* Libraries seek to the end when they open a file to append. Writes ignore the offset. */
static loff_t vfd_llseek(struct file *file, loff_t offset, int whence)
{
	return generic_file_llseek_size(file, offset, whence, OFFSET_MAX, 0);
}

const struct file_operations charvfd_fops = {
	.owner = THIS_MODULE,
	.open = vfd_open,
	.release = vfd_release,
	.write_iter = vfd_write_iter,
	.splice_write = iter_file_splice_write,
	.read = vfd_read,
	.llseek = vfd_llseek,
	.unlocked_ioctl = vfd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = vfd_fsync,
};

int charvfd_chardev_add(struct charvfd *vfd)
{
	u32 minor;
	int error;

	error = xa_alloc(&displays, &minor, vfd, XA_LIMIT(0, MAX_DISPLAYS - 1), GFP_KERNEL);
	if (error == -EBUSY) {
		pr_err("charvfd: no device number is left: there can be %d displays at most\n",
		       MAX_DISPLAYS);
		return -ENOSPC;
	}
	if (!error)
		vfd->dev.devt = MKDEV(major, minor);
	return error;
}

void charvfd_chardev_remove(struct charvfd *vfd)
{
	xa_erase(&displays, MINOR(vfd->dev.devt));
}

int charvfd_chardev_init(void)
{
	major = register_chrdev(0, "charvfd", &charvfd_fops);
	return min(major, 0);
}

void charvfd_chardev_exit(void)
{
	unregister_chrdev(major, "charvfd");
	xa_destroy(&displays);
}
