/* SPDX-License-Identifier: GPL-2.0 */
/* The sizes that every layer agrees on. */
#ifndef CHARVFD_LIMITS_H
#define CHARVFD_LIMITS_H

#define CHARVFD_MAX_COLUMNS	40
#define CHARVFD_MAX_ROWS	4
#define CHARVFD_MAX_CELLS	80
/* In place of a cell's number, where there is no such cell or it is not known. */
#define CHARVFD_NOWHERE		0xff

/* The longest command that has to go under one chip select: an address and 16 codes */
#define CHARVFD_MAX_COMMAND	17

#define CHARVFD_MAX_SLOTS	16
#define CHARVFD_GLYPH_WIDTH	5
#define CHARVFD_GLYPH_HEIGHT	8

#endif
