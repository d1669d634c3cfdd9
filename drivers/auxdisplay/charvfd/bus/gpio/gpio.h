/* SPDX-License-Identifier: GPL-2.0 */
/* Modules on GPIO lines, as the files of charvfd-gpio share them. */
#ifndef CHARVFD_GPIO_H
#define CHARVFD_GPIO_H

#include <linux/completion.h>
#include <linux/mutex.h>

#include "../../base/compat.h"
#include "../../base/wait.h"
#include "../../device/device.h"
#include "../3wire.h"
#include "supply.h"

#define CHARVFD_MAX_MODULES	8

enum charvfd_wiring {
	CHARVFD_WIRING_M68,
	CHARVFD_WIRING_I80,
	CHARVFD_WIRING_3WIRE,
	CHARVFD_WIRING_PARALLEL,
};

/**
 * struct charvfd_port - the lines that one module has to itself
 * @bus: what the core sends through
 * @gpio: the lines that it shares
 * @select: chip select or STB, or NULL
 * @busy: BUSY, or NULL
 * @ready: completed when BUSY falls, if @has_irq
 * @pending_us: the worst time of the byte that it may still be working on
 * @usual_wait: how long the module has lately needed for a byte, in 256ths of the worst time
 * @has_irq: BUSY has an interrupt
 */
struct charvfd_port {
	struct charvfd_bus bus;
	struct charvfd_gpio *gpio;
	struct gpio_desc *select;
	struct gpio_desc *busy;
	struct completion ready;
	unsigned int pending_us;
	unsigned int usual_wait;
	bool has_irq;
};

/**
 * struct charvfd_gpio - one device's lines. Values are logical, as gpiolib has them.
 * @dev: the device
 * @config: what its properties say
 * @cycle: the times of a parallel @wiring
 * @supply: the modules' power, or NULL if it is always on
 * @strobe: E, WR or SCK
 * @read: R/W or RD, or NULL
 * @reset: or NULL
 * @enable: runs the converter of a clock board, or NULL
 * @command: on a 3-wire bus that frames whole commands, the one that is not sent yet
 * @lines: the data lines, lowest first, then RS if there is one; or MOSI
 * @width: the number of data lines
 * @line_count: the number of @lines
 * @sleeps: they are on an expander
 * @posted: @strobe is memory-mapped, so a write can still be on its way when the call returns
 * @read_enable: the module may drive the data lines
 * @lock: guards the shared lines and the next five, for one bus cycle at a time
 * @levels: what @lines were last set to
 * @unknown: after a failure, their levels and directions may be anything
 * @released: the data lines are inputs
 * @converter_runs: @enable has been high for as long as the converter needs to start
 * @error: the first failure of this cycle
 * @wiring: the kind of bus that the lines form
 * @port_count: the number of modules
 * @ports: the modules
 */
struct charvfd_gpio {
	struct device *dev;
	struct charvfd_config config;
	const struct charvfd_cycle *cycle;
	struct charvfd_supply *supply;
	struct gpio_desc *strobe;
	struct gpio_desc *read;
	struct gpio_desc *reset;
	struct gpio_desc *enable;
	struct charvfd_3wire_command *command;
	struct gpio_desc *lines[BITS_PER_BYTE + 1];
	unsigned int width;
	unsigned int line_count;
	bool sleeps;
	bool posted;
	bool read_enable;
	struct mutex lock;	/* see above */
	unsigned long levels;
	bool unknown;
	bool released;
	bool converter_runs;
	int error;
	enum charvfd_wiring wiring;
	unsigned int port_count;
	struct charvfd_port ports[];
};

static inline struct charvfd_port *to_charvfd_port(struct charvfd_bus *bus)
{
	return container_of(bus, struct charvfd_port, bus);
}

static inline void charvfd_gpio_note(struct charvfd_gpio *gpio, int result)
{
	if (unlikely(result < 0) && !gpio->error)
		gpio->error = result;
}

static inline void charvfd_gpio_drive(struct charvfd_gpio *gpio, struct gpio_desc *line, int value)
{
	if (line)
		charvfd_gpio_note(gpio, charvfd_gpio_set(line, value));
}

/*
 * Waits for @ns after an edge, plus the board's settling time. On a Raspberry Pi 5 a write crosses
 * PCIe while the CPU goes on, so the edge is only sure to have happened once a read has returned.
 */
static inline void charvfd_gpio_wait(const struct charvfd_gpio *gpio, unsigned int ns)
{
	if (gpio->posted)
		gpiod_get_raw_value(gpio->strobe);
	charvfd_wait_ns(ns + gpio->config.settle_ns);
}

/* wiring.c. Returns the number of modules. */
int charvfd_gpio_check_wiring(struct device *dev, const struct charvfd_model *model,
			      enum charvfd_wiring *wiring);

/* lines.c; with the lock held */
void charvfd_gpio_set_lines(struct charvfd_gpio *gpio, unsigned long levels);
void charvfd_gpio_release_data(struct charvfd_gpio *gpio);
int charvfd_gpio_end_cycle(struct charvfd_port *port);

/* power.c. The lines are taken before the supply is enabled, at a safe moment. */
int charvfd_gpio_start_power(struct charvfd_gpio *gpio, int (*take_lines)(struct device *dev));
int charvfd_gpio_reset(struct charvfd_bus *bus);
extern const struct dev_pm_ops charvfd_gpio_pm;

/* ready.c */
int charvfd_gpio_watch_busy(struct charvfd_port *port);
int charvfd_gpio_wait_ready(struct charvfd_port *port);

/* parallel.c */
extern const struct charvfd_bus_ops charvfd_parallel_ops;

/* 3wire.c */
extern const struct charvfd_bus_ops charvfd_3wire_ops;
extern const struct charvfd_bus_ops charvfd_3wire_command_ops;

#endif
