/* SPDX-License-Identifier: GPL-2.0 */
/* Every bus matches every model, so that a wrong pairing is refused with a reason. */
#ifndef CHARVFD_IDS_H
#define CHARVFD_IDS_H

#include <linux/mod_devicetable.h>

static const struct of_device_id charvfd_of_ids[] = {
	{ .compatible = "futaba,na204sd01ac" },
	{ .compatible = "newhaven,m0420sd-204mdar1-c" },
	{ .compatible = "newhaven,m0420sd-204sdar1-3" },
	{ .compatible = "noritake,cu20045scpb-t23a" },
	{ .compatible = "noritake,cu40026scpb-s26a" },
	{ .compatible = "samsung,16t202da1j" },
	{ }
};

/* An SPI device's modalias has no vendor. */
static const struct spi_device_id charvfd_spi_ids[] __maybe_unused = {
	{ .name = "na204sd01ac" },
	{ .name = "m0420sd-204mdar1-c" },
	{ .name = "m0420sd-204sdar1-3" },
	{ .name = "cu20045scpb-t23a" },
	{ .name = "cu40026scpb-s26a" },
	{ .name = "16t202da1j" },
	{ }
};

#endif
