/* SPDX-License-Identifier: GPL-2.0 */
/* What escapes do by default: charlcd's, and a terminal's moves and erasures. */
#ifndef CHARVFD_LANGUAGE_H
#define CHARVFD_LANGUAGE_H

#include "screen.h"
#include "sequence.h"

void charvfd_language_backspace(struct charvfd_screen *screen);

/* @command is the byte after ESC [ L. */
void charvfd_language_lcd(struct charvfd_screen *screen, u8 command);

/* @arguments is what stands between ESC [ L and a semicolon. */
void charvfd_language_lcd_arguments(struct charvfd_screen *screen, const char *arguments);

void charvfd_language_csi(struct charvfd_screen *screen, const struct charvfd_sequence *sequence);

#endif
