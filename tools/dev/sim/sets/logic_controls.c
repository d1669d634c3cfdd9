// SPDX-License-Identifier: GPL-2.0
/*
 * Logic Controls' pole displays, from the command pages of the PD3000, LD9000 and LDX manuals and
 * the LD220's section 4.1.10. IBM's SurePOS, from the appendices of its technical references.
 */
#include "../pole.h"

#define ESC	0x1b

/* The values of the option "reading" */
#define RETURN_SCROLLS		1	/* in scroll mode, as the older manuals say */
#define TEXT_SHOWS_CURSOR	2	/* as an owner found on an IBM */

enum dialect { PD3000, IBM };

struct state {
	struct sim_pole pole;
	u8 last[3];		/* the newest bytes, to find the end of a pass-through */
	bool scrolls, ibm_mode, in_marquee, passing_through;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

static bool is_ibm(const struct sim_module *m)
{
	return m->model->dialect == IBM;
}

static void print(struct sim_module *m, u8 code)
{
	struct state *s = state_of(m);

	sim_pole_store(m, code);
	/* An owner found that an IBM scrolls at its last cell unless it is in its own mode. */
	sim_pole_advance(m, s->scrolls || (is_ibm(m) && !s->ibm_mode));
	if (is_ibm(m) && m->option[SIM_READING] == TEXT_SHOWS_CURSOR)
		s->pole.cursor_on = true;
}

/* No manual says whether the command brings the greeting back, as power-on does. Here it does. */
static void logic_reset(struct sim_module *m)
{
	*state_of(m) = (struct state){ .pole = { .level = 4, .cursor_on = true }, .scrolls = true };
	sim_pole_blank(sim_pole(m), 0, SIM_CELLS);
	for (const char *greeting = "LOGIC CONTROLS"; *greeting && !is_ibm(m); greeting++)
		print(m, *greeting);
}

/* The whole length of the command that begins with the bytes so far */
static unsigned int command_length(const struct sim_module *m)
{
	const struct state *s = state_of(m);

	switch (s->pole.sequence[0]) {
	case 0x00:
	case 0x02:
		return is_ibm(m) ? 2 : 1;
	case 0x03:
		return s->ibm_mode ? 10 : 7;
	case 0x04:
	case 0x10:
		return 2;
	case ESC:
		if (is_ibm(m))
			return 1;
		return s->pole.length > 1 && s->pole.sequence[1] == 0x25 ? 3 : 2;
	}
	return 1;
}

static void set_level(struct sim_module *m, u8 byte)
{
	static const u8 levels[] = { 0x20, 0x40, 0x60, 0xff };

	for (int i = 0; i < ARRAY_SIZE(levels); i++)
		if (levels[i] == byte)
			sim_pole(m)->level = i + 1;
}

static void start_marquee(struct sim_module *m)
{
	sim_violation(m, SIM_PROTOCOL, "forbidden: a marquee or the clock");
	state_of(m)->in_marquee = true;
}

static void escape(struct sim_module *m, u8 letter, u8 argument)
{
	if (letter == 0x25 && argument <= 6)
		sim_pole_select_page(m, argument);
	else if (letter == 0x64)
		sim_pole_forbidden(m, "changing the command set");
	else if (letter && strchr("\x06\x07\x0b\x13\x14\x15\x16\x1a", letter))
		start_marquee(m);
}

static void ibm_command(struct sim_module *m, u8 code, u8 argument)
{
	struct state *s = state_of(m);

	if (code == 0x00 && argument <= 1)
		s->ibm_mode = argument;
	else if (code == 0x02 && s->ibm_mode && argument <= 0x0b)
		sim_pole_select_page(m, argument);
	else if (code == 0x0f)
		sim_pole_forbidden(m, "the self-test");
}

static bool ends_pass_through(const struct state *s)
{
	return !memcmp(s->last, "!#\x02", sizeof(s->last));
}

static u32 obey(struct sim_module *m, const u8 *command)
{
	struct state *s = state_of(m);

	switch (command[0]) {
	case 0x00:
	case 0x02:
	case 0x0f:
		if (is_ibm(m))
			ibm_command(m, command[0], command[1]);
		else if (!ends_pass_through(s))
			sim_violation(m, SIM_PROTOCOL, "forbidden: %02x, which an IBM obeys",
				      command[0]);
		break;
	case 0x03:
		sim_violation(m, SIM_PROTOCOL, "forbidden: a glyph, whose bit order is unknown");
		break;
	case 0x04:
		set_level(m, command[1]);
		break;
	case 0x05:
		start_marquee(m);
		break;
	case 0x08:
		sim_pole_move(m, (sim_pole_cell(m) ?: 40) - 1);
		sim_pole_store(m, ' ');
		break;
	case 0x09:
		sim_pole_advance(m, s->scrolls);
		break;
	case 0x0a:
		sim_pole_line_feed(m, s->scrolls);
		break;
	case 0x0d:
		s->pole.x = 0;
		if (s->scrolls && !is_ibm(m) && m->option[SIM_READING] == RETURN_SCROLLS)
			sim_pole_line_feed(m, true);
		break;
	case 0x10:
		sim_pole_move(m, command[1]);
		break;
	case 0x11:
	case 0x12:
		s->scrolls = command[0] == 0x12;
		break;
	case 0x13:
	case 0x14:
		s->pole.cursor_on = command[0] == 0x13;
		break;
	case ESC:
		if (!is_ibm(m))
			escape(m, command[1], command[2]);
		break;
	case 0x1f:
		sim_reset(m);
		return m->model->costs->reset_us;
	case 0x20 ... 0xff:
		print(m, command[0]);
		break;
	}
	return 0;
}

static u32 logic_execute(struct sim_module *m, bool rs, u8 byte)
{
	struct state *s = state_of(m);
	struct sim_pole *p = &s->pole;

	memmove(s->last, s->last + 1, sizeof(s->last) - 1);
	s->last[sizeof(s->last) - 1] = byte;

	if (s->passing_through) {
		s->passing_through = !ends_pass_through(s);
	} else if (byte == 0x01 && !is_ibm(m)) {
		/* Whether an argument can do this is unknown, so here it can. */
		sim_pole_forbidden(m, "passing the line through to the printer");
		s->passing_through = true;
		p->length = 0;
	} else if (s->in_marquee) {
		s->in_marquee = byte != 0x0d;
	} else {
		p->sequence[p->length++] = byte;
		if (p->length < command_length(m))
			return 0;
		p->length = 0;
		return obey(m, p->sequence);
	}
	return 0;
}

static const struct sim_controller controller = {
	.reset = logic_reset,
	.execute = logic_execute,
	.render = sim_pole_render,
	.facts = sim_pole_facts,
};

/* No manual has a time. This stands for the pause that a reset is said to need. */
static const struct sim_costs costs = { .reset_us = 100 * USEC_PER_MSEC };

const struct sim_model sim_logic_controls_models[] = {
	MODEL("logiccontrols,pd3000", 20, 2, 4, 0, "pd3000", "uart-9600-none pole few-letters",
	      .dialect = PD3000, .costs = &costs),
	MODEL("ibm,surepos-vfd", 20, 2, 4, 0, "surepos", "uart-9600-none pole",
	      .dialect = IBM, .costs = &costs),
	{ }
};
