/* SPDX-License-Identifier: GPL-2.0 */
/* The command line, and the settings in /etc/charvfd.conf that it overrides. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "emulator/emulator.h"

#define EXIT_USAGE	2

/**
 * struct options - what the user has asked for
 * @language: the commands to understand
 * @device: the display, or "-" for standard output
 * @link: the name of the pty, or NULL to read standard input
 * @printer: where receipts go, or NULL
 * @code_page: the encoding of the program's text, or NULL to follow its commands
 * @columns: the width that the program assumes, or 0 for the language's usual one
 * @rows: the height, likewise
 * @level_0_is_brightest: see struct host
 */
struct options {
	const struct language *language;
	const char *device;
	const char *link;
	const char *printer;
	const char *code_page;
	int columns;
	int rows;
	bool level_0_is_brightest;
};

/* Exits after --help, --version and --check, and with EXIT_USAGE after a mistake. */
void options_read(struct options *options, int argc, char **argv);

#endif
