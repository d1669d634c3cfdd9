/* SPDX-License-Identifier: GPL-2.0 */
/* Every bus matches every model, so that a wrong pairing is refused with a reason. */
#ifndef CHARVFD_IDS_H
#define CHARVFD_IDS_H

#include <linux/mod_devicetable.h>

#include "../protocol/models.h"

#define CHARVFD_LISTED(id, vendor, part) \
	{ .compatible = vendor "," part, .data = &charvfd_models[CHARVFD_ID_##id] },
static const struct of_device_id charvfd_of_ids[] = {
#include "../protocol/model-list.h"
	{ }
};

#undef CHARVFD_LISTED

/* The name of an SPI or I2C device has no vendor. */
#define CHARVFD_LISTED(id, vendor, part)	{ CHARVFD_UNUSED(id, vendor) .name = part },
static const struct spi_device_id charvfd_spi_ids[] __maybe_unused = {
#include "../protocol/model-list.h"
	{ }
};

static const struct i2c_device_id charvfd_i2c_ids[] __maybe_unused = {
#include "../protocol/model-list.h"
	{ }
};

#undef CHARVFD_LISTED

#endif
