// SPDX-License-Identifier: GPL-2.0

#include <langinfo.h>
#include <string.h>

#include "calendar.h"

/* Each list of formats goes from the fullest to the shortest. */
static const char *const day_first[] = {
	"%A %-d %B %Y", "%A %-d %B", "%a %-d %b %Y", "%a %-d %b", "%-d %B %Y", "%-d %B", "%-d %b",
	NULL
};

static const char *const month_first[] = {
	"%A, %B %-d, %Y", "%A, %B %-d", "%a %b %-d %Y", "%a %b %-d", "%B %-d, %Y", "%B %-d",
	"%b %-d", NULL
};

static const char *const year_first[] = { "%F %A", "%F %a", "%m-%d %a", "%F", "%m-%d", NULL };

/* By whether the clock has 12 hours, and then by whether it has seconds */
static const char *const times[2][2][3] = {
	{ { "%H:%M" }, { "%H:%M:%S" } },
	{ { "%-I:%M %p", "%-I:%M" }, { "%-I:%M:%S %p", "%-I:%M:%S" } },
};

bool calendar_has_12_hours(const struct options *options)
{
	const char *format = nl_langinfo(T_FMT);

	if (options->hours)
		return options->hours == 12;
	return strstr(format, "%r") || strstr(format, "%I") || strstr(format, "%l");
}

static void format_moment(char text[TEXT_SIZE], const char *format, const struct tm *moment)
{
	char raw[TEXT_SIZE];

	/* This also drops the blank before an empty %p, which many locales have. */
	copy_text(text, raw, strftime(raw, sizeof(raw), format, moment));
}

void calendar_format(char text[TEXT_SIZE], const char *format, struct canvas *canvas)
{
	struct tm other_second = canvas->facts->local;
	char other[TEXT_SIZE];
	int64_t period_ms;

	/* Many conversions have the seconds in them, so try whether they make a difference. */
	other_second.tm_sec ^= 1;
	format_moment(other, format, &other_second);
	format_moment(text, format, &canvas->facts->local);
	period_ms = strcmp(text, other) ? SECOND_MS : MINUTE_MS;
	canvas_changes_at(canvas, facts_next_tick(canvas->facts, period_ms));
}

void calendar_time(char text[TEXT_SIZE], int width, struct canvas *canvas)
{
	const struct options *options = canvas->facts->options;
	const char *const *format = times[calendar_has_12_hours(options)][options->seconds];

	do {
		calendar_format(text, options->time_format ?: *format, canvas);
	} while (text_width(text) > width && *++format);
}

void calendar_date(char text[TEXT_SIZE], int width, bool with_weekday, struct canvas *canvas)
{
	const char *order = nl_langinfo(D_FMT);
	const char *const *format = day_first;

	if (!strncmp(order, "%m", 2))
		format = month_first;
	else if (!strncasecmp(order, "%y", 2) || !strcmp(order, "%F"))
		format = year_first;

	while (!with_weekday && strcasestr(*format, "%a"))
		format++;
	do {
		calendar_format(text, canvas->facts->options->date_format ?: *format, canvas);
	} while (text_width(text) > width && *++format);
}
