/* SPDX-License-Identifier: GPL-2.0 */
/* The screens. A new one is a file in this folder, and an entry in options.c's screen_types. */
#ifndef SCREENS_H
#define SCREENS_H

#include "../canvas.h"

/**
 * struct screen_type - one kind of screen
 * @name: what the user calls it
 * @draw: draws it. The last screen of the user's list is drawn even when it has nothing to say.
 * @news_until: until when it has something to say. Without this or @read, it always has.
 * @read: for a screen that shows a file or FIFO, takes what was written there and may change
 *	@text. Returns whether there is anything new.
 * @default_path: the file to read if the user names none, or NULL
 * @gather_ms: how long to wait for more of a stream, before @read gets what has come
 */
struct screen_type {
	const char *name;
	void (*draw)(struct canvas *canvas);
	int64_t (*news_until)(const struct facts *facts);
	bool (*read)(struct message *message, char *text, int64_t now);
	const char *default_path;
	int gather_ms;
};

extern const struct screen_type clock_screen, big_clock_screen, status_screen, music_screen,
				spectrum_screen, text_screen;

#endif
