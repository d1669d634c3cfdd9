// SPDX-License-Identifier: GPL-2.0
/* The commands of Partner's CD5220. Those that it has in common with ESC/POS are in escpos.c. */

#include <string.h>

#include "escpos.h"

#define GREETING_BYTES	400

static void write_row(struct emulator *emulator)
{
	const struct string *string = &emulator->parser.string;
	int y = emulator_letter(emulator) - 'A';

	screen_erase(&emulator->screen, 0, y);
	for (int x = 0; x < string->length; x++)
		screen_put(&emulator->screen, x, y, string->cells[x]);
}

static void read_row(struct emulator *emulator)
{
	emulator_read_string(emulator, write_row);
}

static void end_marquee(struct emulator *emulator)
{
	screen_erase(&emulator->screen, 0, 0);
	screen_move(&emulator->screen, 0, 0);
}

/* The text slides until the next command comes. */
static void start_marquee(struct emulator *emulator)
{
	emulator_start_marquee(emulator, 0);
	emulator->before_next = end_marquee;
}

static void read_marquee(struct emulator *emulator)
{
	emulator_read_string(emulator, start_marquee);
}

static void select_page(struct emulator *emulator)
{
	static const char *const pages[256] = {
		['A'] = "CP437", ['J'] = PAGE_KATAKANA, ['L'] = "CP852", ['P'] = "CP858",
		['R'] = "CP866", ['W'] = "CP1252",
	};

	charset_select_page(&emulator->charset, pages[emulator->parameters[0]]);
}

static void select_national(struct emulator *emulator)
{
	static const char letters[] = "AFGUDWISJNE";
	uint8_t letter = emulator->parameters[0];
	const char *found = letter ? strchr(letters, letter) : NULL;

	if (found) {
		charset_select_national(&emulator->charset, (int)(found - letters));
	} else if (letter == 'L' || letter == 'R') {
		/* The Slavonic and the Russian set are plain ASCII with the page of that letter. */
		charset_select_national(&emulator->charset, NATIONAL_USA);
		select_page(emulator);
	}
}

static void switch_window(struct emulator *emulator)
{
	const uint8_t *parameters = emulator->parameters;

	emulator->screen.has_window[0] = false;
	if (parameters[0] & 1)
		escpos_set_window(emulator, 0, (struct area){
			parameters[1], parameters[3], parameters[2], parameters[3]
		});
}

static void skip_greeting(struct emulator *emulator)
{
	emulator_skip(emulator, GREETING_BYTES, NULL);
}

const struct command cd5220_commands[] = {
	EDIT(ESC "\x11", screen_use_overwrite),
	EDIT(ESC "\x12", screen_use_scroll_up),
	EDIT(ESC "\x13", screen_use_scroll_left),
	EDIT(ESC "[A", screen_up),
	EDIT(ESC "[B", screen_down),
	EDIT(ESC "[C", screen_right),
	EDIT(ESC "[D", screen_left),
	EDIT(ESC "[H", screen_home),
	EDIT(ESC "[L", screen_row_start),
	EDIT(ESC "[R", screen_row_end),
	EDIT(ESC "[K", screen_last_cell),
	COMMAND(ESC "QA", 0, read_row),
	COMMAND(ESC "QB", 0, read_row),
	COMMAND(ESC "QD", 0, read_marquee),
	COMMAND(ESC "l", 2, escpos_move),
	COMMAND(ESC "_", 1, escpos_set_cursor),
	COMMAND(ESC "*", 1, escpos_set_brightness),
	COMMAND(ESC "f", 1, select_national),
	COMMAND(ESC "c", 1, select_page),
	COMMAND(ESC "W", 4, switch_window),
	COMMAND(ESC "b", 0, skip_greeting),
	IGNORED(ESC "#", 1),	/* change to another set of commands */
	IGNORED(ESC "s", 1),	/* store the glyphs */
	IGNORED(ESC "d", 1),	/* load the stored glyphs */
	{ }
};

const struct language cd5220_language = {
	.name = "cd5220",
	.columns = 20,
	.rows = 2,
	.tables = { cd5220_commands, escpos_commands },
	.select = &escpos_select_command,
	.reset = escpos_reset,
};
