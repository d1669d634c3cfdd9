/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd as the kernel's charlcd serves it. The caller makes these calls one at a time. */
#ifndef CHARVFD_CHARLCD_H
#define CHARVFD_CHARLCD_H

#include "../../core/display.h"

/* register.c. The first attach registers with charlcd, and only exit undoes that. */
bool charvfd_charlcd_is_registered(void);
int charvfd_charlcd_attach(struct charvfd *vfd);
void charvfd_charlcd_detach(void);
void charvfd_charlcd_exit(void);

/* guard.c. These open /dev/lcd to users, close it to them, and let go of it for good. */
void charvfd_lcd_guard_open(void);
void charvfd_lcd_guard_close(void);
void charvfd_lcd_guard_exit(void);

#endif
