/* SPDX-License-Identifier: GPL-2.0 */
/* Every bus matches every model, so that a wrong pairing is refused with a reason. */
#ifndef CHARVFD_IDS_H
#define CHARVFD_IDS_H

#include <linux/mod_devicetable.h>

#include "../model/model.h"

#define CHARVFD_MODEL(vendor, part, ...) { .compatible = vendor "," part },
static const struct of_device_id charvfd_of_ids[] = {
#include "../model/rows.h"
	{ }
};

#undef CHARVFD_MODEL

/* The name of an SPI or I2C device has no vendor. */
#define CHARVFD_MODEL(vendor, part, ...) { CHARVFD_UNUSED(vendor) .name = part },
static const struct spi_device_id charvfd_spi_ids[] __maybe_unused = {
#include "../model/rows.h"
	{ }
};

static const struct i2c_device_id charvfd_i2c_ids[] __maybe_unused = {
#include "../model/rows.h"
	{ }
};

#undef CHARVFD_MODEL

#endif
