// SPDX-License-Identifier: GPL-2.0
/* Notes when a line of the Raspberry Pi's GPIO falls. Load and unload it while the bus is idle. */
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>

static unsigned int line;
module_param(line, uint, 0444);
MODULE_PARM_DESC(line, "The strobe");

static ktime_t falls[1 << 16];
static struct debugfs_blob_wrapper blob = { .data = falls };
static struct dentry *file;
static struct gpio_device *gpio;
static void (*real_set)(struct gpio_chip *chip, unsigned int offset, int value);

static void tapped_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	real_set(chip, offset, value);
	if (offset != line || value || blob.size == sizeof(falls))
		return;

	falls[blob.size / sizeof(*falls)] = ktime_get();
	blob.size += sizeof(*falls);
}

static int __init tap_init(void)
{
	struct gpio_chip *chip;

	gpio = gpio_device_find_by_label("pinctrl-bcm2835");
	if (!gpio)
		return -ENODEV;

	chip = gpio_device_get_chip(gpio);
	real_set = chip->set;
	chip->set = tapped_set;
	file = debugfs_create_blob("bench-tap", 0400, NULL, &blob);
	return 0;
}
module_init(tap_init);

static void __exit tap_exit(void)
{
	debugfs_remove(file);
	gpio_device_get_chip(gpio)->set = real_set;
	gpio_device_put(gpio);
}
module_exit(tap_exit);

MODULE_DESCRIPTION("A tap on a GPIO line for the charvfd benchmark");
MODULE_LICENSE("GPL");
