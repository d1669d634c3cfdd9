/* SPDX-License-Identifier: GPL-2.0 */
/* The files through which users reach a display. */
#ifndef CHARVFD_INTERFACE_H
#define CHARVFD_INTERFACE_H

#include <linux/fs.h>

#include "../core/display.h"

/* chardev.c */
extern const struct file_operations charvfd_fops;
int charvfd_open(struct charvfd *vfd, struct file *file, bool is_lcd);

/* sysfs.c */
extern const struct attribute_group *charvfd_groups[];

/* backlight.c */
int charvfd_backlight_register(struct charvfd *vfd);

/* lcd.c */
int charvfd_lcd_attach(struct charvfd *vfd);
void charvfd_lcd_detach(struct charvfd *vfd);
void charvfd_lcd_shutdown(struct charvfd *vfd);
void charvfd_lcd_exit(void);

#endif
