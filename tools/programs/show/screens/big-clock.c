// SPDX-License-Identifier: GPL-2.0
/* Hours and minutes in big digits. Beside them, as far as they fit: seconds, AM or PM, the date. */

#include <string.h>
#include <sys/param.h>

#include "calendar.h"
#include "screens.h"

#define DIGIT_WIDTH	3
#define SHORT_DATE	6

/*
 * These take four glyphs, if the ROM has no block. A module with fewer shows thin digits: the
 * block becomes "|" here, and the driver turns the low bar into "_".
 */
static const wchar_t *const two_row_digits[] = {
	L"█▔█ ▔█  ══█ ▔═█ █▂█ █══ █══ ▔▔█ █═█ █═█",
	L"█▂█ ▂█▂ █▂▂ ▂▂█   █ ▂▂█ █▂█   █ █▂█ ▂▂█",
};

/* The two half blocks take two glyphs. A pole display has no glyphs, but has both in its ROM. */
static const wchar_t *const four_row_digits[] = {
	L"█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█",
	L"█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█",
	L"█ █  █  █     █   █   █ █ █   █ █ █   █",
	L"█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█",
};

static void draw_digit(struct canvas *canvas, int x, int height, int digit)
{
	const wchar_t *const *rows = height == 4 ? four_row_digits : two_row_digits;

	for (int y = 0; y < height; y++) {
		for (int i = 0; i < DIGIT_WIDTH; i++) {
			uint32_t cell = rows[y][digit * (DIGIT_WIDTH + 1) + i];

			if (cell == L'▔')
				cell = canvas_shape(canvas, SHAPE_TOP);
			else if (cell == L'═')
				cell = canvas_shape(canvas, SHAPE_BOTH);
			else if (cell == L'█' && height == 2 && canvas->glyph_slots < 4)
				cell = '|';
			canvas_put(canvas, x + i, y, cell);
		}
	}
}

static void draw_colon(struct canvas *canvas, int x, int height, bool has_margins)
{
	uint32_t upper = L'·', lower = L'·';

	/* Half blocks would merge with the digits if there were no margins. */
	if (height == 4 && has_margins) {
		upper = L'▀';
		lower = L'▄';
	} else if (canvas->glyph_slots > 4) {
		upper = canvas_shape(canvas, SHAPE_DOT);
		lower = upper;
	}
	canvas_put(canvas, x, height / 2 - 1, upper);
	canvas_put(canvas, x, height / 2, lower);
}

/* @time is such as "9:41" or "23:59". Returns the column after it. */
static int draw_time(struct canvas *canvas, int x, int height, const char *time, int margin)
{
	for (const char *ch = time; *ch; ch++) {
		if (*ch == ':') {
			draw_colon(canvas, x + margin, height, margin);
			x += 1 + 2 * margin;
		} else {
			x += ch > time && ch[-1] != ':';
			draw_digit(canvas, x, height, *ch - '0');
			x += DIGIT_WIDTH;
		}
	}
	return x;
}

/* Two short texts, one above the other, with a blank column before them */
struct note {
	char upper[TEXT_SIZE];
	char lower[TEXT_SIZE];
};

static int note_width(const struct note *note)
{
	int width = MAX(text_width(note->upper), text_width(note->lower));

	return width ? width + 1 : 0;
}

static void write_date(struct note *date, int room, struct canvas *canvas)
{
	if (room < SHORT_DATE)
		return;

	calendar_date(date->lower, room, false, canvas);
	if (!canvas->facts->options->date_format) {
		calendar_format(date->upper, "%A", canvas);
		if (text_width(date->upper) > room)
			calendar_format(date->upper, "%a", canvas);
	}
	if (note_width(date) > room + 1)
		*date = (struct note){ };
}

static void draw_big_clock(struct canvas *canvas)
{
	bool has_12_hours = calendar_has_12_hours(canvas->facts->options);
	int height = canvas->rows >= 4 ? 4 : 2, spare, margin, x;
	struct note small = { }, date = { };
	char time[TEXT_SIZE];

	/* The layout is chosen for four digits, so that it does not change with the hour. */
	spare = canvas->columns - (4 * DIGIT_WIDTH + 3);
	if (canvas->facts->options->seconds)
		calendar_format(small.lower, "%S", canvas);
	if (spare < note_width(&small) || canvas->rows < 2 ||
	    (height == 2 && canvas->glyph_slots < 2)) {
		clock_screen.draw(canvas);
		return;
	}

	if (has_12_hours)
		calendar_format(small.upper, "%p", canvas);
	if (spare < note_width(&small))
		small.upper[0] = '\0';
	spare -= note_width(&small);
	margin = spare >= 2;
	spare -= 2 * margin;
	write_date(&date, spare - 1, canvas);

	calendar_format(time, has_12_hours ? "%-I:%M" : "%H:%M", canvas);
	if (strlen(time) < strlen("12:00"))
		spare += DIGIT_WIDTH + 1;

	x = draw_time(canvas, note_width(&date) ? 0 : spare / 2, height, time, margin);
	canvas_text(canvas, x + 1, 0, small.upper);
	canvas_text(canvas, x + 1, height - 1, small.lower);
	canvas_field(canvas, 0, height / 2 - 1, canvas->columns, ALIGN_RIGHT, date.upper, 0);
	canvas_field(canvas, 0, height / 2, canvas->columns, ALIGN_RIGHT, date.lower, 0);
}

const struct screen_type big_clock_screen = { .name = "big-clock", .draw = draw_big_clock };
