/* SPDX-License-Identifier: GPL-2.0 */
/* The cells and cursor of a display that takes a stream of bytes, as pole displays do. */
#ifndef SIM_POLE_H
#define SIM_POLE_H

#include "sim.h"

/* A command set that needs more state makes this the first member of its own structure. */
struct sim_pole {
	struct sim_cell cells[SIM_CELLS];
	u8 sequence[24];	/* the command that is being received */
	u8 length;		/* of that */
	u8 x, y, page, level, mode;
	bool national;		/* a national set replaces some of ASCII */
	bool cursor_on;
	bool row_full;		/* the last cell of the row has just been written */
};

static inline struct sim_pole *sim_pole(const struct sim_module *m)
{
	return SIM_STATE(m, struct sim_pole);
}

void sim_pole_blank(struct sim_pole *p, unsigned int from, unsigned int count);
void sim_pole_clear(struct sim_module *m, bool home);
void sim_pole_store(struct sim_module *m, u8 code);
void sim_pole_move(struct sim_module *m, unsigned int cell);
unsigned int sim_pole_cell(const struct sim_module *m);
void sim_pole_line_feed(struct sim_module *m, bool scroll);
void sim_pole_advance(struct sim_module *m, bool scroll);
void sim_pole_select_page(struct sim_module *m, u8 page);
void sim_pole_forbidden(struct sim_module *m, const char *what);
void sim_pole_render(const struct sim_module *m, struct sim_glass *glass);
struct sim_facts sim_pole_facts(const struct sim_module *m);

#endif
