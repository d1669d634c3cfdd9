/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that a display is to show. Nothing here touches a file or a clock. */
#ifndef FRAME_H
#define FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

#define FRAME_MAX_COLUMNS	40
#define FRAME_MAX_ROWS		4
#define FRAME_GLYPHS		8
#define GLYPH_WIDTH		5
#define GLYPH_HEIGHT		8

/*
 * A cell holds a Unicode character, or CELL_GLYPH(n) for one of the frame's glyphs.
 * cells_from_utf8() keeps a combining accent in the bits above the character.
 */
#define CELL_GLYPH(n)		(0xf000 + (n))
#define CELL_CHARACTER(cell)	((cell) & 0x1fffff)
#define CELL_ACCENT_SHIFT	24
#define CELL_ACCENT_BASE	0x2ff
#define CELL_UNKNOWN		0xfffd

#define CURSOR_UNDERLINE	1
#define CURSOR_BLOCK		2

/**
 * struct frame - one picture of the display
 * @cells: the characters, by row and column
 * @glyphs: the dots of each glyph, top row first, with bit 4 at the left
 * @columns: the width
 * @rows: the height
 * @cursor: CURSOR_UNDERLINE, CURSOR_BLOCK, both, or 0 for no cursor
 * @cursor_x: the cursor's column, from 0
 * @cursor_y: the cursor's row, from 0
 * @dark: the display is switched off
 * @dim: the display is at its lowest level, whatever its brightness is set to
 */
struct frame {
	uint32_t cells[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS];
	uint8_t glyphs[FRAME_GLYPHS][GLYPH_HEIGHT];
	int columns;
	int rows;
	int cursor;
	int cursor_x;
	int cursor_y;
	bool dark;
	bool dim;
};

/* Makes @frame blank, lit and without a cursor. */
void frame_init(struct frame *frame, int columns, int rows);

/* Copies @count cells to column @x of row @y. Cells that fall outside the frame are left out. */
void frame_put(struct frame *frame, int x, int y, const uint32_t *cells, int count);

bool frame_equal(const struct frame *a, const struct frame *b);

/* Reads a size such as "20x2". Returns false unless it is from 1x1 to 40x4. */
bool parse_size(const char *text, int *columns, int *rows);

#endif
