// SPDX-License-Identifier: GPL-2.0
/* Waiting for a module that can say when it is ready. */

#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>

#include "gpio.h"

/* Several times the longest wait for BUSY: a scroll in flickerless mode, 15 ms. */
#define TIMEOUT_MS	100
#define SHARES		64U
#define SHARES_PER_POLL	4U
/* A module that has overrun its worst time is in no hurry. */
#define LATE_POLL_US	1000

static irqreturn_t busy_fell(int irq, void *ready)
{
	complete(ready);
	return IRQ_HANDLED;
}

int charvfd_gpio_watch_busy(struct charvfd_port *port)
{
	struct device *dev = port->gpio->dev;
	unsigned long edge = gpiod_is_active_low(port->busy) ? IRQF_TRIGGER_RISING :
							       IRQF_TRIGGER_FALLING;
	int result = gpiod_to_irq(port->busy);

	init_completion(&port->ready);
	if (result > 0) {
		result = devm_request_any_context_irq(dev, result, busy_fell, edge, dev_name(dev),
						      &port->ready);
		port->has_irq = result >= 0;
	}

	/* Otherwise the line is polled. */
	return result == -EPROBE_DEFER ? result : 0;
}

static int is_busy(struct charvfd_port *port)
{
	int busy;

	if (!port->busy)
		return charvfd_gpio_read_busy(port);

	busy = gpiod_get_value_cansleep(port->busy);
	if (busy < 0)
		port->bus.fault = "BUSY cannot be read: check the expander and its cable";
	return busy;
}

static int wait_for_edge(struct charvfd_port *port)
{
	long left = msecs_to_jiffies(TIMEOUT_MS);

	for (;;) {
		int busy;

		reinit_completion(&port->ready);
		busy = is_busy(port);
		if (busy <= 0 || !left)
			return busy;
		/* Each turn counts, or a chattering line could keep this going. */
		left = wait_for_completion_timeout(&port->ready, left);
		left -= left > 0;
	}
}

/* Each look costs a wake-up, so the first comes when the module has lately been ready. */
static int poll(struct charvfd_port *port)
{
	unsigned int step_us = DIV_ROUND_UP(port->owed_us * SHARES_PER_POLL, SHARES);
	ktime_t deadline = ktime_add_ms(ktime_get(), TIMEOUT_MS);
	unsigned int us = port->owed_us * port->share / SHARES;
	unsigned int share = port->share;
	bool expired = false;
	int busy;

	for (;;) {
		charvfd_wait_us(us);
		busy = is_busy(port);
		if (busy <= 0 || expired)
			break;

		expired = ktime_get() > deadline;
		us = step_us && share <= SHARES ? step_us : LATE_POLL_US;
		share += SHARES_PER_POLL;
	}

	if (port->owed_us)
		port->share = share > port->share ? min(share, SHARES) : share - (share > 0);
	return busy;
}

int charvfd_gpio_wait_ready(struct charvfd_port *port)
{
	int busy = port->has_irq ? wait_for_edge(port) : poll(port);

	port->owed_us = 0;
	if (!busy)
		charvfd_wait_us(port->gpio->config.model->after_busy_us);
	if (busy <= 0)
		return busy;

	port->bus.fault = port->busy ?
			  "BUSY stays high: check its wire, the module's power and its test pin" :
			  "the module stays busy: check the data lines, R/W or RD, and its power";
	return -ETIMEDOUT;
}
