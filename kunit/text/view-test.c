// SPDX-License-Identifier: GPL-2.0
/* What shows when: each moment is a write, a time and the display. */

#include "../fixture.h"

static const struct story_case {
	const char *name;
	struct {
		const char *input;
		u16 ms;
		const char *shown;
	} moments[5];
} story_cases[] = {
	{ "erasing waits, text does not", {
		{ "abc", 0, "abc|" }, { "\fx", 100, "xbc|" }, { "", 120, "xbc|" },
		{ "", 121, "x|" } } },
	{ "a space is text", { { "abc", 0, "abc|" }, { "\r ", 100, " bc|" } } },
	{ "what never showed does not linger", { { "abc\f", 0, "|" } } },
	{ "each redraw starts the wait anew", {
		{ "a", 0, "a|" }, { "\f", 100, "a|" }, { "a\f", 115, "a|" }, { "", 130, "a|" },
		{ "", 136, "|" } } },
	{ "a cell that is not redrawn does not", {
		{ "ab", 0, "ab|" }, { "\fa", 100, "ab|" }, { "\fa", 115, "ab|" },
		{ "\fa", 125, "a|" } } },
	{ "the clock wraps", {
		{ "a", 0, "a|" }, { "\f", 65530, "a|" }, { "", 14, "a|" }, { "", 15, "|" } } },
	{ "half a character waits for its rest", {
		{ "a\xc3", 0, "a|" }, { "", 21, "aÃ|" }, { "\xa9", 500, "aé|" } } },
};

NAMED_CASES(story);

static void story_plays(struct kunit *test)
{
	const struct story_case *row = test->param_value;
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	for (unsigned int i = 0; i < ARRAY_SIZE(row->moments) && row->moments[i].input; i++) {
		if (*row->moments[i].input)
			fixture_write(f, row->moments[i].input);
		KUNIT_EXPECT_STREQ_MSG(test, fixture_view(f, row->moments[i].ms, false),
				       row->moments[i].shown, "at %u ms", row->moments[i].ms);
	}
}

static const struct cursor_case {
	const char *name, *model, *input;
	unsigned int cell;
} cursor_cases[] = {
	{ "off", SAMSUNG, "ab", CHARVFD_NOWHERE },
	{ "after text", SAMSUNG, "\e[LC\nab", 18 },
	{ "a full row keeps it", SAMSUNG, "\e[LB0123456789abcdefgh", 15 },
	{ "a move can hide it", SAMSUNG, "\e[LC\e[Lx16;", CHARVFD_NOWHERE },
	{ "not with four rows", NEWHAVEN_LCD, "\e[LC\e[Lx30;", 19 },
	{ "a shift takes it to row 0", NEWHAVEN_LCD, "\e[LC\e[Ly2;\e[LL", 19 },
	{ "ANSI show", SAMSUNG, "\e[?12;25h", 0 },
	{ "ANSI hide", SAMSUNG, "\e[LC\e[LB\e[?25l", CHARVFD_NOWHERE },
};

NAMED_CASES(cursor);

static void cursor_stands(struct kunit *test)
{
	const struct cursor_case *row = test->param_value;
	struct fixture *f = fixture_new(test, row->model, 0, 0);

	fixture_write(f, row->input);
	fixture_view(f, 0, true);
	KUNIT_EXPECT_EQ(test, f->view.cursor, row->cell);
}

static enum charvfd_marquee_state slide(struct fixture *f, unsigned int steps, u32 now_ms)
{
	return charvfd_marquee_slide(f->view.marquees, &f->screen, steps, now_ms);
}

static void marquee_slides(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	f->screen.overflow = CHARVFD_OVERFLOW_MARQUEE;
	fixture_write(f, "abcdef    ");
	fixture_write(f, "\n");
	KUNIT_EXPECT_EQ(test, slide(f, 0, 0), CHARVFD_MARQUEE_NONE);

	fixture_write(f, "12345678");
	KUNIT_EXPECT_EQ(test, slide(f, 0, 0), CHARVFD_MARQUEE_NEW);
	slide(f, 6, 1000);
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "abcdef|78   1");

	fixture_write(f, "\fabcdef\n12345678");
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "abcdef|78   1");

	fixture_write(f, "9");
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "abcdef|123456");
}

static void each_marquee_holds_for_a_second(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	f->screen.overflow = CHARVFD_OVERFLOW_MARQUEE;
	fixture_write(f, "abcdefgh\n");
	slide(f, 0, 5000);
	fixture_write(f, "ABCDEFGH");
	slide(f, 1, 5500);
	slide(f, 1, 5999);
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "abcdef|ABCDEF");
	slide(f, 1, 6000);
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "bcdefg|ABCDEF");
	slide(f, 1, 6500);
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "cdefgh|BCDEFG");
}

static void any_scripts_clock_ticks_in_a_marquee(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	f->screen.overflow = CHARVFD_OVERFLOW_MARQUEE;
	fixture_write(f, "abcdefg\u0661");
	slide(f, 0, 0);
	fixture_write(f, "\fabcdefg\u0662");
	KUNIT_EXPECT_EQ(test, slide(f, 0, 0), CHARVFD_MARQUEE_RUNNING);
}

static struct kunit_case view_cases[] = {
	KUNIT_CASE_PARAM(story_plays, story_gen_params),
	KUNIT_CASE_PARAM(cursor_stands, cursor_gen_params),
	KUNIT_CASE(marquee_slides),
	KUNIT_CASE(each_marquee_holds_for_a_second),
	KUNIT_CASE(any_scripts_clock_ticks_in_a_marquee),
	{ }
};

static struct kunit_suite view_suite = { .name = "charvfd-view", .test_cases = view_cases };

kunit_test_suite(view_suite);
