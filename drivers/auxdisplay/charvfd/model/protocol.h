/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A protocol is the code for one command set, in a file of protocol/. It turns the planner's steps
 * into bytes, and knows nothing of the pins that carry them.
 */
#ifndef CHARVFD_PROTOCOL_H
#define CHARVFD_PROTOCOL_H

#include <linux/minmax.h>

#include "../base/bus.h"
#include "../base/frame.h"

/* The module has a command that turns it dark and keeps its text. */
#define CHARVFD_HAS_OFF		BIT(0)
/* Cells show a glyph's memory as it is written, row by row, and writing it moves the cursor. */
#define CHARVFD_LIVE_GLYPHS	BIT(1)
/* Commands travel apart from text, so any code can be shown. */
#define CHARVFD_ALL_CODES	BIT(2)
/* The module cannot show a cursor. */
#define CHARVFD_NO_CURSOR	BIT(3)
/* Text is part of the command that gives its address, so each frame has to send an address. */
#define CHARVFD_ADDRESSED_TEXT	BIT(4)
/* Once the last cell has been written, the next character may clear the display. */
#define CHARVFD_CLEARS_WHEN_FULL	BIT(5)
/* Any character that is written to the first cell may clear the display. */
#define CHARVFD_FIRST_CELL_CLEARS	BIT(6)

/* What a change of brightness or cursor style may have cost: the place of the next character, */
#define CHARVFD_LOST_POSITION	BIT(0)
/* and the contents of some cell. */
#define CHARVFD_LOST_CELLS	BIT(1)

/**
 * struct charvfd_link - a module on its bus
 * @dialect: the module's variant of the protocol, in a type that the protocol defines
 * @bus: the bus that carries its bytes
 * @layout: its cells
 * @estimate: if set, bytes are not sent, but their time is added here
 * @error: the first error; nothing is sent after it
 * @refreshes: the number of refreshes since the last start, counting one that is under way
 * @flickerless: the module is in its slow mode
 * @eeprom_written: the protocol has stored a setting in the module, which a restart leaves there
 */
struct charvfd_link {
	const void *dialect;
	struct charvfd_bus *bus;
	struct charvfd_layout layout;
	u32 *estimate;
	int error;
	unsigned int refreshes;
	bool flickerless;
	bool eeprom_written;
};

/**
 * struct charvfd_protocol - one command set
 * @abilities: CHARVFD_HAS_OFF and the bits beside it
 * @lay_out: optional; changes the layout's span and row starts. Without it the rows are
 *	numbered in order, and each row begins with a move.
 * @start: takes the module from any state, even the middle of a command, to a known one.
 *	Returns whether its cells are known to be blank.
 * @resync: begins a refresh. It ends any half-received command and repeats the modes, in a way
 *	that does not show on a healthy module.
 * @step: sends a step of a plan, or nothing if the module lacks a command for it
 * @define: loads a glyph slot; needed only if a model has slots
 * @select: optional; switches to the ROM table that has this selector
 * @look: sends the brightness and the cursor style where they differ from old, or always if old
 *	is NULL. Returns the CHARVFD_LOST_* bits for what that may have disturbed.
 * @finish: optional; ends a frame in which characters were written
 */
struct charvfd_protocol {
	unsigned int abilities;
	void (*lay_out)(struct charvfd_link *link);
	bool (*start)(struct charvfd_link *link, const struct charvfd_look *look);
	void (*resync)(struct charvfd_link *link, const struct charvfd_look *look);
	void (*step)(struct charvfd_link *link, enum charvfd_step step, u8 argument);
	void (*define)(struct charvfd_link *link, u8 code, const u8 *dots);
	void (*select)(struct charvfd_link *link, u8 selector);
	unsigned int (*look)(struct charvfd_link *link, const struct charvfd_look *look,
			     const struct charvfd_look *old);
	void (*finish)(struct charvfd_link *link, const struct charvfd_look *look);
};

static inline void charvfd_send(struct charvfd_link *link, u8 byte, unsigned int flags,
				unsigned int busy_us)
{
	if (unlikely(link->estimate))
		*link->estimate += max(link->bus->byte_us, busy_us);
	else if (!link->error)
		link->error = link->bus->ops->write(link->bus, byte, flags, busy_us);
}

/* Sends bytes that need no flags and no pauses. */
static inline void charvfd_send_array(struct charvfd_link *link, const u8 *bytes, size_t count)
{
	while (count--)
		charvfd_send(link, *bytes++, 0, 0);
}

#define charvfd_send_bytes(link, ...) \
	charvfd_send_array(link, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

/* Sends a byte so many times, to supply whatever a half-received command is still waiting for. */
static inline void charvfd_send_fillers(struct charvfd_link *link, u8 filler, unsigned int count)
{
	while (count--)
		charvfd_send(link, filler, 0, 0);
}

#endif
