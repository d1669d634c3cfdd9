/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What ESC/POS and the CD5220's commands share. Tills mix the two sets, and only the window
 * command has a different length in each, so either language takes the other's commands too.
 */
#ifndef ESCPOS_H
#define ESCPOS_H

#include "languages.h"

extern const struct command escpos_commands[];
extern const struct command cd5220_commands[];
extern const struct command escpos_select_command;

void escpos_reset(struct emulator *emulator);
void escpos_move(struct emulator *emulator);
void escpos_set_cursor(struct emulator *emulator);
void escpos_set_brightness(struct emulator *emulator);

/* Sets window @number, from 0, to an area that is counted from 1. An invalid area is ignored. */
void escpos_set_window(struct emulator *emulator, int number, struct area area);

#endif
