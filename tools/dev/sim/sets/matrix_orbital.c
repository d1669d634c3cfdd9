// SPDX-License-Identifier: GPL-2.0
/* Matrix Orbital's VK202-25: sections 3, 6 and 7.1 of its manual. The VK204-25 is like it. */
#include "../pole.h"

#define PREFIX	0xfe
#define GLYPHS	8

enum dialect { CURRENT, LEGACY };

/* When a command writes the EEPROM */
enum storing { NEVER, IF_REMEMBERING, ALWAYS };

static const struct command {
	u8 letter, arguments, storing;
	const char *harm;
} commands[] = {
	{ 0x39, 1, ALWAYS, "changing the baud rate" },
	{ 0xa4, 2, ALWAYS, "changing the baud rate" },
	{ 0x33, 1, ALWAYS, "changing the address" }, { 0x34, 16, ALWAYS, "storing data" },
	{ 0x40, 80, ALWAYS, "storing a start screen" }, { 0x91, 1, ALWAYS, "storing a level" },
	{ 0xc1, 10, ALWAYS, "storing a glyph" }, { 0xc2, 9, ALWAYS, "storing a glyph" },
	{ 0xc3, 2, ALWAYS, "storing an output" }, { 0xd5, 50, ALWAYS, "storing key codes" },
	{ 0xca, 3, IF_REMEMBERING, "a lock" }, { 0xcb, 3, ALWAYS, "a lock" },
	{ 0x56, 1, NEVER, "switching an output" }, { 0x57, 1, NEVER, "switching an output" },
	{ 0x93, 1, ALWAYS },
	{ 0x51, 0, IF_REMEMBERING }, { 0x52, 0, IF_REMEMBERING }, { 0x43, 0, IF_REMEMBERING },
	{ 0x44, 0, IF_REMEMBERING }, { 0x4a, 0, IF_REMEMBERING }, { 0x4b, 0, IF_REMEMBERING },
	{ 0x53, 0, IF_REMEMBERING }, { 0x54, 0, IF_REMEMBERING }, { 0x4e, 9, IF_REMEMBERING },
	{ 0x42, 1, IF_REMEMBERING }, { 0x46, 0, IF_REMEMBERING }, { 0x59, 1, IF_REMEMBERING },
	{ 0xa0, 1, IF_REMEMBERING }, { 0x55, 1, IF_REMEMBERING }, { 0x7e, 1, IF_REMEMBERING },
	{ 0x41, 0, IF_REMEMBERING }, { 0x4f, 0, IF_REMEMBERING }, { 0x60, 0, IF_REMEMBERING },
	{ 0x47, 2 }, { 0xc0, 1 }, { 0x6f, 3 }, { 0x7c, 4 }, { 0x3d, 2 },
	/* Any other letter has no arguments. */
	{ }
};

struct state {
	struct sim_pole pole;
	u8 glyphs[GLYPHS][8];
	u8 cursor_style;
	bool dark, wraps, scrolls;
	/* In the EEPROM. A new module has "remember" on, as if another program had left it so. */
	bool forgets;
	unsigned int eeprom_writes;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

/* The worst that its stored settings can choose */
static void orbital_reset(struct sim_module *m)
{
	struct state *s = state_of(m);

	*s = (struct state){
		.pole.level = 2, .cursor_style = SIM_UNDERLINE | SIM_BLOCK, .scrolls = true,
		.forgets = s->forgets, .eeprom_writes = s->eeprom_writes,
	};
	memset(s->glyphs, 0x15, sizeof(s->glyphs));
	sim_pole_blank(&s->pole, 0, SIM_CELLS);
	for (const char *greeting = "Matrix Orbital"; *greeting; greeting++, s->pole.x++)
		sim_pole_store(m, *greeting);
}

static void advance(struct sim_module *m)
{
	static const u8 next_row_unwrapped[] = { 2, 3, 1, 0 };
	struct state *s = state_of(m);

	if (s->wraps || m->board->rows < 4 || s->pole.x + 1 < m->board->columns)
		sim_pole_advance(m, s->scrolls);
	else
		sim_pole_move(m, next_row_unwrapped[s->pole.y] * m->board->columns);
}

static void back(struct sim_module *m)
{
	sim_pole_move(m, (sim_pole_cell(m) ?: m->board->columns * m->board->rows) - 1);
}

static void plain_byte(struct sim_module *m, u8 byte)
{
	switch (byte) {
	case 0x08:
		back(m);
		sim_pole_store(m, ' ');
		break;
	case 0x0a:
		sim_pole_line_feed(m, state_of(m)->scrolls);
		fallthrough;
	case 0x0d:
		sim_pole(m)->x = 0;
		break;
	case 0x0c:
		sim_pole_clear(m, true);
		break;
	default:
		sim_pole_store(m, byte);
		advance(m);
	}
}

static void set_style(struct state *s, u8 style, bool on)
{
	s->cursor_style = on ? s->cursor_style | style : s->cursor_style & ~style;
}

static void obey(struct sim_module *m, u8 letter, const u8 *argument)
{
	struct state *s = state_of(m);

	switch (letter) {
	case 0x42:
	case 0x46:
		s->dark = letter == 0x46;
		break;
	case 0x43:
	case 0x44:
		s->wraps = letter == 0x43;
		break;
	case 0x47:
		if ((u8)(argument[0] - 1) < m->board->columns && argument[1])
			sim_pole_move(m, (argument[1] - 1) * m->board->columns + argument[0] - 1);
		break;
	case 0x48:
		sim_pole_move(m, 0);
		break;
	case 0x4a:
	case 0x4b:
		set_style(s, SIM_UNDERLINE, letter == 0x4a);
		break;
	case 0x4c:
		back(m);
		break;
	case 0x4d:
		advance(m);
		break;
	case 0x4e:
		memcpy(s->glyphs[argument[0] % GLYPHS], argument + 1, sizeof(s->glyphs[0]));
		/* On an HD44780 this moves the cursor, and the manual does not deny that. */
		if (m->option[SIM_READING])
			sim_pole_move(m, 0);
		break;
	case 0x51:
	case 0x52:
		s->scrolls = letter == 0x51;
		break;
	case 0x53:
	case 0x54:
		set_style(s, SIM_BLOCK, letter == 0x53);
		break;
	case 0x58:
		sim_pole_clear(m, true);
		break;
	case 0x59:
		s->pole.level = 4 - argument[0] % 4;
		if (m->model->dialect == LEGACY)
			s->pole.level = 5 - s->pole.level;
		break;
	case 0x93:
		s->forgets = !argument[0];
		if (argument[0])
			sim_pole_forbidden(m, "turning remember on");
		break;
	}
}

static u32 end_command(struct sim_module *m, const struct command *command)
{
	struct state *s = state_of(m);
	bool remembered = command->storing == IF_REMEMBERING && !s->forgets;

	if (command->harm)
		sim_pole_forbidden(m, command->harm);
	else if (remembered)
		sim_pole_forbidden(m, "a setting while remember is on, which wears the EEPROM");
	obey(m, s->pole.sequence[1], s->pole.sequence + 2);

	if (!remembered && command->storing != ALWAYS)
		return 0;
	s->eeprom_writes++;
	return m->model->costs->reset_us;
}

static u32 orbital_execute(struct sim_module *m, bool rs, u8 byte)
{
	const struct command *command = commands;
	struct sim_pole *p = sim_pole(m);

	/* Programs also send the commands for an output in an old form, which has no argument. */
	if (p->length == 2 && (p->sequence[1] == 0x56 || p->sequence[1] == 0x57) &&
	    (byte < 1 || byte > 8))
		p->length = 0;

	if (!p->length && byte != PREFIX) {
		plain_byte(m, byte);
		return 0;
	}

	if (p->length < sizeof(p->sequence))
		p->sequence[p->length] = byte;
	if (++p->length < 2)
		return 0;

	while (command->letter && command->letter != p->sequence[1])
		command++;
	if (p->length < 2 + command->arguments)
		return 0;

	p->length = 0;
	return end_command(m, command);
}

static void orbital_render(const struct sim_module *m, struct sim_glass *glass)
{
	const struct state *s = state_of(m);

	if (s->dark)
		return;

	sim_pole_render(m, glass);
	glass->cursor_style = s->cursor_style;
	for (struct sim_cell *cell = glass->cells; cell < glass->cells + SIM_CELLS; cell++) {
		if (cell->code >= GLYPHS)
			continue;
		cell->table = SIM_USER_GLYPH;
		/* Whether the eighth row shows is unknown. Here it does not. */
		for (int y = 0; y < 7; y++)
			cell->dots[y] = s->glyphs[cell->code][y] & 0x1f;
	}
}

static struct sim_facts orbital_facts(const struct sim_module *m)
{
	return SIM_FACTS({ "in_escape", sim_pole(m)->length },
			 { "eeprom_writes", state_of(m)->eeprom_writes });
}

static const struct sim_controller controller = {
	.reset = orbital_reset,
	.execute = orbital_execute,
	.render = orbital_render,
	.facts = orbital_facts,
};

/* The manual has no times. These stand for a write to the EEPROM, and for the module's start. */
static const struct sim_costs costs = { .reset_us = 20 * USEC_PER_MSEC };

#define VK(firmware)	.dialect = firmware, .costs = &costs, .power_on_us = 250 * USEC_PER_MSEC

const struct sim_model sim_matrix_orbital_models[] = {
	MODEL("matrixorbital,vk202-25", 20, 2, 4, 8, "plain-hd44780",
	      "uart-19200-none slow-start", VK(CURRENT)),
	MODEL("matrixorbital,vk204-25", 20, 4, 4, 8, "plain-hd44780",
	      "uart-19200-none slow-start", VK(CURRENT)),
	MODEL("matrixorbital,vk202-25-legacy", 20, 2, 4, 8, "plain-hd44780",
	      "uart-19200-none slow-start", VK(LEGACY)),
	MODEL("matrixorbital,vk204-25-legacy", 20, 4, 4, 8, "plain-hd44780",
	      "uart-19200-none slow-start", VK(LEGACY)),
	{ }
};
