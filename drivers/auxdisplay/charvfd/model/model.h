/* SPDX-License-Identifier: GPL-2.0 */
/* What a module can do. The other layers ask this, and never which module it is. */
#ifndef CHARVFD_MODEL_H
#define CHARVFD_MODEL_H

#include "../text/screen.h"
#include "protocol.h"
#include "rom.h"
#include "timing.h"

/* The bits of a model's @inputs */

/* An LCD's bus: M68 or i80, with RS and 4 or 8 data lines */
#define CHARVFD_LCD_BUS		BIT(0)
/* Eight data lines and /WR, with optional /CS and BUSY */
#define CHARVFD_PARALLEL	BIT(1)
/* Clock, data and select, from GPIO lines or from an SPI controller */
#define CHARVFD_3WIRE		BIT(2)
#define CHARVFD_UART		BIT(3)

/* The bits of a model's @features */

/* Its controller also comes with other sizes, which properties can give. */
#define CHARVFD_ANY_SIZE	BIT(0)
/* Reading the data lines tells whether it is busy. */
#define CHARVFD_STATUS		BIT(1)
/* Its CHARVFD_PARALLEL input also has A0 and /RD. */
#define CHARVFD_A0		BIT(2)
/* Its reset line is active high. */
#define CHARVFD_RESET_HIGH	BIT(3)
/* The period of its blinking cursor can be set. */
#define CHARVFD_BLINK_PERIOD	BIT(4)
/* It has a mode in which it never flickers, and takes bytes more slowly. */
#define CHARVFD_FLICKERLESS	BIT(5)
/* A code that is not in its ROM table may be a command or be refused, so none is sent. */
#define CHARVFD_SPARSE_ROM	BIT(6)
/* Defining a glyph may evict another, so all are sent when one changes. */
#define CHARVFD_GLYPHS_EVICT	BIT(7)
/*
 * It can go brighter than its normal levels, up to twice their number. That shortens its life,
 * so the extra levels are offered only if a property asks for them.
 */
#define CHARVFD_BOOST		BIT(8)
/* Some of its boards number the cells from the right, which a property says. */
#define CHARVFD_MAY_BE_MIRRORED	BIT(9)
/* Beside its 3-wire input it may have a reset line, and a line that enables its high voltage. */
#define CHARVFD_CONTROL_LINES	BIT(10)

enum charvfd_parity {
	CHARVFD_PARITY_NONE,
	CHARVFD_PARITY_EVEN,
	CHARVFD_PARITY_ODD,
};

/**
 * struct charvfd_model - what the driver knows about one kind of module
 * @compatible: its name
 * @protocol: the commands that it takes
 * @dialect: its variant of them, in a type that @protocol defines
 * @timing: the cycles of its parallel and 3-wire inputs
 * @roms: its character tables. The first is the default, and the one that raw codes refer to.
 * @slot_codes: the character code of each glyph slot
 * @bauds: the speeds that its UART can be set to, in rising order and ended by 0
 * @inputs: CHARVFD_LCD_BUS and the bits beside it
 * @features: CHARVFD_ANY_SIZE and the bits beside it
 * @power_on_us: the silence that it needs after power-up or a reset pulse
 * @power_off_us: how long its supply must stay off for it to reset itself
 * @enable_us: the wait between raising its enable line and the reset pulse
 * @reset_ns: the length of a reset pulse, or 0 if it has no reset line
 * @baud: the speed that its UART leaves the factory with
 * @parity: the parity that its UART leaves the factory with
 * @default_charset: the default of the setting "charset"
 * @refresh_interval_s: the default of the setting of this name
 * @rom_count: length of @roms
 * @named_roms: so many of the last @roms are not in every unit, and are used only when the user
 *	names them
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
	const u32 *bauds;
	unsigned int inputs;
	unsigned int features;
	u32 power_on_us;
	u32 power_off_us;
	u32 enable_us;
	u32 reset_ns;
	u32 baud;
	enum charvfd_parity parity;
	enum charvfd_charset default_charset;
	u8 refresh_interval_s;
	u8 rom_count;
	u8 named_roms;
	u8 slot_count;
	u8 columns;
	u8 rows;
	u8 levels;
};

#endif
