// SPDX-License-Identifier: GPL-2.0
/* The time with the date below it. A single row has the date beside it, where that fits. */

#include "calendar.h"
#include "screens.h"

static void draw_clock(struct canvas *canvas)
{
	char time[TEXT_SIZE], date[TEXT_SIZE];
	int width = canvas->columns, y = (canvas->rows - 1) / 2, room;

	calendar_time(time, width, canvas);
	room = canvas->rows > 1 ? width : width - text_width(time) - 1;
	calendar_date(date, room, true, canvas);

	if (canvas->rows > 1) {
		canvas_field(canvas, 0, y, width, ALIGN_CENTRE, time, 0);
		canvas_field(canvas, 0, y + 1, width, ALIGN_CENTRE, date, 0);
	} else if (*date && text_width(date) <= room) {
		canvas_text(canvas, 0, y, time);
		canvas_field(canvas, 0, y, width, ALIGN_RIGHT, date, 0);
	} else {
		canvas_field(canvas, 0, y, width, ALIGN_CENTRE, time, 0);
	}
}

const struct screen_type clock_screen = { .name = "clock", .draw = draw_clock };
