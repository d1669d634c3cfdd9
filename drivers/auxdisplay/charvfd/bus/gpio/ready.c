// SPDX-License-Identifier: GPL-2.0
/* Waiting for a module that can say when it is ready. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>

#include "gpio.h"

/* Several times the longest wait for BUSY: a scroll in flickerless mode, 15 ms. */
#define TIMEOUT_MS	100
/* Waits are counted in this many parts of the module's worst time. */
#define PARTS		256U
/* The first pause between two polls, in those parts. Each further one is longer. */
#define POLL_STEP	4U
#define MAX_POLL_STEP	16U
/* A module that has overrun its worst time is probably stuck, so it is polled seldom. */
#define LATE_POLL_US	1000

#define BUSY_FLAG_BIT	7
#define STATUS_BUSY_BIT	1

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

static int read_cycle(struct charvfd_gpio *gpio, struct gpio_desc *strobe, unsigned int line)
{
	const struct charvfd_cycle *cycle = gpio->cycle;
	int value;

	charvfd_gpio_drive(gpio, strobe, 1);
	charvfd_gpio_wait(gpio, cycle->pulse_ns);
	value = gpiod_get_value_cansleep(gpio->lines[line]);
	charvfd_gpio_note(gpio, value);
	charvfd_gpio_drive(gpio, strobe, 0);
	charvfd_gpio_wait(gpio, cycle->recovery_ns);
	return value;
}

/* Reads the busy flag of an LCD bus, or the status behind A0. The data lines stay released. */
static int read_status(struct charvfd_port *port)
{
	struct charvfd_gpio *gpio = port->gpio;
	bool status = gpio->wiring == CHARVFD_WIRING_PARALLEL;
	bool m68 = gpio->wiring == CHARVFD_WIRING_M68;
	struct gpio_desc *strobe = m68 ? gpio->strobe : gpio->read;
	struct gpio_desc *address = m68 ? gpio->read : port->select;
	unsigned int line = status ? STATUS_BUSY_BIT : BUSY_FLAG_BIT % gpio->width;
	int busy, error;

	guard(mutex)(&gpio->lock);
	charvfd_gpio_release_data(gpio);
	if (gpio->error)
		return charvfd_gpio_end_cycle(port);

	charvfd_gpio_drive(gpio, gpio->lines[gpio->width], status);
	__assign_bit(gpio->width, &gpio->levels, status);
	charvfd_gpio_drive(gpio, address, 1);
	charvfd_gpio_wait(gpio, gpio->cycle->setup_ns);

	busy = read_cycle(gpio, strobe, line);
	if (port->bus.four_bit)
		read_cycle(gpio, strobe, line);

	charvfd_gpio_drive(gpio, address, 0);
	/* R/W also turns the level shifter around, before the data lines are driven again. */
	if (m68)
		charvfd_gpio_wait(gpio, gpio->cycle->setup_ns);

	error = charvfd_gpio_end_cycle(port);
	return error ?: busy;
}

static int is_busy(struct charvfd_port *port)
{
	int busy;

	if (!port->busy)
		return read_status(port);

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
		/* Count a jiffy for each wake-up, or a noisy line could keep this loop going. */
		left = wait_for_completion_timeout(&port->ready, left);
		left -= left > 0;
	}
}

/* The time of @part 256ths of the byte that the module is working on. */
static unsigned int part_us(const struct charvfd_port *port, unsigned int part)
{
	return DIV_ROUND_UP(port->pending_us * part, PARTS);
}

/*
 * Each poll costs a wake-up, so this first sleeps for as long as the module usually needs. If it
 * is ready by then, the usual wait shrinks by one part. If not, this polls in growing steps, and
 * their total becomes the usual wait.
 */
static int poll_until_ready(struct charvfd_port *port)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), TIMEOUT_MS);
	unsigned int waited = port->usual_wait, step = POLL_STEP;
	bool expired = false;
	int busy;

	charvfd_wait_us(part_us(port, waited));
	busy = is_busy(port);
	if (!busy && port->pending_us && port->usual_wait)
		port->usual_wait--;

	/* One more poll follows the deadline, in case this task was held up and not the module. */
	while (busy > 0 && !expired) {
		bool overdue = !port->pending_us || waited > PARTS;

		expired = ktime_get() > deadline;
		charvfd_wait_us(overdue ? LATE_POLL_US : part_us(port, step));
		if (!overdue) {
			waited += step;
			step = min(2 * step, MAX_POLL_STEP);
			port->usual_wait = min(waited, PARTS);
		}
		busy = is_busy(port);
	}
	return busy;
}

int charvfd_gpio_wait_ready(struct charvfd_port *port)
{
	int busy = port->has_irq ? wait_for_edge(port) : poll_until_ready(port);

	port->pending_us = 0;
	if (!busy)
		charvfd_wait_us(port->gpio->cycle->after_busy_us);
	if (busy <= 0)
		return busy;

	port->bus.fault = port->busy ?
			  "BUSY stays high: check its wire, the module's power and its test pin" :
			  "the module stays busy: check the data lines, R/W or RD, and its power";
	return -ETIMEDOUT;
}
