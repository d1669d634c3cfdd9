// SPDX-License-Identifier: GPL-2.0
/*
 * Compares user glyphs with a ROM's bars and blocks. The driver knows the dots of no other ROM
 * characters; these have the same dots as in its own font.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "bars.h"
#include "font.h"

#define UPPER_HALF	0x2580
#define RIGHT_HALF	0x2590
#define RIGHT_EIGHTH	0x2595

static void try_bar(struct charvfd_match *matches, const struct charvfd_screen *screen,
		    const struct charvfd_rom *rom, u16 ch)
{
	bool in_rom = charvfd_rom_code(rom, ch) >= 0;
	const u8 *dots;

	/* A ROM without the full block still has a good stand-in for it. */
	if (!in_rom && ch != CHARVFD_FULL_BLOCK)
		return;

	dots = charvfd_font_glyph(ch);
	for (unsigned int glyph = 0; glyph < CHARVFD_USER_GLYPHS; glyph++) {
		struct charvfd_match match = { .ch = ch };

		for (unsigned int row = 0; row < CHARVFD_FONT_HEIGHT; row++)
			match.distance += hweight8(screen->glyphs[glyph][row] ^ dots[row]);
		match.exact = in_rom && !match.distance;
		if (match.distance < matches[glyph].distance)
			matches[glyph] = match;
	}
}

void charvfd_match_bars(struct charvfd_match *matches, const struct charvfd_screen *screen,
			const struct charvfd_rom *rom)
{
	for (unsigned int glyph = 0; glyph < CHARVFD_USER_GLYPHS; glyph++) {
		unsigned int lit = memweight(screen->glyphs[glyph], CHARVFD_FONT_HEIGHT);

		matches[glyph] = (struct charvfd_match){ ' ', lit, !lit };
	}

	for (u16 ch = UPPER_HALF; ch <= RIGHT_HALF; ch++)
		try_bar(matches, screen, rom, ch);
	try_bar(matches, screen, rom, RIGHT_EIGHTH);

	/* Big digits need their bottom strokes, and few ROMs have a low bar, so use a '_'. */
	for (unsigned int glyph = 0; glyph < CHARVFD_USER_GLYPHS; glyph++)
		if (matches[glyph].ch == ' ' &&
		    hweight8(screen->glyphs[glyph][CHARVFD_FONT_HEIGHT - 1]) == CHARVFD_GLYPH_WIDTH)
			matches[glyph].ch = '_';
}
