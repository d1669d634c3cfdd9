// SPDX-License-Identifier: GPL-2.0

#include "emulator/render.h"
#include "output.h"

/* The owner's brightness stays until the program sets one, and returns when the program resets. */
static void set_brightness(struct output *output, int percent)
{
	struct display *display = &output->display;
	int level = (percent * display->max_brightness + 50) / 100;

	if (percent && !output->percent)
		output->own_level = display_brightness(display);
	else if (!percent && output->percent && output->own_level >= 0)
		display_set_brightness(display, output->own_level);

	output->dims = percent && !display_set_brightness(display, level ?: 1) && percent < 50;
	output->percent = percent;
}

int64_t output_update(struct output *output, struct screen *screen, int64_t now_ms)
{
	struct frame frame;
	int64_t next_ms = render(screen, now_ms, &frame);

	if (output->stale || screen->percent != output->percent)
		set_brightness(output, screen->percent);
	frame.dim = output->dims;

	/* Text is drawn even if it is the same, as another program may have written in between. */
	if (screen->written || !frame_equal(&frame, &output->frame) ||
	    (output->stale && output->in_use)) {
		output->in_use = true;
		display_draw(&output->display, &frame);
	}
	output->stale = false;
	output->frame = frame;
	screen->written = false;
	return next_ms;
}

void output_release(struct output *output)
{
	set_brightness(output, 0);
	frame_init(&output->frame, output->display.columns, output->display.rows);
	if (output->in_use && output->display.fd >= 0)
		display_draw(&output->display, &output->frame);
}
