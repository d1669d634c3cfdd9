// SPDX-License-Identifier: GPL-2.0
/* What a display shows before anything is written to it, and after it has been stopped. */

#include <linux/string.h>
#include <linux/utsname.h>

#include "../text/parser.h"
#include "interface.h"

/* A settings file and an overlay's parameter cannot hold a line feed, so this stands for one. */
#define ROW_BREAK	"\\n"

/* Turns off the underline and the blinking cursor, and ends any dimming. */
#define PLAIN_LOOK	"\033[Lc\033[Lb\033[L+"

static void put(struct charvfd *vfd, struct charvfd_parser *parser, const char *text, size_t length)
{
	charvfd_parser_write(parser, &vfd->screen, (const u8 *)text, length);
}

static size_t row_length(const char *text)
{
	const char *row_break = strstr(text, ROW_BREAK);
	size_t length = strcspn(text, "\n");

	return row_break ? min_t(size_t, length, row_break - text) : length;
}

/* Replaces the screen with as many rows of @text as the display has. @escapes come first. */
static void show(struct charvfd *vfd, const char *escapes, const char *text)
{
	/* This parses as /dev/lcd does, where the terminal setting changes no escape. */
	struct charvfd_parser parser = { .decoder.rom = true };

	if (!strcmp(text, "none"))
		text = "";

	put(vfd, &parser, "\f", 1);
	put(vfd, &parser, escapes, strlen(escapes));
	for (unsigned int row = 1; ; row++) {
		size_t length = row_length(text);

		put(vfd, &parser, text, length);
		text += length;
		if (!*text || row == vfd->screen.rows)
			break;
		text += *text == '\n' ? 1 : strlen(ROW_BREAK);
		put(vfd, &parser, "\n", 1);
	}
	charvfd_parser_close(&parser, &vfd->screen);
	charvfd_commit(vfd);
}

void charvfd_show_greeting(struct charvfd *vfd)
{
	char release[CHARVFD_MAX_COLUMNS + 1] = "";

	lockdep_assert_held(&vfd->lock);
	if (!vfd->screen.greeting)
		return;

	if (vfd->has_lcd)
		scnprintf(release, vfd->screen.columns + 1, "Linux-%s", init_utsname()->release);
	show(vfd, "", vfd->settings.greeting ?: release);
	vfd->screen.greeting = true;
}

void charvfd_show_goodbye(struct charvfd *vfd, const char *fallback)
{
	const char *text = vfd->settings.goodbye ?: fallback;

	lockdep_assert_held(&vfd->lock);
	if (text)
		show(vfd, PLAIN_LOOK, text);
}
