/* SPDX-License-Identifier: GPL-2.0 */
/* Between the core and a bus. A bus knows pins and no commands. */
#ifndef CHARVFD_BUS_H
#define CHARVFD_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../model/model.h"

struct charvfd;
struct charvfd_bus;
struct charvfd_parser;
struct device;

#define CHARVFD_BYTE_RS		BIT(0)	/* with RS or A0 high */
#define CHARVFD_BYTE_NIBBLE	BIT(1)	/* on a 4-bit bus, only the upper half */
#define CHARVFD_BYTE_FULL_WAIT	BIT(2)	/* wait it out, whatever the module says */
#define CHARVFD_BYTE_NO_POLL	BIT(3)	/* the module cannot be asked yet if it is ready */

/**
 * struct charvfd_bus_ops - called by one display's worker; all may sleep
 * @write: sends a byte with CHARVFD_BYTE_* flags, and sees to it that the next
 *	does not come while the module works on this one, for up to busy_us
 * @flush: optional; returns when the module has dealt with every byte
 * @reset: optional; pulses the reset line if there is one
 */
struct charvfd_bus_ops {
	int (*write)(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us);
	int (*flush)(struct charvfd_bus *bus);
	int (*reset)(struct charvfd_bus *bus);
};

/**
 * struct charvfd_bus - the way to one module
 * @ops: how to use it
 * @fault: the likely cause of the last error, for the log
 * @byte_us: roughly what a byte takes on the wires; at least 1
 * @four_bit: only DB4 to DB7 are wired
 * @paced: the module tells when it is ready
 * @uart: it is a serial line
 */
struct charvfd_bus {
	const struct charvfd_bus_ops *ops;
	const char *fault;
	unsigned int byte_us;
	bool four_bit;
	bool paced;
	bool uart;
};

/**
 * struct charvfd_config - a display to be
 * @model: the module
 * @label: the user's name for it, or NULL
 * @columns: width
 * @rows: height
 * @brightness: the level to start at
 * @settle_ns: what the bus adds to each wait after an edge
 */
struct charvfd_config {
	const struct charvfd_model *model;
	const char *label;
	u32 columns;
	u32 rows;
	u32 brightness;
	u32 settle_ns;
};

int charvfd_config_from_name(struct charvfd_config *config, const char *compatible);
int charvfd_config_from_device(struct charvfd_config *config, struct device *dev);

/* For a serial bus: refuses a model without @input, and the properties of a GPIO wiring. */
int charvfd_config_check_serial(const struct charvfd_config *config, struct device *dev,
				unsigned int input);

/* Enables vcc-supply, if there is one, for as long as @dev is bound. */
int devm_charvfd_keep_powered(struct device *dev);

/* @parent may be NULL. @bus is in use until charvfd_remove() returns. */
struct charvfd *charvfd_add(struct device *parent, const struct charvfd_config *config,
			    struct charvfd_bus *bus);
void charvfd_remove(struct charvfd *vfd);
int devm_charvfd_add(struct device *parent, const struct charvfd_config *config,
		     struct charvfd_bus *bus);

/* For a bus that is a door too. @parser belongs to the writer. */
int charvfd_write(struct charvfd *vfd, struct charvfd_parser *parser, const u8 *bytes,
		  size_t count);

/* The bus has changed, so nothing that was sent can be relied on. */
void charvfd_restart(struct charvfd *vfd);

#endif
