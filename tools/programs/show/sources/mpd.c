// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "mpd.h"
#include "moment.h"

#ifdef WITH_MPD
#include <mpd/client.h>

#define RETRY_S			3
#define TIMEOUT_MS		5000
/* A server that hangs or loses its network says nothing, so it is asked from time to time. */
#define PLAYING_CHECK_MS	10000
#define QUIET_CHECK_MS		60000

/* The thread leaves its newest report here, under the lock, and signals the descriptor. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct song newest;
static int report_fd = -1;

static void report(const struct song *song)
{
	pthread_mutex_lock(&lock);
	newest = *song;
	pthread_mutex_unlock(&lock);
	eventfd_write(report_fd, 1);
}

static void copy_tag(char text[TEXT_SIZE], const char *tag)
{
	copy_text(text, tag, tag ? strlen(tag) : 0);
}

static void read_tags(struct tags *tags, const struct mpd_song *song)
{
	copy_tag(tags->title, mpd_song_get_tag(song, MPD_TAG_TITLE, 0));
	copy_tag(tags->artist, mpd_song_get_tag(song, MPD_TAG_ARTIST, 0) ?:
			       mpd_song_get_tag(song, MPD_TAG_ALBUM_ARTIST, 0));
	copy_tag(tags->album, mpd_song_get_tag(song, MPD_TAG_ALBUM, 0));
	copy_tag(tags->station, mpd_song_get_tag(song, MPD_TAG_NAME, 0));
	copy_tag(tags->file, mpd_song_get_uri(song));
}

static void read_status(struct song *song, const struct mpd_status *status)
{
	enum mpd_state state = mpd_status_get_state(status);

	song->state = state == MPD_STATE_PLAY ? PLAYER_PLAYING :
		      state == MPD_STATE_PAUSE ? PLAYER_PAUSED : PLAYER_STOPPED;
	song->volume = mpd_status_get_volume(status);
	song->elapsed_ms = mpd_status_get_elapsed_ms(status);
	/* This is from the field "time", which Mopidy has too. */
	song->duration_ms = mpd_status_get_total_time(status) * SECOND_MS;
	song->reported_at = time_ms(CLOCK_MONOTONIC);
}

/* One list of commands asks for the status and the song, so that the two belong together. */
static bool ask(struct mpd_connection *mpd, struct song *song)
{
	struct mpd_status *status;
	struct mpd_song *current;

	*song = (struct song){ };
	if (!mpd_command_list_begin(mpd, true) || !mpd_send_status(mpd) ||
	    !mpd_send_current_song(mpd) || !mpd_command_list_end(mpd))
		return false;

	status = mpd_recv_status(mpd);
	if (!status)
		return false;
	read_status(song, status);
	mpd_status_free(status);

	current = mpd_response_next(mpd) ? mpd_recv_song(mpd) : NULL;
	if (current) {
		read_tags(&song->tags, current);
		mpd_song_free(current);
	}
	return mpd_response_finish(mpd);
}

static bool wait_for_change(struct mpd_connection *mpd, int most_ms)
{
	struct pollfd answer = { .fd = mpd_connection_get_fd(mpd), .events = POLLIN };

	if (!mpd_send_idle_mask(mpd, MPD_IDLE_PLAYER | MPD_IDLE_MIXER | MPD_IDLE_QUEUE))
		return false;
	if (poll(&answer, 1, most_ms) <= 0 && !mpd_send_noidle(mpd))
		return false;
	return mpd_response_finish(mpd);
}

static void *follow(void *context)
{
	const struct options *options = context;
	unsigned int timeout_ms = getenv("MPD_TIMEOUT") ? 0 : TIMEOUT_MS;
	struct mpd_connection *mpd;
	bool is_logged = false;
	struct song song;

	for (;; sleep(RETRY_S)) {
		/* For what is NULL or 0 here, the library reads MPD_HOST and its like. */
		mpd = mpd_connection_new(options->mpd_host, options->mpd_port, timeout_ms);
		if (!mpd)
			errx(EXIT_FAILURE, "out of memory");

		while (mpd_connection_get_error(mpd) == MPD_ERROR_SUCCESS && ask(mpd, &song)) {
			is_logged = false;
			report(&song);
			if (!wait_for_change(mpd, song.state == PLAYER_PLAYING ? PLAYING_CHECK_MS :
										 QUIET_CHECK_MS))
				break;
		}

		if (!is_logged) {
			warnx("MPD: %s", mpd_connection_get_error_message(mpd));
			report(&(struct song){ .state = PLAYER_ABSENT });
		}
		is_logged = true;
		mpd_connection_free(mpd);
	}
	return NULL;
}

int mpd_start(const struct options *options)
{
	pthread_t thread;

	if (options->mpd_host && !strcmp(options->mpd_host, "none"))
		return -1;

	report_fd = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
	if (report_fd < 0 || pthread_create(&thread, NULL, follow, (void *)options))
		errx(EXIT_FAILURE, "cannot start a thread for MPD");
	return report_fd;
}

bool mpd_take(struct song *song)
{
	eventfd_t count;

	if (report_fd < 0 || eventfd_read(report_fd, &count))
		return false;

	pthread_mutex_lock(&lock);
	*song = newest;
	pthread_mutex_unlock(&lock);
	return true;
}

#else

int mpd_start(const struct options *options)
{
	if (options->mpd_host && strcmp(options->mpd_host, "none") != 0)
		warnx("this program was built without MPD, so only the song file is read");
	return -1;
}

bool mpd_take(struct song *song)
{
	(void)song;
	return false;
}

#endif
