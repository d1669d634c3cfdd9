/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's own glyphs, for what a module's ROM lacks. */
#ifndef CHARVFD_FONT_H
#define CHARVFD_FONT_H

#include <linux/types.h>

#include "../base/limits.h"

#define CHARVFD_FONT_HEIGHT	7

/* CHARVFD_FONT_HEIGHT rows, top first and bit 4 leftmost, or NULL. */
const u8 *charvfd_font_glyph(u16 ch);

#endif
