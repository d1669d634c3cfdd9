/* SPDX-License-Identifier: GPL-2.0 */
/* One display, with its screen, its settings and its lock. */
#ifndef CHARVFD_DISPLAY_H
#define CHARVFD_DISPLAY_H

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/math.h>
#include <linux/mutex.h>
#include <linux/semaphore.h>

#include "../update/shadow.h"
#include "schedule.h"
#include "worker.h"

struct backlight_device;
struct charvfd_parser;

/**
 * struct charvfd_settings - what sysfs and the backlight class set
 * @greeting: the owner's text for a display that nothing was written to, or NULL for the default
 * @goodbye: the owner's text for a display that has been stopped, or NULL for the default
 * @brightness: the level asked for
 * @idle_brightness: the most that an idle display shows
 * @idle_timeout_s: 0 for never idle
 * @refresh_interval_s: 0 for never
 * @scroll_step_ms: the marquee's pace
 * @blink_steps: the cursor's period
 * @font: a ROM table, or CHARVFD_FONT_AUTO
 * @blank: the backlight class has switched the display off
 * @flickerless: the module's flickerless mode is wanted
 */
struct charvfd_settings {
	const char *greeting;
	const char *goodbye;
	unsigned int brightness;
	unsigned int idle_brightness;
	unsigned int idle_timeout_s;
	unsigned int refresh_interval_s;
	unsigned int scroll_step_ms;
	unsigned int blink_steps;
	int font;
	bool blank;
	bool flickerless;
};

/**
 * struct charvfd - a display. Open files keep it alive after its bus is gone.
 * @dev: in the charvfd class; its release frees the display
 * @model: the module
 * @label: the user's name for it, or NULL
 * @backlight: its brightness
 * @max_brightness: the model's levels, and those of its boost if that is allowed
 * @text: the screen's storage
 * @shadow: what the module holds. Only the worker uses it, without @lock.
 * @turn: writers queue here before they take @lock, so the worker waits for one of them at most. It
 *	is a semaphore because that serves its waiters in order, which a mutex does not.
 * @lock: guards all below, and is never held while the bus is in use
 * @screen: the text and modes, as writers have left them
 * @view: the part of @screen that shows now; kept apart, so that this structure fits 2 KiB
 * @settings: what sysfs has set
 * @schedule: what is due, and when
 * @worker: sends the screen to the module
 * @has_lcd: /dev/lcd leads to this display
 * @gone: the bus has been removed
 */
struct charvfd {
	struct device dev;
	const struct charvfd_model *model;
	const char *label;
	struct backlight_device *backlight;
	unsigned int max_brightness;
	u16 *text;
	struct charvfd_shadow shadow;
	struct semaphore turn;
	struct mutex lock;	/* see above */
	struct charvfd_screen screen;
	struct charvfd_view *view;
	struct charvfd_settings settings;
	struct charvfd_schedule schedule;
	struct charvfd_worker worker;
	bool has_lcd;
	bool gone;
};

static inline struct charvfd *to_charvfd(struct device *dev)
{
	return container_of(dev, struct charvfd, dev);
}

/* "Dim" is a quarter of full brightness, or the lowest level where that is brighter. */
static inline unsigned int charvfd_dim_level(const struct charvfd *vfd)
{
	return DIV_ROUND_UP(vfd->model->levels, 4);
}

/* Returns a display with its device initialised. That device's release calls charvfd_free(). */
struct charvfd *charvfd_alloc(const struct charvfd_model *model, unsigned int columns,
			      unsigned int rows, struct charvfd_bus *bus);
void charvfd_free(struct charvfd *vfd);

/* Takes text for the screen. @parser belongs to the writer. */
int charvfd_write(struct charvfd *vfd, struct charvfd_parser *parser, const u8 *bytes,
		  size_t count);

/*
 * Nothing that was sent can be relied on. Unless @must_reset is set, a call that soon follows
 * another has everything sent again without a reset.
 */
void charvfd_restart(struct charvfd *vfd, bool must_reset);

/* Call this after each edit of the screen or the settings, with the lock still held. */
static inline void charvfd_commit(struct charvfd *vfd)
{
	if (vfd->screen.changed && !vfd->worker.kicked)
		charvfd_worker_kick(vfd);
}

#endif
