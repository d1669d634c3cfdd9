// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../../lib/cells.h"
#include "emulator.h"

#define DELETE		0x7f
#define FILE_SEPARATOR	0x1c

void emulator_init(struct emulator *emulator, const struct language *language,
		   const struct host *host, const char *encoding)
{
	*emulator = (struct emulator){ .language = language, .host = *host, .to_display = true };
	if (encoding)
		charset_override(&emulator->charset, encoding);

	for (size_t i = 0; i < ARRAY_SIZE(language->tables) && language->tables[i]; i++)
		for (const struct command *command = language->tables[i]; command->code; command++)
			emulator->starts_command[(uint8_t)command->code[0]] = true;

	emulator_resize(emulator, FRAME_MAX_COLUMNS, FRAME_MAX_ROWS);
	emulator_reset(emulator);
	emulator->screen.written = false;
}

void emulator_resize(struct emulator *emulator, int columns, int rows)
{
	struct screen *screen = &emulator->screen;

	screen->columns = columns;
	screen->rows = rows;
	memset(screen->has_window, 0, sizeof(screen->has_window));
	if (screen->x >= columns || screen->y >= rows)
		screen_move(screen, 0, 0);
}

void emulator_reset(struct emulator *emulator)
{
	screen_reset(&emulator->screen);
	charset_select_page(&emulator->charset, "CP437");
	charset_select_national(&emulator->charset, NATIONAL_USA);
	emulator->options = 0;
	emulator->language->reset(emulator);
}

void emulator_release(struct emulator *emulator)
{
	charset_release(&emulator->charset);
}

static void print_cell(struct emulator *emulator, uint32_t cell)
{
	struct string *string = &emulator->parser.string;
	struct screen *screen = &emulator->screen;

	if (!emulator->parser.in_string) {
		emulator->last_cell = &screen->cells[screen->y][screen->x];
		screen_print(screen, cell);
	} else if (string->length < SCREEN_STRING_MAX) {
		emulator->last_cell = &string->cells[string->length++];
		*emulator->last_cell = cell;
	}
}

static void print_character(struct emulator *emulator, uint32_t ch)
{
	uint32_t cells[2];
	int count;

	/* An unused code still takes a cell, so that the rest of the row stays in place. */
	if (ch >= DELETE && (ch < 0xa0 || ch == 0xad))
		ch = ch == 0xad ? '-' : ' ';
	if (emulator->last_cell && cell_add_accent(emulator->last_cell, ch))
		return;

	count = cells_from_character(ch, cells);
	for (int i = 0; i < count; i++)
		print_cell(emulator, cells[i]);
}

void emulator_text(struct emulator *emulator, uint8_t byte)
{
	uint32_t characters[CHARSET_MAX_BYTES];
	int count;

	if (emulator->glyphs_on && emulator->has_glyph[byte] && !emulator->charset.pending_count) {
		print_cell(emulator, SCREEN_GLYPH | byte);
	} else if (byte >= ' ') {
		count = charset_decode(&emulator->charset, byte, characters);
		for (int i = 0; i < count; i++)
			print_character(emulator, characters[i]);
	}
}

uint8_t emulator_letter(const struct emulator *emulator)
{
	const struct command *command = emulator->parser.command;

	return command->code[command->code_length - 1];
}

void emulator_expect(struct emulator *emulator, int parameters, command_fn *then)
{
	emulator->parser.wanted = parameters;
	emulator->parser.count = 0;
	emulator->parser.then = then;
	if (!parameters && then)
		then(emulator);
}

void emulator_skip(struct emulator *emulator, int bytes, command_fn *then)
{
	emulator->parser.skip = bytes;
	emulator->parser.then = then;
	if (!bytes && then)
		then(emulator);
}

/* Another command ends a string too, so a missing carriage return swallows nothing. */
static bool read_string(struct emulator *emulator, uint8_t byte)
{
	struct parser *parser = &emulator->parser;

	if (byte >= ' ' || byte == FILE_SEPARATOR) {
		emulator_text(emulator, byte == FILE_SEPARATOR ? ' ' : byte);
		return true;
	}

	parser->reader = NULL;
	parser->in_string = false;
	parser->then(emulator);
	return byte == '\r';
}

void emulator_read_string(struct emulator *emulator, command_fn *then)
{
	emulator->parser.string.length = 0;
	emulator->parser.in_string = true;
	emulator->parser.reader = read_string;
	emulator->parser.then = then;
}

void emulator_start_marquee(struct emulator *emulator, int y)
{
	screen_erase(&emulator->screen, 0, y);
	emulator->screen.marquees[y].text = emulator->parser.string;
	emulator->screen.marquees[y].start_ms = emulator->now_ms;
}

static void copy_to_printer(struct emulator *emulator, const uint8_t *bytes, int count)
{
	for (int i = 0; emulator->to_printer && i < count; i++)
		emulator->host.print(emulator->host.context, bytes[i]);
}

/* The command that selects the printer is meant for the display, so the printer never gets it. */
static bool is_selecting(const struct emulator *emulator)
{
	const struct command *select = emulator->language->select;

	return select && emulator->parser.command->obey == select->obey;
}

/* Whether the bytes so far are the name of @command, or its beginning. */
static bool fits(const struct parser *parser, const struct command *command)
{
	if (parser->code_length > command->code_length)
		return false;

	for (int i = parser->code_length - 1; i >= 0; i--)
		if (parser->code[i] != (uint8_t)command->code[i])
			return false;
	return true;
}

static const struct command *find_command(const struct emulator *emulator)
{
	const struct language *language = emulator->language;

	/* A receipt's commands have other lengths, so only the one that ends it is looked for. */
	if (!emulator->to_display)
		return fits(&emulator->parser, language->select) ? language->select : NULL;

	for (size_t i = 0; i < ARRAY_SIZE(language->tables) && language->tables[i]; i++)
		for (const struct command *command = language->tables[i]; command->code; command++)
			if (fits(&emulator->parser, command))
				return command;
	return NULL;
}

static bool may_start_command(const struct emulator *emulator, uint8_t byte)
{
	return emulator->to_display ? emulator->starts_command[byte] :
				      byte == (uint8_t)emulator->language->select->code[0];
}

static void start_command(struct emulator *emulator, const struct command *command)
{
	struct parser *parser = &emulator->parser;

	parser->command = command;
	parser->code_length = 0;
	if (!is_selecting(emulator))
		copy_to_printer(emulator, parser->code, command->code_length);

	emulator->charset.pending_count = 0;
	emulator->last_cell = NULL;
	if (command->edit)
		command->edit(&emulator->screen);
	else
		emulator_expect(emulator, command->parameters, command->obey);
}

/* Returns false if @byte ends an unknown command, and has to be read again as it begins another. */
static bool take_name(struct emulator *emulator, uint8_t byte)
{
	struct parser *parser = &emulator->parser;
	const struct command *command;
	bool again;

	parser->code[parser->code_length++] = byte;
	command = find_command(emulator);
	if (command) {
		if (parser->code_length == command->code_length)
			start_command(emulator, command);
		return true;
	}

	again = may_start_command(emulator, byte);
	copy_to_printer(emulator, parser->code, parser->code_length - again);
	parser->code_length = 0;
	return !again;
}

/* Returns false unless @byte belongs to a command whose name has come. */
static bool take_parameter(struct emulator *emulator, uint8_t byte)
{
	struct parser *parser = &emulator->parser;
	bool complete;

	if (parser->reader && parser->reader(emulator, byte)) {
		copy_to_printer(emulator, &byte, 1);
		return true;
	}

	if (parser->skip) {
		complete = !--parser->skip;
	} else if (parser->wanted) {
		emulator->parameters[parser->count++] = byte;
		complete = !--parser->wanted;
	} else {
		return false;
	}

	if (!is_selecting(emulator))
		copy_to_printer(emulator, &byte, 1);
	if (complete && parser->then)
		parser->then(emulator);
	return true;
}

static void take_byte(struct emulator *emulator, uint8_t byte)
{
	command_fn *before;

	if (take_parameter(emulator, byte))
		return;
	if (emulator->parser.code_length && take_name(emulator, byte))
		return;

	/* Programs send NULs as padding, which no display takes for a command. */
	before = emulator->before_next;
	if (before && byte) {
		emulator->before_next = NULL;
		before(emulator);
	}

	if (may_start_command(emulator, byte)) {
		take_name(emulator, byte);
		return;
	}

	copy_to_printer(emulator, &byte, 1);
	if (emulator->to_display)
		(emulator->language->text ?: emulator_text)(emulator, byte);
}

void emulator_feed(struct emulator *emulator, const uint8_t *bytes, size_t count, int64_t now_ms)
{
	emulator->now_ms = now_ms;
	for (size_t i = 0; i < count; i++)
		take_byte(emulator, bytes[i]);
}

void emulator_abandon(struct emulator *emulator)
{
	/* What looked like the start of a command may have been the end of a receipt. */
	copy_to_printer(emulator, emulator->parser.code, emulator->parser.code_length);
	emulator->parser = (struct parser){ };
	emulator->charset.pending_count = 0;
}
