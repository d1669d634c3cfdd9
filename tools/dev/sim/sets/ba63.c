// SPDX-License-Identifier: GPL-2.0
/* Wincor Nixdorf's BA63, from pages 12 to 22 of its product manual. */
#include "../pole.h"

#define ESC		0x1b
#define LAST_NATIONAL	0x0c
#define PC437		0x30
#define PC866		0x35
#define PC866_TOO	0x29
#define IBM813		0x38
#define KATAKANA	0x63

struct state {
	struct sim_pole pole;
	/* It has had bytes that the manual does not explain, so its cursor may be anywhere. */
	bool astray;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

static void ba63_reset(struct sim_module *m)
{
	*state_of(m) = (struct state){ .pole = { .level = 1, .page = PC437, .national = true } };
	sim_pole_blank(sim_pole(m), 0, SIM_CELLS);
}

/* The manual does not say what follows a row's last cell: the same cell, or the next row. */
static void print(struct sim_module *m, u8 code)
{
	struct sim_pole *p = sim_pole(m);

	if (p->row_full) {
		if (!state_of(m)->astray)
			sim_violation(m, SIM_PROTOCOL, "text after a row's end, with no move");
		if (m->option[SIM_ROW_END]) {
			p->x = 0;
			sim_pole_line_feed(m, true);
		}
	}
	sim_pole_store(m, code);
	p->row_full = p->x + 1 == m->board->columns;
	p->x += !p->row_full;
}

static void plain_byte(struct sim_module *m, u8 byte)
{
	struct sim_pole *p = sim_pole(m);

	switch (byte) {
	case 0x08:
		p->x -= p->x > 0;
		p->row_full = false;
		break;
	case 0x0a:
		sim_violation(m, SIM_PROTOCOL, "forbidden: a line feed, which may scroll");
		sim_pole_line_feed(m, true);
		break;
	case 0x0d:
		p->x = 0;
		p->row_full = false;
		break;
	case ESC:
		p->sequence[p->length++] = byte;
		break;
	case 0x20 ... 0xff:
		print(m, byte);
		break;
	}
}

static void select_set(struct sim_module *m, u8 set)
{
	if (set <= LAST_NATIONAL)
		sim_pole(m)->national = set;
	else if (set == PC866_TOO)
		sim_pole_select_page(m, PC866);
	else if ((set >= PC437 && set <= IBM813) || set == KATAKANA)
		sim_pole_select_page(m, set);
	else
		state_of(m)->astray = true;
}

/* The sequence's parameter of that index, or 0. */
static unsigned int parameter(const struct sim_pole *p, unsigned int index)
{
	unsigned int value = 0;

	for (unsigned int i = 2; i < p->length; i++)
		if (p->sequence[i] == ';' && !index--)
			return value;
		else if (!index && p->sequence[i] >= '0' && p->sequence[i] <= '9')
			value = min(value * 10 + p->sequence[i] - '0', 999U);
	return value;
}

/* From 1. A 0 counts as 1, and too much as the last. */
static u8 coordinate(unsigned int value, unsigned int count)
{
	return value ? min(value, count) - 1 : 0;
}

static void end_sequence(struct sim_module *m, u8 letter)
{
	unsigned int columns = m->board->columns;
	struct sim_pole *p = sim_pole(m);

	if (letter == 'H') {
		p->y = coordinate(parameter(p, 0), m->board->rows);
		p->x = coordinate(parameter(p, 1), columns);
		p->row_full = false;
		state_of(m)->astray = false;
	} else if (letter == 'J' && parameter(p, 0) == 2) {
		sim_pole_clear(m, false);
	} else if (letter == 'K' && !parameter(p, 0)) {
		sim_pole_blank(p, p->y * columns + p->x, columns - p->x);
	} else if (letter == 'c') {
		sim_pole_forbidden(m, p->length > 2 && p->sequence[2] == '?' ? "the self-test" :
				   "asking for the reply that starts the self-test");
	} else {
		state_of(m)->astray = true;
	}
}

/* A byte that does not belong ends the sequence or, in the other reading, is passed over. */
static void sequence_byte(struct sim_module *m, u8 byte)
{
	struct sim_pole *p = sim_pole(m);

	if (p->length == 1 ? byte == '[' || byte == 'R' :
			     p->sequence[1] == '[' && byte >= '0' && byte <= '?') {
		if (p->length < sizeof(p->sequence))
			p->sequence[p->length++] = byte;
		return;
	}

	if (p->length > 1 && p->sequence[1] == 'R') {
		select_set(m, byte);
	} else if (p->length > 1 && byte >= '@') {
		end_sequence(m, byte);
	} else {
		state_of(m)->astray = true;
		if (byte < ' ' && m->option[SIM_SEQUENCE_PERSISTS])
			return;
	}
	p->length = 0;
}

static u32 ba63_execute(struct sim_module *m, bool rs, u8 byte)
{
	if (sim_pole(m)->length)
		sequence_byte(m, byte);
	else
		plain_byte(m, byte);
	return 0;
}

static const struct sim_controller controller = {
	.reset = ba63_reset,
	.execute = ba63_execute,
	.render = sim_pole_render,
	.facts = sim_pole_facts,
};

#define BA63	.power_on_us = 500 * USEC_PER_MSEC

const struct sim_model sim_ba63_models[] = {
	MODEL("wincor,ba63", 20, 2, 1, 0, "ba63", "uart-9600-odd pole no-cursor slow-start", BA63),
	MODEL("wincor,ba66", 20, 4, 1, 0, "ba63", "uart-9600-odd pole no-cursor slow-start", BA63),
	{ }
};
