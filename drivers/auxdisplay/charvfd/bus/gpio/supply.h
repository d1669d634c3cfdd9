/* SPDX-License-Identifier: GPL-2.0 */
/* A module's supply, for lines that have to follow it on and off. */
#ifndef CHARVFD_GPIO_SUPPLY_H
#define CHARVFD_GPIO_SUPPLY_H

#include <linux/types.h>

struct charvfd_supply;
struct device;

/*
 * Returns NULL if @dev has no vcc-supply. The other functions take that as a supply that is
 * always on. Once it is cut, the power stays off for @off_us.
 */
struct charvfd_supply *devm_charvfd_supply_get(struct device *dev, unsigned int off_us);

/*
 * Calls @take_lines while nobody can cut the power, so that it can choose the lines' levels by
 * charvfd_supply_is_on(). From then on, @changed hears of every change. When @dev is unbound, the
 * supply is disabled.
 */
int devm_charvfd_supply_watch(struct charvfd_supply *supply, struct device *dev,
			      int (*take_lines)(struct device *dev),
			      void (*changed)(struct device *dev, bool on));

bool charvfd_supply_is_on(const struct charvfd_supply *supply);
int charvfd_supply_enable(struct charvfd_supply *supply);
void charvfd_supply_disable(struct charvfd_supply *supply);

#endif
