// SPDX-License-Identifier: GPL-2.0
/* Epson's ESC/POS for customer displays, as the manuals of the LD220 and the CD5220 list it. */

#include <string.h>

#include "escpos.h"

#define US	"\037"

#define BLINK_STEP_MS	50
#define BLINK_DARK	0xff
#define SELECT_PRINTER	1
#define SELECT_DISPLAY	2

/* What a glyph definition keeps in parser.numbers */
enum { GLYPH_CODE, GLYPH_LAST_CODE, GLYPH_COLUMN, GLYPH_COLUMNS };

/*
 * 6 and 7 are the CD5220's Slavonic and Russian pages. The others are Epson's, with those of its
 * printers, because libraries for printers choose among them for a display too.
 */
static const char *const pages[] = {
	[0] = "CP437", [1] = PAGE_KATAKANA, [2] = "CP850", [3] = "CP860", [4] = "CP863",
	[5] = "CP865", [6] = "CP852", [7] = "CP866", [11] = "CP851", [13] = "CP857",
	[14] = "CP737", [15] = "ISO-8859-7", [16] = "CP1252", [17] = "CP866", [18] = "CP852",
	[19] = "CP858", [21] = "CP874", [33] = "CP775", [34] = "CP855", [35] = "CP861",
	[36] = "CP862", [37] = "CP864", [38] = "CP869", [39] = "ISO-8859-2", [40] = "ISO-8859-15",
	[44] = "CP1125", [45] = "CP1250", [46] = "CP1251", [47] = "CP1253", [48] = "CP1254",
	[49] = "CP1255", [50] = "CP1256", [51] = "CP1257", [52] = "CP1258", [53] = "RK1048",
};

/* Small numbers may also be sent as ASCII digits. */
static int small_number(uint8_t parameter)
{
	return parameter >= '0' && parameter <= '9' ? parameter - '0' : parameter;
}

void escpos_reset(struct emulator *emulator)
{
	memset(emulator->has_glyph, 0, sizeof(emulator->has_glyph));
	emulator->glyphs_on = false;
}

void escpos_move(struct emulator *emulator)
{
	int x = emulator->parameters[0] - 1, y = emulator->parameters[1] - 1;

	if (!screen_move(&emulator->screen, x, y) && x >= 0 && y >= 0)
		emulator->went_outside = true;
}

void escpos_set_cursor(struct emulator *emulator)
{
	int on = small_number(emulator->parameters[0]);

	if (on <= 1)
		emulator->screen.cursor = on ? CURSOR_UNDERLINE : 0;
}

void escpos_set_brightness(struct emulator *emulator)
{
	int level = small_number(emulator->parameters[0]);

	if (level >= 1 && level <= 4)
		emulator->screen.percent = 25 * level;
}

static void set_blinking(struct emulator *emulator)
{
	struct screen *screen = &emulator->screen;

	screen->dark = emulator->parameters[0] == BLINK_DARK;
	screen->blink_ms = screen->dark ? 0 : emulator->parameters[0] * BLINK_STEP_MS;
	screen->blink_start_ms = emulator->now_ms;
}

static void select_device(struct emulator *emulator)
{
	int devices = small_number(emulator->parameters[0]);

	if (devices <= (SELECT_PRINTER | SELECT_DISPLAY)) {
		emulator->to_printer = devices & SELECT_PRINTER;
		emulator->to_display = devices & SELECT_DISPLAY;
	} else if (emulator->to_printer) {
		/* These bytes were no command, but part of a picture on the receipt. */
		emulator->host.print(emulator->host.context, '\033');
		emulator->host.print(emulator->host.context, '=');
		emulator->host.print(emulator->host.context, emulator->parameters[0]);
	}
}

static void select_page(struct emulator *emulator)
{
	if (emulator->parameters[0] < ARRAY_SIZE(pages))
		charset_select_page(&emulator->charset, pages[emulator->parameters[0]]);
}

static void select_national(struct emulator *emulator)
{
	charset_select_national(&emulator->charset, emulator->parameters[0]);
}

static void print_with_punctuation(struct emulator *emulator)
{
	uint8_t mark = emulator_letter(emulator);
	struct screen *screen = &emulator->screen;
	struct parser *parser = &emulator->parser;

	/* The character is decoded into a string first, so that it can be given its mark. */
	parser->string.length = 0;
	parser->in_string = true;
	emulator_text(emulator, emulator->parameters[0]);
	parser->in_string = false;
	if (parser->string.length)
		screen_print(screen, parser->string.cells[0] | (mark != ',' ? SCREEN_POINT : 0) |
			     (mark != '.' ? SCREEN_COMMA : 0));
}

static void set_clock(struct emulator *emulator)
{
	screen_start_clock(&emulator->screen, emulator->parameters[0], emulator->parameters[1],
			   emulator->now_ms);
}

static void show_clock(struct emulator *emulator)
{
	emulator->screen.shows_clock = true;
}

void escpos_set_window(struct emulator *emulator, int number, struct area area)
{
	struct screen *screen = &emulator->screen;

	if (number < 0 || number >= SCREEN_WINDOWS || area.left < 1 || area.left > area.right ||
	    area.right > screen->columns || area.top < 1 || area.top > area.bottom ||
	    area.bottom > screen->rows)
		return;

	screen->windows[number] = (struct area){
		area.left - 1, area.top - 1, area.right - 1, area.bottom - 1
	};
	screen->has_window[number] = true;
}

static void take_window_area(struct emulator *emulator)
{
	const uint8_t *edges = emulator->parameters;

	escpos_set_window(emulator, emulator->parser.numbers[0],
			  (struct area){ edges[0], edges[1], edges[2], edges[3] });
}

/* The corners follow only when the window is switched on. */
static void switch_window(struct emulator *emulator)
{
	int number = small_number(emulator->parameters[0]) - 1;

	emulator->parser.numbers[0] = number;
	if (small_number(emulator->parameters[1]) == 1)
		emulator_expect(emulator, 4, take_window_area);
	else if (number >= 0 && number < SCREEN_WINDOWS)
		emulator->screen.has_window[number] = false;
}

/* Each glyph is its width, and then a byte for each column, with bit 6 at the top. */
static bool read_glyphs(struct emulator *emulator, uint8_t byte)
{
	int *numbers = emulator->parser.numbers, column = numbers[GLYPH_COLUMN]++;
	uint8_t *dots = emulator->screen.glyphs[numbers[GLYPH_CODE]];

	if (column < 0) {
		numbers[GLYPH_COLUMNS] = byte;
		memset(dots, 0, GLYPH_HEIGHT);
	} else if (column < GLYPH_WIDTH) {
		for (int row = 0; row < 7; row++)
			if (byte & (0x40 >> row))
				dots[row] |= 0x10 >> column;
	}

	if (numbers[GLYPH_COLUMN] == numbers[GLYPH_COLUMNS]) {
		emulator->has_glyph[numbers[GLYPH_CODE]] = numbers[GLYPH_CODE] >= ' ';
		numbers[GLYPH_COLUMN] = -1;
		if (numbers[GLYPH_CODE]++ == numbers[GLYPH_LAST_CODE])
			emulator->parser.reader = NULL;
	}
	return true;
}

static void define_glyphs(struct emulator *emulator)
{
	int *numbers = emulator->parser.numbers;

	numbers[GLYPH_CODE] = emulator->parameters[1];
	numbers[GLYPH_LAST_CODE] = emulator->parameters[2];
	numbers[GLYPH_COLUMN] = -1;
	if (numbers[GLYPH_CODE] <= numbers[GLYPH_LAST_CODE])
		emulator->parser.reader = read_glyphs;
}

static void switch_glyphs(struct emulator *emulator)
{
	emulator->glyphs_on = emulator->parameters[0] & 1;
}

static void delete_glyph(struct emulator *emulator)
{
	emulator->has_glyph[emulator->parameters[0]] = false;
}

/* A set-up command has a letter, a count and data. Noritake's "g" has a function in its place. */
static void skip_setup(struct emulator *emulator)
{
	const uint8_t *parameters = emulator->parameters;

	if (parameters[0] == 'g')
		emulator_skip(emulator, parameters[1] == '@' ? 1 : 0, NULL);
	else
		emulator_skip(emulator, parameters[1] + 256 * parameters[2], NULL);
}

const struct command escpos_select_command = COMMAND(ESC "=", 1, select_device);

const struct command escpos_commands[] = {
	EDIT("\b", screen_left),
	EDIT("\t", screen_right),
	EDIT("\n", screen_down),
	EDIT("\v", screen_home),
	EDIT("\f", screen_clear),
	EDIT("\r", screen_row_start),
	EDIT("\x18", screen_clear_row),
	EDIT(US "\x01", screen_use_overwrite),
	EDIT(US "\x02", screen_use_scroll_up),
	EDIT(US "\x03", screen_use_scroll_left),
	EDIT(US "\n", screen_up),
	EDIT(US "\r", screen_row_end),
	EDIT(US "B", screen_last_cell),
	COMMAND(US "$", 2, escpos_move),
	COMMAND(US "C", 1, escpos_set_cursor),
	COMMAND(US "X", 1, escpos_set_brightness),
	COMMAND(US "E", 1, set_blinking),
	COMMAND(US ".", 1, print_with_punctuation),
	COMMAND(US ",", 1, print_with_punctuation),
	COMMAND(US ";", 1, print_with_punctuation),
	COMMAND(US "T", 2, set_clock),
	COMMAND(US "U", 0, show_clock),
	COMMAND(US "(", 3, skip_setup),
	COMMAND(ESC "@", 0, emulator_reset),
	COMMAND(ESC "=", 1, select_device),
	COMMAND(ESC "R", 1, select_national),
	COMMAND(ESC "t", 1, select_page),
	COMMAND(ESC "W", 2, switch_window),
	COMMAND(ESC "&", 3, define_glyphs),
	COMMAND(ESC "%", 1, switch_glyphs),
	COMMAND(ESC "?", 1, delete_glyph),
	IGNORED(US "r", 1),	/* reverse video */
	IGNORED(US "#", 2),	/* an annunciator, which is a mark below a cell */
	IGNORED(US "v", 1),	/* the DTR line */
	IGNORED(US ":", 0),	/* start or end a macro */
	IGNORED(US "^", 2),	/* run the macro */
	IGNORED(US "@", 0),	/* self-test */
	IGNORED(US "s", 1),	/* store the glyphs */
	IGNORED(US "d", 1),	/* load the stored glyphs */
	{ }
};

const struct language escpos_language = {
	.name = "escpos",
	.columns = 20,
	.rows = 2,
	.tables = { escpos_commands, cd5220_commands },
	.select = &escpos_select_command,
	.reset = escpos_reset,
};
