/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the facts up to date, from just those sources that the user's screens need. */
#ifndef SOURCES_H
#define SOURCES_H

#include "watch.h"

/* MPD's descriptor, and those of a watch for each screen and for the song file */
#define SOURCES_FDS	(1 + (MAX_SCREENS + 1) * WATCH_FDS)

void sources_start(struct facts *facts);

/* Takes all that has happened, without waiting. */
void sources_update(struct facts *facts);

/* Fills in what to wait for, and returns when sources_update() is due even if nothing happens. */
int64_t sources_prepare(struct pollfd fds[SOURCES_FDS]);

/* Whether each source has been heard, or has had its time to answer. */
bool sources_are_ready(const struct facts *facts);

#endif
