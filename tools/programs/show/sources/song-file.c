// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "song-file.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define MOST_SECONDS	1e8

/* Returns -1 unless @value is a number of seconds. */
static int64_t parse_ms(const char *value)
{
	double seconds = isdigit((unsigned char)*value) ? strtod(value, NULL) : -1;

	return seconds >= 0 && seconds < MOST_SECONDS ? (int64_t)(seconds * 1000 + 0.5) : -1;
}

static enum player_state parse_state(const char *value)
{
	if (!strcmp(value, "play"))
		return PLAYER_PLAYING;
	return strcmp(value, "pause") ? PLAYER_STOPPED : PLAYER_PAUSED;
}

static char *tag_named(struct tags *tags, const char *key)
{
	if (!strcmp(key, "title"))
		return tags->title;
	if (!strcmp(key, "artist"))
		return tags->artist;
	if (!strcmp(key, "album"))
		return tags->album;
	return strcmp(key, "file") ? NULL : tags->file;
}

void song_file_parse(struct song *song, char *text)
{
	bool is_muted = false, is_silent = false;
	struct tags *tags = &song->tags;
	char *line;

	*song = (struct song){ .volume = -1, .elapsed_ms = -1 };
	if (!strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		text += strlen(BYTE_ORDER_MARK);

	while ((line = next_line(&text))) {
		const char *key = strsep(&line, "=");
		char value[TEXT_SIZE], *tag = tag_named(tags, key);

		if (!line)
			continue;
		copy_text(value, line, strlen(line));

		if (tag)
			memcpy(tag, value, TEXT_SIZE);
		else if (!strcmp(key, "state"))
			song->state = parse_state(value);
		else if (!strcmp(key, "elapsed"))
			song->elapsed_ms = parse_ms(value);
		else if (!strcmp(key, "duration"))
			song->duration_ms = MAX(parse_ms(value), 0);
		else if (!strcmp(key, "volume") && isdigit((unsigned char)*value))
			song->volume = (int)MIN(strtol(value, NULL, 10), 100);
		else if (!strcmp(key, "mute"))
			is_muted = !strcmp(value, "1");
		else if (!strcmp(key, "outrate"))
			is_silent = !strcmp(value, "Not playing");
	}

	if (is_muted)
		song->volume = 0;

	/* For AirPlay and its other inputs, moOde gives no state. */
	if (song->state == PLAYER_ABSENT && (*tags->title || *tags->file))
		song->state = is_silent ? PLAYER_STOPPED : PLAYER_PLAYING;

	/* For a stream, moOde gives these words as the artist, and the station as the album. */
	if (!strcmp(tags->artist, "Radio station")) {
		memcpy(tags->station, tags->album, TEXT_SIZE);
		memset(tags->artist, 0, TEXT_SIZE);
		memset(tags->album, 0, TEXT_SIZE);
	}
}
