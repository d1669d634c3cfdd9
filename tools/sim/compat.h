/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the guest kernels, 6.1 and 6.12. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/of.h>
#include <linux/tty.h>
#include <linux/version.h>

#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL == 1
#define SIM_TTY_RESULT	int
#define SIM_TTY_COUNT	int
#define sim_overlay_apply(fdt, size, id) of_overlay_fdt_apply(fdt, size, id)
#define sim_tty_register(port, driver, line, dev) \
	tty_port_register_device_serdev(port, driver, line, dev)
#else
#define SIM_TTY_RESULT	ssize_t
#define SIM_TTY_COUNT	size_t
#define sim_overlay_apply(fdt, size, id) of_overlay_fdt_apply(fdt, size, id, NULL)

static inline struct device *sim_tty_register(struct tty_port *port, struct tty_driver *driver,
					      unsigned int line, struct device *dev)
{
	return tty_port_register_device_serdev(port, driver, line, dev, dev);
}
#endif

#endif
