// SPDX-License-Identifier: GPL-2.0
/* The device properties that every bus reads, and those that a bus refuses. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../protocol/models.h"
#include "device.h"

#define MAX_SETTLE_NS	100000

static void set_defaults(struct charvfd_config *config, const struct charvfd_model *model)
{
	*config = (struct charvfd_config){
		.model = model,
		.columns = model->columns,
		.rows = model->rows,
		.brightness = model->levels,
		.max_brightness = model->levels,
	};
}

int charvfd_config_from_name(struct charvfd_config *config, const char *name)
{
	for (unsigned int id = 0; id < CHARVFD_MODEL_COUNT; id++) {
		const struct charvfd_model *model = charvfd_models[id];
		const char *part = strchr(model->compatible, ',') + 1;

		if (sysfs_streq(name, model->compatible) || sysfs_streq(name, part)) {
			set_defaults(config, model);
			return 0;
		}
	}
	return -ENODEV;
}
EXPORT_SYMBOL_GPL(charvfd_config_from_name);

static int read_number(struct device *dev, const char *name, u32 *value, u32 least, u32 most)
{
	if (device_property_present(dev, name) && device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a number\n", name);
	if (*value < least || *value > most)
		return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u, not %u\n", name,
				     least, most, *value);
	return 0;
}

static int read_size(struct charvfd_config *config, struct device *dev)
{
	static const char width[] = "display-width-chars", height[] = "display-height-chars";
	int error;

	if (!(config->model->features & CHARVFD_ANY_SIZE)) {
		bool has_width = device_property_present(dev, width);

		if (!has_width && !device_property_present(dev, height))
			return 0;
		return dev_err_probe(dev, -EINVAL, "%s does not apply: this module has one size\n",
				     has_width ? width : height);
	}

	error = read_number(dev, height, &config->rows, 1, CHARVFD_MAX_ROWS);
	if (error)
		return error;
	if (config->rows == 3)
		return dev_err_probe(dev, -EINVAL, "%s must be 1, 2 or 4\n", height);

	return read_number(dev, width, &config->columns, 1,
			   min_t(u32, CHARVFD_MAX_COLUMNS, CHARVFD_MAX_CELLS / config->rows));
}

/* Returns whether a boolean property is set. Only a model with @feature may have it. */
static int read_switch(struct device *dev, const struct charvfd_model *model, const char *name,
		       unsigned int feature)
{
	if (!device_property_present(dev, name))
		return 0;
	if (!(model->features & feature))
		return dev_err_probe(dev, -EINVAL, "%s does not apply to this module\n", name);
	return 1;
}

static int read_cell_order(struct charvfd_config *config, struct device *dev)
{
	/* The second asks for the opposite of the datasheet's order, which is the default. */
	static const char mirror[] = "futaba,mirrored-cells";
	static const char reverse[] = "futaba,reverse-cell-order";
	int set = read_switch(dev, config->model, mirror, CHARVFD_MAY_BE_MIRRORED);

	if (set < 0)
		return set;
	config->mirrored = set;

	set = read_switch(dev, config->model, reverse, CHARVFD_MAY_BE_MIRRORED);
	if (set < 0)
		return set;
	if (set && config->mirrored)
		return dev_err_probe(dev, -EINVAL, "%s contradicts %s\n", mirror, reverse);
	return 0;
}

static int read_switches(struct charvfd_config *config, struct device *dev)
{
	int set = read_switch(dev, config->model, "noritake,brightness-boost", CHARVFD_BOOST);

	if (set < 0)
		return set;
	if (set)
		config->max_brightness *= 2;

	return read_cell_order(config, dev);
}

int charvfd_config_from_device(struct charvfd_config *config, struct device *dev)
{
	/* Of several compatibles, the match is the first that the driver knows. */
	const struct charvfd_model *const *match = device_get_match_data(dev);
	int error;

	if (!match)
		return dev_err_probe(dev, -ENODEV, "compatible names no known module\n");

	set_defaults(config, *match);
	device_property_read_string(dev, "label", &config->label);
	device_property_read_string(dev, "greeting", &config->greeting);

	error = read_size(config, dev);
	if (error)
		return error;

	error = read_switches(config, dev);
	if (error)
		return error;

	error = read_number(dev, "default-brightness", &config->brightness, 0,
			    config->max_brightness);
	if (error)
		return error;

	return read_number(dev, "settle-time-ns", &config->settle_ns, 0, MAX_SETTLE_NS);
}
EXPORT_SYMBOL_GPL(charvfd_config_from_device);

static int refuse_any(struct device *dev, const char *const *names, const char *bus)
{
	for (; *names; names++)
		if (device_property_present(dev, *names))
			return dev_err_probe(dev, -EINVAL, "%s does not go with %s\n", *names, bus);
	return 0;
}

static int refuse_bus_lines(struct device *dev, const char *bus)
{
	static const char *const names[] = {
		"data-gpios", "rs-gpios", "rw-gpios", "wr-gpios", "rd-gpios", "sck-gpios",
		"mosi-gpios", "cs-gpios", "busy-gpios", "read-enable", NULL
	};

	return refuse_any(dev, names, bus);
}

int charvfd_config_refuse_gpios(struct device *dev, const char *bus)
{
	static const char *const control_lines[] = { "enable-gpios", "reset-gpios", NULL };
	int error = refuse_bus_lines(dev, bus);

	if (error)
		return error;
	return refuse_any(dev, control_lines, bus);
}
EXPORT_SYMBOL_GPL(charvfd_config_refuse_gpios);

int charvfd_config_check_serial(const struct charvfd_config *config, struct device *dev,
				unsigned int input)
{
	const char *bus = input == CHARVFD_UART ? "a UART" : "SPI";

	if (!(config->model->inputs & input))
		return dev_err_probe(dev, -EINVAL, "compatible: %s has no serial input for %s\n",
				     config->model->compatible, bus);

	if (config->model->features & CHARVFD_CONTROL_LINES)
		return refuse_bus_lines(dev, bus);
	return charvfd_config_refuse_gpios(dev, bus);
}
EXPORT_SYMBOL_GPL(charvfd_config_check_serial);
