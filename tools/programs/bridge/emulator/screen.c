// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "screen.h"

/* The window that the cursor is in, or else the whole screen. */
static struct area cursor_area(const struct screen *screen)
{
	for (int i = 0; i < SCREEN_WINDOWS; i++) {
		const struct area *window = &screen->windows[i];

		if (screen->has_window[i] && screen->x >= window->left &&
		    screen->x <= window->right && screen->y >= window->top &&
		    screen->y <= window->bottom)
			return *window;
	}
	return (struct area){ 0, 0, screen->columns - 1, screen->rows - 1 };
}

void screen_put(struct screen *screen, int x, int y, uint32_t cell)
{
	if (x < 0 || x >= screen->columns || y < 0 || y >= screen->rows)
		return;

	screen->cells[y][x] = cell;
	screen->marquees[y].text.length = 0;
	if (y == screen->rows - 1)
		screen->shows_clock = false;
	screen->written = true;
}

static void blank(struct screen *screen, int left, int right, int y)
{
	for (int x = left; x <= right; x++)
		screen_put(screen, x, y, ' ');
}

void screen_erase(struct screen *screen, int x, int y)
{
	blank(screen, x, screen->columns - 1, y);
}

bool screen_move(struct screen *screen, int x, int y)
{
	if (x < 0 || x >= screen->columns || y < 0 || y >= screen->rows)
		return false;

	screen->x = x;
	screen->y = y;
	screen->row_full = false;
	return true;
}

/* Moves down for a @step of 1, and up for -1. */
static void change_row(struct screen *screen, const struct area *area, int step)
{
	int edge = step > 0 ? area->bottom : area->top;
	int opposite = step > 0 ? area->top : area->bottom;

	screen->row_full = false;
	if (screen->y != edge) {
		screen->y += step;
	} else if (screen->mode == MODE_OVERWRITE) {
		screen->y = opposite;
	} else if (screen->mode != MODE_SCROLL_LEFT) {
		for (int y = opposite; y != edge; y += step)
			for (int x = area->left; x <= area->right; x++)
				screen_put(screen, x, y, screen->cells[y + step][x]);
		blank(screen, area->left, area->right, edge);
	}
}

static bool stays_in_row(const struct screen *screen)
{
	return screen->mode == MODE_SCROLL_LEFT || screen->mode == MODE_STAY;
}

/* Moves right for a @step of 1, and left for -1. */
static void change_column(struct screen *screen, const struct area *area, int step)
{
	screen->row_full = false;
	if (screen->x != (step > 0 ? area->right : area->left)) {
		screen->x += step;
	} else if (!stays_in_row(screen)) {
		screen->x = step > 0 ? area->left : area->right;
		change_row(screen, area, step);
	}
}

void screen_print(struct screen *screen, uint32_t cell)
{
	struct area area = cursor_area(screen);
	uint32_t *first = &screen->cells[screen->y][area.left];

	if (screen->row_full && screen->mode == MODE_SCROLL_LEFT)
		memmove(first, first + 1, (area.right - area.left) * sizeof(*first));
	screen_put(screen, screen->x, screen->y, cell);

	if (screen->x == area.right && stays_in_row(screen))
		screen->row_full = true;
	else
		change_column(screen, &area, 1);
}

void screen_left(struct screen *screen)
{
	struct area area = cursor_area(screen);

	change_column(screen, &area, -1);
}

void screen_right(struct screen *screen)
{
	struct area area = cursor_area(screen);

	change_column(screen, &area, 1);
}

void screen_up(struct screen *screen)
{
	struct area area = cursor_area(screen);

	change_row(screen, &area, -1);
}

void screen_down(struct screen *screen)
{
	struct area area = cursor_area(screen);

	change_row(screen, &area, 1);
}

void screen_home(struct screen *screen)
{
	struct area area = cursor_area(screen);

	screen_move(screen, area.left, area.top);
}

void screen_row_start(struct screen *screen)
{
	screen_move(screen, cursor_area(screen).left, screen->y);
}

void screen_row_end(struct screen *screen)
{
	screen_move(screen, cursor_area(screen).right, screen->y);
}

void screen_last_cell(struct screen *screen)
{
	struct area area = cursor_area(screen);

	screen_move(screen, area.right, area.bottom);
}

/* Goes one to the left and erases that cell. From the first cell it goes round, never scrolling. */
void screen_rub_out(struct screen *screen)
{
	if (screen->x || screen->y)
		screen_left(screen);
	else
		screen_last_cell(screen);
	screen_put(screen, screen->x, screen->y, ' ');
}

void screen_clear(struct screen *screen)
{
	for (int y = 0; y < screen->rows; y++)
		screen_erase(screen, 0, y);
	screen_move(screen, 0, 0);
}

void screen_clear_row(struct screen *screen)
{
	struct area area = cursor_area(screen);

	blank(screen, area.left, area.right, screen->y);
	screen_row_start(screen);
}

void screen_use_overwrite(struct screen *screen)
{
	screen->mode = MODE_OVERWRITE;
}

void screen_use_scroll_up(struct screen *screen)
{
	screen->mode = MODE_SCROLL_UP;
}

void screen_use_scroll_left(struct screen *screen)
{
	screen->mode = MODE_SCROLL_LEFT;
}

void screen_start_clock(struct screen *screen, int hour, int minute, int64_t now_ms)
{
	if (hour >= 0 && hour < 24 && minute >= 0 && minute < 60)
		screen->midnight_ms = now_ms - (hour * 60 + minute) * INT64_C(60000);
	screen_clear(screen);
	screen->shows_clock = true;
}

void screen_reset(struct screen *screen)
{
	memset(screen->has_window, 0, sizeof(screen->has_window));
	screen_clear(screen);
	screen->mode = MODE_OVERWRITE;
	screen->cursor = 0;
	screen->percent = 0;
	screen->dark = false;
	screen->dark_at_ms = 0;
	screen->blink_ms = 0;
}
