// SPDX-License-Identifier: GPL-2.0
/* The computer's name and address, and as many of its figures as fit. */

#include <sys/param.h>

#include "screens.h"

#define REFRESH_MS	(5 * SECOND_MS)
#define ITEMS		6

/* @used counts the items' own cells, without the blanks between them. */
struct row {
	const char *items[ITEMS];
	int count;
	int used;
};

/* Adds @item to the emptiest row, if it fits. A row's first item may slide, so it always fits. */
static void place(const struct canvas *canvas, struct row *rows, const char *item)
{
	struct row *row = rows;
	int width = text_width(item);

	for (int y = 1; y < canvas->rows; y++)
		if (rows[y].used + rows[y].count < row->used + row->count)
			row = &rows[y];

	if (width && (!row->count || row->used + row->count + width <= canvas->columns)) {
		row->items[row->count++] = item;
		row->used += width;
	}
}

/* Spreads the items from the left edge to the right one. */
static void draw_row(struct canvas *canvas, int y, const struct row *row)
{
	int blanks = canvas->columns - row->used, x = 0;

	if (row->count == 1) {
		canvas_field(canvas, 0, y, canvas->columns, ALIGN_LEFT, row->items[0], 0);
		return;
	}

	for (int i = 0; i < row->count; i++) {
		int gap = blanks / MAX(row->count - 1 - i, 1);

		x = canvas_text(canvas, x, y, row->items[i]) + gap;
		blanks -= gap;
	}
}

static void draw_status(struct canvas *canvas)
{
	const struct machine *machine = &canvas->facts->machine;
	const char *address = *machine->address ? machine->address : "no network";
	struct row rows[FRAME_MAX_ROWS] = { };

	/* If there is room for only one of the two, the address is the more useful. */
	place(canvas, rows, canvas->rows > 1 ? machine->host : address);
	place(canvas, rows, canvas->rows > 1 ? address : machine->host);
	place(canvas, rows, machine->load);
	place(canvas, rows, machine->temperature);
	place(canvas, rows, machine->memory);
	place(canvas, rows, machine->disk);

	for (int y = 0; y < canvas->rows; y++)
		draw_row(canvas, y, &rows[y]);
	canvas_changes_at(canvas, facts_next_tick(canvas->facts, REFRESH_MS));
}

const struct screen_type status_screen = { .name = "status", .draw = draw_status };
