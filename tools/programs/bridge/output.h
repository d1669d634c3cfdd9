/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the real display showing what the imitated one holds. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "../lib/display.h"
#include "emulator/screen.h"

/**
 * struct output - the real display, and what it was last given
 * @display: the display
 * @frame: the last frame
 * @in_use: the program has drawn something. Until then the display keeps what it shows.
 * @stale: the display is new, and has neither the last frame nor the brightness
 * @percent: the program's brightness that is in force, or 0
 * @dims: the backlight cannot be set, so frames have to do the dimming
 * @own_level: the backlight's level before the program set one, or -1
 */
struct output {
	struct display display;
	struct frame frame;
	bool in_use;
	bool stale;
	int percent;
	bool dims;
	int own_level;
};

/* Draws the screen if anything has changed. Returns when to call it again, or NEVER. */
int64_t output_update(struct output *output, struct screen *screen, int64_t now_ms);

/* Leaves the display blank and at its own brightness, so that no old price stays on it. */
void output_release(struct output *output);

#endif
