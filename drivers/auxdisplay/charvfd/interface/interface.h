/* SPDX-License-Identifier: GPL-2.0 */
/* The files through which users reach a display. */
#ifndef CHARVFD_INTERFACE_H
#define CHARVFD_INTERFACE_H

#include <linux/fs.h>

#include "../core/display.h"

/* chardev.c. Adding a display gives it its device number, through which it can be opened. */
int charvfd_chardev_init(void);
void charvfd_chardev_exit(void);
int charvfd_chardev_add(struct charvfd *vfd);
void charvfd_chardev_remove(struct charvfd *vfd);
extern const struct file_operations charvfd_fops;
int charvfd_open(struct charvfd *vfd, struct file *file, bool is_lcd);

/* sysfs.c */
extern const struct attribute_group *charvfd_groups[];

/* backlight.c */
int charvfd_backlight_register(struct charvfd *vfd);

/*
 * greeting.c; with the display's lock held. The greeting shows only while nothing has been written.
 * @fallback is the goodbye if the owner has chosen none; with NULL the screen then stays as it is.
 */
void charvfd_show_greeting(struct charvfd *vfd);
void charvfd_show_goodbye(struct charvfd *vfd, const char *fallback);

/* lcd.c. Only the display with /dev/lcd has a shutdown message; for the others it is NULL. */
int charvfd_lcd_attach(struct charvfd *vfd);
void charvfd_lcd_detach(struct charvfd *vfd);
const char *charvfd_lcd_shutdown_message(const struct charvfd *vfd);
void charvfd_lcd_exit(void);

#endif
