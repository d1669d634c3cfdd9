/* SPDX-License-Identifier: GPL-2.0 */
/* From what one writer sends to edits of the screen. */
#ifndef CHARVFD_PARSER_H
#define CHARVFD_PARSER_H

#include "screen.h"
#include "sequence.h"
#include "terminal.h"

/* As many as charlcd takes. A glyph needs 18: the G, its number, and 8 pairs of digits. */
#define CHARVFD_MAX_ARGUMENTS	21

enum charvfd_parser_state {
	CHARVFD_PARSE_TEXT,
	CHARVFD_PARSE_AFTER_COLOUR,
	CHARVFD_PARSE_AFTER_LAST_ROW,
	CHARVFD_PARSE_ESCAPE,
	CHARVFD_PARSE_CSI,
	CHARVFD_PARSE_STRING,
	CHARVFD_PARSE_LCD,
	CHARVFD_PARSE_LCD_ARGUMENTS,
};

/**
 * struct charvfd_parser - the state of one writer; starts out zeroed
 * @decoder: its unfinished character
 * @state: the kind of sequence that it is in
 * @length: the bytes taken in this state
 * @index: which of the sequence's numbers is being read
 * @sequence: as much of it as has come
 * @arguments: the text of a charlcd escape that ends with a semicolon
 * @terminal: the modes that it has set as a terminal
 * @position: where its last write ended, if @has_position
 * @is_file: it is one open file, and not a tty, whose writers all share one parser
 * @has_position: it has set a position, and no longer follows the display's
 * @returned: its last control character was a carriage return
 */
struct charvfd_parser {
	struct charvfd_decoder decoder;
	enum charvfd_parser_state state;
	unsigned int length;
	unsigned int index;
	struct charvfd_sequence sequence;
	char arguments[CHARVFD_MAX_ARGUMENTS + 1];
	struct charvfd_terminal terminal;
	struct charvfd_position position;
	bool is_file;
	bool has_position;
	bool returned;
};

void charvfd_parser_write(struct charvfd_parser *parser, struct charvfd_screen *screen,
			  const u8 *bytes, size_t count);

/* Call this when the writer is gone. It leaves an unfinished character to the next writer. */
void charvfd_parser_close(struct charvfd_parser *parser, struct charvfd_screen *screen);

#endif
