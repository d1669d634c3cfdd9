// SPDX-License-Identifier: GPL-2.0
/*
 * Matrix Orbital's VK202-25 and VK204-25. A command is FE, a letter and its arguments. Several
 * letters write the EEPROM at once: after a stray FE, the text "9" changes the baud rate for good.
 *
 * So FE is in no ROM table, and text never directly follows a letter, in case the letter is lost.
 * It follows only text, or the arguments of a move.
 */

#include "command-set.h"

#define COMMAND		0xfe
#define RETURN		0x0d

#define LIGHT_ON	0x42
#define WRAP_ON		0x43
#define LIGHT_OFF	0x46
#define MOVE		0x47
#define UNDERLINE_ON	0x4a
#define UNDERLINE_OFF	0x4b
#define DEFINE		0x4e
#define SCROLL_OFF	0x52
#define BLOCK_ON	0x53
#define BLOCK_OFF	0x54
#define CLEAR		0x58
#define BRIGHTNESS	0x59
#define REMEMBER	0x93

#define FOR_EVER	0
#define LEVELS		4
/* The most bytes that one of these commands can still be waiting for: a glyph's code and rows. */
#define FILLERS		(1 + CHARVFD_GLYPH_HEIGHT)

/* The manual gives no times. It only calls a write to the EEPROM slow. */
#define EEPROM_US	50000
#define POWER_ON_US	500000

/**
 * struct dialect - how one firmware differs
 * @brightness: the byte for each level, from the dimmest up
 */
struct dialect {
	u8 brightness[LEVELS];
};

static const struct dialect current_firmware = { { 3, 2, 1, 0 } };
static const struct dialect legacy_firmware = { { 0, 1, 2, 3 } };

/* With wrapping on and scrolling off, text runs through every row and back to the first. */
static void lay_out(struct charvfd_link *link)
{
	link->layout.span = 0;
}

static void set_modes(struct charvfd_link *link)
{
	charvfd_send_bytes(link, COMMAND, SCROLL_OFF, COMMAND, WRAP_ON);
}

/*
 * If another program has left "remember" on, every setting and glyph would be written to the
 * EEPROM, which lasts 100,000 writes. Turning it off is itself such a write, so that is done only
 * at a display's first start. The second 00 takes the place of the first if that is lost.
 */
static void stop_remembering(struct charvfd_link *link)
{
	if (link->eeprom_written)
		return;

	charvfd_send_bytes(link, COMMAND, REMEMBER);
	charvfd_send(link, 0, CHARVFD_BYTE_FULL_WAIT, EEPROM_US);
	charvfd_send_bytes(link, 0);
	link->eeprom_written = !link->error;
}

/* There is no reset. 00 is the safest filler as an argument, and what it prints is cleared. */
static bool start(struct charvfd_link *link, const struct charvfd_look *look)
{
	/* The first filler completes a REMEMBER that an interrupted start has left half sent. */
	charvfd_send(link, 0, CHARVFD_BYTE_FULL_WAIT, EEPROM_US);
	charvfd_send_fillers(link, 0, FILLERS - 1);
	stop_remembering(link);
	charvfd_send_bytes(link, COMMAND, LIGHT_OFF);
	set_modes(link);
	charvfd_send_bytes(link, COMMAND, CLEAR);
	return true;
}

/* Here the filler is Return, which prints nothing. */
static void resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	charvfd_send_fillers(link, RETURN, FILLERS);
	set_modes(link);
}

static void move_to(struct charvfd_link *link, unsigned int cell)
{
	unsigned int columns = link->layout.columns;

	charvfd_send_bytes(link, COMMAND, MOVE, cell % columns + 1, cell / columns + 1);
}

static void send_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	if (step == CHARVFD_STEP_PUT) {
		charvfd_send_bytes(link, argument);
	} else if (step == CHARVFD_STEP_GOTO) {
		move_to(link, argument);
	} else if (step == CHARVFD_STEP_CLEAR_HOME) {
		charvfd_send_bytes(link, COMMAND, CLEAR);
		move_to(link, 0);
	}
}

/* Only the five bits of a row's dots are sent, so a row can never be FE. */
static void define(struct charvfd_link *link, u8 code, const u8 *dots)
{
	charvfd_send_bytes(link, COMMAND, DEFINE, code);
	for (unsigned int row = 0; row < CHARVFD_GLYPH_HEIGHT; row++)
		charvfd_send_bytes(link, dots[row] & GENMASK(CHARVFD_GLYPH_WIDTH - 1, 0));
}

static void set_level(struct charvfd_link *link, unsigned int level)
{
	const struct dialect *dialect = link->dialect;

	if (level)
		charvfd_send_bytes(link, COMMAND, BRIGHTNESS, dialect->brightness[level - 1],
				   COMMAND, LIGHT_ON, FOR_EVER);
	else
		charvfd_send_bytes(link, COMMAND, LIGHT_OFF);
}

static void set_cursor(struct charvfd_link *link, unsigned int cursor)
{
	charvfd_send_bytes(link,
			   COMMAND, cursor & CHARVFD_MODE_UNDERLINE ? UNDERLINE_ON : UNDERLINE_OFF,
			   COMMAND, cursor & CHARVFD_MODE_BLINK ? BLOCK_ON : BLOCK_OFF);
}

static unsigned int send_look(struct charvfd_link *link, const struct charvfd_look *look,
			      const struct charvfd_look *old)
{
	bool new_cursor = !old || look->cursor != old->cursor;
	bool new_level = !old || look->level != old->level;

	if (new_cursor)
		set_cursor(link, look->cursor);
	if (new_level)
		set_level(link, look->level);

	/* The position is not really lost, but this puts a move before the next text. */
	return new_cursor || new_level ? CHARVFD_LOST_POSITION : 0;
}

static const struct charvfd_protocol matrix_orbital = {
	.abilities = CHARVFD_HAS_OFF | CHARVFD_LIVE_GLYPHS,
	.lay_out = lay_out,
	.start = start,
	.resync = resync,
	.step = send_step,
	.define = define,
	.look = send_look,
};

/*
 * They are not refreshed by default. A module that was switched off at the first start may still
 * have "remember" on, and refreshes would then wear out its EEPROM within days.
 */
#define VK(firmware, height) \
	.protocol = &matrix_orbital, .dialect = &(firmware), ROMS(charvfd_roms_plain_hd44780), \
	EIGHT_SLOTS, .columns = 20, .rows = height, .levels = LEVELS, .inputs = CHARVFD_UART, \
	BAUDS(1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200), .baud = 19200, \
	.parity = CHARVFD_PARITY_NONE, .power_on_us = POWER_ON_US, .power_off_us = 100000, \
	.features = CHARVFD_SPARSE_ROM, HD44780_CHARSET

CHARVFD_MODEL(vk202, "matrixorbital,vk202-25", "pinout=matrix-orbital maker=Matrix_Orbital",
	      VK(current_firmware, 2));
CHARVFD_MODEL(vk204, "matrixorbital,vk204-25",
	      "pinout=matrix-orbital-vk204 maker=Matrix_Orbital source=own,relative",
	      VK(current_firmware, 4));

/* An older manual has the levels the other way round. Which firmware changed that is unknown. */
CHARVFD_MODEL(vk202_legacy, "matrixorbital,vk202-25-legacy",
	      "pinout=matrix-orbital maker=Matrix_Orbital source=own,programs",
	      VK(legacy_firmware, 2));
CHARVFD_MODEL(vk204_legacy, "matrixorbital,vk204-25-legacy",
	      "pinout=matrix-orbital-vk204 maker=Matrix_Orbital source=programs",
	      VK(legacy_firmware, 4));
