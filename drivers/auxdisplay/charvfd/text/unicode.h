/* SPDX-License-Identifier: GPL-2.0 */
/* What Unicode says about a character: its width, its accents and its parts. */
#ifndef CHARVFD_UNICODE_H
#define CHARVFD_UNICODE_H

#include <linux/types.h>

#define CHARVFD_MAX_PARTS	8

/*
 * The screen has 16 bits for a character. Beyond those, only the enclosed letters from U+1F100 have
 * several parts, and the screen holds them as surrogates, which valid UTF-8 never has.
 */
#define CHARVFD_ENCLOSED_FIRST	0x1f100
#define CHARVFD_ENCLOSED_COUNT	0x200
#define CHARVFD_ENCLOSED_CODE	0xd900

static inline bool charvfd_is_enclosed_code(u32 ch)
{
	return ch - CHARVFD_ENCLOSED_CODE < CHARVFD_ENCLOSED_COUNT;
}

/* Whether @ch takes no cell, as combining marks, joiners and variation selectors do not. */
bool charvfd_unicode_is_zero_width(u32 ch);

/* The one character for @base followed by @mark, or @base if the driver could not show that. */
u16 charvfd_unicode_compose(u16 base, u32 mark);

/*
 * Stores in @parts the characters that show in place of @ch, and returns their number. A ligature
 * gives its letters, a bold letter the plain one, and any script's digit the ASCII one. Returns 0
 * if @ch has a glyph or a stand-in of its own, or if a part could not be shown either.
 */
unsigned int charvfd_unicode_decompose(u32 ch, u16 parts[CHARVFD_MAX_PARTS]);

/* The part of @ch if it has exactly one, and otherwise @ch. */
u16 charvfd_unicode_plain(u16 ch);

/* Whether @ch is a digit in any script. */
bool charvfd_unicode_is_digit(u16 ch);

/* @byte read as Windows-1252, or U+FFFD where that leaves it undefined. */
u16 charvfd_unicode_from_cp1252(u8 byte);

#endif
