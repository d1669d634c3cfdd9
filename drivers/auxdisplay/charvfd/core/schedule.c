// SPDX-License-Identifier: GPL-2.0
/* What changes with time alone. A display with nothing due never wakes up. */

#include <linux/ktime.h>
#include <linux/minmax.h>

#include "display.h"

/* A flash lasts as long as one through charlcd. */
#define FLASH_MS	4000

static ktime_t seconds_after(ktime_t start, unsigned int seconds)
{
	return seconds ? ktime_add(start, ktime_set(seconds, 0)) : KTIME_MAX;
}

static ktime_t idle_at(const struct charvfd *vfd)
{
	return seconds_after(vfd->schedule.active_at, vfd->settings.idle_timeout_s);
}

static ktime_t refresh_at(const struct charvfd *vfd)
{
	return seconds_after(vfd->schedule.refreshed_at, vfd->settings.refresh_interval_s);
}

bool charvfd_refresh_is_due(const struct charvfd *vfd, ktime_t now)
{
	return now >= refresh_at(vfd);
}

unsigned int charvfd_level(const struct charvfd *vfd, ktime_t now)
{
	unsigned int level = vfd->settings.brightness;

	if (vfd->settings.blank || vfd->screen.modes & CHARVFD_MODE_OFF)
		return 0;
	/* Programs expect text to stay readable with the backlight off, so that only dims. */
	if (vfd->screen.modes & CHARVFD_MODE_DIM && now >= vfd->schedule.flash_until)
		level = min(level, charvfd_dim_level(vfd));
	if (now >= idle_at(vfd))
		level = min(level, vfd->settings.idle_brightness);
	return level;
}

/* Makes @event the next one due, if it is still to come and no other comes sooner. */
static void expect(struct charvfd_schedule *schedule, ktime_t now, ktime_t event)
{
	if (event > now)
		schedule->due = min(schedule->due, event);
}

/* Returns when to wake up for the next step, or 0. */
static ktime_t advance_marquee(struct charvfd *vfd, ktime_t now, u32 now_ms)
{
	struct charvfd_schedule *schedule = &vfd->schedule;
	ktime_t next = ktime_add_ms(now, vfd->settings.scroll_step_ms);
	enum charvfd_marquee_state marquee;

	marquee = charvfd_marquee_slide(vfd->view->marquees, &vfd->screen, 0, now_ms);
	if (marquee == CHARVFD_MARQUEE_NONE || !charvfd_level(vfd, now)) {
		schedule->slide_at = 0;
	} else if (marquee == CHARVFD_MARQUEE_PAUSED) {
		/* The step stays due, or a script that redraws often would never see one. */
		return 0;
	} else if (marquee == CHARVFD_MARQUEE_NEW || !schedule->slide_at ||
		   schedule->slide_at > next) {
		schedule->slide_at = next;
	} else if (now >= schedule->slide_at) {
		charvfd_marquee_slide(vfd->view->marquees, &vfd->screen, 1, now_ms);
		charvfd_view_update(vfd->view, &vfd->screen, now_ms, false);
		schedule->slide_at = next;
	}
	return schedule->slide_at;
}

/* Brings the view up to @now, and finds when it next changes by itself. */
void charvfd_advance(struct charvfd *vfd, ktime_t now, bool skip_grace)
{
	struct charvfd_schedule *schedule = &vfd->schedule;
	struct charvfd_screen *screen = &vfd->screen;
	u32 now_ms = ktime_to_ms(now);
	ktime_t slide_at;

	charvfd_marquee_forget(vfd->view->marquees, screen, now_ms);
	if (charvfd_view_update(vfd->view, screen, now_ms, skip_grace) || screen->touched)
		schedule->active_at = now;
	if (screen->flash)
		schedule->flash_until = ktime_add_ms(now, FLASH_MS);
	screen->touched = false;
	screen->flash = false;
	slide_at = advance_marquee(vfd, now, now_ms);

	schedule->due = KTIME_MAX;
	expect(schedule, now, ktime_add_ms(now, vfd->view->wait_ms));
	expect(schedule, now, slide_at);
	expect(schedule, now, schedule->flash_until);
	expect(schedule, now, idle_at(vfd));
}

/*
 * A refresh took from @began to @now. Noise may have struck right at its start, so the next refresh
 * starts early enough to be finished one interval after @began.
 */
void charvfd_refreshed(struct charvfd *vfd, ktime_t began, ktime_t now)
{
	ktime_t half = ktime_set(vfd->settings.refresh_interval_s, 0) / 2;

	/* On a slow line, leave half of each interval to new text. */
	vfd->schedule.refreshed_at = max(began - (now - began), now - half);
}

ktime_t charvfd_next_event(const struct charvfd *vfd)
{
	return min(vfd->schedule.due, refresh_at(vfd));
}
