// SPDX-License-Identifier: GPL-2.0
/* Refuses a wiring that cannot work, before any line is touched. */

#include <linux/device.h>
#include <linux/property.h>

#include "gpio.h"

enum pin {
	PIN_DATA, PIN_RS, PIN_ENABLE, PIN_RW, PIN_WR, PIN_RD, PIN_SCK, PIN_MOSI, PIN_CS, PIN_BUSY,
	PIN_RESET, PIN_COUNT
};

static const char *const pin_names[PIN_COUNT] = {
	[PIN_DATA] = "data", [PIN_RS] = "rs", [PIN_ENABLE] = "enable", [PIN_RW] = "rw",
	[PIN_WR] = "wr", [PIN_RD] = "rd", [PIN_SCK] = "sck", [PIN_MOSI] = "mosi", [PIN_CS] = "cs",
	[PIN_BUSY] = "busy", [PIN_RESET] = "reset",
};

struct rule {
	const char *name;
	unsigned long needs;
	unsigned long allows;
};

static const struct rule rules[] = {
	[CHARVFD_WIRING_M68] = {
		"an M68 bus", BIT(PIN_DATA) | BIT(PIN_RS) | BIT(PIN_ENABLE), BIT(PIN_RW),
	},
	[CHARVFD_WIRING_I80] = {
		"an i80 bus", BIT(PIN_DATA) | BIT(PIN_RS) | BIT(PIN_WR), BIT(PIN_RD),
	},
	[CHARVFD_WIRING_3WIRE] = {
		"3-wire serial", BIT(PIN_SCK) | BIT(PIN_MOSI) | BIT(PIN_CS),
	},
	[CHARVFD_WIRING_PARALLEL] = {
		"this module", BIT(PIN_DATA) | BIT(PIN_WR), BIT(PIN_CS) | BIT(PIN_BUSY),
	},
};

static int identify(struct device *dev, const struct charvfd_model *model, const int *counts)
{
	if (counts[PIN_SCK] || counts[PIN_MOSI]) {
		if (model->inputs & CHARVFD_3WIRE)
			return CHARVFD_WIRING_3WIRE;
		return dev_err_probe(dev, -EINVAL,
				     "%s-gpios: this module has no 3-wire serial input\n",
				     pin_names[counts[PIN_SCK] ? PIN_SCK : PIN_MOSI]);
	}

	if (model->inputs & CHARVFD_PARALLEL)
		return CHARVFD_WIRING_PARALLEL;
	if (!(model->inputs & CHARVFD_LCD_BUS))
		return dev_err_probe(dev, -EINVAL, "%s: this module has only a serial input\n",
				     model->inputs & CHARVFD_3WIRE ? "sck-gpios is needed" :
								     "compatible");
	if (!counts[PIN_ENABLE] == !counts[PIN_WR])
		return dev_err_probe(dev, -EINVAL,
				     "one strobe is needed: enable-gpios (M68) or wr-gpios (i80)\n");
	return counts[PIN_ENABLE] ? CHARVFD_WIRING_M68 : CHARVFD_WIRING_I80;
}

static int check_presence(struct device *dev, const struct rule *rule, const int *counts)
{
	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		if (!counts[pin] && rule->needs & BIT(pin))
			return dev_err_probe(dev, -EINVAL, "%s-gpios is needed for %s\n",
					     pin_names[pin], rule->name);
		if (counts[pin] && !((rule->needs | rule->allows) & BIT(pin)))
			return dev_err_probe(dev, -EINVAL, "%s-gpios does not go with %s\n",
					     pin_names[pin], rule->name);
	}

	if (device_property_present(dev, "read-enable") && !counts[PIN_RW] && !counts[PIN_RD])
		return dev_err_probe(dev, -EINVAL, "read-enable needs rw-gpios or rd-gpios\n");
	return 0;
}

/* A @shared bus has eight data lines, and a chip select for each of its modules. */
static int check_counts(struct device *dev, bool shared, const int *counts)
{
	int modules = shared ? max(counts[PIN_CS], 1) : 1;

	if (counts[PIN_DATA] && counts[PIN_DATA] != 8 && (shared || counts[PIN_DATA] != 4))
		return dev_err_probe(dev, -EINVAL, "data-gpios must have %s lines, not %d\n",
				     shared ? "8" : "4 or 8", counts[PIN_DATA]);
	if (modules > CHARVFD_MAX_MODULES)
		return dev_err_probe(dev, -EINVAL, "cs-gpios must have at most %d lines, not %d\n",
				     CHARVFD_MAX_MODULES, modules);

	for (enum pin pin = PIN_RS; pin < PIN_COUNT; pin++) {
		int expected = pin == PIN_CS || pin == PIN_BUSY ? modules : 1;

		if (counts[pin] && counts[pin] != expected)
			return dev_err_probe(dev, -EINVAL, "%s-gpios must have %d %s, not %d\n",
					     pin_names[pin], expected,
					     expected > 1 ? "lines, one a module" : "line",
					     counts[pin]);
	}
	return modules;
}

int charvfd_gpio_check_wiring(struct device *dev, const struct charvfd_model *model,
			      enum charvfd_wiring *wiring)
{
	int counts[PIN_COUNT];
	struct rule rule;
	int found, error;

	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		counts[pin] = max(gpiod_count(dev, pin_names[pin]), 0);

	found = identify(dev, model, counts);
	if (found < 0)
		return found;

	*wiring = found;
	rule = rules[found];
	if (model->features & CHARVFD_A0) {
		rule.needs |= BIT(PIN_RS);
		rule.allows |= BIT(PIN_RD);
	}
	/* In serial mode, the reset pin of an LCD bus is the data input. */
	if (model->reset_ns && found != CHARVFD_WIRING_3WIRE)
		rule.allows |= BIT(PIN_RESET);
	if (model->features & CHARVFD_CONTROL_LINES)
		rule.allows |= BIT(PIN_RESET) | BIT(PIN_ENABLE);

	error = check_presence(dev, &rule, counts);
	if (error)
		return error;

	return check_counts(dev, found == CHARVFD_WIRING_PARALLEL, counts);
}
