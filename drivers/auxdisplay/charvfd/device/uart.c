// SPDX-License-Identifier: GPL-2.0
/*
 * A tty can queue seconds' worth of bytes, and a newer screen would have to wait behind them. So
 * the tty is fed at the pace of the line, and holds only a few milliseconds' worth.
 */

#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>

#include "../base/wait.h"
#include "uart.h"

#define AHEAD_US	10000
/* What is queued never takes nearly this long to send, even at 300 baud. */
#define STUCK_MS	1000

static struct charvfd_uart *to_uart(struct charvfd_bus *bus)
{
	return container_of(bus, struct charvfd_uart, bus);
}

static void sleep_until(ktime_t when)
{
	s64 us = ktime_us_delta(when, ktime_get());

	if (us > 0)
		charvfd_wait_us(us);
}

static int give_up(struct charvfd_uart *uart, int error)
{
	uart->bus.fault = error == -ETIMEDOUT ?
			  "the serial port does not send: is flow control on, or nobody reading?" :
			  "the serial port has failed: is it unplugged?";
	uart->count = 0;
	uart->ops->discard(uart);
	return error;
}

static int send_batch(struct charvfd_uart *uart)
{
	unsigned int sent = 0;
	ktime_t deadline;

	sleep_until(ktime_sub_us(uart->idle_at, AHEAD_US));
	deadline = ktime_add_ms(ktime_get(), STUCK_MS);

	while (sent < uart->count) {
		int taken = uart->ops->send(uart, uart->batch + sent, uart->count - sent);

		if (taken < 0)
			return give_up(uart, taken);
		if (!taken && ktime_get() > deadline)
			return give_up(uart, -ETIMEDOUT);
		if (!taken)
			sleep_until(ktime_add_us(ktime_get(), AHEAD_US));
		sent += taken;
	}

	uart->idle_at = ktime_add_us(max(uart->idle_at, ktime_get()), sent * uart->bus.byte_us);
	uart->count = 0;
	return 0;
}

static int uart_flush(struct charvfd_bus *bus)
{
	struct charvfd_uart *uart = to_uart(bus);
	unsigned long timeout = msecs_to_jiffies(STUCK_MS), deadline;
	int error = send_batch(uart);

	if (error)
		return error;

	/* Many USB adapters call themselves drained while they still send. */
	sleep_until(uart->idle_at);

	/* Draining returns nothing, so only the time that it took shows a timeout. */
	deadline = jiffies + timeout;
	uart->ops->drain(uart, timeout);
	return time_before(jiffies, deadline) ? 0 : give_up(uart, -ETIMEDOUT);
}

static int uart_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	struct charvfd_uart *uart = to_uart(bus);
	int error;

	uart->batch[uart->count++] = byte;

	/* Most bytes need no wait, as the module is quicker than the line. */
	if (busy_us > bus->byte_us || flags & CHARVFD_BYTE_FULL_WAIT) {
		error = uart_flush(bus);
		if (!error)
			charvfd_wait_us(busy_us);
		return error;
	}

	if (uart->count == sizeof(uart->batch) || uart->count * bus->byte_us >= AHEAD_US)
		return send_batch(uart);
	return 0;
}

static const struct charvfd_bus_ops uart_bus_ops = {
	.write = uart_write,
	.flush = uart_flush,
};

void charvfd_uart_init(struct charvfd_uart *uart, const struct charvfd_uart_ops *ops)
{
	*uart = (struct charvfd_uart){ .bus = { .ops = &uart_bus_ops, .uart = true }, .ops = ops };
}
EXPORT_SYMBOL_GPL(charvfd_uart_init);

void charvfd_uart_set_speed(struct charvfd_uart *uart, unsigned int baud, unsigned int bits)
{
	WRITE_ONCE(uart->bus.byte_us, DIV_ROUND_UP(bits * USEC_PER_SEC, baud));
}
EXPORT_SYMBOL_GPL(charvfd_uart_set_speed);
