// SPDX-License-Identifier: GPL-2.0
/* A UART, /dev/ttyVFDn or a serdev controller, whose TX line goes to a module's RXD. */
#include <linux/kfifo.h>
#include <linux/property.h>
#include <linux/tty_driver.h>
#include <linux/tty_flip.h>

#include "compat.h"
#include "sim.h"

#define PORTS		16
/* As on real ports, chars_in_buffer() does not count what the hardware holds. */
#define HARDWARE_FIFO	16
#define WAKEUP_LEVEL	256
/* The stall option's value for a port that has no room either */
#define STALL_FULL	2

enum parity { NONE, EVEN, ODD };

/* Static, because an open tty outlives its unplugged board. */
struct sim_uart {
	struct tty_port port;
	struct sim_board *board;
	DECLARE_KFIFO(queue, u8, 4096);
	struct hrtimer timer;
	wait_queue_head_t drained;
	bool lacks_parity, sending;
	bool up;		/* between the first open and the shutdown */
	unsigned int baud;
	tcflag_t cflag;
	u64 frame_end;
};

static struct sim_uart uarts[PORTS];
static struct tty_driver *driver;

static bool has(const struct sim_uart *u, enum sim_option option)
{
	return u->board && u->board->modules[0].option[option];
}

static u64 frame_ns(const struct sim_uart *u)
{
	return DIV_ROUND_UP(tty_get_frame_size(u->cflag) * NSEC_PER_SEC, u->baud);
}

static void start_frame(struct sim_uart *u, ktime_t start)
{
	u->sending = u->board && u->baud && !kfifo_is_empty(&u->queue) && !has(u, SIM_STALL);
	if (!u->sending)
		return;
	u->frame_end = sim_now + frame_ns(u);
	sim_last_activity = start + frame_ns(u);
	hrtimer_start(&u->timer, sim_last_activity, HRTIMER_MODE_ABS);
}

void sim_uart_kick(struct sim_uart *u)
{
	if (!u->sending)
		start_frame(u, ktime_get());
}

static void deliver(struct sim_uart *u, u8 byte)
{
	enum parity parity = !(u->cflag & PARENB) ? NONE : u->cflag & PARODD ? ODD : EVEN;
	struct sim_module *m = &u->board->modules[0];

	if (u->baud != m->option[SIM_BAUD])
		sim_violation(m, SIM_PINS, "%u baud, the module is set to %u",
			      u->baud, m->option[SIM_BAUD]);
	else if (parity != m->option[SIM_PARITY] || (u->cflag & CSIZE) != CS8)
		sim_violation(m, SIM_PINS, "wrong parity or character size");
	else if (u->cflag & CRTSCTS)
		sim_violation(m, SIM_PINS, "flow control is on, and nothing drives CTS");
	else if (sim_accepts(m, sim_now, 0))
		sim_take(m, false, byte);
}

static enum hrtimer_restart frame_sent(struct hrtimer *timer)
{
	struct sim_uart *u = container_of(timer, struct sim_uart, timer);
	u8 byte;

	scoped_guard(spinlock_irqsave, &sim_lock) {
		sim_clock_reach(u->frame_end);
		if (kfifo_get(&u->queue, &byte) && u->board)
			deliver(u, byte);
		start_frame(u, hrtimer_get_expires(timer));
	}
	if (kfifo_len(&u->queue) < WAKEUP_LEVEL)
		tty_port_tty_wakeup(&u->port);
	wake_up(&u->drained);
	return HRTIMER_NORESTART;
}

static struct sim_uart *to_uart(struct tty_struct *tty)
{
	return &uarts[tty->index];
}

/* A port that is shut down may have no clock, and then a read of its registers is a bus fault. */
static bool is_usable(struct sim_uart *u, const char *use)
{
	if (u->board && !u->up)
		sim_violation(&u->board->modules[0], SIM_PINS, "%s after the UART's shutdown", use);
	return u->board && u->up;
}

static SIM_TTY_RESULT uart_write(struct tty_struct *tty, const u8 *bytes, SIM_TTY_COUNT count)
{
	struct sim_uart *u = to_uart(tty);

	guard(spinlock_irqsave)(&sim_lock);
	if (!is_usable(u, "write"))
		return -EIO;
	if (u->board->modules[0].option[SIM_STALL] == STALL_FULL) {
		u->board->modules[0].count.refusals++;
		return 0;
	}
	count = kfifo_in(&u->queue, bytes, count);
	sim_uart_kick(u);
	return count;
}

static unsigned int uart_write_room(struct tty_struct *tty)
{
	struct sim_uart *u = to_uart(tty);

	return kfifo_avail(&u->queue);
}

static unsigned int uart_chars_in_buffer(struct tty_struct *tty)
{
	struct sim_uart *u = to_uart(tty);
	unsigned int queued;

	guard(spinlock_irqsave)(&sim_lock);
	queued = kfifo_len(&u->queue);
	if (has(u, SIM_STALL))
		return queued;
	return has(u, SIM_HASTY_DRAIN) ? 0 : queued - min_t(unsigned int, queued, HARDWARE_FIFO);
}

static void uart_flush_buffer(struct tty_struct *tty)
{
	struct sim_uart *u = to_uart(tty);
	u8 held[HARDWARE_FIFO];

	scoped_guard(spinlock_irqsave, &sim_lock) {
		unsigned int count = u->sending ? kfifo_out(&u->queue, held, sizeof(held)) : 0;

		kfifo_reset(&u->queue);
		kfifo_in(&u->queue, held, count);
	}
	tty_wakeup(tty);
}

static void uart_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct sim_uart *u = to_uart(tty);

	scoped_guard(spinlock_irqsave, &sim_lock) {
		if (!is_usable(u, "drain") || has(u, SIM_HASTY_DRAIN))
			return;
	}
	wait_event_interruptible_timeout(u->drained, !READ_ONCE(u->sending),
					 timeout ?: MAX_SCHEDULE_TIMEOUT);
}

static void uart_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct sim_uart *u = to_uart(tty);

	if (u->lacks_parity)
		tty->termios.c_cflag &= ~(PARENB | PARODD);

	guard(spinlock_irqsave)(&sim_lock);
	u->cflag = tty->termios.c_cflag;
	u->baud = tty_get_baud_rate(tty);
}

static int uart_break(struct tty_struct *tty, int state)
{
	struct sim_uart *u = to_uart(tty);

	guard(spinlock_irqsave)(&sim_lock);
	if (state && u->board)
		sim_violation(&u->board->modules[0], SIM_PINS, "a break can start the self-test");
	return 0;
}

static int uart_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void uart_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static void uart_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations uart_ops = {
	.open = uart_open,
	.close = uart_close,
	.hangup = uart_hangup,
	.write = uart_write,
	.write_room = uart_write_room,
	.chars_in_buffer = uart_chars_in_buffer,
	.flush_buffer = uart_flush_buffer,
	.wait_until_sent = uart_wait_until_sent,
	.set_termios = uart_set_termios,
	.break_ctl = uart_break,
};

static int port_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct sim_uart *u = to_uart(tty);

	uart_set_termios(tty, NULL);

	guard(spinlock_irqsave)(&sim_lock);
	u->up = true;
	return 0;
}

/* What has not left by now is lost, the hardware's FIFO included, as on a USB adapter. */
static void port_shutdown(struct tty_port *port)
{
	struct sim_uart *u = container_of(port, struct sim_uart, port);

	scoped_guard(spinlock_irqsave, &sim_lock) {
		u->up = false;
		u->sending = false;
		kfifo_reset(&u->queue);
		if (u->board && u->cflag & HUPCL)
			u->board->modules[0].count.dtr_drops++;
	}
	hrtimer_cancel(&u->timer);
	wake_up(&u->drained);
}

static const struct tty_port_operations port_ops = {
	.activate = port_activate,
	.shutdown = port_shutdown,
};

/* Noise on an RX pin that is left open. The byte is XOFF, which must not stop the output. */
void sim_uart_receive(struct sim_uart *u, unsigned int count)
{
	while (count && tty_insert_flip_char(&u->port, 0x13, TTY_NORMAL))
		count--;
	tty_flip_buffer_push(&u->port);

	guard(spinlock_irqsave)(&sim_lock);
	if (u->board)
		u->board->modules[0].count.overruns += count;
}

/* Pulls the plug as a USB adapter does: hang up, then remove the device. */
void sim_uart_unplug(struct sim_uart *u)
{
	bool serdev = u->port.client_data;
	struct tty_struct *tty;

	if (!u->board)
		return;
	/* A serdev driver is unbound first, and may still say goodbye. */
	if (serdev)
		tty_port_unregister_device(&u->port, driver, u - uarts);
	scoped_guard(spinlock_irqsave, &sim_lock) {
		u->board = NULL;
		u->sending = false;
		kfifo_reset(&u->queue);
	}
	hrtimer_cancel(&u->timer);
	wake_up(&u->drained);
	if (serdev)
		return;

	tty = tty_port_tty_get(&u->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
	tty_unregister_device(driver, u - uarts);
}

static void remove_uart(void *uart)
{
	sim_uart_unplug(uart);
}

int sim_uart_add(struct sim_board *b)
{
	struct sim_uart *u;
	struct device *dev;
	u32 line = PORTS;

	device_property_read_u32(b->dev, "line", &line);
	if (line >= PORTS || uarts[line].board)
		return dev_err_probe(b->dev, -EINVAL, "bad line\n");

	/* A port keeps its termios from one open to the next, but a new board is a new port. */
	kfree(driver->termios[line]);
	driver->termios[line] = NULL;

	u = &uarts[line];
	u->lacks_parity = device_property_present(b->dev, "lacks-parity");
	u->board = b;
	b->uart = u;
	dev = sim_tty_register(&u->port, driver, line, b->dev);
	if (IS_ERR(dev)) {
		u->board = NULL;
		return PTR_ERR(dev);
	}
	return devm_add_action_or_reset(b->dev, remove_uart, u);
}

int sim_uart_init(void)
{
	int ret;

	driver = tty_alloc_driver(PORTS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);
	driver->driver_name = "charvfd-sim";
	driver->name = "ttyVFD";
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_cflag = B9600 | CS8 | CREAD | HUPCL | CLOCAL;
	tty_set_operations(driver, &uart_ops);

	for (struct sim_uart *u = uarts; u < uarts + PORTS; u++) {
		tty_port_init(&u->port);
		u->port.ops = &port_ops;
		INIT_KFIFO(u->queue);
		init_waitqueue_head(&u->drained);
		sim_timer_setup(&u->timer, frame_sent);
	}

	ret = tty_register_driver(driver);
	if (ret)
		tty_driver_kref_put(driver);
	return ret;
}

void sim_uart_exit(void)
{
	tty_unregister_driver(driver);
	tty_driver_kref_put(driver);
	for (struct sim_uart *u = uarts; u < uarts + PORTS; u++)
		tty_port_destroy(&u->port);
}
