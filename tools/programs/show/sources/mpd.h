/* SPDX-License-Identifier: GPL-2.0 */
/* Follows MPD. That is done in a thread, because a name lookup or a hung server blocks. */
#ifndef MPD_H
#define MPD_H

#include "../facts.h"

/* Returns a descriptor that is readable when there is a report, or -1 if MPD is not followed. */
int mpd_start(const struct options *options);

/* Stores the newest report, if there is one. The first comes even if MPD cannot be reached. */
bool mpd_take(struct song *song);

#endif
