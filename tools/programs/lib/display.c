// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "encode.h"

#define VALUE_MAX		32
#define WATCHED_EVENTS		(IN_CREATE | IN_MOVED_TO | IN_DELETE | IN_ATTRIB)
#define BACKLIGHT_TRIES		20
#define BACKLIGHT_PAUSE_US	50000

static bool is_standard_output(const struct display *display)
{
	return !strcmp(display->path, "-");
}

static int open_attribute(const struct display *display, const char *class, const char *attribute,
			  int flags)
{
	char path[128];

	if (!display->name[0])
		return -1;

	snprintf(path, sizeof(path), "/sys/class/%s/%s/%s", class, display->name, attribute);
	return open(path, flags | O_CLOEXEC);
}

/* Stores the value without its newline, or an empty string if it cannot be read. */
static void read_attribute(const struct display *display, const char *class, const char *attribute,
			   char value[VALUE_MAX])
{
	int fd = open_attribute(display, class, attribute, O_RDONLY);
	ssize_t length = fd < 0 ? 0 : read(fd, value, VALUE_MAX);

	value[length > 0 ? length - 1 : 0] = '\0';
	if (fd >= 0)
		close(fd);
}

static int read_number(const struct display *display, const char *class, const char *attribute,
		       int otherwise)
{
	char value[VALUE_MAX];

	read_attribute(display, class, attribute, value);
	return value[0] ? (int)strtol(value, NULL, 10) : otherwise;
}

/* Whether the character device @status is of this class in sysfs. */
static bool is_of_class(const struct stat *status, const char *class)
{
	char link[64], target[PATH_MAX] = "";

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u/subsystem", major(status->st_rdev),
		 minor(status->st_rdev));
	return S_ISCHR(status->st_mode) && readlink(link, target, sizeof(target) - 1) > 0 &&
	       !strcmp(basename(target), class);
}

/*
 * Stores the file to open. A serial port stands for the display that is attached to it. The
 * port itself is never opened, and false is returned if it has no display.
 */
static bool find_node(const struct display *display, char node[PATH_MAX])
{
	struct stat status;
	glob_t found;

	snprintf(node, PATH_MAX, "%s", display->path);
	if (stat(node, &status) || !is_of_class(&status, "tty"))
		return true;

	snprintf(node, PATH_MAX, "/sys/dev/char/%u:%u/vfd*", major(status.st_rdev),
		 minor(status.st_rdev));
	if (glob(node, 0, NULL, &found))
		return false;
	snprintf(node, PATH_MAX, "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return true;
}

/* The path may be a link with any name, so the device's number gives its name in sysfs. */
static void find_name(struct display *display)
{
	char link[64], target[PATH_MAX] = "";
	struct stat status;

	if (fstat(display->fd, &status) || !is_of_class(&status, "charvfd"))
		return;

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	if (readlink(link, target, sizeof(target) - 1) > 0)
		snprintf(display->name, sizeof(display->name), "%s", basename(target));
}

static void disconnect(struct display *display)
{
	if (display->fd >= 0 && !is_standard_output(display))
		close(display->fd);
	display->fd = -1;
	display->name[0] = '\0';
}

static bool give_up(struct display *display, const char *reason)
{
	if (!display->absence_logged)
		warnx("%s: %s", is_standard_output(display) ? "standard output" : display->path,
		      reason);
	display->absence_logged = true;
	disconnect(display);
	return false;
}

/*
 * A display's node appears a moment before its backlight, and udev opens the two to the group one
 * after the other. So for a display that has only just come, this waits a little.
 */
static void wait_for_backlight(const struct display *display)
{
	if (!display->name[0] || (!display->connections && !display->absence_logged))
		return;

	for (int tries = 0; tries < BACKLIGHT_TRIES; tries++) {
		int fd = open_attribute(display, "backlight", "brightness", O_WRONLY);

		if (fd >= 0) {
			close(fd);
			return;
		}
		usleep(BACKLIGHT_PAUSE_US);
	}
}

static bool connect_display(struct display *display)
{
	char node[PATH_MAX];
	struct winsize size;

	if (!find_node(display, node))
		return give_up(display, "no display is attached to this port");

	/* Without O_NONBLOCK, opening a FIFO could wait for ever. */
	display->fd = is_standard_output(display) ? STDOUT_FILENO :
		      open(node, O_WRONLY | O_APPEND | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (display->fd < 0)
		return give_up(display, strerror(errno));

	if (!ioctl(display->fd, TIOCGWINSZ, &size) && size.ws_col && size.ws_row &&
	    size.ws_col <= FRAME_MAX_COLUMNS && size.ws_row <= FRAME_MAX_ROWS) {
		display->columns = size.ws_col;
		display->rows = size.ws_row;
	} else if (!display->has_size) {
		return give_up(display, "not a /dev/vfdN, and no size was given");
	}

	find_name(display);
	wait_for_backlight(display);
	display->connections++;
	display->glyph_slots = read_number(display, "charvfd", "glyphs", FRAME_GLYPHS);
	display->max_brightness = read_number(display, "backlight", "max_brightness", 0);
	return true;
}

/* Watches the deepest folder of the display's path that exists, and returns the watch. */
static int watch_nearest_folder(const struct display *display)
{
	char path[PATH_MAX], *folder = path;
	int watch;

	snprintf(path, sizeof(path), "%s", display->path);
	do {
		folder = dirname(folder);
		watch = inotify_add_watch(display->watch_fd, folder, WATCHED_EVENTS);
	} while (watch < 0 && strlen(folder) > 1);
	return watch;
}

/*
 * udev makes and removes folders along with their links, so the watch has to move up and down the
 * path. /dev is always watched, as the node that a link or a serial port stands for is there.
 */
static void watch_folders(struct display *display)
{
	int dev = inotify_add_watch(display->watch_fd, "/dev", WATCHED_EVENTS), watch;

	while ((watch = watch_nearest_folder(display)) != display->folder_watch) {
		if (display->folder_watch != dev)
			inotify_rm_watch(display->watch_fd, display->folder_watch);
		display->folder_watch = watch;
	}
}

bool display_open(struct display *display, const char *path, int columns, int rows)
{
	*display = (struct display){
		.path = path, .watch_fd = -1, .folder_watch = -1,
		.columns = columns, .rows = rows,
		.glyph_slots = FRAME_GLYPHS, .has_size = columns && rows,
	};

	if (!is_standard_output(display)) {
		display->watch_fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
		watch_folders(display);
	}
	return connect_display(display);
}

static bool is_still_there(const struct display *display)
{
	struct stat named, opened;
	char node[PATH_MAX];

	return display->fd >= 0 && find_node(display, node) && !stat(node, &named) &&
	       !fstat(display->fd, &opened) &&
	       named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

bool display_check(struct display *display)
{
	char events[4096];

	while (read(display->watch_fd, events, sizeof(events)) > 0)
		continue;
	watch_folders(display);
	if (is_still_there(display))
		return false;

	disconnect(display);
	return connect_display(display);
}

/* The settings are read for each frame, as they may change at any time. */
static struct encoding read_encoding(struct display *display)
{
	char charset[VALUE_MAX], terminal[VALUE_MAX];
	struct encoding encoding;

	read_attribute(display, "charvfd", "charset", charset);
	read_attribute(display, "charvfd", "terminal", terminal);
	encoding.ascii_only = !strcmp(charset, "latin1") || !strcmp(charset, "rom");
	encoding.terminal = !strcmp(terminal, "on");

	if (encoding.ascii_only && !display->settings_logged)
		warnx("%s: only ASCII can be shown while charset is %s", display->path, charset);
	if (encoding.terminal && !display->settings_logged)
		warnx("%s: no glyphs can be shown while terminal is on", display->path);
	display->settings_logged = encoding.ascii_only || encoding.terminal;
	return encoding;
}

static bool write_frame(struct display *display, const struct frame *frame)
{
	struct encoding encoding = read_encoding(display);
	char bytes[ENCODE_MAX];
	struct frame fitted = *frame;
	size_t length;

	fitted.columns = display->columns;
	fitted.rows = display->rows;
	if (fitted.cursor_x >= fitted.columns || fitted.cursor_y >= fitted.rows)
		fitted.cursor = 0;

	length = encode_frame(&fitted, &encoding, bytes);
	for (size_t done = 0; done < length;) {
		ssize_t written = write(display->fd, bytes + done, length - done);

		if (written < 0 && errno != EINTR)
			return false;
		if (written > 0)
			done += written;
	}
	return true;
}

bool display_draw(struct display *display, const struct frame *frame)
{
	/* A write fails on a display that was unplugged, even if it has come back since. */
	if (display->fd < 0 || !write_frame(display, frame)) {
		disconnect(display);
		if (!connect_display(display))
			return false;
		if (!write_frame(display, frame))
			return give_up(display, strerror(errno));
	}

	if (display->absence_logged)
		warnx("%s is there now", display->path);
	display->absence_logged = false;
	return true;
}

int display_brightness(const struct display *display)
{
	return read_number(display, "backlight", "brightness", -1);
}

bool display_set_brightness(struct display *display, int level)
{
	bool done;
	int fd;

	if (!display->name[0] || !display->max_brightness)
		return false;

	fd = open_attribute(display, "backlight", "brightness", O_WRONLY);
	done = fd >= 0 && dprintf(fd, "%d\n", level) > 0;

	/* A display that has just been unplugged is reported when its next frame fails. */
	if (!done && errno != ENOENT && errno != ENODEV && !display->brightness_logged) {
		warn("cannot set /sys/class/backlight/%s/brightness", display->name);
		display->brightness_logged = true;
	}
	if (fd >= 0)
		close(fd);
	return done;
}

void display_close(struct display *display)
{
	disconnect(display);
	if (display->watch_fd >= 0)
		close(display->watch_fd);
	display->watch_fd = -1;
}
