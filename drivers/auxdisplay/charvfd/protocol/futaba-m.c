// SPDX-License-Identifier: GPL-2.0
/*
 * Futaba's M202SD01 and M204SD01. A command is one control code and its arguments, on a parallel
 * bus or a UART. Writing their last cell makes the next character clear the display, so their
 * frames are planned by update/plan-in-order.c.
 */

#include "command-set.h"

#define DEFINE		0x03
#define BRIGHTNESS	0x04
#define RIGHT		0x09
#define ALL_DOTS	0x0f
#define MOVE		0x10
#define OVERWRITE_MODE	0x11
#define CURSOR		0x17
#define RESET		0x1f

#define CURSOR_OFF		0x00
#define CURSOR_BLINKING		0x88
#define CURSOR_UNDERLINE	0xff

#define GLYPH_BYTES	5
#define GLYPH_DOTS	35
/* The most bytes that a command can still be waiting for: a glyph's code and its dots. */
#define FILLERS		(1 + GLYPH_BYTES)

/* No datasheet gives a time for a reset or for power-on. */
#define RESET_US	100000
#define POWER_ON_US	200000

/**
 * struct dialect - how one module differs
 * @brightness: the byte for each level, from dark up
 * @filler: does no harm as a command or as an argument
 * @byte_us: the longest that it stays busy with a byte
 */
struct dialect {
	u8 brightness[6];
	u8 filler;
	u16 byte_us;
};

#define SD01	.brightness = { 0x00, 0x20, 0x40, 0x60, 0x80, 0xff }, .filler = RIGHT

static const struct dialect sd01lj = { SD01, .byte_us = 3 };
static const struct dialect sd01ha = { SD01, .byte_us = 45 };

/*
 * The M204's datasheet gives no time for a byte, and this is what an owner needed on a relative.
 * It has no dark level. Its filler is also the only mode that it needs to be told.
 */
static const struct dialect m204 = {
	.brightness = { [1] = 0x20, 0x40, 0x60, 0xff }, .filler = OVERWRITE_MODE, .byte_us = 2000,
};

static const struct dialect *dialect_of(const struct charvfd_link *link)
{
	return link->dialect;
}

/* The modules are taken to keep up with a UART, at the speeds that are offered here. */
static void send(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, link->bus->uart ? 0 : dialect_of(link)->byte_us);
}

static void send_with(struct charvfd_link *link, u8 command, u8 argument)
{
	send(link, command);
	send(link, argument);
}

/* One more filler than a command can swallow, so that the last is obeyed. */
static void resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	for (unsigned int i = 0; i <= FILLERS; i++)
		send(link, dialect_of(link)->filler);
}

static void reset(struct charvfd_link *link, const struct charvfd_look *look)
{
	resync(link, look);
	charvfd_send(link, RESET, CHARVFD_BYTE_FULL_WAIT, RESET_US);
}

/* A reset may show the cursor, so the display stays dark until sd01_look() has set it. */
static bool sd01_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	reset(link, look);
	send_with(link, BRIGHTNESS, dialect_of(link)->brightness[0]);
	return true;
}

/* The datasheet contradicts itself on the mode after a reset. */
static bool m204_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	reset(link, look);
	send(link, OVERWRITE_MODE);
	return true;
}

static void m204_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	if (step == CHARVFD_STEP_PUT)
		send(link, argument);
	else if (step == CHARVFD_STEP_GOTO)
		send_with(link, MOVE, argument);
}

/* If the byte before it were lost, one cell's number would light every dot until a reset. */
static void sd01_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	if (step == CHARVFD_STEP_GOTO && argument == ALL_DOTS) {
		send_with(link, MOVE, argument - 1);
		send(link, RIGHT);
	} else {
		m204_step(link, step, argument);
	}
}

/* The dots go row by row from the top left, each byte's first dot in bit 7. */
static void define(struct charvfd_link *link, u8 code, const u8 *dots)
{
	u8 bytes[GLYPH_BYTES] = { };

	for (unsigned int dot = 0; dot < GLYPH_DOTS; dot++) {
		unsigned int row = dot / CHARVFD_GLYPH_WIDTH, column = dot % CHARVFD_GLYPH_WIDTH;

		if (dots[row] & BIT(CHARVFD_GLYPH_WIDTH - 1 - column))
			bytes[dot / 8] |= 0x80 >> dot % 8;
	}

	send_with(link, DEFINE, code);
	for (unsigned int i = 0; i < GLYPH_BYTES; i++)
		send(link, bytes[i]);
}

/* Dark is a display of blanks, whatever the brightness. */
static unsigned int m204_look(struct charvfd_link *link, const struct charvfd_look *look,
			      const struct charvfd_look *old)
{
	if (look->level && (!old || look->level != old->level))
		send_with(link, BRIGHTNESS, dialect_of(link)->brightness[look->level]);
	return 0;
}

static u8 cursor_byte(const struct charvfd_look *look)
{
	if (look->cursor & CHARVFD_MODE_BLINK)
		return CURSOR_BLINKING;
	return look->cursor ? CURSOR_UNDERLINE : CURSOR_OFF;
}

static unsigned int sd01_look(struct charvfd_link *link, const struct charvfd_look *look,
			      const struct charvfd_look *old)
{
	if (!old || cursor_byte(look) != cursor_byte(old))
		send_with(link, CURSOR, cursor_byte(look));
	if (!old || look->level != old->level)
		send_with(link, BRIGHTNESS, dialect_of(link)->brightness[look->level]);
	return 0;
}

static const struct charvfd_protocol sd01_commands = {
	.abilities = CHARVFD_HAS_OFF | CHARVFD_CLEARS_WHEN_FULL | CHARVFD_FIRST_CELL_CLEARS,
	.start = sd01_start,
	.resync = resync,
	.step = sd01_step,
	.define = define,
	.look = sd01_look,
};

static const struct charvfd_protocol m204_commands = {
	.abilities = CHARVFD_NO_CURSOR | CHARVFD_CLEARS_WHEN_FULL,
	.start = m204_start,
	.resync = resync,
	.step = m204_step,
	.define = define,
	.look = m204_look,
};

static const struct charvfd_timing timing = { .i80 = { SLOW_CYCLE, .after_busy_us = 1 } };

#define M_SERIES(commands, variant, height, steps) \
	.protocol = &(commands), .dialect = &(variant), .columns = 20, .rows = height, \
	.levels = steps, .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &timing, \
	.baud = 9600, .parity = CHARVFD_PARITY_NONE, .power_on_us = POWER_ON_US, \
	.power_off_us = 100000, .features = CHARVFD_SPARSE_ROM, HD44780_CHARSET

CHARVFD_MODEL(m202sd01lj, "futaba,m202sd01lj", "pinout=header-20-lj",
	      M_SERIES(sd01_commands, sd01lj, 2, 5), ROMS(charvfd_roms_m202sd01lj),
	      SLOTS(0x1b, 0x1c, 0x1d, 0x1e), BAUDS(1200, 9600));

CHARVFD_MODEL(m202sd01ha, "futaba,m202sd01ha", "pinout=header-20-ha",
	      M_SERIES(sd01_commands, sd01ha, 2, 5), ROMS(charvfd_roms_m202sd01ha),
	      BAUDS(1200, 2400, 4800, 9600));

/* Its jumpers also give four speeds up to 62500 baud, at which the host would have to obey BUSY. */
CHARVFD_MODEL(m204sd01aa, "futaba,m204sd01aa", "pinout=header-20-m204 lacks=cursor",
	      M_SERIES(m204_commands, m204, 4, 4), ROMS(charvfd_roms_m204sd01aa),
	      SLOTS(0xcd, 0xce, 0xcf), BAUDS(1200, 2400, 4800, 9600));
