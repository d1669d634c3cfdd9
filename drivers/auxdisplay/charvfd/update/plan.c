// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the cheapest steps from the cells that a module shows to those that it should show. A plan
 * may begin with a clear or a scroll, which is called its opening. It then writes the wrong cells
 * in the module's own order, starting where that costs least and wrapping around at the end.
 */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "plan.h"

struct goal {
	const u8 *codes;
	u8 cursor;
	bool rewrite_unsure;
};

/* Neighbouring wrong cells, from @first to @last. */
struct stretch {
	u8 first;
	u8 last;
};

struct plan {
	u32 cost;
	enum charvfd_step opening;
	u8 openings;	/* how often @opening is sent */
	u8 opening_at;	/* and from which cell */
	u8 start;	/* the first cell to write */
	u8 first;	/* the first wrong cell */
	u8 end;		/* the cell after the last wrong one */
};

/* Where the cursor is once @cell has been written. */
static u8 after(const struct charvfd_layout *layout, unsigned int cell)
{
	cell++;
	if (layout->span)
		return cell % layout->span ? cell : CHARVFD_NOWHERE;
	return cell < layout->cells ? cell : 0;
}

static void put(const struct charvfd_layout *layout, struct charvfd_cells *cells, u8 code)
{
	cells->codes[cells->at] = code;
	__clear_bit(cells->at, cells->unsure);
	cells->at = after(layout, cells->at);
}

/* Does to @cells what a step does to the module. */
static void apply(const struct charvfd_layout *layout, struct charvfd_cells *cells,
		  enum charvfd_step step, u8 argument)
{
	unsigned int kept = layout->cells - layout->columns;

	switch (step) {
	case CHARVFD_STEP_PUT:
		put(layout, cells, argument);
		break;
	case CHARVFD_STEP_GOTO:
		cells->at = argument;
		break;
	case CHARVFD_STEP_HOME:
		cells->at = 0;
		break;
	case CHARVFD_STEP_BACK:
		cells->at--;
		break;
	case CHARVFD_STEP_RETURN:
		cells->at -= cells->at % layout->columns;
		break;
	case CHARVFD_STEP_CLEAR_HOME:
		cells->at = 0;
		fallthrough;
	case CHARVFD_STEP_CLEAR:
		memset(cells->codes, ' ', layout->cells);
		bitmap_zero(cells->unsure, CHARVFD_MAX_CELLS);
		break;
	default:
		memmove(cells->codes, cells->codes + layout->columns, kept);
		memset(cells->codes + kept, ' ', layout->columns);
	}
}

struct move {
	u32 cost;
	enum charvfd_step step;
};

static void consider(struct move *best, const u32 *costs, enum charvfd_step step,
		     unsigned int times, unsigned int puts)
{
	u32 cost = times * costs[step] + puts * costs[CHARVFD_STEP_PUT];

	if (costs[step] && cost < best->cost)
		*best = (struct move){ cost, step };
}

/* The cheapest way between two cells, and its first step. One way is to rewrite those between. */
static struct move move(const struct charvfd_planner *planner, unsigned int from, unsigned int to)
{
	const struct charvfd_layout *layout = planner->layout;
	const u32 *costs = planner->costs;
	struct move best = { costs[CHARVFD_STEP_GOTO], CHARVFD_STEP_GOTO };

	if (from == to || to == CHARVFD_NOWHERE)
		return (struct move){ };

	if (!layout->span || to < layout->span)
		consider(&best, costs, CHARVFD_STEP_HOME, 1, to);
	if (from == CHARVFD_NOWHERE)
		return best;

	if (!layout->span || (from < to && from / layout->span == to / layout->span))
		consider(&best, costs, CHARVFD_STEP_PUT, 0,
			 (to + layout->cells - from) % layout->cells);
	if (to < from && from / layout->columns == to / layout->columns) {
		consider(&best, costs, CHARVFD_STEP_BACK, from - to, 0);
		consider(&best, costs, CHARVFD_STEP_RETURN, 1, to % layout->columns);
	}
	return best;
}

static __always_inline bool is_wrong(const struct charvfd_cells *cells, const struct goal *goal,
				     unsigned int cell)
{
	return cells->codes[cell] != goal->codes[cell] ||
	       (goal->rewrite_unsure && test_bit(cell, cells->unsure));
}

/*
 * A stretch is also split at the cursor and at its goal, as the cheapest plan may begin or end
 * its writing there.
 */
static unsigned int find_stretches(const struct charvfd_layout *layout,
				   const struct charvfd_cells *cells, const struct goal *goal,
				   struct stretch *stretches)
{
	unsigned int count = 0, next = CHARVFD_NOWHERE;

	for (unsigned int cell = 0; cell < layout->cells; cell++) {
		if (!is_wrong(cells, goal, cell))
			continue;
		if (cell != next || cell == cells->at || cell == goal->cursor)
			stretches[count++].first = cell;
		stretches[count - 1].last = cell;
		next = after(layout, cell);
	}
	return count;
}

/* Adds the cost of writing the wrong @cells to @plan, and picks its start. */
static void price(const struct charvfd_planner *planner, const struct charvfd_cells *cells,
		  const struct goal *goal, struct plan *plan)
{
	struct stretch stretches[CHARVFD_MAX_CELLS];
	unsigned int count = find_stretches(planner->layout, cells, goal, stretches);
	s32 best = S32_MAX;

	if (!count) {
		plan->cost += move(planner, cells->at, goal->cursor).cost;
		return;
	}

	plan->first = stretches[0].first;
	plan->end = stretches[count - 1].last + 1;
	for (unsigned int i = 0; i < count; i++) {
		const struct stretch *previous = &stretches[i ? i - 1 : count - 1];
		const struct stretch *this = &stretches[i];
		unsigned int from = after(planner->layout, previous->last);
		u32 link = move(planner, from, this->first).cost;
		/* To start here is to drop that move, and to add one at each end of the plan. */
		s32 extra = move(planner, cells->at, this->first).cost +
			    move(planner, from, goal->cursor).cost - link;

		plan->cost += link + (this->last - this->first + 1) *
				     planner->costs[CHARVFD_STEP_PUT];
		if (extra < best) {
			best = extra;
			plan->start = this->first;
		}
	}
	plan->cost += best;
}

static void try_opening(const struct charvfd_planner *planner, const struct charvfd_cells *cells,
			const struct goal *goal, struct plan plan, struct plan *best)
{
	struct charvfd_cells opened;

	plan.cost = move(planner, cells->at, plan.opening_at).cost +
		    plan.openings * planner->costs[plan.opening];
	if (!planner->costs[plan.opening] || plan.cost >= best->cost)
		return;

	opened = *cells;
	opened.at = plan.opening_at;
	for (unsigned int i = 0; i < plan.openings; i++)
		apply(planner->layout, &opened, plan.opening, 0);
	price(planner, &opened, goal, &plan);
	if (plan.cost < best->cost)
		*best = plan;
}

static void try_clear(const struct charvfd_planner *planner, const struct charvfd_cells *cells,
		      const struct goal *goal, struct plan *best)
{
	struct plan plan = {
		.opening = planner->costs[CHARVFD_STEP_CLEAR] ? CHARVFD_STEP_CLEAR :
								CHARVFD_STEP_CLEAR_HOME,
		.openings = 1,
		.opening_at = cells->at,
	};

	if (planner->costs[plan.opening] >= best->cost)
		return;
	for (unsigned int cell = 0; cell < planner->layout->cells; cell++)
		if (cells->codes[cell] == goal->codes[cell] && cells->codes[cell] != ' ')
			return;
	try_opening(planner, cells, goal, plan, best);
}

static void try_scroll(const struct charvfd_planner *planner, const struct charvfd_cells *cells,
		       const struct goal *goal, struct plan *best)
{
	const struct charvfd_layout *layout = planner->layout;
	unsigned int last_row = layout->cells - layout->columns;
	struct plan plan = { .opening = CHARVFD_STEP_SCROLL, .opening_at = cells->at };

	if (goal->rewrite_unsure)
		return;

	if (cells->at < last_row || cells->at == CHARVFD_NOWHERE)
		plan.opening_at = last_row;
	for (plan.openings = 1; plan.openings < layout->rows; plan.openings++)
		try_opening(planner, cells, goal, plan, best);
}

static bool take_step(struct charvfd_planner *planner, struct charvfd_cells *cells,
		      enum charvfd_step step, u8 argument)
{
	apply(planner->layout, cells, step, argument);
	return planner->send(planner, step, argument);
}

/* @codes is what to write into the cells on the way. */
static bool move_cursor(struct charvfd_planner *planner, struct charvfd_cells *cells,
			const u8 *codes, unsigned int to)
{
	while (cells->at != to && to != CHARVFD_NOWHERE) {
		enum charvfd_step step = move(planner, cells->at, to).step;
		u8 argument = step == CHARVFD_STEP_PUT ? codes[cells->at] : to;

		if (!take_step(planner, cells, step, argument))
			return false;
	}
	return true;
}

/* Writes the wrong cells from @cell up to, but not including, @end. */
static bool write_cells(struct charvfd_planner *planner, struct charvfd_cells *cells,
			const struct goal *goal, unsigned int cell, unsigned int end)
{
	for (; cell < end; cell++) {
		u8 code = goal->codes[cell];

		if (!is_wrong(cells, goal, cell))
			continue;
		if (cell != cells->at && !move_cursor(planner, cells, goal->codes, cell))
			return false;
		put(planner->layout, cells, code);
		if (!planner->send(planner, CHARVFD_STEP_PUT, code))
			return false;
	}
	return true;
}

bool charvfd_plan(struct charvfd_planner *planner, struct charvfd_cells *cells,
		  const u8 *codes, u8 cursor, unsigned int flags)
{
	const struct goal goal = {
		.codes = codes,
		.cursor = cursor,
		.rewrite_unsure = !(flags & CHARVFD_PLAN_TRUST) &&
				  !bitmap_empty(cells->unsure, CHARVFD_MAX_CELLS),
	};
	struct plan plan = { .opening_at = CHARVFD_NOWHERE };

	price(planner, cells, &goal, &plan);
	if (flags & CHARVFD_PLAN_ONWARD && cells->at != CHARVFD_NOWHERE)
		plan.start = cells->at;
	if (flags & CHARVFD_PLAN_CLEAR)
		try_clear(planner, cells, &goal, &plan);
	if (flags & CHARVFD_PLAN_SCROLL)
		try_scroll(planner, cells, &goal, &plan);

	if (!move_cursor(planner, cells, cells->codes, plan.opening_at))
		return false;
	while (plan.openings--)
		if (!take_step(planner, cells, plan.opening, 0))
			return false;

	return write_cells(planner, cells, &goal, plan.start, plan.end) &&
	       write_cells(planner, cells, &goal, plan.first, plan.start) &&
	       move_cursor(planner, cells, codes, cursor);
}
