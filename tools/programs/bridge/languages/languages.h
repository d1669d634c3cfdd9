/* SPDX-License-Identifier: GPL-2.0 */
/* The languages. To add one, write its file, and name it here and in languages.c. */
#ifndef LANGUAGES_H
#define LANGUAGES_H

#include "../emulator/emulator.h"

extern const struct language escpos_language;
extern const struct language cd5220_language;
extern const struct language ba63_language;
extern const struct language logic_controls_language;
extern const struct language matrix_orbital_language;

/* All of them, and then NULL. */
extern const struct language *const languages[];

#endif
