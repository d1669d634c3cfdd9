/* SPDX-License-Identifier: GPL-2.0 */
/* What a module is showing, and the way from there to a frame. */
#ifndef CHARVFD_SHADOW_H
#define CHARVFD_SHADOW_H

#include "../render/render.h"
#include "plan.h"

/**
 * struct charvfd_shadow - the driver's copy of what one module holds
 * @model: the module
 * @link: its protocol's state, and its bus
 * @planner: its costs
 * @cells: its cells and cursor
 * @glyphs: its table and glyph slots
 * @look: its brightness and cursor style
 * @is_stale: optional; asked now and then whether to abandon the frame for a newer one
 * @puts: how many characters of this frame have been sent
 * @may_stop: the glyphs and settings of this frame are sent, so the rest can be abandoned
 * @mirrored: the module numbers the cells of its one row from the right
 * @started: the shadow is valid; otherwise the next frame begins with a reset
 * @cut_short: the last frame was abandoned
 */
struct charvfd_shadow {
	const struct charvfd_model *model;
	struct charvfd_link link;
	struct charvfd_planner planner;
	struct charvfd_cells cells;
	struct charvfd_glyphs glyphs;
	struct charvfd_look look;
	bool (*is_stale)(struct charvfd_shadow *shadow);
	unsigned int puts;
	bool may_stop;
	bool mirrored;
	bool started;
	bool cut_short;
};

void charvfd_shadow_init(struct charvfd_shadow *shadow, const struct charvfd_model *model,
			 unsigned int columns, unsigned int rows, struct charvfd_bus *bus);

/* Marks everything as unknown. A frame to follow must be rendered after this. */
void charvfd_shadow_invalidate(struct charvfd_shadow *shadow);

/* charvfd_render(), for the module as it is now. */
void charvfd_shadow_render(const struct charvfd_shadow *shadow, struct charvfd_frame *frame,
			   const struct charvfd_screen *screen, const struct charvfd_view *view,
			   int font);

/*
 * Sends what differs from @frame. With @refresh, it sends everything else again too. A module that
 * has just got its power must have had its power_on_us of silence. An error invalidates the shadow.
 */
int charvfd_shadow_flush(struct charvfd_shadow *shadow, const struct charvfd_frame *frame,
			 bool refresh);

#endif
