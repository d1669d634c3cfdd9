// SPDX-License-Identifier: GPL-2.0
/* Puts a character on the screen, and decides what happens at the end of a row. */

#include <linux/minmax.h>

#include "marquee.h"
#include "screen.h"
#include "unicode.h"

/* Wraps or scrolls as overflow says. Returns false if the next character is to be dropped. */
static bool make_room(struct charvfd_screen *screen)
{
	if (screen->by_charlcd || screen->overflow == CHARVFD_OVERFLOW_CUT)
		return false;
	if (screen->overflow == CHARVFD_OVERFLOW_MARQUEE)
		return screen->x < CHARVFD_MAX_LINE;

	if (screen->x >= screen->columns) {
		screen->x = 0;
		screen->y++;
	}
	if (screen->y >= screen->rows) {
		screen->y = screen->rows - 1;
		charvfd_screen_scroll(screen, 0, screen->y, 1);
	}
	return true;
}

static __always_inline void put(struct charvfd_screen *screen, u16 ch, bool visible)
{
	struct charvfd_line *line = &screen->lines[screen->y];
	unsigned int x = screen->x++;

	if (line->text[x] != ch) {
		line->text[x] = ch;
		screen->changed = true;
	}
	if (x >= line->length && ch != ' ')
		line->length = x + 1;
	if (visible && line->erased & BIT_ULL(x)) {
		line->erased &= ~BIT_ULL(x);
		screen->changed = true;
	}
	charvfd_screen_moved(screen, CHARVFD_LAST_PRINTED);
}

/* Prints @ch up to @count times, as far as one row goes. Returns how often that was. */
static unsigned int print_as_terminal(struct charvfd_screen *screen, u16 ch, unsigned int count)
{
	if (screen->x >= screen->columns && screen->vt->no_wrap) {
		screen->x = screen->columns - 1;
	} else if (screen->x >= screen->columns) {
		screen->x = 0;
		charvfd_screen_line_feed(screen);
	}

	count = min(count, screen->columns - screen->x);
	if (screen->vt->insert)
		charvfd_screen_insert(screen, count);
	else if (screen->lines[screen->y].length > screen->columns)
		charvfd_screen_erase(screen, screen->y, screen->columns, CHARVFD_MAX_LINE);

	for (unsigned int i = 0; i < count; i++)
		put(screen, ch, true);
	return count;
}

void charvfd_screen_repeat(struct charvfd_screen *screen, unsigned int count)
{
	unsigned int cells = screen->columns * screen->rows;
	u16 ch = charvfd_screen_last_printed(screen);

	if (!ch || screen->x > screen->columns)
		return;

	/* Once the text has filled every row, a further row of it changes nothing. */
	if (screen->vt->no_wrap)
		count = min(count, screen->columns - screen->x);
	else if (count > cells)
		count = cells + count % screen->columns;

	while (count)
		count -= print_as_terminal(screen, ch, count);
}

/* The bytes that the first @count characters of a row take in UTF-8. */
static unsigned int utf8_length(const struct charvfd_line *line, unsigned int count)
{
	unsigned int bytes = count;

	for (unsigned int x = 0; x < count; x++)
		bytes += (line->text[x] >= 0x80) + (line->text[x] >= 0x800);
	return bytes;
}

/*
 * A script that overwrites the visible part of a sliding row means to replace all of it, and knows
 * nothing of the old text beyond the edge. So that tail is erased when new text fills the row from
 * column 0 to the right edge, or is padded with blanks up to that edge. The tail stays if only
 * digits change, as when a clock ticks, or if a word is changed in the middle of the row.
 */
static __always_inline void drop_old_tail(struct charvfd_screen *screen, u16 ch)
{
	const struct charvfd_line *line = &screen->lines[screen->y];
	bool from_left = screen->since_move & CHARVFD_TEXT_FROM_LEFT;
	unsigned int x = screen->x, reach = x + 1;
	bool pads;

	if (x + 1 >= line->length || line->length <= screen->columns)
		return;
	if (!(screen->since_move & CHARVFD_TEXT_DIFFERS) && ch != line->text[x] &&
	    charvfd_marquee_key(ch) != charvfd_marquee_key(line->text[x]))
		screen->since_move |= CHARVFD_TEXT_DIFFERS;
	if (!(screen->since_move & CHARVFD_TEXT_DIFFERS))
		return;

	pads = ch == ' ' && x && line->text[x - 1] == ' ' && screen->last == CHARVFD_LAST_PRINTED;
	/* The shell's printf counts bytes, so it pads UTF-8 text to less than the width. */
	if (pads && from_left && reach < screen->columns)
		reach = utf8_length(line, x) + 1;
	if (reach >= screen->columns && (pads || from_left))
		charvfd_screen_erase(screen, screen->y, x + 1, CHARVFD_MAX_LINE);
}

static noinline void print_slow(struct charvfd_screen *screen, u16 ch)
{
	if (screen->vt) {
		print_as_terminal(screen, ch, 1);
	} else if (make_room(screen)) {
		drop_old_tail(screen, ch);
		put(screen, ch, screen->x < screen->columns);
	} else if (screen->last == CHARVFD_LAST_PRINTED) {
		screen->last = CHARVFD_LAST_DROPPED;
	}
}

/* A row that is too short to slide has no tail to drop. */
static bool is_plain_in_marquee(const struct charvfd_screen *screen)
{
	return !screen->vt && screen->x < screen->columns && screen->y < screen->rows &&
	       screen->lines[screen->y].length <= screen->columns;
}

/* Whether text from here to the edge of the display only has to be stored. */
static __always_inline bool is_plain(const struct charvfd_screen *screen)
{
	return likely(screen->x < screen->plain_columns && screen->y < screen->rows) ||
	       is_plain_in_marquee(screen);
}

void charvfd_screen_print(struct charvfd_screen *screen, u16 ch)
{
	if (is_plain(screen))
		put(screen, ch, true);
	else
		print_slow(screen, ch);
}

/* Does what put() would do for each byte up to the edge, but updates the row's state only once. */
static size_t put_ascii(struct charvfd_screen *screen, const u8 *bytes, size_t count)
{
	struct charvfd_line *line = &screen->lines[screen->y];
	unsigned int x = screen->x, differences = 0;
	u16 *text = line->text + x;
	size_t taken = 0, end;
	u64 written;

	count = min_t(size_t, count, screen->columns - x);
	for (; taken < count && charvfd_is_printable(bytes[taken]); taken++) {
		differences |= text[taken] ^ bytes[taken];
		text[taken] = bytes[taken];
	}

	end = taken;
	while (end && text[end - 1] == ' ')
		end--;
	if (end && x + end > line->length)
		line->length = x + end;

	written = (BIT_ULL(taken) - 1) << x;
	if (differences || line->erased & written)
		screen->changed = true;
	line->erased &= ~written;
	screen->x += taken;
	charvfd_screen_moved(screen, CHARVFD_LAST_PRINTED);
	return taken;
}

size_t charvfd_screen_print_ascii(struct charvfd_screen *screen, const u8 *bytes, size_t count)
{
	size_t taken = 0;

	while (taken < count && charvfd_is_printable(bytes[taken])) {
		if (is_plain(screen))
			taken += put_ascii(screen, bytes + taken, count - taken);
		else
			print_slow(screen, bytes[taken++]);
	}
	return taken;
}

void charvfd_screen_accent(struct charvfd_screen *screen, u32 mark)
{
	u16 base = charvfd_screen_last_printed(screen);

	if (!base)
		return;

	screen->lines[screen->y].text[screen->x - 1] = charvfd_unicode_compose(base, mark);
	screen->changed = true;
}
