// SPDX-License-Identifier: GPL-2.0
/* Text in, and out what a person would read, where stand-ins are spelled out. */

#include <linux/nls.h>

#include "../fixture.h"

/* 20 by 2, with no slots and with only code page 437 to rely on */
#define POLE	"hp,ld220"

static const struct spelling_case {
	const char *name, *model, *text, *shown;
	enum charvfd_overflow overflow;
} spelling_cases[] = {
	{ "blanks at the end", POLE, "12,50 €", "12,50 EUR|" },
	{ "later padding comes first", POLE, "a   € 1     2", "a   EUR 1   2|" },
	{ "down to one space", POLE, "€ and thirteen   250", "EUR and thirteen 250|" },
	{ "then earlier padding", POLE, "Total        12,50 €", "Total      12,50 EUR|" },
	{ "all of an indent", POLE, "  Subtotal is 12,50€", "Subtotal is 12,50EUR|" },
	{ "one blank too few", POLE, "€ and fourteen!  250", "E and fourteen!  250|" },
	{ "other currencies", POLE, "₺ ₴ ₹ ₽\n₿ ฿ ₾", "TRY UAH INR RUB|BTC THB GEL" },
	{ "a sign that has a slot", SAMSUNG, "12,50 €", "12,50 €|" },
	{ "signs", POLE, "5‰ ≠ 2¾", "5o/oo != 2 3/4|" },
	{ "a power", POLE, "10³ m³\n12345678901234567 2³", "10^3 m3|12345678901234567 2?" },
	{ "parts", POLE, "Ⅲ ﬁ 2⅓ 🆐", "III fi 2 1/3 DJ|" },
	{ "parts without room", POLE, "Ⅲ 456789012345678901", "? 456789012345678901|" },
	{ "a marquee always has room", POLE, "€ 345678901234567890123", "EUR 3456789012345678|",
	  CHARVFD_OVERFLOW_MARQUEE },

	{ "a word by sound", POLE, "Сдача", "Sdacha|" },
	{ "capitals", POLE, "СДАЧА Щи ЕЩЁ", "SDACHA Shchi ESHCHYO|" },
	{ "without room", POLE, "Сдача 12345678901234", "Sdaca 12345678901234|" },
	{ "the price comes first", POLE, "Сдача   1234567890 ₽", "Sdaca 1234567890 RUB|" },
	{ "a word by shape", POLE, "Сахар\nСдача", "Caxap|Sdacha" },
	{ "but not beside one by sound", POLE, "Сахар белый", "Sakhar belyy|" },
	{ "an apostrophe", POLE, "м'яса", "m'yasa|" },
	{ "a wrapped word", POLE, "                  Сода", "                  So|da",
	  CHARVFD_OVERFLOW_WRAP },
	{ "Greek", POLE, "Ψωμί λουλούδι", "Psomi louloudi|" },
	{ "Hebrew", POLE, "שלום", "SLVM|" },
	{ "a unit is no word", POLE, "5μs Сдача", "5µs Sdacha|" },
	{ "a letter that has no glyph", SAMSUNG, "Қала", "Qala|" },
	{ "slots go to whole words", CU40026, "да щука ям", "дa щyKa yam|" },
	{ "a failed word wastes no slot", CU40026, "щуплый юг", "shchuplyy юг|" },
	{ "ohms", CU40026, "ąę 5kΩ 5μΩ", "ąę 5kOhm 5uOhm|" },
};

NAMED_CASES(spelling);

static u16 char_of(const struct fixture *f, u8 code)
{
	const struct charvfd_model *model = f->shadow.model;

	for (unsigned int slot = 0; slot < model->slot_count; slot++)
		if (model->slot_codes[slot] == code)
			return f->frame.glyphs.owners[slot];
	return charvfd_rom_char(&model->roms[f->frame.glyphs.table], code);
}

/* Renders the screen, and returns its rows without trailing blanks, joined by bars. */
static const char *read_frame(struct fixture *f)
{
	const struct charvfd_layout *layout = &f->shadow.link.layout;
	char *end = f->shown;

	fixture_flush(f, false);
	for (unsigned int row = 0; row < layout->rows; row++) {
		const u8 *codes = f->frame.codes + layout->row_start[row];

		for (unsigned int x = 0; x < layout->columns; x++)
			end += utf32_to_utf8(char_of(f, codes[x]), (u8 *)end, 3);
		while (end > f->shown && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	end[-1] = '\0';
	return f->shown;
}

static void text_reads_as(struct kunit *test)
{
	const struct spelling_case *row = test->param_value;
	struct fixture *f = fixture_new(test, row->model, 0, 0);

	f->screen.overflow = row->overflow;
	fixture_write(f, row->text);
	KUNIT_EXPECT_STREQ(test, read_frame(f), row->shown);
	KUNIT_EXPECT_STREQ_MSG(test, read_frame(f), row->shown, "in the second frame");
}

static void a_word_keeps_its_slots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, CU40026, 0, 0);

	fixture_write(f, "\nюг");
	KUNIT_EXPECT_STREQ(test, read_frame(f), "|юг");
	fixture_write(f, "\e[Hда");
	KUNIT_EXPECT_STREQ(test, read_frame(f), "da|юг");
}

static void the_cursor_moves_with_its_cell(struct kunit *test)
{
	struct fixture *f = fixture_new(test, CU40026, 0, 0);

	fixture_write(f, "\e[LC\nⅢx   y\e[Lx1;");
	KUNIT_EXPECT_STREQ(test, read_frame(f), "|IIIx y");
	KUNIT_EXPECT_EQ(test, f->frame.cursor, 40 + 3);
}

static struct kunit_case spelling_tests[] = {
	KUNIT_CASE_PARAM(text_reads_as, spelling_gen_params),
	KUNIT_CASE(a_word_keeps_its_slots),
	KUNIT_CASE(the_cursor_moves_with_its_cell),
	{ }
};

static struct kunit_suite spelling_suite = {
	.name = "charvfd-spelling",
	.test_cases = spelling_tests,
};

kunit_test_suite(spelling_suite);
