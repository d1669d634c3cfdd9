/* SPDX-License-Identifier: GPL-2.0 */
/* A display that may be unplugged and come back. Each absence is logged once, on stderr. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "frame.h"

/**
 * struct display - a /dev/vfdN, or a file or standard output in its place
 * @path: the display, a link to it, the serial port that it is on, or "-" for standard output
 * @name: the driver's name for it, such as "vfd0"; empty if it is absent or a plain file
 * @fd: the open display, or -1 while it is absent
 * @watch_fd: becomes readable when the display may have come or gone; -1 for standard output
 * @folder_watch: inotify's number for the folder of @path that is being watched
 * @columns: the width. It is the given one, or 0, until a display has been seen.
 * @rows: the height, likewise
 * @glyph_slots: how many glyphs the module can show at once; FRAME_GLYPHS for a file
 * @max_brightness: the highest level, or 0 if there is no backlight device
 * @connections: how often a display has been opened
 * @has_size: a size was given, so a file that cannot tell its own size will do
 * @absence_logged: the log has said that the display is absent
 * @settings_logged: the log has said that a setting limits what can be shown
 * @brightness_logged: the log has said that the brightness cannot be set
 */
struct display {
	const char *path;
	char name[32];
	int fd;
	int watch_fd;
	int folder_watch;
	int columns;
	int rows;
	int glyph_slots;
	int max_brightness;
	unsigned int connections;
	bool has_size;
	bool absence_logged;
	bool settings_logged;
	bool brightness_logged;
};

/*
 * Opens the display at @path, which must stay valid. @columns and @rows are the size of a file
 * or of standard output, or 0; a real display's own size wins. Returns whether it is there.
 * If it is not, the other functions still work, and find it when it comes.
 */
bool display_open(struct display *display, const char *path, int columns, int rows);

/*
 * Call this when poll() finds @display->watch_fd readable. Returns true if a display has just
 * been opened: it may have another size, and needs its frame and its brightness again.
 */
bool display_check(struct display *display);

/* Draws all of @frame in one write, cut to the display's size. Returns false if that failed. */
bool display_draw(struct display *display, const struct frame *frame);

/* The backlight's level, from 0 to @display->max_brightness, or -1 if that is not known. */
int display_brightness(const struct display *display);

/* Returns false if there is no backlight device, or no right to write to it. */
bool display_set_brightness(struct display *display, int level);

void display_close(struct display *display);

#endif
