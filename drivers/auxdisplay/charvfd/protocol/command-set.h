/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the file of a command set uses to describe its models. Such a file has the set's bytes and
 * times first, then its struct charvfd_protocol, and at the end one CHARVFD_MODEL() a module.
 */
#ifndef CHARVFD_COMMAND_SET_H
#define CHARVFD_COMMAND_SET_H

#include <linux/kernel.h>
#include <linux/time64.h>

#include "models.h"

/*
 * @id is a C name for the model. @notes is read only by "make generate", and the Architecture page
 * explains it. The remaining arguments are the fields of struct charvfd_model.
 */
#define CHARVFD_MODEL(id, name, notes, ...) \
	const struct charvfd_model charvfd_model_##id = { \
		.compatible = name, CHARVFD_UNUSED(notes) __VA_ARGS__ \
	}

/* The rest of this file is fields that many models share. */

#define ROMS(tables)	.roms = tables, .rom_count = sizeof(tables) / sizeof(struct charvfd_rom)

/* Only the first @sure tables are in every unit. The others are used when the user names them. */
#define SOME_ROMS(tables, sure) \
	ROMS(tables), .named_roms = sizeof(tables) / sizeof(struct charvfd_rom) - (sure)

#define SLOTS(...) \
	.slot_codes = (const u8[]){ __VA_ARGS__ }, .slot_count = sizeof((const u8[]){ __VA_ARGS__ })

#define EIGHT_SLOTS	SLOTS(0, 1, 2, 3, 4, 5, 6, 7)

#define BAUDS(...)	.bauds = (const u32[]){ __VA_ARGS__, 0 }

/* The default for a new model: a byte that is not UTF-8 shows what it would on an HD44780. */
#define HD44780_CHARSET	.default_charset = CHARVFD_CHARSET_HD44780

/* A pole display has a supply of its own. The host cannot see it come on, and so refreshes it. */
#define POLE_DISPLAY \
	.inputs = CHARVFD_UART, .baud = 9600, .refresh_interval_s = 5, .power_off_us = 100000, \
	.features = CHARVFD_SPARSE_ROM, HD44780_CHARSET

/*
 * A write cycle for the CHARVFD_PARALLEL input. 500 ns is far above what any legible datasheet
 * asks for, and next to nothing beside the time that most of these modules take for a byte.
 */
#define SLOW_CYCLE	.setup_ns = 500, .pulse_ns = 500, .recovery_ns = 500, .data_first = true

#endif
