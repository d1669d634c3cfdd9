// SPDX-License-Identifier: GPL-2.0
/* The lines of a file or FIFO, one to a row. */

#include <string.h>
#include <sys/param.h>

#include "screens.h"

static bool read_text(struct message *message, char *text, int64_t now)
{
	const char *lines[FRAME_MAX_ROWS] = { "", "", "", "" }, *line;
	bool changed = false, is_blank = true;
	size_t length = strlen(text);
	int count = 0;

	/* Blank lines at the end would push a stream's last words off the display. */
	while (length && (unsigned char)text[length - 1] <= ' ')
		text[--length] = '\0';

	while ((line = next_line(&text)) && (message->is_stream || count < FRAME_MAX_ROWS)) {
		if (count == FRAME_MAX_ROWS)
			memmove(lines, lines + 1, --count * sizeof(*lines));
		lines[count++] = line;
	}

	for (int i = 0; i < FRAME_MAX_ROWS; i++) {
		char clean[TEXT_SIZE];

		/* A line of the same length slides on, so that a figure in it can change. */
		copy_text(clean, lines[i], strlen(lines[i]));
		if (text_width(clean) != text_width(message->lines[i]))
			message->line_since[i] = now;
		changed |= strcmp(clean, message->lines[i]) != 0;
		is_blank &= !text_width(clean);
		memcpy(message->lines[i], clean, TEXT_SIZE);
	}

	message->line_count = count;
	message->news_until = is_blank ? 0 : FOREVER;
	return changed && !is_blank;
}

static void draw_text(struct canvas *canvas)
{
	const struct message *message = canvas->message;
	int first = message->is_stream ? MAX(message->line_count - canvas->rows, 0) : 0;

	for (int y = 0; y < canvas->rows; y++)
		canvas_field(canvas, 0, y, canvas->columns, ALIGN_LEFT, message->lines[first + y],
			     message->line_since[first + y]);
}

const struct screen_type text_screen = {
	.name = "text", .draw = draw_text, .read = read_text, .gather_ms = 100,
};
