// SPDX-License-Identifier: GPL-2.0
/* The 3-wire serial bus on an SPI controller, with STB as its chip select. */

#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../base/compat.h"
#include "../base/wait.h"
#include "../device/device.h"
#include "3wire.h"
#include "ids.h"

/* The controller's overhead for a message, as a guide for the planner. */
#define MESSAGE_US	20

struct port {
	struct charvfd_bus bus;
	struct spi_device *spi;
	const struct charvfd_serial_cycle *cycle;
	u32 settle_ns;
	u8 *bytes;
	bool lead_in;
};

static struct spi_delay delay_of(const struct port *port, unsigned int ns)
{
	ns += port->settle_ns + CHARVFD_DELAY_MARGIN_NS;
	return (struct spi_delay){ DIV_ROUND_UP(ns, NSEC_PER_USEC), SPI_DELAY_UNIT_USECS };
}

static int port_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	struct port *port = container_of(bus, struct port, bus);
	const struct charvfd_serial_cycle *cycle = port->cycle;
	/* Some controllers ignore word_delay and cs_hold, but none a transfer's delay. */
	struct spi_transfer transfers[] = {
		{
			.tx_buf = &port->bytes[0],
			.len = 1,
			.cs_off = true,
		}, {
			.tx_buf = &port->bytes[0],
			.len = 1,
			.delay = delay_of(port, cycle->pause_ns),
		}, {
			.tx_buf = &port->bytes[1],
			.len = 1,
			.delay = delay_of(port, cycle->select_hold_ns),
		},
	};
	unsigned int first = port->lead_in ? 0 : 1;
	int error;

	port->bytes[0] = charvfd_3wire_start_byte(flags);
	port->bytes[1] = charvfd_3wire_order(cycle, byte);
	error = spi_sync_transfer(port->spi, transfers + first, ARRAY_SIZE(transfers) - first);
	if (!error)
		charvfd_wait_us(busy_us);
	return error;
}

static const struct charvfd_bus_ops port_ops = {
	.write = port_write,
};

/*
 * Some controllers, as the Raspberry Pi 5's, give the clock its idle level only when a transfer
 * starts. That is after the SPI core has lowered a GPIO chip select, so the module would count
 * an extra edge whenever the bus was last in another mode. A byte that is sent ahead with the
 * chip select off prevents that. Only the core's own message loop is sure to keep it off.
 */
static bool needs_lead_in(struct spi_device *spi)
{
	return spi->controller->transfer_one && charvfd_spi_select_is_gpio(spi);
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

	/* The buffer has an allocation of its own, so that it is safe for DMA. */
	port->bytes = devm_kzalloc(dev, 2, GFP_KERNEL);
	if (!port->bytes)
		return -ENOMEM;

	port->spi = spi;
	port->cycle = &config.model->timing->serial;
	port->settle_ns = config.settle_ns;
	port->lead_in = needs_lead_in(spi);
	port->bus.ops = &port_ops;
	port->bus.fault = "an SPI transfer failed: check the controller";

	error = devm_charvfd_keep_powered(dev, config.model);
	if (error)
		return error;

	error = set_up_controller(port);
	if (error)
		return dev_err_probe(dev, error, "the controller cannot do SPI mode 3\n");

	return devm_charvfd_add(dev, &config, &port->bus);
}

static struct spi_driver charvfd_spi_driver = {
	.driver = {
		.name = "charvfd-spi",
		.of_match_table = charvfd_of_ids,
	},
	.id_table = charvfd_spi_ids,
	.probe = charvfd_spi_probe,
};
module_spi_driver(charvfd_spi_driver);

MODULE_DEVICE_TABLE(of, charvfd_of_ids);
MODULE_DEVICE_TABLE(spi, charvfd_spi_ids);
MODULE_DESCRIPTION("Character vacuum fluorescent displays on SPI");
MODULE_LICENSE("GPL");
