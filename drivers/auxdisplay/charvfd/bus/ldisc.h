/* SPDX-License-Identifier: GPL-2.0 */
/* Between the files of the line discipline. */
#ifndef CHARVFD_LDISC_H
#define CHARVFD_LDISC_H

#include <linux/types.h>

struct charvfd_config;
struct tty_struct;

/* Finds the module on @tty. @own is set if it was named for this port, and is not the default. */
int charvfd_ldisc_find_model(struct tty_struct *tty, struct charvfd_config *config, bool *own);

#endif
