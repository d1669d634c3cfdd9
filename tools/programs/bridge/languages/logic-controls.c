// SPDX-License-Identifier: GPL-2.0
/*
 * The commands of Logic Controls' PD3000 and LD9000, with what IBM's SurePOS displays and the UTC
 * set add. Futaba's M series has the same core, so LCDproc's serialVFD type 3 speaks it too.
 */

#include <string.h>

#include "languages.h"

#define IN_IBM_MODE	1
#define BLINK_MS	500
#define BLOCK_CODE	0x7f
#define GLYPH_ROWS	7

/* Glyphs outlive a reset. */
static void reset(struct emulator *emulator)
{
	emulator->screen.mode = MODE_SCROLL_UP;
	emulator->screen.cursor = CURSOR_UNDERLINE;
	emulator->glyphs_on = true;
}

static void text(struct emulator *emulator, uint8_t byte)
{
	/* LCDproc draws its bars with this code, which is the full block in Futaba's ROM. */
	if (byte == BLOCK_CODE && !emulator->has_glyph[byte])
		screen_print(&emulator->screen, FULL_BLOCK);
	else
		emulator_text(emulator, byte);
}

static void move(struct emulator *emulator)
{
	struct screen *screen = &emulator->screen;
	int cell = emulator->parameters[0];

	if (!screen_move(screen, cell % screen->columns, cell / screen->columns))
		emulator->went_outside = true;
}

static void cursor_on(struct screen *screen)
{
	screen->cursor = CURSOR_UNDERLINE;
}

static void cursor_off(struct screen *screen)
{
	screen->cursor = 0;
}

/* The four levels are 20, 40, 60 and FF. */
static void set_brightness(struct emulator *emulator)
{
	int level = emulator->parameters[0] / 0x20;

	emulator->screen.percent = level < 1 ? 25 : level > 3 ? 100 : 25 * level;
}

/* The 35 dots come row by row from the top left, with the first dot in bit 7. */
static void take_packed_glyph(struct emulator *emulator)
{
	const uint8_t *bits = emulator->parameters + 1;
	uint8_t code = emulator->parameters[0], *dots = emulator->screen.glyphs[code];

	memset(dots, 0, GLYPH_HEIGHT);
	for (int i = 0; i < GLYPH_ROWS * GLYPH_WIDTH; i++)
		if (bits[i / 8] & (0x80 >> i % 8))
			dots[i / GLYPH_WIDTH] |= 0x10 >> i % GLYPH_WIDTH;
	emulator->has_glyph[code] = code >= ' ';
}

/*
 * IBM's manual puts a row's dots in "bits 3 to 7", and does not say which end of the byte is
 * bit 0. If any of the three high bits is set, the dots run from 08 at the left to 80.
 */
static void take_ibm_glyph(struct emulator *emulator)
{
	const uint8_t *rows = emulator->parameters + 1;
	uint8_t code = emulator->parameters[0], *dots = emulator->screen.glyphs[code];
	bool from_bit_3 = false;

	for (int y = 0; y < GLYPH_ROWS; y++)
		from_bit_3 |= rows[y] > 0x1f;

	memset(dots, 0, GLYPH_HEIGHT);
	for (int y = 0; y < GLYPH_ROWS; y++)
		for (int x = 0; x < GLYPH_WIDTH; x++)
			if (rows[y] & (from_bit_3 ? 0x08 << x : 0x10 >> x))
				dots[y] |= 0x10 >> x;
	emulator->has_glyph[code] = true;
}

static void define_glyph(struct emulator *emulator)
{
	if (emulator->options & IN_IBM_MODE)
		emulator_expect(emulator, 9, take_ibm_glyph);
	else
		emulator_expect(emulator, 6, take_packed_glyph);
}

static void select_mode(struct emulator *emulator)
{
	if (emulator->parameters[0] <= 1)
		emulator->options = emulator->parameters[0] ? IN_IBM_MODE : 0;
}

static void select_ibm_page(struct emulator *emulator)
{
	/* IBM's page 808 is PC866 with a euro sign, and iconv does not have it. */
	static const char *const pages[] = {
		"CP437", PAGE_KATAKANA, "CP858", "CP852", "CP855", "CP857", "CP862", "CP863",
		"CP864", "CP865", "CP866", "CP869",
	};

	if (emulator->options & IN_IBM_MODE && emulator->parameters[0] < ARRAY_SIZE(pages))
		charset_select_page(&emulator->charset, pages[emulator->parameters[0]]);
}

static void select_page(struct emulator *emulator)
{
	/* Page 0 is the maker's own, whose table is not known. */
	static const char *const pages[] = {
		"CP437", "CP437", "CP850", "CP858", "CP863", "CP865", "CP852",
	};

	if (emulator->parameters[0] < ARRAY_SIZE(pages))
		charset_select_page(&emulator->charset, pages[emulator->parameters[0]]);
}

/* The UTC set gives commands to some of the codes at which an IBM has its glyphs. */
static void obey_utc(struct emulator *emulator)
{
	struct screen *screen = &emulator->screen;
	uint8_t code = emulator_letter(emulator);

	if (emulator->options & IN_IBM_MODE) {
		emulator_text(emulator, code);
	} else if (code == 0x1e) {
		screen_clear(screen);
	} else if (code == 0x1c || code == 0x1d) {
		screen->blink_ms = code == 0x1c ? BLINK_MS : 0;
		screen->blink_start_ms = emulator->now_ms;
	} else {
		screen_erase(screen, screen->x, screen->y);
		for (int y = screen->y + 1; code == 0x19 && y < screen->rows; y++)
			screen_erase(screen, 0, y);
	}
}

static void slide_top_row(struct emulator *emulator)
{
	emulator_start_marquee(emulator, 0);
}

static void slide_bottom_row(struct emulator *emulator)
{
	emulator_start_marquee(emulator, emulator->screen.rows - 1);
}

static void read_top_marquee(struct emulator *emulator)
{
	emulator_read_string(emulator, slide_top_row);
}

static void read_bottom_marquee(struct emulator *emulator)
{
	emulator_read_string(emulator, slide_bottom_row);
}

/* The parameters are "hh:mm". */
static void set_clock(struct emulator *emulator)
{
	const uint8_t *digits = emulator->parameters;

	screen_start_clock(&emulator->screen, (digits[0] - '0') * 10 + digits[1] - '0',
			   (digits[3] - '0') * 10 + digits[4] - '0', emulator->now_ms);
}

static void select_printer(struct emulator *emulator)
{
	emulator->to_printer = true;
	emulator->to_display = false;
}

static void select_display(struct emulator *emulator)
{
	emulator->to_printer = false;
	emulator->to_display = true;
}

static const struct command select_command = COMMAND("!#\x02", 0, select_display);

static const struct command commands[] = {
	EDIT("\b", screen_rub_out),
	EDIT("\t", screen_right),
	EDIT("\n", screen_down),
	EDIT("\r", screen_row_start),
	EDIT("\x11", screen_use_overwrite),
	EDIT("\x12", screen_use_scroll_up),
	EDIT("\x13", cursor_on),
	EDIT("\x14", cursor_off),
	COMMAND("\x10", 1, move),
	COMMAND("\x1f", 0, emulator_reset),
	COMMAND("\x00", 1, select_mode),
	COMMAND("\x01", 0, select_printer),
	COMMAND("\x02", 1, select_ibm_page),
	COMMAND("\x03", 0, define_glyph),
	COMMAND("\x04", 1, set_brightness),
	COMMAND("\x18", 0, obey_utc),	/* erase to the end of the row */
	COMMAND("\x19", 0, obey_utc),	/* erase to the end of the screen */
	COMMAND("\x1c", 0, obey_utc),	/* blink */
	COMMAND("\x1d", 0, obey_utc),	/* stop blinking */
	COMMAND("\x1e", 0, obey_utc),	/* clear */
	COMMAND("\x05", 0, read_top_marquee),
	COMMAND(ESC "\x07", 0, read_top_marquee),
	COMMAND(ESC "\x13", 0, read_top_marquee),
	COMMAND(ESC "\x15", 0, read_top_marquee),
	COMMAND(ESC "\x06", 0, read_bottom_marquee),
	COMMAND(ESC "\x0b", 0, read_bottom_marquee),
	COMMAND(ESC "\x14", 0, read_bottom_marquee),
	COMMAND(ESC "\x16", 0, read_bottom_marquee),
	COMMAND(ESC "\x1a", 5, set_clock),
	COMMAND(ESC "%", 1, select_page),
	IGNORED(ESC "\x0c", 0),		/* these three choose a side of a two-sided display */
	IGNORED(ESC "\x0e", 0),
	IGNORED(ESC "\x0f", 0),
	IGNORED(ESC "d", 0),		/* change to another set of commands */
	IGNORED("\x0f", 0),		/* self-test */
	{ }
};

const struct language logic_controls_language = {
	.name = "logic-controls",
	.columns = 20,
	.rows = 2,
	.tables = { commands },
	.select = &select_command,
	.reset = reset,
	.text = text,
};
