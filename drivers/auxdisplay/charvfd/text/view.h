/* SPDX-License-Identifier: GPL-2.0 */
/* The part of the screen that is on the display at a given moment. */
#ifndef CHARVFD_VIEW_H
#define CHARVFD_VIEW_H

#include "screen.h"

/* A script that clears and draws again within this time causes no flicker. */
#define CHARVFD_GRACE_MS	20

/**
 * struct charvfd_pause - text that is too short to slide, in a marquee's row
 * @since_ms: when it came
 * @hash: stands for the text, or is 0 if there is no pause
 * @length: its length
 */
struct charvfd_pause {
	u32 since_ms;
	u32 hash;
	u8 length;
};

/**
 * struct charvfd_view - the characters on the display, row after row
 * @cells: as the screen, but for cells in their grace period
 * @pauses: one for each row
 * @partial_ms: when the unfinished character was first seen
 * @partial_waits: its bytes are not shown yet, as the rest may come
 * @cursor: the cell with the cursor, or CHARVFD_NOWHERE
 * @wait_ms: when the next grace period ends, or 0 if none runs
 */
struct charvfd_view {
	u16 cells[CHARVFD_MAX_CELLS];
	struct charvfd_pause pauses[CHARVFD_MAX_ROWS];
	u16 partial_ms;
	bool partial_waits;
	u8 cursor;
	u8 wait_ms;
};

void charvfd_view_init(struct charvfd_view *view);

/* Returns whether a cell changed. @hurry ends all grace periods. */
bool charvfd_view_update(struct charvfd_view *view, struct charvfd_screen *screen,
			 u16 now_ms, bool hurry);

/* One row of the display as it is once all grace periods are over. */
void charvfd_view_row(const struct charvfd_screen *screen, unsigned int row, u16 *cells);

enum charvfd_marquee {
	CHARVFD_MARQUEE_NONE,
	CHARVFD_MARQUEE_PAUSED,
	CHARVFD_MARQUEE_NEW,
	CHARVFD_MARQUEE_RUNNING,
};

/* Forgets the marquees that were not drawn again in time. Comes before each update. */
void charvfd_view_forget(struct charvfd_view *view, struct charvfd_screen *screen, u32 now_ms);

/* Moves the marquees on by @steps, and returns the state of the oldest. */
enum charvfd_marquee charvfd_view_slide(struct charvfd_screen *screen, unsigned int steps);

#endif
