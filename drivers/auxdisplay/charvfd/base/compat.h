/* SPDX-License-Identifier: GPL-2.0 */
/* All that differs between the kernels from 6.1 on. The Makefile defines the HAVE names. */
#ifndef CHARVFD_COMPAT_H
#define CHARVFD_COMPAT_H

#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/fs_struct.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/namei.h>
#include <linux/spi/spi.h>

static inline void charvfd_timer_setup(struct hrtimer *timer,
				       enum hrtimer_restart (*function)(struct hrtimer *timer))
{
#ifdef CHARVFD_HAVE_HRTIMER_SETUP
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#endif
}

/* Without this operation, a backlight goes dark whenever any framebuffer is blanked. */
#ifdef CHARVFD_HAVE_CONTROLS_DEVICE
#define CHARVFD_FRAMEBUFFER_OP controls_device
static inline bool charvfd_no_framebuffer(struct backlight_device *backlight, struct device *dev)
{
	return false;
}
#else
#define CHARVFD_FRAMEBUFFER_OP check_fb
static inline int charvfd_no_framebuffer(struct backlight_device *backlight, struct fb_info *info)
{
	return 0;
}
#endif

/* What serdev's receive_buf() returns: int, then ssize_t from 6.8, and size_t from 6.9. */
#define CHARVFD_SERDEV_COUNT typeof(((struct serdev_device_ops *)NULL)->receive_buf(NULL, NULL, 0))

/* Setting a line returns an error only from 6.15 on, and in some stable kernels before that. */
static inline int charvfd_gpio_set(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), int),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

/* In older kernels, the I2C probe function that takes only the client is called probe_new. */
#ifdef CHARVFD_HAVE_PROBE_NEW
#define CHARVFD_I2C_PROBE probe_new
#else
#define CHARVFD_I2C_PROBE probe
#endif

static inline bool charvfd_spi_select_is_gpio(struct spi_device *spi)
{
#ifdef CHARVFD_HAVE_GET_CSGPIOD
	return spi_get_csgpiod(spi, 0);
#else
	return spi->cs_gpiod;
#endif
}

/* Looks a path up from a kernel thread, whose own root is empty in newer kernels. */
static inline int charvfd_kthread_path(const char *name, struct path *path)
{
	int error;

#ifdef scoped_with_init_fs
	scoped_with_init_fs()
#endif
		error = kern_path(name, LOOKUP_FOLLOW, path);
	return error;
}

#endif
