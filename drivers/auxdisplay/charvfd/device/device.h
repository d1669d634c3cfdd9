/* SPDX-License-Identifier: GPL-2.0 */
/* What a bus calls to turn its device into a display. */
#ifndef CHARVFD_DEVICE_H
#define CHARVFD_DEVICE_H

#include "../model/model.h"

struct charvfd;
struct device;

/**
 * struct charvfd_config - what a display is made from
 * @model: the module
 * @label: the user's name for it, or NULL
 * @greeting: the text that it shows until the first write, or NULL for the default
 * @columns: width
 * @rows: height
 * @brightness: the level to start at
 * @max_brightness: the highest that may be set
 * @settle_ns: what the bus adds to each wait after an edge
 * @mirrored: the module numbers the cells of its one row from the right
 */
struct charvfd_config {
	const struct charvfd_model *model;
	const char *label;
	const char *greeting;
	u32 columns;
	u32 rows;
	u32 brightness;
	u32 max_brightness;
	u32 settle_ns;
	bool mirrored;
};

/* @name is a compatible, with or without its vendor. */
int charvfd_config_from_name(struct charvfd_config *config, const char *name);
int charvfd_config_from_device(struct charvfd_config *config, struct device *dev);

/* Refuses the properties of a GPIO wiring. @bus is for the message. */
int charvfd_config_refuse_gpios(struct device *dev, const char *bus);

/* For SPI and a UART: refuses a model without @input, and GPIO lines that it cannot have there. */
int charvfd_config_check_serial(const struct charvfd_config *config, struct device *dev,
				unsigned int input);

/* Enables vcc-supply, if there is one, for as long as @dev is bound. */
int devm_charvfd_keep_powered(struct device *dev, const struct charvfd_model *model);

/* @parent may be NULL. @bus is in use until charvfd_remove() returns. */
struct charvfd *charvfd_add(struct device *parent, const struct charvfd_config *config,
			    struct charvfd_bus *bus);
void charvfd_remove(struct charvfd *vfd);
int devm_charvfd_add(struct device *parent, const struct charvfd_config *config,
		     struct charvfd_bus *bus);

#endif
