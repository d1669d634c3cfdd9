/* SPDX-License-Identifier: GPL-2.0 */
/* The pty that a program opens in place of a serial port. */
#ifndef PORT_H
#define PORT_H

#include <stdbool.h>
#include <stddef.h>

/**
 * struct port - a pty with a fixed name
 * @link: that name
 * @path: what it links to
 * @master: our end
 * @slave: the programs' end. We keep it open, or the master would hang up between their messages.
 * @watch_fd: becomes readable when a program writes to the port or closes it
 */
struct port {
	const char *link;
	char path[32];
	int master;
	int slave;
	int watch_fd;
};

/**
 * struct port_news - what programs have done, in the order of the members
 * @wrote: one has written
 * @closed: a writer has closed the port
 * @wrote_again: one has written after that
 * @closed_last: a close was the last thing to happen
 */
struct port_news {
	bool wrote;
	bool closed;
	bool wrote_again;
	bool closed_last;
};

/* Exits with a message if that fails. The link is made last, so it shows that all is ready. */
void port_open(struct port *port, const char *link);

/* Returns what has happened since the last call. */
struct port_news port_read_news(struct port *port);

/* Undoes what a writer that has gone may have left behind, and drops the replies to it. */
void port_tidy(struct port *port);

/* Call this whenever a program may have configured the port, so that it can do so again. */
void port_allow_parity(struct port *port);

/* Never waits. A reply that finds no room is dropped. */
void port_reply(struct port *port, const void *bytes, size_t count);

void port_close(struct port *port);

#endif
