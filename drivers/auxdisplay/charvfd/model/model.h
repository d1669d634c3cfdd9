/* SPDX-License-Identifier: GPL-2.0 */
/* How the modules differ. */
#ifndef CHARVFD_MODEL_H
#define CHARVFD_MODEL_H

#include <linux/bits.h>
#include <linux/types.h>

#define CHARVFD_MAX_SLOTS	16

/* An HD44780: M68 or i80 bus, other sizes, an off command, glyphs that update in place. */
#define CHARVFD_HD44780		BIT(0)
#define CHARVFD_3WIRE		BIT(1)
#define CHARVFD_UART		BIT(2)
/* The busy flag is real: an HD44780's execution times apply. */
#define CHARVFD_BUSY_FLAG	BIT(3)
/* The parallel bus has A0, RD and RESET, and a status to read. */
#define CHARVFD_A0		BIT(4)
#define CHARVFD_BLINK_PERIOD	BIT(5)
#define CHARVFD_FLICKERLESS	BIT(6)
/* Codes without a character may not be accepted at all. */
#define CHARVFD_SPARSE_ROM	BIT(7)
/* Defining a glyph may evict another, so all are sent when one changes. */
#define CHARVFD_GLYPHS_EVICT	BIT(8)

/**
 * struct charvfd_model - one module
 * @compatible: its name
 * @protocol: the commands that it takes
 * @dialect: the variant of an escape protocol
 * @roms: its character tables, the power-on one first
 * @slot_codes: the character code of each glyph slot
 * @features: the CHARVFD_* bits above
 * @rom_count: length of @roms
 * @slot_count: length of @slot_codes
 * @columns: width
 * @rows: height
 * @after_busy_us: the pause that it wants between the fall of BUSY and the next byte
 * @levels: steps of brightness, not counting dark
 */
struct charvfd_model {
	const char *compatible;
	const struct charvfd_protocol *protocol;
	const struct charvfd_dialect *dialect;
	const struct charvfd_rom *roms;
	const u8 *slot_codes;
	unsigned int features;
	u8 rom_count;
	u8 slot_count;
	u8 columns;
	u8 rows;
	u8 after_busy_us;
	u8 levels;
};

/* The table of all models, ended by an empty one. */
extern const struct charvfd_model charvfd_models[];

#endif
