// SPDX-License-Identifier: GPL-2.0
/*
 * Pole displays in the ESC/POS or the CD5220 command set. One wrong byte after ESC or US can
 * start a self-test, hand the line to a printer or write an EEPROM. So nothing here takes an
 * argument from the user but a position and a level, and there are no user glyphs: their dots
 * could spell any command, and some displays keep them in the EEPROM.
 */

#include "../model/code-pages.h"
#include "command-set.h"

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

#define DISPLAY_ONLY	0x02
/* A refresh selects the display only this seldom: every five minutes at the default interval. */
#define REFRESHES_PER_SELECT	60

/**
 * struct dialect - the two bytes that begin each command
 * @move: followed by a column and a row, from 1
 * @overwrite_mode: stands alone
 * @cursor: followed by 0 or 1
 * @brightness: followed by a level
 * @national_set: followed by @usa
 * @code_page: followed by the selector of a ROM table
 * @usa: the national set that is plain ASCII
 * @cursor_may_print: some units lack @cursor, and show its second byte as text
 */
struct dialect {
	u8 move[2];
	u8 overwrite_mode[2];
	u8 cursor[2];
	u8 brightness[2];
	u8 national_set[2];
	u8 code_page[2];
	u8 usa;
	bool cursor_may_print;
};

#define EPSON_COMMANDS				\
	.move		= { US, '$' },		\
	.overwrite_mode	= { US, 0x01 },		\
	.cursor		= { US, 'C' },		\
	.brightness	= { US, 'X' },		\
	.national_set	= { ESC, 'R' },		\
	.code_page	= { ESC, 't' },		\
	.usa		= 0

static const struct dialect epson = { EPSON_COMMANDS };
/* For a unit of an unknown maker. It could be a Partner, whose ESC/POS has no cursor command. */
static const struct dialect any_maker = { EPSON_COMMANDS, .cursor_may_print = true };

static const struct dialect cd5220 = {
	.move		= { ESC, 'l' },
	.overwrite_mode	= { ESC, DC1 },
	.cursor		= { ESC, '_' },
	.brightness	= { ESC, '*' },
	.national_set	= { ESC, 'f' },
	.code_page	= { ESC, 'c' },
	.usa		= 'A',
};

static const struct dialect *dialect_of(const struct charvfd_link *link)
{
	return link->dialect;
}

static void send(struct charvfd_link *link, u8 byte)
{
	charvfd_send(link, byte, 0, 0);
}

static void send_with(struct charvfd_link *link, const u8 command[2], u8 argument)
{
	charvfd_send_array(link, command, 2);
	send(link, argument);
}

/* 00 is no command, alone or after ESC or US, and as an argument it selects nothing harmful. */
static void finish_command(struct charvfd_link *link)
{
	charvfd_send_fillers(link, 0, FILLERS);
}

/*
 * An odd argument would hand the line to the printer, and most commands begin with an odd byte. So
 * the argument is sent twice, in case the first is lost. By itself, 02 is no command.
 */
static void select_display(struct charvfd_link *link)
{
	charvfd_send_bytes(link, ESC, '=', DISPLAY_ONLY, DISPLAY_ONLY);
}

/* Switches or stored settings choose these at power-on and at a reset. */
static void set_up(struct charvfd_link *link)
{
	const struct dialect *dialect = dialect_of(link);

	charvfd_send_array(link, dialect->overwrite_mode, sizeof(dialect->overwrite_mode));
	send_with(link, dialect->national_set, dialect->usa);
}

static bool escpos_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	finish_command(link);
	select_display(link);

	/* The CD5220's string mode takes no other command, so select the display again after it. */
	charvfd_send_bytes(link, CR, CLR);
	select_display(link);

	/* A reset may bring back the selection that the switches make, and the greeting. */
	send(link, ESC);
	charvfd_send(link, '@', CHARVFD_BYTE_FULL_WAIT, RESET_US);
	select_display(link);
	set_up(link);
	send(link, CLR);
	return true;
}

static void escpos_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	finish_command(link);
	/* One wrong bit in this command selects the printer, and a display seldom needs it. */
	if (link->refreshes % REFRESHES_PER_SELECT == 0)
		select_display(link);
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

static void escpos_select(struct charvfd_link *link, u8 selector)
{
	send_with(link, dialect_of(link)->code_page, selector);
}

static unsigned int escpos_look(struct charvfd_link *link, const struct charvfd_look *look,
				const struct charvfd_look *old)
{
	const struct dialect *dialect = dialect_of(link);

	/* Dark is a display of blanks, whatever the brightness. */
	if (look->level && (!old || look->level != old->level))
		send_with(link, dialect->brightness, look->level);
	if (old && !look->cursor == !old->cursor)
		return 0;

	send_with(link, dialect->cursor, !!look->cursor);
	return dialect->cursor_may_print ? CHARVFD_LOST_POSITION | CHARVFD_LOST_CELLS : 0;
}

static const struct charvfd_protocol escpos = {
	.start = escpos_start,
	.resync = escpos_resync,
	.step = escpos_step,
	.select = escpos_select,
	.look = escpos_look,
};

/* For a unit of an unknown maker. Any page but the first needs a user who knows the unit. */
static const struct charvfd_rom any_makers_pages[] = {
	/* Code 80 is left out: it is Ç on most units, and the euro sign on HP's. */
	{ "cp437", charvfd_ascii, charvfd_cp437, 0, .upper_skipped = 1 },
	/* As the Partner's manual numbers them */
	{ "katakana", charvfd_katakana, .selector = 1 },
	CHARVFD_CODE_PAGE(cp850, 2),
	CHARVFD_CODE_PAGE(cp860, 3),
	CHARVFD_CODE_PAGE(cp863, 4),
	CHARVFD_CODE_PAGE(cp865, 5),
	{ "russian", charvfd_russian, .selector = 7 },
	CHARVFD_CODE_PAGE(cp1252, 16),
	CHARVFD_CODE_PAGE(cp858, 19),
	/* As the manual of the LD220's manufacturer prints them */
	{ "ld220-cp437", charvfd_ascii, charvfd_cp437, 0 },
	{ "ld220-cp863", charvfd_ascii, charvfd_cp863, 1 },
	{ "ld220-katakana", charvfd_ld220_katakana, charvfd_ld220_symbols, 2 },
};

static const struct charvfd_rom_range ascii_and_euro[] = {
	{ ' ', 0x20, 95 },	/* space to ~ */
	{ 0x20ac, 0x80, 1 },	/* € */
	{ }
};

/*
 * HP's firmware has no manual, and these are the pages that an owner found in it. Its Cyrillic,
 * Hebrew and Greek pages are left out, as the order of their letters is not known for sure.
 */
static const struct charvfd_rom hp_pages[] = {
	{ "cp437", ascii_and_euro, charvfd_cp437, 0, .upper_skipped = 1 },
	CHARVFD_CODE_PAGE(cp852, 6),
	CHARVFD_CODE_PAGE(cp863, 1),
	{ "katakana", charvfd_katakana, .selector = 10 },
};

static const struct charvfd_rom epson_pages[] = {
	CHARVFD_CODE_PAGE(cp437, 0),
	CHARVFD_CODE_PAGE(cp858, 19),
	{ "katakana", charvfd_katakana, .selector = 1 },
	CHARVFD_CODE_PAGE(cp850, 2),
	CHARVFD_CODE_PAGE(cp860, 3),
	CHARVFD_CODE_PAGE(cp863, 4),
	CHARVFD_CODE_PAGE(cp865, 5),
	CHARVFD_CODE_PAGE(cp1252, 16),
	CHARVFD_CODE_PAGE(cp866, 17),
	CHARVFD_CODE_PAGE(cp852, 18),
};

static const struct charvfd_rom cd5220_pages[] = {
	CHARVFD_CODE_PAGE(cp437, 'A'),
	CHARVFD_CODE_PAGE(cp858, 'P'),
	CHARVFD_CODE_PAGE(cp1252, 'W'),
	{ "katakana", charvfd_katakana, .selector = 'J' },
	{ "russian", charvfd_russian, .selector = 'R' },
};

/* No manual gives a time for power-on. */
#define ESCPOS(variant) \
	POLE_DISPLAY, .protocol = &escpos, .dialect = &(variant), .columns = 20, .rows = 2, \
	.levels = 4, .power_on_us = 100000, .parity = CHARVFD_PARITY_NONE

#define UP_TO_38400	BAUDS(300, 600, 1200, 2400, 4800, 9600, 19200, 38400)
#define EPSON_BAUDS	BAUDS(2400, 4800, 9600, 19200, 38400, 57600, 115200)

/* Any display that is set to ESC/POS */
CHARVFD_MODEL(escpos, "epson,escpos", "pinout=pole-escpos maker=Generic source=relative",
	      ESCPOS(any_maker), SOME_ROMS(any_makers_pages, 1),
	      BAUDS(300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200));

CHARVFD_MODEL(dm_d110, "epson,dm-d110", "pinout=pole-epson source=own,relative",
	      ESCPOS(epson), ROMS(epson_pages), EPSON_BAUDS);
CHARVFD_MODEL(dm_d210, "epson,dm-d210", "pinout=pole-dm-d210 source=relative",
	      ESCPOS(epson), ROMS(epson_pages), EPSON_BAUDS);

/* An LD220 with either firmware. Other makers' displays are set up under this name as well. */
CHARVFD_MODEL(ld220, "hp,ld220", "pinout=pole-ld220 maker=HP source=own,relative",
	      ESCPOS(any_maker), SOME_ROMS(any_makers_pages, 1), UP_TO_38400);

CHARVFD_MODEL(ld220_hp, "hp,ld220-hp", "pinout=pole-ld220-hp maker=HP source=relative,programs",
	      ESCPOS(epson), SOME_ROMS(hp_pages, 2), UP_TO_38400);

/* Any display that is set to the CD5220's commands */
CHARVFD_MODEL(cd5220, "partnertech,cd5220", "pinout=pole-cd5220 maker=Partner source=own,relative",
	      ESCPOS(cd5220), SOME_ROMS(cd5220_pages, 1), UP_TO_38400);
