/* SPDX-License-Identifier: GPL-2.0 */
/* From characters to ROM codes and glyph slots. */
#ifndef CHARVFD_RENDER_H
#define CHARVFD_RENDER_H

#include "../update/shadow.h"
#include "../text/view.h"

#define CHARVFD_FONT_AUTO	-1

/*
 * Fills in @frame but for its look, which the caller has set. @font is a table
 * or CHARVFD_FONT_AUTO. What @glass has loaded stays in its place if it can.
 */
void charvfd_render(struct charvfd_frame *frame, const struct charvfd_glass *glass,
		    const struct charvfd_screen *screen, const struct charvfd_view *view, int font);

/* @ch, or for a ROM code the character that it shows, where that is known. */
u16 charvfd_render_unicode(const struct charvfd_model *model, int font, u16 ch);

#endif
