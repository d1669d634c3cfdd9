/* SPDX-License-Identifier: GPL-2.0 */
/* Turns text into the cells that it takes on a display. */
#ifndef CELLS_H
#define CELLS_H

#include "frame.h"

/*
 * Stores in @cells what the character @ch shows as, and returns how many cells that is: none for
 * a control character or a mark without width, two for a voiced kana, and otherwise one.
 */
int cells_from_character(uint32_t ch, uint32_t cells[2]);

/* Adds @ch to @cell if it is a combining accent. Returns whether it was one. */
bool cell_add_accent(uint32_t *cell, uint32_t ch);

/*
 * Stores at most @room cells for a string, and returns their number. A tab or a line end is a
 * space, and a byte that is not part of valid UTF-8 is read as Windows-1252.
 */
int cells_from_utf8(const char *text, uint32_t *cells, int room);

/* How many bytes the UTF-8 character that begins with @byte has, or 0 if none begins so. */
int utf8_length(uint8_t byte);

/* Decodes the character at @bytes, which end with a NUL. Returns its length, or 0 if invalid. */
int utf8_decode(const uint8_t *bytes, uint32_t *ch);

/* Stores @ch in up to four bytes, and returns their number. */
int utf8_encode(uint32_t ch, char *bytes);

#endif
