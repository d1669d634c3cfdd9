/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's logic from a write to the bus, and a simulated module on that bus. */
#ifndef FUZZ_H
#define FUZZ_H

#include <stdio.h>

#include "device/device.h"
#include "sim/sim.h"
#include "update/shadow.h"

#define require(condition) do {								\
	if (!(condition)) {								\
		fprintf(stderr, "%s:%d: not true: %s\n", __FILE__, __LINE__, #condition); \
		abort();								\
	}										\
} while (0)

/**
 * struct fuzz_module - a controller of the simulator's, with no pins and no clock
 * @bus: its face to the driver
 * @roms: its character tables
 * @table: the driver's choice among @roms
 * @board: its size and interface
 * @sim: its state
 * @steady: if set, what the glass has to show after every byte
 * @fail_in: if not 0, counts the bytes down to one that fails
 */
struct fuzz_module {
	struct charvfd_bus bus;
	const struct charvfd_rom *roms;
	const u16 *table;
	struct sim_board *board;
	struct sim_module sim;
	const struct sim_glass *steady;
	unsigned int fail_in;
};

/* module.c. Each bit of @readings picks a reading of something that a datasheet leaves open. */
void fuzz_module_init(struct fuzz_module *module, const struct charvfd_config *config,
		      u8 wiring, u8 readings);
void fuzz_module_exit(struct fuzz_module *module);

/* glass.c */
void fuzz_check_glass(const struct fuzz_module *module, const struct charvfd_model *model,
		      const struct charvfd_screen *screen, const struct charvfd_view *view,
		      const struct charvfd_look *look);

/* check.c */
void fuzz_check_screen(const struct charvfd_model *model, const struct charvfd_screen *screen,
		       int font);
void fuzz_check_fresh_writer(const struct charvfd_model *model, struct charvfd_screen *screen);

#endif
