/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest steps from the cells that show to the cells that should. */
#ifndef CHARVFD_PLAN_H
#define CHARVFD_PLAN_H

#include <linux/bitops.h>

#include "../base/frame.h"

/* The plan may clear the display, provided that no text which stays would blink. */
#define CHARVFD_PLAN_CLEAR		BIT(0)
/* It may use the module's own scroll. */
#define CHARVFD_PLAN_SCROLL		BIT(1)
/* It starts at the cursor, where an abandoned frame stopped, so that every cell gets its turn. */
#define CHARVFD_PLAN_ONWARD		BIT(2)
/* It leaves the unsure cells to a later plan. */
#define CHARVFD_PLAN_TRUST		BIT(3)
/* For charvfd_plan_in_order(): writing the first cell may clear the display. */
#define CHARVFD_PLAN_FIRST_CLEARS	BIT(4)

/**
 * struct charvfd_cells - what a module's cells hold, as far as the driver knows
 * @codes: the last code sent to each
 * @unsure: the cells that may not show their code, and so are sent again even if it stays the same
 * @at: where the next code would go, or CHARVFD_NOWHERE
 * @full: for charvfd_plan_in_order(): the last code that was sent may have gone to the last cell
 */
struct charvfd_cells {
	u8 codes[CHARVFD_MAX_CELLS];
	DECLARE_BITMAP(unsure, CHARVFD_MAX_CELLS);
	u8 at;
	bool full;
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

/* The same, for a module with CHARVFD_CLEARS_WHEN_FULL. It uses only moves and text. */
bool charvfd_plan_in_order(struct charvfd_planner *planner, struct charvfd_cells *cells,
			   const u8 *codes, u8 cursor, unsigned int flags);

#endif
