// SPDX-License-Identifier: GPL-2.0
/* Characters in, codes and table out. */

#include "../fixture.h"

#define DOT	"04;"
#define FULL	"1f1f1f1f1f1f1f;"
#define TOP	"1f1f1f00000000;"
#define BOTTOM	"000000001f1f1f;"
#define CORNER	"070f1f1f1f1f1f;"
#define BAR_2	"1818181818181818;"
#define BAR_3	"1c1c1c1c1c1c1c1c;"
#define SHORT_2	"0018181818180000;"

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
	{ "a glyph that is a ROM's bar takes no slot", FUTABA,
	  "\e[LG1" BAR_2 "\e[LG2" BAR_3 "\e[LG3" FULL, "\001\002\003čš", "f1 f2 f8 01 02", 1 },
	{ "a glyph without a slot is the nearest bar", FUTABA,
	  "\e[LG1" TOP "\e[LG2" BOTTOM "\e[LG3" SHORT_2, "\001\002\003", "01 02 f1", 1 },
	{ "the glyphs least like the ROM get the slots", FUTABA,
	  "\e[LG1" CORNER "\e[LG2" TOP "\e[LG3" BOTTOM, "\001\002\003", "be 01 02" },
	{ "a bar keeps its eighth row in a spare slot", SAMSUNG, "\e[LG1" BAR_2, "\001", "00" },
	{ "and gives the slot up to a letter", SAMSUNG,
	  "\e[LG1" BAR_2, "\001ąćęłńśźż", "11 00" },
	{ "kana outweigh letters that can be drawn", FUTABA, "", "éééあ", "01 01 01 b1", 1 },
	{ "an empty user glyph takes no slot", FUTABA, "", "\001čš", "20 01 02" },
	{ "Cyrillic capitals", FUTABA, "", "БЯ", "80 93", 1 },
	{ "a ROM code keeps the first table", FUTABA, "БЯ", "\uf0dfБ", "df 01" },
	{ "a control code is not sent", FUTABA, "", "\uf01b\uf00e\uf00c", "01 20 20" },
	{ "German", CU40026, "", "üß", "7d 7e", 4 },
	{ "a bracket beside umlauts is a glyph", CU40026, "", "äöüß[", "7b 7c 7d 7e 01", 4 },
	{ "ASCII comes before umlauts", CU40026, "", "äöüß[\\]", "01 02 75 73 5b 5c 5d" },
	{ "a code that the ROM lacks", CU40026, "", "\uf080\uf0b1", "20 b1" },
};

NAMED_CASES(render);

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

/* Like a pole display's: no katakana, no bars and no block, and gaps. */
static const struct charvfd_rom_range latin_runs[] = {
	{ ' ', 0x20, 95 },
	{ 0x00b0, 0xf8, 1 },	/* ° */
	{ 0x00ff, 0xff, 1 },	/* ÿ */
	{ }
};

/* The same with a character of its own below the blank. */
static const struct charvfd_rom_range low_runs[] = {
	{ ' ', 0x20, 95 },
	{ 0x0411, 0x10, 1 },	/* Б */
	{ 0x2588, 0x7f, 1 },	/* █ */
	{ }
};

/* Made-up models without slots, so that each ability and feature is tried alone. */
static const struct model_case {
	const char *name;
	const struct charvfd_rom_range *runs;
	const char *text, *codes;
	u16 first_reads_back;
	unsigned int abilities, features;
	enum charvfd_charset charset;
} model_cases[] = {
	{ "stand-ins", latin_runs, "é█ア。┌│", "65 23 3f 2e 2b 7c", 0x00e9 },
	{ "user glyphs", latin_runs, "\e[LG1" FULL "\e[LG2" DOT "\001\002", "23 20", 0xf001 },
	{ "no code is a command", latin_runs, "\x1f\x7f\uf01b\x15", "5e 20 46 23", 0x25b2 },
	{ "an unknown code passes", latin_runs, "\uf080\uf0ff", "80 ff", 0xf080 },
	{ "but not to a sparse ROM", latin_runs, "\uf0ff\uf080", "ff 20", 0x00ff,
	  .features = CHARVFD_SPARSE_ROM },
	{ "its own low codes", low_runs, "\x10\x11\x7fБ", "10 11 7f 10", 0x0411,
	  CHARVFD_ALL_CODES },
	{ "those of a sparse ROM", low_runs, "\x10\x11\uf080", "10 20 20", 0x0411,
	  CHARVFD_ALL_CODES, CHARVFD_SPARSE_ROM },
	{ "an HD44780's low codes", low_runs, "\x14\x1d\uf010", "7f 3e 10", 0x2588,
	  CHARVFD_ALL_CODES, .charset = CHARVFD_CHARSET_HD44780 },
	{ "an HD44780's high codes", latin_runs, "\xff\xdf\x7f\xfe\xf8", "23 f8 3c 20 3f", 0x2588,
	  CHARVFD_ALL_CODES, .charset = CHARVFD_CHARSET_HD44780 },
};

NAMED_CASES(model);

static void any_model_renders(struct kunit *test)
{
	const struct model_case *row = test->param_value;
	const struct charvfd_protocol protocol = { .abilities = row->abilities };
	const struct charvfd_rom rom = { "only", row->runs };
	const struct charvfd_model model = {
		.protocol = &protocol, .roms = &rom, .rom_count = 1, .features = row->features,
	};
	struct fixture *f = fixture_new(test, FUTABA, 0, 0);
	const struct charvfd_target target = {
		&model, &f->shadow.link.layout, &f->shadow.glyphs, f->shadow.cells.codes,
	};
	char codes[64];

	f->screen.charset = row->charset;
	f->parser.decoder.rom = true;
	fixture_write(f, row->text);
	charvfd_view_update(&f->view, &f->screen, 0, true);
	charvfd_render(&f->frame, &target, &f->screen, &f->view, f->font);

	scnprintf(codes, sizeof(codes), "%*ph", (int)strlen(row->codes) / 3 + 1, f->frame.codes);
	KUNIT_EXPECT_STREQ(test, codes, row->codes);
	KUNIT_EXPECT_EQ(test, charvfd_render_unicode(&model, f->font, f->view.cells[0]),
			row->first_reads_back);
}

static struct kunit_case render_suite_cases[] = {
	KUNIT_CASE_PARAM(any_model_renders, model_gen_params),
	KUNIT_CASE_PARAM(text_renders, render_gen_params),
	{ }
};

static struct kunit_suite render_suite = {
	.name = "charvfd-render",
	.test_cases = render_suite_cases,
};

kunit_test_suite(render_suite);
