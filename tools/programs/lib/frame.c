// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "frame.h"

void frame_init(struct frame *frame, int columns, int rows)
{
	*frame = (struct frame){ .columns = columns, .rows = rows };
	for (int y = 0; y < FRAME_MAX_ROWS; y++)
		for (int x = 0; x < FRAME_MAX_COLUMNS; x++)
			frame->cells[y][x] = ' ';
}

void frame_put(struct frame *frame, int x, int y, const uint32_t *cells, int count)
{
	if (y < 0 || y >= frame->rows)
		return;

	for (int i = x < 0 ? -x : 0; i < count && x + i < frame->columns; i++)
		frame->cells[y][x + i] = cells[i];
}

bool frame_equal(const struct frame *a, const struct frame *b)
{
	return !memcmp(a->cells, b->cells, sizeof(a->cells)) &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs)) &&
	       a->columns == b->columns && a->rows == b->rows && a->cursor == b->cursor &&
	       a->cursor_x == b->cursor_x && a->cursor_y == b->cursor_y &&
	       a->dark == b->dark && a->dim == b->dim;
}

bool parse_size(const char *text, int *columns, int *rows)
{
	long width, height;
	char *end;

	width = strtol(text, &end, 10);
	if (!isdigit((unsigned char)text[0]) || *end != 'x' || !isdigit((unsigned char)end[1]))
		return false;

	height = strtol(end + 1, &end, 10);
	if (*end || width < 1 || width > FRAME_MAX_COLUMNS || height < 1 || height > FRAME_MAX_ROWS)
		return false;

	*columns = (int)width;
	*rows = (int)height;
	return true;
}
