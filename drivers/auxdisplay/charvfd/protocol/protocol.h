/* SPDX-License-Identifier: GPL-2.0 */
/* A protocol knows bytes and no pins. */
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
/* Text is part of the command that gives its address, so no position outlasts a frame. */
#define CHARVFD_ADDRESSED_TEXT	BIT(4)

/**
 * struct charvfd_link - a module on its bus
 * @dialect: the module's variant of the protocol, in a type that the protocol defines
 * @bus: the way to it
 * @layout: its cells
 * @estimate: if set, bytes are not sent, but their time is added here
 * @error: the first error; nothing is sent after it
 * @flickerless: the module is in its slow mode
 */
struct charvfd_link {
	const void *dialect;
	struct charvfd_bus *bus;
	struct charvfd_layout layout;
	u32 *estimate;
	int error;
	bool flickerless;
};

/**
 * struct charvfd_protocol - one family of commands
 * @abilities: CHARVFD_HAS_OFF and the bits beside it
 * @lay_out: optional; changes the layout's span and row starts. Without it the rows are
 *	numbered in order, and the cursor is placed anew in each.
 * @start: takes the module from any state to a dark display, and returns whether
 *	its cells are known to be blank
 * @resync: gets back in step with the module; a healthy one shows no sign of it
 * @step: sends a step of a plan, or nothing if the module lacks it
 * @define: loads a glyph slot; needed only if a row has slots
 * @select: optional; picks a ROM table
 * @look: sends what differs from old, or all if that is NULL. Returns whether the module
 *	has lost its position over that.
 */
struct charvfd_protocol {
	unsigned int abilities;
	void (*lay_out)(struct charvfd_link *link);
	bool (*start)(struct charvfd_link *link, const struct charvfd_look *look);
	void (*resync)(struct charvfd_link *link, const struct charvfd_look *look);
	void (*step)(struct charvfd_link *link, enum charvfd_step step, u8 argument);
	void (*define)(struct charvfd_link *link, u8 code, const u8 *dots);
	void (*select)(struct charvfd_link *link, unsigned int table);
	bool (*look)(struct charvfd_link *link, const struct charvfd_look *look,
		     const struct charvfd_look *old);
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
static inline void charvfd_send_all(struct charvfd_link *link, const u8 *bytes, size_t count)
{
	while (count--)
		charvfd_send(link, *bytes++, 0, 0);
}

#endif
