// SPDX-License-Identifier: GPL-2.0
/* The supply and the reset line. A high line harms a module that has no power. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "gpio.h"

#define HD44780_RESET_NS	500
#define CU40026_RESET_NS	(50 * NSEC_PER_MSEC)

static bool is_cu40026(const struct charvfd_gpio *gpio)
{
	return gpio->wiring == CHARVFD_WIRING_ESCAPE;
}

/* The lines that are active low, and so go low by being asserted. */
static void set_low_active(struct charvfd_gpio *gpio, bool asserted)
{
	for (unsigned int i = 0; i < gpio->port_count; i++)
		charvfd_gpio_drive(gpio, gpio->ports[i].select, asserted);
	if (!is_cu40026(gpio))
		charvfd_gpio_drive(gpio, gpio->reset, asserted);
}

static bool has_wr(const struct charvfd_gpio *gpio)
{
	return gpio->wiring == CHARVFD_WIRING_I80 || gpio->wiring == CHARVFD_WIRING_ESCAPE;
}

/* RD low makes the module drive the data lines, so it goes last, and they are released. */
static void lower_lines(struct charvfd_gpio *gpio)
{
	guard(mutex)(&gpio->lock);
	charvfd_gpio_set_lines(gpio, 0);
	charvfd_gpio_drive(gpio, gpio->strobe, has_wr(gpio));
	set_low_active(gpio, true);
	if (has_wr(gpio) && gpio->read) {
		charvfd_gpio_release_data(gpio);
		charvfd_gpio_drive(gpio, gpio->read, 1);
	}
}

static void set_idle(struct charvfd_gpio *gpio)
{
	charvfd_gpio_drive(gpio, gpio->read, 0);
	set_low_active(gpio, false);
	charvfd_gpio_drive(gpio, gpio->strobe, gpio->wiring == CHARVFD_WIRING_3WIRE);
}

static void raise_lines(struct charvfd_gpio *gpio)
{
	guard(mutex)(&gpio->lock);
	set_idle(gpio);
}

static int supply_changes(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct charvfd_gpio *gpio = container_of(notifier, struct charvfd_gpio, notifier);

	if (event & REGULATOR_EVENT_PRE_DISABLE)
		lower_lines(gpio);
	else if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_ABORT_DISABLE))
		raise_lines(gpio);
	return NOTIFY_OK;
}

static void pulse_reset(struct charvfd_gpio *gpio)
{
	if (!gpio->reset)
		return;

	charvfd_gpio_drive(gpio, gpio->reset, 1);
	charvfd_gpio_wait(gpio, is_cu40026(gpio) ? CU40026_RESET_NS : HD44780_RESET_NS);
	charvfd_gpio_drive(gpio, gpio->reset, 0);
}

/* An expander that failed in mid-cycle may have left any line active. */
int charvfd_gpio_reset(struct charvfd_bus *bus)
{
	struct charvfd_port *port = to_charvfd_port(bus);
	struct charvfd_gpio *gpio = port->gpio;

	guard(mutex)(&gpio->lock);
	set_idle(gpio);
	/* A shared line would reset the neighbours too. They make do with the command. */
	if (gpio->port_count == 1)
		pulse_reset(gpio);
	return charvfd_gpio_end_cycle(port);
}

static int power_on(struct charvfd_gpio *gpio)
{
	if (gpio->supply) {
		int error = regulator_enable(gpio->supply);

		if (error)
			return dev_err_probe(gpio->dev, error, "cannot enable vcc-supply\n");
		gpio->powered = true;
	}

	guard(mutex)(&gpio->lock);
	set_idle(gpio);
	if (gpio->port_count > 1)
		pulse_reset(gpio);
	return 0;
}

static void power_off(void *data)
{
	struct charvfd_gpio *gpio = data;

	if (!gpio->powered || regulator_disable(gpio->supply))
		return;

	gpio->powered = false;
	/* A fixed supply without a switch announces that it goes off, and stays on. */
	if (charvfd_gpio_has_power(gpio))
		raise_lines(gpio);
	else
		fsleep(CHARVFD_OFF_US);
}

bool charvfd_gpio_has_power(const struct charvfd_gpio *gpio)
{
	return !gpio->supply || regulator_is_enabled(gpio->supply);
}

int charvfd_gpio_get_supply(struct charvfd_gpio *gpio)
{
	struct regulator *supply = devm_regulator_get_optional(gpio->dev, "vcc");

	if (!IS_ERR(supply))
		gpio->supply = supply;
	else if (PTR_ERR(supply) != -ENODEV)
		return dev_err_probe(gpio->dev, PTR_ERR(supply), "cannot get vcc-supply\n");
	return 0;
}

int charvfd_gpio_start_power(struct charvfd_gpio *gpio)
{
	int error = 0;

	gpio->notifier.notifier_call = supply_changes;
	if (gpio->supply)
		error = devm_regulator_register_notifier(gpio->supply, &gpio->notifier);

	return error ?: devm_add_action(gpio->dev, power_off, gpio) ?: power_on(gpio);
}

/* The displays are children, so they are dark by now, and resume afterwards. */
static int gpio_suspend(struct device *dev)
{
	power_off(dev_get_drvdata(dev));
	return 0;
}

static int gpio_resume(struct device *dev)
{
	struct charvfd_gpio *gpio = dev_get_drvdata(dev);

	return gpio->powered ? 0 : power_on(gpio);
}

const struct dev_pm_ops charvfd_gpio_pm = {
	SYSTEM_SLEEP_PM_OPS(gpio_suspend, gpio_resume)
};
