/* SPDX-License-Identifier: GPL-2.0 */
/* What the imitated display holds, and the edits that the languages have in common. */
#ifndef SCREEN_H
#define SCREEN_H

#include "../../lib/frame.h"

/* Beside what a frame's cell holds, a screen's cell may have these bits. */
#define SCREEN_POINT		0x200000	/* a decimal point after the character */
#define SCREEN_COMMA		0x400000	/* a comma after it; both make a semicolon */
#define SCREEN_GLYPH		0x800000	/* the low byte is an index into the glyphs */

#define SCREEN_GLYPHS		256
#define SCREEN_WINDOWS		4
#define SCREEN_STRING_MAX	48
#define FULL_BLOCK		0x2588

/* What happens when the cursor reaches an edge. */
enum mode {
	MODE_OVERWRITE,		/* it comes back at the opposite edge */
	MODE_SCROLL_UP,		/* below the last row, the rows move up */
	MODE_SCROLL_LEFT,	/* it stays, and further text moves its row to the left */
	MODE_STAY,		/* it stays, and further text replaces the last character */
};

/* A rectangle of cells. All four edges are inside it. */
struct area {
	int left;
	int top;
	int right;
	int bottom;
};

struct string {
	uint32_t cells[SCREEN_STRING_MAX];
	int length;
};

/* A row's sliding text. It has no length while the row stands still. */
struct marquee {
	struct string text;
	int64_t start_ms;
};

/**
 * struct screen - the imitated display
 * @cells: the characters, by row and column
 * @glyphs: the dots of each glyph, as in a frame
 * @marquees: the text that slides through each row
 * @windows: areas that keep the cursor inside them once it is there
 * @has_window: which of @windows are in use
 * @columns: the width that the program assumes
 * @rows: the height, likewise
 * @x: the cursor's column, from 0
 * @y: the cursor's row, from 0
 * @mode: what happens at an edge
 * @row_full: the row's last cell has been written, and the cursor has stayed on it
 * @cursor: the cursor's style, as in a frame
 * @percent: the brightness, or 0 until the program sets one
 * @dark: the display is switched off
 * @dark_at_ms: when the display switches itself off, or 0 for never
 * @blink_ms: how long the display is lit and then dark in turn, or 0 if it does not blink
 * @blink_start_ms: when it began to blink
 * @shows_clock: the time stands at the end of the last row
 * @midnight_ms: a moment at which that clock read 00:00:00
 * @written: text has come since the last frame, even if it has changed nothing
 */
struct screen {
	uint32_t cells[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS];
	uint8_t glyphs[SCREEN_GLYPHS][GLYPH_HEIGHT];
	struct marquee marquees[FRAME_MAX_ROWS];
	struct area windows[SCREEN_WINDOWS];
	bool has_window[SCREEN_WINDOWS];
	int columns;
	int rows;
	int x;
	int y;
	enum mode mode;
	bool row_full;
	int cursor;
	int percent;
	bool dark;
	int64_t dark_at_ms;
	int blink_ms;
	int64_t blink_start_ms;
	bool shows_clock;
	int64_t midnight_ms;
	bool written;
};

/* Clears the screen, and ends every mode. The size, the glyphs and the clock's time stay. */
void screen_reset(struct screen *screen);

/* Writes @cell at the cursor, and moves on as the mode says. */
void screen_print(struct screen *screen, uint32_t cell);

/* Writes @cell without moving the cursor. A place outside the screen is ignored. */
void screen_put(struct screen *screen, int x, int y, uint32_t cell);

/* Blanks row @y from column @x to its end. */
void screen_erase(struct screen *screen, int x, int y);

/* Returns false, and moves nothing, for a place outside the screen. */
bool screen_move(struct screen *screen, int x, int y);

/* Clears the screen and shows a running clock, which is set first if the time is valid. */
void screen_start_clock(struct screen *screen, int hour, int minute, int64_t now_ms);

/* These take no argument, so that a language's table can name them. */
void screen_left(struct screen *screen);
void screen_right(struct screen *screen);
void screen_up(struct screen *screen);
void screen_down(struct screen *screen);
void screen_home(struct screen *screen);
void screen_row_start(struct screen *screen);
void screen_row_end(struct screen *screen);
void screen_last_cell(struct screen *screen);
void screen_rub_out(struct screen *screen);
void screen_clear(struct screen *screen);
void screen_clear_row(struct screen *screen);
void screen_use_overwrite(struct screen *screen);
void screen_use_scroll_up(struct screen *screen);
void screen_use_scroll_left(struct screen *screen);

#endif
