// SPDX-License-Identifier: GPL-2.0
/* The dialects, with each command's worst time in quick-write mode. */

#include "escape.h"

#define BS	0x08
#define LF	0x0a
#define FF	0x0c
#define CR	0x0d
#define SO	0x0e
#define DC1	0x11
#define DC2	0x12
#define DC3	0x13
#define DC4	0x14
#define DC5	0x15
#define DC6	0x16
#define DC7	0x17
#define CT0	0x18
#define CT1	0x19
#define SUB	0x1a
#define ESC	0x1b
#define FS	0x1c
#define GS	0x1d
#define RS	0x1e
#define US	0x1f

#define UNDERLINE	36

#define DOTS_IN_ORDER(dot_36) {				\
	{  8,  7,  6,  5,  4,  3,  2,  1 },		\
	{ 16, 15, 14, 13, 12, 11, 10,  9 },		\
	{ 24, 23, 22, 21, 20, 19, 18, 17 },		\
	{ 32, 31, 30, 29, 28, 27, 26, 25 },		\
	{  0,  0,  0,  0, dot_36, 35, 34, 33 },		\
}

static const u8 dots_in_order[CHARVFD_GLYPH_BYTES][BITS_PER_BYTE] = DOTS_IN_ORDER(0);
static const u8 dots_underlined[CHARVFD_GLYPH_BYTES][BITS_PER_BYTE] = DOTS_IN_ORDER(UNDERLINE);

#define FUTABA_US		200
#define FUTABA_CLEAR_US		900
#define FUTABA_SCROLL_US	1000
#define FUTABA_RESET_US		1400

/* The filler prints once a glyph is defined on it, and printing may scroll. */
#define FUTABA_COMMANDS								\
	.steps = {								\
		[CHARVFD_STEP_PUT]	= { { }, FUTABA_US },			\
		[CHARVFD_STEP_GOTO]	= { { ESC, 'H' }, FUTABA_US },		\
		[CHARVFD_STEP_HOME]	= { { FF }, FUTABA_US },		\
		[CHARVFD_STEP_BACK]	= { { BS }, FUTABA_US },		\
		[CHARVFD_STEP_RETURN]	= { { CR }, FUTABA_US },		\
		[CHARVFD_STEP_CLEAR]	= { { SO }, FUTABA_CLEAR_US },		\
		[CHARVFD_STEP_SCROLL]	= { { LF }, FUTABA_SCROLL_US },		\
	},									\
	.overwrite_mode	= { { DC1 }, FUTABA_US },				\
	.scroll_mode	= { { DC2 }, FUTABA_US },				\
	.filler		= { { DC6 }, FUTABA_SCROLL_US },			\
	.reset		= { { ESC, 'I' }, FUTABA_RESET_US },			\
	.define		= { { ESC, 'C' }, FUTABA_US },				\
	.brightness	= { { ESC, 'L' }, FUTABA_US },				\
	.blink_period	= { { ESC, 'T' }, FUTABA_US },				\
	.flickerless	= { { ESC, 'S' }, FUTABA_US },				\
	.tables		= { { { CT0 }, FUTABA_US }, { { CT1 }, FUTABA_US } },	\
	.prefix_us	= FUTABA_US,						\
	.rows_join	= true

const struct charvfd_escape_dialect charvfd_escape_futaba = {
	FUTABA_COMMANDS,
	/* On Noritake's modules DC4 and DC7 are underlines. Only DC6 is "off" on all. */
	.cursors	= { { { DC6 }, FUTABA_US }, { { DC5 }, FUTABA_US },
			    { { DC5 }, FUTABA_US }, { { DC5 }, FUTABA_US } },
	.dot_map	= dots_in_order,
};

const struct charvfd_escape_dialect charvfd_escape_tw200a = {
	FUTABA_COMMANDS,
	.cursors = {
		[0]			 = { { DC6 }, FUTABA_US },
		[CHARVFD_MODE_UNDERLINE] = { { DC4 }, FUTABA_US },
		[CHARVFD_MODE_BLINK]	 = { { DC5 }, FUTABA_US },
		[CHARVFD_MODE_CURSOR]	 = { { DC7 }, FUTABA_US },
	},
	.dot_map	= dots_underlined,
};

#define NEWHAVEN_US		750

/* Its datasheet describes one row of four, so LF, CR and the scroll modes are unclear. */
const struct charvfd_escape_dialect charvfd_escape_newhaven = {
	.steps = {
		[CHARVFD_STEP_PUT]	= { { }, NEWHAVEN_US },
		[CHARVFD_STEP_GOTO]	= { { ESC, 'H' }, NEWHAVEN_US },
		[CHARVFD_STEP_HOME]	= { { FF }, NEWHAVEN_US },
		[CHARVFD_STEP_BACK]	= { { BS }, NEWHAVEN_US },
		[CHARVFD_STEP_CLEAR]	= { { SO }, FUTABA_CLEAR_US, .slow = true },
	},
	.overwrite_mode	= { { DC1 }, NEWHAVEN_US },
	.filler		= { { DC7 }, NEWHAVEN_US },
	.reset		= { { ESC, 'I' }, FUTABA_RESET_US, .slow = true },
	.define		= { { ESC, 'C' }, NEWHAVEN_US },
	.brightness	= { { ESC, 'L' }, NEWHAVEN_US },
	.blink_period	= { { ESC, 'T' }, NEWHAVEN_US },
	.tables		= { { { CT0 }, NEWHAVEN_US }, { { CT1 }, NEWHAVEN_US } },
	.cursors	= { { { DC4 }, NEWHAVEN_US }, { { DC5 }, NEWHAVEN_US },
			    { { DC5 }, NEWHAVEN_US }, { { DC5 }, NEWHAVEN_US } },
	.dot_map	= dots_in_order,
	.prefix_us	= NEWHAVEN_US,
	.keeps_up	= true,
};

static const u8 dots_cu40026[CHARVFD_GLYPH_BYTES][BITS_PER_BYTE] = {
	{ 23, 15, 22, 16, 21, 17, 20, 18 },
	{ 27, 11, 26, 12, 25, 13, 24, 14 },
	{ 31,  9, 30,  0, 29,  0, 28, 10 },
	{ 35,  5, 34,  6, 33,  7, 32,  8 },
	{  0,  3,  0,  2, 19,  1, UNDERLINE, 4 },
};

#define CU40026_RESET		0x50

#define CU40026_PUT_US		250
#define CU40026_GOTO_US		100
#define CU40026_MOVE_US		230
#define CU40026_REDRAW_US	600
#define CU40026_MODE_US		200
#define CU40026_FONT_US		180
#define CU40026_ESCAPE_US	180
#define CU40026_GLYPH_US	150
/* Always waited for as in flickerless mode, which covers the 100 ms of silence too. */
#define CU40026_RESET_US	16000
/* Printed as 10 ms, but as 1.0 ms where the sheet says the same of reading. */
#define CU40026_UNPACED_US	1000

/* A position is one byte, and quicker than any of the relative moves. */
const struct charvfd_escape_dialect charvfd_escape_cu40026 = {
	.steps = {
		[CHARVFD_STEP_PUT]	  = { { }, CU40026_PUT_US },
		[CHARVFD_STEP_GOTO]	  = { { }, CU40026_GOTO_US, .a0 = true },
		[CHARVFD_STEP_CLEAR_HOME] = { { FF }, CU40026_REDRAW_US },
		[CHARVFD_STEP_SCROLL]	  = { { LF }, CU40026_REDRAW_US },
	},
	.overwrite_mode	= { { DC1 }, CU40026_MODE_US },
	.scroll_mode	= { { DC2 }, CU40026_MODE_US },
	.filler		= { { DC1 }, CU40026_REDRAW_US },
	.reset		= { { CU40026_RESET }, CU40026_RESET_US, .a0 = true },
	.define		= { { ESC }, CU40026_GLYPH_US },
	.flickerless	= { { SO }, CU40026_MOVE_US },
	.tables		= { { { SUB }, CU40026_FONT_US }, { { FS }, CU40026_FONT_US },
			    { { GS }, CU40026_FONT_US }, { { RS }, CU40026_FONT_US },
			    { { US }, CU40026_FONT_US } },
	.cursors = {
		[0]			 = { { DC5 }, CU40026_MODE_US },
		[CHARVFD_MODE_UNDERLINE] = { { DC3 }, CU40026_MODE_US },
		[CHARVFD_MODE_BLINK]	 = { { DC4 }, CU40026_MODE_US },
		[CHARVFD_MODE_CURSOR]	 = { { DC6 }, CU40026_MODE_US },
	},
	.dot_map	= dots_cu40026,
	.prefix_us	= CU40026_ESCAPE_US,
	.unpaced_us	= CU40026_UNPACED_US,
	.rows_join	= true,
};
