// SPDX-License-Identifier: GPL-2.0
/* charvfd-bridge: shows on a charvfd display what a program sends to another kind of display. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "emulator/render.h"
#include "options.h"
#include "output.h"
#include "port.h"
#include "printer.h"

/* The size of a language that has none of its own, until a display has been seen */
#define FALLBACK_COLUMNS	20
#define FALLBACK_ROWS		4
/* A writer that never pauses still gets a frame drawn after this many reads. */
#define READS_PER_FRAME		16

/**
 * struct bridge - the whole program
 * @options: what the user has asked for
 * @emulator: the imitated display
 * @output: the real one
 * @connections: the display's count of them when the emulator was last fitted to it
 * @port: the pty, unless standard input is read
 * @writer_gone: a writer has closed the port, and its last bytes may not have been read yet
 * @caught_up: the last read found the port empty
 * @outside_logged: the log has said that the program assumes a larger screen
 * @printer: the till's printer
 */
struct bridge {
	struct options options;
	struct emulator emulator;
	struct output output;
	unsigned int connections;
	struct port port;
	bool writer_gone;
	bool caught_up;
	bool outside_logged;
	struct printer printer;
};

static int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

/* A program may show the display's clock without setting it. It then reads the local time. */
static int64_t last_midnight_ms(void)
{
	time_t now = time(NULL);
	struct tm local = { };

	localtime_r(&now, &local);
	return now_ms() - ((local.tm_hour * 60 + local.tm_min) * 60 + local.tm_sec) * INT64_C(1000);
}

static void reply(void *context, const void *bytes, size_t count)
{
	struct bridge *bridge = context;

	if (bridge->options.link)
		port_reply(&bridge->port, bytes, count);
}

static void print(void *context, uint8_t byte)
{
	struct bridge *bridge = context;

	printer_put(&bridge->printer, byte);
}

/* Called at the start, and whenever a display has come. */
static void fit_to_display(struct bridge *bridge)
{
	const struct options *options = &bridge->options;
	const struct display *display = &bridge->output.display;
	struct screen *screen = &bridge->emulator.screen;
	int columns = options->columns ?: options->language->columns ?: display->columns;
	int rows = options->rows ?: options->language->rows ?: display->rows;

	columns = columns ?: FALLBACK_COLUMNS;
	rows = rows ?: FALLBACK_ROWS;
	if (columns != screen->columns || rows != screen->rows) {
		emulator_resize(&bridge->emulator, columns, rows);
		if (!bridge->output.in_use)
			render(screen, now_ms(), &bridge->output.frame);
	}
	bridge->emulator.host.glyph_slots = display->glyph_slots;
	bridge->output.stale = true;
	bridge->connections = display->connections;

	if (display->fd >= 0 && (display->columns < columns || display->rows < rows))
		warnx("%s is only %dx%d, but the program assumes %dx%d: the rest will not show",
		      display->path, display->columns, display->rows, columns, rows);
}

static void feed(struct bridge *bridge, const uint8_t *bytes, size_t count)
{
	const struct screen *screen = &bridge->emulator.screen;

	emulator_feed(&bridge->emulator, bytes, count, now_ms());
	if (bridge->emulator.went_outside && !bridge->outside_logged) {
		warnx("the program writes outside %dx%d: check its size, or give --size",
		      screen->columns, screen->rows);
		bridge->outside_logged = true;
	}
}

/*
 * A writer may die in the middle of a command, which must not swallow the next writer's bytes.
 * The pty does not mark where one writer's bytes end. But if the old writer has written nothing
 * since the port was last empty, all that has come since is the next one's. The news is read
 * after the bytes, so that it tells of every program that can have written them.
 *
 * Returns false once the port is empty.
 */
static bool read_port_once(struct bridge *bridge)
{
	uint8_t bytes[4096];
	ssize_t count = read(bridge->port.master, bytes, sizeof(bytes));
	struct port_news news = port_read_news(&bridge->port);
	bool next_writer = news.wrote_again || (bridge->writer_gone && news.wrote);
	bool old_bytes_left = !bridge->caught_up || (!bridge->writer_gone && news.wrote);
	bool finished = bridge->writer_gone && count <= 0;

	if (finished || (next_writer && !old_bytes_left))
		emulator_abandon(&bridge->emulator);
	if (finished || next_writer)
		port_tidy(&bridge->port);

	if (finished || next_writer || news.closed_last)
		bridge->writer_gone = news.closed_last;
	bridge->caught_up = count <= 0 && !news.wrote && !news.wrote_again;
	if (count > 0) {
		port_allow_parity(&bridge->port);
		feed(bridge, bytes, count);
	}
	return !bridge->caught_up || bridge->writer_gone;
}

/* Returns true if there may be more to do than poll() would report. */
static bool read_port(struct bridge *bridge)
{
	for (int i = 0; i < READS_PER_FRAME; i++)
		if (!read_port_once(bridge))
			return false;
	return true;
}

/* Returns false at the end of the input. */
static bool read_standard_input(struct bridge *bridge)
{
	uint8_t bytes[16384];
	ssize_t count = read(STDIN_FILENO, bytes, sizeof(bytes));

	if (count < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "standard input");
	if (count > 0)
		feed(bridge, bytes, count);
	return count != 0;
}

static int stop_signals(void)
{
	sigset_t signals;

	signal(SIGPIPE, SIG_IGN);
	sigemptyset(&signals);
	sigaddset(&signals, SIGTERM);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, SFD_CLOEXEC);
}

static int timeout_until(int64_t time_ms)
{
	int64_t left;

	if (time_ms == NEVER)
		return -1;
	left = time_ms - now_ms();
	return left > 0 ? (int)left : 0;
}

/* Returns at a signal, or at the end of standard input. */
static void serve(struct bridge *bridge, int signal_fd)
{
	enum { INPUT, WRITERS, DISPLAY, PRINTER, SIGNAL };
	struct display *display = &bridge->output.display;
	struct printer *printer = &bridge->printer;
	bool has_port = bridge->options.link, port_busy = false;
	int64_t next_ms = NEVER;

	for (;;) {
		struct pollfd fds[] = {
			[INPUT] = { has_port ? bridge->port.master : STDIN_FILENO, POLLIN, 0 },
			[WRITERS] = { has_port ? bridge->port.watch_fd : -1, POLLIN, 0 },
			[DISPLAY] = { display->watch_fd, POLLIN, 0 },
			[PRINTER] = { printer->length ? printer->fd : -1, POLLOUT, 0 },
			[SIGNAL] = { signal_fd, POLLIN, 0 },
		};

		if (poll(fds, ARRAY_SIZE(fds), port_busy ? 0 : timeout_until(next_ms)) < 0 &&
		    errno != EINTR)
			err(EXIT_FAILURE, "poll");
		if (fds[SIGNAL].revents)
			return;
		if (fds[DISPLAY].revents)
			display_check(display);
		if (display->connections != bridge->connections)
			fit_to_display(bridge);

		if (has_port && (port_busy || fds[INPUT].revents || fds[WRITERS].revents))
			port_busy = read_port(bridge);
		else if (fds[INPUT].revents && !read_standard_input(bridge))
			return;

		next_ms = output_update(&bridge->output, &bridge->emulator.screen, now_ms());
		/* Drawing may have opened a display. The next round must then come at once. */
		if (display->connections != bridge->connections)
			next_ms = 0;
		printer_send(printer);
		if (!has_port && display->fd < 0)
			exit(EXIT_FAILURE);
	}
}

int main(int argc, char **argv)
{
	static struct bridge bridge = { };
	const struct options *options = &bridge.options;
	struct host host = { .reply = reply, .print = print, .context = &bridge };
	struct screen *screen = &bridge.emulator.screen;
	int signal_fd;

	options_read(&bridge.options, argc, argv);
	signal_fd = stop_signals();
	host.level_0_is_brightest = options->level_0_is_brightest;
	emulator_init(&bridge.emulator, options->language, &host, options->code_page);
	screen->midnight_ms = last_midnight_ms();
	printer_init(&bridge.printer, options->printer);
	display_open(&bridge.output.display, options->device,
		     options->columns ?: options->language->columns,
		     options->rows ?: options->language->rows);
	fit_to_display(&bridge);
	if (options->link)
		port_open(&bridge.port, options->link);
	bridge.caught_up = true;

	serve(&bridge, signal_fd);

	emulator_abandon(&bridge.emulator);
	if (options->link) {
		port_close(&bridge.port);
		output_release(&bridge.output);
	} else {
		/* A filter's last frame stays, so it must not be the dark half of a blink. */
		screen->blink_ms = 0;
		output_update(&bridge.output, screen, now_ms());
	}
	printer_finish(&bridge.printer);
	emulator_release(&bridge.emulator);
	return EXIT_SUCCESS;
}
