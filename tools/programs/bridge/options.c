// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/settings.h"
#include "languages/languages.h"
#include "options.h"

#define DEFAULT_DEVICE	"/dev/vfd0"
#define DEFAULT_LINK	"/run/charvfd-bridge0/port"

static const char help[] =
	"Usage: charvfd-bridge [OPTION]... LANGUAGE\n"
	"Shows on a charvfd display what a program sends to another kind of display.\n"
	"\n"
	"  --device PATH     the display (" DEFAULT_DEVICE "), or - for standard output\n"
	"  --link PATH       the port to give the program (" DEFAULT_LINK ")\n"
	"  --size 20x2       the size that the program assumes; without --device and\n"
	"                    --link, this filters standard input to standard output\n"
	"  --code-page NAME  the encoding of the program's text, such as cp858 or utf-8\n"
	"  --printer PATH    where bytes go while a till has selected its printer\n"
	"  --brightest 0|3   which of Matrix Orbital's levels is the brightest (3)\n"
	"  --check           only check the options and the settings\n"
	"  --help, --version\n"
	"\n";

/* The options that are settings too come first, and have 0 for their letter. */
static const struct option long_options[] = {
	{ "size", required_argument, NULL, 0 },
	{ "code-page", required_argument, NULL, 0 },
	{ "printer", required_argument, NULL, 0 },
	{ "brightest", required_argument, NULL, 0 },
	{ "device", required_argument, NULL, 'd' },
	{ "link", required_argument, NULL, 'l' },
	{ "check", no_argument, NULL, 'c' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static const char *language_list(void)
{
	static char list[128];
	char *end = stpcpy(list, "the languages are");

	for (int i = 0; languages[i]; i++)
		end += sprintf(end, "%s %s", !i ? "" : languages[i + 1] ? "," : " and",
			       languages[i]->name);
	return list;
}

static const char *take_language(struct options *options, const char *name)
{
	options->language = NULL;
	for (int i = 0; languages[i]; i++)
		if (!strcmp(name, languages[i]->name))
			options->language = languages[i];
	return options->language || !strcmp(name, "off") ? NULL : language_list();
}

static const char *take_code_page(struct options *options, const char *name)
{
	struct charset trial = { };

	if (!charset_override(&trial, name))
		return "expected an encoding with ASCII from iconv -l, such as cp858 or utf-8";

	charset_release(&trial);
	options->code_page = name;
	return NULL;
}

/* Takes one option or setting. Returns NULL, or what is wrong with it. */
static const char *take(void *context, const char *option, const char *value)
{
	struct options *options = context;

	if (!option[0])
		return take_language(options, value);
	if (!strcmp(option, "code-page"))
		return take_code_page(options, value);
	if (!strcmp(option, "size"))
		return parse_size(value, &options->columns, &options->rows) ? NULL :
		       "expected a size from 1x1 to 40x4, such as 20x2";

	if (!strcmp(option, "printer")) {
		options->printer = value[0] ? value : NULL;
		return NULL;
	}
	if (!strcmp(option, "brightest")) {
		options->level_0_is_brightest = !strcmp(value, "0");
		return options->level_0_is_brightest || !strcmp(value, "3") ? NULL :
		       "expected 0 or 3";
	}
	return "the bridge has only size, code_page, printer and brightest";
}

/* Returns whether --check was given. */
static bool read_arguments(struct options *options, int argc, char **argv)
{
	bool check = false;
	const char *fault;
	int letter, index;

	optind = 0;
	while ((letter = getopt_long(argc, argv, "h", long_options, &index)) != -1) {
		switch (letter) {
		case 0:
			fault = take(options, long_options[index].name, optarg);
			if (fault)
				errx(EXIT_USAGE, "--%s %s: %s", long_options[index].name, optarg,
				     fault);
			break;
		case 'd':
			options->device = optarg;
			break;
		case 'l':
			options->link = optarg;
			break;
		case 'c':
			check = true;
			break;
		case 'h':
			printf("%sFor LANGUAGE, %s.\n", help, language_list());
			exit(EXIT_SUCCESS);
		case 'V':
			puts("charvfd-bridge " VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "--help lists the options");
		}
	}

	if (optind + 1 < argc)
		errx(EXIT_USAGE, "one word too many: %s", argv[optind + 1]);
	if (optind < argc && (take_language(options, argv[optind]) || !options->language))
		errx(EXIT_USAGE, "%s: %s", argv[optind], language_list());
	return check;
}

void options_read(struct options *options, int argc, char **argv)
{
	bool check, filter;
	int faults = 0;

	*options = (struct options){ };
	check = read_arguments(options, argc, argv);
	filter = options->columns && !options->device && !options->link;

	if (filter) {
		options->device = "-";
	} else {
		options->device = options->device ?: DEFAULT_DEVICE;
		options->link = options->link ?: DEFAULT_LINK;

		/* The command line is read again, so that it wins over the settings. */
		faults = settings_read(options->device, "bridge", take, options);
		read_arguments(options, argc, argv);
	}

	if (check)
		exit(faults ? EXIT_USAGE : EXIT_SUCCESS);
	if (!options->language)
		errx(EXIT_USAGE, "name a language: %s", language_list());
}
