/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Splits a program's bytes into text and commands, and applies them to a screen. It uses no file
 * and no clock, and its state has a fixed size. A language is a table of commands for it.
 */
#ifndef EMULATOR_H
#define EMULATOR_H

#include "charset.h"
#include "screen.h"

#define MAX_CODE	3
#define MAX_PARAMETERS	10

struct emulator;

/* Carries out a command, whose parameters are in emulator->parameters. */
typedef void command_fn(struct emulator *emulator);

/* Reads a command of no fixed length. Returns false for a byte that is not part of it. */
typedef bool reader_fn(struct emulator *emulator, uint8_t byte);

/**
 * struct command - one entry in a language's table
 * @code: the bytes that name the command
 * @code_length: their number
 * @parameters: how many bytes follow them
 * @obey: carries out the command
 * @edit: does so instead, for a command that needs only the screen. With neither, it is ignored.
 */
struct command {
	const char *code;
	uint8_t code_length;
	uint8_t parameters;
	command_fn *obey;
	void (*edit)(struct screen *screen);
};

#define ESC	"\033"

#define CODE(bytes)			.code = (bytes), .code_length = sizeof(bytes) - 1
#define COMMAND(bytes, count, function)	{ CODE(bytes), .parameters = (count), .obey = (function) }
#define EDIT(bytes, function)		{ CODE(bytes), .edit = (function) }
#define IGNORED(bytes, count)		{ CODE(bytes), .parameters = (count) }

/**
 * struct language - the commands of one kind of display
 * @name: the name on the command line
 * @columns: the width that its programs assume, or 0 if they are told the display's own
 * @rows: the height, likewise
 * @tables: the commands. Each table ends with an empty entry, and the first match wins.
 * @select: the command that ends passing bytes on to a printer, or NULL if there is no printer
 * @reset: sets what differs at power-on from a cleared screen in overwrite mode with PC437
 * @text: takes each byte that is no command, or NULL for emulator_text()
 */
struct language {
	const char *name;
	int columns;
	int rows;
	const struct command *tables[3];
	const struct command *select;
	command_fn *reset;
	void (*text)(struct emulator *emulator, uint8_t byte);
};

/**
 * struct host - what the emulator needs from the program around it
 * @reply: sends bytes back to the program that asked for them
 * @print: passes a byte on to the printer
 * @context: is given to both
 * @glyph_slots: how many glyphs the real display can show at once
 * @level_0_is_brightest: Matrix Orbital's levels run as in its newer manuals
 */
struct host {
	void (*reply)(void *context, const void *bytes, size_t count);
	void (*print)(void *context, uint8_t byte);
	void *context;
	int glyph_slots;
	bool level_0_is_brightest;
};

/**
 * struct parser - a command that has not come whole yet
 * @code: the bytes of its name so far
 * @code_length: their number
 * @command: the command, once it is known
 * @wanted: how many more parameters @then needs
 * @count: how many it has
 * @skip: how many more bytes to pass over before @then
 * @then: runs when the parameters or the skipped bytes have come, or at the end of a string
 * @reader: takes each byte of a command of no fixed length
 * @string: the text of a command that ends with a carriage return
 * @in_string: text goes there, and not to the screen
 * @numbers: for a command that has to count something
 */
struct parser {
	uint8_t code[MAX_CODE];
	int code_length;
	const struct command *command;
	int wanted;
	int count;
	int skip;
	command_fn *then;
	reader_fn *reader;
	struct string string;
	bool in_string;
	int numbers[4];
};

/**
 * struct emulator - one imitated display
 * @language: its commands
 * @host: the program around it
 * @screen: what it holds
 * @charset: how it reads text
 * @parser: the command that it is in the middle of
 * @parameters: those of the command that is being carried out
 * @now_ms: when the bytes that are being read came
 * @starts_command: which bytes begin a command of the language
 * @has_glyph: which codes the program has given a glyph
 * @glyphs_on: those codes show as their glyphs
 * @to_display: bytes are meant for the display
 * @to_printer: bytes are meant for the printer behind it
 * @before_next: runs once, before the next command or text
 * @last_cell: the cell that a combining accent would belong to, or NULL
 * @options: the modes that only one language has; zero at power-on
 * @went_outside: the program has moved the cursor beyond the screen
 */
struct emulator {
	const struct language *language;
	struct host host;
	struct screen screen;
	struct charset charset;
	struct parser parser;
	uint8_t parameters[MAX_PARAMETERS];
	int64_t now_ms;
	bool starts_command[256];
	bool has_glyph[SCREEN_GLYPHS];
	bool glyphs_on;
	bool to_display;
	bool to_printer;
	command_fn *before_next;
	uint32_t *last_cell;
	unsigned int options;
	bool went_outside;
};

/* @encoding is the user's choice for charset_override(), or NULL. */
void emulator_init(struct emulator *emulator, const struct language *language,
		   const struct host *host, const char *encoding);

/* The screen starts with the largest size. The text that still fits stays. */
void emulator_resize(struct emulator *emulator, int columns, int rows);

void emulator_feed(struct emulator *emulator, const uint8_t *bytes, size_t count, int64_t now_ms);

/* Forgets half a command or character, because its writer has gone. */
void emulator_abandon(struct emulator *emulator);

void emulator_release(struct emulator *emulator);

/* The rest is for the languages. */

/* Returns the display to its state at power-on. */
void emulator_reset(struct emulator *emulator);

/* Shows a byte as the character or the glyph that it stands for. */
void emulator_text(struct emulator *emulator, uint8_t byte);

/* The last byte of the name of the command that is being carried out */
uint8_t emulator_letter(const struct emulator *emulator);

/* Each of these makes the command go on. @then may be NULL. */
void emulator_expect(struct emulator *emulator, int parameters, command_fn *then);
void emulator_skip(struct emulator *emulator, int bytes, command_fn *then);
void emulator_read_string(struct emulator *emulator, command_fn *then);

/* Makes the string that was just read slide through row @y. */
void emulator_start_marquee(struct emulator *emulator, int y);

#endif
