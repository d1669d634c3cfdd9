// SPDX-License-Identifier: GPL-2.0
/* Bytes in, screen out, on a display of 6 by 2. */

#include "../fixture.h"

#define WRAP	.overflow = CHARVFD_OVERFLOW_WRAP
#define TERMINAL	.terminal = CHARVFD_TERMINAL_ON
#define AUTO	.terminal = CHARVFD_TERMINAL_AUTO
#define FILE_ENDS	.line_ends = CHARVFD_LINE_ENDS_FILE

static const struct script_case {
	const char *name, *input, *screen;
	enum charvfd_overflow overflow;
	enum charvfd_charset charset;
	enum charvfd_terminal_mode terminal;
	enum charvfd_line_ends line_ends;
} script_cases[] = {
	{ "text", "ab\ncd", "ab|cd" },
	{ "a long line is cut", "abcdefgh\ni", "abcdef|i" },
	{ "the last row leads to the first", "a\nb\nc", "c|b" },
	{ "newline erases the rest", "abcd\e[Hx\n", "x|" },
	{ "return", "abc\rx", "xbc|" },
	{ "CR LF is one newline", "abc\r\nd\r\r\n", "abc|d" },
	{ "also around a colour", "abc\r\e[m\nd", "abc|d" },
	{ "but not around charlcd's escapes", "abc\r\e[LD\nd", "|d" },
	{ "backspace", "abc\b\bx", "ax|" },
	{ "backspace after a full row", "abcdef\b\bx", "abcdx|" },
	{ "backspace at the start", "ab\r\bc", "cb|" },
	{ "backspace from beyond the edge", "abcdef\e[Lx7;\bx\e[Lx9;\b\by", "abcdey|" },
	{ "which erases nothing", "abcdef\e[Lx7;\b", "abcdef|" },
	{ "tab", "a\tb", "a b|" },
	{ "form feed", "a\nb\fc", "c|" },
	{ "position", "\e[Lx4y1;a\e[Ly0;b\e[Lx0;c", "c    b|    a" },
	{ "a malformed position", "a\e[Lx3y;b", "ab|" },
	{ "a huge position", "\e[Lx99999999999999;a\rb", "b|" },
	{ "a huge row", "\e[Ly70000;a", "a|" },
	{ "cursor steps", "ab\e[Ll\e[Llc\e[Lr\e[Lrd", "cb d|" },
	{ "kill line", "abcd\e[Lx1;\e[Lkx", "ax|" },
	{ "shift left", "abc\nd\e[LL", "bc|" },
	{ "shift right", "abc\nd\e[LR", " abc| d" },
	{ "clear undoes a shift", "\e[LR\fa", "a|" },
	{ "one line", "a\nb\e[Ln", "a|" },
	{ "two lines again", "a\nb\e[Ln\e[LN", "a|b" },
	{ "reinitialise", "ab\e[LIc", "c|" },
	{ "an unknown charlcd escape", "a\e[Lzb", "ab|" },
	{ "an endless charlcd escape", "\e[Lx000000000000000000000ab", "ab|" },
	{ "newline ends an escape", "a\e[1\nb", "a|b" },
	{ "colours", "\e[0m\e[01;34mab\e(B\e[mc\e[38:5:1md", "abcd|" },
	{ "the Linux console's colour reset", "a\e[m\017b", "ab|" },
	{ "a window title", "\e]0;title\aa\e]8;;x\e\\b", "ab|" },
	{ "a CD5220's cursor command", "\e_\001ab", "ab|" },
	{ "a tab in a title", "\e]0;a\tb\ac", "c|" },
	{ "CAN alone is a ROM code", "\e[m\030", "\uf018|" },
	{ "ANSI position", "\e[2;3Ha\e[;2Hb\e[99;99Hc", " b|  a  c" },
	{ "ANSI moves", "\e[B\e[2Ca\e[A\e[3Db\e[5Gc", "b   c|  a" },
	{ "erase to the end of the line", "abcd\e[1;3H\e[K", "ab|" },
	{ "erase to the start of the line", "abcd\e[1;3H\e[1K", "   d|" },
	{ "erase below", "abc\ndef\e[1;2H\e[J", "a|" },
	{ "erase above", "abc\ndef\e[2;2H\e[1J", "|  f" },
	{ "erasing the scrollback", "a\e[3J", "a|" },
	{ "UTF-8", "é€Ж", "é€Ж|" },
	{ "an accent in the last column", "abcdee\u0301", "abcdeé|" },
	{ "an accent on what was cut", "abcdeee\u0301", "abcdee|" },
	{ "zero width", "\ufeffa\u200d\ufe0fb", "ab|" },
	{ "a voiced kana takes two cells", "がか\u3099\u3099", "か゛か゛|" },
	{ "a voicing mark elsewhere takes none", "a\u3099b", "ab|" },
	{ "a ligature takes one", "ﬃx", "ﬃx|" },
	{ "beyond 16 bits", "a\U0001f600b", "a\ufffdb|" },
	{ "Windows-1252", "\xe9t\xe9\x80.", "été€.|" },
	{ "an overlong form", "\xe0\x80\xaf.", "à€¯.|" },
	{ "user glyphs and their mirrors", "\001\016\uf00b", "\uf001\uf006\uf003|" },
	{ "latin1", "é", "Ã©|", .charset = CHARVFD_CHARSET_LATIN1 },
	{ "rom", "\\ \xc3\xa9", "\uf05c \uf0c3\uf0a9|", .charset = CHARVFD_CHARSET_ROM },
	{ "wrap", "abcdefgh", "abcdef|gh", WRAP },
	{ "wrap: a full row takes one", "abcdef\ng", "abcdef|g", WRAP },
	{ "wrap: the last row is used", "a\nb\nc\n", "b|c", WRAP },
	{ "wrap: an empty line scrolls", "a\nb\n\n", "b|", WRAP },
	{ "wrap: text scrolls", "abcdefghijklm", "ghijkl|m", WRAP },
	{ "the Linux console's palette", "\e]Ra\e]P1ff0000b", "ab|" },
	{ "file: empty lines at the end", "a\nb\n\n\r\n", "a|b", FILE_ENDS },
	{ "file: blank ones too", "a\nb\n \t\r\n ", "a|b", FILE_ENDS },
	{ "file: an indent stays", "a\nb\n  \x20\n c", "b| c", FILE_ENDS, WRAP },
	{ "file: an empty line above", "\r\nb", "|b", FILE_ENDS },
	{ "file: CR alone", "a\rb\r\r\032", "a|b", FILE_ENDS },
	{ "file: CR, text, LF", "a\rb\nc", "c|b", FILE_ENDS },
	{ "terminal: backspace moves", "abc\b\bx", "axc|", TERMINAL },
	{ "terminal: no control prints", "a\a\001\177b", "ab|", TERMINAL },
	{ "terminal: the last row scrolls", "a\nb\n", "b|", TERMINAL },
	{ "terminal: newline erases nothing", "abc\rx\n", "xbc|", TERMINAL },
	{ "terminal: insert a line", "a\e[Lb", "b|a", TERMINAL },
	{ "terminal: clear stays put", "ab\e[2Jc", "  c|", TERMINAL },
	{ "terminal: a full row keeps its end", "abcdef\e[K", "abcdef|", TERMINAL },
	{ "terminal: repeat", "a\e[7bb", "aaaaaa|aab", TERMINAL },
	{ "terminal: a huge repeat", "a\e[60001bb", "aaaaaa|aab", TERMINAL },
	{ "terminal: nothing to repeat", "\e[3ba", "a|", TERMINAL },
	{ "terminal: lines", "\e)0q\016lq\017q\e(0k\e(Bk", "q┌─q┐k|", TERMINAL },
	{ "auto: not before curses", "ab\b", "a|", AUTO },
	{ "auto: a scroll region", "\e)0\e[1;2rab\b\b\016q", "─b|", AUTO },
	{ "auto: until that is reset", "\e[1;2r\e[rab\b", "a|", AUTO },
	{ "auto: the alternate screen", "old\r\e[?1049h\e[rab\b", "ab|", AUTO },
	{ "auto: until that is left", "\e[?1049h\e[1;2r\e[?1049lab\b", "a|", AUTO },
	{ "auto: or a full reset", "\e[1;2r\ecab\b", "a|", AUTO },
	{ "auto: or a form feed", "\e[?1049h\e(0\fqb\b", "q|", AUTO },
	{ "form feed ends line drawing", "\e(0\e)0\016\fq", "q|", TERMINAL },
	{ "and insertion", "\e[4h\fab\rc", "cb|", TERMINAL },
	{ "and the end of wrapping", "\e[?7l\fabcdefg", "abcdef|g", TERMINAL },
	{ "off: not even for curses", "\e[?1049h\e[1;2rab\b", "a|" },
};

NAMED_CASES(script);

static void script_draws(struct kunit *test)
{
	const struct script_case *row = test->param_value;
	size_t length = strlen(row->input);
	const size_t pieces[] = { length, 1 };

	for (unsigned int i = 0; i < ARRAY_SIZE(pieces); i++) {
		struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

		f->screen.overflow = row->overflow;
		f->screen.charset = row->charset;
		f->screen.terminal = row->terminal;
		f->screen.line_ends = row->line_ends;
		for (size_t at = 0; at < length; at += pieces[i])
			charvfd_parser_write(&f->parser, &f->screen, (const u8 *)row->input + at,
					     pieces[i]);
		KUNIT_EXPECT_STREQ_MSG(test, fixture_view(f, 0, true), row->screen,
				       "in writes of %zu", pieces[i]);
	}
}

/* Each stops in another state of the parser. */
static const char *const unfinished[] = {
	"\e", "\e(", "\e[", "\e[?1;2", "\e[Lx1", "\e[LG10a", "\e[L", "\e_a", "\ePa", "\e^a",
	"\e]0;a", "\e]P1",
};

static const struct ending_case {
	const char *name, *byte, *screen;
} ending_cases[] = {
	{ "form feed", "\f", "x|" },
	{ "carriage return", "\r", "xb|" },
	{ "newline", "\n", "ab|x" },
	{ "CAN", "\030", "abx|" },
	{ "SUB", "\032", "abx|" },
};

NAMED_CASES(ending);

static void control_ends_any_sequence(struct kunit *test)
{
	const struct ending_case *row = test->param_value;

	for (unsigned int i = 0; i < ARRAY_SIZE(unfinished); i++) {
		struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

		fixture_write(f, "ab");
		fixture_write(f, unfinished[i]);
		fixture_write(f, row->byte);
		fixture_write(f, "x");
		KUNIT_EXPECT_STREQ_MSG(test, fixture_view(f, 0, true), row->screen, "after ESC %s",
				       unfinished[i] + 1);
	}
}

static void glyph_keeps_rows_not_given(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 0, 0);
	static const u8 expected[] = { 0x1f, 0x0a, 3, 4, 5, 6, 7, 8 };

	fixture_write(f, "\e[LG30102030405060708;\e[LG3ff0A;\e[LG81111;");
	KUNIT_EXPECT_EQ(test, memcmp(f->screen.glyphs[3], expected, sizeof(expected)), 0);
}

static void other_writes(struct fixture *f, const char *text)
{
	struct charvfd_parser other = { };

	charvfd_parser_write(&other, &f->screen, (const u8 *)text, strlen(text));
	charvfd_parser_close(&other, &f->screen);
}

static void half_an_escape_is_the_writers_own(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	fixture_write(f, "\e[Lx4");
	other_writes(f, "ab");
	fixture_write(f, ";c");
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "ab  c|");
}

static void half_a_character_is_the_writers_own(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	fixture_write(f, "\xc3");
	other_writes(f, "x");
	fixture_write(f, "\xa9");
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "xé|");
}

static void half_a_character_outlives_close(struct kunit *test)
{
	struct fixture *f = fixture_new(test, SAMSUNG, 6, 2);

	other_writes(f, "\xc3");
	other_writes(f, "\xa9\xe9");
	other_writes(f, "x");
	KUNIT_EXPECT_STREQ(test, fixture_view(f, 0, true), "ééx|");
}

static struct kunit_case parser_cases[] = {
	KUNIT_CASE_PARAM(script_draws, script_gen_params),
	KUNIT_CASE_PARAM(control_ends_any_sequence, ending_gen_params),
	KUNIT_CASE(glyph_keeps_rows_not_given),
	KUNIT_CASE(half_an_escape_is_the_writers_own),
	KUNIT_CASE(half_a_character_is_the_writers_own),
	KUNIT_CASE(half_a_character_outlives_close),
	{ }
};

static struct kunit_suite parser_suite = { .name = "charvfd-parser", .test_cases = parser_cases };

kunit_test_suite(parser_suite);
