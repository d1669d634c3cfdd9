// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>

#include "cells.h"
#include "encode.h"

static char *move_to(char *end, int x, int y)
{
	return end + sprintf(end, "\033[%d;%dH", y + 1, x + 1);
}

static bool is_glyph(uint32_t ch)
{
	return ch >= CELL_GLYPH(0) && ch < CELL_GLYPH(FRAME_GLYPHS);
}

static char *put_cell(char *end, uint32_t cell, const struct encoding *encoding)
{
	uint32_t ch = CELL_CHARACTER(cell), accent = cell >> CELL_ACCENT_SHIFT, parts[2];

	if (is_glyph(ch)) {
		*end = (char)(encoding->terminal ? '#' : ch - CELL_GLYPH(0));
		return end + 1;
	}

	ch = cells_from_character(ch, parts) ? parts[0] : ' ';
	if (encoding->ascii_only) {
		*end = (char)(ch < 0x80 ? ch : '?');
		return end + 1;
	}

	end += utf8_encode(ch, end);
	if (accent && cell_add_accent(&ch, CELL_ACCENT_BASE + accent))
		end += utf8_encode(CELL_ACCENT_BASE + accent, end);
	return end;
}

static char *put_row(char *end, const struct frame *frame, int y, const struct encoding *encoding)
{
	int length = frame->columns;

	/*
	 * The row is erased, and the blanks at its end are left out. The driver delays erasing
	 * for a moment, so a blank frame that is followed at once by text does not flicker.
	 */
	end = stpcpy(move_to(end, 0, y), "\033[K");
	while (length && frame->cells[y][length - 1] == ' ')
		length--;

	for (int x = 0; x < length; x++)
		end = put_cell(end, frame->cells[y][x], encoding);
	return end;
}

static char *define_glyphs(char *end, const struct frame *frame)
{
	bool used[FRAME_GLYPHS] = { };

	for (int y = 0; y < frame->rows; y++)
		for (int x = 0; x < frame->columns; x++)
			if (is_glyph(CELL_CHARACTER(frame->cells[y][x])))
				used[CELL_CHARACTER(frame->cells[y][x]) - CELL_GLYPH(0)] = true;

	for (int glyph = 0; glyph < FRAME_GLYPHS; glyph++) {
		if (!used[glyph])
			continue;
		end += sprintf(end, "\033[LG%d", glyph);
		for (int row = 0; row < GLYPH_HEIGHT; row++)
			end += sprintf(end, "%02x", frame->glyphs[glyph][row] & 0x1f);
		*end++ = ';';
	}
	return end;
}

size_t encode_frame(const struct frame *frame, const struct encoding *encoding,
		    char bytes[ENCODE_MAX])
{
	char *end = bytes;

	if (encoding->terminal) {
		end = stpcpy(end, frame->cursor ? "\033[?25h" : "\033[?25l");
		if (frame->dark)
			return stpcpy(end, "\f") - bytes;
	} else {
		end += sprintf(end, "\033[L%c\033[L%c\033[L%c\033[L%c",
			       frame->dark ? 'd' : 'D', frame->dim ? '-' : '+',
			       frame->cursor & CURSOR_UNDERLINE ? 'C' : 'c',
			       frame->cursor & CURSOR_BLOCK ? 'B' : 'b');
		end = define_glyphs(end, frame);
	}

	for (int y = 0; y < frame->rows; y++)
		end = put_row(end, frame, y, encoding);
	if (frame->cursor)
		end = move_to(end, frame->cursor_x, frame->cursor_y);
	return end - bytes;
}
