// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "../screens/screens.h"
#include "machine.h"
#include "moment.h"
#include "mpd.h"
#include "song-file.h"
#include "sources.h"

#define SONG_WATCH	MAX_SCREENS
#define SONG_GATHER_MS	500
/* How long a FIFO's writer gets, when only one frame is drawn */
#define FIFO_WAIT_MS	SECOND_MS

/* A watch that is not in use has no path. */
static struct watch watches[MAX_SCREENS + 1];
static int mpd_fd = -1;
static bool mpd_is_heard;
static int64_t started_at;
static int64_t machine_read_second = -1;

void sources_start(struct facts *facts)
{
	const struct options *options = facts->options;

	moment_read(facts);
	started_at = facts->now;
	facts->active_at = facts->now;

	for (int i = 0; i < options->screen_count; i++)
		if (options->screens[i].type->read)
			watch_start(&watches[i], options->screens[i].path,
				    options->screens[i].type->gather_ms, false);

	if (options_find_screen(options, &music_screen) >= 0) {
		watch_start(&watches[SONG_WATCH], options->song_file, SONG_GATHER_MS, true);
		mpd_fd = mpd_start(options);
	}
}

static void update_songs(struct facts *facts)
{
	struct watch *watch = &watches[SONG_WATCH];
	enum player_state state;
	struct song song;

	/* This comes first, so that the moment at which music stops counts as well. */
	facts_song(facts, &state);
	if (state == PLAYER_PLAYING)
		facts->active_at = facts->now;

	if (mpd_take(&song)) {
		mpd_is_heard = true;
		facts_set_song(facts, PLAYER_MPD, &song);
	}
	if (watch_update(watch, facts->now)) {
		song_file_parse(&song, watch->text);

		/* The time in the file was true when the file was written, perhaps long ago. */
		song.reported_at = facts->now;
		if (watch->written_ms)
			song.reported_at -= MAX(facts->wall_ms - watch->written_ms, 0);
		facts_set_song(facts, PLAYER_FILE, &song);
	}

	facts_song(facts, &state);
	if (state == PLAYER_PLAYING)
		facts->active_at = facts->now;
}

void sources_update(struct facts *facts)
{
	const struct options *options = facts->options;

	moment_read(facts);
	if (watches[SONG_WATCH].path)
		update_songs(facts);

	for (int i = 0; i < options->screen_count; i++) {
		struct message *message = &facts->messages[i];

		if (!watches[i].path || !watch_update(&watches[i], facts->now))
			continue;
		message->is_stream = watches[i].is_stream;
		if (options->screens[i].type->read(message, watches[i].text, facts->now))
			facts->active_at = facts->now;
	}

	/* Another screen may need many frames a second, which is too often to read all this. */
	if (options_find_screen(options, &status_screen) >= 0 &&
	    machine_read_second != facts->wall_ms / SECOND_MS) {
		machine_read(&facts->machine);
		machine_read_second = facts->wall_ms / SECOND_MS;
	}
}

int64_t sources_prepare(struct pollfd fds[SOURCES_FDS])
{
	int64_t due = FOREVER;

	for (int i = 0; i < SOURCES_FDS; i++)
		fds[i] = (struct pollfd){ .fd = i ? -1 : mpd_fd, .events = POLLIN };

	for (size_t i = 0; i < ARRAY_SIZE(watches); i++) {
		int64_t watch_due = watches[i].path ?
				    watch_prepare(&watches[i], &fds[1 + i * WATCH_FDS]) : FOREVER;

		due = MIN(due, watch_due);
	}
	return due;
}

bool sources_are_ready(const struct facts *facts)
{
	bool is_early = facts->now < started_at + FIFO_WAIT_MS;

	for (size_t i = 0; i < ARRAY_SIZE(watches); i++)
		if (watches[i].path && !watches[i].is_read && is_early)
			return false;
	return mpd_fd < 0 || mpd_is_heard;
}
