/* SPDX-License-Identifier: GPL-2.0 */
/* What a datasheet says about a module. */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/time64.h>
#include <linux/types.h>

struct sim_module;
struct sim_glass;

/* Minimum times of a parallel bus. "Start" and "end" are the strobe's edges. */
struct sim_timing {
	u32 address_setup_ns;	/* RS and R/W to start */
	u32 address_hold_ns;
	u32 select_setup_ns;	/* chip select to start */
	u32 select_hold_ns;
	u32 data_setup_ns;	/* data to end */
	u32 data_hold_ns;
	u32 write_pulse_ns;
	u32 read_pulse_ns;
	u32 gap_ns;		/* end to the next start */
	u32 cycle_ns;
	u32 access_ns;		/* start to valid data, in a read */
	u32 release_ns;		/* end to a free bus, in a read */
	u32 ready_ns;		/* end of BUSY to start */
};

/* Minimum times of a 3-wire interface, which takes each bit as the clock rises. */
struct sim_serial_timing {
	u32 select_setup_ns;	/* select to the first edge */
	u32 select_hold_ns;
	u32 select_high_ns;
	u32 clock_pulse_ns;	/* high, and low */
	u32 clock_cycle_ns;
	u32 data_setup_ns;
	u32 data_hold_ns;
	u32 byte_wait_ns;	/* a byte's last rising edge to the next falling one */
	bool commands;		/* a frame is any number of bytes, low bit first */
};

/* Worst execution times. */
struct sim_costs {
	u32 byte_us;		/* whatever has no entry below */
	u32 text_us;
	u32 feed_us;		/* HT and LF */
	u32 scroll_us;		/* text, HT and LF in scroll mode */
	u32 move_us;		/* the other cursor movements */
	u32 clear_us;
	u32 reset_us;
	u32 font_us;
	u32 escape_us;
	u32 parameter_us;
	u32 position_us;	/* with A0 high */
	u32 query_us;
};

/* Part of a controller's state, by the name that tests know it by */
struct sim_fact {
	const char *name;
	unsigned int value;
};

/* The list ends with a fact that has no name. */
struct sim_facts {
	struct sim_fact list[8];
};

#define SIM_FACTS(...)	((struct sim_facts){ { __VA_ARGS__ } })

struct sim_controller {
	void (*reset)(struct sim_module *m);
	/* One write cycle of the parallel bus; NULL where that is always a byte. */
	void (*cycle)(struct sim_module *m, bool rs, u8 data);
	/* Returns the execution time in microseconds. Where frames are commands, @rs begins one. */
	u32 (*execute)(struct sim_module *m, bool rs, u8 byte);
	/* What the module drives in a read. @sampled is the lines being looked at. */
	u8 (*output)(struct sim_module *m, bool rs, u8 sampled);
	void (*end_read)(struct sim_module *m, bool rs);
	void (*render)(const struct sim_module *m, struct sim_glass *glass);
	struct sim_facts (*facts)(const struct sim_module *m);
};

struct sim_model {
	const char *name;
	const struct sim_controller *controller;
	const struct sim_timing *m68;
	const struct sim_timing *i80;
	const struct sim_serial_timing *serial;
	const struct sim_costs *costs;
	const char *rom, *traits;	/* these two are for the rig */
	u8 columns, rows, levels;
	u8 dialect;		/* its variant of the command set, as the set's file numbers them */
	u8 glyphs;
	bool has_underline;	/* the cursor, on 14 and 17 and after a reset */
	bool tw200a;		/* more commands, an underline in glyphs, and a table jumper */
	bool cu_u;		/* brightness is a data byte after Function Set */
	bool boost;		/* and means twice as much */
	bool any_rom;		/* the option "rom" tells which one the chip has */
	bool segments;		/* an underline in each cell, which is a memory of its own */
	u8 row_step;		/* from one row's address to the next, if not as on an LCD */
	u8 eighth_row;		/* the CGRAM bits that light something there */
	u32 reserved_codes;	/* commands on close relatives: no place for a glyph */
	u32 busy_delay_ns;
	u32 blind_cycle_us;	/* the pace of a host that never looks at BUSY */
	u32 uart_byte_us;	/* replaces byte_us on a UART */
	u32 power_on_us;
	u32 power_off_us;
	u32 reset_pulse_ns;
	u32 after_reset_us;
	bool reset_active_high;
};

/*
 * One model, in the list at the end of its command set's file. The rig's models.py reads these
 * entries too, and explains the traits: the tests take their models and wirings from them.
 */
#define MODEL(compatible, width, height, steps, slots, tables, words, ...) { \
	.name = compatible, .controller = &controller, .columns = width, .rows = height, \
	.levels = steps, .glyphs = slots, .rom = tables, .traits = words, __VA_ARGS__ \
}

#include "set-list.h"

const struct sim_model *sim_find_model(const char *name);

/* The value of one of the controller's facts, or 0 if it has no such fact. */
unsigned int sim_fact(const struct sim_module *m, const char *name);

#endif
