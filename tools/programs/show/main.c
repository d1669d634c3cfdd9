// SPDX-License-Identifier: GPL-2.0
/*
 * charvfd-show: a clock, a status panel or a music player's display.
 *
 * The sources gather facts, compose() turns the facts into a frame, and the output sends it.
 * Whatever is drawn also says when it will change, and the loop sleeps until then.
 */

#include <err.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>

#include "compose.h"
#include "output.h"
#include "sources/sources.h"

#define ONCE_POLL_MS	20

enum { SIGNAL_FD, TIMER_FD, DISPLAY_FD, OWN_FDS };

static struct options options;
static struct facts facts;
static struct showing showing = { .index = -1 };
static struct output output;

/* Draws and sends a frame. Returns when the next one is due, or -1 if there is no display. */
static int64_t draw(void)
{
	const struct display *display = &output.display;
	struct canvas canvas = {
		.columns = display->columns, .rows = display->rows,
		.glyph_slots = display->glyph_slots, .plain_text = output.plain_text,
	};

	if (!display->columns)
		return -1;
	compose(&canvas, &showing, &facts);
	if (!output_send(&output, &canvas.frame))
		return -1;

	/* Sending may have found another display in the old one's place. */
	if (display->columns != canvas.frame.columns || display->rows != canvas.frame.rows)
		return facts.now;
	return canvas.changes_at;
}

static int draw_once(void)
{
	struct pollfd fds[SOURCES_FDS];

	sources_start(&facts);
	for (sources_update(&facts); !sources_are_ready(&facts); sources_update(&facts)) {
		sources_prepare(fds);
		poll(fds, SOURCES_FDS, ONCE_POLL_MS);
	}
	return draw() < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int open_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGTERM);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, 0);
}

/* The timer follows the wall clock, and also fires when that is set, as it is after a boot. */
static void set_timer(int fd, int64_t due)
{
	struct itimerspec timer = { };

	if (due != FOREVER) {
		int64_t wall_ms = facts.wall_ms + MAX(due - facts.now, 1);

		timer.it_value.tv_sec = (time_t)(wall_ms / SECOND_MS);
		timer.it_value.tv_nsec = (long)(wall_ms % SECOND_MS) * 1000000;
	}
	timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &timer, NULL);
}

static int draw_until_stopped(void)
{
	struct pollfd fds[OWN_FDS + SOURCES_FDS] = {
		[SIGNAL_FD] = { .fd = open_signals(), .events = POLLIN },
		[TIMER_FD] = { .fd = timerfd_create(CLOCK_REALTIME, 0), .events = POLLIN },
		[DISPLAY_FD] = { .fd = output.display.watch_fd, .events = POLLIN },
	};

	if (fds[SIGNAL_FD].fd < 0 || fds[TIMER_FD].fd < 0)
		err(EXIT_FAILURE, "cannot wait for signals and timers");

	/* This comes after the signals were blocked, so that MPD's thread blocks them too. */
	sources_start(&facts);
	while (!fds[SIGNAL_FD].revents) {
		int64_t frame_due, night_due, sources_due;

		if (fds[DISPLAY_FD].revents)
			display_check(&output.display);
		sources_update(&facts);
		frame_due = draw();
		if (frame_due < 0)
			frame_due = facts_next_tick(&facts, MINUTE_MS);
		night_due = output_follow_night(&output, &facts);
		sources_due = sources_prepare(fds + OWN_FDS);

		set_timer(fds[TIMER_FD].fd, MIN(frame_due, MIN(night_due, sources_due)));
		poll(fds, ARRAY_SIZE(fds), -1);
	}

	output_close(&output);
	return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	bool is_there;

	options_read(&options, argc, argv);
	facts.options = &options;
	if (!setlocale(LC_TIME, ""))
		warnx("the locale is not installed, so dates are in English");

	is_there = output_open(&output, &options);
	if (options.once)
		return is_there ? draw_once() : EXIT_FAILURE;
	return draw_until_stopped();
}
