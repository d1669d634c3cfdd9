// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "compose.h"
#include "screens/screens.h"

/* A display this narrow cannot spare a column for --shift. */
#define NARROW_COLUMNS	8

/* Returns a bit for each screen that has something to say. */
static unsigned int screens_with_news(struct canvas *canvas, const struct facts *facts)
{
	unsigned int screens = 0;

	for (int i = 0; i < facts->options->screen_count; i++) {
		const struct screen_type *type = facts->options->screens[i].type;
		int64_t until = FOREVER;

		if (type->read)
			until = facts->messages[i].news_until;
		else if (type->news_until)
			until = type->news_until(facts);

		canvas_changes_at(canvas, until);
		if (until > facts->now)
			screens |= 1U << i;
	}
	return screens;
}

static int choose(const struct showing *showing, const struct facts *facts, unsigned int news)
{
	const struct options *options = facts->options;
	int first = 0;

	/* Someone who turns the volume wants to see it, whichever screen is up. */
	if (facts->now < facts->volume_until)
		return options_find_screen(options, &music_screen);

	if (options->turn_s && showing->index >= 0)
		first = showing->index + (facts->now >= showing->turn_ends);
	for (int i = first; i < first + options->screen_count; i++)
		if (news & 1U << i % options->screen_count)
			return i % options->screen_count;
	return options->screen_count - 1;
}

/* A list of only clocks and status would never light up again, so it never goes dark. */
static bool is_dark(struct canvas *canvas, const struct facts *facts)
{
	const struct options *options = facts->options;
	int64_t dark_at = facts->active_at + options->dark_after_minutes * MINUTE_MS;
	bool can_wake = options_find_screen(options, &music_screen) >= 0;

	for (int i = 0; i < options->screen_count; i++)
		can_wake = can_wake || options->screens[i].type->read;
	if (!options->dark_after_minutes || !can_wake)
		return false;

	canvas_changes_at(canvas, dark_at);
	return facts->now >= dark_at;
}

void compose(struct canvas *canvas, struct showing *showing, const struct facts *facts)
{
	const struct options *options = facts->options;
	int64_t shift_ms = options->shift_minutes * MINUTE_MS;
	unsigned int news;
	int index;

	frame_init(&canvas->frame, canvas->columns, canvas->rows);
	canvas->facts = facts;
	canvas->now = facts->now;
	canvas->changes_at = FOREVER;
	canvas->left = canvas->columns;
	canvas->top = canvas->rows;

	canvas->frame.dark = is_dark(canvas, facts);
	if (canvas->frame.dark)
		return;

	news = screens_with_news(canvas, facts);
	index = choose(showing, facts, news);
	if (index != showing->index)
		*showing = (struct showing){ .index = index, .since = facts->now };
	canvas->message = &facts->messages[index];
	canvas->shown_since = showing->since;

	/* Most screens fill the width, and could not move without a spare column. */
	if (shift_ms && canvas->columns > NARROW_COLUMNS)
		canvas->columns--;
	options->screens[index].type->draw(canvas);
	if (shift_ms) {
		canvas_shift(canvas, facts->wall_ms / shift_ms);
		canvas_changes_at(canvas, facts_next_tick(facts, shift_ms));
	}

	/* A turn lasts until every sliding field could be read. */
	showing->turn_ends = MAX(showing->since + options->turn_s * SECOND_MS, canvas->read_by);
	if (options->turn_s && news & ~(1U << index))
		canvas_changes_at(canvas, MAX(showing->turn_ends, facts->volume_until));
}
