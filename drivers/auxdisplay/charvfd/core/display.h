/* SPDX-License-Identifier: GPL-2.0 */
/* One display, as the files of the core module share it. */
#ifndef CHARVFD_H
#define CHARVFD_H

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../update/shadow.h"
#include "../text/view.h"

/**
 * struct charvfd_settings - what sysfs and the backlight class set
 * @brightness: the level asked for
 * @idle_brightness: the most that an idle glass shows
 * @idle_timeout_s: 0 for never idle
 * @refresh_interval_s: 0 for never
 * @scroll_step_ms: the marquee's pace
 * @blink_steps: the cursor's period
 * @font: a ROM table, or CHARVFD_FONT_AUTO
 * @blank: the backlight class has switched the glass off
 * @flickerless: the module's slow mode
 */
struct charvfd_settings {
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
 * struct charvfd_schedule - what happens with time
 * @active_at: the last change that the user made
 * @flash_until: the end of a flash
 * @slide_at: the marquee's next step, or 0 while there is none
 * @refreshed_at: what the next refresh is counted from
 * @due: the earliest of the events to come, or KTIME_MAX
 */
struct charvfd_schedule {
	ktime_t active_at;
	ktime_t flash_until;
	ktime_t slide_at;
	ktime_t refreshed_at;
	ktime_t due;
};

enum charvfd_state {
	CHARVFD_RUNNING,
	CHARVFD_FINISHING,	/* one last frame */
	CHARVFD_DARKENING,	/* one last frame, dark */
	CHARVFD_STOPPED,
};

/**
 * struct charvfd_worker - the one context that uses the bus
 * @work: sends a frame
 * @timer: queues @work
 * @finished: woken after each frame
 * @began_at: when the current frame was taken
 * @asked: counts the requests to be told when the glass is up to date
 * @serving: @asked as it was when the current frame was taken
 * @answered: the last request served
 * @state: whether frames are sent
 * @error: the outcome of the last frame
 * @retry_ms: the pause after it, if it failed
 * @kicked: the screen has changed since the current frame was taken
 */
struct charvfd_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t finished;
	ktime_t began_at;
	unsigned int asked;
	unsigned int serving;
	unsigned int answered;
	enum charvfd_state state;
	int error;
	unsigned int retry_ms;
	bool kicked;
};

/**
 * struct charvfd - a display. Open files keep it alive after its bus is gone.
 * @dev: in the charvfd class; its release frees the display
 * @cdev: /dev/vfdN
 * @model: the module
 * @label: the user's name for it
 * @backlight: its brightness
 * @text: the screen's storage
 * @glass: the worker's own, and used without @lock
 * @lock: guards all below, and is never held while the bus is in use
 * @screen: what should show
 * @view: the part of it that shows now; apart, or this would need a slab of twice the size
 * @settings: how
 * @schedule: when
 * @worker: sends it
 * @gone: the bus has been removed
 */
struct charvfd {
	struct device dev;
	struct cdev cdev;
	const struct charvfd_model *model;
	const char *label;
	struct backlight_device *backlight;
	u16 *text;
	struct charvfd_glass glass;
	struct mutex lock;	/* see above */
	struct charvfd_screen screen;
	struct charvfd_view *view;
	struct charvfd_settings settings;
	struct charvfd_schedule schedule;
	struct charvfd_worker worker;
	bool gone;
};

static inline struct charvfd *to_charvfd(struct device *dev)
{
	return container_of(dev, struct charvfd, dev);
}

/* schedule.c; with the lock held */
unsigned int charvfd_level(const struct charvfd *vfd, ktime_t now);
void charvfd_advance(struct charvfd *vfd, ktime_t now, bool hurry);
bool charvfd_refresh_is_due(const struct charvfd *vfd, ktime_t now);
void charvfd_refreshed(struct charvfd *vfd, ktime_t began, ktime_t now);
ktime_t charvfd_next_event(const struct charvfd *vfd);

/* worker.c */
int charvfd_workers_init(void);
void charvfd_workers_exit(void);
void charvfd_worker_init(struct charvfd *vfd);
void charvfd_worker_start(struct charvfd *vfd);
void charvfd_worker_stop(struct charvfd *vfd, enum charvfd_state how);
void charvfd_worker_kick(struct charvfd *vfd);
int charvfd_worker_sync(struct charvfd *vfd);

/* Ends every edit of the screen or the settings, with the lock still held. */
static inline void charvfd_commit(struct charvfd *vfd)
{
	if (vfd->screen.changed && !vfd->worker.kicked)
		charvfd_worker_kick(vfd);
}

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
void charvfd_lcd_farewell(struct charvfd *vfd);
void charvfd_lcd_exit(void);

#endif
