// SPDX-License-Identifier: GPL-2.0
/* Splits what one writer sends into text, control characters and escape sequences. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "decoder.h"
#include "language.h"
#include "parser.h"

/* A longer sequence or string is abandoned, so that noise cannot swallow text for ever. */
#define MAX_SEQUENCE	64
#define MAX_STRING	4096
/* The digits of a colour's number and value, in the Linux console's ESC ] P */
#define PALETTE_DIGITS	7

static void enter(struct charvfd_parser *parser, enum charvfd_parser_state state)
{
	parser->state = state;
	parser->length = 0;
}

/* Only a writer of /dev/lcd has decoder.rom. It speaks charlcd's language under any setting. */
static bool is_terminal(const struct charvfd_parser *parser, const struct charvfd_screen *screen)
{
	if (screen->terminal == CHARVFD_TERMINAL_OFF || parser->decoder.rom)
		return false;
	return screen->terminal == CHARVFD_TERMINAL_ON ||
	       charvfd_terminal_runs_curses(&parser->terminal);
}

static void choose_modes(struct charvfd_parser *parser, struct charvfd_screen *screen)
{
	charvfd_screen_begin_write(screen,
				   is_terminal(parser, screen) ? &parser->terminal.vt : NULL);
}

/*
 * Clears the screen, and forgets the writer's terminal modes. The programs on a tty share one
 * parser, so a curses program that is killed leaves its modes to the next.
 */
static void reset(struct charvfd_parser *parser, struct charvfd_screen *screen)
{
	parser->terminal = (struct charvfd_terminal){ };
	charvfd_screen_clear(screen);
	choose_modes(parser, screen);
}

static void lcd_arguments(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (byte != ';') {
		if (parser->length == CHARVFD_MAX_ARGUMENTS)
			enter(parser, CHARVFD_PARSE_TEXT);
		else
			parser->arguments[parser->length++] = byte;
		return;
	}

	parser->arguments[parser->length] = '\0';
	enter(parser, CHARVFD_PARSE_TEXT);
	charvfd_language_lcd_arguments(screen, parser->arguments);
}

static void lcd_command(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	enter(parser, CHARVFD_PARSE_TEXT);
	charvfd_language_lcd(screen, byte);

	if (byte == 'G' || byte == 'x' || byte == 'y') {
		enter(parser, CHARVFD_PARSE_LCD_ARGUMENTS);
		lcd_arguments(parser, screen, byte);
	}
}

/*
 * A sequence can itself start or end the use as a terminal. In both cases it has a terminal's
 * meaning, so the modes are chosen before it if they are off, and after it if they are on.
 */
static void end_csi(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	struct charvfd_sequence *sequence = &parser->sequence;

	enter(parser, CHARVFD_PARSE_TEXT);
	sequence->final = byte;
	charvfd_terminal_watch_csi(&parser->terminal, sequence);
	if (!screen->vt)
		choose_modes(parser, screen);

	if (screen->vt) {
		charvfd_terminal_csi(&parser->terminal, screen, sequence);
		choose_modes(parser, screen);
	} else if (byte == 'm') {
		enter(parser, CHARVFD_PARSE_AFTER_COLOUR);
	} else {
		charvfd_language_csi(screen, sequence);
	}
}

static void csi(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	u16 *numbers = parser->sequence.numbers;

	if (byte == 'L' && !parser->length && !screen->vt)
		enter(parser, CHARVFD_PARSE_LCD);
	else if (byte >= '@')
		end_csi(parser, screen, byte);
	else if (++parser->length > MAX_SEQUENCE)
		enter(parser, CHARVFD_PARSE_TEXT);
	else if (byte == ';' || byte == ':')
		parser->index++;
	else if (!isdigit(byte))
		parser->sequence.prefix = byte;
	else if (parser->index < ARRAY_SIZE(parser->sequence.numbers))
		numbers[parser->index] = charvfd_append_digit(numbers[parser->index], byte);
}

static void escape(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	struct charvfd_sequence *sequence = &parser->sequence;

	if (byte < '0' && ++parser->length <= MAX_SEQUENCE) {
		sequence->prefix = byte;
		return;
	}

	enter(parser, CHARVFD_PARSE_TEXT);
	sequence->final = byte;
	charvfd_terminal_watch_escape(&parser->terminal, sequence);
	if (screen->vt)
		charvfd_terminal_escape(&parser->terminal, screen, sequence);
	if (sequence->prefix)
		return;

	switch (byte) {
	case '[':
		enter(parser, CHARVFD_PARSE_CSI);
		parser->index = 0;
		break;
	case ']':
	case 'P':
	case '^':
	case '_':
		enter(parser, CHARVFD_PARSE_STRING);
		break;
	case 'c':
		reset(parser, screen);
		break;
	}
}

/*
 * Skips one byte of a string, such as a window title. Any control character but a tab ends the
 * string, because what starts one is often a command for another device: on a CD5220, ESC _ NUL
 * hides the cursor. Returns false if that character also keeps its usual meaning.
 */
static bool string(struct charvfd_parser *parser, u8 byte)
{
	if (byte == '\n' || byte == '\r' || byte == '\f' || byte == ASCII_ESCAPE)
		return false;

	/* The Linux console resets and sets its palette with strings that have no terminator. */
	if (!parser->length && parser->sequence.final == ']' && (byte == 'R' || byte == 'P'))
		parser->length = MAX_STRING - (byte == 'P' ? PALETTE_DIGITS : 0);

	if ((byte < ' ' && byte != '\t') || ++parser->length > MAX_STRING)
		enter(parser, CHARVFD_PARSE_TEXT);
	return true;
}

/* Handles CR, LF and Ctrl-Z as a text file means them. Returns false for any other byte. */
static bool file_line_end(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	bool second_half = byte == '\n' && parser->returned && screen->last == CHARVFD_LAST_MOVED;

	parser->returned = byte == '\r';
	if (byte != '\r' && byte != '\n')
		return byte == ASCII_SUBSTITUTE;
	if (second_half)
		return true;

	if (screen->last != CHARVFD_LAST_FILLED)
		charvfd_screen_newline(screen);
	if (!screen->y || screen->y == screen->rows) {
		screen->last = CHARVFD_LAST_FILLED;
		enter(parser, CHARVFD_PARSE_AFTER_LAST_ROW);
	}
	return true;
}

/*
 * Drops the blank lines that follow a text file's last row. Spaces are only counted, and printed
 * once text follows them on the same line. Returns false for the first byte of that text.
 */
static bool after_last_row(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (byte == ' ' || byte == '\t') {
		parser->length += parser->length < CHARVFD_MAX_LINE;
		return true;
	}
	if (byte == '\r' || byte == '\n' || byte == ASCII_SUBSTITUTE) {
		parser->length = 0;
		return true;
	}

	for (; parser->length; parser->length--)
		charvfd_screen_print(screen, ' ');
	return false;
}

static void control(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (screen->line_ends == CHARVFD_LINE_ENDS_FILE && file_line_end(parser, screen, byte))
		return;

	switch (byte) {
	case '\b':
		charvfd_language_backspace(screen);
		break;
	case '\n':
		charvfd_screen_newline(screen);
		break;
	case '\r':
		charvfd_screen_return(screen);
		break;
	default:
		charvfd_decoder_feed(&parser->decoder, screen, byte == '\t' ? ' ' : byte);
	}
}

static void text(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	/* An ASCII byte cannot continue a UTF-8 character, so that one stays unfinished. */
	if (parser->decoder.length && isascii(byte))
		charvfd_decoder_flush(&parser->decoder, screen);

	if (byte != '\n')
		parser->returned = false;

	if (byte == ASCII_ESCAPE) {
		enter(parser, CHARVFD_PARSE_ESCAPE);
		parser->sequence = (struct charvfd_sequence){ };
	} else if (byte == '\f') {
		reset(parser, screen);
	} else if (screen->vt && charvfd_terminal_byte(&parser->terminal, screen, byte)) {
		return;
	} else if (byte < ' ') {
		control(parser, screen, byte);
	} else {
		charvfd_decoder_feed(&parser->decoder, screen, byte);
	}
}

/* Returns false for a byte that has no place in the sequence, and so ends it. */
static bool sequence(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (parser->state == CHARVFD_PARSE_AFTER_COLOUR) {
		/* With TERM=linux these follow a colour, and must not show as user glyphs. */
		enter(parser, CHARVFD_PARSE_TEXT);
		return byte == ASCII_SHIFT_IN || byte == ASCII_SHIFT_OUT;
	}

	if (parser->state == CHARVFD_PARSE_AFTER_LAST_ROW)
		return after_last_row(parser, screen, byte);

	if (byte == ASCII_CANCEL || byte == ASCII_SUBSTITUTE) {
		enter(parser, CHARVFD_PARSE_TEXT);
		return true;
	}

	if (parser->state == CHARVFD_PARSE_STRING)
		return string(parser, byte);

	if (!charvfd_is_printable(byte))
		return false;

	if (parser->state == CHARVFD_PARSE_ESCAPE)
		escape(parser, screen, byte);
	else if (parser->state == CHARVFD_PARSE_CSI)
		csi(parser, screen, byte);
	else if (parser->state == CHARVFD_PARSE_LCD)
		lcd_command(parser, screen, byte);
	else
		lcd_arguments(parser, screen, byte);
	return true;
}

static void parse(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (parser->state != CHARVFD_PARSE_TEXT) {
		if (sequence(parser, screen, byte))
			return;
		enter(parser, CHARVFD_PARSE_TEXT);
	}
	text(parser, screen, byte);
}

/* Whether @byte is printable ASCII that stands for itself, as most text does. */
static bool is_plain_text(const struct charvfd_parser *parser, const struct charvfd_screen *screen,
			  u8 byte)
{
	return parser->state == CHARVFD_PARSE_TEXT && charvfd_is_printable(byte) &&
	       !parser->decoder.length && !screen->vt && screen->charset != CHARVFD_CHARSET_ROM;
}

/* Makes the screen ready for this writer, after whoever wrote last. */
static void take_turn(struct charvfd_parser *parser, struct charvfd_screen *screen)
{
	struct charvfd_decoder *partial = &screen->partial;

	if (screen->greeting)
		charvfd_screen_end_greeting(screen);

	if (partial->length) {
		/*
		 * A script may write one character with two commands, each of which opens the
		 * device anew. So a fresh writer finishes the character that a closed file began.
		 */
		if (!screen->partial_owner && !parser->decoder.length && !screen->by_charlcd &&
		    !parser->has_position && parser->state == CHARVFD_PARSE_TEXT &&
		    partial->rom == parser->decoder.rom) {
			parser->decoder = *partial;
			screen->partial_owner = parser;
		}
		charvfd_decoder_settle(screen);
	}
	screen->by_charlcd = false;
	screen->placed = false;

	if (parser->has_position)
		charvfd_screen_resume(screen, &parser->position);
	choose_modes(parser, screen);
}

static void end_turn(struct charvfd_parser *parser, struct charvfd_screen *screen)
{
	charvfd_screen_end_write(screen);

	if (parser->is_file && (parser->has_position || screen->placed)) {
		parser->has_position = true;
		parser->position = charvfd_screen_position(screen);
	}

	if (parser->decoder.length) {
		screen->partial = parser->decoder;
		screen->partial_owner = parser;
		screen->partial_changed = true;
		screen->changed = true;
	}
}

void charvfd_parser_write(struct charvfd_parser *parser, struct charvfd_screen *screen,
			  const u8 *bytes, size_t count)
{
	take_turn(parser, screen);
	for (size_t i = 0; i < count;) {
		if (is_plain_text(parser, screen, bytes[i]))
			i += charvfd_screen_print_ascii(screen, bytes + i, count - i);
		else
			parse(parser, screen, bytes[i++]);
	}
	end_turn(parser, screen);
}

void charvfd_parser_close(struct charvfd_parser *parser, struct charvfd_screen *screen)
{
	if (screen->partial_owner != parser && parser->decoder.length)
		charvfd_parser_write(parser, screen, NULL, 0);
	if (screen->partial_owner == parser)
		screen->partial_owner = NULL;
}
