/* SPDX-License-Identifier: GPL-2.0 */
/* Which of a ROM's bars and blocks a user glyph looks like. */
#ifndef CHARVFD_BARS_H
#define CHARVFD_BARS_H

#include "../model/rom.h"
#include "../text/screen.h"

#define CHARVFD_FULL_BLOCK	0x2588

/**
 * struct charvfd_match - the nearest thing to a user glyph that needs no slot
 * @ch: a blank, an underscore, the full block, or a bar that the ROM has
 * @distance: the number of dots in which it differs
 * @exact: it differs in none, and the ROM has it
 */
struct charvfd_match {
	u16 ch;
	u8 distance;
	bool exact;
};

/* Fills in one of @matches for each user glyph. The eighth row, which ROMs lack, is ignored. */
void charvfd_match_bars(struct charvfd_match *matches, const struct charvfd_screen *screen,
			const struct charvfd_rom *rom);

#endif
