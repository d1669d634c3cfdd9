/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that stand for others, such as ligatures, bold letters and voiced kana. */
#ifndef CHARVFD_DECOMPOSE_H
#define CHARVFD_DECOMPOSE_H

#include <linux/types.h>

#define CHARVFD_MAX_PARTS	8

/*
 * Stores in @parts the characters that show in place of @ch, and returns their number. That is 0
 * if @ch has a glyph or a stand-in of its own, or if a part could not be shown either.
 */
unsigned int charvfd_decompose(u32 ch, u16 parts[CHARVFD_MAX_PARTS]);

#endif
