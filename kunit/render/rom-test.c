// SPDX-License-Identifier: GPL-2.0
/* The ROM tables, and whether the font and the stand-ins cover them. */

#include <linux/bitops.h>
#include <linux/errno.h>

#include "characters.h"

#define HD44780		(&charvfd_roms_hd44780[0])
#define FUTABA_EUROPEAN	(&charvfd_roms_futaba[0])
#define FUTABA_KATAKANA	(&charvfd_roms_futaba[1])
#define CU_ASCII	(&charvfd_roms_cu40026[0])
#define CU_DANISH	(&charvfd_roms_cu40026[1])
#define CU_EUROPEAN	(&charvfd_roms_cu40026[2])
#define CU_SWEDISH	(&charvfd_roms_cu40026[3])
#define CU_GERMAN	(&charvfd_roms_cu40026[4])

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

NAMED_CASES(rom);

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
	const struct charvfd_rom_range *range;
	int first_code = c->rom == HD44780 ? 0x10 : 0x20;

	for (range = c->rom->ranges; range->count; range++) {
		KUNIT_EXPECT_GE(test, range->code, first_code);
		KUNIT_EXPECT_LE(test, range->code + range->count, 0x100);
	}
}

static void rom_text_shows_on_other_modules(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	const struct charvfd_rom_range *range;
	u32 ch;

	for (range = c->rom->ranges; range->count; range++) {
		for (ch = range->ch; ch < range->ch + range->count && ch < FIRST_JAPANESE; ch++) {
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

NAMED_CASES(code);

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

kunit_test_suite(rom_suite);
