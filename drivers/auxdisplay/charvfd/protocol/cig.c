// SPDX-License-Identifier: GPL-2.0
/*
 * Futaba's chip-in-glass tubes, whose controller is inside the glass. Each command has a chip
 * select to itself, so none can be left half sent. Text follows its address in the same command.
 */

#include "../model/code-pages.h"
#include "command-set.h"

#define WRITE_TEXT	0x20
#define WRITE_GLYPH	0x40
#define WRITE_SEGMENTS	0x60
#define SET_DIGITS	0xe0
#define SET_DUTY	0xe4
#define LIGHTS_ON	0xe8
#define LIGHTS_OFF	0xea
#define RUN		0xec

#define DOT_ROWS	7

/**
 * struct dialect - how one tube differs
 * @underlines: it has a segment under each cell, which stays lit until it is cleared
 */
struct dialect {
	bool underlines;
};

static const struct dialect plain = { };
static const struct dialect underlined = { .underlines = true };

static void begin(struct charvfd_link *link, u8 command)
{
	charvfd_send(link, command, CHARVFD_BYTE_FIRST, 0);
}

static void data(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, 0);
}

static void send_with(struct charvfd_link *link, u8 command, u8 argument)
{
	begin(link, command);
	data(link, argument);
}

/*
 * The datasheet's command table shows a second, ignored byte, but its description shows none.
 * 00 does no harm either way.
 */
static void send_switch(struct charvfd_link *link, u8 command)
{
	send_with(link, command, 0);
}

/* Many boards leave the reset line unwired, so nothing is taken from a reset. */
static void set_up(struct charvfd_link *link)
{
	const struct dialect *dialect = link->dialect;

	send_with(link, SET_DIGITS, link->layout.columns - 1);
	if (!dialect->underlines)
		return;

	begin(link, WRITE_SEGMENTS);
	for (unsigned int cell = 0; cell < link->layout.columns; cell++)
		data(link, 0);
}

static bool cig_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	send_switch(link, RUN);
	send_switch(link, LIGHTS_OFF);
	set_up(link);
	return false;
}

static void cig_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	send_switch(link, RUN);
	set_up(link);
}

static void cig_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	if (step == CHARVFD_STEP_PUT)
		data(link, argument);
	else if (step == CHARVFD_STEP_GOTO)
		begin(link, WRITE_TEXT | argument);
}

/* A glyph goes as columns from the left, each with its top dot in bit 0. */
static void cig_define(struct charvfd_link *link, u8 code, const u8 *dots)
{
	begin(link, WRITE_GLYPH | code);
	for (int bit = CHARVFD_GLYPH_WIDTH - 1; bit >= 0; bit--) {
		u8 column = 0;

		for (unsigned int row = 0; row < DOT_ROWS; row++)
			column |= (dots[row] >> bit & 1) << row;
		data(link, column);
	}
}

/* A level is the duty, in 255ths. */
static unsigned int cig_look(struct charvfd_link *link, const struct charvfd_look *look,
			     const struct charvfd_look *old)
{
	if (old && look->level == old->level)
		return 0;

	if (look->level)
		send_with(link, SET_DUTY, look->level);
	if (!old || !look->level != !old->level)
		send_switch(link, look->level ? LIGHTS_ON : LIGHTS_OFF);
	return CHARVFD_LOST_POSITION;
}

static const struct charvfd_protocol cig = {
	.abilities = CHARVFD_HAS_OFF | CHARVFD_LIVE_GLYPHS | CHARVFD_ALL_CODES | CHARVFD_NO_CURSOR |
		     CHARVFD_ADDRESSED_TEXT,
	.start = cig_start,
	.resync = cig_resync,
	.step = cig_step,
	.define = cig_define,
	.look = cig_look,
};

static const struct charvfd_timing cig_timing = {
	.serial = {
		.select_setup_ns = 1000, .half_clock_ns = 1000, .pause_ns = 2000,
		.select_hold_ns = 1000, .select_idle_ns = 1000,
		.lsb_first = true, .whole_commands = true,
	},
};

/*
 * The datasheets ask for a reset pulse of 15 us and 2 ms after it. The programs that work on the
 * boards as they are sold take longer: they raise EN, wait up to 100 ms, pulse reset for up to
 * 10 ms and wait 3 ms. The wait here also covers a supply that takes 10 ms to rise.
 *
 * The datasheets advise sending everything again now and then, against noise.
 */
#define CIG(variant, width) \
	.protocol = &cig, .dialect = &(variant), EIGHT_SLOTS, .columns = width, .rows = 1, \
	.levels = 240, .inputs = CHARVFD_3WIRE, .timing = &cig_timing, .enable_us = 100000, \
	.reset_ns = 10 * NSEC_PER_MSEC, .power_on_us = 15000, .power_off_us = 100000, \
	.refresh_interval_s = 10, HD44780_CHARSET

CHARVFD_MODEL(md8, "futaba,8-md-06inkm", "pinout=clock-3v3 3v3 aliases=8-md lacks=cursor",
	      CIG(plain, 8), ROMS(charvfd_roms_futaba_8md), .features = CHARVFD_CONTROL_LINES);

/* Its datasheet draws address 0 at the right, but on the boards that are sold it is at the left. */
CHARVFD_MODEL(sd16, "futaba,16-sd-13gink",
	      "pinout=clock aliases=16-sd lacks=cursor source=own,programs",
	      CIG(underlined, 16), ROMS(charvfd_roms_futaba_16sd),
	      .features = CHARVFD_CONTROL_LINES | CHARVFD_MAY_BE_MIRRORED);

/* The tube with six digits has no datasheet, so nothing is known of its ROM beyond ASCII. */
static const struct charvfd_rom ascii_only[] = { { "ascii", charvfd_ascii } };

CHARVFD_MODEL(six_digits, "futaba,000fv959in",
	      "pinout=clock aliases=6-digit lacks=cursor source=relative,programs",
	      CIG(plain, 6), ROMS(ascii_only), .features = CHARVFD_CONTROL_LINES);
