// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out when the module really has power. A regulator speaks only for its own switch, and
 * one without a switch always calls itself enabled. So each switch on the way to the module is
 * watched: that of vcc-supply, that of its vin-supply, and so on.
 */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../../base/wait.h"
#include "supply.h"

/**
 * struct charvfd_supply - vcc-supply, and the regulators that feed it
 * @dev: the consumer
 * @vcc: the regulator
 * @switches: those regulators on the way that can cut the power
 * @changed: called just before the module loses its power, and just after it gets it; NULL while
 *	@dev does not have its lines
 * @off_us: how long the power has to stay off
 * @switch_lock: guards @switches, their states and @changed, and is held around calls to @changed.
 *	The notifiers take it inside the regulator's lock, so no regulator is called with it held.
 * @enable_lock: guards @enabled among the modules on shared lines
 * @enabled: @dev has enabled @vcc
 */
struct charvfd_supply {
	struct device *dev;
	struct regulator *vcc;
	struct list_head switches;
	void (*changed)(struct device *dev, bool on);
	unsigned int off_us;
	struct mutex switch_lock;	/* see above */
	struct mutex enable_lock;	/* see above */
	bool enabled;
};

/**
 * struct power_switch - a regulator that can cut the module's power
 * @node: in the supply's list
 * @supply: the supply that it is part of
 * @regulator: the handle to it
 * @notifier: tells when it changes, which other consumers can cause too
 * @on: its state
 * @notified: @on has been set by the notifier
 */
struct power_switch {
	struct list_head node;
	struct charvfd_supply *supply;
	struct regulator *regulator;
	struct notifier_block notifier;
	bool on;
	bool notified;
};

bool charvfd_supply_is_on(const struct charvfd_supply *supply)
{
	const struct power_switch *sw;

	if (!supply)
		return true;

	list_for_each_entry(sw, &supply->switches, node)
		if (!READ_ONCE(sw->on))
			return false;
	return true;
}

static void set_switch(struct power_switch *sw, bool on)
{
	struct charvfd_supply *supply = sw->supply;
	bool was_on;

	guard(mutex)(&supply->switch_lock);
	was_on = charvfd_supply_is_on(supply);
	WRITE_ONCE(sw->on, on);
	sw->notified = true;
	if (supply->changed && charvfd_supply_is_on(supply) != was_on)
		supply->changed(supply->dev, on);
}

static int switch_changes(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct power_switch *sw = container_of(notifier, struct power_switch, notifier);

	if (event & REGULATOR_EVENT_PRE_DISABLE)
		set_switch(sw, false);
	else if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_ABORT_DISABLE))
		set_switch(sw, true);
	return NOTIFY_OK;
}

static void stop_listening(void *data)
{
	struct power_switch *sw = data;

	regulator_unregister_notifier(sw->regulator, &sw->notifier);
}

/* Another consumer can work the switch at any time, so this listens first and looks afterwards. */
static int add_switch(struct charvfd_supply *supply, struct regulator *regulator)
{
	struct power_switch *sw = devm_kzalloc(supply->dev, sizeof(*sw), GFP_KERNEL);
	int error;
	bool on;

	if (!sw)
		return -ENOMEM;

	sw->supply = supply;
	sw->regulator = regulator;
	sw->notifier.notifier_call = switch_changes;

	/* Registering fails only for a notifier that is registered already. */
	regulator_register_notifier(regulator, &sw->notifier);
	error = devm_add_action_or_reset(supply->dev, stop_listening, sw);
	if (error)
		return error;

	on = regulator_is_enabled(regulator) > 0;

	guard(mutex)(&supply->switch_lock);
	if (!sw->notified)
		sw->on = on;
	list_add_tail(&sw->node, &supply->switches);
	return 0;
}

static void put_provider(void *provider)
{
	put_device(provider);
}

static void put_regulator(void *regulator)
{
	regulator_put(regulator);
}

/* The platform device that @consumer's @property refers to, or NULL if it is none. */
static struct device *find_provider(struct device *consumer, const char *property)
{
	struct fwnode_handle *node = fwnode_find_reference(dev_fwnode(consumer), property, 0);
	struct device *provider;

	if (IS_ERR(node))
		return NULL;

	provider = bus_find_device_by_fwnode(&platform_bus_type, node);
	fwnode_handle_put(node);
	return provider;
}

static bool has_no_switch(struct device *provider)
{
	return device_property_match_string(provider, "compatible", "regulator-fixed") >= 0 &&
	       gpiod_count(provider, NULL) <= 0;
}

static int find_switches(struct charvfd_supply *supply)
{
	struct device *provider = find_provider(supply->dev, "vcc-supply");
	struct regulator *regulator = supply->vcc;
	int error;

	while (provider) {
		error = devm_add_action_or_reset(supply->dev, put_provider, provider);
		if (error)
			return error;

		error = has_no_switch(provider) ? 0 : add_switch(supply, regulator);
		if (error || !device_property_present(provider, "vin-supply"))
			return error;

		regulator = regulator_get_optional(provider, "vin");
		if (IS_ERR(regulator))
			return PTR_ERR(regulator);

		error = devm_add_action_or_reset(supply->dev, put_regulator, regulator);
		if (error)
			return error;

		provider = find_provider(provider, "vin-supply");
	}
	return add_switch(supply, regulator);
}

struct charvfd_supply *devm_charvfd_supply_get(struct device *dev, unsigned int off_us)
{
	struct regulator *vcc = devm_regulator_get_optional(dev, "vcc");
	struct charvfd_supply *supply;
	int error;

	if (!vcc || vcc == ERR_PTR(-ENODEV))
		return NULL;
	if (IS_ERR(vcc))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(vcc), "cannot get vcc-supply\n"));

	supply = devm_kzalloc(dev, sizeof(*supply), GFP_KERNEL);
	if (!supply)
		return ERR_PTR(-ENOMEM);

	supply->dev = dev;
	supply->vcc = vcc;
	supply->off_us = off_us;
	INIT_LIST_HEAD(&supply->switches);
	mutex_init(&supply->switch_lock);
	mutex_init(&supply->enable_lock);
	error = find_switches(supply);
	if (error)
		return ERR_PTR(dev_err_probe(dev, error, "cannot get what feeds vcc-supply\n"));
	return supply;
}

int charvfd_supply_enable(struct charvfd_supply *supply)
{
	struct power_switch *sw;
	int error;

	if (!supply)
		return 0;

	guard(mutex)(&supply->enable_lock);
	if (supply->enabled)
		return 0;

	error = regulator_enable(supply->vcc);
	if (error)
		return error;

	supply->enabled = true;

	/* A regulator that cannot really switch reports going off, but never coming on again. */
	list_for_each_entry(sw, &supply->switches, node)
		set_switch(sw, true);
	return 0;
}

void charvfd_supply_disable(struct charvfd_supply *supply)
{
	if (!supply)
		return;

	guard(mutex)(&supply->enable_lock);
	if (!supply->enabled || regulator_disable(supply->vcc))
		return;

	supply->enabled = false;
	if (!charvfd_supply_is_on(supply))
		fsleep(supply->off_us + CHARVFD_SWITCH_US);
}

static void release_supply(void *data)
{
	struct charvfd_supply *supply = data;

	charvfd_supply_disable(supply);

	guard(mutex)(&supply->switch_lock);
	supply->changed = NULL;
}

int devm_charvfd_supply_watch(struct charvfd_supply *supply, struct device *dev,
			      int (*take_lines)(struct device *dev),
			      void (*changed)(struct device *dev, bool on))
{
	if (!supply)
		return take_lines(dev);

	scoped_guard(mutex, &supply->switch_lock) {
		int error = take_lines(dev);

		if (error)
			return error;
		supply->changed = changed;
	}
	return devm_add_action_or_reset(dev, release_supply, supply);
}
