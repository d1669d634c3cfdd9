// SPDX-License-Identifier: GPL-2.0
/* The bytes from one screen to the next, in each protocol. */

#include "../fixture.h"

#define LOG	"first line of a log\nsecond, and longer\nthe third one here\nnumber four is last\n"

static const struct bytes_case {
	const char *name, *model, *before, *text, *bytes;
	enum charvfd_overflow overflow;
} bytes_cases[] = {
	{ "nothing changes", NEWHAVEN_LCD, "12:00", "\f12:00", "" },
	{ "one digit", NEWHAVEN_LCD, "12:00 h", "\f12:01 h", "84 +31" },
	{ "the rows' addresses", NEWHAVEN_LCD, "", "\e[Ly1x3;a\e[Ly2x3;b\e[Ly3x3;c",
	  "97 +62 c3 +61 d7 +63" },
	{ "row 0 runs into row 2", NEWHAVEN_LCD, "", "\e[Lx19;a\n\nb", "93 +61 +62" },
	{ "but not into row 1", SAMSUNG, "", "\e[Lx15;a\nb", "8f +61 c0 +62" },
	{ "a glyph, then an address", SAMSUNG, "A", "\e[LG00102030405060708;\uf000",
	  "40 +01 +02 +03 +04 +05 +06 +07 +08 81 +00" },
	{ "the cursor", SAMSUNG, "", "\e[Ly1;\e[LC", "0e c0" },
	{ "a short gap is written through", FUTABA, "abcd\nz", "\e[Hxbcy", "0c 78 62 63 79" },
	{ "a long one is jumped", FUTABA, "abcdef\nz", "\e[Hxbcdey", "0c 78 1b 48 05 79" },
	{ "one back", FUTABA, "\n12", "\b3", "08 33" },
	{ "a clear is cheaper", FUTABA, "0123456789", "\f", "0e" },
	{ "but would blink", FUTABA, "0123456789", "\f0", "0c 30 20 20 20 20 20 20 20 20 20" },
	{ "the CU40026 clears", CU40026, "0123456789", "\fa", "0c 61" },
	{ "the CU40026 jumps", CU40026, "", "\na", "+28 61" },
	{ "the Newhaven places each row", NEWHAVEN_ESCAPE, "", "\e[Lx19;a\nb",
	  "1b 48 13 61 1b 48 14 62" },
	{ "the Futaba scrolls", FUTABA, LOG, "new", "12 0a 11 0d 6e 65 77", CHARVFD_OVERFLOW_WRAP },
	{ "the Newhaven's S", NEWHAVEN_ESCAPE, "", "\e[LG10f10100e01011e;\001",
	  "1b 43 01 3e 04 07 e1 03 0c 01" },
	{ "the Futaba's dash, and its other slot", FUTABA, "", "\e[LG10000001f;\001",
	  "1b 43 01 00 80 0f 00 00 1b 43 02 00 00 00 00 00 0c 01" },
	{ "the CU40026's exclamation mark", CU40026, "", "\e[LG104040404000004;\001",
	  "1b 01 01 04 00 09 40 1b 02 00 00 00 00 00 +00 01" },
	{ "a bracket goes before the table comes", CU40026, "[", "\rxüß", "+00 78 1f 7d 7e" },
};

NAMED_CASES(bytes);

static void change_sends(struct kunit *test)
{
	const struct bytes_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, 0, 0);

	f->screen.overflow = c->overflow;
	fixture_write(f, c->before);
	fixture_flush(f, false);
	fixture_write(f, c->text);
	KUNIT_EXPECT_STREQ(test, fixture_flush(f, false), c->bytes);
}

static const struct level_case {
	const char *name, *model;
	unsigned int level;
	const char *bytes;
} level_cases[] = {
	{ "HD44780 at a quarter", SAMSUNG, 1, "3b" },
	{ "HD44780 dark", SAMSUNG, 0, "08" },
	{ "Futaba at a half", FUTABA, 2, "1b 4c 40" },
	{ "Futaba dark", FUTABA, 0, "0e" },
	{ "CU40026 dark", CU40026, 0, "0c" },
};

NAMED_CASES(level);

static void level_sends(struct kunit *test)
{
	const struct level_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, 0, 0);

	fixture_write(f, "some text");
	fixture_flush(f, false);
	f->look.level = c->level;
	KUNIT_EXPECT_STREQ(test, fixture_flush(f, false), c->bytes);
}

static const struct opening_case {
	const char *name, *model;
	bool four_bit, refresh;
	const char *bytes;
} opening_cases[] = {
	{ "8 bits", SAMSUNG, false, false, "38 38 38 38 38 08" },
	{ "4 bits", SAMSUNG, true, false, "3 3 3 2 28 08" },
	{ "4 bits, unseen", SAMSUNG, true, true, "2 8 4 3 4 2 28 06 02" },
	{ "Futaba", FUTABA, false, false, "16 16 16 16 16 16 1b 49" },
	{ "Futaba, unseen", FUTABA, false, true, "16 16 16 16 16 16 16 1b 43" },
	{ "CU40026", CU40026, false, false, "11 11 11 11 11 11 +50 15" },
};

NAMED_CASES(opening);

static void recovery_opens(struct kunit *test)
{
	const struct opening_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, 0, 0);

	f->bus.four_bit = c->four_bit;
	if (!c->refresh)
		charvfd_shadow_invalidate(&f->shadow);
	fixture_flush(f, c->refresh);
	f->sent[strlen(c->bytes)] = '\0';
	KUNIT_EXPECT_STREQ(test, f->sent, c->bytes);
}

static void error_ends_the_frame(struct kunit *test)
{
	struct fixture *f = fixture_new(test, FUTABA, 0, 0);

	f->bus_error = -EIO;
	fixture_write(f, "abc");
	KUNIT_EXPECT_STREQ(test, fixture_flush(f, false), "0c");
	KUNIT_EXPECT_FALSE(test, f->shadow.started);
}

static bool always(struct charvfd_shadow *shadow)
{
	return true;
}

static void no_cell_starves(struct kunit *test)
{
	struct fixture *f = fixture_new(test, FUTABA, 0, 0);
	char row[] = "\e[H....................";

	f->shadow.is_stale = always;
	fixture_write(f, "\n\n\nlast");
	for (char fill = 'a'; fill < 'e'; fill++) {
		memset(row + 3, fill, 20);
		fixture_write(f, row);
		fixture_flush(f, false);
	}
	KUNIT_EXPECT_TRUE(test, f->shadow.cut_short);
	KUNIT_EXPECT_EQ(test, memcmp(f->shadow.cells.codes + 60, "last", 4), 0);
}

static struct kunit_case shadow_cases[] = {
	KUNIT_CASE_PARAM(change_sends, bytes_gen_params),
	KUNIT_CASE_PARAM(level_sends, level_gen_params),
	KUNIT_CASE_PARAM(recovery_opens, opening_gen_params),
	KUNIT_CASE(error_ends_the_frame),
	KUNIT_CASE(no_cell_starves),
	{ }
};

static struct kunit_suite shadow_suite = { .name = "charvfd-shadow", .test_cases = shadow_cases };

kunit_test_suite(shadow_suite);
