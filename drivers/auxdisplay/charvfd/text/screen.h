/* SPDX-License-Identifier: GPL-2.0 */
/* The screen: the text that a display should show, and the calls that edit it. */
#ifndef CHARVFD_SCREEN_H
#define CHARVFD_SCREEN_H

#include <linux/compiler.h>

#include "../base/frame.h"

/* The longest text that a row holds. Only a marquee uses more than the display's width. */
#define CHARVFD_MAX_LINE	256
#define CHARVFD_USER_GLYPHS	8

/*
 * Erased text stays on the display for this grace period, so that a script that clears the screen
 * and draws it again causes no flicker.
 */
#define CHARVFD_GRACE_MS	20

/* U+F000 to U+F0FF stand for ROM codes, and the first eight for user glyphs. */
#define CHARVFD_RAW		0xf000
#define CHARVFD_REPLACEMENT	0xfffd

/* These go on from the cursor's two CHARVFD_MODE_* bits in frame.h. */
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

/* What happened last at the writing position. An accent or a newline depends on it. */
enum charvfd_last {
	CHARVFD_LAST_MOVED,
	CHARVFD_LAST_PRINTED,
	CHARVFD_LAST_DROPPED,	/* a character fell beyond the edge */
	CHARVFD_LAST_RETURNED,	/* a carriage return */
	CHARVFD_LAST_FILLED,	/* a text file's line has ended on the last row */
} __packed;

/*
 * Facts about the text printed since the last move, which tell a marquee whether its text is being
 * replaced: the text began in column 0, and it differs from the old text in more than digits.
 */
#define CHARVFD_TEXT_FROM_LEFT	BIT(0)
#define CHARVFD_TEXT_DIFFERS	BIT(1)

/* Where an open file left off: a copy of the screen's members of the same names. */
struct charvfd_position {
	u16 x;
	u16 return_x;
	u8 y;
	u8 since_move;
	enum charvfd_last last;
};

/**
 * struct charvfd_vt_modes - the terminal modes that decide where text goes; zero by default
 * @top: the number of rows above the scroll region
 * @below: the number of rows below it
 * @insert: text pushes the rest of the row to the right
 * @no_wrap: text stays in the last column
 */
struct charvfd_vt_modes {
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
 * struct charvfd_line - the text of one row
 * @text: its characters, which are blanks from @length on
 * @erased: a bit for each column that was erased and not written since
 * @timed: a bit for each erased column whose grace period has begun
 * @length: no text lies beyond it
 * @slide: how many characters the marquee has moved
 * @slide_hash: a hash of the text that @slide was counted for, or 0 if there is none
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
 * @erased_ms: when each cell's grace period began, if its @timed bit is set
 * @glyphs: the dots of bytes 0 to 7, bit 4 leftmost
 * @partial: the unfinished character that the last write ended with
 * @partial_owner: the writer that may still finish @partial, or NULL for whoever writes next
 * @vt: the current writer's modes if it uses the display as a terminal; else NULL
 * @x: the writing column; may lie beyond the display
 * @y: the writing row; equals @rows while a scroll is put off until text comes
 * @return_x: the column that a carriage return left
 * @since_move: CHARVFD_TEXT_* bits
 * @last: what happened last at the writing position
 * @charset: how bytes are read
 * @overflow: what a line too long for the display does
 * @terminal: which writers use the display as a terminal
 * @line_ends: what ends a line
 * @plain_columns: left of this column, a character can be stored without any further check
 * @columns: width of the display
 * @rows: its height
 * @shift: how far the display is shifted to the left
 * @modes: CHARVFD_MODE_* bits
 * @by_charlcd: charlcd wrote last; it cuts lines whatever @overflow says
 * @placed: the current write has gone to an absolute position
 * @greeting: the text is a boot message, which the next write removes
 * @changed: the display may need an update. This member and those after it are
 *	requests, which the worker clears when it has served them.
 * @touched: a mode or a glyph has changed, which counts as activity just as new text does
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
	const struct charvfd_vt_modes *vt;
	unsigned int x;
	unsigned int y;
	u16 return_x;
	u8 since_move;
	enum charvfd_last last;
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

static inline bool charvfd_is_printable(u8 byte)
{
	return byte >= ' ' && byte <= '~';
}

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

/* Notes an action at the writing position. A visible cursor has to follow it. */
static inline void charvfd_screen_moved(struct charvfd_screen *screen, enum charvfd_last action)
{
	screen->last = action;
	if (screen->modes & CHARVFD_MODE_CURSOR)
		screen->changed = true;
}

/* The character that was just printed, or 0 if anything else has happened since. */
static inline u16 charvfd_screen_last_printed(const struct charvfd_screen *screen)
{
	if (screen->last != CHARVFD_LAST_PRINTED)
		return 0;
	return screen->lines[screen->y].text[screen->x - 1];
}

/* @text has room for @rows times CHARVFD_MAX_LINE characters. */
void charvfd_screen_init(struct charvfd_screen *screen, u16 *text,
			 unsigned int columns, unsigned int rows);

void charvfd_screen_print(struct charvfd_screen *screen, u16 ch);

/* A quicker way to print the printable ASCII that @bytes starts with. Returns its length. */
size_t charvfd_screen_print_ascii(struct charvfd_screen *screen, const u8 *bytes, size_t count);

/* Combines @mark with the character that was just printed, if there is one. */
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
		.since_move = screen->since_move,
		.last = screen->last,
	};
}

/* Returns to a position that charvfd_screen_position() gave. */
void charvfd_screen_resume(struct charvfd_screen *screen, const struct charvfd_position *position);

/* Moves rows @top to @bottom up by @count, or down if that is negative. */
void charvfd_screen_scroll(struct charvfd_screen *screen, unsigned int top, unsigned int bottom,
			   int count);

/* Until the write ends, text is placed by the terminal modes @vt, or if NULL by overflow. */
static inline void charvfd_screen_begin_write(struct charvfd_screen *screen,
					      const struct charvfd_vt_modes *vt)
{
	bool plain = !vt && screen->overflow != CHARVFD_OVERFLOW_MARQUEE;

	screen->vt = vt;
	screen->plain_columns = plain ? screen->columns : 0;

	/* A terminal scrolls at once, so a scroll that was put off is done now. */
	if (vt && screen->y == screen->rows)
		charvfd_screen_scroll(screen, 0, --screen->y, 1);
}

static inline void charvfd_screen_end_write(struct charvfd_screen *screen)
{
	screen->vt = NULL;
	screen->plain_columns = screen->columns;
}

/* The last row of the scroll region. This call and the next three need terminal modes. */
static inline unsigned int charvfd_screen_bottom(const struct charvfd_screen *screen)
{
	return screen->rows - 1 - screen->vt->below;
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

/* @spec is a glyph's number, then two hex digits for each row of dots to replace. */
void charvfd_screen_define(struct charvfd_screen *screen, const char *spec);

/* A display shift rotates text through this many cells, as an HD44780's memory does. */
static inline unsigned int charvfd_screen_ring(const struct charvfd_screen *screen)
{
	return screen->rows == 1 ? CHARVFD_MAX_CELLS : CHARVFD_MAX_COLUMNS;
}

#endif
