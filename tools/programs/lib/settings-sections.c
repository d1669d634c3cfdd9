// SPDX-License-Identifier: GPL-2.0

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "settings-sections.h"

/* Names the display that has /dev/lcd. The file is missing if charlcd serves the node. */
#define LCD_OWNER	"/sys/class/misc/lcd/charvfd"

/* @folder is a display's folder in sysfs. The result lasts until the next call. */
static const char *within(const char *folder, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return path;
}

static bool file_holds(const char *path, const char *value)
{
	FILE *file = fopen(path, "re");
	char line[256] = "";

	if (!file)
		return false;
	if (fgets(line, sizeof(line), file))
		line[strcspn(line, "\n")] = '\0';
	fclose(file);
	return *line && !strcmp(line, value);
}

/* Whether @path, once its links are followed, ends in @name. */
static bool leads_to(const char *path, const char *name)
{
	char target[PATH_MAX];

	return realpath(path, target) && !strcmp(basename(target), name);
}

static bool names_display(const char *path, const char *folder)
{
	char node[PATH_MAX];

	if (!strcmp(path, SECTION_BOARD))
		return !leads_to(within(folder, "device/subsystem"), "tty") &&
		       (!access(within(folder, "device/of_node"), F_OK) ||
			!access(within(folder, "device/firmware_node"), F_OK));
	if (!strncmp(path, SECTION_LABEL, strlen(SECTION_LABEL)))
		return file_holds(within(folder, "label"), path + strlen(SECTION_LABEL));
	if (!strcmp(path, "/dev/lcd"))
		return file_holds(LCD_OWNER, basename(folder));

	/* The parent of a display on a serial port is that port. */
	return realpath(path, node) && (!strcmp(basename(node), basename(folder)) ||
					leads_to(within(folder, "device"), basename(node)));
}

bool section_fits(const char *section, const char *device)
{
	bool fits = !strcmp(section, device);
	glob_t found;

	if (fits || glob("/sys/class/charvfd/vfd*", 0, NULL, &found))
		return fits;

	for (char **folder = found.gl_pathv; *folder && !fits; folder++)
		fits = names_display(device, *folder) && names_display(section, *folder);
	globfree(&found);
	return fits;
}
