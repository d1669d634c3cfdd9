// SPDX-License-Identifier: GPL-2.0
/* The supply of a module on SPI or a UART. Those lines idle high, so it stays on in suspend. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/regulator/consumer.h>

#include "../base/bus.h"
#include "../base/wait.h"

static void stay_off(void *unused)
{
	fsleep(CHARVFD_OFF_US);
}

int devm_charvfd_keep_powered(struct device *dev)
{
	/* Added first, so that it runs after the supply is released. */
	int error = devm_add_action(dev, stay_off, NULL) ?:
		    devm_regulator_get_enable_optional(dev, "vcc");

	if (error && error != -ENODEV)
		return dev_err_probe(dev, error, "cannot enable vcc-supply\n");
	return 0;
}
EXPORT_SYMBOL_GPL(devm_charvfd_keep_powered);
