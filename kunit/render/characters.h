/* SPDX-License-Identifier: GPL-2.0 */
/* Questions about a character that the suites for the ROMs, the font and the stand-ins share. */
#ifndef CHARVFD_KUNIT_CHARACTERS_H
#define CHARVFD_KUNIT_CHARACTERS_H

#include "render/font.h"
#include "render/spelling.h"
#include "render/stand-ins.h"
#include "../cases.h"

/* The ASCII characters that national tables replace */
#define NATIONAL_ASCII	"#[\\]^{|}~"
#define FIRST_JAPANESE	0x3000
#define MAX_CHAIN	8

static inline bool is_one_of(u16 ch, const char *ascii)
{
	return ch >= ' ' && ch <= '~' && strchr(ascii, ch);
}

/* Where the chain of simpler characters ends, or 0 if it does not. */
static inline u16 simplest(u16 ch)
{
	int i;

	for (i = 0; i < MAX_CHAIN; i++) {
		if (!charvfd_simpler(ch))
			return ch;
		ch = charvfd_simpler(ch);
	}

	return 0;
}

/* Whether @ch can be shown without a slot, with any ROM table, as something other than '?'. */
static inline bool has_stand_in(u16 ch)
{
	u16 end = simplest(ch);

	if (charvfd_is_transliterable(ch) || charvfd_spell_symbol(' ', ch).length > 1)
		return true;
	return end >= ' ' && end <= '~' && !is_one_of(end, NATIONAL_ASCII) &&
	       (end != '?' || ch == '?');
}

/* Whether @ch can look like itself on any module that has a slot for it. */
static inline bool is_drawn(u16 ch)
{
	u16 alike = charvfd_look_alike(ch);

	return alike <= '~' || charvfd_font_glyph(alike);
}

#endif
