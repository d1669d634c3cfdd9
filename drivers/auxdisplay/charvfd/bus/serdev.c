// SPDX-License-Identifier: GPL-2.0
/* A module that the device tree puts on a UART. */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/serdev.h>

#include "../base/compat.h"
#include "../device/device.h"
#include "../device/uart.h"
#include "ids.h"

/* Start, eight of data, stop. */
#define FRAME_BITS		10
#define BAUD_TOLERANCE_PERCENT	2

static const char *const parities[] = {
	[CHARVFD_PARITY_NONE] = "none",
	[CHARVFD_PARITY_EVEN] = "even",
	[CHARVFD_PARITY_ODD] = "odd",
};

static const enum serdev_parity serdev_parities[] = {
	[CHARVFD_PARITY_NONE] = SERDEV_PARITY_NONE,
	[CHARVFD_PARITY_EVEN] = SERDEV_PARITY_EVEN,
	[CHARVFD_PARITY_ODD] = SERDEV_PARITY_ODD,
};

struct port {
	struct charvfd_uart uart;
	struct serdev_device *serdev;
};

static struct serdev_device *to_serdev(struct charvfd_uart *uart)
{
	return container_of(uart, struct port, uart)->serdev;
}

static int port_send(struct charvfd_uart *uart, const u8 *bytes, size_t count)
{
	return serdev_device_write_buf(to_serdev(uart), bytes, count);
}

static void port_drain(struct charvfd_uart *uart, long timeout)
{
	serdev_device_wait_until_sent(to_serdev(uart), timeout);
}

static void port_discard(struct charvfd_uart *uart)
{
	serdev_device_write_flush(to_serdev(uart));
}

static const struct charvfd_uart_ops port_ops = {
	.send = port_send,
	.drain = port_drain,
	.discard = port_discard,
};

/* The modules never answer. Noise on the RX pin would fill the tty's buffers if it were left. */
static CHARVFD_SERDEV_COUNT port_receive(struct serdev_device *serdev, const u8 *bytes,
					 size_t count)
{
	return count;
}

static const struct serdev_device_ops client_ops = {
	.receive_buf = port_receive,
};

/* Returns the speed. The default is the one that the module leaves the factory with. */
static int read_speed(struct device *dev, const struct charvfd_model *model)
{
	u32 wanted = model->baud;
	char choices[96];
	int length = 0;

	if (device_property_present(dev, "current-speed") &&
	    device_property_read_u32(dev, "current-speed", &wanted))
		wanted = 0;

	for (const u32 *baud = model->bauds; *baud; baud++) {
		const char *separator = baud[1] ? ", " : " or ";

		if (*baud == wanted)
			return wanted;
		length += scnprintf(choices + length, sizeof(choices) - length, "%s%u",
				    length ? separator : "", *baud);
	}
	return dev_err_probe(dev, -EINVAL, "current-speed must be %s\n", choices);
}

/* Returns an enum charvfd_parity. */
static int read_parity(struct device *dev, const struct charvfd_model *model)
{
	const char *name = parities[model->parity];
	int parity;

	if (device_property_present(dev, "parity") &&
	    device_property_read_string(dev, "parity", &name))
		name = "";

	parity = match_string(parities, ARRAY_SIZE(parities), name);
	if (parity < 0)
		return dev_err_probe(dev, -EINVAL, "parity must be none, even or odd\n");
	return parity;
}

/*
 * A UART serves only its first child node, and an overlay's node comes first. If there is another
 * child, such as Bluetooth, the pins still lead to that device, which must not get our bytes.
 */
static int check_uart_is_free(struct device *dev)
{
	struct fwnode_handle *child;

	device_for_each_child_node(dev->parent, child) {
		if (child == dev_fwnode(dev) || !fwnode_property_present(child, "compatible"))
			continue;
		dev_err(dev, "%pfwP is on this UART too: disable it (on a Raspberry Pi, dtoverlay=disable-bt)\n",
			child);
		fwnode_handle_put(child);
		return -EBUSY;
	}
	return 0;
}

static int open_port(struct port *port, u32 baud, int parity)
{
	struct serdev_device *serdev = port->serdev;
	struct device *dev = &serdev->dev;
	int error, actual;

	serdev_device_set_client_ops(serdev, &client_ops);
	error = devm_serdev_device_open(dev, serdev);
	if (error)
		return dev_err_probe(dev, error, "cannot open the UART\n");

	serdev_device_set_flow_control(serdev, false);
	actual = serdev_device_set_baudrate(serdev, baud);
	if (abs(actual - (int)baud) > baud * BAUD_TOLERANCE_PERCENT / 100)
		return dev_err_probe(dev, -EINVAL, "current-speed: this UART cannot do %u baud\n",
				     baud);

	error = serdev_device_set_parity(serdev, serdev_parities[parity]);
	if (error)
		return dev_err_probe(dev, error,
				     "parity: this UART cannot do %s parity; use another, or jumper the module for none\n",
				     parities[parity]);

	charvfd_uart_set_speed(&port->uart, baud, FRAME_BITS + (parity != CHARVFD_PARITY_NONE));
	return 0;
}

static int charvfd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	struct charvfd_config config;
	struct port *port;
	int error, baud, parity;

	error = charvfd_config_from_device(&config, dev);
	if (error)
		return error;

	error = charvfd_config_check_serial(&config, dev, CHARVFD_UART);
	if (error)
		return error;

	baud = read_speed(dev, config.model);
	if (baud < 0)
		return baud;

	parity = read_parity(dev, config.model);
	if (parity < 0)
		return parity;

	error = check_uart_is_free(dev);
	if (error)
		return error;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	port->serdev = serdev;
	charvfd_uart_init(&port->uart, &port_ops);

	/* Open the port before the supply: a low line at power-on starts the module's self-test. */
	error = open_port(port, baud, parity);
	if (error)
		return error;

	error = devm_charvfd_keep_powered(dev, config.model);
	if (error)
		return error;

	return devm_charvfd_add(dev, &config, &port->uart.bus);
}

static struct serdev_device_driver charvfd_serdev_driver = {
	.driver = {
		.name = "charvfd-serdev",
		.of_match_table = charvfd_of_ids,
	},
	.probe = charvfd_serdev_probe,
};
module_serdev_device_driver(charvfd_serdev_driver);

MODULE_DEVICE_TABLE(of, charvfd_of_ids);
MODULE_DESCRIPTION("Character vacuum fluorescent displays on a UART");
MODULE_LICENSE("GPL");
