/* SPDX-License-Identifier: GPL-2.0 */
/* Passes receipts on to a printer, without letting one that is stuck stop the display. */
#ifndef PRINTER_H
#define PRINTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTER_QUEUE_SIZE	(256 * 1024)

/**
 * struct printer - a printer and the bytes that wait for it
 * @path: the printer, or NULL if there is none
 * @fd: the open printer, or -1
 * @logged: the log has said that bytes are being dropped
 * @overflowed: the queue has filled up, and the printer has taken nothing since
 * @length: how many bytes are in @queue
 * @queue: what the printer has not taken yet
 */
struct printer {
	const char *path;
	int fd;
	bool logged;
	bool overflowed;
	size_t length;
	uint8_t queue[PRINTER_QUEUE_SIZE];
};

/* @printer must be zeroed. Its queue is left untouched, so it takes no memory until it is used. */
void printer_init(struct printer *printer, const char *path);

/* Queues a byte. If the queue is full, this waits for as long as the printer keeps taking some. */
void printer_put(struct printer *printer, uint8_t byte);

/* Writes what the printer takes at once. While bytes are left, poll @printer->fd for POLLOUT. */
void printer_send(struct printer *printer);

/* Waits until the queue is empty, or the printer is stuck. */
void printer_finish(struct printer *printer);

#endif
