// SPDX-License-Identifier: GPL-2.0
/* Editing the screen. All text, from whichever interface, goes through these calls. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "unicode.h"

void charvfd_screen_init(struct charvfd_screen *screen, u16 *text,
			 unsigned int columns, unsigned int rows)
{
	*screen = (struct charvfd_screen){ .columns = columns, .rows = rows, .changed = true };
	charvfd_screen_end_flow(screen);
	memset16(text, ' ', rows * CHARVFD_MAX_LINE);
	for (unsigned int row = 0; row < rows; row++)
		screen->lines[row].text = text + row * CHARVFD_MAX_LINE;
}

static void moved(struct charvfd_screen *screen, enum charvfd_trail trail)
{
	screen->trail = trail;
	if (screen->modes & CHARVFD_MODE_CURSOR)
		screen->changed = true;
}

static void blank_line(struct charvfd_line *line, u16 *text, unsigned int length)
{
	memset16(text, ' ', length);
	*line = (struct charvfd_line){ .text = text };
}

/* Erased cells move too, so their grace periods end. */
void charvfd_screen_scroll(struct charvfd_screen *screen, unsigned int top, unsigned int bottom,
			   int count)
{
	struct charvfd_line *first = &screen->lines[count > 0 ? top : bottom];
	struct charvfd_line *last = &screen->lines[count > 0 ? bottom : top];
	unsigned int steps = min_t(unsigned int, abs(count), bottom - top + 1);
	int next = count > 0 ? 1 : -1;

	while (steps--) {
		unsigned int length = first->length;
		u16 *text = first->text;

		for (struct charvfd_line *line = first; line != last; line += next)
			*line = (struct charvfd_line){
				.text = line[next].text,
				.length = line[next].length,
			};
		blank_line(last, text, length);
	}
	if (count > 0 && bottom - top == screen->rows - 1)
		screen->scrolled = true;
	screen->changed = true;
}

static void scroll(struct charvfd_screen *screen)
{
	screen->y = screen->rows - 1;
	charvfd_screen_scroll(screen, 0, screen->y, 1);
}

void charvfd_screen_line_feed(struct charvfd_screen *screen)
{
	if (screen->y == charvfd_screen_bottom(screen))
		charvfd_screen_scroll(screen, screen->flow->top, screen->y, 1);
	else if (screen->y < screen->rows - 1)
		screen->y++;
	charvfd_screen_set_column(screen, min_t(unsigned int, screen->x, screen->columns - 1));
}

void charvfd_screen_insert(struct charvfd_screen *screen, int count)
{
	struct charvfd_line *line = &screen->lines[screen->y];
	unsigned int room = screen->columns - screen->x;
	unsigned int gap = min_t(unsigned int, abs(count), room);
	u16 *text = line->text + screen->x;

	charvfd_screen_erase(screen, screen->y, screen->columns, CHARVFD_MAX_LINE);
	if (count > 0) {
		memmove(text + gap, text, (room - gap) * sizeof(*text));
		memset16(text, ' ', gap);
	} else {
		memmove(text, text + gap, (room - gap) * sizeof(*text));
		memset16(text + room - gap, ' ', gap);
	}
	line->length = screen->columns;
	line->erased = 0;
	screen->changed = true;
}

/* Applies overflow to the position. Returns false if the text is dropped. */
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
	if (screen->y >= screen->rows)
		scroll(screen);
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
	moved(screen, CHARVFD_TRAIL_PRINTED);
}

/* Prints @ch up to @count times, as far as one row goes. Returns how often that was. */
static unsigned int print_as_terminal(struct charvfd_screen *screen, u16 ch, unsigned int count)
{
	if (screen->x >= screen->columns && screen->flow->no_wrap) {
		screen->x = screen->columns - 1;
	} else if (screen->x >= screen->columns) {
		screen->x = 0;
		charvfd_screen_line_feed(screen);
	}

	count = min(count, screen->columns - screen->x);
	if (screen->flow->insert)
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
	u16 ch;

	if (screen->trail != CHARVFD_TRAIL_PRINTED || screen->x > screen->columns)
		return;

	/* Once the text has filled every row, a further row of it changes nothing. */
	if (screen->flow->no_wrap)
		count = min(count, screen->columns - screen->x);
	else if (count > cells)
		count = cells + count % screen->columns;

	ch = screen->lines[screen->y].text[screen->x - 1];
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
 * New text ends a marquee's row if it reaches the edge from the left one, or pads
 * up to it. Text that is the same but for digits, or a word in the middle, does not.
 */
static __always_inline void drop_old_tail(struct charvfd_screen *screen, u16 ch)
{
	const struct charvfd_line *line = &screen->lines[screen->y];
	bool from_left = screen->run & CHARVFD_RUN_FROM_LEFT, pads;
	unsigned int x = screen->x, reach = x + 1;

	if (x + 1 >= line->length || line->length <= screen->columns)
		return;
	if (!(screen->run & CHARVFD_RUN_DIFFERS) && ch != line->text[x] &&
	    charvfd_without_digits(ch) != charvfd_without_digits(line->text[x]))
		screen->run |= CHARVFD_RUN_DIFFERS;
	if (!(screen->run & CHARVFD_RUN_DIFFERS))
		return;

	pads = ch == ' ' && x && line->text[x - 1] == ' ' && screen->trail == CHARVFD_TRAIL_PRINTED;
	/* The shell's printf pads by bytes, and so stops short of the edge. */
	if (pads && from_left && reach < screen->columns)
		reach = utf8_length(line, x) + 1;
	if (reach >= screen->columns && (pads || from_left))
		charvfd_screen_erase(screen, screen->y, x + 1, CHARVFD_MAX_LINE);
}

static noinline void print_slow(struct charvfd_screen *screen, u16 ch)
{
	if (screen->flow) {
		print_as_terminal(screen, ch, 1);
	} else if (make_room(screen)) {
		drop_old_tail(screen, ch);
		put(screen, ch, screen->x < screen->columns);
	} else if (screen->trail == CHARVFD_TRAIL_PRINTED) {
		screen->trail = CHARVFD_TRAIL_DROPPED;
	}
}

/* A row that is too short to slide has no tail to drop. */
static bool is_plain_in_marquee(const struct charvfd_screen *screen)
{
	return !screen->flow && screen->x < screen->columns && screen->y < screen->rows &&
	       screen->lines[screen->y].length <= screen->columns;
}

void charvfd_screen_print(struct charvfd_screen *screen, u16 ch)
{
	if (likely(screen->x < screen->plain_columns && screen->y < screen->rows) ||
	    is_plain_in_marquee(screen))
		put(screen, ch, true);
	else
		print_slow(screen, ch);
}

void charvfd_screen_accent(struct charvfd_screen *screen, u32 mark)
{
	u16 *base;

	if (screen->trail != CHARVFD_TRAIL_PRINTED)
		return;

	base = &screen->lines[screen->y].text[screen->x - 1];
	*base = charvfd_unicode_compose(*base, mark);
	screen->changed = true;
}

void charvfd_screen_set_column(struct charvfd_screen *screen, unsigned long x)
{
	screen->x = min_t(unsigned long, x, U16_MAX);
	screen->run = x ? 0 : CHARVFD_RUN_FROM_LEFT;
	moved(screen, CHARVFD_TRAIL_MOVED);
}

void charvfd_screen_set_row(struct charvfd_screen *screen, unsigned int y)
{
	screen->y = y;
	charvfd_screen_set_column(screen, screen->x);
}

void charvfd_screen_goto(struct charvfd_screen *screen, unsigned long x, unsigned long y)
{
	screen->y = y % screen->rows;
	screen->placed = true;
	charvfd_screen_set_column(screen, x);
}

void charvfd_screen_resume(struct charvfd_screen *screen, const struct charvfd_position *position)
{
	if (screen->x != position->x || screen->y != position->y ||
	    screen->trail != position->trail)
		moved(screen, position->trail);
	screen->x = position->x;
	screen->y = position->y;
	screen->return_x = position->return_x;
	screen->run = position->run;

	/* The setting may have changed since a scroll was put off. */
	if (screen->y == screen->rows && screen->overflow != CHARVFD_OVERFLOW_WRAP)
		screen->y = 0;
}

void charvfd_screen_return(struct charvfd_screen *screen)
{
	if (screen->trail != CHARVFD_TRAIL_RETURNED)
		screen->return_x = screen->x;
	screen->x = 0;
	screen->run = CHARVFD_RUN_FROM_LEFT;
	moved(screen, CHARVFD_TRAIL_RETURNED);
}

void charvfd_screen_newline(struct charvfd_screen *screen)
{
	unsigned int end = screen->trail == CHARVFD_TRAIL_RETURNED ? screen->return_x : screen->x;

	if (screen->y == screen->rows)
		scroll(screen);
	charvfd_screen_erase(screen, screen->y, end, CHARVFD_MAX_LINE);

	/* Scrolling only when more comes lets a log use the last row too. */
	if (++screen->y == screen->rows && screen->overflow != CHARVFD_OVERFLOW_WRAP)
		screen->y = 0;
	charvfd_screen_set_column(screen, 0);
}

void charvfd_screen_erase(struct charvfd_screen *screen, unsigned int row,
			  unsigned int from, unsigned int to)
{
	struct charvfd_line *line;

	if (row >= screen->rows)
		return;

	line = &screen->lines[row];
	if (to >= line->length) {
		to = line->length;
		line->length = min(from, to);
	}
	while (to > from && line->text[to - 1] == ' ')
		to--;
	if (to <= from)
		return;

	memset16(line->text + from, ' ', to - from);
	line->timed &= line->erased;
	if (from < screen->columns)
		line->erased |= GENMASK_ULL(min_t(unsigned int, to, screen->columns) - 1, from);
	screen->changed = true;
}

void charvfd_screen_skip(struct charvfd_screen *screen)
{
	if (screen->lines[screen->y].text[screen->x] != ' ')
		charvfd_screen_erase(screen, screen->y, screen->x, screen->x + 1);
	screen->x++;
	moved(screen, CHARVFD_TRAIL_PRINTED);
}

void charvfd_screen_clear(struct charvfd_screen *screen)
{
	for (unsigned int row = 0; row < screen->rows; row++)
		charvfd_screen_erase(screen, row, 0, CHARVFD_MAX_LINE);
	screen->shift = 0;
	charvfd_screen_goto(screen, 0, 0);
}

void charvfd_screen_end_greeting(struct charvfd_screen *screen)
{
	if (!screen->greeting)
		return;

	screen->greeting = false;
	charvfd_screen_clear(screen);

	/* The boot message is never redrawn, so it gets no grace period. */
	for (unsigned int row = 0; row < screen->rows; row++)
		screen->lines[row].erased = 0;
}

/* charlcd takes the cursor to be on after this, and passes on only changes. */
void charvfd_screen_reinit(struct charvfd_screen *screen)
{
	charvfd_screen_clear(screen);
	screen->modes = (screen->modes & CHARVFD_MODE_DIM) | CHARVFD_MODE_CURSOR;
	screen->restart = true;
	charvfd_screen_touch(screen);
}

void charvfd_screen_set_mode(struct charvfd_screen *screen, u8 modes, bool on)
{
	modes = on ? screen->modes | modes : screen->modes & ~modes;
	if (modes != screen->modes)
		charvfd_screen_touch(screen);
	screen->modes = modes;
}

void charvfd_screen_set_overflow(struct charvfd_screen *screen, enum charvfd_overflow overflow)
{
	screen->overflow = overflow;
	if (overflow != CHARVFD_OVERFLOW_WRAP)
		screen->y %= screen->rows;
	screen->changed = true;
}

void charvfd_screen_shift(struct charvfd_screen *screen, bool left)
{
	unsigned int ring = charvfd_screen_ring(screen);

	screen->shift = (screen->shift + (left ? 1 : ring - 1)) % ring;
	screen->changed = true;
}

void charvfd_screen_define(struct charvfd_screen *screen, const char *spec)
{
	unsigned int glyph = *spec - '0';
	u8 dots;

	if (glyph >= CHARVFD_USER_GLYPHS)
		return;

	/* A definition counts as a move, as the hd44780 driver places the cursor after one. */
	moved(screen, CHARVFD_TRAIL_MOVED);

	spec++;
	for (unsigned int row = 0; row < CHARVFD_GLYPH_HEIGHT; row++, spec += 2) {
		if (!isxdigit(spec[0]) || !isxdigit(spec[1]) || sscanf(spec, "%2hhx", &dots) != 1)
			break;
		dots &= GENMASK(CHARVFD_GLYPH_WIDTH - 1, 0);
		if (dots != screen->glyphs[glyph][row])
			charvfd_screen_touch(screen);
		screen->glyphs[glyph][row] = dots;
	}
}
