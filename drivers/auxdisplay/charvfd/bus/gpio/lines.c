// SPDX-License-Identifier: GPL-2.0
/* The data lines. A call to gpiolib is slow, so only the lines that change are set. */

#include <linux/bitops.h>

#include "gpio.h"

void charvfd_gpio_set_lines(struct charvfd_gpio *gpio, unsigned long levels)
{
	unsigned long changed = gpio->unknown ? ULONG_MAX : levels ^ gpio->levels;
	unsigned int line;

	gpio->levels = levels;
	if (gpio->released || gpio->unknown) {
		changed &= ~GENMASK(gpio->width - 1, 0);
		gpio->released = false;
		gpio->unknown = false;
		for (line = 0; line < gpio->width; line++)
			charvfd_gpio_note(gpio, gpiod_direction_output(gpio->lines[line],
								       levels >> line & 1));
	}

	/* An expander takes all its lines in one transfer. */
	if (gpio->sleeps && changed) {
		charvfd_gpio_note(gpio, gpiod_set_array_value_cansleep(gpio->line_count,
								       gpio->lines, NULL, &levels));
		return;
	}

	/* For memory-mapped lines, gpiolib's array call is slower than one call for each. */
	changed &= GENMASK(gpio->line_count - 1, 0);
	for (; changed; changed &= changed - 1) {
		line = __ffs(changed);
		charvfd_gpio_drive(gpio, gpio->lines[line], levels >> line & 1);
	}
}

void charvfd_gpio_release_data(struct charvfd_gpio *gpio)
{
	if (gpio->released && !gpio->unknown)
		return;

	for (unsigned int line = 0; line < gpio->width; line++)
		charvfd_gpio_note(gpio, gpiod_direction_input(gpio->lines[line]));
	gpio->released = true;
}

/* Returns the first error of the cycle. */
int charvfd_gpio_end_cycle(struct charvfd_port *port)
{
	struct charvfd_gpio *gpio = port->gpio;
	int error = gpio->error;

	if (likely(!error))
		return 0;

	gpio->error = 0;
	gpio->unknown = true;
	port->bus.fault = "a GPIO line cannot be set: check the expander and its cable";
	return error;
}
