// SPDX-License-Identifier: GPL-2.0

#include "languages.h"

const struct language *const languages[] = {
	&escpos_language,
	&cd5220_language,
	&ba63_language,
	&logic_controls_language,
	&matrix_orbital_language,
	NULL
};
