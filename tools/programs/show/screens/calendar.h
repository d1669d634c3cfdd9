/* SPDX-License-Identifier: GPL-2.0 */
/* The time and the date in the locale's words, for both clocks. */
#ifndef CALENDAR_H
#define CALENDAR_H

#include "../canvas.h"

bool calendar_has_12_hours(const struct options *options);

/* Formats the time as strftime() does, and tells @canvas when the text will change. */
void calendar_format(char text[TEXT_SIZE], const char *format, struct canvas *canvas);

/* Stores the fullest form of the time that fits @width, or else the shortest. */
void calendar_time(char text[TEXT_SIZE], int width, struct canvas *canvas);

/* The same for the date. The day of the week is left out unless @with_weekday is set. */
void calendar_date(char text[TEXT_SIZE], int width, bool with_weekday, struct canvas *canvas);

#endif
