// SPDX-License-Identifier: GPL-2.0
/*
 * Wincor Nixdorf's BA63 and BA66, which take a few of a VT100's sequences. A line feed may
 * scroll, so none is sent. Neither is the request for the display's identity: its reply starts
 * the self-test if anything echoes it.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "ba63.h"

#define HOME		"\033[H"
#define CLEAR		"\033[2J"
#define MOVE		"\033["
#define CHARACTER_SET	"\033R"

#define USA		0x00

/* In the order of charvfd_roms_ba63 */
static const u8 pages[] = { 0x30, 0x31, 0x32, 0x33, 0x35, 0x36, 0x37, 0x34, 0x38, 0x63 };

static void send(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, 0);
}

static void send_string(struct charvfd_link *link, const char *string)
{
	charvfd_send_all(link, (const u8 *)string, strlen(string));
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
 * Some byte of Home ends any sequence that the display is in, and the rest of it may print.
 * Unlike a lone H, it leaves a healthy display as it is. The display starts in the German set.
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

static void ba63_select(struct charvfd_link *link, unsigned int table)
{
	select_set(link, pages[table]);
}

/* It has one brightness, and dark is a display of blanks. */
static bool ba63_look(struct charvfd_link *link, const struct charvfd_look *look,
		      const struct charvfd_look *old)
{
	return false;
}

const struct charvfd_protocol charvfd_ba63 = {
	.abilities = CHARVFD_NO_CURSOR,
	.start = ba63_start,
	.resync = ba63_resync,
	.step = ba63_step,
	.select = ba63_select,
	.look = ba63_look,
};
