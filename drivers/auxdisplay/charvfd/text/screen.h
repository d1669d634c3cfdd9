/* SPDX-License-Identifier: GPL-2.0 */
/* What a display should show, as text. Knows no module, clock or lock. */
#ifndef CHARVFD_SCREEN_H
#define CHARVFD_SCREEN_H

#include <linux/compiler.h>

#include "../base/frame.h"

#define CHARVFD_MAX_LINE	256
#define CHARVFD_USER_GLYPHS	8

/* U+F000 to U+F0FF stand for ROM codes, and the first eight for user glyphs. */
#define CHARVFD_RAW		0xf000
#define CHARVFD_REPLACEMENT	0xfffd

/* These share a byte with the cursor's two modes. */
#define CHARVFD_MODE_OFF	BIT(2)
#define CHARVFD_MODE_ONE_LINE	BIT(3)
#define CHARVFD_MODE_DIM	BIT(4)

enum charvfd_charset {
	CHARVFD_CHARSET_AUTO,
	CHARVFD_CHARSET_LATIN1,
	CHARVFD_CHARSET_ROM,
	CHARVFD_CHARSET_HD44780,
} __packed;

enum charvfd_overflow {
	CHARVFD_OVERFLOW_CUT,
	CHARVFD_OVERFLOW_WRAP,
	CHARVFD_OVERFLOW_MARQUEE,
} __packed;

enum charvfd_terminal_mode {
	CHARVFD_TERMINAL_OFF,
	CHARVFD_TERMINAL_ON,
	CHARVFD_TERMINAL_AUTO,
} __packed;

enum charvfd_line_ends {
	CHARVFD_LINE_ENDS_LCD,
	CHARVFD_LINE_ENDS_FILE,
} __packed;

/* What happened last at the writing position. */
enum charvfd_trail {
	CHARVFD_TRAIL_MOVED,
	CHARVFD_TRAIL_PRINTED,
	CHARVFD_TRAIL_DROPPED,
	CHARVFD_TRAIL_RETURNED,
	CHARVFD_TRAIL_FILLED,	/* a file's line end has left the last row */
} __packed;

/* What holds for the text printed since the last move. Only a marquee asks. */
#define CHARVFD_RUN_FROM_LEFT	BIT(0)
#define CHARVFD_RUN_DIFFERS	BIT(1)

/* A copy of the screen's members of the same names. */
struct charvfd_position {
	u16 x;
	u16 return_x;
	u8 y;
	u8 run;
	enum charvfd_trail trail;
};

/**
 * struct charvfd_flow - how a terminal lays out text; all zero is its default
 * @top: the rows above the scroll region
 * @below: the rows below it
 * @insert: text pushes the rest of the row to the right
 * @no_wrap: text stays in the last column
 */
struct charvfd_flow {
	u8 top;
	u8 below;
	bool insert;
	bool no_wrap;
};

/**
 * struct charvfd_decoder - the start of a UTF-8 sequence
 * @bytes: what has come so far
 * @length: how many that is
 * @rom: if they turn out not to be UTF-8, they are ROM codes, not Windows-1252
 */
struct charvfd_decoder {
	u8 bytes[4];
	u8 length;
	bool rom;
};

/**
 * struct charvfd_line - one row of text
 * @text: blank from @length on
 * @erased: columns that were erased and not written since
 * @timed: those of them whose grace period the view has started; other bits mean nothing
 * @length: no text lies beyond it
 * @slide: how far the marquee has moved
 * @slide_hash: stands for the text that @slide belongs to, or is 0
 */
struct charvfd_line {
	u16 *text;
	u64 erased;
	u64 timed;
	u16 length;
	u16 slide;
	u32 slide_hash;
};

/**
 * struct charvfd_screen - text, position and modes
 * @lines: the rows
 * @erased_ms: when each cell's grace period began, if its line has it as timed
 * @glyphs: the dots of bytes 0 to 7, bit 4 leftmost
 * @partial: the unfinished character that the last write ended with
 * @partial_owner: who may still finish it, or NULL for whoever writes next
 * @flow: the writer's, for the length of a write that is a terminal's; else NULL
 * @x: the writing column; may lie beyond the display
 * @y: the writing row; equals @rows while a scroll is put off until text comes
 * @return_x: the column that a carriage return left
 * @run: CHARVFD_RUN_* bits
 * @trail: what happened last at the writing position
 * @charset: how bytes are read
 * @overflow: what a line too long for the display does
 * @terminal: who gets a terminal's meanings
 * @line_ends: what ends a line
 * @plain_columns: left of this column, printing is no more than storing
 * @columns: width of the display
 * @rows: its height
 * @shift: how far the display is shifted to the left
 * @modes: CHARVFD_MODE_* bits
 * @by_charlcd: charlcd wrote last; it cuts lines whatever @overflow says
 * @placed: the writer has set a position, and not only stepped from one
 * @greeting: the text is a boot message, which the next write removes
 * @changed: the display may need an update. This and the rest are requests,
 *	cleared by whoever serves them.
 * @touched: something other than text has changed, which ends idleness too
 * @partial_changed: @partial is new
 * @scrolled: the rows have moved up
 * @flash: undo CHARVFD_MODE_DIM for a moment
 * @restart: reset the module
 */
struct charvfd_screen {
	struct charvfd_line lines[CHARVFD_MAX_ROWS];
	u16 erased_ms[CHARVFD_MAX_CELLS];
	u8 glyphs[CHARVFD_USER_GLYPHS][CHARVFD_GLYPH_HEIGHT];
	struct charvfd_decoder partial;
	const void *partial_owner;
	const struct charvfd_flow *flow;
	unsigned int x;
	unsigned int y;
	u16 return_x;
	u8 run;
	enum charvfd_trail trail;
	enum charvfd_charset charset;
	enum charvfd_overflow overflow;
	enum charvfd_terminal_mode terminal;
	enum charvfd_line_ends line_ends;
	u8 plain_columns;
	u8 columns;
	u8 rows;
	u8 shift;
	u8 modes;
	bool by_charlcd;
	bool placed;
	bool greeting;
	bool changed;
	bool touched;
	bool partial_changed;
	bool scrolled;
	bool flash;
	bool restart;
};

static inline bool charvfd_is_raw(u32 ch)
{
	return (ch & ~0xff) == CHARVFD_RAW;
}

static inline bool charvfd_is_user_glyph(u16 ch)
{
	return ch >= CHARVFD_RAW && ch < CHARVFD_RAW + CHARVFD_USER_GLYPHS;
}

static inline void charvfd_screen_touch(struct charvfd_screen *screen)
{
	screen->touched = true;
	screen->changed = true;
}

/* To a marquee all digits are alike, so that a clock can tick in it. */
static inline u16 charvfd_without_digits(u16 ch)
{
	if (charvfd_is_raw(ch) && (u8)ch >= '0' && (u8)ch <= '9')
		return '0';
	return ch >= '0' && ch <= '9' ? '0' : ch;
}

/* @text has room for @rows times CHARVFD_MAX_LINE characters. */
void charvfd_screen_init(struct charvfd_screen *screen, u16 *text,
			 unsigned int columns, unsigned int rows);

void charvfd_screen_print(struct charvfd_screen *screen, u16 ch);
void charvfd_screen_accent(struct charvfd_screen *screen, u32 mark);
void charvfd_screen_set_column(struct charvfd_screen *screen, unsigned long x);
void charvfd_screen_set_row(struct charvfd_screen *screen, unsigned int y);
void charvfd_screen_goto(struct charvfd_screen *screen, unsigned long x, unsigned long y);
void charvfd_screen_return(struct charvfd_screen *screen);
void charvfd_screen_newline(struct charvfd_screen *screen);

static inline struct charvfd_position charvfd_screen_position(const struct charvfd_screen *screen)
{
	return (struct charvfd_position){
		.x = screen->x,
		.return_x = screen->return_x,
		.y = screen->y,
		.run = screen->run,
		.trail = screen->trail,
	};
}

void charvfd_screen_resume(struct charvfd_screen *screen, const struct charvfd_position *position);

/* Moves rows @top to @bottom up by @count, or down if that is negative. */
void charvfd_screen_scroll(struct charvfd_screen *screen, unsigned int top, unsigned int bottom,
			   int count);

/* Until the flow is ended, text is a terminal's, or with a @flow of NULL follows overflow. */
static inline void charvfd_screen_set_flow(struct charvfd_screen *screen,
					   const struct charvfd_flow *flow)
{
	bool plain = !flow && screen->overflow != CHARVFD_OVERFLOW_MARQUEE;

	screen->flow = flow;
	screen->plain_columns = plain ? screen->columns : 0;

	/* A terminal scrolls at once, so a scroll that was put off is done now. */
	if (flow && screen->y == screen->rows)
		charvfd_screen_scroll(screen, 0, --screen->y, 1);
}

static inline void charvfd_screen_end_flow(struct charvfd_screen *screen)
{
	screen->flow = NULL;
	screen->plain_columns = screen->columns;
}

/* The last row of the scroll region. This and the next three need a flow. */
static inline unsigned int charvfd_screen_bottom(const struct charvfd_screen *screen)
{
	return screen->rows - 1 - screen->flow->below;
}

/* Goes down a row, or scrolls the region. */
void charvfd_screen_line_feed(struct charvfd_screen *screen);

/* Inserts blanks at the position, which is on the display. A negative @count deletes. */
void charvfd_screen_insert(struct charvfd_screen *screen, int count);

/* Prints the character that was just printed @count times more. */
void charvfd_screen_repeat(struct charvfd_screen *screen, unsigned int count);

/* Blanks columns @from up to, but not including, @to. */
void charvfd_screen_erase(struct charvfd_screen *screen, unsigned int row,
			  unsigned int from, unsigned int to);

/* Erases the cell at the position, which is on the display, and steps over it. */
void charvfd_screen_skip(struct charvfd_screen *screen);

void charvfd_screen_clear(struct charvfd_screen *screen);
void charvfd_screen_end_greeting(struct charvfd_screen *screen);
void charvfd_screen_reinit(struct charvfd_screen *screen);

void charvfd_screen_set_mode(struct charvfd_screen *screen, u8 modes, bool on);
void charvfd_screen_set_overflow(struct charvfd_screen *screen, enum charvfd_overflow overflow);
void charvfd_screen_shift(struct charvfd_screen *screen, bool left);

/* @spec is a glyph's number, then two hex digits for each row to replace. */
void charvfd_screen_define(struct charvfd_screen *screen, const char *spec);

/* The length of the ring of cells that a display shift turns. */
static inline unsigned int charvfd_screen_ring(const struct charvfd_screen *screen)
{
	return screen->rows == 1 ? CHARVFD_MAX_CELLS : CHARVFD_MAX_COLUMNS;
}

#endif
