/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest steps from the cells that show to the cells that should. */
#ifndef CHARVFD_PLAN_H
#define CHARVFD_PLAN_H

#include <linux/bitops.h>

#include "../base/frame.h"

#define CHARVFD_PLAN_CLEAR	BIT(0)	/* may clear, if no text would blink for it */
#define CHARVFD_PLAN_SCROLL	BIT(1)	/* may scroll */
#define CHARVFD_PLAN_ONWARD	BIT(2)	/* go on from the cursor, so that no cell starves */
#define CHARVFD_PLAN_TRUST	BIT(3)	/* leave unsure cells for later */

/**
 * struct charvfd_cells - what a module's cells hold, as far as the driver knows
 * @codes: the last code sent to each
 * @unsure: those that must be sent again, even if they are to stay the same
 * @at: where the next code would go, or CHARVFD_NOWHERE
 */
struct charvfd_cells {
	u8 codes[CHARVFD_MAX_CELLS];
	DECLARE_BITMAP(unsure, CHARVFD_MAX_CELLS);
	u8 at;
};

/**
 * struct charvfd_planner - one module as the planner sees it
 * @layout: its cells
 * @costs: the time of each step, or 0 for one that it lacks
 * @send: carries a step out; returns false to end the plan after it
 */
struct charvfd_planner {
	const struct charvfd_layout *layout;
	u32 costs[CHARVFD_STEP_COUNT];
	bool (*send)(struct charvfd_planner *planner, enum charvfd_step step, u8 argument);
};

/*
 * Brings @cells to @codes and the cursor to @cursor, unless that is
 * CHARVFD_NOWHERE. Returns false if @planner ended the plan early.
 */
bool charvfd_plan(struct charvfd_planner *planner, struct charvfd_cells *cells,
		  const u8 *codes, u8 cursor, unsigned int flags);

#endif
