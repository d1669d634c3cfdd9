/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the system's clocks. */
#ifndef MOMENT_H
#define MOMENT_H

#include "../facts.h"

static inline int64_t time_ms(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);
	return time.tv_sec * SECOND_MS + time.tv_nsec / 1000000;
}

static inline void moment_read(struct facts *facts)
{
	time_t seconds;

	facts->now = time_ms(CLOCK_MONOTONIC);
	facts->wall_ms = time_ms(CLOCK_REALTIME);
	seconds = (time_t)(facts->wall_ms / SECOND_MS);

	/* The owner may choose another time zone while the program runs. */
	tzset();
	localtime_r(&seconds, &facts->local);
}

#endif
