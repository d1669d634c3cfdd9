// SPDX-License-Identifier: GPL-2.0
/* The 3-wire serial bus, bit-banged here because spi-gpio ignores the clock rate. */

#include <linux/cleanup.h>

#include "gpio.h"

static void shift_out(struct charvfd_gpio *gpio, u8 byte)
{
	const struct charvfd_serial_cycle *cycle = &gpio->config.model->timing->serial;

	byte = charvfd_3wire_order(cycle, byte);
	for (int bit = BITS_PER_BYTE - 1; bit >= 0 && !gpio->error; bit--) {
		charvfd_gpio_drive(gpio, gpio->strobe, 0);
		charvfd_gpio_set_lines(gpio, byte >> bit & 1);
		charvfd_gpio_wait(gpio, cycle->half_clock_ns);
		charvfd_gpio_drive(gpio, gpio->strobe, 1);
		charvfd_gpio_wait(gpio, cycle->half_clock_ns);
	}
}

static int send_frame(struct charvfd_port *port, const u8 *bytes, unsigned int count,
		      unsigned int busy_us)
{
	struct charvfd_gpio *gpio = port->gpio;
	const struct charvfd_serial_cycle *cycle = &gpio->config.model->timing->serial;

	guard(mutex)(&gpio->lock);
	charvfd_gpio_drive(gpio, port->select, 1);
	charvfd_gpio_wait(gpio, cycle->select_setup_ns);
	shift_out(gpio, bytes[0]);
	for (unsigned int i = 1; i < count; i++) {
		charvfd_gpio_wait(gpio, cycle->pause_ns);
		shift_out(gpio, bytes[i]);
	}
	charvfd_gpio_wait(gpio, cycle->select_hold_ns);
	charvfd_gpio_drive(gpio, port->select, 0);
	charvfd_gpio_wait(gpio, cycle->select_idle_ns + busy_us * NSEC_PER_USEC);
	return charvfd_gpio_end_cycle(port);
}

static int byte_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	const u8 bytes[] = { charvfd_3wire_start_byte(flags), byte };

	return send_frame(to_charvfd_port(bus), bytes, sizeof(bytes), busy_us);
}

const struct charvfd_bus_ops charvfd_3wire_ops = {
	.write = byte_write,
	.reset = charvfd_gpio_reset,
};

static int command_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	return charvfd_3wire_gather(bus, to_charvfd_port(bus)->gpio->command, byte, flags);
}

static int command_flush(struct charvfd_bus *bus)
{
	struct charvfd_port *port = to_charvfd_port(bus);
	struct charvfd_3wire_command *command = port->gpio->command;
	unsigned int count = command->count;

	command->count = 0;
	return count ? send_frame(port, command->bytes, count, 0) : 0;
}

const struct charvfd_bus_ops charvfd_3wire_command_ops = {
	.write = command_write,
	.flush = command_flush,
	.reset = charvfd_gpio_reset,
};
