/* SPDX-License-Identifier: GPL-2.0 */
/* A module's supply, for lines that have to follow it on and off. */
#ifndef CHARVFD_GPIO_SUPPLY_H
#define CHARVFD_GPIO_SUPPLY_H

#include <linux/list.h>
#include <linux/mutex.h>

struct device;

/**
 * struct charvfd_supply - vcc-supply, and the regulators that feed it
 * @dev: the consumer
 * @vcc: the regulator, or NULL if the module is always powered
 * @switches: those regulators on the way that can cut the power
 * @changed: called just before the module loses its power, and just after it gets it
 * @off_us: how long the power has to stay off
 * @lock: guards @enabled among the modules on shared lines; held around @changed
 * @enabled: @dev has enabled @vcc
 */
struct charvfd_supply {
	struct device *dev;
	struct regulator *vcc;
	struct list_head switches;
	void (*changed)(struct charvfd_supply *supply, bool on);
	unsigned int off_us;
	struct mutex lock;	/* see above */
	bool enabled;
};

int devm_charvfd_supply_get(struct charvfd_supply *supply, struct device *dev, unsigned int off_us);

/* Starts the calls to @changed. When the device is unbound, the supply is disabled. */
int devm_charvfd_supply_watch(struct charvfd_supply *supply,
			      void (*changed)(struct charvfd_supply *supply, bool on));

bool charvfd_supply_is_on(const struct charvfd_supply *supply);
int charvfd_supply_enable(struct charvfd_supply *supply);
void charvfd_supply_disable(struct charvfd_supply *supply);

#endif
