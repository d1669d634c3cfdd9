/* SPDX-License-Identifier: GPL-2.0 */
/* What relatives share, as parts of the rows in rows.h. Only model.c includes this. */
#ifndef CHARVFD_FAMILIES_H
#define CHARVFD_FAMILIES_H

#include <linux/time64.h>

#include "../protocol/ba63.h"
#include "../protocol/cig.h"
#include "../protocol/escape.h"
#include "../protocol/escpos.h"
#include "../protocol/hd44780.h"
#include "model.h"

#define ROMS(tables) \
	.roms = charvfd_roms_##tables, .rom_count = ARRAY_SIZE(charvfd_roms_##tables)

#define PT6314_SERIAL { \
	.select_setup_ns = 100, .half_clock_ns = 250, .pause_ns = 1000, \
	.select_hold_ns = 500, .select_idle_ns = 500, \
}

/* Each time is the longer of the Newhaven's and the PT6314's. The Samsung's legible ones agree. */
static const struct charvfd_timing pt6314_timing = {
	.m68 = { .setup_ns = 20, .pulse_ns = 230, .recovery_ns = 270 },
	.i80 = { .setup_ns = 10, .pulse_ns = 70, .recovery_ns = 130 },
	.serial = PT6314_SERIAL,
};

static const u8 cgram_codes[] = { 0, 1, 2, 3, 4, 5, 6, 7 };

#define CGRAM_SLOTS	.slot_codes = cgram_codes, .slot_count = 8

#define HD44780_SLOTS(variant) \
	.protocol = &charvfd_hd44780, .dialect = &charvfd_hd44780_##variant, CGRAM_SLOTS

#define HD44780(variant)	HD44780_SLOTS(variant), .levels = 4

/* The sheets ask for 100 us, counted from a supply that may take 10 ms to rise. */
#define QUICK_POWER_ON_US	15000

#define PT6314_BUSES	.inputs = CHARVFD_LCD_BUS | CHARVFD_3WIRE, .timing = &pt6314_timing

/* Futaba's sheets ask for 100 ms. That may be a misprint for 100 us. */
#define FUTABA_POWER_ON_US	110000

/* The pulse is that of a read on i80, which is longer than that of a write. */
static const struct charvfd_timing cu_u_timing = {
	.m68 = { .setup_ns = 20, .pulse_ns = 230, .recovery_ns = 270 },
	.i80 = { .setup_ns = 20, .pulse_ns = 190, .recovery_ns = 150 },
	.serial = PT6314_SERIAL,
};

/* The older parts' sheets time only E. This is the slowest of them, and serves for i80 too. */
static const struct charvfd_timing old_cu_u_timing = {
	.m68 = { .setup_ns = 140, .pulse_ns = 450, .recovery_ns = 550 },
	.i80 = { .setup_ns = 140, .pulse_ns = 450, .recovery_ns = 550 },
};

/* 260 ms, from a supply that may take 50 ms to rise */
#define CU_U_SERIES(variant, width, height) \
	HD44780_SLOTS(variant), ROMS(hd44780), .columns = width, .rows = height, \
	.power_on_us = 310000, .power_off_us = 100000

#define CU_U_FEATURES	(CHARVFD_STATUS | CHARVFD_LCD_CHARSET)

#define CU_UW(variant, width, height, buses) \
	CU_U_SERIES(variant, width, height), .levels = 4, .inputs = buses, .timing = &cu_u_timing, \
	.reset_ns = 11000, .features = CU_U_FEATURES

/* Its reset must be driven open-drain, which a level shifter does not do. So it gets none. */
#define CU_UX(width, height, buses) \
	CU_U_SERIES(cu_u, width, height), .levels = 2, .inputs = buses, .timing = &cu_u_timing, \
	.features = CU_U_FEATURES | CHARVFD_BOOST

#define OLD_CU_U(width, height) \
	CU_U_SERIES(cu_u_timed, width, height), .levels = 4, .inputs = CHARVFD_LCD_BUS, \
	.timing = &old_cu_u_timing, .reset_ns = 11000, .features = CU_U_FEATURES

#define BOTH_BUSES	(CHARVFD_LCD_BUS | CHARVFD_3WIRE)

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

/* It has a supply of its own, and the host cannot see it being switched on. */
#define POLE_DISPLAY \
	.inputs = CHARVFD_UART, .baud = 9600, .refresh_interval_s = 5, .power_off_us = 100000, \
	.features = CHARVFD_SPARSE_ROM | CHARVFD_LCD_CHARSET

/* Makers agree only on the first code page. None gives a time for power-on. */
#define ESCPOS(variant, tables) \
	POLE_DISPLAY, .protocol = &charvfd_escpos, .dialect = &charvfd_escpos_##variant, \
	ROMS(tables), .named_roms = ARRAY_SIZE(charvfd_roms_##tables) - 1, \
	.columns = 20, .rows = 2, .levels = 4, .power_on_us = 100000, \
	.min_baud = 300, .max_baud = 38400, .parity = CHARVFD_PARITY_NONE

/* It lights every dot for half a second at power-on. */
#define BA63(height) \
	POLE_DISPLAY, .protocol = &charvfd_ba63, ROMS(ba63), .named_roms = 3, \
	.columns = 20, .rows = height, .levels = 1, .power_on_us = 1000000, \
	.min_baud = 1200, .max_baud = 9600, .parity = CHARVFD_PARITY_ODD

static const struct charvfd_timing cig_timing = {
	.serial = {
		.select_setup_ns = 1000, .half_clock_ns = 1000, .pause_ns = 2000,
		.select_hold_ns = 1000, .select_idle_ns = 1000,
		.lsb_first = true, .whole_commands = true,
	},
};

/* The sheets ask for 2 ms after a reset, and advise sending everything again against noise. */
#define CIG(variant, width) \
	.protocol = &charvfd_cig, .dialect = &charvfd_cig_##variant, CGRAM_SLOTS, \
	.columns = width, .rows = 1, .levels = 240, .inputs = CHARVFD_3WIRE, \
	.timing = &cig_timing, .power_on_us = QUICK_POWER_ON_US, .power_off_us = 100000, \
	.enable_us = 100000, .reset_ns = 10 * NSEC_PER_MSEC, .refresh_interval_s = 10

#endif
