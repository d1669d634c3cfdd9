/* SPDX-License-Identifier: GPL-2.0 */
/* What a display shows, in a module's own terms. */
#ifndef CHARVFD_FRAME_H
#define CHARVFD_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "limits.h"

#define CHARVFD_MODE_UNDERLINE	BIT(0)
#define CHARVFD_MODE_BLINK	BIT(1)
#define CHARVFD_MODE_CURSOR	(CHARVFD_MODE_UNDERLINE | CHARVFD_MODE_BLINK)

#define CHARVFD_BLINK_STEP_MS	30
#define CHARVFD_BLINK_MAX_STEPS	256

/**
 * struct charvfd_layout - cells numbered in the order that a module fills them
 * @columns: width
 * @rows: height
 * @cells: their product
 * @span: the cursor advances by itself only within groups of this many cells, and has to be placed
 *	at the start of each; 0 if it advances through all cells and back to the first
 * @row_start: the number of each row's first cell
 */
struct charvfd_layout {
	u8 columns;
	u8 rows;
	u8 cells;
	u8 span;
	u8 row_start[CHARVFD_MAX_ROWS];
};

/**
 * struct charvfd_look - what applies to the whole display
 * @blink_steps: the cursor's period, in units of CHARVFD_BLINK_STEP_MS
 * @level: brightness; 0 is dark
 * @cursor: CHARVFD_MODE_CURSOR bits
 * @flickerless: the module keeps its tube lit evenly, and takes bytes more slowly for that
 */
struct charvfd_look {
	u16 blink_steps;
	u8 level;
	u8 cursor;
	bool flickerless;
};

/**
 * struct charvfd_glyphs - what the character codes stand for
 * @owners: the character in each slot, or 0
 * @dots: each slot's pattern, a byte for each line of dots, with bit 4 leftmost
 * @table: index into the model's ROMs
 */
struct charvfd_glyphs {
	u16 owners[CHARVFD_MAX_SLOTS];
	u8 dots[CHARVFD_MAX_SLOTS][CHARVFD_GLYPH_HEIGHT];
	u16 table;
};

/**
 * struct charvfd_frame - everything that a module is to show
 * @glyphs: table and glyph slots
 * @look: brightness and cursor style
 * @codes: a character code for each cell of the layout
 * @cursor: the cell with the cursor, or CHARVFD_NOWHERE
 * @scrolled: the text has moved up, so the module's own scroll may be used
 */
struct charvfd_frame {
	struct charvfd_glyphs glyphs;
	struct charvfd_look look;
	u8 codes[CHARVFD_MAX_CELLS];
	u8 cursor;
	bool scrolled;
};

/* What the planner can ask of a protocol. */
enum charvfd_step {
	CHARVFD_STEP_PUT,	/* write a code and advance */
	CHARVFD_STEP_GOTO,	/* to a cell */
	CHARVFD_STEP_HOME,	/* to cell 0 */
	CHARVFD_STEP_BACK,	/* one to the left, inside a row */
	CHARVFD_STEP_RETURN,	/* to the start of the row */
	CHARVFD_STEP_CLEAR,	/* blank all; the cursor stays */
	CHARVFD_STEP_CLEAR_HOME, /* blank all, and to cell 0 */
	CHARVFD_STEP_SCROLL,	/* from the last row: all rows up; the cursor stays */
	CHARVFD_STEP_COUNT,
};

#endif
