// SPDX-License-Identifier: GPL-2.0
/*
 * Pole displays: the LD220's sections 4.1.2 and 4.1.8, and the Partner's 6.1 and 6.7. Those only
 * list the commands. What they do is as on Noritake's CU20029-TE200K.
 */
#include "../pole.h"

#define ESC	0x1b
#define US	0x1f

/* Added to the number of a page that is not what Epson and Partner have under that number */
#define OEM_PAGE	0x80
#define HP_PAGE		0x40

/* The values of the option "ld220_pages" */
enum firmware { PARTNER, OEM, HP };

/* The option "reading": it lacks the cursor command, as a Partner does, and prints its C. */
#define CURSOR_PRINTS	2

enum dialect { ESCPOS, EPSON, HP_ONLY, CD5220 };

enum mode { OVERWRITE, SCROLL_UP, SCROLL_LEFT };

enum action {
	IGNORE, RESET, SELECT, MOVE, STEP, MODE, CURSOR, LEVEL, NATIONAL, PAGE, DEFINE, STRING,
	FORBIDDEN,
};

struct command {
	u8 prefix, letter, arguments, action;
	const char *harm;
};

static const struct command common_commands[] = {
	{ ESC, '@', 0, RESET }, { ESC, '=', 1, SELECT },
	{ ESC, '&', 3, DEFINE, "a user glyph, which may go to the EEPROM" },
	{ ESC, '%', 1, IGNORE }, { ESC, '?', 1, IGNORE }, { ESC, 'd', 1, IGNORE },
	{ ESC, 's', 1, FORBIDDEN, "an EEPROM write" }, { ESC, 'W', 0, FORBIDDEN, "a window" },
	{ US, '@', 0, FORBIDDEN, "the self-test" }, { US, 's', 1, FORBIDDEN, "an EEPROM write" },
	{ US, ':', 0, FORBIDDEN, "a macro" }, { US, '^', 0, FORBIDDEN, "a macro" },
	{ US, 'T', 0, FORBIDDEN, "the clock" }, { US, 'U', 0, FORBIDDEN, "the clock" },
	{ US, '(', 0, FORBIDDEN, "the stored settings" },
	{ US, 'E', 1, FORBIDDEN, "blinking, which is dark on some" },
	{ ESC, 'Q', 1, STRING, "string mode" },
	{ }
};

static const struct command escpos_commands[] = {
	{ US, '$', 2, MOVE }, { US, 'C', 1, CURSOR }, { US, 'X', 1, LEVEL },
	{ US, 0x01, 0, MODE }, { US, 0x02, 0, MODE }, { US, 0x03, 0, MODE },
	{ US, 0x0a, 0, STEP }, { US, 0x0d, 0, STEP }, { US, 'B', 0, STEP },
	{ ESC, 'R', 1, NATIONAL }, { ESC, 't', 1, PAGE },
	{ US, 'r', 1, IGNORE }, { US, 'd', 1, IGNORE }, { US, '#', 2, IGNORE },
	{ }
};

static const struct command cd5220_commands[] = {
	{ ESC, 'l', 2, MOVE }, { ESC, '_', 1, CURSOR }, { ESC, '*', 1, LEVEL },
	{ ESC, 0x11, 0, MODE }, { ESC, 0x12, 0, MODE }, { ESC, 0x13, 0, MODE },
	{ ESC, 'f', 1, NATIONAL }, { ESC, 'c', 1, PAGE }, { ESC, '[', 1, STEP },
	{ }
};

struct state {
	struct sim_pole pole;
	unsigned int glyph_bytes;	/* still to come of a definition */
	bool deselected, string_mode, in_string;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

static bool is_cd5220(const struct sim_module *m)
{
	return m->model->dialect == CD5220;
}

static const struct command *find_in(const struct command *command, const u8 *sequence)
{
	for (; command->prefix; command++)
		if (command->prefix == sequence[0] && command->letter == sequence[1])
			return command;
	return NULL;
}

static const struct command *find_command(const struct sim_module *m)
{
	const u8 *sequence = sim_pole(m)->sequence;
	const struct command *command = find_in(common_commands, sequence);

	if (!command)
		command = find_in(is_cd5220(m) ? cd5220_commands : escpos_commands, sequence);

	/* The TE200K has no printer port, and no command to select it. */
	if (command && command->action == SELECT && m->option[SIM_LACKS_COMMANDS] && !is_cd5220(m))
		return NULL;
	return command;
}

/* The worst that its switches or stored settings can choose */
static void escpos_reset(struct sim_module *m)
{
	static const char greeting[] = "*VFD DISPLAY*";
	struct sim_pole *p = sim_pole(m);

	*state_of(m) = (struct state){
		.pole = {
			.level = 4, .mode = SCROLL_UP, .page = is_cd5220(m) ? 'P' : 2,
			.national = true, .cursor_on = m->option[SIM_READING] != CURSOR_PRINTS,
		},
	};
	sim_pole_blank(p, 0, SIM_CELLS);
	for (; greeting[p->x]; p->x++)
		sim_pole_store(m, greeting[p->x]);
}

/* What happens at the edges is from the manual of Heng Yu's PC801. */
static void move_up(struct sim_module *m)
{
	unsigned int columns = m->board->columns;
	struct sim_pole *p = sim_pole(m);

	if (p->y || p->mode == OVERWRITE) {
		p->y = !p->y;
	} else if (p->mode == SCROLL_UP) {
		memcpy(p->cells + columns, p->cells, columns * sizeof(*p->cells));
		sim_pole_blank(p, 0, columns);
	}
}

static void move_left(struct sim_module *m)
{
	struct sim_pole *p = sim_pole(m);

	if (p->x) {
		p->x--;
	} else if (p->mode != SCROLL_LEFT) {
		p->x = m->board->columns - 1;
		move_up(m);
	}
}

static void move_right(struct sim_module *m)
{
	struct sim_pole *p = sim_pole(m);

	if (p->x + 1 < m->board->columns || p->mode == SCROLL_UP)
		sim_pole_advance(m, true);
	else if (p->mode == OVERWRITE && !m->option[SIM_ROW_END])
		sim_pole_advance(m, false);
	else if (p->mode == OVERWRITE && m->option[SIM_ROW_END] > 1)
		p->x = 0;
}

/* Moves the cursor as the CD5220's ESC [ and this letter do. */
static void step(struct sim_module *m, u8 letter)
{
	struct sim_pole *p = sim_pole(m);

	p->row_full = false;
	if (letter == 'A')
		move_up(m);
	else if (letter == 'B' && (!p->y || p->mode != SCROLL_LEFT))
		sim_pole_line_feed(m, p->mode == SCROLL_UP);
	else if (letter == 'C')
		move_right(m);
	else if (letter == 'D')
		move_left(m);

	if (letter == 'H' || letter == 'K')
		p->y = letter == 'K';
	if (letter == 'H' || letter == 'L')
		p->x = 0;
	if (letter == 'R' || letter == 'K')
		p->x = m->board->columns - 1;
}

static void print(struct sim_module *m, u8 code)
{
	struct sim_pole *p = sim_pole(m);
	struct sim_cell *row = &p->cells[p->y * m->board->columns];

	if (p->row_full && p->mode == SCROLL_LEFT)
		memmove(row, row + 1, p->x * sizeof(*row));
	sim_pole_store(m, code);
	p->row_full = p->mode == SCROLL_LEFT && p->x + 1 == m->board->columns;
	move_right(m);
}

static void plain_byte(struct sim_module *m, u8 byte)
{
	static const u8 steps[] = {
		[0x08] = 'D', [0x09] = 'C', [0x0a] = 'B', [0x0b] = 'H', [0x0d] = 'L',
	};
	struct sim_pole *p = sim_pole(m);

	if (byte >= ' ')
		print(m, byte);
	else if (byte == 0x0c)
		sim_pole_clear(m, true);
	else if (byte == 0x18)
		sim_pole_blank(p, p->y * m->board->columns, m->board->columns);
	else if (byte < ARRAY_SIZE(steps) && steps[byte])
		step(m, steps[byte]);
}

static void select_device(struct sim_module *m, u8 devices)
{
	if (devices & BIT(0))
		sim_pole_forbidden(m, "selecting the printer");
	state_of(m)->deselected = !(devices & BIT(1));
}

/* A number that the unit lacks leaves the page as it is. */
static void select_page(struct sim_module *m, u8 page)
{
	enum firmware firmware = m->model->dialect == HP_ONLY ? HP : m->option[SIM_LD220_PAGES];
	bool exists = page <= 7 || page == 16 || page == 19;

	if (is_cd5220(m)) {
		exists = page && strchr("AJRLPW", page);
	} else if (m->model->dialect == EPSON) {
		exists = page <= 5 || (page >= 16 && page <= 19);
	} else if (firmware == HP) {
		exists = page <= 10;
		page |= HP_PAGE;
	} else if (firmware == OEM) {
		exists = page <= 5;
		page |= page == 1 || page == 2 ? OEM_PAGE : 0;
	}
	if (exists)
		sim_pole_select_page(m, page);
}

static void begin_string(struct sim_module *m, unsigned int row)
{
	state_of(m)->in_string = true;
	state_of(m)->string_mode = true;
	sim_pole_move(m, row * m->board->columns);
	sim_pole_blank(sim_pole(m), sim_pole_cell(m), m->board->columns);
	sim_pole(m)->row_full = false;
}

static u32 obey(struct sim_module *m, const struct command *command)
{
	struct sim_pole *p = sim_pole(m);
	const u8 *argument = p->sequence + 2;

	switch (command->action) {
	case RESET:
		sim_reset(m);
		/* A display that can be selected may have switches that leave it deselected. */
		state_of(m)->deselected = !m->option[SIM_LACKS_COMMANDS];
		return m->model->costs->reset_us;
	case SELECT:
		select_device(m, argument[0]);
		break;
	case MOVE:
		if ((u8)(argument[0] - 1) < m->board->columns && (u8)(argument[1] - 1) < 2) {
			p->x = argument[0] - 1;
			p->y = argument[1] - 1;
			p->row_full = false;
		}
		break;
	case STEP:
		if (command->prefix == ESC)
			step(m, argument[0]);
		else if (command->letter == 'B')
			step(m, 'K');
		else
			step(m, command->letter == 0x0a ? 'A' : 'R');
		break;
	case MODE:
		p->mode = (command->letter & 0x0f) - 1;
		break;
	case CURSOR:
		if (m->option[SIM_READING] == CURSOR_PRINTS)
			plain_byte(m, command->letter);
		else
			p->cursor_on = argument[0] & 1;
		break;
	case LEVEL:
		if (argument[0] >= 1 && argument[0] <= 4)
			p->level = argument[0];
		break;
	case NATIONAL:
		p->national = argument[0] != (is_cd5220(m) ? 'A' : 0);
		break;
	case PAGE:
		select_page(m, argument[0]);
		break;
	case DEFINE:
		if (argument[0] == 1 && argument[1] >= ' ' && argument[2] >= argument[1]) {
			state_of(m)->glyph_bytes = 6 * (argument[2] - argument[1] + 1);
			sim_violation(m, SIM_PROTOCOL, "forbidden: %s", command->harm);
		}
		break;
	case STRING:
		if (is_cd5220(m) && (argument[0] == 'A' || argument[0] == 'B'))
			begin_string(m, argument[0] - 'A');
		if (argument[0])
			sim_violation(m, SIM_PROTOCOL, "forbidden: %s", command->harm);
		break;
	case FORBIDDEN:
		/* The argument of those that have one must be 1 or more. */
		if (!command->arguments || argument[0])
			sim_pole_forbidden(m, command->harm);
		break;
	}
	return 0;
}

static u32 sequence_byte(struct sim_module *m, u8 byte)
{
	struct sim_pole *p = sim_pole(m);
	bool deselected = state_of(m)->deselected;
	const struct command *command;

	p->sequence[p->length++] = byte;
	command = find_command(m);
	if (command && p->length < 2 + command->arguments)
		return 0;

	p->length = 0;
	if (command)
		return deselected && command->action != SELECT ? 0 : obey(m, command);
	if (m->option[SIM_ESCAPE_KEEPS] && byte < ' ' && !deselected)
		plain_byte(m, byte);
	return 0;
}

/* A string ends at its CR. After that the display obeys only the two commands that clear. */
static void string_byte(struct sim_module *m, u8 byte)
{
	struct sim_pole *p = sim_pole(m);

	if (state_of(m)->in_string) {
		state_of(m)->in_string = byte != 0x0d;
		if (byte < ' ' || p->row_full)
			return;
		sim_pole_store(m, byte);
		p->row_full = p->x + 1 == m->board->columns;
		p->x += !p->row_full;
	} else if (byte == 0x0c || byte == 0x18) {
		state_of(m)->string_mode = false;
		plain_byte(m, byte);
	}
}

static u32 escpos_execute(struct sim_module *m, bool rs, u8 byte)
{
	struct sim_pole *p = sim_pole(m);

	if (state_of(m)->glyph_bytes)
		state_of(m)->glyph_bytes--;
	else if (state_of(m)->string_mode)
		string_byte(m, byte);
	else if (p->length)
		return sequence_byte(m, byte);
	else if (byte == ESC || byte == US)
		p->sequence[p->length++] = byte;
	else if (!state_of(m)->deselected)
		plain_byte(m, byte);
	return 0;
}

static const struct sim_controller controller = {
	.reset = escpos_reset,
	.execute = escpos_execute,
	.render = sim_pole_render,
	.facts = sim_pole_facts,
};

/* No manual has a time. This stands for the pause that a reset is said to need. */
static const struct sim_costs pole_costs = { .reset_us = 100 * USEC_PER_MSEC };

#define SPEAKS(commands)	.dialect = commands, .costs = &pole_costs

const struct sim_model sim_escpos_models[] = {
	MODEL("hp,ld220", 20, 2, 4, 0, "escpos", "uart-9600-none pole", SPEAKS(ESCPOS)),
	MODEL("hp,ld220-hp", 20, 2, 4, 0, "escpos", "uart-9600-none pole", SPEAKS(HP_ONLY)),
	MODEL("epson,escpos", 20, 2, 4, 0, "escpos", "uart-9600-none pole", SPEAKS(ESCPOS)),
	MODEL("epson,dm-d110", 20, 2, 4, 0, "escpos", "uart-9600-none pole", SPEAKS(EPSON)),
	MODEL("epson,dm-d210", 20, 2, 4, 0, "escpos", "uart-9600-none pole", SPEAKS(EPSON)),
	MODEL("partnertech,cd5220", 20, 2, 4, 0, "cd5220", "uart-9600-none pole", SPEAKS(CD5220)),
	{ }
};
