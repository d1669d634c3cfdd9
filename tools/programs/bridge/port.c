// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "port.h"

#define GROUP	"charvfd"

/* Whoever may write to the displays may use the port. */
static void give_to_group(const struct port *port)
{
	const struct group *group = getgrnam(GROUP);
	bool given = group && !fchown(port->slave, -1, group->gr_gid);

	fchmod(port->slave, given ? 0660 : 0600);
}

static void make_folders(const char *link)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s", link);
	for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (mkdir(path, 0755) && errno != EEXIST && errno != ENOENT)
			err(EXIT_FAILURE, "cannot make %s (--link names another place)", path);
		*slash = '/';
	}
}

/* A link that an earlier run has left is replaced, but a file or a device is not. */
static void make_link(const struct port *port)
{
	struct stat status;

	make_folders(port->link);
	if (!lstat(port->link, &status) && S_ISLNK(status.st_mode))
		unlink(port->link);
	if (symlink(port->path, port->link))
		err(EXIT_FAILURE, "cannot make the port %s", port->link);
}

void port_open(struct port *port, const char *link)
{
	struct termios settings;

	port->link = link;
	port->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (port->master < 0 || unlockpt(port->master) ||
	    ptsname_r(port->master, port->path, sizeof(port->path)))
		err(EXIT_FAILURE, "cannot make a pty");

	port->slave = open(port->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (port->slave < 0 || tcgetattr(port->slave, &settings))
		err(EXIT_FAILURE, "%s", port->path);

	/* A program that does not configure the port still gets its bytes through unchanged. */
	cfmakeraw(&settings);
	tcsetattr(port->slave, TCSANOW, &settings);
	port_allow_parity(port);
	give_to_group(port);

	port->watch_fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (inotify_add_watch(port->watch_fd, port->path, IN_MODIFY | IN_CLOSE_WRITE) < 0)
		err(EXIT_FAILURE, "cannot watch %s with inotify", port->path);
	make_link(port);
}

struct port_news port_read_news(struct port *port)
{
	struct inotify_event events[64];
	struct port_news news = { };
	ssize_t size;

	/* The events of a file carry no name, so they all have the same size. */
	while ((size = read(port->watch_fd, events, sizeof(events))) > 0) {
		for (size_t i = 0; i < size / sizeof(*events); i++) {
			news.closed_last = events[i].mask & IN_CLOSE_WRITE;
			if (news.closed_last)
				news.closed = true;
			else if (news.closed)
				news.wrote_again = true;
			else
				news.wrote = true;
		}
		if ((size_t)size < sizeof(events))
			break;
	}
	return news;
}

/*
 * A pty refuses parity, and the C library reports that as an error unless another setting has
 * changed in the same call. So a program that asks for the same parity twice would fail. We leave
 * it something to change: IGNBRK, which programs clear and which means nothing on a pty. IMAXBEL
 * is unused too. It is flipped so that the settings never return to what the library has just
 * read, should this happen in the middle of its call.
 */
void port_allow_parity(struct port *port)
{
	struct termios settings;

	if (tcgetattr(port->slave, &settings) ||
	    (settings.c_iflag & IGNBRK && !(settings.c_cflag & PARODD)))
		return;

	settings.c_iflag = (settings.c_iflag | IGNBRK) ^ IMAXBEL;
	settings.c_cflag &= ~PARODD;
	tcsetattr(port->slave, TCSANOW, &settings);
}

/* Output processing would change the bytes of a move, and echo would show our replies as text. */
static void keep_bytes_unchanged(struct port *port)
{
	struct termios settings;

	if (tcgetattr(port->slave, &settings) ||
	    !(settings.c_oflag & OPOST || settings.c_lflag & ECHO))
		return;

	settings.c_oflag &= ~OPOST;
	settings.c_lflag &= ~ECHO;
	tcsetattr(port->slave, TCSANOW, &settings);
}

/* A serial port forgets these things at its last close. The pty has none, as we keep it open. */
void port_tidy(struct port *port)
{
	ioctl(port->slave, TIOCNXCL);
	tcflow(port->slave, TCOON);
	tcflush(port->slave, TCIFLUSH);
	keep_bytes_unchanged(port);
	port_allow_parity(port);
}

void port_reply(struct port *port, const void *bytes, size_t count)
{
	keep_bytes_unchanged(port);
	if (write(port->master, bytes, count) < 0 && errno != EAGAIN)
		warn("cannot reply on %s", port->link);
}

/* Another bridge may have taken the name since. */
void port_close(struct port *port)
{
	char target[sizeof(port->path)] = "";

	if (readlink(port->link, target, sizeof(target) - 1) > 0 && !strcmp(target, port->path))
		unlink(port->link);
}
