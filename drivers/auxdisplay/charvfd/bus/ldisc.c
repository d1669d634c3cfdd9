// SPDX-License-Identifier: GPL-2.0
/* A line discipline that makes a display of any tty. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/capability.h>
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_ldisc.h>
#include <linux/uaccess.h>

#include "../core/display.h"
#include "../device/device.h"
#include "../device/uart.h"
#include "../text/parser.h"
#include "ldisc.h"

/* Debian's tcsetattr() reads the format back, and would fail if it were restored at once. */
#define RESTORE_DELAY_MS	100
/* A USB adapter sends a little later than it is told to, and may stop when it is closed. */
#define ADAPTER_LAG_MS		20
#define FORMAT_NAME_SIZE	32

/* The numbers that have a driver in any kernel from 6.1 on. */
#define TAKEN_NUMBERS \
	(BIT(N_TTY) | BIT(N_SLIP) | BIT(N_MOUSE) | BIT(N_PPP) | BIT(N_AX25) | BIT(N_6PACK) | \
	 BIT(N_HDLC) | BIT(N_SYNC_PPP) | BIT(N_HCI) | BIT(N_SLCAN) | BIT(N_PPS) | BIT(N_V253) | \
	 BIT(N_CAIF) | BIT(N_GSM0710) | BIT(N_TI_WL) | BIT(N_NCI) | BIT(N_SPEAKUP) | \
	 BIT(N_NULL) | BIT(N_MCTP) | BIT(N_CAN327))

static int ldisc = N_DEVELOPMENT;
module_param(ldisc, int, 0444);
MODULE_PARM_DESC(ldisc, "Number of the line discipline");

/**
 * struct line - an attached tty
 * @uart: the bus on it
 * @tty: stays alive until the discipline is closed
 * @model: the module
 * @vfd: the display, or NULL once the port's last file is closed
 * @parser: for text written to the tty
 * @format: the port's settings when it was attached
 * @log_limit: for the messages about changes of the format
 * @restore_at: when to put @format back, in jiffies
 * @keeps_format: @format is the module's, whatever a program sets later
 * @wrong_format: the port has left @format, so nothing is sent until @restore_at
 * @hung_up: nothing more may be sent
 */
struct line {
	struct charvfd_uart uart;
	struct tty_struct *tty;
	const struct charvfd_model *model;
	struct charvfd *vfd;
	struct charvfd_parser parser;
	struct ktermios format;
	struct ratelimit_state log_limit;
	unsigned long restore_at;
	bool keeps_format;
	bool wrong_format;
	bool hung_up;
};

static struct line *to_line(struct charvfd_uart *uart)
{
	return container_of(uart, struct line, uart);
}

/* A port that is shut down may have no clock, and then touching it is a bus fault. */
static bool is_down(struct line *line)
{
	return READ_ONCE(line->hung_up) || tty_io_error(line->tty) || !READ_ONCE(line->tty->count);
}

/* Returns whether the port has the module's format again. */
static bool restore_format(struct line *line)
{
	struct tty_struct *tty = line->tty;
	struct ktermios termios;
	bool due;

	down_read(&tty->termios_rwsem);
	termios = tty->termios;
	due = time_after_eq(jiffies, line->restore_at);
	if (due)
		WRITE_ONCE(line->wrong_format, false);
	up_read(&tty->termios_rwsem);

	if (due) {
		tty_termios_copy_hw(&termios, &line->format);
		tty_set_termios(tty, &termios);
	}
	return due;
}

static int line_send(struct charvfd_uart *uart, const u8 *bytes, size_t count)
{
	struct line *line = to_line(uart);

	if (is_down(line))
		return -EIO;
	if (READ_ONCE(line->wrong_format) && !restore_format(line))
		return 0;
	return line->tty->ops->write(line->tty, bytes, count);
}

static void line_drain(struct charvfd_uart *uart, long timeout)
{
	struct line *line = to_line(uart);

	if (!is_down(line))
		tty_wait_until_sent(line->tty, timeout);
}

static void line_discard(struct charvfd_uart *uart)
{
	struct line *line = to_line(uart);

	if (!is_down(line) && tty_chars_in_buffer(line->tty))
		tty_driver_flush_buffer(line->tty);
}

static const struct charvfd_uart_ops line_ops = {
	.send = line_send,
	.drain = line_drain,
	.discard = line_discard,
};

/* The port may be set up after it is attached, so a wrong speed is only pointed out. */
static void follow_termios(struct line *line)
{
	const struct charvfd_model *model = line->model;
	unsigned int baud = tty_get_baud_rate(line->tty), fastest = 0;

	for (const u32 *each = model->bauds; *each; each++)
		fastest = *each;
	if ((baud < model->bauds[0] || baud > fastest) && __ratelimit(&line->log_limit))
		pr_warn("%s is at %u baud, but the module takes %u to %u\n", tty_name(line->tty),
			baud, model->bauds[0], fastest);
	charvfd_uart_set_speed(&line->uart, max(baud, model->bauds[0]),
			       tty_get_frame_size(line->tty->termios.c_cflag));
}

static int ldisc_open(struct tty_struct *tty)
{
	struct charvfd_config config;
	struct line *line;
	bool own_model;
	int error;

	if (!capable(CAP_SYS_ADMIN)) {
		pr_notice_ratelimited("%s: attaching creates devices, and needs CAP_SYS_ADMIN\n",
				      tty_name(tty));
		return -EPERM;
	}
	if (!tty->ops->write)
		return -EOPNOTSUPP;

	error = charvfd_ldisc_find_model(tty, &config, &own_model);
	if (error)
		return error;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	line->tty = tty;
	line->model = config.model;
	line->format = tty->termios;
	/* Whoever used port_model has also set the port's format, so that one is the module's. */
	line->keeps_format = own_model;
	charvfd_log_limit_init(&line->log_limit);
	charvfd_uart_init(&line->uart, &line_ops);
	follow_termios(line);

	line->vfd = charvfd_add(tty->dev, &config, &line->uart.bus);
	error = PTR_ERR_OR_ZERO(line->vfd);
	if (error) {
		kfree(line);
		return error;
	}

	/* With room and no receive_buf(), the tty layer drops what it receives. */
	tty->receive_room = INT_MAX;
	tty->disc_data = line;
	return 0;
}

/* Sends the last screen, if the port is still up. */
static void remove_display(struct line *line)
{
	if (!line->vfd)
		return;

	charvfd_remove(line->vfd);
	line->vfd = NULL;
	if (!is_down(line))
		msleep(ADAPTER_LAG_MS);
}

static void ldisc_close(struct tty_struct *tty)
{
	struct line *line = tty->disc_data;

	remove_display(line);
	tty->disc_data = NULL;
	kfree(line);
}

/*
 * Closing the last file shuts the port down first, and closes the discipline
 * afterwards. This is the only call that comes while the port can still send.
 */
static void ldisc_flush_buffer(struct tty_struct *tty)
{
	struct line *line = tty->disc_data;

	if (!tty->closing || !line->vfd)
		return;

	remove_display(line);

	/* Files from before an earlier hang-up would keep the discipline open. */
	if (tty->count > 1)
		tty_hangup(tty);
}

/* The discipline is closed next. Until then, let the frame in progress fail at once. */
static void ldisc_hangup(struct tty_struct *tty)
{
	struct line *line = tty->disc_data;

	WRITE_ONCE(line->hung_up, true);
	if (line->vfd)
		pr_warn("%s was hung up, which removes its display: it is unplugged, or a program took it as its terminal\n",
			tty_name(tty));

	/* Otherwise the next open() would attach again, as that user and with the port down. */
	down_write(&tty->termios_rwsem);
	tty->termios.c_line = N_TTY;
	up_write(&tty->termios_rwsem);
}

static ssize_t ldisc_write(struct tty_struct *tty, struct file *file, const u8 *bytes, size_t count)
{
	struct line *line = tty->disc_data;
	int error = line->vfd ? charvfd_write(line->vfd, &line->parser, bytes, count) : -EIO;

	return error ?: (ssize_t)count;
}

/* There is never anything to read, but a hang-up wakes those who wait for that. */
static __poll_t ldisc_poll(struct tty_struct *tty, struct file *file, poll_table *table)
{
	poll_wait(file, &tty->read_wait, table);
	return tty_hung_up_p(file) ? EPOLLHUP : EPOLLOUT | EPOLLWRNORM;
}

/*
 * Written text goes to the screen at once, so a program has no queue to flush
 * or to count. What the port holds is the driver's, and must not be dropped.
 */
static int ldisc_ioctl(struct tty_struct *tty, unsigned int command, unsigned long argument)
{
	switch (command) {
	case TCFLSH:
		if (argument != TCIFLUSH && argument != TCOFLUSH && argument != TCIOFLUSH)
			return -EINVAL;
		return 0;
	case TIOCINQ:
	case TIOCOUTQ:
		return put_user(0, (int __user *)argument);
	default:
		return tty_mode_ioctl(tty, command, argument);
	}
}

/* As in "19200 8E1". */
static void name_format(char name[FORMAT_NAME_SIZE], const struct ktermios *termios)
{
	tcflag_t flags = termios->c_cflag;
	const char *parities = flags & CMSPAR ? "SM" : "EO";

	snprintf(name, FORMAT_NAME_SIZE, "%u %u%c%u%s", termios->c_ospeed,
		 tty_get_char_size(flags), flags & PARENB ? parities[!!(flags & PARODD)] : 'N',
		 flags & CSTOPB ? 2 : 1, flags & CRTSCTS ? " RTS/CTS" : "");
}

static void ldisc_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	char before[FORMAT_NAME_SIZE], after[FORMAT_NAME_SIZE];
	struct line *line = tty->disc_data;

	if (!line->vfd || !tty_termios_hw_change(&tty->termios, old))
		return;
	if (line->keeps_format && !tty_termios_hw_change(&tty->termios, &line->format))
		return;

	name_format(before, old);
	name_format(after, &tty->termios);
	if (__ratelimit(&line->log_limit))
		pr_warn("%s: %s changed the format from %s to %s; %s\n", tty_name(tty),
			current->comm, before, after,
			line->keeps_format ? "it will be put back" :
					     "the module must be set to the same");

	if (line->keeps_format) {
		line->restore_at = jiffies + msecs_to_jiffies(RESTORE_DELAY_MS);
		WRITE_ONCE(line->wrong_format, true);
	} else {
		follow_termios(line);
	}
	/* If the port is only now set up properly, the module has had nothing but noise so far. */
	charvfd_restart(line->vfd, !line->keeps_format);
}

static struct tty_ldisc_ops ldisc_ops = {
	.owner = THIS_MODULE,
	.name = "charvfd",
	.open = ldisc_open,
	.close = ldisc_close,
	.flush_buffer = ldisc_flush_buffer,
	.hangup = ldisc_hangup,
	.write = ldisc_write,
	.poll = ldisc_poll,
	.ioctl = ldisc_ioctl,
	.set_termios = ldisc_set_termios,
};

static int __init charvfd_ldisc_init(void)
{
	if (ldisc < 0 || ldisc >= NR_LDISCS) {
		pr_err("ldisc must be a free number from 1 to %d, not %d\n", NR_LDISCS - 1, ldisc);
		return -EINVAL;
	}
	/* The kernel would silently let this discipline replace the other driver's. */
	if (ldisc < BITS_PER_LONG && TAKEN_NUMBERS & BIT(ldisc)) {
		pr_err("ldisc=%d belongs to another driver; %d, %d and %d are free\n", ldisc,
		       N_MASC, N_R3964, N_PROFIBUS_FDL);
		return -EINVAL;
	}

	ldisc_ops.num = ldisc;
	return tty_register_ldisc(&ldisc_ops);
}
module_init(charvfd_ldisc_init);

static void __exit charvfd_ldisc_exit(void)
{
	tty_unregister_ldisc(&ldisc_ops);
}
module_exit(charvfd_ldisc_exit);

MODULE_ALIAS_LDISC(N_DEVELOPMENT);
MODULE_DESCRIPTION("Character vacuum fluorescent displays on any tty");
MODULE_LICENSE("GPL");
