/* SPDX-License-Identifier: GPL-2.0 */
/* From characters to ROM codes and glyph slots. */
#ifndef CHARVFD_RENDER_H
#define CHARVFD_RENDER_H

#include "../model/model.h"
#include "../text/view.h"

#define CHARVFD_FONT_AUTO	-1

/**
 * struct charvfd_target - the module that a frame is for, and what it holds now
 * @model: the module
 * @layout: its cells
 * @glyphs: its table and glyph slots
 * @codes: the code in each of its cells
 */
struct charvfd_target {
	const struct charvfd_model *model;
	const struct charvfd_layout *layout;
	const struct charvfd_glyphs *glyphs;
	const u8 *codes;
};

/*
 * Fills in all of @frame except its look, which the caller has set. @font is the index of a ROM
 * table, or CHARVFD_FONT_AUTO. The glyphs that @target has loaded keep their slots where possible.
 */
void charvfd_render(struct charvfd_frame *frame, const struct charvfd_target *target,
		    const struct charvfd_screen *screen, const struct charvfd_view *view, int font);

/* @ch, or for a ROM code the character that it shows, where that is known. */
u16 charvfd_render_unicode(const struct charvfd_model *model, int font, u16 ch);

#endif
