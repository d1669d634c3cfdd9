// SPDX-License-Identifier: GPL-2.0
/* The HD44780 instruction set, with the VFDs' two ways to set the brightness. */

#include <linux/kernel.h>

#include "hd44780.h"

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
#define CU_U	.clear_us = 5000, .level_byte = true, .rows_apart = true, .underline_bits = true

const struct charvfd_hd44780_dialect charvfd_hd44780_instant = { .clear_us = CLEAR_US };
const struct charvfd_hd44780_dialect charvfd_hd44780_timed = {
	.byte_us = BYTE_US, .clear_us = CLEAR_US,
};

const struct charvfd_hd44780_dialect charvfd_hd44780_cu_u = { CU_U, .byte_us = CU_U_BYTE_US };
const struct charvfd_hd44780_dialect charvfd_hd44780_cu_u_timed = { CU_U, .byte_us = BYTE_US };
const struct charvfd_hd44780_dialect charvfd_hd44780_cu_uw4j = {
	CU_U, .byte_us = CU_U_BYTE_US, .row_step = 0x20,
};

static const struct charvfd_hd44780_dialect *dialect_of(const struct charvfd_link *link)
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

/* 0 is the brightest. A module with a boost has the same four steps, each twice as bright. */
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
 * Sets the bus width whatever the module thinks it is, even in mid-byte. The
 * first strobe may finish any instruction, so it gets the longest wait.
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
 * The usual way would drop a healthy 4-bit module to one dim line for a moment.
 * To that module these halves are a Function Set and two addresses. One that is
 * half a byte out, or in 8-bit mode after a reset, comes to pair the 3 with the
 * 4 after it. That makes it 8 bits wide, and the final 2 makes it 4.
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

	if (eighth && dialect_of(link)->underline_bits)
		eighth = GENMASK(CHARVFD_GLYPH_WIDTH - 1, 0);

	command(link, SET_CGRAM | code * CHARVFD_GLYPH_HEIGHT);
	for (unsigned int row = 0; row < CHARVFD_GLYPH_HEIGHT - 1; row++)
		data(link, dots[row]);
	data(link, eighth);
}

static u8 display_control(const struct charvfd_look *look)
{
	return DISPLAY | (look->level ? DISPLAY_ON : 0) |
	       (look->cursor & CHARVFD_MODE_UNDERLINE ? DISPLAY_UNDERLINE : 0) |
	       (look->cursor & CHARVFD_MODE_BLINK ? DISPLAY_BLINK : 0);
}

static bool hd44780_look(struct charvfd_link *link, const struct charvfd_look *look,
			 const struct charvfd_look *old)
{
	bool level_byte = dialect_of(link)->level_byte;
	bool new_control = !old || display_control(look) != display_control(old);
	bool new_level = !old || look->level != old->level;
	/* A CU-UX that lost its power unnoticed is at 200%, and must not be lit at that. */
	bool send_level = look->level && (new_level || (new_control && level_byte));

	if (send_level)
		set_function(link, look);
	if (new_control)
		command(link, display_control(look));

	/* No sheet says whether the level's byte advances the address, as other data does. */
	return send_level && level_byte;
}

const struct charvfd_protocol charvfd_hd44780 = {
	.abilities = CHARVFD_HAS_OFF | CHARVFD_LIVE_GLYPHS | CHARVFD_ALL_CODES,
	.lay_out = hd44780_lay_out,
	.start = hd44780_start,
	.resync = hd44780_resync,
	.step = hd44780_step,
	.define = hd44780_define,
	.look = hd44780_look,
};
