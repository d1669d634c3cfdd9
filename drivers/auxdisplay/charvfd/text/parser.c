// SPDX-License-Identifier: GPL-2.0
/* The language of /dev/vfdN. Each sequence has a length at which it is given up. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "decoder.h"
#include "parser.h"

#define ASCII_SHIFT_OUT		0x0e
#define ASCII_SHIFT_IN		0x0f
#define ASCII_ESCAPE		0x1b

#define MAX_SEQUENCE		64
#define MAX_STRING		4096
#define DEC_MODE_CURSOR		25

static void enter(struct charvfd_parser *parser, enum charvfd_parser_state state)
{
	parser->state = state;
	parser->length = 0;
}

static u16 append_digit(u16 number, u8 digit)
{
	return min(number * 10 + digit - '0', (int)U16_MAX);
}

static void step_left(struct charvfd_screen *screen, unsigned int count)
{
	charvfd_screen_set_column(screen, screen->x - min(count, screen->x));
}

static void backspace(struct charvfd_screen *screen)
{
	step_left(screen, 1);
	charvfd_screen_erase(screen, screen->y, screen->x, screen->x + 1);
}

/* "x3y1", in any order and number. A malformed one moves nothing. */
static void lcd_position(struct charvfd_screen *screen, const char *spec)
{
	unsigned int x = screen->x;
	int y = -1;

	while (*spec) {
		char axis = *spec++;
		u16 number = 0;

		if ((axis != 'x' && axis != 'y') || !isdigit(*spec))
			return;
		while (isdigit(*spec))
			number = append_digit(number, *spec++);
		if (axis == 'x')
			x = number;
		else
			y = number;
	}

	if (y < 0)
		charvfd_screen_set_column(screen, x);
	else
		charvfd_screen_goto(screen, x, y);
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
	if (parser->arguments[0] == 'G')
		charvfd_screen_define(screen, parser->arguments + 1);
	else
		lcd_position(screen, parser->arguments);
}

static void lcd_command(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	enter(parser, CHARVFD_PARSE_TEXT);

	/* Unlike a colour, it parts a CR from an LF, as it does on /dev/lcd. */
	if (screen->trail == CHARVFD_TRAIL_RETURNED)
		charvfd_screen_set_column(screen, screen->x);

	switch (byte) {
	case 'D':
	case 'd':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_OFF, byte == 'd');
		break;
	case 'C':
	case 'c':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_UNDERLINE, byte == 'C');
		break;
	case 'B':
	case 'b':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_BLINK, byte == 'B');
		break;
	case 'N':
	case 'n':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_ONE_LINE, byte == 'n');
		break;
	case '+':
	case '-':
		charvfd_screen_set_mode(screen, CHARVFD_MODE_DIM, byte == '-');
		break;
	case '*':
		screen->flash = true;
		charvfd_screen_touch(screen);
		break;
	case 'l':
		step_left(screen, 1);
		break;
	case 'r':
		if (screen->x < screen->columns)
			charvfd_screen_set_column(screen, screen->x + 1);
		break;
	case 'L':
	case 'R':
		charvfd_screen_shift(screen, byte == 'L');
		break;
	case 'k':
		charvfd_screen_erase(screen, screen->y, screen->x, CHARVFD_MAX_LINE);
		charvfd_screen_set_column(screen, screen->x);
		break;
	case 'I':
		charvfd_screen_reinit(screen);
		break;
	case 'G':
	case 'x':
	case 'y':
		enter(parser, CHARVFD_PARSE_LCD_ARGUMENTS);
		lcd_arguments(parser, screen, byte);
		break;
	}
}

/* Unlike charlcd's positions, a terminal's stop at the edge. */
static void ansi_goto(struct charvfd_screen *screen, int x, int y)
{
	charvfd_screen_goto(screen, clamp(x, 0, screen->columns - 1),
			    clamp(y, 0, screen->rows - 1));
}

static void ansi_erase_line(struct charvfd_screen *screen, unsigned int how)
{
	if (how <= 2)
		charvfd_screen_erase(screen, screen->y, how ? 0 : screen->x,
				     how == 1 ? screen->x + 1 : CHARVFD_MAX_LINE);
}

static void ansi_erase_screen(struct charvfd_screen *screen, unsigned int how)
{
	if (how == 2)
		charvfd_screen_clear(screen);
	if (how >= 2)
		return;

	ansi_erase_line(screen, how);
	for (unsigned int row = 0; row < screen->rows; row++)
		if (how ? row < screen->y : row > screen->y)
			charvfd_screen_erase(screen, row, 0, CHARVFD_MAX_LINE);
}

static void ansi_command(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	int first = parser->numbers[0] ?: 1, second = parser->numbers[1] ?: 1;
	int x = screen->x, y = screen->y;

	enter(parser, byte == 'm' ? CHARVFD_PARSE_AFTER_COLOUR : CHARVFD_PARSE_TEXT);

	if (parser->prefix == '?' && (byte == 'h' || byte == 'l') &&
	    (first == DEC_MODE_CURSOR || second == DEC_MODE_CURSOR))
		charvfd_screen_set_mode(screen,
					byte == 'h' ? CHARVFD_MODE_UNDERLINE : CHARVFD_MODE_CURSOR,
					byte == 'h');
	if (parser->prefix)
		return;

	switch (byte) {
	case 'A':
		ansi_goto(screen, x, y - first);
		break;
	case 'B':
		ansi_goto(screen, x, y + first);
		break;
	case 'C':
		charvfd_screen_set_column(screen, max(x, min(x + first, screen->columns - 1)));
		break;
	case 'D':
		step_left(screen, first);
		break;
	case 'G':
		charvfd_screen_set_column(screen, min_t(int, first, screen->columns) - 1);
		break;
	case 'd':
		ansi_goto(screen, x, first - 1);
		break;
	case 'H':
	case 'f':
		ansi_goto(screen, second - 1, first - 1);
		break;
	case 'J':
		ansi_erase_screen(screen, parser->numbers[0]);
		break;
	case 'K':
		ansi_erase_line(screen, parser->numbers[0]);
		break;
	}
}

static void csi(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (byte == 'L' && !parser->length)
		enter(parser, CHARVFD_PARSE_LCD);
	else if (byte >= '@')
		ansi_command(parser, screen, byte);
	else if (++parser->length > MAX_SEQUENCE)
		enter(parser, CHARVFD_PARSE_TEXT);
	else if (byte == ';' || byte == ':')
		parser->index++;
	else if (!isdigit(byte))
		parser->prefix = byte;
	else if (parser->index < ARRAY_SIZE(parser->numbers))
		parser->numbers[parser->index] = append_digit(parser->numbers[parser->index], byte);
}

static void escape(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	bool first = !parser->length;

	if (byte < '0' && ++parser->length <= MAX_SEQUENCE)
		return;

	enter(parser, CHARVFD_PARSE_TEXT);
	if (!first)
		return;

	switch (byte) {
	case '[':
		enter(parser, CHARVFD_PARSE_CSI);
		parser->index = 0;
		parser->numbers[0] = 0;
		parser->numbers[1] = 0;
		parser->prefix = 0;
		break;
	case ']':
	case 'P':
	case '^':
	case '_':
		enter(parser, CHARVFD_PARSE_STRING);
		break;
	case 'c':
		charvfd_screen_clear(screen);
		break;
	}
}

static void text(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (byte < ' ')
		charvfd_decoder_flush(&parser->decoder, screen);

	switch (byte) {
	case ASCII_ESCAPE:
		enter(parser, CHARVFD_PARSE_ESCAPE);
		break;
	case '\b':
		backspace(screen);
		break;
	case '\f':
		charvfd_screen_clear(screen);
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

/* Returns false for a byte that has no place in the sequence, and so ends it. */
static bool sequence(struct charvfd_parser *parser, struct charvfd_screen *screen, u8 byte)
{
	if (parser->state == CHARVFD_PARSE_AFTER_COLOUR) {
		/* The Linux console's terminfo puts these after a colour. They are no glyphs. */
		enter(parser, CHARVFD_PARSE_TEXT);
		return byte == ASCII_SHIFT_IN || byte == ASCII_SHIFT_OUT;
	}

	if (parser->state == CHARVFD_PARSE_STRING) {
		if (byte == '\a' || ++parser->length > MAX_STRING)
			enter(parser, CHARVFD_PARSE_TEXT);
		return byte != '\n' && byte != ASCII_ESCAPE;
	}

	if (byte < ' ' || byte > '~')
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

void charvfd_parser_write(struct charvfd_parser *parser, struct charvfd_screen *screen,
			  const u8 *bytes, size_t count)
{
	struct charvfd_decoder *partial = &screen->partial;

	charvfd_screen_end_greeting(screen);

	/* A shell opens the device anew for each command, even inside a character. */
	if (!screen->partial_owner && !parser->decoder.length && !screen->by_charlcd &&
	    parser->state == CHARVFD_PARSE_TEXT && partial->rom == parser->decoder.rom) {
		parser->decoder = *partial;
		screen->partial_owner = parser;
	}
	charvfd_decoder_settle(screen);
	screen->by_charlcd = false;

	for (size_t i = 0; i < count; i++) {
		if (parser->state != CHARVFD_PARSE_TEXT) {
			if (sequence(parser, screen, bytes[i]))
				continue;
			enter(parser, CHARVFD_PARSE_TEXT);
		}
		text(parser, screen, bytes[i]);
	}

	if (parser->decoder.length) {
		*partial = parser->decoder;
		screen->partial_owner = parser;
		screen->partial_changed = true;
		screen->changed = true;
	}
}

void charvfd_parser_close(struct charvfd_parser *parser, struct charvfd_screen *screen)
{
	if (screen->partial_owner != parser && parser->decoder.length)
		charvfd_parser_write(parser, screen, NULL, 0);
	if (screen->partial_owner == parser)
		screen->partial_owner = NULL;
}
