/* SPDX-License-Identifier: GPL-2.0 */
/* The language of /dev/vfdN: charlcd's, and what terminal programs send. */
#ifndef CHARVFD_PARSER_H
#define CHARVFD_PARSER_H

#include "screen.h"

/* Long enough for the G of a glyph, its number, 8 rows and a little to spare. */
#define CHARVFD_MAX_ARGUMENTS	21

enum charvfd_parser_state {
	CHARVFD_PARSE_TEXT,
	CHARVFD_PARSE_AFTER_COLOUR,
	CHARVFD_PARSE_ESCAPE,
	CHARVFD_PARSE_CSI,
	CHARVFD_PARSE_STRING,
	CHARVFD_PARSE_LCD,
	CHARVFD_PARSE_LCD_ARGUMENTS,
};

/**
 * struct charvfd_parser - where one writer stands; starts out zeroed
 * @decoder: its unfinished character
 * @state: the kind of sequence that it is in
 * @length: the bytes taken in this state
 * @index: which of @numbers is being read
 * @numbers: the first parameters of a CSI sequence
 * @prefix: that sequence's private or intermediate byte
 * @arguments: the text of a charlcd escape that ends with a semicolon
 */
struct charvfd_parser {
	struct charvfd_decoder decoder;
	enum charvfd_parser_state state;
	unsigned int length;
	unsigned int index;
	u16 numbers[2];
	u8 prefix;
	char arguments[CHARVFD_MAX_ARGUMENTS + 1];
};

void charvfd_parser_write(struct charvfd_parser *parser, struct charvfd_screen *screen,
			  const u8 *bytes, size_t count);

/* The writer is gone. */
void charvfd_parser_close(struct charvfd_parser *parser, struct charvfd_screen *screen);

#endif
