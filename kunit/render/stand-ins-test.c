// SPDX-License-Identifier: GPL-2.0
/* The look-alikes, and the chains of ever simpler characters. */

#include <linux/limits.h>

#include "characters.h"

#define LAST_DECOMPOSED	0x2ffff

static void latin_letters_compose_and_come_apart(struct kunit *test)
{
	/* Those that Unicode decomposes in Latin-1 and Extended-A, and Romanian's */
	const int decomposable = 53 + 108 + 4;
	u16 base, mark, ch;
	int found = 0;

	for (base = 'A'; base <= 'z'; base++) {
		for (mark = 0x0300; mark <= 0x036f; mark++) {
			ch = charvfd_unicode_compose(base, mark);
			if (ch == base)
				continue;
			KUNIT_EXPECT_EQ_MSG(test, charvfd_simpler(ch), base, "U+%04X", ch);
			found++;
		}
	}
	KUNIT_EXPECT_EQ(test, found, decomposable);
}

static const struct stand_in_case {
	const char *name;
	u16 ch;
	u16 alike;
	u16 chain[MAX_CHAIN];
} stand_in_cases[] = {
	{ "plain ASCII", 'a', 'a' },
	{ "bracket", '[', '[', { '(' } },
	{ "e acute", 0x00e9, 0x00e9, { 'e' } },
	{ "l with stroke", 0x0142, 0x0142, { 'l' } },
	{ "pinyin a", 0x01ce, 'a' },
	{ "Vietnamese e keeps its circumflex", 0x1ebf, 0x00ea, { 'e' } },
	{ "past the last Latin letter", 0x0250, 0x0250 },
	{ "Cyrillic A", 0x0410, 'A' },
	{ "small be", 0x0431, 0x0431, { 0x0411 } },
	{ "yo", 0x0451, 0x00eb, { 'e' } },
	{ "capital gamma", 0x0393, 0x0413 },
	{ "pi", 0x03c0, 0x03c0, { 0x03a0, 0x041f } },
	{ "alpha with tonos", 0x03ac, 0x03ac, { 0x03b1, 0x0391, 'A' } },
	{ "mu is never mega", 0x03bc, 0x00b5, { 'u' } },
	{ "ohm", 0x2126, 0x03a9 },
	{ "no-break space", 0x00a0, ' ' },
	{ "curly apostrophe", 0x2019, '\'' },
	{ "minus", 0x2212, '-' },
	{ "box corner", 0x250c, '+' },
	{ "box line", 0x2502, '|', { '!' } },
	{ "pointer", 0x25ba, 0x25b6, { '>' } },
	{ "low bar", 0x2582, 0x2582, { '_' } },
	{ "high bar", 0x2587, 0x2587, { 0x2588, '#', '*' } },
	{ "thin bar", 0x258f, 0x258f, { ' ' } },
	{ "full-width A", 0xff21, 'A' },
	{ "full-width katakana", 0x30a2, 0xff71 },
	{ "hiragana", 0x3042, 0xff71 },
	{ "ideographic full stop", 0x3002, 0xff61, { '.' } },
	{ "lenticular bracket", 0x3010, '[', { '(' } },
	{ "Arabic-Indic five", 0x0665, '5' },
	{ "Arabic decimal separator", 0x066b, '.' },
	{ "circled one", 0x2460, '1' },
	{ "circled katakana", 0x32d0, 0xff71 },
	{ "superscript two keeps its glyph", 0x00b2, 0x00b2, { '2' } },
	{ "not less is never less", 0x226e, 0x226e },
};

NAMED_CASES(stand_in);

static void stand_ins_follow(struct kunit *test)
{
	const struct stand_in_case *c = test->param_value;
	u16 ch = charvfd_look_alike(c->ch);
	int i;

	KUNIT_ASSERT_EQ(test, ch, c->alike);
	for (i = 0; ch; i++) {
		ch = charvfd_simpler(ch);
		KUNIT_ASSERT_EQ(test, ch, c->chain[i]);
	}
}

static bool can_show(u16 ch)
{
	return is_drawn(ch) || has_stand_in(ch) ||
	       charvfd_rom_code(charvfd_roms_hd44780, charvfd_look_alike(ch)) >= 0;
}

static void look_alikes_take_one_step_and_no_glyph(struct kunit *test)
{
	u32 ch;

	for (ch = 0; ch <= U16_MAX; ch++) {
		u16 alike = charvfd_look_alike(ch);

		if (alike == ch)
			continue;
		KUNIT_EXPECT_EQ_MSG(test, charvfd_look_alike(alike), alike, "U+%04X", ch);
		KUNIT_EXPECT_FALSE_MSG(test, charvfd_font_glyph(ch), "U+%04X", ch);
		KUNIT_EXPECT_TRUE_MSG(test, can_show(ch), "U+%04X", ch);
	}
}

static void every_part_shows(struct kunit *test)
{
	u16 parts[CHARVFD_MAX_PARTS], again[CHARVFD_MAX_PARTS];

	for (u32 ch = 0; ch < LAST_DECOMPOSED; ch++) {
		unsigned int count = charvfd_unicode_decompose(ch, parts);

		for (unsigned int i = 0; i < count; i++)
			if (!can_show(parts[i]) || charvfd_unicode_decompose(parts[i], again))
				KUNIT_FAIL(test, "U+%04X has the part U+%04X", ch, parts[i]);
	}
}

static void every_chain_ends(struct kunit *test)
{
	u32 ch;

	for (ch = 1; ch <= U16_MAX; ch++) {
		u16 end = simplest(ch);

		if (end != ch && end < FIRST_JAPANESE)
			KUNIT_EXPECT_TRUE_MSG(test, has_stand_in(end), "U+%04X", ch);
	}
}

static struct kunit_case stand_ins_tests[] = {
	KUNIT_CASE(latin_letters_compose_and_come_apart),
	KUNIT_CASE_PARAM(stand_ins_follow, stand_in_gen_params),
	KUNIT_CASE(look_alikes_take_one_step_and_no_glyph),
	KUNIT_CASE(every_part_shows),
	KUNIT_CASE(every_chain_ends),
	{ }
};

static struct kunit_suite stand_ins_suite = {
	.name = "charvfd-stand-ins",
	.test_cases = stand_ins_tests,
};

kunit_test_suite(stand_ins_suite);
