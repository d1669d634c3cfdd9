/* SPDX-License-Identifier: GPL-2.0 */
/* Follows a file or a FIFO. Either may be missing, be replaced, or change into the other. */
#ifndef WATCH_H
#define WATCH_H

#include <poll.h>

#include "../facts.h"

/* No more than this is read of a file, or of a FIFO at one time. */
#define WATCH_SIZE	65536
#define WATCH_FDS	2

/**
 * struct watch - a followed path, and the text that was last read from it
 * @path: the file or FIFO
 * @gather_ms: how long to wait for more from a writer that has not closed it
 * @inotify_fd: tells of changes to the file, and to its name in its folder
 * @file_watch: the inotify watch on the file, or -1
 * @folder_watch: the inotify watch on its folder, or -1 while that is missing
 * @fifo_fd: the open FIFO, or -1
 * @logged: the last error that was logged, which is not logged again
 * @due: when to hand over what has been gathered, or FOREVER
 * @retry_at: when to look for a missing folder again
 * @gathered: what has been read from the FIFO and not yet handed over
 * @gathered_length: its length
 * @text: the newest content; it is empty if the file is missing
 * @is_stream: the writer of @text had not closed the file
 * @is_read: @text has been filled at least once
 * @written_ms: when the file was written, in milliseconds since 1970; 0 for a FIFO
 */
struct watch {
	const char *path;
	int gather_ms;
	int inotify_fd;
	int file_watch;
	int folder_watch;
	int fifo_fd;
	int logged;
	int64_t due;
	int64_t retry_at;
	char gathered[WATCH_SIZE];
	size_t gathered_length;
	char text[WATCH_SIZE + 1];
	bool is_stream;
	bool is_read;
	int64_t written_ms;
};

/* @watch must be zeroed. With @is_optional, a missing file is not worth a line in the log. */
void watch_start(struct watch *watch, const char *path, int gather_ms, bool is_optional);

/* Fills in what to wait for, and returns when watch_update() is due even if nothing happens. */
int64_t watch_prepare(const struct watch *watch, struct pollfd fds[WATCH_FDS]);

/* Takes what has happened, without waiting. Returns true if @watch->text is new. */
bool watch_update(struct watch *watch, int64_t now);

#endif
