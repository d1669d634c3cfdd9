// SPDX-License-Identifier: GPL-2.0
/*
 * Futaba's 8-MD and 16-SD. Each command has a chip select to itself, so none can be left half
 * sent. Text follows its address in the same command.
 */

#include <linux/kernel.h>

#include "cig.h"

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
 * struct charvfd_cig_dialect - how one tube differs
 * @underlines: it has a segment under each cell, which only a reset pulse clears by itself
 */
struct charvfd_cig_dialect {
	bool underlines;
};

const struct charvfd_cig_dialect charvfd_cig_plain = { };
const struct charvfd_cig_dialect charvfd_cig_underlined = { .underlines = true };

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

/* The sheets' list has a second byte that does not matter, and their text none. 00 suits both. */
static void send_switch(struct charvfd_link *link, u8 command)
{
	send_with(link, command, 0);
}

/* Many boards leave the reset line unwired, so nothing is taken from a reset. */
static void set_up(struct charvfd_link *link)
{
	const struct charvfd_cig_dialect *dialect = link->dialect;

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
static bool cig_look(struct charvfd_link *link, const struct charvfd_look *look,
		     const struct charvfd_look *old)
{
	if (old && look->level == old->level)
		return false;

	if (look->level)
		send_with(link, SET_DUTY, look->level);
	if (!old || !look->level != !old->level)
		send_switch(link, look->level ? LIGHTS_ON : LIGHTS_OFF);
	return true;
}

const struct charvfd_protocol charvfd_cig = {
	.abilities = CHARVFD_HAS_OFF | CHARVFD_LIVE_GLYPHS | CHARVFD_ALL_CODES | CHARVFD_NO_CURSOR |
		     CHARVFD_ADDRESSED_TEXT,
	.start = cig_start,
	.resync = cig_resync,
	.step = cig_step,
	.define = cig_define,
	.look = cig_look,
};
