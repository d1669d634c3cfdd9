// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "render.h"

#define MARQUEE_STEP_MS	300
#define SECONDS_A_DAY	86400
#define PUNCTUATION	(SCREEN_POINT | SCREEN_COMMA)

/* Returns how many whole periods have passed since @start_ms, and notes when the next one ends. */
static int64_t count_periods(int64_t start_ms, int period_ms, int64_t now_ms, int64_t *next_ms)
{
	int64_t periods = (now_ms - start_ms) / period_ms;

	if (start_ms + (periods + 1) * period_ms < *next_ms)
		*next_ms = start_ms + (periods + 1) * period_ms;
	return periods;
}

/* The text comes in at the right edge, and has left at the other one before it comes again. */
static void draw_marquee(uint32_t *row, int columns, const struct string *text, int64_t steps)
{
	int first = (int)(steps % (columns + text->length)) + 1 - columns;

	for (int x = 0; x < columns; x++)
		row[x] = first + x >= 0 && first + x < text->length ? text->cells[first + x] : ' ';
}

static void draw_clock(struct frame *frame, unsigned int seconds)
{
	char text[16];
	int length = snprintf(text, sizeof(text), "%02u:%02u:%02u", seconds / 3600,
			      seconds / 60 % 60, seconds % 60);

	for (int i = 0; i < length; i++)
		frame_put(frame, frame->columns - length + i, frame->rows - 1,
			  &(uint32_t){ (uint8_t)text[i] }, 1);
}

/*
 * Picks the cell that makes room for a mark after column @x. A blank that separates no words is
 * best, then any blank, and last the row's first cell, as a price stands at the other end.
 */
static int cell_to_give_up(const uint32_t *row, int columns, int x)
{
	for (int i = x + 1; i < columns; i++)
		if (row[i] == ' ' && (i + 1 == columns || row[i + 1] == ' '))
			return i;
	for (int i = x - 1; i >= 0; i--)
		if (row[i] == ' ' && (!i || row[i - 1] == ' '))
			return i;
	for (int i = 0; i < columns; i++)
		if (row[i] == ' ')
			return i;
	return x ? 0 : columns - 1;
}

/* Some tubes have a point and a comma beside each character. Here each needs a cell of its own. */
static void spell_out_punctuation(uint32_t *row, int columns)
{
	for (int x = 0; x < columns; x++) {
		uint32_t marks = row[x] & PUNCTUATION;
		uint32_t mark = marks == PUNCTUATION ? ';' : marks == SCREEN_POINT ? '.' : ',';
		int spare;

		if (!marks)
			continue;

		spare = cell_to_give_up(row, columns, x);
		row[x] &= ~PUNCTUATION;
		if (spare > x) {
			memmove(row + x + 2, row + x + 1, (spare - x - 1) * sizeof(*row));
			row[x + 1] = mark;
		} else if (spare < x) {
			memmove(row + spare, row + spare + 1, (x - spare) * sizeof(*row));
			row[x] = mark;
		}
	}
}

static int differing_dots(const uint8_t *a, const uint8_t *b)
{
	int count = 0;

	for (int row = 0; row < GLYPH_HEIGHT; row++)
		count += __builtin_popcount(a[row] ^ b[row]);
	return count;
}

/* For when all of the frame's glyphs are taken. */
static uint32_t nearest_glyph(const struct frame *frame, const uint8_t *dots)
{
	int best = 0, least = INT_MAX;

	for (int slot = 0; slot < FRAME_GLYPHS; slot++) {
		int count = differing_dots(dots, frame->glyphs[slot]);

		if (count < least) {
			least = count;
			best = slot;
		}
	}
	return CELL_GLYPH(best);
}

/* A glyph tries the slot of its own number first, so that it keeps that from frame to frame. */
static uint32_t place_glyph(struct frame *frame, bool *taken, const uint8_t *dots, int number)
{
	for (int slot = 0; slot < FRAME_GLYPHS; slot++)
		if (taken[slot] && !differing_dots(dots, frame->glyphs[slot]))
			return CELL_GLYPH(slot);

	for (int i = 0; i < FRAME_GLYPHS; i++) {
		int slot = (number + i) % FRAME_GLYPHS;

		if (!taken[slot]) {
			taken[slot] = true;
			memcpy(frame->glyphs[slot], dots, GLYPH_HEIGHT);
			return CELL_GLYPH(slot);
		}
	}
	return nearest_glyph(frame, dots);
}

/* A screen has many more glyphs than a frame. Those that show get the frame's, in reading order. */
static void place_glyphs(const struct screen *screen, struct frame *frame)
{
	bool taken[FRAME_GLYPHS] = { };

	for (int y = 0; y < frame->rows; y++) {
		for (int x = 0; x < frame->columns; x++) {
			uint32_t *cell = &frame->cells[y][x];
			uint8_t number = (uint8_t)*cell;

			if (*cell & SCREEN_GLYPH)
				*cell = place_glyph(frame, taken, screen->glyphs[number], number);
		}
	}
}

int64_t render(const struct screen *screen, int64_t now_ms, struct frame *frame)
{
	int64_t next_ms = screen->dark_at_ms > now_ms ? screen->dark_at_ms : NEVER;

	frame_init(frame, screen->columns, screen->rows);
	for (int y = 0; y < screen->rows; y++) {
		const struct marquee *marquee = &screen->marquees[y];

		frame_put(frame, 0, y, screen->cells[y], screen->columns);
		if (marquee->text.length)
			draw_marquee(frame->cells[y], frame->columns, &marquee->text,
				     count_periods(marquee->start_ms, MARQUEE_STEP_MS, now_ms,
						   &next_ms));
		spell_out_punctuation(frame->cells[y], frame->columns);
	}
	if (screen->shows_clock)
		draw_clock(frame, count_periods(screen->midnight_ms, 1000, now_ms, &next_ms) %
			   SECONDS_A_DAY);
	place_glyphs(screen, frame);

	if (screen->cursor) {
		frame->cursor = screen->cursor;
		frame->cursor_x = screen->x;
		frame->cursor_y = screen->y;
	}
	frame->dark = screen->dark || (screen->dark_at_ms && now_ms >= screen->dark_at_ms);
	if (screen->blink_ms &&
	    count_periods(screen->blink_start_ms, screen->blink_ms, now_ms, &next_ms) % 2)
		frame->dark = true;
	return next_ms;
}
