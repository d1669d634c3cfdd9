// SPDX-License-Identifier: GPL-2.0
/* Futaba's M202SD01LJ, M202SD01HA and M204SD01AA: the section "Functions" of their sheets. */
#include "../pole.h"

#define GLYPH_BYTES	5
#define GLYPH_ROWS	7
#define MAX_GLYPHS	4

/*
 * The values of the option "reading". After the last cell the next character clears the display
 * and lands in the first cell. In the first reading, a move in between prevents that.
 */
/* A move changes nothing, and on an SD01 a character in the first cell always clears. */
#define HARSHEST	1
/* After a move the character still clears, but it lands where the move went. */
#define CLEARS_IN_PLACE	2

enum dialect { SD01, M204 };

struct state {
	struct sim_pole pole;
	u8 cursor_style;
	bool full, scrolls, all_dots;
	u8 glyphs[MAX_GLYPHS][GLYPH_ROWS];
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

static bool is_m204(const struct sim_module *m)
{
	return m->model->dialect == M204;
}

static unsigned int last_cell(const struct sim_module *m)
{
	return m->board->columns * m->board->rows - 1;
}

/* Where the sheets contradict themselves, this is the less welcome state. */
static void m_reset(struct sim_module *m)
{
	struct state *s = state_of(m);

	*s = (struct state){
		.pole.level = m->model->levels,
		.cursor_style = is_m204(m) ? 0 : SIM_UNDERLINE,
		.scrolls = is_m204(m),
	};
	sim_pole_blank(&s->pole, 0, SIM_CELLS);
	memset(s->glyphs, 0x15, sizeof(s->glyphs));
}

/* The slot of a code, or a negative number if it is no glyph's. */
static int slot_of(const struct sim_module *m, u8 code)
{
	int slot = code - (is_m204(m) ? 0xcd : 0x1b);

	return slot < m->model->glyphs ? slot : -1;
}

static void show_glyph(const struct sim_module *m, struct sim_cell *cell)
{
	int slot = slot_of(m, cell->code);

	if (slot < 0)
		return;
	cell->table = SIM_USER_GLYPH;
	memcpy(cell->dots, state_of(m)->glyphs[slot], GLYPH_ROWS);
}

static void define_glyph(struct sim_module *m, u8 code, const u8 *bytes)
{
	int slot = slot_of(m, code);
	u64 bits = 0;

	for (int i = 0; i < GLYPH_BYTES; i++)
		bits = bits << 8 | bytes[i];
	for (int row = 0; row < GLYPH_ROWS && slot >= 0; row++)
		state_of(m)->glyphs[slot][row] = bits >> (35 - 5 * row) & 0x1f;
}

static void print(struct sim_module *m, u8 code)
{
	unsigned int reading = m->option[SIM_READING];
	struct state *s = state_of(m);

	if (s->full && reading != CLEARS_IN_PLACE)
		sim_pole_move(m, 0);
	if (s->full || (reading == HARSHEST && !is_m204(m) && !sim_pole_cell(m))) {
		sim_pole_blank(&s->pole, 0, SIM_CELLS);
		m->count.clears++;
	}

	sim_pole_store(m, code);
	show_glyph(m, &s->pole.cells[sim_pole_cell(m)]);
	s->full = sim_pole_cell(m) == last_cell(m) && !s->scrolls;
	sim_pole_advance(m, s->scrolls);
}

static void set_level(struct sim_module *m, u8 byte)
{
	if (byte == 0xff)
		sim_pole(m)->level = m->model->levels;
	else if (byte % 0x20 == 0 && byte / 0x20 < m->model->levels && (byte || !is_m204(m)))
		sim_pole(m)->level = byte / 0x20;
}

static void sd01_command(struct sim_module *m, u8 code, u8 argument)
{
	struct state *s = state_of(m);

	switch (code) {
	case 0x09:
		sim_pole_advance(m, false);
		break;
	case 0x0d:
		sim_pole_blank(&s->pole, 0, SIM_CELLS);
		sim_pole_move(m, 0);
		m->count.clears++;
		break;
	case 0x0f:
		sim_pole_forbidden(m, "lighting every dot");
		s->all_dots = true;
		break;
	case 0x17:
		if (argument == 0x88)
			s->cursor_style = SIM_BLINKING_UNDERLINE;
		else if (argument == 0x00 || argument == 0xff)
			s->cursor_style = argument ? SIM_UNDERLINE : 0;
		break;
	}
}

static void m204_command(struct sim_module *m, u8 code)
{
	if (code == 0x0a)
		sim_pole_line_feed(m, true);
	else if (code == 0x0d)
		sim_pole(m)->x = 0;
	else if (code == 0x11 || code == 0x12)
		state_of(m)->scrolls = code == 0x12;
}

static void obey(struct sim_module *m, const u8 *command)
{
	if (command[0] >= ' ' || slot_of(m, command[0]) >= 0) {
		print(m, command[0]);
	} else if (command[0] == 0x03 && m->model->glyphs) {
		define_glyph(m, command[1], command + 2);
	} else if (command[0] == 0x04) {
		set_level(m, command[1]);
	} else if (command[0] == 0x08) {
		sim_pole_move(m, sim_pole_cell(m) ? sim_pole_cell(m) - 1 : last_cell(m));
		sim_pole_store(m, ' ');
	} else if (command[0] == 0x10) {
		sim_pole_move(m, command[1]);
		if (!m->option[SIM_READING])
			state_of(m)->full = false;
	} else if (command[0] == 0x1f) {
		sim_reset(m);
	} else if (is_m204(m)) {
		m204_command(m, command[0]);
	} else {
		sd01_command(m, command[0], command[1]);
	}
}

static unsigned int command_length(const struct sim_module *m, u8 code)
{
	if (code == 0x03 && m->model->glyphs)
		return 2 + GLYPH_BYTES;
	return code == 0x04 || code == 0x10 || (code == 0x17 && !is_m204(m)) ? 2 : 1;
}

static u32 m_execute(struct sim_module *m, bool rs, u8 byte)
{
	struct sim_pole *p = sim_pole(m);
	bool is_reset = !p->length && byte == 0x1f;

	p->sequence[p->length++] = byte;
	if (p->length == command_length(m, p->sequence[0])) {
		p->length = 0;
		obey(m, p->sequence);
	}

	if (is_reset)
		return m->model->costs->reset_us;
	if (m->board->interface == SIM_UART && m->model->uart_byte_us)
		return m->model->uart_byte_us;
	return m->model->costs->byte_us;
}

static void m_render(const struct sim_module *m, struct sim_glass *glass)
{
	const struct state *s = state_of(m);

	if (!s->pole.level && !s->all_dots)
		return;

	sim_pole_render(m, glass);
	glass->cursor_style = s->cursor_style;
	for (int i = 0; i < SIM_CELLS; i++) {
		glass->cells[i] = s->pole.cells[i];
		if (s->all_dots)
			glass->cells[i] = (struct sim_cell){ .code = 0x7f };
		if (!m->option[SIM_GLYPH_LATCHED])
			show_glyph(m, &glass->cells[i]);
	}
}

static const struct sim_controller controller = {
	.reset = m_reset,
	.execute = m_execute,
	.render = m_render,
	.facts = sim_pole_facts,
};

/* The sheets time BUSY's fall to the end of the strobe. Here it counts to the start. */
static const struct sim_timing lj_bus = {
	.data_setup_ns = 50, .data_hold_ns = 50, .select_setup_ns = 50, .select_hold_ns = 50,
	.write_pulse_ns = 50, .ready_ns = 50,
};

static const struct sim_timing ha_bus = {
	.data_setup_ns = 50, .data_hold_ns = 100, .select_setup_ns = 50, .select_hold_ns = 50,
	.write_pulse_ns = 50, .ready_ns = 1000,
};

static const struct sim_timing m204_bus = {
	.data_setup_ns = 65, .data_hold_ns = 55, .select_setup_ns = 75, .write_pulse_ns = 75,
	.ready_ns = 200,
};

/*
 * No sheet has a time for a reset or for power-on, and the M204's has none for a byte. Its 2 ms are
 * what an owner needed on an M402SD07A. On its UART it is just quick enough for 9600 baud.
 */
#define RESET_US	(50 * USEC_PER_MSEC)
#define POWER_ON	.power_on_us = 100 * USEC_PER_MSEC

static const struct sim_costs lj_costs = { .byte_us = 3, .reset_us = RESET_US };
static const struct sim_costs ha_costs = { .byte_us = 45, .reset_us = RESET_US };
static const struct sim_costs m204_costs = { .byte_us = 2000, .reset_us = RESET_US };

const struct sim_model sim_futaba_m_models[] = {
	MODEL("futaba,m202sd01lj", 20, 2, 5, 4, "m202sd01lj", "parallel uart-9600-none blinks",
	      .dialect = SD01, .i80 = &lj_bus, .costs = &lj_costs, .busy_delay_ns = 150, POWER_ON),
	MODEL("futaba,m202sd01ha", 20, 2, 5, 0, "m202sd01ha",
	      "parallel uart-9600-none blinks few-letters",
	      .dialect = SD01, .i80 = &ha_bus, .costs = &ha_costs, .busy_delay_ns = 150, POWER_ON),
	MODEL("futaba,m204sd01aa", 20, 4, 4, 3, "m204sd01aa",
	      "parallel uart-9600-none no-cursor blinks slow-bytes",
	      .dialect = M204, .i80 = &m204_bus, .costs = &m204_costs, .busy_delay_ns = 50,
	      .uart_byte_us = 1000, POWER_ON),
	{ }
};
