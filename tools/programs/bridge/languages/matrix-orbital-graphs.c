// SPDX-License-Identifier: GPL-2.0
/*
 * Matrix Orbital's built-in bars and big digits. A real module loads their glyphs in place of the
 * program's own. Here they have glyphs of their own, so the commands that load them do nothing.
 */

#include "matrix-orbital.h"

#define ALL_DOTS	0x1f
#define NARROW_DOTS	0x0c
#define DIGIT_HEIGHT	7
#define LARGE_WIDTH	3
#define LARGE_ROWS	4

/* Where each kind of built-in glyph begins among the screen's */
enum {
	BARS_FROM_LEFT = FIRST_BUILT_IN,
	BARS_FROM_RIGHT = BARS_FROM_LEFT + GLYPH_WIDTH,
	WIDE_BARS_UP = BARS_FROM_RIGHT + GLYPH_WIDTH,
	NARROW_BARS_UP = WIDE_BARS_UP + GLYPH_HEIGHT + 1,
	HALF_BLOCKS = NARROW_BARS_UP + GLYPH_HEIGHT + 1,
	DIGIT_HALVES = HALF_BLOCKS + 2,
};

/* The lit edges of a cell, in half of a medium digit */
enum { TOP = 1, BOTTOM = 2, LEFT = 4, RIGHT = 8 };

/* Returns the cell for glyph @index, with the rows from @top to @bottom set to @dots. */
static uint32_t rectangle(struct screen *screen, int index, int top, int bottom, uint8_t dots)
{
	for (int y = 0; y < GLYPH_HEIGHT; y++)
		screen->glyphs[index][y] = y >= top && y <= bottom ? dots : 0;
	return SCREEN_GLYPH | index;
}

/* A new bar replaces the old one, so the rest of the row in its direction is erased. */
static void draw_horizontal_bar(struct emulator *emulator)
{
	struct screen *screen = &emulator->screen;
	const uint8_t *parameters = emulator->parameters;
	int y = parameters[1] - 1, step = parameters[2] ? -1 : 1, rest = parameters[3];

	for (int x = parameters[0] - 1; x >= 0 && x < screen->columns; x += step) {
		uint32_t cell = rest > 0 ? FULL_BLOCK : ' ';

		if (rest > 0 && rest < GLYPH_WIDTH && step > 0)
			cell = rectangle(screen, BARS_FROM_LEFT + rest, 0, GLYPH_HEIGHT - 1,
					 ALL_DOTS & ~(ALL_DOTS >> rest));
		else if (rest > 0 && rest < GLYPH_WIDTH)
			cell = rectangle(screen, BARS_FROM_RIGHT + rest, 0, GLYPH_HEIGHT - 1,
					 (1 << rest) - 1);
		screen_put(screen, x, y, cell);
		rest -= GLYPH_WIDTH;
	}
}

static void draw_vertical_bar(struct emulator *emulator)
{
	struct screen *screen = &emulator->screen;
	bool narrow = emulator->options & NARROW_BARS;
	int rest = emulator->parameters[1];

	for (int y = screen->rows - 1; y >= 0; y--) {
		int height = rest < GLYPH_HEIGHT ? rest : GLYPH_HEIGHT;
		uint32_t cell = height ? FULL_BLOCK : ' ';

		if (height && (narrow || height < GLYPH_HEIGHT))
			cell = rectangle(screen, (narrow ? NARROW_BARS_UP : WIDE_BARS_UP) + height,
					 GLYPH_HEIGHT - height, GLYPH_HEIGHT - 1,
					 narrow ? NARROW_DOTS : ALL_DOTS);
		screen_put(screen, emulator->parameters[0] - 1, y, cell);
		rest -= height;
	}
}

static void choose_bar_width(struct emulator *emulator)
{
	emulator->options &= ~NARROW_BARS;
	if (emulator_letter(emulator) == 's')
		emulator->options |= NARROW_BARS;
}

static uint32_t digit_half(struct screen *screen, int edges)
{
	uint8_t sides = (edges & LEFT ? 0x10 : 0) | (edges & RIGHT ? 0x01 : 0);
	uint32_t cell = rectangle(screen, DIGIT_HALVES + edges, 0, DIGIT_HEIGHT - 1, sides);

	if (edges & TOP)
		screen->glyphs[DIGIT_HALVES + edges][0] = ALL_DOTS;
	if (edges & BOTTOM)
		screen->glyphs[DIGIT_HALVES + edges][DIGIT_HEIGHT - 1] = ALL_DOTS;
	return cell;
}

/* A medium digit is one cell wide and two high. With fewer than eight slots it is a plain one. */
static void draw_medium_digit(struct emulator *emulator)
{
	static const uint8_t halves[10][2] = {
		{ TOP | LEFT | RIGHT,		BOTTOM | LEFT | RIGHT },
		{ RIGHT,			RIGHT },
		{ TOP | RIGHT,			TOP | BOTTOM | LEFT },
		{ TOP | RIGHT,			TOP | BOTTOM | RIGHT },
		{ BOTTOM | LEFT | RIGHT,	RIGHT },
		{ TOP | LEFT,			TOP | BOTTOM | RIGHT },
		{ TOP | LEFT,			TOP | BOTTOM | LEFT | RIGHT },
		{ TOP | RIGHT,			RIGHT },
		{ TOP | LEFT | RIGHT,		TOP | BOTTOM | LEFT | RIGHT },
		{ TOP | LEFT | RIGHT,		TOP | BOTTOM | RIGHT },
	};
	struct screen *screen = &emulator->screen;
	int y = emulator->parameters[0] - 1, x = emulator->parameters[1] - 1;
	int digit = emulator->parameters[2];
	bool plain = emulator->host.glyph_slots < FRAME_GLYPHS || screen->rows < 2;

	if (digit > 9)
		return;

	if (plain) {
		screen_put(screen, x, y, '0' + digit);
		screen_put(screen, x, y + 1, ' ');
	} else {
		screen_put(screen, x, y, digit_half(screen, halves[digit][0]));
		screen_put(screen, x, y + 1, digit_half(screen, halves[digit][1]));
	}
}

/* Without glyph slots, the half blocks come from the module's ROM if it has them. */
static uint32_t large_digit_cell(struct emulator *emulator, wchar_t ch)
{
	if (emulator->host.glyph_slots < 2)
		return ch;
	if (ch == L'▀')
		return rectangle(&emulator->screen, HALF_BLOCKS, 0, 2, ALL_DOTS);
	if (ch == L'▄')
		return rectangle(&emulator->screen, HALF_BLOCKS + 1, 4, DIGIT_HEIGHT - 1, ALL_DOTS);
	return ch;
}

static void draw_large_digit(struct emulator *emulator)
{
	/* Each digit takes three characters and a space. */
	static const wchar_t *const font[LARGE_ROWS] = {
		L"█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█",
		L"█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█",
		L"█ █  █  █     █   █   █ █ █   █ █ █   █",
		L"█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█",
	};
	struct screen *screen = &emulator->screen;
	int left = emulator->parameters[0] - 1, digit = emulator->parameters[1];

	if (digit > 9)
		return;

	for (int y = 0; y < LARGE_ROWS; y++) {
		for (int x = 0; x < LARGE_WIDTH; x++) {
			wchar_t ch = font[y][digit * (LARGE_WIDTH + 1) + x];

			/* A screen that is too low gets the plain digit. */
			if (screen->rows < LARGE_ROWS)
				ch = x == 1 && !y ? '0' + digit : ' ';
			screen_put(screen, left + x, y, large_digit_cell(emulator, ch));
		}
	}
}

const struct command matrix_orbital_graph_commands[] = {
	COMMAND(FE "|", 4, draw_horizontal_bar),
	COMMAND(FE "=", 2, draw_vertical_bar),
	COMMAND(FE "s", 0, choose_bar_width),
	COMMAND(FE "v", 0, choose_bar_width),
	COMMAND(FE "o", 3, draw_medium_digit),
	COMMAND(FE "#", 2, draw_large_digit),
	IGNORED(FE "h", 0),	/* these three load the glyphs */
	IGNORED(FE "m", 0),
	IGNORED(FE "n", 0),
	{ }
};
