// SPDX-License-Identifier: GPL-2.0
/* The controller in Futaba's 8-MD-06INKM and 16-SD-13GINK: section 2 of their sheets. */
#include "../sim.h"

#define KIND(command)	((command) & 0xe0)
#define DCRAM		0x20
#define CGRAM		0x40
#define ADRAM		0x60
#define URAM		0x80
#define CONTROL		0xe0

#define SETTING(command) ((command) & 0xfc)
#define DIGITS		0xe0
#define DIMMING		0xe4
#define LIGHTS		0xe8
#define STANDBY		0xec

#define LIGHTS_ALL	BIT(0)
#define LIGHTS_OFF	BIT(1)
#define ENABLE_NS	(100 * NSEC_PER_MSEC)
#define MAX_DUTY	240
#define ADDRESSES	24
#define GLYPHS		8
#define GLYPH_COLUMNS	5

struct state {
	u8 text[24], segments[24], glyphs[8][5];
	u8 command, count, digits, duty, lights;
	bool standby;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

/* Only a pulse on the reset line promises anything. */
static void cig_reset(struct sim_module *m)
{
	struct state *c = state_of(m);

	*c = (struct state){ .digits = 16, .lights = LIGHTS_OFF };
	memset(c->text, m->reset_since ? ' ' : '?', sizeof(c->text));
	if (m->reset_since)
		return;

	memset(c->glyphs, 0x55, sizeof(c->glyphs));
	memset(c->segments, 1, sizeof(c->segments));
	c->standby = true;
}

static void obey_switch(struct sim_module *m)
{
	struct state *c = state_of(m);

	if (SETTING(c->command) == STANDBY)
		c->standby = c->command & BIT(0);
	if (SETTING(c->command) != LIGHTS)
		return;

	c->lights = c->command & (LIGHTS_ALL | LIGHTS_OFF);
	if (c->lights & LIGHTS_ALL)
		sim_violation(m, SIM_PROTOCOL, "forbidden: %02x lights every dot", c->command);
	else if (!c->lights && c->digits != m->board->columns)
		sim_violation(m, SIM_PROTOCOL, "lit with %u digits", c->digits);
}

static void setting_byte(struct sim_module *m, u8 byte)
{
	struct state *c = state_of(m);

	if (c->count) {
		sim_violation(m, SIM_PROTOCOL, "a second command under one chip select");
	} else if (SETTING(c->command) == DIMMING) {
		c->duty = min_t(u8, byte, MAX_DUTY);
	} else if (SETTING(c->command) == DIGITS) {
		c->digits = (byte & 0x0f) + 1;
		if (byte != m->board->columns - 1)
			sim_violation(m, SIM_PROTOCOL, "digits set to %02x", byte);
	} else if (m->option[SIM_SECOND_BYTE]) {
		obey_switch(m);
	}
}

static void data_byte(struct sim_module *m, u8 byte)
{
	struct state *c = state_of(m);
	unsigned int address = ((c->command & 0x1f) + c->count) % ADDRESSES;
	unsigned int glyph = (c->command + c->count / GLYPH_COLUMNS) % GLYPHS;

	switch (KIND(c->command)) {
	case DCRAM:
		if (address >= m->board->columns)
			sim_violation(m, SIM_PROTOCOL, "text at %02x, past the last cell", address);
		c->text[address] = byte;
		break;
	case CGRAM:
		c->glyphs[glyph][c->count % GLYPH_COLUMNS] = byte;
		break;
	case ADRAM:
		c->segments[address] = byte;
		break;
	case CONTROL:
		setting_byte(m, byte);
		break;
	}
	c->count++;
}

/* The boards want EN well before the reset pulse or, without that line, before any command. */
static void check_start(struct sim_module *m)
{
	u64 enabled = m->changed[SIM_E];
	u64 next = m->option[SIM_RESET_WIRED] ? m->changed[SIM_RESET] - m->model->reset_pulse_ns :
						sim_now;

	if (m->option[SIM_ENABLE_WIRED] && m->pins & BIT(SIM_E) && next < enabled + ENABLE_NS)
		sim_violation(m, SIM_PACE, "started without 100 ms between EN and what follows");
}

static u32 cig_execute(struct sim_module *m, bool first, u8 byte)
{
	struct state *c = state_of(m);

	if (!first) {
		data_byte(m, byte);
		return 0;
	}

	check_start(m);
	c->command = byte;
	c->count = 0;
	if (byte < DCRAM || (byte >= URAM && byte < CONTROL) || SETTING(byte) > STANDBY)
		sim_violation(m, SIM_PROTOCOL, "%02x is no command for this tube", byte);
	else if (!m->option[SIM_SECOND_BYTE])
		obey_switch(m);
	return 0;
}

static void render_cell(const struct state *c, u8 code, struct sim_cell *cell)
{
	cell->code = code;
	if (code >= GLYPHS)
		return;

	cell->table = SIM_USER_GLYPH;
	for (int x = 0; x < GLYPH_COLUMNS; x++)
		for (int y = 0; y < 7; y++)
			if (c->glyphs[code][x] & BIT(y))
				cell->dots[y] |= 0x10 >> x;
}

static void cig_render(const struct sim_module *m, struct sim_glass *glass)
{
	bool from_right = m->option[SIM_MIRRORED];
	unsigned int columns = m->board->columns;
	const struct state *c = state_of(m);

	glass->brightness = 100 * c->duty / MAX_DUTY;
	if (c->standby || c->lights == LIGHTS_OFF || !c->duty ||
	    (m->option[SIM_ENABLE_WIRED] && !(m->pins & BIT(SIM_E))))
		return;

	for (unsigned int address = 0; address < columns; address++) {
		unsigned int x = from_right ? columns - 1 - address : address;

		render_cell(c, c->text[address], &glass->cells[x]);
		/* To an eye, a lit segment is a cursor. */
		if (m->model->segments && c->segments[address] & BIT(0)) {
			glass->cursor = x;
			glass->cursor_style = SIM_UNDERLINE;
		}
	}
}

static struct sim_facts cig_facts(const struct sim_module *m)
{
	const struct state *s = state_of(m);

	return SIM_FACTS({ "duty", s->duty }, { "digits", s->digits });
}

static const struct sim_controller controller = {
	.reset = cig_reset,
	.execute = cig_execute,
	.render = cig_render,
	.facts = cig_facts,
};

/* The 8-MD's table 1 */
static const struct sim_serial_timing cig_serial = {
	.select_setup_ns = 1000, .select_hold_ns = 1000, .select_high_ns = 1000,
	.clock_pulse_ns = 700, .clock_cycle_ns = 2000, .data_setup_ns = 300, .data_hold_ns = 300,
	.byte_wait_ns = 2000, .commands = true,
};

/* The times of the reset line are what the boards want, by the programs that work on them. */
#define CIG \
	.serial = &cig_serial, .power_on_us = 2000, .reset_pulse_ns = 10 * NSEC_PER_MSEC, \
	.after_reset_us = 3000

const struct sim_model sim_cig_models[] = {
	MODEL("futaba,8-md-06inkm", 8, 1, 240, 8, "8-md", "3wire no-cursor refreshed", CIG),
	MODEL("futaba,16-sd-13gink", 16, 1, 240, 8, "16-sd", "3wire no-cursor refreshed",
	      CIG, .segments = true),
	MODEL("futaba,000fv959in", 6, 1, 240, 8, "ascii", "3wire no-cursor refreshed", CIG),
	{ }
};
