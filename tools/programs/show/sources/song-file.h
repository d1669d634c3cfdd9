/* SPDX-License-Identifier: GPL-2.0 */
/* The file of key=value lines that moOde writes, and the hooks write for other players. */
#ifndef SONG_FILE_H
#define SONG_FILE_H

#include "../facts.h"

/* Fills in @song, except for its points in time. @text is cut into its lines. */
void song_file_parse(struct song *song, char *text);

#endif
