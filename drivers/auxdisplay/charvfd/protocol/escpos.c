// SPDX-License-Identifier: GPL-2.0
/*
 * Pole displays in the ESC/POS or the CD5220 command set. One wrong byte after ESC or US can
 * start a self-test, hand the line to a printer or write an EEPROM. So nothing here takes an
 * argument from the user but a position and a level, and there are no user glyphs: their dots
 * could spell any command, and some displays keep them in the EEPROM.
 */

#include <linux/kernel.h>

#include "escpos.h"

#define BS	0x08
#define HOM	0x0b
#define CLR	0x0c
#define CR	0x0d
#define DC1	0x11
#define ESC	0x1b
#define US	0x1f

/* The most that can be missing from a command that defines one glyph */
#define FILLERS		9
/* No manual gives a time. */
#define RESET_US	200000

/**
 * struct charvfd_escpos_dialect - the two bytes that begin each command
 * @move: followed by a column and a row, from 1
 * @overwrite_mode: stands alone
 * @cursor: followed by 0 or 1
 * @brightness: followed by a level
 * @national_set: followed by @usa
 * @code_page: followed by one of @pages
 * @usa: the national set that is plain ASCII
 * @pages: the number of each of the row's ROM tables
 */
struct charvfd_escpos_dialect {
	u8 move[2];
	u8 overwrite_mode[2];
	u8 cursor[2];
	u8 brightness[2];
	u8 national_set[2];
	u8 code_page[2];
	u8 usa;
	const u8 *pages;
};

/* In the order of charvfd_roms_escpos and charvfd_roms_cd5220 */
static const u8 epson_pages[] = { 0, 2, 19, 3, 4, 5, 16, 1, 7, 1, 2 };
static const u8 cd5220_pages[] = { 'A', 'P', 'W', 'J', 'R' };

const struct charvfd_escpos_dialect charvfd_escpos_epson = {
	.move		= { US, '$' },
	.overwrite_mode	= { US, 0x01 },
	.cursor		= { US, 'C' },
	.brightness	= { US, 'X' },
	.national_set	= { ESC, 'R' },
	.code_page	= { ESC, 't' },
	.usa		= 0,
	.pages		= epson_pages,
};

const struct charvfd_escpos_dialect charvfd_escpos_cd5220 = {
	.move		= { ESC, 'l' },
	.overwrite_mode	= { ESC, DC1 },
	.cursor		= { ESC, '_' },
	.brightness	= { ESC, '*' },
	.national_set	= { ESC, 'f' },
	.code_page	= { ESC, 'c' },
	.usa		= 'A',
	.pages		= cd5220_pages,
};

static const u8 select_display[] = { ESC, '=', 2 };

static const struct charvfd_escpos_dialect *dialect_of(const struct charvfd_link *link)
{
	return link->dialect;
}

static void send(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, 0);
}

static void send_with(struct charvfd_link *link, const u8 command[2], u8 argument)
{
	charvfd_send_all(link, command, 2);
	send(link, argument);
}

/* 00 is no command, alone or after ESC or US, and as an argument it selects nothing harmful. */
static void run_out(struct charvfd_link *link)
{
	for (unsigned int i = 0; i < FILLERS; i++)
		send(link, 0);
	charvfd_send_all(link, select_display, sizeof(select_display));
}

/* Switches or stored settings choose these at power-on and at a reset. */
static void set_up(struct charvfd_link *link)
{
	const struct charvfd_escpos_dialect *dialect = dialect_of(link);

	charvfd_send_all(link, dialect->overwrite_mode, sizeof(dialect->overwrite_mode));
	send_with(link, dialect->national_set, dialect->usa);
}

static bool escpos_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	run_out(link);

	/* The CD5220's string mode takes no other command, so select the display again after it. */
	send(link, CR);
	send(link, CLR);
	charvfd_send_all(link, select_display, sizeof(select_display));

	send(link, ESC);
	charvfd_send(link, '@', CHARVFD_BYTE_FULL_WAIT, RESET_US);
	set_up(link);

	/* A reset may bring the greeting back. */
	send_with(link, dialect_of(link)->cursor, 0);
	send(link, CLR);
	return true;
}

static void escpos_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	run_out(link);
	set_up(link);
}

static void escpos_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	unsigned int columns = link->layout.columns;

	switch (step) {
	case CHARVFD_STEP_PUT:
		send(link, argument);
		break;
	case CHARVFD_STEP_GOTO:
		send_with(link, dialect_of(link)->move, argument % columns + 1);
		send(link, argument / columns + 1);
		break;
	case CHARVFD_STEP_CLEAR_HOME:
		/* Not every manual says that a clear goes home. */
		send(link, CLR);
		fallthrough;
	case CHARVFD_STEP_HOME:
		send(link, HOM);
		break;
	case CHARVFD_STEP_BACK:
		send(link, BS);
		break;
	case CHARVFD_STEP_RETURN:
		send(link, CR);
		break;
	default:
		break;
	}
}

static void escpos_select(struct charvfd_link *link, unsigned int table)
{
	send_with(link, dialect_of(link)->code_page, dialect_of(link)->pages[table]);
}

static bool escpos_look(struct charvfd_link *link, const struct charvfd_look *look,
			const struct charvfd_look *old)
{
	/* Dark is a display of blanks, whatever the brightness. */
	if (look->level && (!old || look->level != old->level))
		send_with(link, dialect_of(link)->brightness, look->level);
	if (!old || !look->cursor != !old->cursor)
		send_with(link, dialect_of(link)->cursor, !!look->cursor);
	return false;
}

const struct charvfd_protocol charvfd_escpos = {
	.start = escpos_start,
	.resync = escpos_resync,
	.step = escpos_step,
	.select = escpos_select,
	.look = escpos_look,
};
