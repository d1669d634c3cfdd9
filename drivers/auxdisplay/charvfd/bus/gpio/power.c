// SPDX-License-Identifier: GPL-2.0
/* The supply and the reset line. A high line harms a module that has no power. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/pm.h>

#include "gpio.h"

/* Sets the lines that are active low. Asserting them is how they are taken low. */
static void set_low_active(struct charvfd_gpio *gpio, bool asserted)
{
	for (unsigned int i = 0; i < gpio->port_count; i++)
		charvfd_gpio_drive(gpio, gpio->ports[i].select, asserted);
	if (!(gpio->config.model->features & CHARVFD_RESET_HIGH))
		charvfd_gpio_drive(gpio, gpio->reset, asserted);
}

static bool has_wr(const struct charvfd_gpio *gpio)
{
	return gpio->wiring == CHARVFD_WIRING_I80 || gpio->wiring == CHARVFD_WIRING_PARALLEL;
}

static void stop_converter(struct charvfd_gpio *gpio)
{
	charvfd_gpio_drive(gpio, gpio->enable, 0);
	gpio->converter_runs = false;
}

/* A clock board's converter makes the tube's voltages, and has to run before the board is reset. */
static void start_converter(struct charvfd_gpio *gpio)
{
	charvfd_gpio_drive(gpio, gpio->enable, 1);
	if (gpio->enable && !gpio->converter_runs)
		charvfd_wait_us(gpio->config.model->enable_us);
	gpio->converter_runs = !gpio->error;
}

/*
 * Takes the lines low before the power goes. RD is the exception: a low RD makes a module that
 * still has power drive the data lines. So RD becomes an input, and its pull-up holds it. A board
 * with read-enable may lack that pull-up, so there the data lines become inputs first.
 */
static void lower_lines(struct charvfd_gpio *gpio)
{
	stop_converter(gpio);
	charvfd_gpio_set_lines(gpio, 0);
	charvfd_gpio_drive(gpio, gpio->strobe, has_wr(gpio));
	set_low_active(gpio, true);
	if (!has_wr(gpio) || !gpio->read)
		return;

	if (gpio->read_enable)
		charvfd_gpio_release_data(gpio);
	charvfd_gpio_note(gpio, gpiod_direction_input(gpio->read));
}

static void set_idle(struct charvfd_gpio *gpio)
{
	if (gpio->read)
		charvfd_gpio_note(gpio, gpiod_direction_output(gpio->read, 0));
	set_low_active(gpio, false);
	charvfd_gpio_drive(gpio, gpio->strobe, gpio->wiring == CHARVFD_WIRING_3WIRE);
}

static void follow_supply(struct device *dev, bool on)
{
	struct charvfd_gpio *gpio = dev_get_drvdata(dev);

	guard(mutex)(&gpio->lock);
	if (on)
		set_idle(gpio);
	else
		lower_lines(gpio);
}

static void pulse_reset(struct charvfd_gpio *gpio)
{
	if (!gpio->reset)
		return;

	charvfd_gpio_drive(gpio, gpio->reset, 1);
	charvfd_gpio_wait(gpio, gpio->config.model->reset_ns);
	charvfd_gpio_drive(gpio, gpio->reset, 0);
}

/* An expander that failed in mid-cycle may have left any line active. */
int charvfd_gpio_reset(struct charvfd_bus *bus)
{
	struct charvfd_port *port = to_charvfd_port(bus);
	struct charvfd_gpio *gpio = port->gpio;

	/* The supply may have refused to come on at a resume. */
	if (charvfd_supply_enable(gpio->supply) || !charvfd_supply_is_on(gpio->supply)) {
		bus->fault = "vcc-supply has not come back on";
		return -EIO;
	}

	guard(mutex)(&gpio->lock);
	set_idle(gpio);
	start_converter(gpio);
	/* A shared line would reset the other modules too, so those are reset by command only. */
	if (bus->has_reset)
		pulse_reset(gpio);
	return charvfd_gpio_end_cycle(port);
}

static int power_on(struct charvfd_gpio *gpio)
{
	int error = charvfd_supply_enable(gpio->supply);

	if (error)
		return dev_err_probe(gpio->dev, error, "cannot enable vcc-supply\n");

	guard(mutex)(&gpio->lock);
	set_idle(gpio);
	if (gpio->port_count > 1)
		pulse_reset(gpio);
	return 0;
}

int charvfd_gpio_start_power(struct charvfd_gpio *gpio, int (*take_lines)(struct device *dev))
{
	int error = devm_charvfd_supply_watch(gpio->supply, gpio->dev, take_lines, follow_supply);

	if (error)
		return error;
	return power_on(gpio);
}

/* The displays are children, so they are dark by now, and resume afterwards. */
static int gpio_suspend(struct device *dev)
{
	struct charvfd_gpio *gpio = dev_get_drvdata(dev);

	scoped_guard(mutex, &gpio->lock)
		stop_converter(gpio);
	charvfd_supply_disable(gpio->supply);
	return 0;
}

static int gpio_resume(struct device *dev)
{
	return power_on(dev_get_drvdata(dev));
}

const struct dev_pm_ops charvfd_gpio_pm = {
	SYSTEM_SLEEP_PM_OPS(gpio_suspend, gpio_resume)
};
