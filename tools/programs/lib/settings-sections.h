/* SPDX-License-Identifier: GPL-2.0 */
/* Tells from sysfs whether a section of the settings file is meant for a display. */
#ifndef SETTINGS_SECTIONS_H
#define SETTINGS_SECTIONS_H

#include <stdbool.h>

/* The paths that the headings [board] and [label=NAME] stand for. They work without udev. */
#define SECTION_BOARD	"/dev/vfd/board"
#define SECTION_LABEL	"/dev/vfd/by-label/"

/* Whether the paths @section and @device name the same display. Either may be its serial port. */
bool section_fits(const char *section, const char *device);

#endif
