/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the guest kernels. Kbuild defines the HAVE_ names. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/of.h>
#include <linux/spi/spi.h>
#include <linux/tty.h>

#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS SPI_MASTER_GPIO_SS
#endif

#ifdef HAVE_TTY_SIZE_T
#define SIM_TTY_RESULT	ssize_t
#define SIM_TTY_COUNT	size_t
#else
#define SIM_TTY_RESULT	int
#define SIM_TTY_COUNT	int
#endif

#ifdef HAVE_OVERLAY_BASE
#define sim_overlay_apply(fdt, size, id) of_overlay_fdt_apply(fdt, size, id, NULL)
#else
#define sim_overlay_apply(fdt, size, id) of_overlay_fdt_apply(fdt, size, id)
#endif

static inline struct device *sim_tty_register(struct tty_port *port, struct tty_driver *driver,
					      unsigned int line, struct device *dev)
{
#ifdef HAVE_SERDEV_HOST
	return tty_port_register_device_attr_serdev(port, driver, line, dev, dev, NULL, NULL);
#else
	return tty_port_register_device_attr_serdev(port, driver, line, dev, NULL, NULL);
#endif
}

static inline void sim_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*function)(struct hrtimer *timer))
{
#ifdef HAVE_HRTIMER_SETUP
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#endif
}

#endif
