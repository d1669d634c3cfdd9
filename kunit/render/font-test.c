// SPDX-License-Identifier: GPL-2.0
/* The driver's own glyphs. */

#include <linux/bitops.h>
#include <linux/limits.h>

#include "characters.h"

static const struct block_case {
	const char *name;
	u16 first;
	u16 last;
} block_cases[] = {
	{ "Latin-1 before the soft hyphen", 0x00a0, 0x00ac },
	{ "Latin-1 after it, and Latin Extended-A", 0x00ae, 0x017f },
	{ "Romanian", 0x0218, 0x021b },
	{ "Greek alpha with tonos to iota", 0x0386, 0x038a },
	{ "Greek omicron with tonos", 0x038c, 0x038c },
	{ "Greek up to rho", 0x038e, 0x03a1 },
	{ "Greek from sigma", 0x03a3, 0x03ce },
	{ "Cyrillic", 0x0400, 0x045f },
	{ "Ukrainian ghe", 0x0490, 0x0491 },
	{ "Hebrew", 0x05d0, 0x05ea },
	{ "won to euro", 0x20a9, 0x20ac },
	{ "arrows", 0x2190, 0x2199 },
	{ "scan lines", 0x23ba, 0x23bd },
	{ "media keys", 0x23f4, 0x23fa },
	{ "box drawing", 0x2500, 0x257f },
	{ "blocks and shades", 0x2580, 0x2595 },
	{ "full-width forms", 0xff01, 0xff5e },
};

NAMED_CASES(block);

static void font_covers(struct kunit *test)
{
	const struct block_case *c = test->param_value;
	u32 ch;

	for (ch = c->first; ch <= c->last; ch++)
		KUNIT_EXPECT_TRUE_MSG(test, is_drawn(ch), "U+%04X", ch);
}

static void font_covers_windows_1252(struct kunit *test)
{
	int byte;

	for (byte = 0x80; byte < 0xa0; byte++) {
		u16 ch = charvfd_unicode_from_cp1252(byte);
		bool undefined = memchr("\x81\x8d\x8f\x90\x9d", byte, 5);

		KUNIT_EXPECT_TRUE_MSG(test, undefined ? ch == 0xfffd : is_drawn(ch), "%x", byte);
	}
}

static void font_has_only_the_ascii_that_roms_lack(struct kunit *test)
{
	u16 ch;

	for (ch = 0; ch < 0xa0; ch++)
		KUNIT_EXPECT_EQ_MSG(test, !!charvfd_font_glyph(ch), is_one_of(ch, NATIONAL_ASCII),
				    "U+%04X", ch);
}

static void font_is_top_first_with_bit_4_leftmost(struct kunit *test)
{
	static const u8 capital_ghe[] = { 0x1f, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10 };
	const u8 *glyph = charvfd_font_glyph(0x0413);

	KUNIT_ASSERT_NOT_NULL(test, glyph);
	KUNIT_EXPECT_EQ(test, memcmp(glyph, capital_ghe, CHARVFD_FONT_HEIGHT), 0);
}

static int lit_dots(u16 ch)
{
	const u8 *glyph = charvfd_font_glyph(ch);
	int row, dots = 0;

	for (row = 0; glyph && row < CHARVFD_FONT_HEIGHT; row++)
		dots += hweight8(glyph[row]);

	return dots;
}

static void font_glyphs_are_lit_and_have_a_stand_in(struct kunit *test)
{
	u32 ch;

	for (ch = 0; ch <= U16_MAX; ch++) {
		if (!charvfd_font_glyph(ch))
			continue;
		KUNIT_EXPECT_GT_MSG(test, lit_dots(ch), 0, "U+%04X", ch);
		KUNIT_EXPECT_TRUE_MSG(test, ch >= FIRST_JAPANESE || has_stand_in(ch), "U+%04X", ch);
	}
}

static void font_letters_differ(struct kunit *test)
{
	const u8 *glyph, *other;
	u16 a, b;

	for (a = 0; a < 0x0600; a++) {
		glyph = charvfd_font_glyph(a);
		for (b = 0; glyph && b < a; b++) {
			other = charvfd_font_glyph(b);
			if (other && !memcmp(glyph, other, CHARVFD_FONT_HEIGHT))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", a, b);
		}
	}
}

static void font_bars_grow(struct kunit *test)
{
	u16 ch;

	for (ch = 0x2581; ch < 0x2588; ch++)
		KUNIT_EXPECT_LE_MSG(test, lit_dots(ch), lit_dots(ch + 1), "U+%04X", ch);
	for (ch = 0x258f; ch > 0x2588; ch--)
		KUNIT_EXPECT_LE_MSG(test, lit_dots(ch), lit_dots(ch - 1), "U+%04X", ch);
	KUNIT_EXPECT_EQ(test, lit_dots(0x2588), CHARVFD_GLYPH_WIDTH * CHARVFD_FONT_HEIGHT);
}

static struct kunit_case font_tests[] = {
	KUNIT_CASE_PARAM(font_covers, block_gen_params),
	KUNIT_CASE(font_covers_windows_1252),
	KUNIT_CASE(font_has_only_the_ascii_that_roms_lack),
	KUNIT_CASE(font_is_top_first_with_bit_4_leftmost),
	KUNIT_CASE(font_glyphs_are_lit_and_have_a_stand_in),
	KUNIT_CASE(font_letters_differ),
	KUNIT_CASE(font_bars_grow),
	{ }
};

static struct kunit_suite font_suite = {
	.name = "charvfd-font",
	.test_cases = font_tests,
};

kunit_test_suite(font_suite);
