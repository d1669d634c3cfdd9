/* SPDX-License-Identifier: GPL-2.0 */
/* A marquee is a row that slides to the left, because its text is wider than the display. */
#ifndef CHARVFD_MARQUEE_H
#define CHARVFD_MARQUEE_H

#include "screen.h"

/**
 * struct charvfd_marquee - the times of one row's marquee
 * @started_ms: when its text was new
 * @paused_ms: when the row got the text that it has during a pause
 * @paused_hash: a hash of that text, or 0 if the marquee is not paused
 * @paused_length: the length of that text
 *
 * A marquee is paused while its row has no text or a short one. A script may only be drawing the
 * row again, in which case the marquee goes on from where it was.
 */
struct charvfd_marquee {
	u32 started_ms;
	u32 paused_ms;
	u32 paused_hash;
	u8 paused_length;
};

enum charvfd_marquee_state {
	CHARVFD_MARQUEE_NONE,
	CHARVFD_MARQUEE_PAUSED,
	CHARVFD_MARQUEE_NEW,
	CHARVFD_MARQUEE_RUNNING,
};

/* The length of a row's text, without the blanks at its end. */
static inline unsigned int charvfd_text_length(const struct charvfd_line *line)
{
	unsigned int length = line->length;

	while (length && line->text[length - 1] == ' ')
		length--;
	return length;
}

/* The length of the text in a row that slides, or 0 for a row that stands still. */
static inline unsigned int charvfd_marquee_length(const struct charvfd_screen *screen,
						  unsigned int row)
{
	unsigned int length;

	if (screen->overflow != CHARVFD_OVERFLOW_MARQUEE)
		return 0;

	length = charvfd_text_length(&screen->lines[row]);
	return length > screen->columns ? length : 0;
}

/* What @ch is compared as. All digits count as one, so that a clock ticks without a restart. */
u16 charvfd_marquee_key(u16 ch);

/* Stores in @cells the part of a sliding row that is on the display. */
void charvfd_marquee_read(const struct charvfd_screen *screen, unsigned int row, u16 *cells);

/* Ends each marquee whose text was not drawn again in time. Call it before updating the view. */
void charvfd_marquee_forget(struct charvfd_marquee *marquees, struct charvfd_screen *screen,
			    u32 now_ms);

/*
 * Moves each marquee on by @steps, unless it is still holding at its start. Returns the highest
 * state that any row is in.
 */
enum charvfd_marquee_state charvfd_marquee_slide(struct charvfd_marquee *marquees,
						 struct charvfd_screen *screen, unsigned int steps,
						 u32 now_ms);

#endif
