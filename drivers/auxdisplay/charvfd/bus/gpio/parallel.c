// SPDX-License-Identifier: GPL-2.0
/* Bus cycles on the parallel buses. They differ only in their times and their read strobe. */

#include <linux/cleanup.h>

#include "gpio.h"

#define BUSY_FLAG_BIT	7
#define STATUS_BUSY_BIT	1

/**
 * struct timing - a bus cycle, in nanoseconds
 * @setup: from RS, R/W or chip select to the strobe
 * @pulse: the strobe; covers the data's setup, and its delay in a read
 * @recovery: after it; covers every hold time, the delay of BUSY and the rest of the cycle
 * @data_first: the data's setup may count to the strobe's leading edge
 */
struct timing {
	u16 setup;
	u16 pulse;
	u16 recovery;
	bool data_first;
};

/*
 * M68 and i80 take the longer of the Newhaven's and the PT6314 controller's
 * times; what is legible of the Samsung's agrees. The CU40026's are illegible.
 * 500 ns is far above any escape module's, and next to nothing beside the time
 * that they take for a byte.
 */
static const struct timing timings[] = {
	[CHARVFD_WIRING_M68] = { .setup = 20, .pulse = 230, .recovery = 270 },
	[CHARVFD_WIRING_I80] = { .setup = 10, .pulse = 70, .recovery = 130 },
	[CHARVFD_WIRING_ESCAPE] = { .setup = 500, .pulse = 500, .recovery = 500,
				    .data_first = true },
};

static void write_cycle(struct charvfd_port *port, unsigned long data, bool rs)
{
	struct charvfd_gpio *gpio = port->gpio;
	const struct timing *timing = &timings[gpio->wiring];
	unsigned long levels = data | (unsigned long)rs << gpio->width;
	bool needs_setup = (levels ^ gpio->levels) >> gpio->width || gpio->unknown ||
			   timing->data_first || gpio->config.settle_ns;

	charvfd_gpio_set_lines(gpio, levels);
	charvfd_gpio_drive(gpio, port->select, 1);
	/* A strobe would latch data that the lines do not have. */
	if (!gpio->error) {
		if (needs_setup)
			charvfd_gpio_wait(gpio, timing->setup);
		charvfd_gpio_drive(gpio, gpio->strobe, 1);
		charvfd_gpio_wait(gpio, timing->pulse);
		charvfd_gpio_drive(gpio, gpio->strobe, 0);
		charvfd_gpio_wait(gpio, timing->recovery);
	}
	charvfd_gpio_drive(gpio, port->select, 0);
}

static int read_cycle(struct charvfd_gpio *gpio, struct gpio_desc *strobe, unsigned int line)
{
	const struct timing *timing = &timings[gpio->wiring];
	int value;

	charvfd_gpio_drive(gpio, strobe, 1);
	charvfd_gpio_wait(gpio, timing->pulse);
	value = gpiod_get_value_cansleep(gpio->lines[line]);
	charvfd_gpio_note(gpio, value);
	charvfd_gpio_drive(gpio, strobe, 0);
	charvfd_gpio_wait(gpio, timing->recovery);
	return value;
}

/* Reads an HD44780's busy flag or the CU40026's status. The data lines stay released. */
int charvfd_gpio_read_busy(struct charvfd_port *port)
{
	struct charvfd_gpio *gpio = port->gpio;
	bool status = gpio->wiring == CHARVFD_WIRING_ESCAPE;
	bool m68 = gpio->wiring == CHARVFD_WIRING_M68;
	struct gpio_desc *strobe = m68 ? gpio->strobe : gpio->read;
	struct gpio_desc *address = m68 ? gpio->read : port->select;
	unsigned int line = status ? STATUS_BUSY_BIT : BUSY_FLAG_BIT % gpio->width;
	int busy;

	guard(mutex)(&gpio->lock);
	charvfd_gpio_release_data(gpio);
	if (gpio->error)
		return charvfd_gpio_end_cycle(port);

	charvfd_gpio_drive(gpio, gpio->lines[gpio->width], status);
	__assign_bit(gpio->width, &gpio->levels, status);
	charvfd_gpio_drive(gpio, address, 1);
	charvfd_gpio_wait(gpio, timings[gpio->wiring].setup);

	busy = read_cycle(gpio, strobe, line);
	if (port->bus.four_bit)
		read_cycle(gpio, strobe, line);

	charvfd_gpio_drive(gpio, address, 0);
	/* R/W also turns the level shifter around, before the data lines are driven again. */
	if (m68)
		charvfd_gpio_wait(gpio, timings[gpio->wiring].setup);
	return charvfd_gpio_end_cycle(port) ?: busy;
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
		port->owed_us = busy_us;
	else
		charvfd_wait_us(busy_us + port->gpio->config.model->after_busy_us);
	return 0;
}

static int parallel_flush(struct charvfd_bus *bus)
{
	struct charvfd_port *port = to_charvfd_port(bus);
	struct charvfd_gpio *gpio = port->gpio;
	int error;

	if (!port->owed_us)
		return 0;

	error = charvfd_gpio_wait_ready(port);

	/* Floating lines make a level shifter chatter. After a failure RD may still be low. */
	guard(mutex)(&gpio->lock);
	if (gpio->released && !gpio->unknown)
		charvfd_gpio_set_lines(gpio, gpio->levels);
	return charvfd_gpio_end_cycle(port) ?: error;
}

const struct charvfd_bus_ops charvfd_parallel_ops = {
	.write = parallel_write,
	.flush = parallel_flush,
	.reset = charvfd_gpio_reset,
};
