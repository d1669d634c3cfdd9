/* SPDX-License-Identifier: GPL-2.0 */
/* What the two files of the Matrix Orbital language share. */
#ifndef MATRIX_ORBITAL_H
#define MATRIX_ORBITAL_H

#include "languages.h"

/* Every command begins with this byte. */
#define FE	"\376"

/* The bits of emulator->options */
#define WRAPPING_OFF	1
#define NARROW_BARS	2
#define CURSOR_OUTSIDE	4

/* The screen's glyphs: the program's eight, then five banks of them, and then the built-in ones */
#define USER_GLYPHS	8
#define BANKS		5
#define FIRST_BUILT_IN	((1 + BANKS) * USER_GLYPHS)

extern const struct command matrix_orbital_graph_commands[];

#endif
