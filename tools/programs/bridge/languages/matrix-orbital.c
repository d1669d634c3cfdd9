// SPDX-License-Identifier: GPL-2.0
/* Matrix Orbital's commands, from the manuals of the VK202-25 and the Economy series. */

#include "matrix-orbital.h"

#define COMMAND_PREFIX		0xfe
#define FIRMWARE_VERSION	0x57
#define START_SCREEN_BYTES	80
#define OUTPUTS			8

static void reset(struct emulator *emulator)
{
	emulator->screen.mode = MODE_SCROLL_UP;
	charset_select_page(&emulator->charset, PAGE_HD44780);

	/* The ROM has a yen sign in place of the backslash. */
	if (!emulator->charset.has_override)
		charset_select_national(&emulator->charset, NATIONAL_JAPAN);
}

/* The characters that programs draw with keep their codes, whichever encoding the user names. */
static uint32_t symbol(uint8_t byte)
{
	if (byte < 2 * USER_GLYPHS)
		return SCREEN_GLYPH | byte % USER_GLYPHS;
	if (byte < ' ')
		return ' ';
	return byte == 0x7e ? L'→' : byte == 0x7f ? L'←' : byte == 0xff ? FULL_BLOCK : 0;
}

/* With wrapping off, four rows follow each other in the order 1, 3, 2, 4. */
static void follow_row_order(struct emulator *emulator, int old_x, int old_y)
{
	static const int next_row[] = { 2, 3, 1 };
	struct screen *screen = &emulator->screen;

	if (emulator->options & WRAPPING_OFF && screen->rows == 4 && old_y < 3 && screen->x < old_x)
		screen->y = next_row[old_y];
}

static void text(struct emulator *emulator, uint8_t byte)
{
	struct screen *screen = &emulator->screen;
	int x = screen->x, y = screen->y;

	if (emulator->options & CURSOR_OUTSIDE)
		return;

	if (symbol(byte))
		screen_print(screen, symbol(byte));
	else
		emulator_text(emulator, byte);
	follow_row_order(emulator, x, y);
}

/* Text for a place beyond the screen is dropped, so that it overwrites nothing that does fit. */
static void move(struct emulator *emulator)
{
	int x = emulator->parameters[0] ?: 1, y = emulator->parameters[1] ?: 1;

	emulator->options &= ~CURSOR_OUTSIDE;
	if (!screen_move(&emulator->screen, x - 1, y - 1)) {
		emulator->options |= CURSOR_OUTSIDE;
		emulator->went_outside = true;
	}
}

static void home(struct emulator *emulator)
{
	emulator->options &= ~CURSOR_OUTSIDE;
	screen_home(&emulator->screen);
}

static void clear(struct emulator *emulator)
{
	screen_clear(&emulator->screen);
	home(emulator);
}

static void new_line(struct screen *screen)
{
	screen_row_start(screen);
	screen_down(screen);
}

/* Only text scrolls the screen. A step goes round from one end to the other. */
static void step(struct emulator *emulator)
{
	struct screen *screen = &emulator->screen;
	int cells = screen->columns * screen->rows, x = screen->x, y = screen->y;
	bool forward = emulator_letter(emulator) == 'M';
	int cell = (y * screen->columns + x + (forward ? 1 : cells - 1)) % cells;

	screen_move(screen, cell % screen->columns, cell / screen->columns);
	if (forward)
		follow_row_order(emulator, x, y);
}

static void switch_wrapping(struct emulator *emulator)
{
	emulator->options &= ~WRAPPING_OFF;
	if (emulator_letter(emulator) == 'D')
		emulator->options |= WRAPPING_OFF;
}

static void switch_cursor(struct emulator *emulator)
{
	uint8_t letter = emulator_letter(emulator);
	int style = letter == 'J' || letter == 'K' ? CURSOR_UNDERLINE : CURSOR_BLOCK;

	emulator->screen.cursor &= ~style;
	if (letter == 'J' || letter == 'S')
		emulator->screen.cursor |= style;
}

static void switch_off(struct screen *screen)
{
	screen->dark = true;
}

static void switch_on(struct emulator *emulator)
{
	int64_t minutes = emulator->parameters[0];

	emulator->screen.dark = false;
	emulator->screen.dark_at_ms = minutes ? emulator->now_ms + minutes * 60000 : 0;
}

/* The older manuals and LCDproc have 3 for the brightest level, and the newer manuals 0. */
static void set_level(struct emulator *emulator)
{
	int level = emulator->parameters[0];

	if (level <= 3)
		emulator->screen.percent = 25 * (emulator->host.level_0_is_brightest ? 4 - level :
										       level + 1);
}

/* An LCD can be read with its backlight off, so a level of 0 only dims the display. */
static void set_backlight(struct emulator *emulator)
{
	emulator->screen.percent = 1 + emulator->parameters[0] * 99 / 255;
}

static void store_glyph(struct emulator *emulator, int index, const uint8_t *rows)
{
	for (int y = 0; y < GLYPH_HEIGHT; y++)
		emulator->screen.glyphs[index][y] = rows[y] & 0x1f;
}

static void define_glyph(struct emulator *emulator)
{
	store_glyph(emulator, emulator->parameters[0] % USER_GLYPHS, emulator->parameters + 1);
}

/* The banks are kept in memory only. */
static void define_glyph_in_bank(struct emulator *emulator)
{
	const uint8_t *parameters = emulator->parameters;
	int index = (1 + parameters[0]) * USER_GLYPHS + parameters[1] % USER_GLYPHS;

	if (parameters[0] < BANKS)
		store_glyph(emulator, index, parameters + 2);
}

static void load_bank(struct emulator *emulator)
{
	int bank = emulator->parameters[0];

	for (int i = 0; bank < BANKS && i < USER_GLYPHS; i++)
		store_glyph(emulator, i, emulator->screen.glyphs[(1 + bank) * USER_GLYPHS + i]);
}

/* lcd4linux takes the size from the type, so this is the type of a VFD with the screen's size. */
static uint8_t module_type(const struct screen *screen)
{
	if (screen->rows > 2)
		return screen->columns > 20 ? 0x4a : 0x0f;	/* VK404-55, VK204-25 */
	if (screen->columns < 20)
		return 0x32;					/* VFD1621 */
	return screen->columns > 20 ? 0x0d : 0x0e;		/* VFD4021, VK202-25 */
}

/* The stored data and the key that was pressed are zeros. */
static void answer(struct emulator *emulator)
{
	uint8_t letter = emulator_letter(emulator), reply[16] = { };

	if (letter == '7')
		reply[0] = module_type(&emulator->screen);
	else if (letter == '6')
		reply[0] = FIRMWARE_VERSION;
	emulator->host.reply(emulator->host.context, reply, letter == '5' ? sizeof(reply) : 1);
}

static void find_no_one_wire_device(struct emulator *emulator)
{
	static const uint8_t packet[14] = { 0x23, 0x2a, 0x0a, 0x31, 0x02 };

	emulator->host.reply(emulator->host.context, packet, sizeof(packet));
}

/* The parameters are flags, the number of bytes that follow, and the number to read back. */
static void skip_one_wire_data(struct emulator *emulator)
{
	emulator_skip(emulator, emulator->parameters[1], NULL);
}

/* Modules with one output take no number for it, and programs for those send none. */
static bool read_output_number(struct emulator *emulator, uint8_t byte)
{
	emulator->parser.reader = NULL;
	return byte >= 1 && byte <= OUTPUTS;
}

static void switch_output(struct emulator *emulator)
{
	emulator->parser.reader = read_output_number;
}

/* Older modules take half as many bytes, so the next command ends the start screen too. */
static bool read_start_screen(struct emulator *emulator, uint8_t byte)
{
	if (byte == COMMAND_PREFIX || ++emulator->parser.numbers[0] == START_SCREEN_BYTES)
		emulator->parser.reader = NULL;
	return byte != COMMAND_PREFIX;
}

static void skip_start_screen(struct emulator *emulator)
{
	emulator->parser.numbers[0] = 0;
	emulator->parser.reader = read_start_screen;
}

static void skip_stored_data(struct emulator *emulator)
{
	emulator_skip(emulator, 16, NULL);
}

static void skip_key_codes(struct emulator *emulator)
{
	emulator_skip(emulator, 50, NULL);
}

/* A command that is not listed, such as most of the keypad's, is taken to have no parameter. */
static const struct command commands[] = {
	COMMAND(FE "G", 2, move),
	COMMAND(FE "H", 0, home),
	COMMAND(FE "X", 0, clear),
	COMMAND(FE "L", 0, step),
	COMMAND(FE "M", 0, step),
	COMMAND(FE "C", 0, switch_wrapping),
	COMMAND(FE "D", 0, switch_wrapping),
	EDIT(FE "Q", screen_use_scroll_up),
	EDIT(FE "R", screen_use_overwrite),
	COMMAND(FE "J", 0, switch_cursor),
	COMMAND(FE "K", 0, switch_cursor),
	COMMAND(FE "S", 0, switch_cursor),
	COMMAND(FE "T", 0, switch_cursor),
	EDIT(FE "F", switch_off),
	COMMAND(FE "B", 1, switch_on),
	COMMAND(FE "Y", 1, set_level),
	COMMAND(FE "\x91", 1, set_level),
	COMMAND(FE "\x98", 1, set_backlight),
	COMMAND(FE "\x99", 1, set_backlight),
	COMMAND(FE "N", 9, define_glyph),
	COMMAND(FE "\xc1", 10, define_glyph_in_bank),
	COMMAND(FE "\xc0", 1, load_bank),
	COMMAND(FE "5", 0, answer),
	COMMAND(FE "6", 0, answer),
	COMMAND(FE "7", 0, answer),
	COMMAND(FE "&", 0, answer),
	COMMAND(FE "V", 0, switch_output),
	COMMAND(FE "W", 0, switch_output),
	COMMAND(FE "@", 0, skip_start_screen),
	COMMAND(FE "4", 0, skip_stored_data),
	COMMAND(FE "\xd5", 0, skip_key_codes),
	COMMAND(FE "\xc8\x01", 3, skip_one_wire_data),
	COMMAND(FE "\xc8\x02", 0, find_no_one_wire_device),
	COMMAND("\f", 0, clear),
	EDIT("\b", screen_rub_out),
	EDIT("\n", new_line),
	EDIT("\r", screen_row_start),
	IGNORED(FE "P", 1),	/* contrast */
	IGNORED(FE "3", 1),	/* I2C address */
	IGNORED(FE "9", 1),	/* baud rate */
	IGNORED(FE "U", 1),	/* the keys' debounce time */
	IGNORED(FE "~", 1),	/* the keys' repeat mode */
	IGNORED(FE "\x93", 1),	/* remember the settings */
	IGNORED(FE "\xa0", 1),	/* where replies go */
	IGNORED(FE "\xa4", 2),	/* baud rate */
	IGNORED(FE "\xc2", 9),	/* a glyph of the start screen */
	IGNORED(FE "\xc3", 2),	/* an output's state at power-on */
	IGNORED(FE "\xca", 3),	/* lock */
	IGNORED(FE "\xcb", 3),	/* lock, and store that */
	{ }
};

const struct language matrix_orbital_language = {
	.name = "matrix-orbital",
	.tables = { commands, matrix_orbital_graph_commands },
	.reset = reset,
	.text = text,
};
