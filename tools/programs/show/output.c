// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/cells.h"
#include "output.h"

bool output_open(struct output *output, const struct options *options)
{
	*output = (struct output){
		.plain_text = !strcmp(options->device, "-"), .day_brightness = -1,
	};
	return display_open(&output->display, options->device, options->columns, options->rows);
}

/* A display that has been plugged in again needs its frame and its brightness again. */
static void notice_new_display(struct output *output)
{
	if (output->connection != output->display.connections) {
		output->connection = output->display.connections;
		output->last.columns = 0;
		output->is_night = false;
	}
}

static void print_frame(const struct frame *frame)
{
	for (int y = 0; y < frame->rows; y++) {
		for (int x = 0; x < frame->columns; x++) {
			uint32_t cell = frame->cells[y][x], accent = cell >> CELL_ACCENT_SHIFT;
			char bytes[8];
			int length = utf8_encode(CELL_CHARACTER(cell), bytes);

			if (accent)
				length += utf8_encode(CELL_ACCENT_BASE + accent, bytes + length);
			fwrite(bytes, 1, length, stdout);
		}
		putchar('\n');
	}
	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
}

bool output_send(struct output *output, const struct frame *frame)
{
	notice_new_display(output);
	if (frame_equal(frame, &output->last))
		return true;

	output->last = *frame;
	if (output->plain_text) {
		print_frame(frame);
	} else if (!display_draw(&output->display, frame)) {
		output->last.columns = 0;
		return false;
	}
	return true;
}

static void begin_night(struct output *output, int level)
{
	struct display *display = &output->display;
	int before = display_brightness(display);

	if (level < 0)
		level = MAX(display->max_brightness / 4, 1);
	level = MIN(level, display->max_brightness);
	output->is_night = display_set_brightness(display, level);

	/* A display that was unplugged at night comes back with the night's level. */
	if (output->is_night && output->day_brightness < 0)
		output->day_brightness = before == level ? display->max_brightness : before;
}

static void end_night(struct output *output)
{
	struct display *display = &output->display;

	output->is_night = false;
	if (output->day_brightness >= 0 &&
	    display_set_brightness(display, MIN(output->day_brightness, display->max_brightness)))
		output->day_brightness = -1;
}

int64_t output_follow_night(struct output *output, const struct facts *facts)
{
	int start = facts->options->night_start, end = facts->options->night_end;
	int minute = facts->local.tm_hour * 60 + facts->local.tm_min;

	if (start == end)
		return FOREVER;

	notice_new_display(output);
	if (start < end ? minute < start || minute >= end : minute < start && minute >= end)
		end_night(output);
	else if (!output->is_night)
		begin_night(output, facts->options->night_brightness);
	return facts_next_tick(facts, MINUTE_MS);
}

void output_close(struct output *output)
{
	struct display *display = &output->display;
	struct frame blank;

	if (!output->plain_text && display->fd >= 0) {
		frame_init(&blank, display->columns, display->rows);
		display_draw(display, &blank);
		end_night(output);
	}
	display_close(display);
}
