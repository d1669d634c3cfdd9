// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "printer.h"

/* A printer that takes nothing for this long counts as stuck. */
#define PATIENCE_MS	2000

void printer_init(struct printer *printer, const char *path)
{
	printer->path = path;
	printer->fd = -1;
}

static void log_loss(struct printer *printer, const char *reason)
{
	if (!printer->logged)
		warnx("dropping what the till sends to its printer: %s: %s",
		      printer->path ?: "--printer", reason);
	printer->logged = true;
}

static bool open_printer(struct printer *printer)
{
	/* A file made in /dev would hide the printer once it is plugged in. */
	int create = strncmp(printer->path, "/dev/", 5) ? O_CREAT : 0;
	struct termios settings;

	printer->fd = open(printer->path,
			   O_WRONLY | O_APPEND | O_NOCTTY | O_NONBLOCK | O_CLOEXEC | create, 0660);
	if (printer->fd < 0)
		return false;

	/* A serial printer keeps its speed and flow control, but gets the bytes unchanged. */
	if (!tcgetattr(printer->fd, &settings)) {
		settings.c_oflag &= ~OPOST;
		settings.c_lflag &= ~ECHO;
		tcsetattr(printer->fd, TCSANOW, &settings);
	}
	return true;
}

/* Returns false if the printer has failed, as opposed to being busy. */
static bool write_queue(struct printer *printer)
{
	ssize_t written = write(printer->fd, printer->queue, printer->length);

	if (written <= 0)
		return written < 0 && errno == EAGAIN;

	printer->length -= written;
	memmove(printer->queue, printer->queue + written, printer->length);
	printer->overflowed = false;
	printer->logged = false;
	return true;
}

void printer_send(struct printer *printer)
{
	if (!printer->length || (printer->fd >= 0 && write_queue(printer)))
		return;

	/* The printer may have been unplugged and plugged in again since the last receipt. */
	if (printer->fd >= 0)
		close(printer->fd);
	if (!open_printer(printer) || !write_queue(printer)) {
		log_loss(printer, strerror(errno));
		printer->length = 0;
	}
}

/* Returns false if the printer has taken nothing in time. */
static bool wait_for_progress(struct printer *printer)
{
	struct pollfd room = { .events = POLLOUT };
	size_t before = printer->length;

	printer_send(printer);
	room.fd = printer->fd;
	if (printer->length == before && poll(&room, 1, PATIENCE_MS) > 0)
		printer_send(printer);
	if (printer->length == before)
		log_loss(printer, "it takes no more data");
	return printer->length < before;
}

void printer_put(struct printer *printer, uint8_t byte)
{
	if (!printer->path) {
		log_loss(printer, "none was given");
		return;
	}

	if (printer->length == sizeof(printer->queue) && !printer->overflowed)
		printer->overflowed = !wait_for_progress(printer);
	if (printer->length < sizeof(printer->queue))
		printer->queue[printer->length++] = byte;
}

void printer_finish(struct printer *printer)
{
	while (printer->length && wait_for_progress(printer))
		continue;
}
