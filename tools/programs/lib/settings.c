// SPDX-License-Identifier: GPL-2.0
/* The grammar is that of apply-settings. A test holds both readers to the same cases. */

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "settings-sections.h"
#include "settings.h"

#define DEFAULT_FILE	"/etc/charvfd.conf"
#define FILE_MAX	1000000
#define BLANKS		" \t\v\f"
#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789_"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define NO_BREAK_SPACE	"\xc2\xa0"

static char *after(char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

static char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && strchr(BLANKS, text[length - 1]))
		text[--length] = '\0';
	return text + strspn(text, BLANKS);
}

/* A comment starts at a # that follows a blank. */
static char *without_comment(char *text)
{
	for (char *hash = strchr(text, '#'); hash; hash = strchr(hash + 1, '#')) {
		if (hash > text && strchr(BLANKS, hash[-1])) {
			*hash = '\0';
			break;
		}
	}
	return trim(text);
}

/* Returns what is between quotes that at most a comment follows, or else NULL. */
static char *between_quotes(char *text)
{
	char *end = *text == '"' || *text == '\'' ? strchr(text + 1, *text) : NULL;
	size_t blanks;

	if (!end)
		return NULL;
	blanks = strspn(end + 1, BLANKS);
	if (end[1] && !(blanks && end[1 + blanks] == '#'))
		return NULL;

	*end = '\0';
	return text + 1;
}

static bool heading_fits(char *line, const char *device)
{
	char path[PATH_MAX], *name, *rest;
	size_t length;

	line = without_comment(line);
	length = strlen(line);
	if (line[length - 1] != ']')
		return false;
	line[length - 1] = '\0';
	name = trim(line + 1);

	if (!strcmp(name, "all"))
		return true;

	/* Every other kind of heading is a short way to write a path. */
	rest = after(name, "label");
	rest = rest ? after(rest + strspn(rest, BLANKS), "=") : after(name, SECTION_LABEL);
	if (rest) {
		rest = trim(rest);
		snprintf(path, sizeof(path), SECTION_LABEL "%s", between_quotes(rest) ?: rest);
	} else if (!strcmp(name, "board")) {
		snprintf(path, sizeof(path), SECTION_BOARD);
	} else if (after(name, "vfd") && !name[3 + strspn(name + 3, "0123456789")]) {
		snprintf(path, sizeof(path), "/dev/%s", name);
	} else if (after(name, "/dev/")) {
		snprintf(path, sizeof(path), "%s", name);
	} else {
		return false;
	}
	return section_fits(path, device);
}

/* Returns false unless @line is a well-formed setting of @program. */
static bool split_setting(char *line, const char *program, char **option, char **value)
{
	char *name_end = line + strspn(line, NAME_LETTERS);
	char *rest = after(name_end + strspn(name_end, BLANKS), "=");

	if (!rest)
		return false;
	*name_end = '\0';

	*value = between_quotes(rest + strspn(rest, BLANKS));
	if (!*value) {
		*value = without_comment(rest);
		if (!**value)
			return false;
	}

	rest = after(line, program);
	*option = rest && *rest ? after(rest, "_") : rest;
	return *option && (**option || !*rest);
}

static void replace_all(char *text, char from, char to)
{
	while ((text = strchr(text, from)))
		*text = to;
}

/* Text that was copied from a web page can have no-break spaces. Lines may end in CR LF or CR. */
static void make_plain(char *text)
{
	char *from = after(text, BYTE_ORDER_MARK) ?: text;

	for (; *from; from++) {
		if (after(from, NO_BREAK_SPACE))
			*++from = ' ';
		if (!after(from, "\r\n"))
			*text++ = (char)(*from == '\r' ? '\n' : *from);
	}
	*text = '\0';
}

/* Reads the file into @text, which stays as it is if there is none. Returns NULL or the fault. */
static const char *read_file(const char *path, char text[FILE_MAX])
{
	FILE *file = fopen(path, "re");
	size_t length;
	int error;

	if (!file)
		return errno == ENOENT ? NULL : strerror(errno);
	length = fread(text, 1, FILE_MAX - 1, file);
	error = ferror(file) ? errno : 0;
	fclose(file);

	text[length] = '\0';
	if (error)
		return strerror(error);
	if (length == FILE_MAX - 1)
		return "is too long";
	return strlen(text) < length ? "is in UTF-16 or has a NUL byte: save it as UTF-8" : NULL;
}

int settings_read(const char *device, const char *program,
		  const char *(*take)(void *context, const char *option, const char *value),
		  void *context)
{
	/* Only the pages that the file fills take up memory. */
	static char text[FILE_MAX];
	const char *path = getenv("CHARVFD_CONF") ?: DEFAULT_FILE;
	char *rest = text, *line, *option, *value;
	const char *fault;
	bool fits = false;
	int faults = 0;

	text[0] = '\0';
	fault = read_file(path, text);
	if (fault) {
		warnx("%s: %s", path, fault);
		return 1;
	}

	make_plain(text);
	for (int number = 1; (line = strsep(&rest, "\n")); number++) {
		line = trim(line);
		if (*line == '[') {
			fits = heading_fits(line, device);
		} else if (fits && split_setting(line, program, &option, &value)) {
			replace_all(option, '_', '-');
			fault = take(context, option, value);
			replace_all(option, '-', '_');
			if (fault) {
				warnx("%s:%d: %s = %s: %s", path, number, line, value, fault);
				faults++;
			}
		}
	}
	return faults;
}

const char *settings_switch(const char *value, bool *on)
{
	if (!strcmp(value, "yes") || !strcmp(value, "on") || !strcmp(value, "1"))
		*on = true;
	else if (!strcmp(value, "no") || !strcmp(value, "off") || !strcmp(value, "0"))
		*on = false;
	else
		return "expected yes or no";
	return NULL;
}
