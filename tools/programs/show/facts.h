/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Everything that the screens draw from. The sources fill it in. All text is UTF-8, and a point
 * in time is in milliseconds on the monotonic clock.
 */
#ifndef FACTS_H
#define FACTS_H

#include <stdint.h>
#include <time.h>

#include "../lib/frame.h"
#include "options.h"

#define SECOND_MS	INT64_C(1000)
#define MINUTE_MS	(60 * SECOND_MS)
#define FOREVER		INT64_MAX

#define TEXT_SIZE	1024
#define MAX_BARS	256

/* When several players have a song, the one with the highest state is shown. */
enum player_state { PLAYER_ABSENT, PLAYER_STOPPED, PLAYER_PAUSED, PLAYER_PLAYING };
enum player { PLAYER_MPD, PLAYER_FILE, PLAYERS };

/* A tag that is missing is empty. @station is set for a radio stream. */
struct tags {
	char title[TEXT_SIZE];
	char artist[TEXT_SIZE];
	char album[TEXT_SIZE];
	char station[TEXT_SIZE];
	char file[TEXT_SIZE];
};

/**
 * struct song - what a player last reported
 * @tags: the song's names
 * @state: whether it plays
 * @volume: in percent, or -1 if the player has none
 * @elapsed_ms: how much had been played at @reported_at, or -1 if that is not known
 * @duration_ms: the length, or 0 if that is not known
 * @reported_at: when all this was true
 * @tags_since: when the tags last changed
 * @state_since: when the tags or the state last changed
 */
struct song {
	struct tags tags;
	enum player_state state;
	int volume;
	int64_t elapsed_ms;
	int64_t duration_ms;
	int64_t reported_at;
	int64_t tags_since;
	int64_t state_since;
};

/* Each figure is a finished text, such as "Mem 34%", or empty if the computer has none. */
struct machine {
	char host[72];
	char address[48];
	char load[24];
	char temperature[24];
	char memory[24];
	char disk[24];
};

/**
 * struct message - what a screen last read from its file or FIFO
 * @is_stream: the writer had not closed the file, so the last lines matter and not the first
 * @lines: the text screen's first or last lines
 * @line_since: when each began to slide
 * @line_count: how many there are
 * @bars: the spectrum's heights
 * @bar_count: how many there are
 * @highest_bar: the greatest height so far, which stands for the top of the display
 * @bars_until: when the heights are out of date
 * @news_until: until when the screen has something to say
 */
struct message {
	bool is_stream;
	char lines[FRAME_MAX_ROWS][TEXT_SIZE];
	int64_t line_since[FRAME_MAX_ROWS];
	int line_count;
	int bars[MAX_BARS];
	int bar_count;
	int highest_bar;
	int64_t bars_until;
	int64_t news_until;
};

/**
 * struct facts - the state of the world at one moment
 * @options: what the user asked for
 * @now: the moment
 * @wall_ms: the same moment, in milliseconds since 1970
 * @local: the same moment, in local time
 * @songs: each player's last report
 * @volume: the volume that changed last
 * @volume_until: until when to show it
 * @machine: the status screen's figures
 * @messages: one for each screen in @options
 * @active_at: when there last was music, sound or new text
 */
struct facts {
	const struct options *options;
	int64_t now;
	int64_t wall_ms;
	struct tm local;
	struct song songs[PLAYERS];
	int volume;
	int64_t volume_until;
	struct machine machine;
	struct message messages[MAX_SCREENS];
	int64_t active_at;
};

/* Copies @length bytes into @text as far as they fit, less colour codes and trailing blanks. */
void copy_text(char text[TEXT_SIZE], const char *bytes, size_t length);

/* Returns the next line, which ends in LF, CR LF or CR, and advances @rest; NULL at the end. */
char *next_line(char **rest);

/* Records a player's report, and notes what has changed in it. */
void facts_set_song(struct facts *facts, enum player player, const struct song *song);

/* How much of @song has been played by now, or -1 if that is not known. */
int64_t song_elapsed_ms(const struct song *song, int64_t now);

/* The song to show, and its state. */
const struct song *facts_song(const struct facts *facts, enum player_state *state);

/* The next time at which the wall clock is at a multiple of @period_ms. */
int64_t facts_next_tick(const struct facts *facts, int64_t period_ms);

#endif
