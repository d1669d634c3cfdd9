/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a program's settings from /etc/charvfd.conf, or from the file that $CHARVFD_CONF names. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include <stdbool.h>

/*
 * Calls @take, in the file's order, for each setting of @program ("show" or "bridge") in the
 * sections that fit the display at the path @device. While that display is absent, only [all] and
 * the section that names the same path fit.
 *
 * @option is "" for "bridge = escpos", and "code-page" for "bridge_code_page". @value stays valid
 * until the next call of settings_read(). @take returns NULL, or what is wrong with the setting,
 * which is then reported on stderr with its line number. Lines that are no settings at all are
 * left for apply-settings to report.
 *
 * Returns the number of faults. A missing file is not one.
 */
int settings_read(const char *device, const char *program,
		  const char *(*take)(void *context, const char *option, const char *value),
		  void *context);

/* Reads yes or no, on or off, 1 or 0. Returns NULL, or what is wrong with @value. */
const char *settings_switch(const char *value, bool *on);

#endif
