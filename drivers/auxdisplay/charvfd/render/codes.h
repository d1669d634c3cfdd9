/* SPDX-License-Identifier: GPL-2.0 */
/* What becomes of the ROM codes that a writer puts on the screen. */
#ifndef CHARVFD_CODES_H
#define CHARVFD_CODES_H

#include "../model/model.h"

/*
 * Returns @ch, unless it is a code that @model would not take as text while it uses @rom, or one
 * that was meant for another ROM. Then it returns a character to show in its place.
 */
u16 charvfd_code_resolve(const struct charvfd_model *model, const struct charvfd_rom *rom, u16 ch);

/* @ch, or for a code the character that it shows, where that is known. */
u16 charvfd_code_unicode(const struct charvfd_model *model, const struct charvfd_rom *rom, u16 ch);

#endif
