// SPDX-License-Identifier: GPL-2.0
/* How far each marquee has moved, and when it starts over. */

#include <linux/hash.h>
#include <linux/minmax.h>

#include "marquee.h"
#include "unicode.h"

/* The blanks between the end of the text and its start coming round again */
#define GAP		3
/* New text stands still for this long, so that its first letters can be read. */
#define HOLD_MS		1000
/* A script may take this long between clearing a marquee and drawing it again. */
#define REDRAW_MS	5000

u16 charvfd_marquee_key(u16 ch)
{
	return charvfd_unicode_is_digit(charvfd_is_raw(ch) ? (u8)ch : ch) ? '0' : ch;
}

/* Texts are compared by hash, as copies of them would take 2 KiB. The hash is never 0. */
static u32 hash_text(const struct charvfd_line *line, unsigned int length)
{
	u32 hash = length;

	for (unsigned int x = 0; x < length; x++)
		hash = __hash_32(hash ^ charvfd_marquee_key(line->text[x]));
	return hash ?: 1;
}

void charvfd_marquee_read(const struct charvfd_screen *screen, unsigned int row, u16 *cells)
{
	const struct charvfd_line *line = &screen->lines[row];
	unsigned int length = charvfd_text_length(line);
	unsigned int slide = hash_text(line, length) == line->slide_hash ? line->slide : 0;

	for (unsigned int x = 0; x < screen->columns; x++) {
		unsigned int from = (x + slide) % (length + GAP);

		cells[x] = from < length ? line->text[from] : ' ';
	}
}

/*
 * A script may draw a row in several writes, so the short text of a pause may be the start of the
 * long one. If it was replaced instead, after it had been on the display, it was a message of its
 * own and has ended the marquee.
 */
static bool pause_ends_marquee(const struct charvfd_marquee *marquee,
			       const struct charvfd_line *line, u32 now_ms)
{
	u32 age_ms = now_ms - marquee->paused_ms;

	if (age_ms > REDRAW_MS)
		return true;
	return age_ms > CHARVFD_GRACE_MS &&
	       hash_text(line, marquee->paused_length) != marquee->paused_hash;
}

void charvfd_marquee_forget(struct charvfd_marquee *marquees, struct charvfd_screen *screen,
			    u32 now_ms)
{
	for (unsigned int row = 0; row < screen->rows; row++) {
		struct charvfd_marquee *marquee = &marquees[row];
		struct charvfd_line *line = &screen->lines[row];
		unsigned int length = 0;
		u32 hash = 0;

		if (screen->overflow != CHARVFD_OVERFLOW_MARQUEE ||
		    (marquee->paused_hash && pause_ends_marquee(marquee, line, now_ms)))
			line->slide_hash = 0;

		if (line->slide_hash && !charvfd_marquee_length(screen, row)) {
			length = charvfd_text_length(line);
			hash = hash_text(line, length);
		}
		if (hash != marquee->paused_hash) {
			marquee->paused_ms = now_ms;
			marquee->paused_hash = hash;
			marquee->paused_length = length;
		}
	}
}

enum charvfd_marquee_state charvfd_marquee_slide(struct charvfd_marquee *marquees,
						 struct charvfd_screen *screen, unsigned int steps,
						 u32 now_ms)
{
	enum charvfd_marquee_state highest = CHARVFD_MARQUEE_NONE;

	for (unsigned int row = 0; row < screen->rows; row++) {
		unsigned int length = charvfd_marquee_length(screen, row);
		u32 hash = length ? hash_text(&screen->lines[row], length) : 0;
		struct charvfd_line *line = &screen->lines[row];
		enum charvfd_marquee_state state;

		if (!length) {
			state = line->slide_hash ? CHARVFD_MARQUEE_PAUSED : CHARVFD_MARQUEE_NONE;
		} else if (hash != line->slide_hash) {
			state = CHARVFD_MARQUEE_NEW;
			line->slide_hash = hash;
			line->slide = 0;
			marquees[row].started_ms = now_ms;
		} else {
			state = CHARVFD_MARQUEE_RUNNING;
			if (now_ms - marquees[row].started_ms >= HOLD_MS)
				line->slide = (line->slide + steps) % (length + GAP);
		}
		highest = max(highest, state);
	}
	return highest;
}
