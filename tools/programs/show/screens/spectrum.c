// SPDX-License-Identifier: GPL-2.0
/* Vertical bars from cava, which writes a line such as "0;3;7;2;" for each frame. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "screens.h"

#define DOT_ROWS	7
#define HIGHEST_HEIGHT	65535
/* The gap between two songs is no reason to give way to the next screen. */
#define SILENCE_MS	(3 * SECOND_MS)
#define FRAME_LIFE_MS	SECOND_MS

/* The cell for each number of lit dots. The coarse steps suit a module with few glyph slots. */
static const wchar_t fine_steps[] = L" ▁▂▃▅▆▇█";
static const wchar_t coarse_steps[] = L" __▄▄▄██";

/* Returns the number of bars, or 0 if @line is not one of cava's. */
static int parse_bars(const char *line, int bars[MAX_BARS])
{
	int count = 0;

	while (*line && count < MAX_BARS) {
		char *end;
		long height = strtol(line, &end, 10);

		if (end == line || (*end && *end != ';') || height < 0 || height > HIGHEST_HEIGHT)
			return 0;
		bars[count++] = (int)height;
		line = end + (*end == ';');
	}
	return count;
}

static bool read_spectrum(struct message *message, char *text, int64_t now)
{
	bool has_sound = false;
	int bars[MAX_BARS];
	const char *line;

	while ((line = next_line(&text))) {
		int count = parse_bars(line, bars);

		if (!count)
			continue;
		memcpy(message->bars, bars, count * sizeof(*bars));
		message->bar_count = count;
		message->bars_until = now + FRAME_LIFE_MS;

		/* cava adjusts its gain until its range is filled, so this finds that range. */
		for (int i = 0; i < count; i++) {
			message->highest_bar = MAX(message->highest_bar, bars[i]);
			has_sound |= bars[i] > 0;
		}
	}

	if (has_sound)
		message->news_until = now + SILENCE_MS;
	return has_sound;
}

/* A column shows the highest of the bars that fall on it. */
static int column_height(const struct message *message, int x, int columns)
{
	int first = x * message->bar_count / columns, end = (x + 1) * message->bar_count / columns;
	int height = message->bars[first];

	for (int i = first + 1; i < end; i++)
		height = MAX(height, message->bars[i]);
	return height;
}

static void draw_spectrum(struct canvas *canvas)
{
	const wchar_t *by_dots = canvas->glyph_slots >= DOT_ROWS ? fine_steps : coarse_steps;
	const struct message *message = canvas->message;
	int range = MAX(message->highest_bar, DOT_ROWS);

	if (canvas->now >= message->bars_until)
		return;
	canvas_changes_at(canvas, message->bars_until);

	for (int x = 0; x < canvas->columns; x++) {
		int dots = column_height(message, x, canvas->columns) * canvas->rows * DOT_ROWS;

		dots = (dots + range / 2) / range;
		for (int y = canvas->rows - 1; y >= 0; y--, dots -= DOT_ROWS)
			canvas_put(canvas, x, y, by_dots[MAX(0, MIN(dots, DOT_ROWS))]);
	}
}

const struct screen_type spectrum_screen = {
	.name = "spectrum", .draw = draw_spectrum, .read = read_spectrum,
	.default_path = "/run/charvfd/spectrum", .gather_ms = 10,
};
