/* SPDX-License-Identifier: GPL-2.0 */
/* What relatives share, as parts of the rows in rows.h. Only model.c includes this. */
#ifndef CHARVFD_FAMILIES_H
#define CHARVFD_FAMILIES_H

#include <linux/time64.h>

#include "../protocol/escape.h"
#include "../protocol/hd44780.h"
#include "model.h"

#define ROMS(tables) \
	.roms = charvfd_roms_##tables, .rom_count = ARRAY_SIZE(charvfd_roms_##tables)

/* Each time is the longer of the Newhaven's and the PT6314's. The Samsung's legible ones agree. */
static const struct charvfd_timing pt6314_timing = {
	.m68 = { .setup_ns = 20, .pulse_ns = 230, .recovery_ns = 270 },
	.i80 = { .setup_ns = 10, .pulse_ns = 70, .recovery_ns = 130 },
	.serial = {
		.select_setup_ns = 100, .half_clock_ns = 250, .pause_ns = 1000,
		.select_hold_ns = 500, .select_idle_ns = 500,
	},
};

static const u8 cgram_codes[] = { 0, 1, 2, 3, 4, 5, 6, 7 };

#define HD44780(variant) \
	.protocol = &charvfd_hd44780, .dialect = &charvfd_hd44780_##variant, .levels = 4, \
	.slot_codes = cgram_codes, .slot_count = 8

/* The sheets ask for 100 us, counted from a supply that may take 10 ms to rise. */
#define QUICK_POWER_ON_US	15000

/*
 * The CU40026's times are illegible. 500 ns is far above any other escape module's, and next to
 * nothing beside the time that they take for a byte.
 */
#define ESCAPE_CYCLE	.setup_ns = 500, .pulse_ns = 500, .recovery_ns = 500, .data_first = true

static const struct charvfd_timing escape_timing = { .i80 = { ESCAPE_CYCLE } };
static const struct charvfd_timing noritake_timing = {
	.i80 = { ESCAPE_CYCLE, .after_busy_us = 2 },
};

/* A module that is powering up watches its test pin for 100 ms. */
#define ESCAPE(variant) \
	.protocol = &charvfd_escape, .dialect = &charvfd_escape_##variant, \
	.power_on_us = 110000, .power_off_us = 1000

#define ESCAPE_UART \
	.min_baud = 300, .max_baud = 19200, .baud = 19200, .parity = CHARVFD_PARITY_EVEN

/* A glyph replaces the command whose code it is defined on. These codes are no commands. */
static const u8 idle_codes[] = {
	0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x0b,
	0x0f, 0x10, 0x1a, 0x1c, 0x1d, 0x1e, 0x1f, 0x00,
};

#define IDLE_SLOTS(count)	.slot_codes = idle_codes, .slot_count = count

#define FUTABA_FEATURES	(CHARVFD_BLINK_PERIOD | CHARVFD_FLICKERLESS | CHARVFD_GLYPHS_EVICT)

#endif
