/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver knows about characters, whatever the module. */
#ifndef CHARVFD_UNICODE_H
#define CHARVFD_UNICODE_H

#include <linux/types.h>

/* Whether @ch takes no cell: combining marks, joiners, selectors, controls. */
bool charvfd_unicode_is_zero_width(u32 ch);

/* The one character for @base followed by @mark, or @base if there is none. */
u16 charvfd_unicode_compose(u16 base, u32 mark);

/* The character that looks like @ch in 5x7 dots and so needs no glyph, or @ch. */
u16 charvfd_unicode_twin(u16 ch);

/*
 * The next best thing to show for @ch, or 0 for none. Asking again goes on
 * down a chain that ends in ASCII: small be, capital be, B.
 */
u16 charvfd_unicode_simpler(u16 ch);

/* @byte read as Windows-1252, or U+FFFD where that leaves it undefined. */
u16 charvfd_unicode_from_cp1252(u8 byte);

#endif
