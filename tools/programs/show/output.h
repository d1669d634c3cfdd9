/* SPDX-License-Identifier: GPL-2.0 */
/* Sends frames to the display or to standard output, and sets the brightness for the night. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "../lib/display.h"
#include "facts.h"

/**
 * struct output - where the frames go
 * @display: the display; for standard output, only its size and glyph_slots count
 * @plain_text: the frames go to standard output, as lines of text
 * @last: the frame that is showing; it has no columns if that is not known
 * @connection: the display's count of connections, when it was last looked at
 * @is_night: the display that is open now has been given the night's brightness
 * @day_brightness: the level to go back to in the morning, or -1 by day
 */
struct output {
	struct display display;
	bool plain_text;
	struct frame last;
	unsigned int connection;
	bool is_night;
	int day_brightness;
};

/* Returns whether the display is there. If it is not, it is found when it comes. */
bool output_open(struct output *output, const struct options *options);

/* Sends @frame, unless it is showing already. Returns false if that failed. */
bool output_send(struct output *output, const struct frame *frame);

/* Sets the brightness as the night begins and ends. Returns when to call it again. */
int64_t output_follow_night(struct output *output, const struct facts *facts);

/* Leaves the display blank, since a stopped clock would mislead, and at the day's brightness. */
void output_close(struct output *output);

#endif
