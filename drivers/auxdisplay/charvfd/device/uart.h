/* SPDX-License-Identifier: GPL-2.0 */
/* A bus on any serial line. serdev and the line discipline each supply only a transmitter. */
#ifndef CHARVFD_UART_H
#define CHARVFD_UART_H

#include <linux/ktime.h>

#include "../base/bus.h"

struct charvfd_uart;

/**
 * struct charvfd_uart_ops - a transmitter
 * @send: takes as many bytes as it has room for, and returns how many
 * @drain: waits until all have left, or for so many jiffies
 * @discard: drops those that have not left
 */
struct charvfd_uart_ops {
	int (*send)(struct charvfd_uart *uart, const u8 *bytes, size_t count);
	void (*drain)(struct charvfd_uart *uart, long timeout);
	void (*discard)(struct charvfd_uart *uart);
};

/**
 * struct charvfd_uart - a serial line
 * @bus: what the core sends through
 * @ops: its transmitter
 * @idle_at: when the line should have sent all that it was given
 * @batch: bytes not given to it yet
 * @count: how many
 */
struct charvfd_uart {
	struct charvfd_bus bus;
	const struct charvfd_uart_ops *ops;
	ktime_t idle_at;
	u8 batch[16];
	unsigned int count;
};

void charvfd_uart_init(struct charvfd_uart *uart, const struct charvfd_uart_ops *ops);

/* @bits counts the start, parity and stop bits too. */
void charvfd_uart_set_speed(struct charvfd_uart *uart, unsigned int baud, unsigned int bits);

#endif
