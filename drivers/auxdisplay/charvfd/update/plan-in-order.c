// SPDX-License-Identifier: GPL-2.0
/*
 * Plans for a module that clears itself when text is written after its last cell, or on some
 * modules whenever the first cell is written. The datasheets leave open whether a move prevents
 * that. So the cells are written in rising order, and whenever the module may be about to clear,
 * the first cell is written first and all text is then sent again.
 */

#include "plan.h"

static bool move_to(struct charvfd_planner *planner, struct charvfd_cells *cells, u8 cell)
{
	if (cell == cells->at || cell == CHARVFD_NOWHERE)
		return true;

	cells->at = cell;
	return planner->send(planner, CHARVFD_STEP_GOTO, cell);
}

static bool write_cell(struct charvfd_planner *planner, struct charvfd_cells *cells,
		       unsigned int cell, u8 code)
{
	if (!move_to(planner, cells, cell))
		return false;

	cells->codes[cell] = code;
	__clear_bit(cell, cells->unsure);
	cells->full = cell + 1 == planner->layout->cells;
	cells->at = cells->full ? CHARVFD_NOWHERE : cell + 1;
	return planner->send(planner, CHARVFD_STEP_PUT, code);
}

static unsigned int next_wrong(const struct charvfd_planner *planner,
			       const struct charvfd_cells *cells, const u8 *codes,
			       unsigned int cell, unsigned int flags)
{
	for (; cell < planner->layout->cells; cell++)
		if (cells->codes[cell] != codes[cell] ||
		    (!(flags & CHARVFD_PLAN_TRUST) && test_bit(cell, cells->unsure)))
			break;
	return cell;
}

/* Afterwards each other cell is either as it was or blank, so only a blank one is still known. */
static bool write_first_cell(struct charvfd_planner *planner, struct charvfd_cells *cells, u8 code)
{
	for (unsigned int cell = 0; cell < planner->layout->cells; cell++)
		if (cells->codes[cell] != ' ')
			__set_bit(cell, cells->unsure);
	return write_cell(planner, cells, 0, code);
}

bool charvfd_plan_in_order(struct charvfd_planner *planner, struct charvfd_cells *cells,
			   const u8 *codes, u8 cursor, unsigned int flags)
{
	unsigned int count = planner->layout->cells;
	unsigned int cell = next_wrong(planner, cells, codes, 0, flags);

	if (cell < count && (cells->full || (!cell && flags & CHARVFD_PLAN_FIRST_CLEARS))) {
		if (!write_first_cell(planner, cells, codes[0]))
			return false;
		cell = next_wrong(planner, cells, codes, 1, flags);
	}

	for (; cell < count; cell = next_wrong(planner, cells, codes, cell + 1, flags)) {
		/* Writing one right cell again takes a byte less than moving past it. */
		if (cell > 1 && cells->at == cell - 1)
			cell--;
		if (!write_cell(planner, cells, cell, codes[cell]))
			return false;
	}
	return move_to(planner, cells, cursor);
}
