/* SPDX-License-Identifier: GPL-2.0 */
/* A protocol knows bytes and no pins. */
#ifndef CHARVFD_PROTOCOL_H
#define CHARVFD_PROTOCOL_H

#include <linux/minmax.h>

#include "../base/bus.h"
#include "../update/plan.h"

/**
 * struct charvfd_link - a module on its bus
 * @model: the module
 * @bus: the way to it
 * @layout: its cells
 * @estimate: if set, bytes are not sent, but their time is added here
 * @error: the first error; nothing is sent after it
 * @flickerless: the module is in its slow mode
 */
struct charvfd_link {
	const struct charvfd_model *model;
	struct charvfd_bus *bus;
	struct charvfd_layout layout;
	u32 *estimate;
	int error;
	bool flickerless;
};

/**
 * struct charvfd_protocol - one family of commands
 * @lay_out: fills in the layout's span and row starts
 * @start_us: the silence needed after power-up or a reset pulse
 * @start: takes the module from any state to a dark glass, and returns whether
 *	its cells are known to be blank
 * @resync: gets back in step with the module; a healthy one shows no sign of it
 * @step: sends a step of a plan, or nothing if the module lacks it
 * @define: loads a glyph slot
 * @select: optional; picks a ROM table
 * @look: sends what differs from old, or all if that is NULL
 */
struct charvfd_protocol {
	void (*lay_out)(struct charvfd_link *link);
	unsigned int start_us;
	bool (*start)(struct charvfd_link *link, const struct charvfd_look *look);
	void (*resync)(struct charvfd_link *link, const struct charvfd_look *look);
	void (*step)(struct charvfd_link *link, enum charvfd_step step, u8 argument);
	void (*define)(struct charvfd_link *link, u8 code, const u8 *dots);
	void (*select)(struct charvfd_link *link, unsigned int table);
	void (*look)(struct charvfd_link *link, const struct charvfd_look *look,
		     const struct charvfd_look *old);
};

extern const struct charvfd_protocol charvfd_hd44780;
extern const struct charvfd_protocol charvfd_escape;

extern const struct charvfd_dialect charvfd_dialect_newhaven;
extern const struct charvfd_dialect charvfd_dialect_futaba;
extern const struct charvfd_dialect charvfd_dialect_cu40026;

static inline void charvfd_send(struct charvfd_link *link, u8 byte, unsigned int flags,
				unsigned int busy_us)
{
	if (unlikely(link->estimate))
		*link->estimate += max(link->bus->byte_us, busy_us);
	else if (!link->error)
		link->error = link->bus->ops->write(link->bus, byte, flags, busy_us);
}

#endif
