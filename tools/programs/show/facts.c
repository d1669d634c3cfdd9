// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "facts.h"

#define VOLUME_SHOWN_MS	(2 * SECOND_MS)
/* A song in the file that is this far past its end was left by a player that has died. */
#define OVERDUE_MS	(30 * SECOND_MS)

/*
 * The display library drops every control character. A terminal's sequence is dropped here as a
 * whole, because the rest of it would show as "[31m".
 */
void copy_text(char text[TEXT_SIZE], const char *bytes, size_t length)
{
	size_t used = 0;

	memset(text, 0, TEXT_SIZE);
	for (size_t i = 0; i < length && used < TEXT_SIZE - 1; i++) {
		if (bytes[i] == '\033' && i + 1 < length && bytes[i + 1] == '[')
			for (i += 2; i < length && bytes[i] >= ' ' && bytes[i] < '@';)
				i++;
		else
			text[used++] = bytes[i];
	}
	while (used && (unsigned char)text[used - 1] <= ' ')
		text[--used] = '\0';
}

char *next_line(char **rest)
{
	char *line = *rest, *end = line + strcspn(line, "\r\n");

	if (!*line)
		return NULL;
	*rest = end + (strncmp(end, "\r\n", 2) ? *end != '\0' : 2);
	*end = '\0';
	return line;
}

void facts_set_song(struct facts *facts, enum player player, const struct song *song)
{
	struct song *old = &facts->songs[player], next = *song;
	bool same_tags = !memcmp(&old->tags, &song->tags, sizeof(song->tags));

	next.tags_since = same_tags ? old->tags_since : facts->now;
	next.state_since = same_tags && old->state == song->state ? old->state_since :
								    song->reported_at;

	if (old->state != PLAYER_ABSENT && song->state != PLAYER_ABSENT &&
	    old->volume >= 0 && song->volume >= 0 && old->volume != song->volume) {
		facts->volume = song->volume;
		facts->volume_until = facts->now + VOLUME_SHOWN_MS;
		facts->active_at = facts->now;
	}
	*old = next;
}

/* Players are silent while a song plays, so the time is counted here. */
int64_t song_elapsed_ms(const struct song *song, int64_t now)
{
	if (song->elapsed_ms < 0 || song->state != PLAYER_PLAYING || now < song->reported_at)
		return song->elapsed_ms;
	return song->elapsed_ms + now - song->reported_at;
}

static enum player_state file_state(const struct song *song, int64_t now)
{
	if (song->duration_ms && song_elapsed_ms(song, now) > song->duration_ms + OVERDUE_MS)
		return PLAYER_STOPPED;
	return song->state;
}

const struct song *facts_song(const struct facts *facts, enum player_state *state)
{
	const struct song *mpd = &facts->songs[PLAYER_MPD], *file = &facts->songs[PLAYER_FILE];
	enum player_state of_mpd = mpd->state, of_file = file_state(file, facts->now);

	/* When both play, the file usually repeats MPD, less exactly. */
	bool use_file = of_file > of_mpd || (of_file == PLAYER_PAUSED && of_mpd == PLAYER_PAUSED &&
					     file->state_since > mpd->state_since);

	*state = use_file ? of_file : of_mpd;
	return use_file ? file : mpd;
}

int64_t facts_next_tick(const struct facts *facts, int64_t period_ms)
{
	return facts->now + period_ms - facts->wall_ms % period_ms;
}
