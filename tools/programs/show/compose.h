/* SPDX-License-Identifier: GPL-2.0 */
/* Chooses a screen and draws it. Neither this nor any screen touches a file or a clock. */
#ifndef COMPOSE_H
#define COMPOSE_H

#include "canvas.h"

/**
 * struct showing - which screen is up
 * @index: its place in the user's list, or -1 before the first frame
 * @since: when it came up
 * @turn_ends: when the next one is due, if they take turns
 */
struct showing {
	int index;
	int64_t since;
	int64_t turn_ends;
};

/* Draws on a blank @canvas, whose caller has set its size, glyph_slots and plain_text. */
void compose(struct canvas *canvas, struct showing *showing, const struct facts *facts);

#endif
