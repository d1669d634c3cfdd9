// SPDX-License-Identifier: GPL-2.0
/* The escape-command protocol, in whichever dialect the module speaks. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "escape.h"

#define FLICKERLESS_FACTOR	15
/* The longest that an escape can still run: a glyph's code and dots. */
#define FILLERS			(1 + CHARVFD_GLYPH_BYTES)

static const u8 brightness_bytes[] = { 0x00, 0x40, 0x80, 0xff };

static const struct charvfd_escape_dialect *dialect_of(const struct charvfd_link *link)
{
	return link->dialect;
}

static void send_byte(struct charvfd_link *link, const struct charvfd_command *command, u8 byte,
		      unsigned int us, unsigned int flags)
{
	const struct charvfd_escape_dialect *dialect = dialect_of(link);

	if (link->flickerless)
		us *= FLICKERLESS_FACTOR;
	if (link->bus->uart && dialect->keeps_up && !command->slow)
		us = 0;
	if (!link->bus->paced)
		us = max_t(unsigned int, us, dialect->unpaced_us);
	charvfd_send(link, byte, flags | (command->a0 ? CHARVFD_BYTE_RS : 0), us);
}

/* @flags go with the last fixed byte. */
static void send_command(struct charvfd_link *link, const struct charvfd_command *command,
			 const u8 *arguments, unsigned int count, unsigned int flags)
{
	unsigned int length = strnlen((const char *)command->bytes, sizeof(command->bytes));

	if (!command->us)
		return;

	for (unsigned int i = 0; i < length; i++)
		if (i == length - 1 && !count)
			send_byte(link, command, command->bytes[i], command->us, flags);
		else
			send_byte(link, command, command->bytes[i], dialect_of(link)->prefix_us, 0);
	for (unsigned int i = 0; i < count; i++)
		send_byte(link, command, arguments[i], command->us, 0);
}

static void send(struct charvfd_link *link, const struct charvfd_command *command)
{
	send_command(link, command, NULL, 0, 0);
}

static void send_with(struct charvfd_link *link, const struct charvfd_command *command, u8 argument)
{
	send_command(link, command, &argument, 1, 0);
}

static void escape_lay_out(struct charvfd_link *link)
{
	if (dialect_of(link)->rows_join)
		link->layout.span = 0;
}

/*
 * Runs out any escape that the module is in. An ESC of ours must not come
 * first: taken as the code of a glyph, it would end all escapes for good.
 */
static void run_out(struct charvfd_link *link)
{
	for (unsigned int i = 0; i < FILLERS; i++)
		send(link, &dialect_of(link)->filler);
}

static void escape_resync(struct charvfd_link *link, const struct charvfd_look *look)
{
	run_out(link);
	send(link, &dialect_of(link)->cursors[look->cursor]);
}

static bool escape_start(struct charvfd_link *link, const struct charvfd_look *look)
{
	const struct charvfd_escape_dialect *dialect = dialect_of(link);

	/* It may have been left in the slow mode. */
	link->flickerless = dialect->flickerless.us;
	run_out(link);
	send_command(link, &dialect->reset, NULL, 0, CHARVFD_BYTE_FULL_WAIT);
	link->flickerless = false;
	send(link, &dialect->cursors[0]);
	return true;
}

static void escape_step(struct charvfd_link *link, enum charvfd_step step, u8 argument)
{
	const struct charvfd_escape_dialect *dialect = dialect_of(link);
	const struct charvfd_command *command = &dialect->steps[step];

	if (step == CHARVFD_STEP_PUT || step == CHARVFD_STEP_GOTO) {
		send_with(link, command, argument);
	} else if (step == CHARVFD_STEP_SCROLL && command->us) {
		/* Text is up to five times slower in scroll mode, so leave it at once. */
		send(link, &dialect->scroll_mode);
		send(link, command);
		send(link, &dialect->overwrite_mode);
	} else {
		send(link, command);
	}
}

/* Dots count from 1, so the underline is the eighth row's first, as on the Samsung. */
static bool dot_is_lit(const u8 *dots, unsigned int dot)
{
	unsigned int row = (dot - 1) / CHARVFD_GLYPH_WIDTH, x = (dot - 1) % CHARVFD_GLYPH_WIDTH;

	return dot && dots[row] & BIT(CHARVFD_GLYPH_WIDTH - 1 - x);
}

static void escape_define(struct charvfd_link *link, u8 code, const u8 *dots)
{
	const struct charvfd_escape_dialect *dialect = dialect_of(link);
	u8 arguments[1 + CHARVFD_GLYPH_BYTES] = { code };

	for (unsigned int i = 0; i < CHARVFD_GLYPH_BYTES; i++)
		for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit++)
			arguments[1 + i] = arguments[1 + i] << 1 |
					   dot_is_lit(dots, dialect->dot_map[i][bit]);
	send_command(link, &dialect->define, arguments, sizeof(arguments), 0);
}

static void escape_select(struct charvfd_link *link, unsigned int table)
{
	send(link, &dialect_of(link)->tables[table]);
}

static bool escape_look(struct charvfd_link *link, const struct charvfd_look *look,
			const struct charvfd_look *old)
{
	const struct charvfd_escape_dialect *dialect = dialect_of(link);

	if (!old)
		send(link, &dialect->overwrite_mode);
	if (look->flickerless && (!old || !old->flickerless)) {
		link->flickerless = true;
		send(link, &dialect->flickerless);
	}
	/* Dark is a display of blanks, whatever the brightness. */
	if (look->level && (!old || look->level != old->level))
		send_with(link, &dialect->brightness, brightness_bytes[look->level - 1]);
	/* The byte for the longest period is 0. */
	if (!old || look->blink_steps != old->blink_steps)
		send_with(link, &dialect->blink_period,
			  look->blink_steps % CHARVFD_BLINK_MAX_STEPS);
	if (!old || look->cursor != old->cursor)
		send(link, &dialect->cursors[look->cursor]);
	return false;
}

const struct charvfd_protocol charvfd_escape = {
	.lay_out = escape_lay_out,
	.start = escape_start,
	.resync = escape_resync,
	.step = escape_step,
	.define = escape_define,
	.select = escape_select,
	.look = escape_look,
};
