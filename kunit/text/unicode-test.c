// SPDX-License-Identifier: GPL-2.0
/* The lookups in Unicode's data. */

#include "text/unicode.h"
#include "../cases.h"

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
	{ "Thai tone mark", 0x0e49, true },
	{ "Thai sara am", 0x0e33, false },
	{ "Devanagari virama", 0x094d, true },
	{ "Korean vowel", 0x1161, true },
};

NAMED_CASES(width);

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
	{ "yo", 0x0435, 0x0308, 0x0451 },
	{ "iota with dialytika", 0x03b9, 0x0308, 0x03ca },
	{ "and with tonos on top", 0x03ca, 0x0301, 0x0390 },
	{ "not equal", '=', 0x0338, 0x2260 },
	{ "not less must not stay less", '<', 0x0338, 0x226e },
	{ "no such letter", 'q', 0x0301, 'q' },
	{ "not a mark", 'e', 0x200d, 'e' },
	{ "above 16 bits, ending like a mark", 'e', 0x10301, 'e' },
};

NAMED_CASES(compose);

static void unicode_compose(struct kunit *test)
{
	const struct compose_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, charvfd_unicode_compose(c->base, c->mark), c->composed);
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

NAMED_CASES(cp1252);

static void unicode_from_cp1252(struct kunit *test)
{
	const struct cp1252_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, charvfd_unicode_from_cp1252(c->byte), c->ch);
}

static struct kunit_case unicode_tests[] = {
	KUNIT_CASE_PARAM(unicode_zero_width, width_gen_params),
	KUNIT_CASE_PARAM(unicode_compose, compose_gen_params),
	KUNIT_CASE_PARAM(unicode_from_cp1252, cp1252_gen_params),
	{ }
};

static struct kunit_suite unicode_suite = {
	.name = "charvfd-unicode",
	.test_cases = unicode_tests,
};

kunit_test_suite(unicode_suite);
