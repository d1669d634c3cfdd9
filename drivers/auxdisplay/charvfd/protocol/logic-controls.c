// SPDX-License-Identifier: GPL-2.0
/*
 * Logic Controls' pole displays, and IBM's SurePOS, which adds a mode of its own to their commands.
 * A command is one control code, so a lost byte can turn an argument into a command.
 *
 * There are no user glyphs. Some units lack the command, and would obey the dots as commands, and
 * no manual leaves the order of the bits beyond doubt.
 */

#include "../model/code-pages.h"
#include "command-set.h"

#define PASS_THROUGH	0x01
#define BRIGHTNESS	0x04
#define RIGHT		0x09
#define RETURN		0x0d
#define MOVE		0x10
#define OVERWRITE_MODE	0x11
#define CURSOR_ON	0x13
#define CURSOR_OFF	0x14
#define RESET		0x1f

/* Only on Logic Controls' own displays */
#define ESC		0x1b
#define CODE_PAGE	0x25
static const u8 end_pass_through[] = { 0x21, 0x23, 0x02 };

/* Only on the IBM */
#define IBM_EMULATION	0x00
#define IBM_NATIVE	0x01
#define IBM_CODE_PAGE	0x02
#define IBM_SELF_TEST	0x0f

/* The most bytes that a command can still be waiting for: a glyph's code and its dots. */
#define FILLERS		6
#define IBM_FILLERS	9
/* No manual gives a time. */
#define RESET_US	150000

/* 20, 40, 60 and 100 percent */
static const u8 brightness_bytes[] = { 0x20, 0x40, 0x60, 0xff };

static void reset(struct charvfd_link *link)
{
	charvfd_send(link, RESET, CHARVFD_BYTE_FULL_WAIT, RESET_US);
}

/* Return ends a marquee, and does no harm as an argument or as a command. */
static void pd3000_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	charvfd_send_fillers(link, RETURN, FILLERS);
	charvfd_send_bytes(link, OVERWRITE_MODE);
}

/* No manual says whether a reset brings the greeting back, so the cells count as unknown. */
static bool pd3000_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	charvfd_send_fillers(link, RETURN, FILLERS);
	/* A healthy display prints part of this, and may take the first reset as its argument. */
	charvfd_send_array(link, end_pass_through, sizeof(end_pass_through));
	reset(link);
	reset(link);
	charvfd_send_bytes(link, OVERWRITE_MODE);
	return false;
}

/* An owner found that the last cell scrolls the display unless it is in IBM mode. */
static void surepos_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	charvfd_send_fillers(link, RETURN, IBM_FILLERS);
	charvfd_send_bytes(link, IBM_EMULATION, IBM_NATIVE, OVERWRITE_MODE);
}

static bool surepos_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	charvfd_send_fillers(link, RETURN, IBM_FILLERS);
	reset(link);
	charvfd_send_bytes(link, IBM_EMULATION, IBM_NATIVE, OVERWRITE_MODE);
	return true;
}

/* Two cells have numbers that would do harm as commands. They are reached from the cell before. */
static void move_to(struct charvfd_link *link, u8 cell)
{
	if (cell == PASS_THROUGH || cell == IBM_SELF_TEST)
		charvfd_send_bytes(link, MOVE, cell - 1, RIGHT);
	else
		charvfd_send_bytes(link, MOVE, cell);
}

/* The only clear is the reset. Return is not used either, as the older manuals let it scroll. */
static void send_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	if (step == CHARVFD_STEP_PUT)
		charvfd_send_bytes(link, argument);
	else if (step == CHARVFD_STEP_GOTO)
		move_to(link, argument);
}

/* The table of plain ASCII has no selector: it is right on any page. */
static void pd3000_select(struct charvfd_link *link, u8 selector)
{
	if (selector)
		charvfd_send_bytes(link, ESC, CODE_PAGE, selector);
}

static void surepos_select(struct charvfd_link *link, u8 selector)
{
	charvfd_send_bytes(link, IBM_CODE_PAGE, selector);
}

static unsigned int send_look(struct charvfd_link *link, const struct charvfd_look *look,
			      const struct charvfd_look *old)
{
	/* Dark is a display of blanks, whatever the brightness. */
	if (look->level && (!old || look->level != old->level))
		charvfd_send_bytes(link, BRIGHTNESS, brightness_bytes[look->level - 1]);
	if (!old || !look->cursor != !old->cursor)
		charvfd_send_bytes(link, look->cursor ? CURSOR_ON : CURSOR_OFF);
	return 0;
}

/* An owner found that writing text turns the cursor on again. */
static void surepos_finish(struct charvfd_link *link, const struct charvfd_look *look)
{
	if (!look->cursor)
		charvfd_send_bytes(link, CURSOR_OFF);
}

static const struct charvfd_protocol pd3000 = {
	.start = pd3000_start,
	.resync = pd3000_resync,
	.step = send_step,
	.select = pd3000_select,
	.look = send_look,
};

static const struct charvfd_protocol surepos = {
	.start = surepos_start,
	.resync = surepos_resync,
	.step = send_step,
	.select = surepos_select,
	.look = send_look,
	.finish = surepos_finish,
};

/*
 * Only the LDX models are known to have code pages. Their cp437 is left out: its number is 01,
 * which may start the pass-through even as an argument.
 */
static const struct charvfd_rom pd3000_pages[] = {
	{ "ascii", charvfd_ascii },
	CHARVFD_CODE_PAGE(cp850, 2),
	CHARVFD_CODE_PAGE(cp858, 3),
	CHARVFD_CODE_PAGE(cp863, 4),
	CHARVFD_CODE_PAGE(cp865, 5),
	CHARVFD_CODE_PAGE(cp852, 6),
};

/*
 * IBM calls each of its pages "modified" and does not say how. Owners have found cp858 to be the
 * standard one, and page 0 not to be cp437, so that page is left out.
 */
static const struct charvfd_rom surepos_pages[] = {
	CHARVFD_CODE_PAGE(cp858, 2),
	{ "katakana", charvfd_katakana, .selector = 1 },
	CHARVFD_CODE_PAGE(cp852, 3),
	CHARVFD_CODE_PAGE(cp857, 5),
	CHARVFD_CODE_PAGE(cp862, 6),
	CHARVFD_CODE_PAGE(cp863, 7),
	CHARVFD_CODE_PAGE(cp865, 9),
	{ "russian", charvfd_russian, .selector = 10 },
};

/* No manual gives a time for power-on. */
#define TWENTY_BY_TWO \
	POLE_DISPLAY, .columns = 20, .rows = 2, .levels = 4, .power_on_us = 100000, \
	.parity = CHARVFD_PARITY_NONE

/* It stands for its kin too. Which speeds they can be set to is unknown, so the usual are taken. */
CHARVFD_MODEL(pd3000, "logiccontrols,pd3000",
	      "pinout=pole-logic-controls maker=Logic_Controls source=own,programs",
	      TWENTY_BY_TWO, .protocol = &pd3000, SOME_ROMS(pd3000_pages, 1),
	      BAUDS(600, 1200, 2400, 4800, 9600, 19200));

CHARVFD_MODEL(surepos, "ibm,surepos-vfd",
	      "pinout=pole-ibm maker=IBM aliases=surepos source=own,programs",
	      TWENTY_BY_TWO, .protocol = &surepos, SOME_ROMS(surepos_pages, 1), BAUDS(9600));
