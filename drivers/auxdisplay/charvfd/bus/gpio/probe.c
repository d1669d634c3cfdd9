// SPDX-License-Identifier: GPL-2.0
/* Modules on GPIO lines: taking the lines, and making a display of each module. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../ids.h"
#include "gpio.h"

/* What setting a line costs, as a guide for the planner. */
#define FAST_EDGE_NS		400
#define EXPANDER_EDGE_NS	200000
#define EDGES_PER_CYCLE		3

static int refuse_line(struct charvfd_gpio *gpio, const char *name, int error)
{
	if (error == -ENOENT)
		return dev_err_probe(gpio->dev, -EINVAL, "%s-gpios has an empty entry\n", name);
	return dev_err_probe(gpio->dev, error, "cannot get %s-gpios\n", name);
}

/* A line that the wiring lacks is left NULL. */
static int get_line(struct charvfd_gpio *gpio, struct gpio_desc **line, const char *name,
		    unsigned int index, enum gpiod_flags flags)
{
	*line = devm_gpiod_get_index_optional(gpio->dev, name, index, flags);
	if (IS_ERR(*line))
		return refuse_line(gpio, name, PTR_ERR(*line));
	if (!*line && gpiod_count(gpio->dev, name) > 0)
		return refuse_line(gpio, name, -ENOENT);
	return 0;
}

static int get_port_lines(struct charvfd_gpio *gpio, unsigned int index, enum gpiod_flags select)
{
	struct charvfd_port *port = &gpio->ports[index];
	int error = get_line(gpio, &port->select, "cs", index, select);

	if (error)
		return error;
	return get_line(gpio, &port->busy, "busy", index, GPIOD_IN);
}

/* E comes before R/W: an expander starts with both high, and E falling second would be a write. */
static int get_m68_strobes(struct charvfd_gpio *gpio)
{
	int error = get_line(gpio, &gpio->strobe, "enable", 0, GPIOD_OUT_LOW);

	if (error)
		return error;
	return get_line(gpio, &gpio->read, "rw", 0, GPIOD_OUT_LOW);
}

static int get_i80_strobes(struct charvfd_gpio *gpio, enum gpiod_flags active_low)
{
	bool on = charvfd_supply_is_on(gpio->supply);
	int error = get_line(gpio, &gpio->read, "rd", 0, on ? GPIOD_OUT_LOW : GPIOD_IN);

	if (error)
		return error;
	return get_line(gpio, &gpio->strobe, "wr", 0, active_low);
}

static int get_3wire_lines(struct charvfd_gpio *gpio, bool on)
{
	int error = get_line(gpio, &gpio->strobe, "sck", 0, on ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);

	if (error)
		return error;
	return get_line(gpio, &gpio->enable, "enable", 0, GPIOD_OUT_LOW);
}

/* Lines start out idle, or low while the module has no power. */
static int get_control_lines(struct charvfd_gpio *gpio)
{
	bool on = charvfd_supply_is_on(gpio->supply);
	bool reset_high = gpio->config.model->features & CHARVFD_RESET_HIGH;
	enum gpiod_flags active_low = on ? GPIOD_OUT_LOW : GPIOD_OUT_HIGH;
	int error;

	for (unsigned int i = 0; i < gpio->port_count; i++) {
		error = get_port_lines(gpio, i, active_low);
		if (error)
			return error;
	}

	if (gpio->wiring == CHARVFD_WIRING_3WIRE)
		error = get_3wire_lines(gpio, on);
	else if (gpio->wiring == CHARVFD_WIRING_M68)
		error = get_m68_strobes(gpio);
	else
		error = get_i80_strobes(gpio, active_low);
	if (error)
		return error;

	gpio->posted = !gpiod_cansleep(gpio->strobe);
	return get_line(gpio, &gpio->reset, "reset", 0, reset_high ? GPIOD_OUT_LOW : active_low);
}

static int get_data_lines(struct charvfd_gpio *gpio)
{
	const char *name = gpio->wiring == CHARVFD_WIRING_3WIRE ? "mosi" : "data";
	struct gpio_descs *data;
	int error;

	/* RD is not driven while there is no power, and may be low. */
	gpio->released = gpio->read_enable && !charvfd_supply_is_on(gpio->supply);
	data = devm_gpiod_get_array(gpio->dev, name, gpio->released ? GPIOD_IN : GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return refuse_line(gpio, name, PTR_ERR(data));

	gpio->width = data->ndescs;
	memcpy(gpio->lines, data->desc, flex_array_size(data, desc, data->ndescs));
	error = get_line(gpio, &gpio->lines[gpio->width], "rs", 0, GPIOD_OUT_LOW);
	if (error)
		return error;

	gpio->line_count = gpio->width + !!gpio->lines[gpio->width];
	for (unsigned int i = 0; i < gpio->line_count; i++)
		gpio->sleeps |= gpiod_cansleep(gpio->lines[i]);
	return 0;
}

static int take_lines(struct device *dev)
{
	struct charvfd_gpio *gpio = dev_get_drvdata(dev);

	return get_control_lines(gpio) ?: get_data_lines(gpio);
}

static unsigned int byte_us(const struct charvfd_gpio *gpio)
{
	unsigned int cycles = (gpio->wiring == CHARVFD_WIRING_3WIRE ? 2 : 1) * BITS_PER_BYTE /
			      gpio->width;
	unsigned int edge_ns = (gpio->sleeps ? EXPANDER_EDGE_NS : FAST_EDGE_NS) +
			       gpio->config.settle_ns;

	return DIV_ROUND_UP(cycles * EDGES_PER_CYCLE * edge_ns, NSEC_PER_USEC);
}

static const struct charvfd_bus_ops *bus_ops(const struct charvfd_gpio *gpio)
{
	if (gpio->wiring != CHARVFD_WIRING_3WIRE)
		return &charvfd_parallel_ops;
	if (gpio->config.model->timing->serial.whole_commands)
		return &charvfd_3wire_command_ops;
	return &charvfd_3wire_ops;
}

static int add_display(struct charvfd_gpio *gpio, unsigned int index)
{
	struct charvfd_port *port = &gpio->ports[index];
	struct charvfd_config config = gpio->config;
	int error;

	port->gpio = gpio;
	port->bus = (struct charvfd_bus){
		.ops = bus_ops(gpio),
		.byte_us = byte_us(gpio),
		.four_bit = gpio->width == 4,
		.has_reset = gpio->reset && gpio->port_count == 1,
		.paced = port->busy ||
			 (gpio->read_enable && config.model->features & CHARVFD_STATUS),
	};

	error = port->busy ? charvfd_gpio_watch_busy(port) : 0;
	if (error)
		return dev_err_probe(gpio->dev, error, "busy-gpios has no interrupt yet\n");

	if (config.label && gpio->port_count > 1) {
		config.label = devm_kasprintf(gpio->dev, GFP_KERNEL, "%s-%u", config.label, index);
		if (!config.label)
			return -ENOMEM;
	}
	return devm_charvfd_add(gpio->dev, &config, &port->bus);
}

static int charvfd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct charvfd_config config;
	enum charvfd_wiring wiring;
	struct charvfd_gpio *gpio;
	int modules, error;

	error = charvfd_config_from_device(&config, dev);
	if (error)
		return error;

	modules = charvfd_gpio_check_wiring(dev, config.model, &wiring);
	if (modules < 0)
		return modules;

	gpio = devm_kzalloc(dev, struct_size(gpio, ports, modules), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->dev = dev;
	gpio->config = config;
	gpio->wiring = wiring;
	gpio->cycle = wiring == CHARVFD_WIRING_M68 ? &config.model->timing->m68 :
						     &config.model->timing->i80;
	gpio->port_count = modules;
	gpio->read_enable = device_property_present(dev, "read-enable");
	mutex_init(&gpio->lock);
	platform_set_drvdata(pdev, gpio);

	if (config.model->timing->serial.whole_commands) {
		gpio->command = devm_kzalloc(dev, sizeof(*gpio->command), GFP_KERNEL);
		if (!gpio->command)
			return -ENOMEM;
	}

	gpio->supply = devm_charvfd_supply_get(dev, config.model->power_off_us);
	if (IS_ERR(gpio->supply))
		return PTR_ERR(gpio->supply);

	error = charvfd_gpio_start_power(gpio, take_lines);
	for (unsigned int i = 0; i < gpio->port_count && !error; i++)
		error = add_display(gpio, i);
	return error;
}

static struct platform_driver charvfd_gpio_driver = {
	.driver = {
		.name = "charvfd-gpio",
		.of_match_table = charvfd_of_ids,
		.pm = pm_sleep_ptr(&charvfd_gpio_pm),
	},
	.probe = charvfd_gpio_probe,
};
module_platform_driver(charvfd_gpio_driver);

MODULE_DEVICE_TABLE(of, charvfd_of_ids);
MODULE_DESCRIPTION("Character vacuum fluorescent displays on GPIO lines");
MODULE_LICENSE("GPL");
