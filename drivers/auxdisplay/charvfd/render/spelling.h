/* SPDX-License-Identifier: GPL-2.0 */
/* Stand-ins that may take several cells: names of symbols, and transliterated letters. */
#ifndef CHARVFD_SPELLING_H
#define CHARVFD_SPELLING_H

#include "../text/unicode.h"

/* A character's parts, and a blank before them */
#define CHARVFD_MAX_SPELLING	(CHARVFD_MAX_PARTS + 1)

/**
 * struct charvfd_spelling - what stands in for one character
 * @chars: the stand-in in full
 * @length: the number of @chars. They are used only if there are two or more.
 * @brief: the stand-in for one cell, or 0 to keep the one that charvfd_simpler() gives
 */
struct charvfd_spelling {
	u16 chars[CHARVFD_MAX_SPELLING];
	u8 length;
	u16 brief;
};

/* Spells a sign, or a character with several parts. @before is its left neighbour. */
struct charvfd_spelling charvfd_spell_symbol(u16 before, u16 ch);

/* Whether @ch is a Greek, Cyrillic or Hebrew letter whose sound is known. */
bool charvfd_is_transliterable(u16 ch);

/* Spells such a letter by its sound. Its neighbours decide between "Ch" and "CH". */
struct charvfd_spelling charvfd_transliterate(u16 before, u16 ch, u16 after);

#endif
