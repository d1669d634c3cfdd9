/* SPDX-License-Identifier: GPL-2.0 */
/* A frame that is being drawn, and the things that screens draw with. Widths are in cells. */
#ifndef CANVAS_H
#define CANVAS_H

#include "facts.h"

enum align { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* Shapes that are sent as user glyphs. Those get a module's slots before any letter does. */
enum shape { SHAPE_PAUSE, SHAPE_TOP, SHAPE_BOTH, SHAPE_DOT };

/**
 * struct canvas - a frame, and what is learnt while it is drawn
 * @facts: what is to be drawn
 * @message: what this screen has read from its file, if it has one
 * @frame: the picture
 * @columns: the width to draw in, which may be less than the frame's
 * @rows: the height
 * @glyph_slots: how many glyphs the module can show at once
 * @plain_text: the frame is for standard output, so shapes become similar characters
 * @now: the moment that is drawn
 * @shown_since: when this screen came up; no field began to slide before that
 * @changes_at: the first moment at which the picture may differ
 * @read_by: when every sliding field will have been shown whole
 * @left: the first column that was drawn in
 * @right: the column after the last one
 * @top: the first row that was drawn in
 * @bottom: the row after the last one
 */
struct canvas {
	const struct facts *facts;
	const struct message *message;
	struct frame frame;
	int columns;
	int rows;
	int glyph_slots;
	bool plain_text;
	int64_t now;
	int64_t shown_since;
	int64_t changes_at;
	int64_t read_by;
	int left;
	int right;
	int top;
	int bottom;
};

int text_width(const char *text);

/* Asks for a new frame at @when. A time that is not in the future is ignored. */
void canvas_changes_at(struct canvas *canvas, int64_t when);

void canvas_put(struct canvas *canvas, int x, int y, uint32_t cell);

/* The cell that shows @shape. */
uint32_t canvas_shape(struct canvas *canvas, enum shape shape);

/* Draws @text from column @x, and returns the column after it. */
int canvas_text(struct canvas *canvas, int x, int y, const char *text);

/* Draws @text in a field @width wide. If it is longer, it has been sliding there @since then. */
void canvas_field(struct canvas *canvas, int x, int y, int width, enum align align,
		  const char *text, int64_t since);

/* Draws a bar that is filled by @part of @whole, to the dot. */
void canvas_bar(struct canvas *canvas, int x, int y, int width, int64_t part, int64_t whole);

/* Moves the picture within its blank margins, to the place for step number @step. */
void canvas_shift(struct canvas *canvas, int64_t step);

#endif
