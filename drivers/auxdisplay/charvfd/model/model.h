/* SPDX-License-Identifier: GPL-2.0 */
/* What a module can do. The other layers ask this, and never which module it is. */
#ifndef CHARVFD_MODEL_H
#define CHARVFD_MODEL_H

#include "../protocol/protocol.h"
#include "rom.h"
#include "timing.h"

/* A module's inputs. The first is the LCDs' bus: M68 or i80, with RS and 4 or 8 data lines. */
#define CHARVFD_LCD_BUS		BIT(0)
/* Eight data lines and /WR, with optional /CS and BUSY */
#define CHARVFD_PARALLEL	BIT(1)
/* Clock, data and select, from GPIO lines or from an SPI controller */
#define CHARVFD_3WIRE		BIT(2)
#define CHARVFD_UART		BIT(3)

/* A module's features. The first says that its controller also comes with other sizes. */
#define CHARVFD_ANY_SIZE	BIT(0)
/* Reading the data lines tells whether it is busy. */
#define CHARVFD_STATUS		BIT(1)
/* Its CHARVFD_PARALLEL input also has A0 and /RD. */
#define CHARVFD_A0		BIT(2)
#define CHARVFD_RESET_HIGH	BIT(3)
#define CHARVFD_BLINK_PERIOD	BIT(4)
#define CHARVFD_FLICKERLESS	BIT(5)
/* Codes without a character may not be accepted at all. */
#define CHARVFD_SPARSE_ROM	BIT(6)
/* Defining a glyph may evict another, so all are sent when one changes. */
#define CHARVFD_GLYPHS_EVICT	BIT(7)
/* Its charset starts as hd44780, and not as auto. */
#define CHARVFD_LCD_CHARSET	BIT(8)
/* As many levels again lie above its @levels. They shorten its life, and need a property. */
#define CHARVFD_BOOST		BIT(9)
/* Its first address is its rightmost cell. Some boards differ, so a property turns that round. */
#define CHARVFD_RIGHT_TO_LEFT	BIT(10)
/* Beside its 3-wire input it may have a reset line, and one that enables its high voltage. */
#define CHARVFD_CONTROL_LINES	BIT(11)

enum charvfd_parity {
	CHARVFD_PARITY_NONE,
	CHARVFD_PARITY_EVEN,
	CHARVFD_PARITY_ODD,
};

/**
 * struct charvfd_model - one module
 * @compatible: its name
 * @protocol: the commands that it takes
 * @dialect: its variant of them, in a type that @protocol defines
 * @timing: the cycles of its parallel and 3-wire inputs
 * @roms: its character tables, the power-on one first
 * @slot_codes: the character code of each glyph slot
 * @inputs: CHARVFD_LCD_BUS and the bits beside it
 * @features: CHARVFD_ANY_SIZE and the bits beside it
 * @power_on_us: the silence that it needs after power-up or a reset pulse
 * @power_off_us: how long its supply must stay off for it to reset itself
 * @enable_us: the wait between raising its enable line and the reset pulse
 * @reset_ns: the length of a reset pulse, or 0 if it has no reset line
 * @min_baud: its UART's lowest speed. Each of the others is twice the one before.
 * @max_baud: the highest
 * @baud: the speed that it leaves the factory with
 * @parity: and the parity
 * @refresh_interval_s: the default of that setting
 * @rom_count: length of @roms
 * @named_roms: so many of the last @roms vary by maker, and are used only when named
 * @slot_count: how many of @slot_codes it has
 * @columns: width
 * @rows: height
 * @levels: steps of brightness, not counting dark
 */
struct charvfd_model {
	const char *compatible;
	const struct charvfd_protocol *protocol;
	const void *dialect;
	const struct charvfd_timing *timing;
	const struct charvfd_rom *roms;
	const u8 *slot_codes;
	unsigned int inputs;
	unsigned int features;
	u32 power_on_us;
	u32 power_off_us;
	u32 enable_us;
	u32 reset_ns;
	u32 min_baud;
	u32 max_baud;
	u32 baud;
	enum charvfd_parity parity;
	u8 refresh_interval_s;
	u8 rom_count;
	u8 named_roms;
	u8 slot_count;
	u8 columns;
	u8 rows;
	u8 levels;
};

/* For the arguments of a row that a table does not need */
#define CHARVFD_UNUSED(...)

/* The rows of rows.h, ended by an empty one. */
extern const struct charvfd_model charvfd_models[];

#endif
