/* SPDX-License-Identifier: GPL-2.0 */
/* What shows in one cell in place of a character that a module lacks. */
#ifndef CHARVFD_STAND_INS_H
#define CHARVFD_STAND_INS_H

#include "../model/rom.h"

/* The character that is as good as @ch in 5x7 dots, such as a Latin A for a Cyrillic, or @ch. */
u16 charvfd_look_alike(u16 ch);

/*
 * The next best character of a similar shape, or 0 for none. Asking again gives a still simpler
 * one: a Greek alpha with an accent becomes the bare alpha, then its capital, then a Latin A.
 */
u16 charvfd_simpler(u16 ch);

/* The code of @ch or of its look-alike in @rom, or -ENOENT. */
int charvfd_same_code(const struct charvfd_rom *rom, u16 ch);

/* The code of @ch or of the first simpler character that @rom has, or -ENOENT. */
int charvfd_nearest_code(const struct charvfd_rom *rom, u16 ch);

#endif
