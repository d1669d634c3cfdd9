// SPDX-License-Identifier: GPL-2.0
/* The bytes for each command set, against the manuals' examples. */

#include "../fixture.h"

#define CU_U	"noritake,cu20025-uw1j"
#define CU_UX	"noritake,cu16025-ux6j"
#define CU_UW4J	"noritake,cu20045-uw4j"
#define TW200A	"noritake,cu40026-tw200a"
#define LD220	"hp,ld220"
#define CD5220	"partnertech,cd5220"
#define BA63	"wincor,ba63"
#define PD3000	"logiccontrols,pd3000"
#define IBM	"ibm,surepos-vfd"
#define M202	"futaba,m202sd01lj"
#define M204	"futaba,m204sd01aa"
#define VK202	"matrixorbital,vk202-25"
#define MD8	"futaba,8-md-06inkm"
#define SD16	"futaba,16-sd-13gink"

#define ZEROS	"00 00 00 00 00 00 00 00 00"
#define RETURNS	"0d 0d 0d 0d 0d 0d"
#define SELECT	" 1b 3d 02 02"

static const struct text_case {
	const char *name, *model, *text, *bytes;
} text_cases[] = {
	{ "each CU-U row has an address", CU_U, "\e[Lx19;a\nb", "93 +61 c0 +62" },
	{ "the UW4J's rows", CU_UW4J, "\n1\n2\n3", "a0 +31 c0 +32 e0 +33" },
	{ "a CU-U with four rows has no underline", CU_UW4J, "\e[LC", "38 +00 0d 80" },
	{ "the TW200A's underline", TW200A, "\e[LC", "14 0c" },
	{ "ESC/POS", LD220, "\e[Ly1x19;a", "1f 24 14 02 61" },
	{ "CD5220", CD5220, "\e[Ly1x19;a", "1b 6c 14 02 61" },
	{ "the BA63 counts in decimal", BA63, "\e[Ly1x9;a", "1b 5b 32 3b 31 30 48 61" },
	{ "and has no cursor to place", BA63, "\e[Ly1;\e[LC", "" },
	{ "Logic Controls", PD3000, "\e[Ly1x19;a", "10 27 61" },
	{ "01 is never its argument", PD3000, "\e[Lx1;a", "10 00 09 61" },
	{ "the IBM's cursor goes off last", IBM, "\e[Lx15;a", "10 0e 09 61 14" },
	{ "an M202 may be full at first", M202, "\e[Ly1;a", "10 00 20 10 14 61" },
	{ "Matrix Orbital", VK202, "\e[Ly1x19;a", "fe 47 14 02 61" },
	{ "the 8-MD's F", MD8, "\e[LG01f10101e101010;\uf000", "40 7f 09 09 09 01 20 00" },
	{ "the 16-SD's address 0 is at the left", SD16, "ab", "20 61 62" },
};

NAMED_CASES(text);

static void text_sends(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, 0, 0);

	f->shadow.cells.at = CHARVFD_NOWHERE;
	fixture_write(f, c->text);
	KUNIT_EXPECT_STREQ(test, fixture_flush(f, false), c->bytes);
}

static const struct dimming_case {
	const char *name, *model;
	unsigned int level;
	const char *bytes;
} dimming_cases[] = {
	{ "CU-U at a quarter", CU_U, 1, "38 +03" },
	{ "CU-UX at a half", CU_UX, 1, "38 +03" },
	{ "ESC/POS", LD220, 1, "1f 58 01" },
	{ "CD5220", CD5220, 3, "1b 2a 03" },
	{ "Logic Controls", PD3000, 3, "04 60" },
	{ "M202", M202, 4, "04 80" },
	{ "M202 dark", M202, 0, "04 00" },
	{ "M204", M204, 1, "04 20" },
	{ "Matrix Orbital", VK202, 1, "fe 59 03 fe 42 00" },
	{ "Matrix Orbital dark", VK202, 0, "fe 46" },
	{ "8-MD", MD8, 60, "e4 3c" },
	{ "8-MD dark", MD8, 0, "ea 00" },
};

NAMED_CASES(dimming);

static void dimming_sends(struct kunit *test)
{
	const struct dimming_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, 0, 0);

	f->look.level = c->level;
	KUNIT_EXPECT_STREQ(test, fixture_flush(f, false), c->bytes);
}

static const struct start_case {
	const char *name, *model, *bytes;
} start_cases[] = {
	{ "a CU-UX leaves 200% at once", CU_UX, "38 38 38 38 38 +02 08" },
	{ "ESC/POS", LD220, ZEROS SELECT " 0d 0c" SELECT " 1b 40" SELECT " 1f 01 1b 52 00" },
	{ "CD5220", CD5220, ZEROS SELECT " 0d 0c" SELECT " 1b 40" SELECT " 1b 11 1b 66 41" },
	{ "BA63", BA63, "00 1b 5b 48 1b 52 00 1b 5b 32 4a 1b 52 30" },
	{ "Logic Controls", PD3000, RETURNS " 21 23 02 1f 1f 11 04 ff 14" },
	{ "IBM", IBM, RETURNS " 0d 0d 0d 1f 00 01 11 02 02 04 ff 14" },
	{ "M204", M204, "11 11 11 11 11 11 11 1f 11 04 ff" },
	{ "a restart stores nothing", VK202, ZEROS " fe 46 fe 52 fe 43 fe 58" },
	{ "8-MD", MD8, "ec 00 ea 00 e0 07" },
	{ "16-SD", SD16, "ec 00 ea 00 e0 0f 60 " ZEROS },
};

NAMED_CASES(start);

static void start_sends(struct kunit *test)
{
	const struct start_case *c = test->param_value;
	struct fixture *f = fixture_new(test, c->model, 0, 0);

	charvfd_shadow_invalidate(&f->shadow);
	fixture_flush(f, false);
	f->sent[strlen(c->bytes)] = '\0';
	KUNIT_EXPECT_STREQ(test, f->sent, c->bytes);
}

static struct kunit_case command_sets_cases[] = {
	KUNIT_CASE_PARAM(text_sends, text_gen_params),
	KUNIT_CASE_PARAM(dimming_sends, dimming_gen_params),
	KUNIT_CASE_PARAM(start_sends, start_gen_params),
	{ }
};

static struct kunit_suite command_sets_suite = {
	.name = "charvfd-command-sets",
	.test_cases = command_sets_cases,
};

kunit_test_suite(command_sets_suite);
