// SPDX-License-Identifier: GPL-2.0
/* The ROM tables, the font and the stand-ins, each alone and as a whole. */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model/rom.h"
#include "render/font.h"
#include "text/decompose.h"
#include "text/unicode.h"
#include "../rows.h"

#define HD44780		(&charvfd_roms_hd44780[0])
#define FUTABA_EUROPEAN	(&charvfd_roms_futaba[0])
#define FUTABA_KATAKANA	(&charvfd_roms_futaba[1])
#define CU_ASCII	(&charvfd_roms_cu40026[0])
#define CU_DANISH	(&charvfd_roms_cu40026[1])
#define CU_EUROPEAN	(&charvfd_roms_cu40026[2])
#define CU_SWEDISH	(&charvfd_roms_cu40026[3])
#define CU_GERMAN	(&charvfd_roms_cu40026[4])

#define NATIONAL_ASCII	"#[\\]^{|}~"
#define FIRST_JAPANESE	0x3000
#define LAST_DECOMPOSED	0x2ffff
#define MAX_CHAIN	8

static bool is_one_of(u16 ch, const char *ascii)
{
	return ch >= ' ' && ch <= '~' && strchr(ascii, ch);
}

/* Where the chain of simpler characters ends, or 0 if it does not. */
static u16 simplest(u16 ch)
{
	int i;

	for (i = 0; i < MAX_CHAIN; i++) {
		if (!charvfd_unicode_simpler(ch))
			return ch;
		ch = charvfd_unicode_simpler(ch);
	}

	return 0;
}

/* Whether @ch ends as a character that every ROM table has, other than '?'. */
static bool has_stand_in(u16 ch)
{
	u16 end = simplest(ch);

	return end >= ' ' && end <= '~' && !is_one_of(end, NATIONAL_ASCII) &&
	       (end != '?' || ch == '?');
}

static const struct rom_case {
	const char *name;
	const struct charvfd_rom *rom;
	const char *font;
	const char *displaced;
} rom_cases[] = {
	{ "HD44780", HD44780, "standard", "\\~" },
	{ "Futaba table 0", FUTABA_EUROPEAN, "european", "" },
	{ "Futaba table 1", FUTABA_KATAKANA, "katakana", "" },
	{ "CU40026 ASCII", CU_ASCII, "ascii", "" },
	{ "CU40026 Danish", CU_DANISH, "danish", NATIONAL_ASCII },
	{ "CU40026 European", CU_EUROPEAN, "european", NATIONAL_ASCII },
	{ "CU40026 Swedish", CU_SWEDISH, "swedish", NATIONAL_ASCII },
	{ "CU40026 German", CU_GERMAN, "german", NATIONAL_ASCII },
};

NAMED_ROWS(rom);

static void rom_has_ascii_in_place(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	int ch;

	KUNIT_EXPECT_STREQ(test, c->rom->name, c->font);
	for (ch = ' '; ch <= '~'; ch++) {
		bool in_place = !is_one_of(ch, c->displaced);

		KUNIT_EXPECT_EQ_MSG(test, charvfd_rom_code(c->rom, ch) == ch, in_place, "%c", ch);
		KUNIT_EXPECT_EQ_MSG(test, charvfd_rom_char(c->rom, ch) == ch, in_place, "%c", ch);
	}
}

static void rom_text_is_never_a_command(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	const struct charvfd_rom_range *run;
	int first_code = c->rom == HD44780 ? 0x10 : 0x20;

	for (run = c->rom->ranges; run->count; run++) {
		KUNIT_EXPECT_GE(test, run->code, first_code);
		KUNIT_EXPECT_LE(test, run->code + run->count, 0x100);
	}
}

static void rom_text_shows_on_other_modules(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	const struct charvfd_rom_range *run;
	u32 ch;

	for (run = c->rom->ranges; run->count; run++) {
		for (ch = run->ch; ch < run->ch + run->count && ch < FIRST_JAPANESE; ch++) {
			KUNIT_EXPECT_TRUE_MSG(test, has_stand_in(ch), "U+%04X", ch);
			KUNIT_EXPECT_TRUE_MSG(test, ch <= '~' || charvfd_font_glyph(ch),
					      "U+%04X", ch);
		}
	}
}

static const struct code_case {
	const char *name;
	const struct charvfd_rom *rom;
	u16 ch;
	int code;
	u16 reads_back;
} code_cases[] = {
	{ "HD44780 backslash", HD44780, '\\', 0x8c, '\\' },
	{ "HD44780 tilde", HD44780, '~', 0x8e, '~' },
	{ "HD44780 yen", HD44780, 0x00a5, 0x5c, 0x00a5 },
	{ "HD44780 degree", HD44780, 0x00b0, 0xdf, 0x00b0 },
	{ "HD44780 voicing ring is the degree", HD44780, 0xff9f, 0xdf, 0x00b0 },
	{ "HD44780 beta is sharp s", HD44780, 0x03b2, 0xe2, 0x00df },
	{ "HD44780 o umlaut from the common half", HD44780, 0x00f6, 0xef, 0x00f6 },
	{ "HD44780 u umlaut from the common half", HD44780, 0x00fc, 0xf5, 0x00fc },
	{ "HD44780 full block from the common half", HD44780, 0x2588, 0xff, 0x2588 },
	{ "HD44780 half bar", HD44780, 0x258c, 0x12, 0x258b },
	{ "HD44780 play", HD44780, 0x25b6, 0x1d, 0x25b6 },
	{ "HD44780 has no e acute", HD44780, 0x00e9, -ENOENT },
	{ "HD44780 has no NUL", HD44780, 0, -ENOENT },
	{ "Futaba y umlaut", FUTABA_EUROPEAN, 0x00ff, 0xff, 0x00ff },
	{ "Futaba full block", FUTABA_EUROPEAN, 0x2588, 0xbe, 0x2588 },
	{ "Futaba has no three quarters", FUTABA_EUROPEAN, 0x00be, -ENOENT },
	{ "Futaba omega", FUTABA_EUROPEAN, 0x03a9, 0x91, 0x03a9 },
	{ "Futaba be", FUTABA_KATAKANA, 0x0411, 0x80, 0x0411 },
	{ "Futaba hard sign", FUTABA_KATAKANA, 0x042a, 0x8f, 0x042a },
	{ "Futaba has no soft sign", FUTABA_KATAKANA, 0x042c, -ENOENT },
	{ "Futaba ya", FUTABA_KATAKANA, 0x042f, 0x93, 0x042f },
	{ "Futaba left arrow", FUTABA_KATAKANA, 0x2190, 0xfd, 0x2190 },
	{ "CU40026 katakana a", CU_ASCII, 0xff71, 0xb1, 0xff71 },
	{ "CU40026 Danish o slash", CU_DANISH, 0x00f8, 0x7c, 0x00f8 },
	{ "CU40026 Swedish A ring", CU_SWEDISH, 0x00c5, 0x5d, 0x00c5 },
	{ "CU40026 German sharp s", CU_GERMAN, 0x00df, 0x7e, 0x00df },
	{ "CU40026 German has no bracket", CU_GERMAN, '[', -ENOENT },
	{ "CU40026 European pound is in doubt", CU_EUROPEAN, 0x00a3, -ENOENT },
};

NAMED_ROWS(code);

static void rom_code(struct kunit *test)
{
	const struct code_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, charvfd_rom_code(c->rom, c->ch), c->code);
	if (c->code >= 0)
		KUNIT_EXPECT_EQ(test, charvfd_rom_char(c->rom, c->code), c->reads_back);
}

static void rom_bars_match_the_font(struct kunit *test)
{
	const u8 *glyph;
	int columns;
	u16 ch;

	for (ch = 0x2589; ch <= 0x258f; ch++) {
		glyph = charvfd_font_glyph(ch);
		KUNIT_ASSERT_NOT_NULL(test, glyph);
		columns = hweight8(glyph[0]);
		KUNIT_EXPECT_EQ(test, charvfd_rom_code(HD44780, ch), 0x10 + columns - 1);
		KUNIT_EXPECT_EQ(test, charvfd_rom_code(FUTABA_KATAKANA, ch), 0xf0 + columns - 1);
	}
}

static struct kunit_case rom_tests[] = {
	KUNIT_CASE_PARAM(rom_has_ascii_in_place, rom_gen_params),
	KUNIT_CASE_PARAM(rom_text_is_never_a_command, rom_gen_params),
	KUNIT_CASE_PARAM(rom_text_shows_on_other_modules, rom_gen_params),
	KUNIT_CASE_PARAM(rom_code, code_gen_params),
	KUNIT_CASE(rom_bars_match_the_font),
	{ }
};

static struct kunit_suite rom_suite = {
	.name = "charvfd-rom",
	.test_cases = rom_tests,
};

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

NAMED_ROWS(block);

static bool is_drawn(u16 ch)
{
	u16 twin = charvfd_unicode_twin(ch);

	return twin <= '~' || charvfd_font_glyph(twin);
}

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

static const struct width_case {
	const char *name;
	u32 ch;
	bool zero;
} width_cases[] = {
	{ "letter", 'a', false },
	{ "last C1 control", 0x009f, true },
	{ "no-break space", 0x00a0, false },
	{ "soft hyphen", 0x00ad, true },
	{ "combining grave", 0x0300, true },
	{ "hair space", 0x200a, false },
	{ "joiner", 0x200d, true },
	{ "right-to-left mark", 0x200f, true },
	{ "direction isolate", 0x2066, true },
	{ "emoji selector", 0xfe0f, true },
	{ "byte-order mark", 0xfeff, true },
	{ "above 16 bits, ending like a mark", 0x10300, false },
	{ "skin tone", 0x1f3fd, true },
	{ "emoji", 0x1f44d, false },
	{ "tag", 0xe0067, true },
};

NAMED_ROWS(width);

static void unicode_zero_width(struct kunit *test)
{
	const struct width_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, charvfd_unicode_is_zero_width(c->ch), c->zero);
}

static const struct compose_case {
	const char *name;
	u16 base;
	u32 mark;
	u16 composed;
} compose_cases[] = {
	{ "e acute", 'e', 0x0301, 0x00e9 },
	{ "s with comma", 's', 0x0326, 0x0219 },
	{ "s with cedilla", 's', 0x0327, 0x015f },
	{ "short i", 0x0438, 0x0306, 0x0439 },
	{ "yo, a twin made of a twin", 0x0435, 0x0308, 0x0451 },
	{ "iota with dialytika", 0x03b9, 0x0308, 0x03ca },
	{ "and with tonos on top", 0x03ca, 0x0301, 0x0390 },
	{ "not equal", '=', 0x0338, 0x2260 },
	{ "no such letter", 'q', 0x0301, 'q' },
	{ "not a mark", 'e', 0x200d, 'e' },
	{ "above 16 bits, ending like a mark", 'e', 0x10301, 'e' },
};

NAMED_ROWS(compose);

static void unicode_compose(struct kunit *test)
{
	const struct compose_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, charvfd_unicode_compose(c->base, c->mark), c->composed);
}

static void unicode_latin_letters_compose_and_come_apart(struct kunit *test)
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
			KUNIT_EXPECT_EQ_MSG(test, charvfd_unicode_simpler(ch), base, "U+%04X", ch);
			found++;
		}
	}
	KUNIT_EXPECT_EQ(test, found, decomposable);
}

static const struct stand_in_case {
	const char *name;
	u16 ch;
	u16 twin;
	u16 chain[MAX_CHAIN];
} stand_in_cases[] = {
	{ "plain ASCII", 'a', 'a' },
	{ "bracket", '[', '[', { '(' } },
	{ "e acute", 0x00e9, 0x00e9, { 'e' } },
	{ "l with stroke", 0x0142, 0x0142, { 'l' } },
	{ "pinyin a", 0x01ce, 0x01ce, { 'a' } },
	{ "Vietnamese e", 0x1ebf, 0x1ebf, { 'e' } },
	{ "past the last Latin letter", 0x0250, 0x0250 },
	{ "Cyrillic A", 0x0410, 'A' },
	{ "small be", 0x0431, 0x0431, { 0x0411, 'B' } },
	{ "yo", 0x0451, 0x00eb, { 'e' } },
	{ "capital gamma", 0x0393, 0x0413, { 'G' } },
	{ "pi", 0x03c0, 0x03c0, { 0x03a0, 0x041f, 'P' } },
	{ "alpha with tonos", 0x03ac, 0x03ac, { 0x03b1, 0x0391, 'A' } },
	{ "mu is never mega", 0x03bc, 0x00b5, { 'u' } },
	{ "ohm", 0x2126, 0x03a9, { 'O' } },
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
	{ "circled one", 0x2460, '1' },
	{ "circled katakana", 0x32d0, 0xff71 },
	{ "superscript two keeps its glyph", 0x00b2, 0x00b2, { '2' } },
	{ "not less is never less", 0x226e, 0x226e },
};

NAMED_ROWS(stand_in);

static void unicode_stand_ins(struct kunit *test)
{
	const struct stand_in_case *c = test->param_value;
	u16 ch = charvfd_unicode_twin(c->ch);
	int i;

	KUNIT_ASSERT_EQ(test, ch, c->twin);
	for (i = 0; ch; i++) {
		ch = charvfd_unicode_simpler(ch);
		KUNIT_ASSERT_EQ(test, ch, c->chain[i]);
	}
}

static bool can_show(u16 ch)
{
	return is_drawn(ch) || has_stand_in(ch) ||
	       charvfd_rom_code(HD44780, charvfd_unicode_twin(ch)) >= 0;
}

static void unicode_twins_take_one_step_and_no_glyph(struct kunit *test)
{
	u32 ch;

	for (ch = 0; ch <= U16_MAX; ch++) {
		u16 twin = charvfd_unicode_twin(ch);

		if (twin == ch)
			continue;
		KUNIT_EXPECT_EQ_MSG(test, charvfd_unicode_twin(twin), twin, "U+%04X", ch);
		KUNIT_EXPECT_FALSE_MSG(test, charvfd_font_glyph(ch), "U+%04X", ch);
		KUNIT_EXPECT_TRUE_MSG(test, can_show(ch), "U+%04X", ch);
	}
}

static void unicode_every_part_shows(struct kunit *test)
{
	u16 parts[CHARVFD_MAX_PARTS], again[CHARVFD_MAX_PARTS];

	for (u32 ch = 0; ch < LAST_DECOMPOSED; ch++) {
		unsigned int count = charvfd_decompose(ch, parts);

		for (unsigned int i = 0; i < count; i++)
			if (!can_show(parts[i]) || charvfd_decompose(parts[i], again))
				KUNIT_FAIL(test, "U+%04X has the part U+%04X", ch, parts[i]);
	}
}

static void unicode_every_chain_ends(struct kunit *test)
{
	u32 ch;

	for (ch = 1; ch <= U16_MAX; ch++) {
		u16 end = simplest(ch);

		if (end != ch && end < FIRST_JAPANESE)
			KUNIT_EXPECT_TRUE_MSG(test, has_stand_in(end), "U+%04X", ch);
	}
}

static const struct cp1252_case {
	const char *name;
	u8 byte;
	u16 ch;
} cp1252_cases[] = {
	{ "delete", 0x7f, 0x007f },
	{ "euro", 0x80, 0x20ac },
	{ "undefined", 0x81, 0xfffd },
	{ "Y umlaut", 0x9f, 0x0178 },
	{ "no-break space", 0xa0, 0x00a0 },
	{ "y umlaut", 0xff, 0x00ff },
};

NAMED_ROWS(cp1252);

static void unicode_from_cp1252(struct kunit *test)
{
	const struct cp1252_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, charvfd_unicode_from_cp1252(c->byte), c->ch);
}

static struct kunit_case unicode_tests[] = {
	KUNIT_CASE_PARAM(unicode_zero_width, width_gen_params),
	KUNIT_CASE_PARAM(unicode_compose, compose_gen_params),
	KUNIT_CASE(unicode_latin_letters_compose_and_come_apart),
	KUNIT_CASE_PARAM(unicode_stand_ins, stand_in_gen_params),
	KUNIT_CASE(unicode_twins_take_one_step_and_no_glyph),
	KUNIT_CASE(unicode_every_part_shows),
	KUNIT_CASE(unicode_every_chain_ends),
	KUNIT_CASE_PARAM(unicode_from_cp1252, cp1252_gen_params),
	{ }
};

static struct kunit_suite unicode_suite = {
	.name = "charvfd-unicode",
	.test_cases = unicode_tests,
};

kunit_test_suites(&rom_suite, &font_suite, &unicode_suite);
