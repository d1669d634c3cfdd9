// SPDX-License-Identifier: GPL-2.0
/* Characters in, codes and table out. */

#include "../fixture.h"

#define DOT	"04;"
#define FULL	"1f1f1f1f1f1f1f;"

static const struct render_case {
	const char *name, *model, *before, *text, *codes;
	unsigned int table;
} render_cases[] = {
	{ "ASCII that an HD44780 has elsewhere", SAMSUNG, "", "a\\~", "61 8c 8e" },
	{ "from the ROM", SAMSUNG, "", "°üß", "df f5 e2" },
	{ "a glyph is shared", SAMSUNG, "", "éèé", "00 01 00" },
	{ "a look-alike needs none", SAMSUNG, "", "АΟ", "41 4f" },
	{ "unknown", SAMSUNG, "", "漢", "3f" },
	{ "slots run out", FUTABA, "", "čšž", "01 02 7a" },
	{ "who has a slot keeps it", FUTABA, "čš", "žšč", "7a 02 01" },
	{ "a freed slot is taken", FUTABA, "čšž", "šž", "02 01" },
	{ "user glyphs win", FUTABA, "čš\e[LG5" DOT, "čš\005", "01 73 02" },
	{ "user glyphs beyond the slots", FUTABA,
	  "\e[LG1" DOT "\e[LG2" DOT "\e[LG3" DOT "\e[LG4" FULL, "\001\002\003\004", "01 02 20 be" },
	{ "an empty user glyph takes no slot", FUTABA, "", "\001čš", "20 01 02" },
	{ "Cyrillic capitals", FUTABA, "", "БЯ", "80 93", 1 },
	{ "a ROM code keeps the first table", FUTABA, "БЯ", "\uf0dfБ", "df 01" },
	{ "a control code is not sent", FUTABA, "", "\uf01b\uf00e\uf00c", "01 20 20" },
	{ "German", CU40026, "", "üß", "7d 7e", 4 },
	{ "a bracket beside umlauts is a glyph", CU40026, "", "äöüß[", "7b 7c 7d 7e 01", 4 },
	{ "ASCII comes before umlauts", CU40026, "", "äöüß[\\]", "01 02 75 73 5b 5c 5d" },
	{ "a code that the ROM lacks", CU40026, "", "\uf080\uf0b1", "20 b1" },
};

NAMED_ROWS(render);

static void text_renders(struct kunit *test)
{
	const struct render_case *row = test->param_value;
	struct fixture *f = fixture_new(test, row->model, 0, 0);
	char codes[64];

	fixture_write(f, row->before);
	fixture_flush(f, false);
	fixture_write(f, "\f");
	fixture_write(f, row->text);
	fixture_flush(f, false);

	scnprintf(codes, sizeof(codes), "%*ph", (int)strlen(row->codes) / 3 + 1, f->frame.codes);
	KUNIT_EXPECT_STREQ(test, codes, row->codes);
	KUNIT_EXPECT_EQ(test, f->frame.glyphs.table, row->table);
}

static struct kunit_case render_suite_cases[] = {
	KUNIT_CASE_PARAM(text_renders, render_gen_params),
	{ }
};

static struct kunit_suite render_suite = {
	.name = "charvfd-render",
	.test_cases = render_suite_cases,
};

kunit_test_suite(render_suite);
