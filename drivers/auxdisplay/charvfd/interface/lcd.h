/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd through charlcd. Each file's calls are made one at a time. */
#ifndef CHARVFD_LCD_H
#define CHARVFD_LCD_H

#include "../core/display.h"

struct charlcd_priv;

/* lcd-charlcd.c. The first attach registers with charlcd, and only exit undoes that. */
bool charvfd_charlcd_is_registered(void);
int charvfd_charlcd_attach(struct charvfd *vfd);
void charvfd_charlcd_detach(void);
void charvfd_charlcd_exit(void);

/*
 * lcd-hint.c. Says once that CR LF and clear(1) do not work. A move is to @row, from the position
 * of @screen, after so many @blanks.
 */
void charvfd_lcd_hint_start(const struct charlcd_priv *priv);
void charvfd_lcd_hint_name(const struct charvfd *vfd);
void charvfd_lcd_hint_move(const struct charvfd_screen *screen, unsigned int row,
			   unsigned int blanks);
void charvfd_lcd_hint_home(void);
void charvfd_lcd_hint_stop(void);

/* lcd-guard.c. These open /dev/lcd to users, close it to them, and let go of it for good. */
void charvfd_lcd_guard_open(void);
void charvfd_lcd_guard_close(void);
void charvfd_lcd_guard_exit(void);

#endif
