// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "watch.h"

#define RETRY_MS	(5 * SECOND_MS)
#define SELF_EVENTS	(IN_ATTRIB | IN_DELETE_SELF | IN_MOVE_SELF)
#define FILE_EVENTS	(SELF_EVENTS | IN_MODIFY | IN_CLOSE_WRITE)
#define FOLDER_EVENTS	(SELF_EVENTS | IN_CREATE | IN_DELETE | IN_MOVE | IN_ONLYDIR)

static void log_error(struct watch *watch, int error)
{
	const char *reason = strerror(error);

	if (error == ENODEV)
		reason = "neither a file nor a FIFO";
	else if (error == EILSEQ)
		reason = "is in UTF-16: save it as UTF-8";
	if (error != watch->logged)
		warnx("%s: %s", watch->path, reason);
	watch->logged = error;
}

/* Ends @watch->text after @length bytes, and takes out any NUL before that. */
static bool finish_text(struct watch *watch, size_t length, bool is_stream)
{
	size_t kept = 0;

	if (length >= 2 && (!memcmp(watch->text, "\xff\xfe", 2) ||
			    !memcmp(watch->text, "\xfe\xff", 2))) {
		log_error(watch, EILSEQ);
		length = 0;
	}

	for (size_t i = 0; i < length; i++)
		if (watch->text[i])
			watch->text[kept++] = watch->text[i];
	watch->text[kept] = '\0';
	watch->is_stream = is_stream;
	watch->is_read = true;
	watch->due = FOREVER;
	return true;
}

/* Reads the start of a finished file, or the end of one that is still being written. */
static bool read_file(struct watch *watch, bool is_stream)
{
	int fd = open(watch->path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	struct stat status;
	ssize_t length = -1;

	if (fd >= 0 && !fstat(fd, &status)) {
		length = pread(fd, watch->text, WATCH_SIZE,
			       is_stream ? MAX(status.st_size - WATCH_SIZE, 0) : 0);
		watch->written_ms = status.st_mtim.tv_sec * SECOND_MS +
				    status.st_mtim.tv_nsec / 1000000;
	}
	if (length < 0)
		log_error(watch, errno);
	if (fd >= 0)
		close(fd);

	/* A shell empties the file long before a slow command has written the new text. */
	watch->due = FOREVER;
	return !(is_stream && !length) && finish_text(watch, MAX(length, 0), is_stream);
}

/* The old descriptor is closed last, so that a writer never finds the FIFO without a reader. */
static bool reopen_fifo(struct watch *watch, bool is_fifo)
{
	int old = watch->fifo_fd;

	watch->fifo_fd = is_fifo ? open(watch->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
	if (is_fifo && watch->fifo_fd < 0)
		log_error(watch, errno);
	if (old >= 0)
		close(old);
	return watch->fifo_fd >= 0;
}

/* Finds out anew what the path is. Returns true if there is new text. */
static bool look_again(struct watch *watch, int64_t now)
{
	const char *name = basename(watch->path);
	int old = watch->file_watch, error;
	char folder[PATH_MAX];
	struct stat status;

	snprintf(folder, sizeof(folder), "%.*s.", (int)(name - watch->path), watch->path);
	watch->folder_watch = inotify_add_watch(watch->inotify_fd, folder, FOLDER_EVENTS);
	error = stat(watch->path, &status) ? errno : 0;

	/* A missing folder sends no events, and nor does the missing target of a link. */
	watch->retry_at = watch->folder_watch < 0 || (error && !lstat(watch->path, &status)) ?
			  now + RETRY_MS : FOREVER;

	watch->file_watch = error || !S_ISREG(status.st_mode) ? -1 :
			    inotify_add_watch(watch->inotify_fd, watch->path, FILE_EVENTS);
	if (old >= 0 && old != watch->file_watch)
		inotify_rm_watch(watch->inotify_fd, old);

	watch->written_ms = 0;
	if (reopen_fifo(watch, !error && S_ISFIFO(status.st_mode)))
		return false;
	if (!error && S_ISREG(status.st_mode))
		return read_file(watch, false);
	if (error || !S_ISFIFO(status.st_mode))
		log_error(watch, error ?: ENODEV);
	return finish_text(watch, 0, false);
}

/* Returns the events that concern the path, all in one mask. */
static uint32_t read_events(struct watch *watch)
{
	/* The buffer is made of words so that the events in it are aligned. */
	uint32_t buffer[1024];
	ssize_t length = read(watch->inotify_fd, buffer, sizeof(buffer));
	uint32_t mask = 0;

	for (ssize_t at = 0; at < length;) {
		const struct inotify_event *event = (const void *)((char *)buffer + at);

		if (!event->len || !strcmp(event->name, basename(watch->path)))
			mask |= event->mask & ~IN_IGNORED;
		at += (ssize_t)(sizeof(*event) + event->len);
	}
	return mask;
}

/* Hands over what was gathered. A stream's unfinished last line waits for its end. */
static bool hand_over(struct watch *watch, bool is_stream)
{
	size_t length = watch->gathered_length;
	const char *last_end = is_stream ? memrchr(watch->gathered, '\n', length) : NULL;

	if (last_end)
		length = last_end + 1 - watch->gathered;
	memcpy(watch->text, watch->gathered, length);
	watch->gathered_length -= length;
	memmove(watch->gathered, watch->gathered + length, watch->gathered_length);
	return finish_text(watch, length, is_stream);
}

static bool read_fifo(struct watch *watch, int64_t now)
{
	struct pollfd fifo = { .fd = watch->fifo_fd, .events = POLLIN };

	while (watch->gathered_length < WATCH_SIZE && poll(&fifo, 1, 0) > 0) {
		ssize_t length = read(fifo.fd, watch->gathered + watch->gathered_length,
				      WATCH_SIZE - watch->gathered_length);

		if (length < 0)
			break;

		/* After its last writer has left, a FIFO polls as ready until it is reopened. */
		if (!length) {
			reopen_fifo(watch, true);
			return watch->gathered_length && hand_over(watch, false);
		}
		watch->gathered_length += length;
		watch->due = MIN(watch->due, now + watch->gather_ms);
	}
	return now >= watch->due && hand_over(watch, true);
}

void watch_start(struct watch *watch, const char *path, int gather_ms, bool is_optional)
{
	watch->path = path;
	watch->gather_ms = gather_ms;
	watch->file_watch = -1;
	watch->fifo_fd = -1;
	watch->due = FOREVER;
	watch->logged = is_optional ? ENOENT : 0;
	watch->inotify_fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (watch->inotify_fd < 0)
		err(EXIT_FAILURE, "cannot watch %s", path);
}

int64_t watch_prepare(const struct watch *watch, struct pollfd fds[WATCH_FDS])
{
	/* A writer that never pauses fills the buffer, and then waits until that is due. */
	bool has_room = watch->gathered_length < WATCH_SIZE;

	fds[0] = (struct pollfd){ .fd = watch->inotify_fd, .events = POLLIN };
	fds[1] = (struct pollfd){ .fd = has_room ? watch->fifo_fd : -1, .events = POLLIN };
	return MIN(watch->due, watch->retry_at);
}

bool watch_update(struct watch *watch, int64_t now)
{
	uint32_t events = read_events(watch);

	if ((events & ~IN_MODIFY || now >= watch->retry_at) && look_again(watch, now))
		return true;
	if (watch->fifo_fd >= 0)
		return read_fifo(watch, now);

	if (events & IN_MODIFY)
		watch->due = MIN(watch->due, now + watch->gather_ms);
	return now >= watch->due && read_file(watch, true);
}
