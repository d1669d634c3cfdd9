/* SPDX-License-Identifier: GPL-2.0 */
/* A display's worker, which alone uses its bus. */
#ifndef CHARVFD_WORKER_H
#define CHARVFD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

struct charvfd;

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
 * @finished: woken when a request in @asked has been answered
 * @log_limit: for the messages about faults
 * @began_at: when the current frame was taken
 * @repeat_until: until then, a request for a reset is served with a refresh
 * @asked: counts the requests, such as fsync(), that wait for a complete frame
 * @serving: @asked as it was when the current frame was taken
 * @answered: @serving as it was when the last frame was finished
 * @state: whether frames are sent
 * @error: the outcome of the last frame
 * @retry_ms: the pause before the next try, if the last frame failed
 * @kicked: the screen has changed since the current frame was taken
 * @module_is_up: the last frame arrived, so the module is past its power-on time
 * @fault_logged: a fault is in the log, and its end is not yet
 */
struct charvfd_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t finished;
	struct ratelimit_state log_limit;
	ktime_t began_at;
	ktime_t repeat_until;
	unsigned int asked;
	unsigned int serving;
	unsigned int answered;
	enum charvfd_state state;
	int error;
	unsigned int retry_ms;
	bool kicked;
	bool module_is_up;
	bool fault_logged;
};

/* For a message whose cause can recur for days: three a minute, and the rest dropped silently. */
static inline void charvfd_log_limit_init(struct ratelimit_state *limit)
{
	ratelimit_state_init(limit, 60 * HZ, 3);
	ratelimit_set_flags(limit, RATELIMIT_MSG_ON_RELEASE);
}

int charvfd_workers_init(void);
void charvfd_workers_exit(void);
void charvfd_worker_init(struct charvfd *vfd);
void charvfd_worker_start(struct charvfd *vfd);
void charvfd_worker_stop(struct charvfd *vfd, enum charvfd_state how);
void charvfd_worker_kick(struct charvfd *vfd);
int charvfd_worker_sync(struct charvfd *vfd);

#endif
