// SPDX-License-Identifier: GPL-2.0
/*
 * The supply of a module on I2C, SPI or a UART. It stays on in suspend, because those lines idle
 * high, which harms a module that has no power.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../base/wait.h"
#include "device.h"

/* A module resets itself only if its power has been off for long enough. */
static void stay_off(void *data)
{
	const struct charvfd_model *model = data;

	fsleep(model->power_off_us + CHARVFD_SWITCH_US);
}

int devm_charvfd_keep_powered(struct device *dev, const struct charvfd_model *model)
{
	int error;

	if (!device_property_present(dev, "vcc-supply"))
		return 0;

	/* Added first, so that it runs after the supply is released. */
	error = devm_add_action(dev, stay_off, (void *)model);
	if (error)
		return error;

	error = devm_regulator_get_enable_optional(dev, "vcc");
	if (error && error != -ENODEV)
		return dev_err_probe(dev, error, "cannot enable vcc-supply\n");
	return 0;
}
EXPORT_SYMBOL_GPL(devm_charvfd_keep_powered);
