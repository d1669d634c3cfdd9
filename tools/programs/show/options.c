// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "../lib/settings.h"
#include "options.h"
#include "screens/screens.h"

#define MINUTES_A_DAY	(24 * 60)

static const struct screen_type *const screen_types[] = {
	&clock_screen, &big_clock_screen, &status_screen, &music_screen, &spectrum_screen,
	&text_screen,
};

static const char usage[] =
	"Usage: charvfd-show [OPTION]... SCREEN...\n"
	"Shows the first SCREEN that has something to say:\n"
	"  clock, big-clock, status, music, spectrum[=PATH] or text=PATH\n"
	"\n"
	"  --device PATH            the display (/dev/vfd0), or - for standard output\n"
	"  --size COLUMNSxROWS      the size of standard output\n"
	"  --once                   draw one frame and exit\n"
	"  --check                  only check the options and settings\n"
	"\n"
	"These are also settings in /etc/charvfd.conf, such as show_dark_after:\n"
	"  --turn SECONDS           take the screens in turn\n"
	"  --hours 12|24            the locale's by default\n"
	"  --seconds[=no]           show the seconds\n"
	"  --time-format FORMAT     as for strftime\n"
	"  --date-format FORMAT     as for strftime; empty for no date\n"
	"  --mpd-host HOST          in place of MPD_HOST; none for no MPD\n"
	"  --mpd-port PORT          in place of MPD_PORT\n"
	"  --song-file PATH         what other players write (/run/charvfd/song)\n"
	"  --night HH:MM-HH:MM      the hours with another brightness\n"
	"  --night-brightness LEVEL that brightness (a quarter)\n"
	"  --dark-after MINUTES     go dark after so long without music or new text\n"
	"  --shift MINUTES          move the picture by a cell this often\n";

/* The options that are also settings have the value SETTING. */
enum { SETTING = 256, DEVICE, SIZE, ONCE, CHECK, HELP, SHOW_VERSION };

static const struct option long_options[] = {
	{ "device", required_argument, NULL, DEVICE },
	{ "size", required_argument, NULL, SIZE },
	{ "once", no_argument, NULL, ONCE },
	{ "check", no_argument, NULL, CHECK },
	{ "help", no_argument, NULL, HELP },
	{ "version", no_argument, NULL, SHOW_VERSION },
	{ "turn", required_argument, NULL, SETTING },
	{ "hours", required_argument, NULL, SETTING },
	{ "seconds", optional_argument, NULL, SETTING },
	{ "time-format", required_argument, NULL, SETTING },
	{ "date-format", required_argument, NULL, SETTING },
	{ "mpd-host", required_argument, NULL, SETTING },
	{ "mpd-port", required_argument, NULL, SETTING },
	{ "song-file", required_argument, NULL, SETTING },
	{ "night", required_argument, NULL, SETTING },
	{ "night-brightness", required_argument, NULL, SETTING },
	{ "dark-after", required_argument, NULL, SETTING },
	{ "shift", required_argument, NULL, SETTING },
	{ }
};

/* Like every function here that reads a value, this returns NULL or what is wrong with it. */
static const char *read_number(const char *value, int least, int most, int *number)
{
	static char fault[64];
	char *end;
	long found = strtol(value, &end, 10);

	if (!isdigit((unsigned char)*value) || *end || found < least || found > most) {
		snprintf(fault, sizeof(fault), "expected a number from %d to %d", least, most);
		return fault;
	}
	*number = (int)found;
	return NULL;
}

static const char *read_night(const char *value, struct options *options)
{
	struct tm start = { }, end = { };
	const char *rest = strptime(value, "%H:%M - ", &start);

	rest = rest ? strptime(rest, "%H:%M", &end) : NULL;
	if (!rest || *rest)
		return "expected two times of day, such as 23:00-07:00";

	options->night_start = start.tm_hour * 60 + start.tm_min;
	options->night_end = end.tm_hour * 60 + end.tm_min;
	return NULL;
}

static const struct screen_type *find_type(const char *name, size_t length)
{
	for (size_t i = 0; i < ARRAY_SIZE(screen_types); i++)
		if (!strncmp(screen_types[i]->name, name, length) && !screen_types[i]->name[length])
			return screen_types[i];
	return NULL;
}

/* Commas or blanks part the screens in @list, but a path ends only at a comma. */
static const char *add_screens(struct options *options, const char *list)
{
	while (*(list += strspn(list, ", "))) {
		size_t length = strcspn(list, ", =");
		struct screen screen = { .type = find_type(list, length) };

		if (!screen.type)
			return "expected clock, big-clock, status, music, spectrum or text=PATH";
		if (options->screen_count == MAX_SCREENS)
			return "there can be at most 8 screens";

		list += length;
		snprintf(screen.path, sizeof(screen.path), "%s", screen.type->default_path ?: "");
		if (*list == '=') {
			if (!screen.type->read)
				return "only spectrum and text take a path";
			length = strcspn(++list, ",");
			if (length >= sizeof(screen.path))
				return "the path is too long";
			snprintf(screen.path, sizeof(screen.path), "%.*s", (int)length, list);
			list += length;
		}
		if (screen.type->read && !*screen.path)
			return "a path is missing, as in text=/run/charvfd/text";
		options->screens[options->screen_count++] = screen;
	}
	return NULL;
}

static const char *replace_screens(struct options *options, const char *list)
{
	struct options changed = *options;
	const char *fault;

	changed.screen_count = 0;
	fault = strcmp(list, "off") ? add_screens(&changed, list) : NULL;
	if (!fault)
		*options = changed;
	return fault;
}

static const char *take_setting(void *context, const char *name, const char *value)
{
	struct options *options = context;

	if (!*name)
		return replace_screens(options, value);
	if (!strcmp(name, "turn"))
		return read_number(value, 0, MINUTES_A_DAY * 60, &options->turn_s);
	if (!strcmp(name, "hours"))
		return strcmp(value, "12") != 0 && strcmp(value, "24") != 0 ?
		       "expected 12 or 24" : read_number(value, 12, 24, &options->hours);
	if (!strcmp(name, "seconds"))
		return settings_switch(value, &options->seconds);
	if (!strcmp(name, "mpd-port"))
		return read_number(value, 1, 65535, &options->mpd_port);
	if (!strcmp(name, "night"))
		return read_night(value, options);
	if (!strcmp(name, "night-brightness"))
		return read_number(value, 0, 255, &options->night_brightness);
	if (!strcmp(name, "dark-after"))
		return read_number(value, 0, MINUTES_A_DAY, &options->dark_after_minutes);
	if (!strcmp(name, "shift"))
		return read_number(value, 0, MINUTES_A_DAY, &options->shift_minutes);

	if (!strcmp(name, "time-format"))
		options->time_format = *value ? value : NULL;
	else if (!strcmp(name, "date-format"))
		options->date_format = value;
	else if (!strcmp(name, "mpd-host"))
		options->mpd_host = *value ? value : NULL;
	else if (!strcmp(name, "song-file") && *value)
		options->song_file = value;
	else if (!strcmp(name, "song-file"))
		return "expected a path";
	else
		return "there is no such setting; charvfd-show --help lists them";
	return NULL;
}

static void read_command_line(struct options *options, int argc, char **argv)
{
	const char *fault = NULL;
	int option, index;

	optind = 0;
	while ((option = getopt_long(argc, argv, "", long_options, &index)) != -1) {
		switch (option) {
		case SETTING:
			fault = take_setting(options, long_options[index].name, optarg ?: "yes");
			break;
		case DEVICE:
			options->device = optarg;
			break;
		case SIZE:
			if (!parse_size(optarg, &options->columns, &options->rows))
				fault = "expected a size from 1x1 to 40x4";
			break;
		case ONCE:
			options->once = true;
			break;
		case CHECK:
			options->check = true;
			break;
		case HELP:
			fputs(usage, stdout);
			exit(EXIT_SUCCESS);
		case SHOW_VERSION:
			puts("charvfd-show " VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "--help lists the options");
		}
		if (fault)
			errx(EXIT_USAGE, "--%s=%s: %s", long_options[index].name, optarg, fault);
	}

	if (optind < argc)
		options->screen_count = 0;
	for (int i = optind; i < argc; i++) {
		fault = add_screens(options, argv[i]);
		if (fault)
			errx(EXIT_USAGE, "%s: %s", argv[i], fault);
	}
}

void options_read(struct options *options, int argc, char **argv)
{
	int faults;

	*options = (struct options){
		.device = "/dev/vfd0", .song_file = "/run/charvfd/song", .night_brightness = -1,
	};

	/* The command line says whose settings to read, and is read again because it wins. */
	read_command_line(options, argc, argv);
	faults = settings_read(options->device, "show", take_setting, options);
	read_command_line(options, argc, argv);

	if (options->check)
		exit(faults ? EXIT_USAGE : EXIT_SUCCESS);
	if (!options->screen_count)
		errx(EXIT_USAGE, "name a screen, such as clock; --help lists them");
	if (!strcmp(options->device, "-") && !options->columns)
		errx(EXIT_USAGE, "standard output needs a size, such as --size 20x2");
}

int options_find_screen(const struct options *options, const struct screen_type *type)
{
	for (int i = 0; i < options->screen_count; i++)
		if (options->screens[i].type == type)
			return i;
	return -1;
}
