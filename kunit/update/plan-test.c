// SPDX-License-Identifier: GPL-2.0
/*
 * The planner against an exhaustive search, on small screens with each module's
 * own costs. The search has its own idea of what the steps do.
 */

#include <linux/prandom.h>

#include "../fixture.h"

#define CELLS		10
#define LOST		CELLS
#define SCREENS		300
#define UNREACHED	U32_MAX

struct trial {
	struct charvfd_planner planner;
	struct charvfd_layout layout;
	u8 shown[CELLS], wanted[CELLS];
	u8 at, cursor;
	u32 spent;
	/* The cheapest way to the end, by the set of wrong cells and the position. */
	u32 rest[BIT(CELLS)][CELLS + 1];
};

static unsigned int next_cell(const struct trial *trial, unsigned int at)
{
	if (!trial->layout.span)
		return (at + 1) % CELLS;
	return (at + 1) % trial->layout.span ? at + 1 : LOST;
}

static bool relax(u32 *best, u32 step, u32 rest)
{
	if (!step || rest == UNREACHED || step + rest >= *best)
		return false;
	*best = step + rest;
	return true;
}

static bool relax_position(struct trial *trial, unsigned int wrong, unsigned int at)
{
	const u32 *costs = trial->planner.costs;
	u32 *rest = trial->rest[wrong];
	unsigned int x = at % trial->layout.columns;
	bool better = relax(&rest[at], costs[CHARVFD_STEP_HOME], rest[0]);

	for (unsigned int to = 0; to < CELLS; to++)
		better |= relax(&rest[at], costs[CHARVFD_STEP_GOTO], rest[to]);
	if (at == LOST)
		return better;

	better |= relax(&rest[at], costs[CHARVFD_STEP_PUT],
			trial->rest[wrong & ~BIT(at)][next_cell(trial, at)]);
	better |= relax(&rest[at], costs[CHARVFD_STEP_RETURN], rest[at - x]);
	return (x && relax(&rest[at], costs[CHARVFD_STEP_BACK], rest[at - 1])) || better;
}

/* No step makes a cell wrong, so smaller sets come first. */
static void search(struct trial *trial)
{
	memset(trial->rest, 0xff, sizeof(trial->rest));
	for (unsigned int at = 0; at <= LOST; at++)
		if (trial->cursor == CHARVFD_NOWHERE || at == trial->cursor)
			trial->rest[0][at] = 0;

	for (unsigned int wrong = 0; wrong < BIT(CELLS); wrong++) {
		bool better;

		do {
			better = false;
			for (unsigned int at = 0; at <= LOST; at++)
				better |= relax_position(trial, wrong, at);
		} while (better);
	}
}

/* The wrong cells once the text has moved up by @shift cells. */
static unsigned int wrong_after(const struct trial *trial, unsigned int shift)
{
	unsigned int wrong = 0;

	for (unsigned int cell = 0; cell < CELLS; cell++) {
		u8 shown = cell + shift < CELLS ? trial->shown[cell + shift] : ' ';

		if (trial->wanted[cell] != shown)
			wrong |= BIT(cell);
	}
	return wrong;
}

static u32 optimum(const struct trial *trial)
{
	const u32 *costs = trial->planner.costs;
	unsigned int columns = trial->layout.columns, text = wrong_after(trial, CELLS);
	u32 best = trial->rest[wrong_after(trial, 0)][trial->at];

	/* A clear is allowed only if it blanks no text that is to stay. */
	if (!(text & ~wrong_after(trial, 0))) {
		relax(&best, costs[CHARVFD_STEP_CLEAR], trial->rest[text][trial->at]);
		relax(&best, costs[CHARVFD_STEP_CLEAR_HOME], trial->rest[text][0]);
	}
	for (unsigned int at = CELLS - columns; at < CELLS; at++)
		relax(&best, costs[CHARVFD_STEP_SCROLL],
		      trial->rest[wrong_after(trial, columns)][at] +
		      (at == trial->at ? 0 : costs[CHARVFD_STEP_GOTO]));
	return best;
}

static bool spend(struct charvfd_planner *planner, enum charvfd_step step, u8 argument)
{
	container_of(planner, struct trial, planner)->spent += planner->costs[step];
	return true;
}

/* Anything from one changed cell to all of them, or a scrolled screen. */
static void draw(struct trial *trial, struct rnd_state *random)
{
	unsigned int odds = 1 + prandom_u32_state(random) % 4;
	unsigned int shift = prandom_u32_state(random) % 4 ? 0 : trial->layout.columns;

	for (unsigned int cell = 0; cell < CELLS; cell++)
		trial->shown[cell] = "abcd  "[prandom_u32_state(random) % 6];
	for (unsigned int cell = 0; cell < CELLS; cell++)
		if (prandom_u32_state(random) % odds && cell + shift < CELLS)
			trial->wanted[cell] = trial->shown[cell + shift];
		else
			trial->wanted[cell] = "wx  "[prandom_u32_state(random) % 4];
	trial->at = prandom_u32_state(random) % (CELLS + 1);
}

static u32 planned(struct kunit *test, struct trial *trial)
{
	struct charvfd_cells cells = { .at = trial->at == LOST ? CHARVFD_NOWHERE : trial->at };

	memcpy(cells.codes, trial->shown, CELLS);
	trial->spent = 0;
	charvfd_plan(&trial->planner, &cells, trial->wanted, trial->cursor,
		     CHARVFD_PLAN_CLEAR | CHARVFD_PLAN_SCROLL);
	KUNIT_EXPECT_EQ(test, memcmp(cells.codes, trial->wanted, CELLS), 0);
	if (trial->cursor != CHARVFD_NOWHERE)
		KUNIT_EXPECT_EQ(test, cells.at, trial->cursor);
	return trial->spent;
}

static const struct cost_case {
	const char *name, *model;
	bool cursor;
} cost_cases[] = {
	{ "Newhaven HD44780", NEWHAVEN_LCD },
	{ "Samsung", SAMSUNG },
	{ "Newhaven escape", NEWHAVEN_ESCAPE },
	{ "Futaba", FUTABA },
	{ "CU40026", CU40026 },
	{ "Samsung with a cursor", SAMSUNG, true },
	{ "Newhaven escape with a cursor", NEWHAVEN_ESCAPE, true },
	{ "Futaba with a cursor", FUTABA, true },
	{ "CU40026 with a cursor", CU40026, true },
};

NAMED_CASES(cost);

static void plan_is_within_2_percent(struct kunit *test)
{
	const struct cost_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, CELLS / 2, 2);
	struct trial *trial = kunit_kzalloc(test, sizeof(*trial), GFP_KERNEL);
	unsigned long spent = 0, least = 0;
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, trial);
	trial->planner = f->shadow.planner;
	trial->planner.send = spend;
	trial->layout = f->shadow.link.layout;
	prandom_seed_state(&random, 44780);

	for (unsigned int i = 0; i < (c->cursor ? CELLS : 1); i++) {
		trial->cursor = c->cursor ? i : CHARVFD_NOWHERE;
		search(trial);
		for (unsigned int screen = 0; screen < SCREENS; screen++) {
			draw(trial, &random);
			spent += planned(test, trial);
			least += optimum(trial);
		}
	}
	kunit_info(test, "%s: %lu us against %lu\n", c->name, spent, least);
	KUNIT_EXPECT_GE(test, spent, least);
	KUNIT_EXPECT_LE(test, spent * 100, least * 102);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE_PARAM(plan_is_within_2_percent, cost_gen_params),
	{ }
};

static struct kunit_suite plan_suite = { .name = "charvfd-plan", .test_cases = plan_cases };

kunit_test_suite(plan_suite);
