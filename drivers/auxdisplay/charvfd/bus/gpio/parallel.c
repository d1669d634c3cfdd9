// SPDX-License-Identifier: GPL-2.0
/* Writing on the parallel buses, which differ only in their times. */

#include <linux/cleanup.h>

#include "gpio.h"

static void write_cycle(struct charvfd_port *port, unsigned long data, bool rs)
{
	struct charvfd_gpio *gpio = port->gpio;
	const struct charvfd_cycle *cycle = gpio->cycle;
	unsigned long levels = data | (unsigned long)rs << gpio->width;
	bool needs_setup = (levels ^ gpio->levels) >> gpio->width || gpio->unknown ||
			   cycle->data_first || gpio->config.settle_ns;

	charvfd_gpio_set_lines(gpio, levels);
	charvfd_gpio_drive(gpio, port->select, 1);
	/* After an error the lines may hold anything, which a strobe would latch. */
	if (!gpio->error) {
		if (needs_setup)
			charvfd_gpio_wait(gpio, cycle->setup_ns);
		charvfd_gpio_drive(gpio, gpio->strobe, 1);
		charvfd_gpio_wait(gpio, cycle->pulse_ns);
		charvfd_gpio_drive(gpio, gpio->strobe, 0);
		charvfd_gpio_wait(gpio, cycle->recovery_ns);
	}
	charvfd_gpio_drive(gpio, port->select, 0);
}

static int write_byte(struct charvfd_port *port, u8 byte, unsigned int flags)
{
	struct charvfd_gpio *gpio = port->gpio;
	bool rs = flags & CHARVFD_BYTE_RS;

	guard(mutex)(&gpio->lock);
	write_cycle(port, port->bus.four_bit ? byte >> 4 : byte, rs);
	if (port->bus.four_bit && !(flags & CHARVFD_BYTE_NIBBLE) && !gpio->error)
		write_cycle(port, byte & 0x0f, rs);
	return charvfd_gpio_end_cycle(port);
}

static int parallel_write(struct charvfd_bus *bus, u8 byte, unsigned int flags,
			  unsigned int busy_us)
{
	struct charvfd_port *port = to_charvfd_port(bus);
	int error = 0;

	if (bus->paced && !(flags & CHARVFD_BYTE_NO_POLL))
		error = charvfd_gpio_wait_ready(port);
	if (!error)
		error = write_byte(port, byte, flags);
	if (error)
		return error;

	if (bus->paced && !(flags & CHARVFD_BYTE_FULL_WAIT))
		port->pending_us = busy_us;
	else
		charvfd_wait_us(busy_us + port->gpio->cycle->after_busy_us);
	return 0;
}

static int parallel_flush(struct charvfd_bus *bus)
{
	struct charvfd_port *port = to_charvfd_port(bus);
	struct charvfd_gpio *gpio = port->gpio;
	int error, drive_error;

	if (!port->pending_us)
		return 0;

	error = charvfd_gpio_wait_ready(port);

	/*
	 * Drive the data lines again, as floating inputs make a level shifter oscillate. That is
	 * not safe after a failure, when RD may still be low and the module may be driving them.
	 */
	guard(mutex)(&gpio->lock);
	if (gpio->released && !gpio->unknown)
		charvfd_gpio_set_lines(gpio, gpio->levels);
	drive_error = charvfd_gpio_end_cycle(port);
	return drive_error ?: error;
}

const struct charvfd_bus_ops charvfd_parallel_ops = {
	.write = parallel_write,
	.flush = parallel_flush,
	.reset = charvfd_gpio_reset,
};
