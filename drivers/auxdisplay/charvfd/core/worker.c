// SPDX-License-Identifier: GPL-2.0
/* Writers change the screen and return. The worker sends it to the module, or retries. */

#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../base/compat.h"
#include "../base/wait.h"
#include "display.h"

/* charlcd does not say when a write ends, so the worker waits this long for more of it. */
#define CHARLCD_GATHER_US	500
/* Any other write arrives whole, and the worker waits only for those that follow it at once. */
#define GATHER_US	100
/* A frame that has taken this long is given up for a newer one. */
#define STALE_MS	100
#define RETRY_MIN_MS	100U
#define RETRY_MAX_MS	4000U
/* A request for a reset counts as repeated if it comes this soon after the one before. */
#define REPEAT_MS	2500

/* Unbound, so that a display that sleeps on its bus delays no other. */
static struct workqueue_struct *queue;

/**
 * struct job - what the worker takes from the display, to send without holding the lock
 * @frame: what the module is to show
 * @refresh: also send what the module should hold already
 * @last: the worker stops afterwards
 */
struct job {
	struct charvfd_frame frame;
	bool refresh;
	bool last;
};

static void wake_at(struct charvfd_worker *worker, ktime_t when)
{
	if (when == KTIME_MAX)
		hrtimer_try_to_cancel(&worker->timer);
	else
		hrtimer_start(&worker->timer, when, HRTIMER_MODE_ABS);
}

static enum hrtimer_restart timer_fired(struct hrtimer *timer)
{
	queue_work(queue, &container_of(timer, struct charvfd_worker, timer)->work);
	return HRTIMER_NORESTART;
}

/* Has a frame sent soon. While the bus is failing, the frame waits for the next retry. */
void charvfd_worker_kick(struct charvfd *vfd)
{
	unsigned int gather_us = vfd->screen.by_charlcd ? CHARLCD_GATHER_US : GATHER_US;
	struct charvfd_worker *worker = &vfd->worker;

	lockdep_assert_held(&vfd->lock);

	WRITE_ONCE(worker->kicked, true);
	if (worker->state == CHARVFD_RUNNING && !worker->error)
		wake_at(worker, ktime_add_us(ktime_get(), gather_us));
}

/*
 * A frame is finished if somebody waits for it in fsync(), or if the next frame would start from
 * nothing again. This takes no lock, so that busy writers cannot hold the frame up. A wrong answer
 * only makes the frame end a few cells sooner or later.
 */
static bool is_stale(struct charvfd_shadow *shadow)
{
	struct charvfd *vfd = container_of(shadow, struct charvfd, shadow);
	struct charvfd_worker *worker = &vfd->worker;
	/* A writer may be setting this just now. */
	bool restart_is_due = data_race(vfd->screen.restart);

	return READ_ONCE(worker->kicked) && !restart_is_due &&
	       worker->serving == worker->answered &&
	       ktime_ms_delta(ktime_get(), worker->began_at) > STALE_MS;
}

/*
 * A reset blanks a module for up to a third of a second, and some programs ask for one with every
 * update. So a repeated request gets a refresh instead. That too mends a power dip or a corrupted
 * byte, and does not show.
 */
static void serve_restart(struct charvfd *vfd, struct job *job, ktime_t now)
{
	struct charvfd_worker *worker = &vfd->worker;

	if (!vfd->shadow.started)
		return;

	if (now < worker->repeat_until)
		job->refresh = true;
	else
		charvfd_shadow_invalidate(&vfd->shadow);
	worker->repeat_until = ktime_add_ms(now, REPEAT_MS);
}

static bool take_frame(struct charvfd *vfd, struct job *job)
{
	struct charvfd_worker *worker = &vfd->worker;
	struct charvfd_screen *screen = &vfd->screen;
	bool skip_grace;
	ktime_t now;

	guard(mutex)(&vfd->lock);
	if (worker->state == CHARVFD_STOPPED)
		return false;

	now = ktime_get();
	worker->began_at = now;
	worker->serving = worker->asked;
	WRITE_ONCE(worker->kicked, false);
	job->last = worker->state != CHARVFD_RUNNING;
	job->refresh = !job->last && charvfd_refresh_is_due(vfd, now);

	if (screen->restart)
		serve_restart(vfd, job, now);
	/* Only a reset ends flickerless mode. */
	if (vfd->shadow.look.flickerless && !vfd->settings.flickerless)
		charvfd_shadow_invalidate(&vfd->shadow);

	/* Erased text must not come back after a reset, nor outlast an fsync(). */
	skip_grace = !vfd->shadow.started || worker->serving != worker->answered;
	charvfd_advance(vfd, now, skip_grace);
	job->frame.look = (struct charvfd_look){
		.level = worker->state == CHARVFD_DARKENING ? 0 : charvfd_level(vfd, now),
		.cursor = screen->modes & CHARVFD_MODE_CURSOR,
		.blink_steps = vfd->settings.blink_steps,
		.flickerless = vfd->settings.flickerless,
	};
	charvfd_shadow_render(&vfd->shadow, &job->frame, screen, vfd->view, vfd->settings.font);

	screen->changed = false;
	screen->scrolled = false;
	screen->restart = false;
	return true;
}

static int send_frame(struct charvfd *vfd, const struct job *job)
{
	struct charvfd_shadow *shadow = &vfd->shadow;
	struct charvfd_bus *bus = shadow->link.bus;

	if (!shadow->started) {
		int error = bus->ops->reset ? bus->ops->reset(bus) : 0;

		if (error)
			return error;
		if (!vfd->worker.module_is_up || bus->has_reset)
			charvfd_wait_us(vfd->model->power_on_us);
	}
	return charvfd_shadow_flush(shadow, &job->frame, job->refresh);
}

/* A fault that the rate limit keeps out of the log gets in at a later retry, if it lasts. */
static void report(struct charvfd *vfd, int error)
{
	struct charvfd_worker *worker = &vfd->worker;

	if (error && !worker->fault_logged && !vfd->gone && __ratelimit(&worker->log_limit)) {
		dev_err(&vfd->dev, "%s (%pe); retrying\n", vfd->shadow.link.bus->fault,
			ERR_PTR(error));
		worker->fault_logged = true;
	} else if (!error && worker->fault_logged) {
		dev_info(&vfd->dev, "working again\n");
		worker->fault_logged = false;
	}
}

static void finish_frame(struct charvfd *vfd, const struct job *job, int error)
{
	struct charvfd_worker *worker = &vfd->worker;

	guard(mutex)(&vfd->lock);
	report(vfd, error);
	worker->error = error;
	worker->module_is_up = !error;
	worker->retry_ms = error ? clamp(2 * worker->retry_ms, RETRY_MIN_MS, RETRY_MAX_MS) : 0;

	if (job->refresh)
		charvfd_refreshed(vfd, worker->began_at, ktime_get());
	if (worker->answered != worker->serving) {
		WRITE_ONCE(worker->answered, worker->serving);
		wake_up_all(&worker->finished);
	}

	if (job->last)
		worker->state = CHARVFD_STOPPED;
	if (worker->state != CHARVFD_RUNNING)
		return;

	if (error)
		wake_at(worker, ktime_add_ms(ktime_get(), worker->retry_ms));
	else if (worker->kicked)
		charvfd_worker_kick(vfd);
	else
		wake_at(worker, charvfd_next_event(vfd));
}

static void work_function(struct work_struct *work)
{
	struct charvfd *vfd = container_of(work, struct charvfd, worker.work);
	struct job job;

	if (take_frame(vfd, &job))
		finish_frame(vfd, &job, send_frame(vfd, &job));
}

static bool is_answered(const struct charvfd *vfd, unsigned int request)
{
	return (int)(READ_ONCE(vfd->worker.answered) - request) >= 0 || READ_ONCE(vfd->gone);
}

/* Sends a frame now, even between retries, and returns how that went. */
int charvfd_worker_sync(struct charvfd *vfd)
{
	struct charvfd_worker *worker = &vfd->worker;
	unsigned int request;

	mutex_lock(&vfd->lock);
	request = ++worker->asked;
	if (worker->state == CHARVFD_RUNNING)
		queue_work(queue, &worker->work);
	mutex_unlock(&vfd->lock);

	if (wait_event_interruptible(worker->finished, is_answered(vfd, request)))
		return -ERESTARTSYS;

	guard(mutex)(&vfd->lock);
	return vfd->gone ? -ENODEV : worker->error;
}

/* Starts a stopped worker. The module may have only just got its power. */
void charvfd_worker_start(struct charvfd *vfd)
{
	guard(mutex)(&vfd->lock);
	if (vfd->gone)
		return;

	vfd->worker.state = CHARVFD_RUNNING;
	vfd->worker.module_is_up = false;
	charvfd_shadow_invalidate(&vfd->shadow);
	charvfd_screen_touch(&vfd->screen);
	queue_work(queue, &vfd->worker.work);
}

/* Sends one last frame. On return nothing uses the bus. */
void charvfd_worker_stop(struct charvfd *vfd, enum charvfd_state how)
{
	struct charvfd_worker *worker = &vfd->worker;

	scoped_guard(mutex, &vfd->lock) {
		if (worker->state == CHARVFD_RUNNING) {
			/* Removing a display whose bus is failing should not wait for a frame. */
			worker->state = worker->error && vfd->gone ? CHARVFD_STOPPED : how;
			WRITE_ONCE(worker->kicked, true);
			worker->asked++;
		}
	}
	hrtimer_cancel(&worker->timer);
	queue_work(queue, &worker->work);
	flush_work(&worker->work);
	wake_up_all(&worker->finished);
}

void charvfd_worker_init(struct charvfd *vfd)
{
	struct charvfd_worker *worker = &vfd->worker;

	INIT_WORK(&worker->work, work_function);
	charvfd_timer_setup(&worker->timer, timer_fired);
	init_waitqueue_head(&worker->finished);
	charvfd_log_limit_init(&worker->log_limit);
	worker->state = CHARVFD_STOPPED;
	vfd->shadow.is_stale = is_stale;
}

int charvfd_workers_init(void)
{
	queue = alloc_workqueue("charvfd", WQ_UNBOUND, 0);
	return queue ? 0 : -ENOMEM;
}

void charvfd_workers_exit(void)
{
	destroy_workqueue(queue);
}
