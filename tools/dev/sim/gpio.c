// SPDX-License-Identifier: GPL-2.0
/* A board's lines as a GPIO chip. */
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

static int drive(struct gpio_chip *chip, unsigned long mask, unsigned long level,
		 unsigned long driven)
{
	struct sim_board *b = gpiochip_get_data(chip);

	might_sleep_if(chip->can_sleep);
	guard(spinlock_irqsave)(&sim_lock);
	if (chip->can_sleep && sim_board_fails(b))
		return -EIO;
	sim_board_drive(b, mask, level, driven);
	if (!chip->can_sleep && mask != BIT(SIM_VCC))
		sim_write_posted();
	return 0;
}

static int direction_input(struct gpio_chip *chip, unsigned int line)
{
	return drive(chip, BIT(line), 0, 0);
}

static int direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return drive(chip, BIT(line), value ? ~0UL : 0, ~0UL);
}

static int set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	struct sim_board *b = gpiochip_get_data(chip);

	if (pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP)
		return -ENOTSUPP;

	guard(spinlock_irqsave)(&sim_lock);
	b->pull |= BIT(line);
	sim_board_drive(b, 0, 0, 0);
	return 0;
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_board *b = gpiochip_get_data(chip);

	return b->driven & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int set_multiple_rv(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_board *b = gpiochip_get_data(chip);

	return drive(chip, *mask, *bits, READ_ONCE(b->driven));
}

static int set_rv(struct gpio_chip *chip, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	return set_multiple_rv(chip, &mask, &bits);
}

#if !defined(HAVE_SET_RV) && !defined(HAVE_SET_RESULT)
static void set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	set_multiple_rv(chip, mask, bits);
}

static void set(struct gpio_chip *chip, unsigned int line, int value)
{
	set_rv(chip, line, value);
}
#endif

static int get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_board *b = gpiochip_get_data(chip);

	might_sleep_if(chip->can_sleep);
	guard(spinlock_irqsave)(&sim_lock);
	if (chip->can_sleep && sim_board_fails(b))
		return -EIO;
	sim_writes_arrived();
	*bits = (*bits & ~*mask) | sim_board_sample(b, *mask);
	return 0;
}

static int get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return get_multiple(chip, &mask, &bits) ?: !!bits;
}

static void set_irq_enabled(struct irq_data *d, bool enabled)
{
	struct sim_board *b = gpiochip_get_data(irq_data_get_irq_chip_data(d));
	unsigned int index = irqd_to_hwirq(d) - SIM_BUSY;
	struct sim_module *m;

	if (index >= b->count)
		return;
	m = &b->modules[index];
	WRITE_ONCE(m->irq_enabled, enabled);
	if (enabled && ktime_get() < m->really_done)
		hrtimer_start(&m->busy_timer, m->really_done, HRTIMER_MODE_ABS);
}

static void irq_mask(struct irq_data *d)
{
	set_irq_enabled(d, false);
	gpiochip_disable_irq(irq_data_get_irq_chip_data(d), irqd_to_hwirq(d));
}

static void irq_unmask(struct irq_data *d)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(d), irqd_to_hwirq(d));
	set_irq_enabled(d, true);
}

static int irq_set_type(struct irq_data *d, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_FALLING ? 0 : -EINVAL;
}

static const struct irq_chip busy_irq_chip = {
	.name = "charvfd-sim",
	.irq_mask = irq_mask,
	.irq_unmask = irq_unmask,
	.irq_set_type = irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

int sim_gpio_add(struct sim_board *b)
{
	struct gpio_chip *chip = &b->gpio;

	chip->label = dev_name(b->dev);
	chip->parent = b->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = SIM_LINES;
	chip->can_sleep = device_property_present(b->dev, "can-sleep");
	chip->direction_input = direction_input;
	chip->direction_output = direction_output;
	chip->get_direction = get_direction;
	chip->set_config = set_config;
	chip->get = get;
	chip->get_multiple = get_multiple;
#ifdef HAVE_SET_RV
	chip->set_rv = set_rv;
	chip->set_multiple_rv = set_multiple_rv;
#elif defined(HAVE_SET_RESULT)
	chip->set = set_rv;
	chip->set_multiple = set_multiple_rv;
#else
	chip->set = set;
	chip->set_multiple = set_multiple;
#endif
	if (device_property_present(b->dev, "busy-interrupt")) {
		gpio_irq_chip_set_chip(&chip->irq, &busy_irq_chip);
		chip->irq.handler = handle_simple_irq;
		chip->irq.default_type = IRQ_TYPE_NONE;
	}
	return devm_gpiochip_add_data(b->dev, chip, b);
}
