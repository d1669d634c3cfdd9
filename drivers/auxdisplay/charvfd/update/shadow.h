/* SPDX-License-Identifier: GPL-2.0 */
/* What a module is showing, and the way from there to a frame. */
#ifndef CHARVFD_GLASS_H
#define CHARVFD_GLASS_H

#include "../protocol/protocol.h"

/**
 * struct charvfd_glass - the driver's belief about one module
 * @link: the module
 * @planner: its costs
 * @cells: its cells and cursor
 * @glyphs: its table and glyph slots
 * @look: its brightness and cursor style
 * @is_stale: optional; asked now and then whether to give the frame up
 * @puts: codes sent of this frame
 * @may_stop: only cells are left to send of it
 * @started: the rest holds; otherwise the next frame begins with a reset
 * @cut_short: the last frame was given up
 */
struct charvfd_glass {
	struct charvfd_link link;
	struct charvfd_planner planner;
	struct charvfd_cells cells;
	struct charvfd_glyphs glyphs;
	struct charvfd_look look;
	bool (*is_stale)(struct charvfd_glass *glass);
	unsigned int puts;
	bool may_stop;
	bool started;
	bool cut_short;
};

void charvfd_glass_init(struct charvfd_glass *glass, const struct charvfd_config *config,
			struct charvfd_bus *bus);

/* Marks everything as unknown. A frame to follow must be rendered after this. */
void charvfd_glass_forget(struct charvfd_glass *glass);

/*
 * Sends what differs from @frame; with @refresh, all the rest too. A module that
 * is not started must have had its protocol's start_us of silence. An error
 * leaves the glass forgotten.
 */
int charvfd_glass_paint(struct charvfd_glass *glass, const struct charvfd_frame *frame,
			bool refresh);

#endif
