// SPDX-License-Identifier: GPL-2.0
/*
 * Modules that take text, control codes and escape sequences as one stream of bytes. Their makers
 * give the same bytes different meanings, so each datasheet's commands are a table: a dialect.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "command-set.h"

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
#define ESC	0x1b

#define GLYPH_BYTES		5
#define FLICKERLESS_FACTOR	15
/* The most bytes that an escape can still be waiting for: a glyph's code and its dots. */
#define FILLERS			(1 + GLYPH_BYTES)

/**
 * struct command - the fixed bytes of a command, and its times
 * @bytes: ended by 0 if fewer than two; may be none
 * @us: the worst time of each argument byte or, without arguments, of the last fixed byte. It is 0
 *	if the module lacks the command.
 * @a0: it is sent with A0 high
 * @slow: even a module that keeps up with its UART needs a gap after it
 */
struct command {
	u8 bytes[2];
	u16 us;
	bool a0;
	bool slow;
};

/**
 * struct dialect - one datasheet's commands
 * @steps: the steps of a plan. The scroll is a line feed, sent in scroll mode.
 * @overwrite_mode: leaves scroll mode
 * @scroll_mode: enters it
 * @filler: does no harm as a command, as an argument or as the code of a glyph
 * @reset: as at power-on
 * @define: followed by a code and the dots
 * @brightness: followed by a level
 * @blink_period: followed by a number of steps
 * @flickerless: until the next reset
 * @cursors: select the nearest style to each set of CHARVFD_MODE_CURSOR bits
 * @dot_map: the dot in each bit of a glyph, highest bit first, counted from 1
 *	along the rows; 0 for none
 * @select_us: the worst time of the control code that selects a ROM table
 * @prefix_us: the worst time of a byte that only leads up to a command
 * @unpaced_us: the least time for a byte, where the bus cannot ask the module if it is ready
 * @rows_join: the cursor is known to go from a row's end to the next row
 * @keeps_up: the module needs no pacing on its UART
 */
struct dialect {
	struct command steps[CHARVFD_STEP_COUNT];
	struct command overwrite_mode;
	struct command scroll_mode;
	struct command filler;
	struct command reset;
	struct command define;
	struct command brightness;
	struct command blink_period;
	struct command flickerless;
	struct command cursors[CHARVFD_MODE_CURSOR + 1];
	const u8 (*dot_map)[BITS_PER_BYTE];
	u16 select_us;
	u16 prefix_us;
	u16 unpaced_us;
	bool rows_join;
	bool keeps_up;
};

static const u8 brightness_bytes[] = { 0x00, 0x40, 0x80, 0xff };

static const struct dialect *dialect_of(const struct charvfd_link *link)
{
	return link->dialect;
}

static void send_byte(struct charvfd_link *link, const struct command *command, u8 byte,
		      unsigned int us, unsigned int flags)
{
	const struct dialect *dialect = dialect_of(link);

	if (link->flickerless)
		us *= FLICKERLESS_FACTOR;
	if (link->bus->uart && dialect->keeps_up && !command->slow)
		us = 0;
	if (!link->bus->paced)
		us = max_t(unsigned int, us, dialect->unpaced_us);
	charvfd_send(link, byte, flags | (command->a0 ? CHARVFD_BYTE_RS : 0), us);
}

/* @flags go with the last fixed byte. */
static void send_command(struct charvfd_link *link, const struct command *command,
			 const u8 *arguments, unsigned int count, unsigned int flags)
{
	unsigned int length = strnlen((const char *)command->bytes, sizeof(command->bytes));

	if (!command->us)
		return;

	for (unsigned int i = 0; i < length; i++)
		if (i == length - 1 && !count)
			send_byte(link, command, command->bytes[i], command->us, flags);
		else
			send_byte(link, command, command->bytes[i], dialect_of(link)->prefix_us, 0);
	for (unsigned int i = 0; i < count; i++)
		send_byte(link, command, arguments[i], command->us, 0);
}

static void send(struct charvfd_link *link, const struct command *command)
{
	send_command(link, command, NULL, 0, 0);
}

static void send_with(struct charvfd_link *link, const struct command *command, u8 argument)
{
	send_command(link, command, &argument, 1, 0);
}

static void escape_lay_out(struct charvfd_link *link)
{
	if (dialect_of(link)->rows_join)
		link->layout.span = 0;
}

/*
 * Supplies the bytes that a half-received escape still waits for. No ESC may be sent before this:
 * the module could take it as the code of a glyph, and would then obey no escape until power-off.
 */
static void finish_escape(struct charvfd_link *link)
{
	for (unsigned int i = 0; i < FILLERS; i++)
		send(link, &dialect_of(link)->filler);
}

static void escape_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	finish_escape(link);
	send(link, &dialect_of(link)->cursors[look->cursor]);
}

static bool escape_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	const struct dialect *dialect = dialect_of(link);

	/* Another program may have left it in flickerless mode, so take that mode's times. */
	link->flickerless = dialect->flickerless.us;
	finish_escape(link);
	send_command(link, &dialect->reset, NULL, 0, CHARVFD_BYTE_FULL_WAIT);
	link->flickerless = false;
	send(link, &dialect->cursors[0]);
	return true;
}

static void escape_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	const struct dialect *dialect = dialect_of(link);
	const struct command *command = &dialect->steps[step];

	if (step == CHARVFD_STEP_PUT || step == CHARVFD_STEP_GOTO) {
		send_with(link, command, argument);
	} else if (step == CHARVFD_STEP_SCROLL && command->us) {
		/* Text is up to five times slower in scroll mode, so leave it at once. */
		send(link, &dialect->scroll_mode);
		send(link, command);
		send(link, &dialect->overwrite_mode);
	} else {
		send(link, command);
	}
}

/* Dots count from 1 along the rows, so dot 36, the underline, is the eighth row's first. */
static bool dot_is_lit(const u8 *dots, unsigned int dot)
{
	unsigned int row = (dot - 1) / CHARVFD_GLYPH_WIDTH, x = (dot - 1) % CHARVFD_GLYPH_WIDTH;

	return dot && dots[row] & BIT(CHARVFD_GLYPH_WIDTH - 1 - x);
}

static void escape_define(struct charvfd_link *link, u8 code, const u8 *dots)
{
	const struct dialect *dialect = dialect_of(link);
	u8 arguments[1 + GLYPH_BYTES] = { code };

	for (unsigned int i = 0; i < GLYPH_BYTES; i++)
		for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit++)
			arguments[1 + i] = arguments[1 + i] << 1 |
					   dot_is_lit(dots, dialect->dot_map[i][bit]);
	send_command(link, &dialect->define, arguments, sizeof(arguments), 0);
}

static void escape_select(struct charvfd_link *link, u8 selector)
{
	const struct command select = { { selector }, dialect_of(link)->select_us };

	send(link, &select);
}

static unsigned int escape_look(struct charvfd_link *link, const struct charvfd_look *look,
				const struct charvfd_look *old)
{
	const struct dialect *dialect = dialect_of(link);

	if (!old)
		send(link, &dialect->overwrite_mode);
	if (look->flickerless && (!old || !old->flickerless)) {
		link->flickerless = true;
		send(link, &dialect->flickerless);
	}
	/* Dark is a display of blanks, whatever the brightness. */
	if (look->level && (!old || look->level != old->level))
		send_with(link, &dialect->brightness, brightness_bytes[look->level - 1]);
	/* The byte for the longest period is 0. */
	if (!old || look->blink_steps != old->blink_steps)
		send_with(link, &dialect->blink_period,
			  look->blink_steps % CHARVFD_BLINK_MAX_STEPS);
	if (!old || look->cursor != old->cursor)
		send(link, &dialect->cursors[look->cursor]);
	return 0;
}

static const struct charvfd_protocol escape = {
	.lay_out = escape_lay_out,
	.start = escape_start,
	.resync = escape_resync,
	.step = escape_step,
	.define = escape_define,
	.select = escape_select,
	.look = escape_look,
};

/* The dialects. A time is the worst case outside flickerless mode. */

#define UNDERLINE	36

#define DOTS_IN_ORDER(dot_36) {				\
	{  8,  7,  6,  5,  4,  3,  2,  1 },		\
	{ 16, 15, 14, 13, 12, 11, 10,  9 },		\
	{ 24, 23, 22, 21, 20, 19, 18, 17 },		\
	{ 32, 31, 30, 29, 28, 27, 26, 25 },		\
	{  0,  0,  0,  0, dot_36, 35, 34, 33 },		\
}

static const u8 dots_in_order[GLYPH_BYTES][BITS_PER_BYTE] = DOTS_IN_ORDER(0);
static const u8 dots_underlined[GLYPH_BYTES][BITS_PER_BYTE] = DOTS_IN_ORDER(UNDERLINE);

#define FUTABA_US		200
#define FUTABA_CLEAR_US		900
#define FUTABA_SCROLL_US	1000
#define FUTABA_RESET_US		1400

/* The filler gets the time of a scroll: once a glyph is defined on its code, it prints. */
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
	.select_us	= FUTABA_US,						\
	.prefix_us	= FUTABA_US,						\
	.rows_join	= true

static const struct dialect futaba = {
	FUTABA_COMMANDS,
	/* On Noritake's modules DC4 and DC7 are underlines. Only DC6 is "off" on all. */
	.cursors	= { { { DC6 }, FUTABA_US }, { { DC5 }, FUTABA_US },
			    { { DC5 }, FUTABA_US }, { { DC5 }, FUTABA_US } },
	.dot_map	= dots_in_order,
};

static const struct dialect tw200a = {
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
static const struct dialect newhaven = {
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
	.select_us	= NEWHAVEN_US,
	.cursors	= { { { DC4 }, NEWHAVEN_US }, { { DC5 }, NEWHAVEN_US },
			    { { DC5 }, NEWHAVEN_US }, { { DC5 }, NEWHAVEN_US } },
	.dot_map	= dots_in_order,
	.prefix_us	= NEWHAVEN_US,
	.keeps_up	= true,
};

static const u8 dots_cu40026[GLYPH_BYTES][BITS_PER_BYTE] = {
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
/* A reset is always timed as in flickerless mode, which also covers the 100 ms after it. */
#define CU40026_RESET_US	16000
/* The datasheet prints 10 ms here, but 1.0 ms in the matching sentence about reading. */
#define CU40026_UNPACED_US	1000

/* A position is one byte, and quicker than any of the relative moves. */
static const struct dialect cu40026 = {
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
	.select_us	= CU40026_FONT_US,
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

static const struct charvfd_timing escape_timing = { .i80 = { SLOW_CYCLE } };
static const struct charvfd_timing noritake_timing = {
	.i80 = { SLOW_CYCLE, .after_busy_us = 2 },
};

/* A module that is powering up watches its test pin for 100 ms. */
#define ESCAPE(variant) \
	.protocol = &escape, .dialect = &(variant), .power_on_us = 110000, .power_off_us = 1000

#define UART_AT(...)	.baud = 19200, .parity = CHARVFD_PARITY_EVEN, BAUDS(__VA_ARGS__)
#define ESCAPE_UART	UART_AT(300, 600, 1200, 2400, 4800, 9600, 19200)

/* A glyph replaces the command whose code it is defined on. These codes are no commands. */
static const u8 idle_codes[] = {
	0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x0b,
	0x0f, 0x10, 0x1a, 0x1c, 0x1d, 0x1e, 0x1f, 0x00,
};

#define IDLE_SLOTS(count)	.slot_codes = idle_codes, .slot_count = count

#define FUTABA_FEATURES	(CHARVFD_BLINK_PERIOD | CHARVFD_FLICKERLESS | CHARVFD_GLYPHS_EVICT)

CHARVFD_MODEL(m0420sd_204mdar1_c, "newhaven,m0420sd-204mdar1-c", "pinout=header-16 self-test",
	      ESCAPE(newhaven), ROMS(charvfd_roms_futaba), IDLE_SLOTS(16),
	      .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &escape_timing, ESCAPE_UART,
	      .features = CHARVFD_BLINK_PERIOD);

CHARVFD_MODEL(na204sd01ac, "futaba,na204sd01ac", "pinout=header-16",
	      ESCAPE(futaba), ROMS(charvfd_roms_futaba), IDLE_SLOTS(2),
	      .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL, .timing = &escape_timing,
	      .features = FUTABA_FEATURES);

CHARVFD_MODEL(cu20045scpb_t23a, "noritake,cu20045scpb-t23a",
	      "pinout=header-16-borrowed self-test source=relative",
	      ESCAPE(futaba), ROMS(charvfd_roms_futaba), IDLE_SLOTS(2),
	      .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &noritake_timing, ESCAPE_UART,
	      .features = FUTABA_FEATURES);

CHARVFD_MODEL(cu40026scpb_s26a, "noritake,cu40026scpb-s26a", "pinout=header-26",
	      ESCAPE(cu40026), ROMS(charvfd_roms_cu40026), IDLE_SLOTS(2),
	      .columns = 40, .rows = 2, .levels = 1,
	      .inputs = CHARVFD_PARALLEL, .timing = &escape_timing, .reset_ns = 50 * NSEC_PER_MSEC,
	      .features = CHARVFD_A0 | CHARVFD_STATUS | CHARVFD_RESET_HIGH | CHARVFD_FLICKERLESS |
			  CHARVFD_SPARSE_ROM | CHARVFD_GLYPHS_EVICT);

CHARVFD_MODEL(cu40026_tw200a, "noritake,cu40026-tw200a", "pinout=header-16 self-test",
	      ESCAPE(tw200a), ROMS(charvfd_roms_futaba), IDLE_SLOTS(16),
	      .columns = 40, .rows = 2, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &noritake_timing,
	      UART_AT(600, 1200, 2400, 4800, 9600, 19200),
	      .features = CHARVFD_BLINK_PERIOD | CHARVFD_FLICKERLESS, HD44780_CHARSET);

CHARVFD_MODEL(samsung_20s401da1, "samsung,20s401da1", "pinout=header-16 self-test",
	      ESCAPE(newhaven), ROMS(charvfd_roms_futaba), IDLE_SLOTS(16),
	      .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &escape_timing, ESCAPE_UART,
	      .features = CHARVFD_BLINK_PERIOD, HD44780_CHARSET);
