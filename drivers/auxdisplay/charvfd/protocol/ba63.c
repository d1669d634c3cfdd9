// SPDX-License-Identifier: GPL-2.0
/*
 * Wincor Nixdorf's BA63 and BA66, which take a few of a VT100's sequences. A line feed may
 * scroll, so none is sent. Neither is the request for the display's identity: its reply starts
 * the self-test if anything echoes it.
 */

#include <linux/string.h>

#include "../model/code-pages.h"
#include "command-set.h"

#define HOME		"\033[H"
#define CLEAR		"\033[2J"
#define MOVE		"\033["
#define CHARACTER_SET	"\033R"

#define USA		0x00

static void send(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, 0);
}

static void send_string(struct charvfd_link *link, const char *string)
{
	charvfd_send_array(link, (const u8 *)string, strlen(string));
}

/* A row or a column: below 100 */
static void send_decimal(struct charvfd_link *link, unsigned int number)
{
	if (number >= 10)
		send(link, '0' + number / 10);
	send(link, '0' + number % 10);
}

static void select_set(struct charvfd_link *link, u8 set)
{
	send_string(link, CHARACTER_SET);
	send(link, set);
}

/*
 * If the display is in the middle of a sequence, one of the bytes of Home ends it, and the others
 * may print. On a healthy display Home only moves the cursor. The USA set is selected because the
 * display starts in the German one.
 */
static void ba63_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	send_string(link, HOME);
	select_set(link, USA);
}

static bool ba63_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	/* In case it is waiting for the number of a set. */
	send(link, USA);
	ba63_resync(link, look);
	send_string(link, CLEAR);
	return true;
}

static void ba63_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	switch (step) {
	case CHARVFD_STEP_PUT:
		send(link, argument);
		break;
	case CHARVFD_STEP_GOTO:
		send_string(link, MOVE);
		send_decimal(link, argument / link->layout.columns + 1);
		send(link, ';');
		send_decimal(link, argument % link->layout.columns + 1);
		send(link, 'H');
		break;
	case CHARVFD_STEP_HOME:
		send_string(link, HOME);
		break;
	case CHARVFD_STEP_RETURN:
		send(link, '\r');
		break;
	case CHARVFD_STEP_CLEAR_HOME:
		send_string(link, CLEAR HOME);
		break;
	default:
		break;
	}
}

/* It has one brightness, and dark is a display of blanks. */
static unsigned int ba63_look(struct charvfd_link *link, const struct charvfd_look *look,
			      const struct charvfd_look *old)
{
	return 0;
}

static const struct charvfd_protocol ba63 = {
	.abilities = CHARVFD_NO_CURSOR,
	.start = ba63_start,
	.resync = ba63_resync,
	.step = ba63_step,
	.select = select_set,
	.look = ba63_look,
};

static const struct charvfd_rom pages[] = {
	CHARVFD_CODE_PAGE(cp437, 0x30),
	CHARVFD_CODE_PAGE(cp850, 0x31),
	CHARVFD_CODE_PAGE(cp852, 0x32),
	CHARVFD_CODE_PAGE(cp857, 0x33),
	CHARVFD_CODE_PAGE(cp866, 0x35),
	CHARVFD_CODE_PAGE(cp737, 0x36),
	CHARVFD_CODE_PAGE(cp862, 0x37),
	/* The manual lacks the number of cp858, and does not say which variant the others are. */
	CHARVFD_CODE_PAGE(cp858, 0x34),
	{ "cp813", charvfd_ascii, charvfd_iso8859_7, 0x38 },
	{ "katakana", charvfd_katakana, .selector = 0x63 },
};

/* It lights every dot for half a second at power-on. */
#define BA63(height) \
	POLE_DISPLAY, .protocol = &ba63, SOME_ROMS(pages, 7), .columns = 20, .rows = height, \
	.levels = 1, .power_on_us = 1000000, BAUDS(1200, 2400, 4800, 9600), \
	.parity = CHARVFD_PARITY_ODD

CHARVFD_MODEL(ba63, "wincor,ba63", "pinout=pole-wincor source=own,programs lacks=cursor", BA63(2));
CHARVFD_MODEL(ba66, "wincor,ba66", "pinout=pole-wincor source=programs lacks=cursor", BA63(4));
