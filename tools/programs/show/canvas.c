// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <sys/param.h>

#include "../lib/cells.h"
#include "canvas.h"

/* A longer text is cut. */
#define FIELD_CELLS	200
#define SLIDE_PAUSE_MS	(2 * SECOND_MS)
#define SLIDE_STEP_MS	INT64_C(300)
/* The blanks between the end of a sliding text and its start */
#define SLIDE_GAP	4

#define _____	0x00
#define XXXXX	0x1f
#define _XXX_	0x0e
#define XX_XX	0x1b

static const struct {
	uint32_t similar;
	uint8_t dots[GLYPH_HEIGHT];
} shapes[] = {
	[SHAPE_PAUSE] =	{ L'⏸', { _____, XX_XX, XX_XX, XX_XX, XX_XX, XX_XX, _____ } },
	[SHAPE_TOP] =	{ L'▔', { XXXXX, XXXXX, _____, _____, _____, _____, _____ } },
	[SHAPE_BOTH] =	{ L'═', { XXXXX, XXXXX, _____, _____, _____, XXXXX, XXXXX } },
	[SHAPE_DOT] =	{ L'•', { _____, _____, _XXX_, _XXX_, _XXX_, _____, _____ } },
};

int text_width(const char *text)
{
	uint32_t cells[FIELD_CELLS];

	return cells_from_utf8(text, cells, FIELD_CELLS);
}

void canvas_changes_at(struct canvas *canvas, int64_t when)
{
	if (when > canvas->now)
		canvas->changes_at = MIN(canvas->changes_at, when);
}

void canvas_put(struct canvas *canvas, int x, int y, uint32_t cell)
{
	if (x < 0 || x >= canvas->columns || y < 0 || y >= canvas->rows)
		return;

	canvas->frame.cells[y][x] = cell;
	canvas->left = MIN(canvas->left, x);
	canvas->right = MAX(canvas->right, x + 1);
	canvas->top = MIN(canvas->top, y);
	canvas->bottom = MAX(canvas->bottom, y + 1);
}

uint32_t canvas_shape(struct canvas *canvas, enum shape shape)
{
	if (canvas->plain_text || !canvas->glyph_slots)
		return shapes[shape].similar;

	memcpy(canvas->frame.glyphs[shape], shapes[shape].dots, GLYPH_HEIGHT);
	return CELL_GLYPH(shape);
}

int canvas_text(struct canvas *canvas, int x, int y, const char *text)
{
	uint32_t cells[FIELD_CELLS];
	int length = cells_from_utf8(text, cells, FIELD_CELLS);

	for (int i = 0; i < length; i++)
		canvas_put(canvas, x + i, y, cells[i]);
	return x + length;
}

/* A text stands still, slides until its start has come round again, and stands still again. */
static int slide_offset(struct canvas *canvas, int steps, int64_t since)
{
	int64_t cycle = SLIDE_PAUSE_MS + (steps - 1) * SLIDE_STEP_MS;
	int64_t into = (canvas->now - MAX(since, canvas->shown_since)) % cycle;
	int offset = into < SLIDE_PAUSE_MS ? 0 : (int)((into - SLIDE_PAUSE_MS) / SLIDE_STEP_MS) + 1;

	canvas_changes_at(canvas, canvas->now - into + SLIDE_PAUSE_MS + offset * SLIDE_STEP_MS);
	canvas->read_by = MAX(canvas->read_by, canvas->shown_since + cycle);
	return offset;
}

void canvas_field(struct canvas *canvas, int x, int y, int width, enum align align,
		  const char *text, int64_t since)
{
	uint32_t cells[FIELD_CELLS];
	int length = cells_from_utf8(text, cells, FIELD_CELLS), offset;

	if (width <= 0)
		return;
	if (length <= width) {
		offset = align == ALIGN_LEFT ? 0 : width - length;
		canvas_text(canvas, x + (align == ALIGN_CENTRE ? offset / 2 : offset), y, text);
		return;
	}

	offset = slide_offset(canvas, length + SLIDE_GAP, since);
	for (int i = 0; i < width; i++) {
		int index = (offset + i) % (length + SLIDE_GAP);

		canvas_put(canvas, x + i, y, index < length ? cells[index] : ' ');
	}
}

/* The cell for each number of lit columns. A module with no glyphs has at most a half block. */
static const wchar_t fine_bar[] = L"-▏▍▌▊█";
static const wchar_t coarse_bar[] = L"---▌▌█";

void canvas_bar(struct canvas *canvas, int x, int y, int width, int64_t part, int64_t whole)
{
	const wchar_t *by_dots = canvas->glyph_slots ? fine_bar : coarse_bar;
	int dots = (int)(part * width * GLYPH_WIDTH / whole);

	for (int i = 0; i < width; i++, dots -= GLYPH_WIDTH)
		canvas_put(canvas, x + i, y, by_dots[MAX(0, MIN(dots, GLYPH_WIDTH))]);
}

/* Goes from 0 to @most and back, by one for each step. */
static int to_and_fro(int64_t step, int most)
{
	int phase = most ? (int)(step % (2 * most)) : 0;

	return phase <= most ? phase : 2 * most - phase;
}

void canvas_shift(struct canvas *canvas, int64_t step)
{
	struct frame *frame = &canvas->frame, drawn = *frame;
	int width = canvas->right - canvas->left, height = canvas->bottom - canvas->top;
	int spare_columns = frame->columns - width, x, y;

	if (width <= 0)
		return;

	/* The row changes each time that the picture has crossed the display. */
	x = to_and_fro(step, spare_columns);
	y = to_and_fro(step / MAX(spare_columns, 1), frame->rows - height);

	frame_init(frame, drawn.columns, drawn.rows);
	memcpy(frame->glyphs, drawn.glyphs, sizeof(frame->glyphs));
	for (int i = 0; i < height; i++)
		frame_put(frame, x, y + i, &drawn.cells[canvas->top + i][canvas->left], width);
}
