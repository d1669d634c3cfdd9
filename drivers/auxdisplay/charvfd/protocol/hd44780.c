// SPDX-License-Identifier: GPL-2.0
/* The HD44780 instruction set, with the VFDs' two ways to set the brightness. */

#include "command-set.h"

#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_INCREMENT		0x06
#define DISPLAY			0x08
#define DISPLAY_ON		BIT(2)
#define DISPLAY_UNDERLINE	BIT(1)
#define DISPLAY_BLINK		BIT(0)
#define FUNCTION		0x20
#define FUNCTION_8_BITS		BIT(4)
#define FUNCTION_2_LINES	BIT(3)
#define SET_CGRAM		0x40
#define SET_DDRAM		0x80

#define LEVELS			4
#define LINE_ADDRESS		0x40
#define LINE_CELLS		40

/* Few datasheets have execution times. These are an HD44780's at its slowest clock. */
#define BYTE_US			53
#define CLEAR_US		2200
#define WAKE_FIRST_US		4100
#define WAKE_US			100

/* A CU-U takes 666 ns for a byte. For Clear, Noritake gives times from 0.1 to 5 ms. */
#define CU_U_BYTE_US		1
#define CU_U_CLEAR_US		5000

/**
 * struct dialect - how one controller differs
 * @byte_us: the worst time of an ordinary instruction or of a character
 * @clear_us: the worst time of Clear and of Home
 * @row_step: if not 0, the distance between the addresses of one row and the next
 * @level_byte: brightness is a data byte after Function Set, and not a part of it
 * @rows_apart: the address is not known to go on from the end of a row into another row
 * @underline_segment: a cell's eighth row is a single segment. Its bit in a glyph varies by
 *	module, and the modules with four rows lack it.
 */
struct dialect {
	u16 byte_us;
	u16 clear_us;
	u8 row_step;
	bool level_byte;
	bool rows_apart;
	bool underline_segment;
};

/* A controller that is never busy, and one that may take as long as an LCD's */
static const struct dialect instant = { .clear_us = CLEAR_US };
static const struct dialect timed = { .byte_us = BYTE_US, .clear_us = CLEAR_US };

/* Noritake's CU-U series, its older parts, and the part with rows at 00, 20, 40 and 60 */
#define CU_U \
	.clear_us = CU_U_CLEAR_US, .level_byte = true, .rows_apart = true, .underline_segment = true

static const struct dialect cu_u = { CU_U, .byte_us = CU_U_BYTE_US };
static const struct dialect cu_u_timed = { CU_U, .byte_us = BYTE_US };
static const struct dialect cu_uw4j = { CU_U, .byte_us = CU_U_BYTE_US, .row_step = 0x20 };

static const struct dialect *dialect_of(const struct charvfd_link *link)
{
	return link->dialect;
}

static void command(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, dialect_of(link)->byte_us);
}

static void data(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, CHARVFD_BYTE_RS, dialect_of(link)->byte_us);
}

static unsigned int line_cells(const struct charvfd_layout *layout)
{
	return layout->rows > 2 ? 2 * layout->columns : layout->columns;
}

static u8 address_of(const struct charvfd_link *link, unsigned int cell)
{
	unsigned int line = line_cells(&link->layout), columns = link->layout.columns;

	if (dialect_of(link)->row_step)
		return cell / columns * dialect_of(link)->row_step + cell % columns;
	return cell / line * LINE_ADDRESS + cell % line;
}

/* As a rule, rows 0 and 2 share the controller's first line, rows 1 and 3 its second. */
static void hd44780_lay_out(struct charvfd_link *link)
{
	struct charvfd_layout *layout = &link->layout;
	unsigned int line = line_cells(layout);

	if (dialect_of(link)->row_step)
		return;

	if (!dialect_of(link)->rows_apart)
		layout->span = line == LINE_CELLS && layout->rows > 1 ? 0 : line;
	for (unsigned int row = 0; row < layout->rows; row++)
		layout->row_start[row] = row % 2 * line + row / 2 * layout->columns;
}

/*
 * The module's code for a level, where 0 is the brightest. A module with a boost has the same four
 * codes, each twice as bright.
 */
static u8 dimming(const struct charvfd_look *look)
{
	return LEVELS - (look->level ?: 1);
}

static u8 function_set(const struct charvfd_link *link, const struct charvfd_look *look)
{
	return FUNCTION | (link->bus->four_bit ? 0 : FUNCTION_8_BITS) |
	       (link->layout.rows > 1 ? FUNCTION_2_LINES : 0) |
	       (dialect_of(link)->level_byte ? 0 : dimming(look));
}

static void set_function(struct charvfd_link *link, const struct charvfd_look *look)
{
	command(link, function_set(link, look));
	if (dialect_of(link)->level_byte)
		data(link, dimming(look));
}

/*
 * Sends single strobes that set the bus width from any state, even from the middle of a byte. The
 * first strobe may complete any instruction, so it gets the longest wait.
 */
static void wake(struct charvfd_link *link, const u8 *strobes, unsigned int count)
{
	unsigned int first_us = max_t(unsigned int, WAKE_FIRST_US, dialect_of(link)->clear_us);

	for (unsigned int i = 0; i < count; i++)
		charvfd_send(link, strobes[i],
			     CHARVFD_BYTE_NIBBLE | CHARVFD_BYTE_FULL_WAIT | CHARVFD_BYTE_NO_POLL,
			     i ? WAKE_US : first_us);
}

static void wake_by_function_set(struct charvfd_link *link, u8 function)
{
	u8 wide = function | FUNCTION_8_BITS;
	const u8 strobes[] = { wide, wide, wide, function };

	wake(link, strobes, ARRAY_SIZE(strobes));
}

/*
 * The usual wake-up would switch a healthy 4-bit module to one dim line for a moment, so a refresh
 * sends these half bytes instead. A healthy module reads them as a Function Set and two glyph
 * addresses, which change nothing. A module that is half a byte out of step, or is back in 8-bit
 * mode after a reset, reads the 3 as the start of a Function Set. That puts it in 8-bit mode, where
 * every strobe is a whole instruction, and the final 2 then selects 4 bits.
 */
static void wake_unseen(struct charvfd_link *link, u8 function)
{
	const u8 strobes[] = {
		function, function << 4,
		SET_CGRAM, FUNCTION | FUNCTION_8_BITS,
		SET_CGRAM, FUNCTION,
	};

	wake(link, strobes, ARRAY_SIZE(strobes));
}

static void set_up(struct charvfd_link *link)
{
	command(link, ENTRY_INCREMENT);
	/* Undoes any display shift. */
	charvfd_send(link, HOME, 0, dialect_of(link)->clear_us);
}

static bool hd44780_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	wake_by_function_set(link, function_set(link, look));
	set_function(link, look);
	command(link, DISPLAY);
	set_up(link);
	return false;
}

static void hd44780_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	if (link->bus->four_bit)
		wake_unseen(link, function_set(link, look));
	else
		wake_by_function_set(link, function_set(link, look));
	set_function(link, look);
	set_up(link);
}

static void hd44780_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	if (step == CHARVFD_STEP_PUT)
		data(link, argument);
	else if (step == CHARVFD_STEP_GOTO)
		command(link, SET_DDRAM | address_of(link, argument));
	else if (step == CHARVFD_STEP_CLEAR_HOME)
		charvfd_send(link, CLEAR, 0, dialect_of(link)->clear_us);
}

static void hd44780_define(struct charvfd_link *link, u8 code, const u8 *dots)
{
	u8 eighth = dots[CHARVFD_GLYPH_HEIGHT - 1];

	if (eighth && dialect_of(link)->underline_segment)
		eighth = GENMASK(CHARVFD_GLYPH_WIDTH - 1, 0);

	command(link, SET_CGRAM | code * CHARVFD_GLYPH_HEIGHT);
	for (unsigned int row = 0; row < CHARVFD_GLYPH_HEIGHT - 1; row++)
		data(link, dots[row]);
	data(link, eighth);
}

static u8 display_control(const struct charvfd_link *link, const struct charvfd_look *look)
{
	u8 cursor = look->cursor;

	/* Where there is no underline to light, the blinking block stands in for it. */
	if (cursor && dialect_of(link)->underline_segment && link->layout.rows == 4)
		cursor = CHARVFD_MODE_BLINK;

	return DISPLAY | (look->level ? DISPLAY_ON : 0) |
	       (cursor & CHARVFD_MODE_UNDERLINE ? DISPLAY_UNDERLINE : 0) |
	       (cursor & CHARVFD_MODE_BLINK ? DISPLAY_BLINK : 0);
}

static unsigned int hd44780_look(struct charvfd_link *link, const struct charvfd_look *look,
				 const struct charvfd_look *old)
{
	bool level_byte = dialect_of(link)->level_byte;
	bool new_control = !old || display_control(link, look) != display_control(link, old);
	bool new_level = !old || look->level != old->level;
	/* A CU-UX that has lost its power unnoticed is back at 200%: set its level to light it. */
	bool send_level = look->level && (new_level || (new_control && level_byte));

	if (send_level)
		set_function(link, look);
	if (new_control)
		command(link, display_control(link, look));

	/* No sheet says whether the level's byte advances the address, as other data does. */
	return send_level && level_byte ? CHARVFD_LOST_POSITION : 0;
}

static const struct charvfd_protocol hd44780 = {
	.abilities = CHARVFD_HAS_OFF | CHARVFD_LIVE_GLYPHS | CHARVFD_ALL_CODES,
	.lay_out = hd44780_lay_out,
	.start = hd44780_start,
	.resync = hd44780_resync,
	.step = hd44780_step,
	.define = hd44780_define,
	.look = hd44780_look,
};

#define PT6314_SERIAL { \
	.select_setup_ns = 100, .half_clock_ns = 250, .pause_ns = 1000, \
	.select_hold_ns = 500, .select_idle_ns = 500, \
}

/* Each time is the longer of the Newhaven's and the PT6314's. The Samsung's sheet agrees. */
static const struct charvfd_timing pt6314_timing = {
	.m68 = { .setup_ns = 20, .pulse_ns = 230, .recovery_ns = 270 },
	.i80 = { .setup_ns = 10, .pulse_ns = 70, .recovery_ns = 130 },
	.serial = PT6314_SERIAL,
};

#define HD44780(variant) \
	.protocol = &hd44780, .dialect = &(variant), EIGHT_SLOTS, .levels = 4

/* The sheets ask for 100 us, counted from a supply that may take 10 ms to rise. */
#define QUICK_POWER_ON_US	15000

#define PT6314_BUSES	.inputs = CHARVFD_LCD_BUS | CHARVFD_3WIRE, .timing = &pt6314_timing

/* Futaba's sheets ask for 100 ms. That may be a misprint for 100 us. */
#define FUTABA_POWER_ON_US	110000

/* On i80 a read needs a longer pulse than a write, and both get the longer one. */
static const struct charvfd_timing cu_u_timing = {
	.m68 = { .setup_ns = 20, .pulse_ns = 230, .recovery_ns = 270 },
	.i80 = { .setup_ns = 20, .pulse_ns = 190, .recovery_ns = 150 },
	.serial = PT6314_SERIAL,
};

/* The older parts' sheets give times only for E. The slowest are used here, for i80 as well. */
static const struct charvfd_timing old_cu_u_timing = {
	.m68 = { .setup_ns = 140, .pulse_ns = 450, .recovery_ns = 550 },
	.i80 = { .setup_ns = 140, .pulse_ns = 450, .recovery_ns = 550 },
};

/* A CU-U needs 260 ms at power-on, counted from a supply that may take 50 ms to rise. */
#define CU_U_SERIES(variant, width, height) \
	.protocol = &hd44780, .dialect = &(variant), EIGHT_SLOTS, ROMS(charvfd_roms_hd44780), \
	.columns = width, .rows = height, .power_on_us = 310000, .power_off_us = 100000, \
	HD44780_CHARSET

#define CU_UW(variant, width, height, buses) \
	CU_U_SERIES(variant, width, height), .levels = 4, .inputs = buses, .timing = &cu_u_timing, \
	.reset_ns = 11000, .features = CHARVFD_STATUS

/*
 * A CU-UX's reset must be driven open-drain, which a level shifter does not do, so it gets no reset
 * line. Whether the -UX3J has the boost is unknown. It is driven as if it had, which at worst
 * lights it at half its brightness.
 */
#define CU_UX(width, height, buses) \
	CU_U_SERIES(cu_u, width, height), .levels = 2, .inputs = buses, .timing = &cu_u_timing, \
	.features = CHARVFD_STATUS | CHARVFD_BOOST

#define OLD_CU_U(width, height) \
	CU_U_SERIES(cu_u_timed, width, height), .levels = 4, .inputs = CHARVFD_LCD_BUS, \
	.timing = &old_cu_u_timing, .reset_ns = 11000, .features = CHARVFD_STATUS

#define BOTH_BUSES	(CHARVFD_LCD_BUS | CHARVFD_3WIRE)

CHARVFD_MODEL(m0420sd_204sdar1_3, "newhaven,m0420sd-204sdar1-3", "pinout=lcd-14-newhaven",
	      HD44780(instant), ROMS(charvfd_roms_hd44780), .columns = 20, .rows = 4,
	      .inputs = CHARVFD_LCD_BUS | CHARVFD_3WIRE, .timing = &pt6314_timing,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 1000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE);

CHARVFD_MODEL(samsung_16t202da1j, "samsung,16t202da1j", "pinout=lcd-14-samsung",
	      HD44780(timed), ROMS(charvfd_roms_hd44780), .columns = 16, .rows = 2,
	      .inputs = CHARVFD_LCD_BUS, .timing = &pt6314_timing,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 1000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_STATUS);

/* Its sheet leaves open whether it is ever busy, so it gets an LCD's times. */
CHARVFD_MODEL(samsung_20t202da2ja, "samsung,20t202da2ja", "pinout=serial-5",
	      HD44780(timed), ROMS(charvfd_roms_hd44780), .columns = 20, .rows = 2,
	      .inputs = CHARVFD_3WIRE, .timing = &pt6314_timing,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 100000,
	      .features = CHARVFD_ANY_SIZE, HD44780_CHARSET);

CHARVFD_MODEL(m0216sd_162sdar2_1, "newhaven,m0216sd-162sdar2-1", "pinout=lcd-14-m0216sd",
	      HD44780(instant), ROMS(charvfd_roms_hd44780), .columns = 16, .rows = 2, PT6314_BUSES,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 1000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE, HD44780_CHARSET);

/* This sheet also leaves open whether the module is ever busy. */
CHARVFD_MODEL(m0216md_162mdbr2_j, "newhaven,m0216md-162mdbr2-j", "pinout=lcd-14-m0216md",
	      HD44780(timed), ROMS(charvfd_roms_hd44780), .columns = 16, .rows = 2, PT6314_BUSES,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 100000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE, HD44780_CHARSET);

CHARVFD_MODEL(m202md15fa, "futaba,m202md15fa", "pinout=lcd-14-futaba",
	      HD44780(instant), ROMS(charvfd_roms_hd44780), .columns = 20, .rows = 2, PT6314_BUSES,
	      .power_on_us = FUTABA_POWER_ON_US, .power_off_us = 100000,
	      .features = CHARVFD_ANY_SIZE, HD44780_CHARSET);

CHARVFD_MODEL(m202md15aj, "futaba,m202md15aj", "pinout=lcd-14-futaba",
	      HD44780(instant), ROMS(charvfd_roms_pt6314_002), .columns = 20, .rows = 2,
	      PT6314_BUSES, .power_on_us = FUTABA_POWER_ON_US, .power_off_us = 100000,
	      .features = CHARVFD_ANY_SIZE, HD44780_CHARSET);

/* Any other module on this controller. It gets the longest times, and its ROM is not known. */
CHARVFD_MODEL(pt6314, "princeton,pt6314", "pinout=lcd-14-pt6314",
	      HD44780(instant), SOME_ROMS(charvfd_roms_pt6314, 1), .columns = 20, .rows = 2,
	      PT6314_BUSES, .power_on_us = FUTABA_POWER_ON_US, .power_off_us = 100000,
	      .reset_ns = 500, .features = CHARVFD_ANY_SIZE, HD44780_CHARSET);

/* Noritake's CU-U series */
CHARVFD_MODEL(cu16024_ux3j, "noritake,cu16024-ux3j", "pinout=cu-u-serial source=relative",
	      CU_UX(16, 2, CHARVFD_3WIRE));
CHARVFD_MODEL(cu16025_uw6j, "noritake,cu16025-uw6j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 16, 2, BOTH_BUSES));
CHARVFD_MODEL(cu16025_ux6j, "noritake,cu16025-ux6j", "pinout=cu-u",
	      CU_UX(16, 2, BOTH_BUSES));
CHARVFD_MODEL(cu16029_uw1j, "noritake,cu16029-uw1j", "pinout=cu16029 source=own,relative",
	      CU_UW(cu_u, 16, 2, BOTH_BUSES));
CHARVFD_MODEL(cu20024_ux3j, "noritake,cu20024-ux3j", "pinout=cu-u-serial source=relative",
	      CU_UX(20, 2, CHARVFD_3WIRE));
CHARVFD_MODEL(cu20025_uw1j, "noritake,cu20025-uw1j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 20, 2, BOTH_BUSES));
CHARVFD_MODEL(cu20025_ux1j, "noritake,cu20025-ux1j", "pinout=cu-u-borrowed source=relative",
	      CU_UX(20, 2, BOTH_BUSES));
CHARVFD_MODEL(cu20029_uw1j, "noritake,cu20029-uw1j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 20, 2, BOTH_BUSES));
CHARVFD_MODEL(cu20045_uw4j, "noritake,cu20045-uw4j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_uw4j, 20, 4, BOTH_BUSES));
CHARVFD_MODEL(cu20045_uw5a, "noritake,cu20045-uw5a", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 20, 4, BOTH_BUSES));
CHARVFD_MODEL(cu20045_uw5j, "noritake,cu20045-uw5j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 20, 4, BOTH_BUSES));
CHARVFD_MODEL(cu20045_uw7j, "noritake,cu20045-uw7j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 20, 4, CHARVFD_LCD_BUS));
CHARVFD_MODEL(cu20049_uw2j, "noritake,cu20049-uw2j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 20, 4, BOTH_BUSES));
CHARVFD_MODEL(cu24025_uw1j, "noritake,cu24025-uw1j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 24, 2, BOTH_BUSES));
CHARVFD_MODEL(cu40025_uw6a, "noritake,cu40025-uw6a", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 40, 2, CHARVFD_LCD_BUS));
CHARVFD_MODEL(cu40025_uw6j, "noritake,cu40025-uw6j", "pinout=cu-u-borrowed source=relative",
	      CU_UW(cu_u, 40, 2, CHARVFD_LCD_BUS));
CHARVFD_MODEL(cu16025ecpb_w6j, "noritake,cu16025ecpb-w6j",
	      "pinout=cu-u-top-left source=own,relative",
	      OLD_CU_U(16, 2));
CHARVFD_MODEL(cu20025ecpb_w1j, "noritake,cu20025ecpb-w1j",
	      "pinout=cu-u-left-edge source=own,relative",
	      OLD_CU_U(20, 2));
CHARVFD_MODEL(cu20045scpb_u2j, "noritake,cu20045scpb-u2j",
	      "pinout=cu-u-top-left source=own,relative",
	      OLD_CU_U(20, 4));
