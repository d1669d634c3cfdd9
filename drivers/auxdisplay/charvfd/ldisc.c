// SPDX-License-Identifier: GPL-2.0
/* A line discipline that makes a display of any tty. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/capability.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_ldisc.h>

#include "parser.h"
#include "uart.h"

#define MAX_MODEL_NAME	64

static int ldisc = N_DEVELOPMENT;
module_param(ldisc, int, 0444);
MODULE_PARM_DESC(ldisc, "Number of the line discipline");

static char model[MAX_MODEL_NAME] = "newhaven,m0420sd-204mdar1-c";
module_param_string(model, model, sizeof(model), 0644);
MODULE_PARM_DESC(model, "Compatible of the module on the next tty to be attached");

/**
 * struct line - an attached tty
 * @uart: the bus on it
 * @tty: stays alive until the discipline is closed
 * @vfd: the display
 * @parser: for text written to the tty
 * @hung_up: nothing more may be sent
 */
struct line {
	struct charvfd_uart uart;
	struct tty_struct *tty;
	struct charvfd *vfd;
	struct charvfd_parser parser;
	bool hung_up;
};

static struct line *to_line(struct charvfd_uart *uart)
{
	return container_of(uart, struct line, uart);
}

static int line_send(struct charvfd_uart *uart, const u8 *bytes, size_t count)
{
	struct line *line = to_line(uart);

	if (READ_ONCE(line->hung_up) || tty_io_error(line->tty))
		return -EIO;
	return line->tty->ops->write(line->tty, bytes, count);
}

static void line_drain(struct charvfd_uart *uart, long timeout)
{
	tty_wait_until_sent(to_line(uart)->tty, timeout);
}

static void line_discard(struct charvfd_uart *uart)
{
	tty_driver_flush_buffer(to_line(uart)->tty);
}

static const struct charvfd_uart_ops line_ops = {
	.send = line_send,
	.drain = line_drain,
	.discard = line_discard,
};

/* The port may be set up after it is attached, so a wrong speed is only pointed out. */
static void follow_termios(struct line *line)
{
	unsigned int baud = tty_get_baud_rate(line->tty);

	if (baud < CHARVFD_MIN_BAUD || baud > CHARVFD_MAX_BAUD)
		pr_warn_ratelimited("%s is at %u baud, but the module takes 300 to 19200\n",
				    tty_name(line->tty), baud);
	charvfd_uart_set_speed(&line->uart, max_t(unsigned int, baud, CHARVFD_MIN_BAUD),
			       tty_get_frame_size(line->tty->termios.c_cflag));
}

static int read_model(struct tty_struct *tty, struct charvfd_config *config)
{
	char name[MAX_MODEL_NAME];

	kernel_param_lock(THIS_MODULE);
	strscpy(name, model, sizeof(name));
	kernel_param_unlock(THIS_MODULE);

	if (charvfd_config_from_name(config, name)) {
		pr_err("%s: model \"%s\" is no known module\n", tty_name(tty), strim(name));
		return -EINVAL;
	}
	if (!(config->model->features & CHARVFD_UART)) {
		pr_err("%s: model %s has no serial input\n", tty_name(tty), strim(name));
		return -EINVAL;
	}
	return 0;
}

static int ldisc_open(struct tty_struct *tty)
{
	struct charvfd_config config;
	struct line *line;
	int error;

	if (!capable(CAP_SYS_ADMIN)) {
		pr_notice_ratelimited("%s: attaching creates devices, and needs CAP_SYS_ADMIN\n",
				      tty_name(tty));
		return -EPERM;
	}
	if (!tty->ops->write)
		return -EOPNOTSUPP;

	error = read_model(tty, &config);
	if (error)
		return error;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	line->tty = tty;
	charvfd_uart_init(&line->uart, &line_ops);
	follow_termios(line);

	line->vfd = charvfd_add(tty->dev, &config, &line->uart.bus);
	error = PTR_ERR_OR_ZERO(line->vfd);
	if (error) {
		kfree(line);
		return error;
	}

	tty->disc_data = line;
	return 0;
}

static void ldisc_close(struct tty_struct *tty)
{
	struct line *line = tty->disc_data;

	charvfd_remove(line->vfd);
	tty->disc_data = NULL;
	kfree(line);
}

/* The discipline is closed next. Until then, let the frame in progress fail at once. */
static void ldisc_hangup(struct tty_struct *tty)
{
	struct line *line = tty->disc_data;

	WRITE_ONCE(line->hung_up, true);
}

static ssize_t ldisc_write(struct tty_struct *tty, struct file *file, const u8 *bytes, size_t count)
{
	struct line *line = tty->disc_data;

	return charvfd_write(line->vfd, &line->parser, bytes, count) ?: (ssize_t)count;
}

static __poll_t ldisc_poll(struct tty_struct *tty, struct file *file, poll_table *table)
{
	return EPOLLOUT | EPOLLWRNORM;
}

/* So that stty, and isatty(), still work. */
static int ldisc_ioctl(struct tty_struct *tty, unsigned int command, unsigned long argument)
{
	return tty_mode_ioctl(tty, command, argument);
}

static void ldisc_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct line *line = tty->disc_data;

	if (!tty_termios_hw_change(&tty->termios, old))
		return;

	follow_termios(line);
	charvfd_restart(line->vfd);
}

static struct tty_ldisc_ops ldisc_ops = {
	.owner = THIS_MODULE,
	.name = "charvfd",
	.open = ldisc_open,
	.close = ldisc_close,
	.hangup = ldisc_hangup,
	.write = ldisc_write,
	.poll = ldisc_poll,
	.ioctl = ldisc_ioctl,
	.set_termios = ldisc_set_termios,
};

static int __init charvfd_ldisc_init(void)
{
	/* The kernel would let this replace the terminals' own, or its last resort. */
	if (ldisc <= N_TTY || ldisc == N_NULL || ldisc >= NR_LDISCS) {
		pr_err("ldisc must be a free number from 1 to %d, not %d\n", NR_LDISCS - 1, ldisc);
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
