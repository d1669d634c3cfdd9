// SPDX-License-Identifier: GPL-2.0
/* The 3-wire serial bus on an SPI controller, with STB as its chip select. */

#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../base/compat.h"
#include "../base/wait.h"
#include "../device/device.h"
#include "3wire.h"
#include "ids.h"

/* The controller's overhead for a message, as a guide for the planner. */
#define MESSAGE_US	20

/**
 * struct port - a module on an SPI controller
 * @bus: what the core sends through
 * @spi: the device
 * @model: the module
 * @cycle: its times
 * @reset: its reset line, or NULL
 * @enable: the line that runs its converter, or NULL
 * @command: the command that is not sent yet, if frames are whole commands
 * @settle_ns: what is added to each time after an edge
 * @bytes: a frame, in the order of the wire
 * @transfers: one for each of @bytes
 * @lead_in: see needs_lead_in()
 * @converter_runs: @enable has been high for as long as the converter needs to start
 */
struct port {
	struct charvfd_bus bus;
	struct spi_device *spi;
	const struct charvfd_model *model;
	const struct charvfd_serial_cycle *cycle;
	struct gpio_desc *reset;
	struct gpio_desc *enable;
	struct charvfd_3wire_command command;
	u32 settle_ns;
	u8 *bytes;
	struct spi_transfer *transfers;
	bool lead_in;
	bool converter_runs;
};

static struct port *to_port(struct charvfd_bus *bus)
{
	return container_of(bus, struct port, bus);
}

static struct spi_delay delay_of(const struct port *port, unsigned int ns)
{
	ns += port->settle_ns + CHARVFD_DELAY_MARGIN_NS;
	return (struct spi_delay){ DIV_ROUND_UP(ns, NSEC_PER_USEC), SPI_DELAY_UNIT_USECS };
}

/*
 * Clocks a byte out with the select off, and then sends the frame. This is not done with cs_off,
 * as the controllers that need it shift nothing unless their own chip select is on.
 */
static int send_with_lead_in(struct port *port, unsigned int count)
{
	struct spi_transfer lead_in = { .tx_buf = port->bytes, .len = 1 };
	struct spi_device *spi = port->spi;
	struct spi_message message;
	int error;

	spi_bus_lock(spi->controller);
	spi_message_init_with_transfers(&message, &lead_in, 1);
	spi->mode |= SPI_NO_CS;
	error = spi_sync_locked(spi, &message);
	spi->mode &= ~SPI_NO_CS;

	if (!error) {
		spi_message_init_with_transfers(&message, port->transfers, count);
		error = spi_sync_locked(spi, &message);
	}
	spi_bus_unlock(spi->controller);
	return error;
}

/* Some controllers ignore word_delay and cs_hold, so each byte is a transfer with a delay. */
static int send_frame(struct port *port, const u8 *bytes, unsigned int count)
{
	const struct charvfd_serial_cycle *cycle = port->cycle;

	for (unsigned int i = 0; i < count; i++) {
		struct spi_transfer *next = &port->transfers[i];

		port->bytes[i] = charvfd_3wire_order(cycle, bytes[i]);
		*next = (struct spi_transfer){ .tx_buf = &port->bytes[i], .len = 1 };
		if (i + 1 < count)
			next->delay = delay_of(port, cycle->pause_ns);
		else
			next->delay = delay_of(port, cycle->select_hold_ns);
	}

	if (port->lead_in)
		return send_with_lead_in(port, count);
	return spi_sync_transfer(port->spi, port->transfers, count);
}

static int byte_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	const u8 bytes[] = { charvfd_3wire_start_byte(flags), byte };
	int error = send_frame(to_port(bus), bytes, sizeof(bytes));

	if (!error)
		charvfd_wait_us(busy_us);
	return error;
}

static int command_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	return charvfd_3wire_gather(bus, &to_port(bus)->command, byte, flags);
}

static int command_flush(struct charvfd_bus *bus)
{
	struct port *port = to_port(bus);
	unsigned int count = port->command.count;

	port->command.count = 0;
	return count ? send_frame(port, port->command.bytes, count) : 0;
}

static int pulse_reset(struct port *port)
{
	int error = charvfd_gpio_set(port->reset, 1);

	if (error)
		return error;

	/* The read makes sure that the write has arrived, where it has a bus to cross. */
	gpiod_get_value_cansleep(port->reset);
	charvfd_wait_ns(port->model->reset_ns + port->settle_ns);
	return charvfd_gpio_set(port->reset, 0);
}

/* A clock board's converter makes the tube's voltages, and has to run before the board is reset. */
static int start_converter(struct port *port)
{
	int error = charvfd_gpio_set(port->enable, 1);

	if (error)
		return error;

	charvfd_wait_us(port->model->enable_us);
	port->converter_runs = true;
	return 0;
}

static int port_reset(struct charvfd_bus *bus)
{
	struct port *port = to_port(bus);
	int error = port->enable && !port->converter_runs ? start_converter(port) : 0;

	if (error || !port->reset)
		return error;
	return pulse_reset(port);
}

static const struct charvfd_bus_ops byte_ops = {
	.write = byte_write,
	.reset = port_reset,
};

static const struct charvfd_bus_ops command_ops = {
	.write = command_write,
	.flush = command_flush,
	.reset = port_reset,
};

/*
 * Some controllers, like the Raspberry Pi 5's, give the clock its idle level only when a transfer
 * starts. That is after the SPI core has lowered a GPIO chip select, so the module would count
 * an extra edge whenever the bus was last in another mode. A byte that is sent ahead with the
 * chip select off prevents that. The others set the level in prepare_message(), or move the
 * chip select themselves.
 */
static bool needs_lead_in(struct spi_device *spi)
{
	const struct spi_controller *host = spi->controller;

	return host->transfer_one && !host->prepare_message && charvfd_spi_select_is_gpio(spi);
}

static int set_up_controller(struct port *port)
{
	const struct charvfd_serial_cycle *cycle = port->cycle;
	struct spi_device *spi = port->spi;
	u32 top_hz = NSEC_PER_SEC / (2 * (cycle->half_clock_ns + port->settle_ns));

	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;
	spi->bits_per_word = BITS_PER_BYTE;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, top_hz);
	spi->cs_setup = delay_of(port, cycle->select_setup_ns);
	spi->cs_inactive = delay_of(port, cycle->select_idle_ns);

	port->bus.byte_us = MESSAGE_US + 2 * BITS_PER_BYTE * USEC_PER_SEC / spi->max_speed_hz;
	return spi_setup(spi);
}

static int alloc_frame(struct port *port, struct device *dev)
{
	unsigned int longest = port->cycle->whole_commands ? CHARVFD_MAX_COMMAND : 2;

	/* The buffer has an allocation of its own, so that it is safe for DMA. */
	port->bytes = devm_kzalloc(dev, longest, GFP_KERNEL);
	port->transfers = devm_kcalloc(dev, longest, sizeof(*port->transfers), GFP_KERNEL);
	return port->bytes && port->transfers ? 0 : -ENOMEM;
}

/* The converter has to stop, and the reset line has to go low, before the supply goes off. */
static void lower_lines(void *data)
{
	struct port *port = data;

	gpiod_set_value_cansleep(port->enable, 0);
	gpiod_set_value_cansleep(port->reset, 1);
}

static int get_lines(struct port *port, struct device *dev)
{
	port->enable = devm_gpiod_get_optional(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(port->enable))
		return dev_err_probe(dev, PTR_ERR(port->enable), "cannot get enable-gpios\n");

	port->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(port->reset))
		return dev_err_probe(dev, PTR_ERR(port->reset), "cannot get reset-gpios\n");

	port->bus.has_reset = port->reset;
	return 0;
}

/* Without a supply to release, the lines stay as they are and the module keeps its screen. */
static int power_on(struct port *port, struct device *dev)
{
	int error = devm_charvfd_keep_powered(dev, port->model);

	if (error || !device_property_present(dev, "vcc-supply"))
		return error;
	return devm_add_action(dev, lower_lines, port);
}

static int charvfd_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct charvfd_config config;
	struct port *port;
	int error;

	error = charvfd_config_from_device(&config, dev);
	if (error)
		return error;

	error = charvfd_config_check_serial(&config, dev, CHARVFD_3WIRE);
	if (error)
		return error;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	port->spi = spi;
	port->model = config.model;
	port->cycle = &config.model->timing->serial;
	port->settle_ns = config.settle_ns;
	port->lead_in = needs_lead_in(spi);
	port->bus.ops = port->cycle->whole_commands ? &command_ops : &byte_ops;
	port->bus.fault = "an SPI transfer failed: check the controller";
	spi_set_drvdata(spi, port);

	error = alloc_frame(port, dev);
	if (error)
		return error;

	error = get_lines(port, dev);
	if (error)
		return error;

	error = power_on(port, dev);
	if (error)
		return error;

	error = set_up_controller(port);
	if (error)
		return dev_err_probe(dev, error, "the controller cannot do SPI mode 3\n");

	return devm_charvfd_add(dev, &config, &port->bus);
}

/* The display is a child, so it is dark by now. It starts from a reset when it resumes. */
static int charvfd_spi_suspend(struct device *dev)
{
	struct port *port = dev_get_drvdata(dev);

	gpiod_set_value_cansleep(port->enable, 0);
	port->converter_runs = false;
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(charvfd_spi_pm, charvfd_spi_suspend, NULL);

static struct spi_driver charvfd_spi_driver = {
	.driver = {
		.name = "charvfd-spi",
		.of_match_table = charvfd_of_ids,
		.pm = pm_sleep_ptr(&charvfd_spi_pm),
	},
	.id_table = charvfd_spi_ids,
	.probe = charvfd_spi_probe,
};
module_spi_driver(charvfd_spi_driver);

MODULE_DEVICE_TABLE(of, charvfd_of_ids);
MODULE_DEVICE_TABLE(spi, charvfd_spi_ids);
MODULE_DESCRIPTION("Character vacuum fluorescent displays on SPI");
MODULE_LICENSE("GPL");
