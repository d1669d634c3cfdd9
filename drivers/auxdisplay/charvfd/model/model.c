// SPDX-License-Identifier: GPL-2.0
/* One row a module. A new one also goes into ids.h and the binding. */

#include <linux/kernel.h>

#include "model.h"
#include "../protocol/protocol.h"
#include "rom.h"

static const u8 cgram_codes[] = { 0, 1, 2, 3, 4, 5, 6, 7 };

/* A glyph kills the command that it is defined on. These codes are none. */
static const u8 newhaven_codes[] = {
	0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x0b,
	0x0f, 0x10, 0x1a, 0x1c, 0x1d, 0x1e, 0x1f, 0x00,
};

static const u8 pair_codes[] = { 0x01, 0x02 };

#define FUTABA_FEATURES (CHARVFD_BLINK_PERIOD | CHARVFD_FLICKERLESS | CHARVFD_GLYPHS_EVICT)

const struct charvfd_model charvfd_models[] = {
	{
		.compatible = "newhaven,m0420sd-204sdar1-3",
		.columns = 20, .rows = 4, .levels = 4,
		.protocol = &charvfd_hd44780,
		.roms = charvfd_roms_hd44780, .rom_count = ARRAY_SIZE(charvfd_roms_hd44780),
		.slot_codes = cgram_codes, .slot_count = ARRAY_SIZE(cgram_codes),
		.features = CHARVFD_HD44780 | CHARVFD_3WIRE,
	}, {
		.compatible = "samsung,16t202da1j",
		.columns = 16, .rows = 2, .levels = 4,
		.protocol = &charvfd_hd44780,
		.roms = charvfd_roms_hd44780, .rom_count = ARRAY_SIZE(charvfd_roms_hd44780),
		.slot_codes = cgram_codes, .slot_count = ARRAY_SIZE(cgram_codes),
		.features = CHARVFD_HD44780 | CHARVFD_BUSY_FLAG,
	}, {
		.compatible = "newhaven,m0420sd-204mdar1-c",
		.columns = 20, .rows = 4, .levels = 4,
		.protocol = &charvfd_escape, .dialect = &charvfd_dialect_newhaven,
		.roms = charvfd_roms_futaba, .rom_count = ARRAY_SIZE(charvfd_roms_futaba),
		.slot_codes = newhaven_codes, .slot_count = ARRAY_SIZE(newhaven_codes),
		.features = CHARVFD_UART | CHARVFD_BLINK_PERIOD,
	}, {
		.compatible = "futaba,na204sd01ac",
		.columns = 20, .rows = 4, .levels = 4,
		.protocol = &charvfd_escape, .dialect = &charvfd_dialect_futaba,
		.roms = charvfd_roms_futaba, .rom_count = ARRAY_SIZE(charvfd_roms_futaba),
		.slot_codes = pair_codes, .slot_count = ARRAY_SIZE(pair_codes),
		.features = FUTABA_FEATURES,
	}, {
		.compatible = "noritake,cu20045scpb-t23a",
		.columns = 20, .rows = 4, .levels = 4,
		.protocol = &charvfd_escape, .dialect = &charvfd_dialect_futaba,
		.roms = charvfd_roms_futaba, .rom_count = ARRAY_SIZE(charvfd_roms_futaba),
		.slot_codes = pair_codes, .slot_count = ARRAY_SIZE(pair_codes),
		.features = FUTABA_FEATURES | CHARVFD_UART,
		.after_busy_us = 2,
	}, {
		.compatible = "noritake,cu40026scpb-s26a",
		.columns = 40, .rows = 2, .levels = 1,
		.protocol = &charvfd_escape, .dialect = &charvfd_dialect_cu40026,
		.roms = charvfd_roms_cu40026, .rom_count = ARRAY_SIZE(charvfd_roms_cu40026),
		.slot_codes = pair_codes, .slot_count = ARRAY_SIZE(pair_codes),
		.features = CHARVFD_A0 | CHARVFD_FLICKERLESS | CHARVFD_SPARSE_ROM |
			    CHARVFD_GLYPHS_EVICT,
	},
	{ }
};
