// SPDX-License-Identifier: GPL-2.0
/*
 * The song that is playing. The last row has the state and the times, and the rows above it
 * have as many of the song's names as fit. A single row has the state, the names and the time.
 */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "screens.h"

/* Many people pause and never stop, so after this long a pause gives way to the next screen. */
#define PAUSE_SHOWN_MS	(5 * MINUTE_MS)
#define SHORTEST_BAR	3
#define TIME_SIZE	32
/* From these widths, a row has room for a blank after the state's symbol, and for two fields. */
#define ROOMY_COLUMNS	19
#define WIDE_COLUMNS	32

/* The names as they are shown. A stream's station takes the place of the album. */
struct names {
	char title[TEXT_SIZE];
	const char *artist;
	const char *album;
	char title_and_artist[2 * TEXT_SIZE + 4];
};

/* A file is named without its folder and extension, and a stream by its address. */
static void name_file(char title[TEXT_SIZE], const char *file)
{
	const char *scheme_end = strstr(file, "://"), *name = basename(file);
	const char *dot = strrchr(name, '.');

	if (scheme_end)
		copy_text(title, scheme_end + 3, strlen(scheme_end + 3));
	else if (dot && dot > name && strlen(dot) <= strlen(".flac") && !strchr(dot, ' '))
		copy_text(title, name, dot - name);
	else
		copy_text(title, name, strlen(name));
}

static void choose_names(struct names *names, const struct tags *tags)
{
	const char *title = *tags->title ? tags->title : tags->station;

	names->artist = tags->artist;
	names->album = *tags->title && *tags->station ? tags->station : tags->album;
	if (*title)
		copy_text(names->title, title, strlen(title));
	else
		name_file(names->title, tags->file);

	snprintf(names->title_and_artist, sizeof(names->title_and_artist), "%s%s%s", names->title,
		 *names->title && *names->artist ? " - " : "", names->artist);
}

static void format_time(char text[TIME_SIZE], int64_t ms)
{
	int seconds = (int)(ms / SECOND_MS);

	if (ms < 0)
		*text = '\0';
	else if (seconds < 3600)
		snprintf(text, TIME_SIZE, "%d:%02d", seconds / 60, seconds % 60);
	else
		snprintf(text, TIME_SIZE, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60,
			 seconds % 60);
}

/* Returns the time to show, and asks for a new frame when its next second begins. */
static int64_t elapsed_ms(struct canvas *canvas, const struct song *song)
{
	int64_t ms = song_elapsed_ms(song, canvas->now);

	if (ms >= 0 && song->state == PLAYER_PLAYING)
		canvas_changes_at(canvas, canvas->now + SECOND_MS - ms % SECOND_MS);
	return song->duration_ms ? MIN(ms, song->duration_ms) : ms;
}

/* Draws the symbol for playing or paused, and returns the column for what follows it. */
static int draw_state(struct canvas *canvas, int x, int y, const struct song *song)
{
	if (song->state == PLAYER_PLAYING)
		canvas_put(canvas, x, y, L'▶');
	else if (canvas->glyph_slots)
		canvas_put(canvas, x, y, canvas_shape(canvas, SHAPE_PAUSE));
	else
		return canvas_text(canvas, x, y, "||");
	return x + 1 + (canvas->columns >= ROOMY_COLUMNS);
}

/* Draws from column @x to the right edge. Without a duration, @other takes the bar's place. */
static void draw_progress(struct canvas *canvas, int x, const struct song *song, const char *other)
{
	int64_t ms = elapsed_ms(canvas, song);
	int y = canvas->rows - 1, end = canvas->columns, width;
	char elapsed[TIME_SIZE], total[TIME_SIZE];

	format_time(elapsed, ms);
	format_time(total, song->duration_ms ?: -1);
	x = draw_state(canvas, x, y, song);
	if (ms < 0 || !song->duration_ms) {
		x = canvas_text(canvas, x, y, elapsed) + (ms >= 0);
		canvas_field(canvas, x, y, end - x, ALIGN_RIGHT, *total ? total : other,
			     song->tags_since);
		return;
	}

	/* Both times get the total's width, so that the bar stays in its place. */
	width = text_width(total);
	canvas_field(canvas, x, y, width, ALIGN_RIGHT, elapsed, 0);
	x += width + 1;
	if (end - x >= SHORTEST_BAR + 1 + width) {
		end -= width + 1;
		canvas_text(canvas, end + 1, y, total);
	}
	if (end - x >= SHORTEST_BAR)
		canvas_bar(canvas, x, y, end - x, ms, song->duration_ms);
}

static void draw_one_row(struct canvas *canvas, const struct song *song, const struct names *names)
{
	bool is_narrow = canvas->columns < 12;
	char elapsed[TIME_SIZE] = "";
	int x = 0, end = canvas->columns;

	if (!is_narrow || song->state != PLAYER_PLAYING)
		x = draw_state(canvas, 0, 0, song);
	if (!is_narrow)
		format_time(elapsed, elapsed_ms(canvas, song));
	if (*elapsed) {
		end -= text_width(elapsed) + 1;
		canvas_text(canvas, end + 1, 0, elapsed);
	}
	canvas_field(canvas, x, 0, end - x, ALIGN_LEFT, names->title_and_artist, song->tags_since);
}

/* The title and the artist share the first row, and the album has a part of the second. */
static void draw_wide_names(struct canvas *canvas, const struct song *song,
			    const struct names *names)
{
	int room = canvas->columns - (*names->artist ? 2 : 0);
	int artist = MIN(text_width(names->artist), MAX(room - text_width(names->title), room / 2));

	canvas_field(canvas, 0, 0, room - artist, ALIGN_LEFT, names->title, song->tags_since);
	canvas_field(canvas, canvas->columns - artist, 0, artist, ALIGN_RIGHT, names->artist,
		     song->tags_since);
}

static void draw_song(struct canvas *canvas, const struct song *song, bool with_last_row)
{
	int width = canvas->columns, x = 0;
	int64_t since = song->tags_since;
	const char *station = "";
	struct names names;

	choose_names(&names, &song->tags);
	if (canvas->rows == 1) {
		if (with_last_row)
			draw_one_row(canvas, song, &names);
		return;
	}

	if (canvas->rows > 2) {
		canvas_field(canvas, 0, 0, width, ALIGN_LEFT, names.title, since);
		canvas_field(canvas, 0, 1, width, ALIGN_LEFT,
			     *names.artist ? names.artist : names.album, since);
		if (canvas->rows > 3 && *names.artist)
			canvas_field(canvas, 0, 2, width, ALIGN_LEFT, names.album, since);
	} else if (width >= WIDE_COLUMNS) {
		draw_wide_names(canvas, song, &names);
		if (with_last_row && *names.album && song->duration_ms) {
			x = MIN(text_width(names.album) + 2, width - ROOMY_COLUMNS - 3);
			canvas_field(canvas, 0, 1, x - 2, ALIGN_LEFT, names.album, since);
		}
		station = names.album;
	} else {
		canvas_field(canvas, 0, 0, width, ALIGN_LEFT, names.title_and_artist, since);
		station = names.album;
	}

	if (with_last_row)
		draw_progress(canvas, x, song, station);
}

static void draw_volume(struct canvas *canvas, int percent)
{
	int y = canvas->rows - 1, x = canvas_text(canvas, 0, y, "Vol") + 1;
	int width = canvas->columns - x - text_width(" 100%");
	char text[TIME_SIZE];

	snprintf(text, sizeof(text), "%d%%", percent);
	canvas_field(canvas, 0, y, canvas->columns, ALIGN_RIGHT, text, 0);
	if (width >= SHORTEST_BAR)
		canvas_bar(canvas, x, y, width, percent, 100);
}

static void draw_music(struct canvas *canvas)
{
	const struct facts *facts = canvas->facts;
	bool shows_volume = facts->now < facts->volume_until;
	enum player_state state;
	const struct song *song = facts_song(facts, &state);

	if (state >= PLAYER_PAUSED)
		draw_song(canvas, song, !shows_volume);
	else if (!shows_volume || canvas->rows > 1)
		canvas_field(canvas, 0, (canvas->rows - 1) / 2, canvas->columns, ALIGN_CENTRE,
			     state == PLAYER_STOPPED ? "Stopped" : "No music", 0);

	if (shows_volume) {
		draw_volume(canvas, facts->volume);
		canvas_changes_at(canvas, facts->volume_until);
	}
}

static int64_t music_news_until(const struct facts *facts)
{
	enum player_state state;
	const struct song *song = facts_song(facts, &state);

	if (state == PLAYER_PLAYING)
		return FOREVER;
	return state == PLAYER_PAUSED ? song->state_since + PAUSE_SHOWN_MS : 0;
}

const struct screen_type music_screen = {
	.name = "music", .draw = draw_music, .news_until = music_news_until,
};
