// SPDX-License-Identifier: GPL-2.0
/* Wincor Nixdorf's BA63 and BA66, which take a few of a terminal's escapes. */

#include <stdio.h>

#include "languages.h"

#define LAST_NATIONAL_SET	0x0c
#define MAX_NUMBER		999

/* What an escape keeps in parser.numbers, after its first two numbers */
enum { NUMBER_INDEX = 2, IS_PRIVATE };

static void reset(struct emulator *emulator)
{
	emulator->screen.mode = MODE_STAY;

	/* A program whose encoding the user has named does not expect umlauts for brackets. */
	if (!emulator->charset.has_override)
		charset_select_national(&emulator->charset, NATIONAL_GERMANY);
}

/* One command selects a national set or a page, so a page brings back plain ASCII. */
static void select_characters(struct emulator *emulator)
{
	static const char *const pages[256] = {
		[0x29] = "CP866", [0x30] = "CP437", [0x31] = "CP850", [0x32] = "CP852",
		[0x33] = "CP857", [0x34] = "CP858", [0x35] = "CP866", [0x36] = "CP737",
		[0x37] = "CP862", [0x38] = "ISO-8859-7", [0x63] = PAGE_KATAKANA,
	};
	uint8_t number = emulator->parameters[0];

	if (number <= LAST_NATIONAL_SET) {
		charset_select_national(&emulator->charset, number);
	} else if (pages[number]) {
		charset_select_national(&emulator->charset, NATIONAL_USA);
		charset_select_page(&emulator->charset, pages[number]);
	}
}

/* Positions count from 1. A 0 counts as 1, and too large a number as the last. */
static int coordinate(struct emulator *emulator, int number, int count)
{
	if (number <= count)
		return number ? number - 1 : 0;

	emulator->went_outside = true;
	return count - 1;
}

/* The reply names a VFD, a firmware version, the character set and the size. */
static void identify(struct emulator *emulator)
{
	char reply[32];
	int length = snprintf(reply, sizeof(reply), ESC "[?2;00;2;%d;%dc", emulator->screen.rows,
			      emulator->screen.columns);

	emulator->host.reply(emulator->host.context, reply, length);
}

static void obey_escape(struct emulator *emulator, uint8_t letter)
{
	const int *numbers = emulator->parser.numbers;
	struct screen *screen = &emulator->screen;

	if (letter == 'H') {
		screen_move(screen, coordinate(emulator, numbers[1], screen->columns),
			    coordinate(emulator, numbers[0], screen->rows));
	} else if (letter == 'J' && numbers[0] == 2) {
		for (int y = 0; y < screen->rows; y++)
			screen_erase(screen, 0, y);
	} else if (letter == 'K' && !numbers[0]) {
		/* After a full row there is nothing left to erase, and its last digit must stay. */
		screen_erase(screen, screen->x + screen->row_full, screen->y);
	} else if (letter == 'c' && !numbers[0]) {
		identify(emulator);
	}
}

static bool read_escape(struct emulator *emulator, uint8_t byte)
{
	int *numbers = emulator->parser.numbers, index = numbers[NUMBER_INDEX];

	/* lcd4linux writes the columns 10 and 20 as "0:" and "1:", so a colon is the digit ten. */
	if (byte >= '0' && byte <= ':') {
		if (index < 2 && numbers[index] < MAX_NUMBER)
			numbers[index] = numbers[index] * 10 + byte - '0';
	} else if (byte == ';') {
		numbers[NUMBER_INDEX] += index < 2;
	} else if (byte >= ' ' && byte < '@') {
		/* The self-test is such an escape, with a question mark. */
		numbers[IS_PRIVATE] = true;
	} else {
		emulator->parser.reader = NULL;
		if (!numbers[IS_PRIVATE])
			obey_escape(emulator, byte);
		return byte >= '@';
	}
	return true;
}

static void start_escape(struct emulator *emulator)
{
	for (size_t i = 0; i < ARRAY_SIZE(emulator->parser.numbers); i++)
		emulator->parser.numbers[i] = 0;
	emulator->parser.reader = read_escape;
}

static const struct command commands[] = {
	EDIT("\b", screen_left),
	EDIT("\n", screen_down),
	EDIT("\r", screen_row_start),
	COMMAND(ESC "R", 1, select_characters),
	COMMAND(ESC "[", 0, start_escape),
	{ }
};

const struct language ba63_language = {
	.name = "ba63",
	.columns = 20,
	.rows = 2,
	.tables = { commands },
	.reset = reset,
};
