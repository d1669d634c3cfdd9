/* SPDX-License-Identifier: GPL-2.0 */
/* What the user asked for, on the command line or in /etc/charvfd.conf. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include <stdbool.h>

#define EXIT_USAGE	2
#define MAX_SCREENS	8

struct screen_type;

/* One screen of the user's list. @path is the file or FIFO that it shows, if it has one. */
struct screen {
	const struct screen_type *type;
	char path[256];
};

/*
 * The members are named after the long options. One that was not given, and has no default, is
 * 0 or NULL, except that @night_brightness is -1. @night_start and @night_end are minutes since
 * midnight, and equal without --night.
 */
struct options {
	struct screen screens[MAX_SCREENS];
	int screen_count;
	const char *device;
	int columns;
	int rows;
	bool once;
	bool check;
	int turn_s;
	int hours;
	bool seconds;
	const char *time_format;
	const char *date_format;
	const char *mpd_host;
	int mpd_port;
	const char *song_file;
	int night_start;
	int night_end;
	int night_brightness;
	int dark_after_minutes;
	int shift_minutes;
};

/* Ends the program if the command line is wrong, and after --help, --version or --check. */
void options_read(struct options *options, int argc, char **argv);

/* The index of the first screen of this type in the user's list, or -1. */
int options_find_screen(const struct options *options, const struct screen_type *type);

#endif
