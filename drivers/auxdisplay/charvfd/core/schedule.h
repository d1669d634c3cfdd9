/* SPDX-License-Identifier: GPL-2.0 */
/* What changes with time alone. The caller holds the display's lock. */
#ifndef CHARVFD_SCHEDULE_H
#define CHARVFD_SCHEDULE_H

#include <linux/ktime.h>

struct charvfd;

/**
 * struct charvfd_schedule - what happens with time
 * @active_at: when a user last changed anything; idleness counts from here
 * @flash_until: the end of a flash
 * @slide_at: the marquee's next step, or 0 while there is none
 * @refreshed_at: the next refresh is due one interval after this
 * @due: the earliest of the events to come, or KTIME_MAX
 */
struct charvfd_schedule {
	ktime_t active_at;
	ktime_t flash_until;
	ktime_t slide_at;
	ktime_t refreshed_at;
	ktime_t due;
};

unsigned int charvfd_level(const struct charvfd *vfd, ktime_t now);
void charvfd_advance(struct charvfd *vfd, ktime_t now, bool skip_grace);
bool charvfd_refresh_is_due(const struct charvfd *vfd, ktime_t now);
void charvfd_refreshed(struct charvfd *vfd, ktime_t began, ktime_t now);
ktime_t charvfd_next_event(const struct charvfd *vfd);

#endif
