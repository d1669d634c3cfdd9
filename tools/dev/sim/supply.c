// SPDX-License-Identifier: GPL-2.0
/* A regulator that can refuse to come on, as one behind I2C can. One on a GPIO never says so. */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>

#include "sim.h"

static int supply_enable(struct regulator_dev *rdev)
{
	struct sim_board *b = rdev_get_drvdata(rdev);

	guard(spinlock_irqsave)(&sim_lock);
	if (b->modules[0].option[SIM_SUPPLY_FAILS])
		return -EIO;
	sim_board_drive(b, BIT(SIM_VCC), ~0UL, ~0UL);
	return 0;
}

static int supply_disable(struct regulator_dev *rdev)
{
	guard(spinlock_irqsave)(&sim_lock);
	sim_board_drive(rdev_get_drvdata(rdev), BIT(SIM_VCC), 0, ~0UL);
	return 0;
}

static int supply_is_enabled(struct regulator_dev *rdev)
{
	struct sim_board *b = rdev_get_drvdata(rdev);

	return READ_ONCE(b->modules[0].powered);
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_desc = {
	.name = "charvfd-sim",
	.of_match = "supply",
	.ops = &supply_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

int sim_supply_add(struct sim_board *b)
{
	struct regulator_config config = { .dev = b->dev, .driver_data = b };

	if (!device_property_present(b->dev, "has-supply"))
		return 0;
	return PTR_ERR_OR_ZERO(devm_regulator_register(b->dev, &supply_desc, &config));
}
