/* SPDX-License-Identifier: GPL-2.0 */
/* The part of the screen that is on the display at a given moment. */
#ifndef CHARVFD_VIEW_H
#define CHARVFD_VIEW_H

#include "marquee.h"
#include "screen.h"

/**
 * struct charvfd_view - the characters on the display, row after row
 * @cells: the screen's characters, and erased ones that are still in their grace period
 * @marquees: one for each row
 * @partial_ms: when the unfinished character was first seen
 * @partial_waits: its bytes are not shown yet, as the rest may come
 * @cursor: the cell with the cursor, or CHARVFD_NOWHERE
 * @wait_ms: the time until the next grace period ends, or 0 if there is none
 */
struct charvfd_view {
	u16 cells[CHARVFD_MAX_CELLS];
	struct charvfd_marquee marquees[CHARVFD_MAX_ROWS];
	u16 partial_ms;
	bool partial_waits;
	u8 cursor;
	u8 wait_ms;
};

void charvfd_view_init(struct charvfd_view *view);

/* Returns whether a cell changed. @skip_grace ends all grace periods now. */
bool charvfd_view_update(struct charvfd_view *view, struct charvfd_screen *screen,
			 u16 now_ms, bool skip_grace);

/* One row of the display as it is once all grace periods are over. */
void charvfd_view_row(const struct charvfd_screen *screen, unsigned int row, u16 *cells);

#endif
