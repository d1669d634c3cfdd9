// SPDX-License-Identifier: GPL-2.0
/* The device properties that every bus has in common. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "device.h"

#define MAX_SETTLE_NS	100000

static void set_defaults(struct charvfd_config *config, const struct charvfd_model *model)
{
	*config = (struct charvfd_config){
		.model = model,
		.columns = model->columns,
		.rows = model->rows,
		.brightness = model->levels,
	};
}

int charvfd_config_from_name(struct charvfd_config *config, const char *compatible)
{
	for (const struct charvfd_model *model = charvfd_models; model->compatible; model++) {
		if (sysfs_streq(compatible, model->compatible)) {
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

int charvfd_config_from_device(struct charvfd_config *config, struct device *dev)
{
	const struct charvfd_model *model = charvfd_models;
	int error;

	while (model->compatible &&
	       device_property_match_string(dev, "compatible", model->compatible) < 0)
		model++;
	if (!model->compatible)
		return dev_err_probe(dev, -ENODEV, "compatible names no known module\n");

	set_defaults(config, model);
	device_property_read_string(dev, "label", &config->label);

	error = read_size(config, dev);
	if (error)
		return error;

	error = read_number(dev, "default-brightness", &config->brightness, 0, model->levels);
	if (error)
		return error;

	return read_number(dev, "settle-time-ns", &config->settle_ns, 0, MAX_SETTLE_NS);
}
EXPORT_SYMBOL_GPL(charvfd_config_from_device);

int charvfd_config_refuse_gpios(struct device *dev, const char *bus)
{
	static const char *const gpio_properties[] = {
		"data-gpios", "rs-gpios", "enable-gpios", "rw-gpios", "wr-gpios", "rd-gpios",
		"sck-gpios", "mosi-gpios", "cs-gpios", "busy-gpios", "reset-gpios", "read-enable",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(gpio_properties); i++)
		if (device_property_present(dev, gpio_properties[i]))
			return dev_err_probe(dev, -EINVAL, "%s does not go with %s\n",
					     gpio_properties[i], bus);
	return 0;
}
EXPORT_SYMBOL_GPL(charvfd_config_refuse_gpios);

int charvfd_config_check_serial(const struct charvfd_config *config, struct device *dev,
				unsigned int input)
{
	const char *bus = input == CHARVFD_UART ? "a UART" : "SPI";

	if (!(config->model->inputs & input))
		return dev_err_probe(dev, -EINVAL, "compatible: %s has no serial input for %s\n",
				     config->model->compatible, bus);

	return charvfd_config_refuse_gpios(dev, bus);
}
EXPORT_SYMBOL_GPL(charvfd_config_check_serial);
