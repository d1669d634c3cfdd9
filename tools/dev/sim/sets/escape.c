// SPDX-License-Identifier: GPL-2.0
/* The three escape dialects: Newhaven section 5, Futaba section 4, CU40026 section 8. */
#include "../sim.h"

#define ESC			0x1b
#define GLYPH_BYTES		5
#define FLICKERLESS_FACTOR	15
#define DEFAULT_BLINK		0x14

/* The CU40026 with A0 high */
#define COMMAND_RESET		0x50
#define COMMAND_QUERY		0x51
#define STATUS_ANSWER		BIT(0)
#define STATUS_BUSY		BIT(1)
#define STATUS_UNDEFINED	GENMASK(7, 2)

enum dialect { NEWHAVEN, FUTABA, CU40026 };

enum mode { NORMAL, SCROLL_UP, STAY, SCROLL_LEFT };

enum action {
	UNLISTED, NOTHING, BACK, TAB, LINE_FEED, HOME, RETURN, CLEAR, CLEAR_AND_HOME,
	CLEAR_ROW, SET_MODE, SET_CURSOR, SET_TABLE, FLICKERLESS, ESCAPE,
};

struct control {
	u8 action, value;
};

static const struct control futaba_controls[0x20] = {
	[0x08] = { BACK }, [0x09] = { TAB }, [0x0a] = { LINE_FEED }, [0x0c] = { HOME },
	[0x0d] = { RETURN }, [0x0e] = { CLEAR },
	[0x11] = { SET_MODE, NORMAL }, [0x12] = { SET_MODE, SCROLL_UP },
	[0x14] = { SET_CURSOR }, [0x15] = { SET_CURSOR, SIM_BLOCK },
	[0x16] = { SET_CURSOR }, [0x17] = { SET_CURSOR },
	[0x18] = { SET_TABLE, 0 }, [0x19] = { SET_TABLE, 1 }, [ESC] = { ESCAPE },
};

/* Where the others differ from the Futaba */
static const struct control differences[][0x20] = {
	[NEWHAVEN] = {
		[0x0a] = { CLEAR }, [0x0d] = { HOME },
		[0x12] = { SET_MODE, STAY }, [0x13] = { SET_MODE, SCROLL_LEFT },
	},
	[CU40026] = {
		[0x0b] = { HOME }, [0x0c] = { CLEAR_AND_HOME }, [0x0e] = { FLICKERLESS },
		[0x13] = { SET_CURSOR, SIM_UNDERLINE }, [0x14] = { SET_CURSOR, SIM_BLOCK },
		[0x15] = { SET_CURSOR }, [0x16] = { SET_CURSOR, SIM_BLINKING_UNDERLINE },
		[0x17] = { NOTHING }, [0x18] = { NOTHING }, [0x19] = { NOTHING },
		[0x1a] = { SET_TABLE, 0 }, [0x1c] = { SET_TABLE, 1 }, [0x1d] = { SET_TABLE, 2 },
		[0x1e] = { SET_TABLE, 3 }, [0x1f] = { SET_TABLE, 4 },
	},
};

static const struct control underline_controls[0x20] = {
	[0x14] = { SET_CURSOR, SIM_UNDERLINE }, [0x17] = { SET_CURSOR, SIM_BLINKING_UNDERLINE },
};

/* 1A selects table 0 with a euro sign in it, which the driver has no use for. */
static const struct control tw200a_controls[0x20] = {
	[0x0f] = { CLEAR_ROW }, [0x13] = { SET_MODE, SCROLL_LEFT }, [0x1a] = { SET_TABLE, 0 },
};

#define UNDERLINE	36

/* The dot, from 1 in reading order, that each bit lights: D7 first. 0 must be low. */
static const u8 cu40026_dots[GLYPH_BYTES][8] = {
	{ 23, 15, 22, 16, 21, 17, 20, 18 },
	{ 27, 11, 26, 12, 25, 13, 24, 14 },
	{ 31, 9, 30, 0, 29, 0, 28, 10 },
	{ 35, 5, 34, 6, 33, 7, 32, 8 },
	{ 0, 3, 0, 2, 19, 1, UNDERLINE, 4 },
};

struct state {
	struct sim_cell cells[SIM_CELLS];
	struct sim_cell glyphs[16];	/* oldest first */
	u8 sequence[8];
	u8 length, glyph_count, cursor, cursor_style, mode, table, brightness, blink;
	bool flickerless, answering;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

static bool is(const struct sim_module *m, enum dialect dialect)
{
	return m->model->dialect == dialect;
}

static void blank(struct state *e, unsigned int from, unsigned int count)
{
	while (count--)
		e->cells[from++] = (struct sim_cell){ .code = ' ' };
}

static void escape_reset(struct sim_module *m)
{
	*state_of(m) = (struct state){
		.brightness = 100,
		.blink = DEFAULT_BLINK,
		.table = m->model->tw200a && m->option[SIM_TABLE_JUMPER],
		.cursor_style = is(m, CU40026) || m->model->has_underline ? SIM_UNDERLINE : 0,
	};
	blank(state_of(m), 0, SIM_CELLS);
}

static int find_glyph(const struct state *e, u8 code)
{
	for (int i = e->glyph_count - 1; i >= 0; i--)
		if (e->glyphs[i].code == code)
			return i;
	return -1;
}

static void define_glyph(struct sim_module *m, u8 code, const u8 *pattern)
{
	struct sim_cell glyph = { .code = code, .table = SIM_USER_GLYPH };
	struct state *e = state_of(m);
	int slot = find_glyph(e, code);

	if (code == ESC)
		sim_violation(m, SIM_PROTOCOL, "a glyph on code 1b: escapes are dead");
	else if (code < 0x20 && m->model->reserved_codes & BIT(code))
		sim_violation(m, SIM_PROTOCOL, "a glyph on the reserved code %02x", code);

	for (int bit = 0; bit < GLYPH_BYTES * 8; bit++) {
		int dot = bit < 35 + m->model->tw200a ? bit + 1 : 0;

		if (!(pattern[bit / 8] & BIT(bit % 8)))
			continue;
		if (is(m, CU40026))
			dot = cu40026_dots[bit / 8][7 - bit % 8];
		if (dot == UNDERLINE)
			glyph.dots[7] = GENMASK(4, 0);
		else if (dot)
			glyph.dots[(dot - 1) / 5] |= BIT(4 - (dot - 1) % 5);
	}

	/* Only the Newhaven's and the TW200A's sheets say that a code keeps its slot. */
	if (slot < 0 ||
	    (m->option[SIM_REDEFINE_EVICTS] && !is(m, NEWHAVEN) && !m->model->tw200a)) {
		if (e->glyph_count == m->model->glyphs)
			memmove(e->glyphs, e->glyphs + 1, --e->glyph_count * sizeof(glyph));
		slot = e->glyph_count++;
	}
	e->glyphs[slot] = glyph;
}

static void line_feed(struct sim_module *m)
{
	unsigned int columns = m->board->columns;
	unsigned int last_row = SIM_CELLS - columns;
	struct state *e = state_of(m);

	if (e->cursor < last_row || e->mode != SCROLL_UP) {
		e->cursor = (e->cursor + columns) % SIM_CELLS;
		return;
	}
	memmove(e->cells, e->cells + columns, last_row * sizeof(*e->cells));
	blank(e, last_row, columns);
}

static void tab(struct sim_module *m)
{
	unsigned int last = m->board->columns - 1;
	struct state *e = state_of(m);

	if (e->cursor % m->board->columns != last) {
		e->cursor++;
	} else if (e->mode == SCROLL_LEFT) {
		memmove(&e->cells[e->cursor - last], &e->cells[e->cursor - last + 1],
			last * sizeof(*e->cells));
		blank(e, e->cursor, 1);
	} else if (e->mode != STAY) {
		e->cursor -= last;
		if (!is(m, NEWHAVEN) || !m->option[SIM_ROW_END])
			line_feed(m);
		else if (m->option[SIM_ROW_END] > 1)
			e->cursor = 0;
	}
}

static void back(struct sim_module *m)
{
	struct state *e = state_of(m);

	if (is(m, CU40026))
		e->cursor = (e->cursor + SIM_CELLS - 1) % SIM_CELLS;
	else if (is(m, NEWHAVEN) ? e->cursor % m->board->columns : e->cursor)
		e->cursor--;
}

static struct sim_cell look_up(const struct state *e, u8 code, u8 table)
{
	int slot = find_glyph(e, code);

	return slot < 0 ? (struct sim_cell){ .code = code, .table = table } : e->glyphs[slot];
}

/* The helpers below return an execution time, or 0 for that of an ordinary byte. */
static u32 advance_cost(const struct sim_module *m, u32 us)
{
	return state_of(m)->mode == SCROLL_UP ? m->model->costs->scroll_us : us;
}

static u32 print(struct sim_module *m, u8 code)
{
	struct state *e = state_of(m);

	e->cells[e->cursor] = look_up(e, code, e->table);
	tab(m);
	return advance_cost(m, m->model->costs->text_us);
}

static void enter_flickerless(struct sim_module *m)
{
	if (m->board->interface == SIM_UART)
		sim_violation(m, SIM_PROTOCOL, "flickerless mode on a UART");
	state_of(m)->flickerless = true;
}

static u32 plain_byte(struct sim_module *m, u8 byte)
{
	const struct sim_costs *costs = m->model->costs;
	struct state *e = state_of(m);
	struct control control;

	if (byte >= 0x20 || find_glyph(e, byte) >= 0)
		return print(m, byte);

	control = differences[m->model->dialect][byte];
	if (!control.action || (m->option[SIM_LINE_CONTROLS] && (byte == '\n' || byte == '\r')))
		control = futaba_controls[byte];
	if (m->model->has_underline && underline_controls[byte].action)
		control = underline_controls[byte];
	if (m->model->tw200a && tw200a_controls[byte].action)
		control = tw200a_controls[byte];

	switch (control.action) {
	case UNLISTED:
	case NOTHING:
		return m->option[SIM_JUNK_PRINTS] ? print(m, ' ') : 0;
	case BACK:
		back(m);
		return costs->move_us;
	case TAB:
		tab(m);
		return advance_cost(m, costs->feed_us);
	case LINE_FEED:
		line_feed(m);
		return advance_cost(m, costs->feed_us);
	case HOME:
		e->cursor = 0;
		return costs->move_us;
	case RETURN:
		e->cursor -= e->cursor % m->board->columns;
		return costs->move_us;
	case CLEAR_AND_HOME:
		e->cursor = 0;
		fallthrough;
	case CLEAR:
		blank(e, 0, SIM_CELLS);
		m->count.clears++;
		return costs->clear_us;
	case CLEAR_ROW:
		blank(e, e->cursor - e->cursor % m->board->columns, m->board->columns);
		return costs->clear_us;
	case SET_MODE:
		e->mode = control.value;
		return 0;
	case SET_CURSOR:
		e->cursor_style = control.value;
		return 0;
	case SET_TABLE:
		e->table = control.value;
		return costs->font_us;
	case FLICKERLESS:
		enter_flickerless(m);
		return costs->move_us;
	default:
		e->length = 1;
		return costs->escape_us;
	}
}

/* The whole length of the escape that starts ESC @letter, or 0 if there is none. */
static unsigned int escape_length(const struct sim_module *m, u8 letter)
{
	if (is(m, CU40026))
		return 2 + GLYPH_BYTES;

	switch (letter) {
	case 'C':
		return 3 + GLYPH_BYTES;
	case 'H':
	case 'L':
	case 'T':
		return 3;
	case 'I':
		return 2;
	case 'S':
		return is(m, FUTABA) ? 2 : 0;
	}
	return 0;
}

static u32 escape_byte(struct sim_module *m, u8 byte)
{
	struct state *e = state_of(m);
	unsigned int length;

	e->sequence[e->length++] = byte;
	length = escape_length(m, e->sequence[1]);
	if (e->length < length)
		return m->model->costs->parameter_us;

	e->length = 0;
	if (!length)
		return m->option[SIM_ESCAPE_KEEPS] ? plain_byte(m, byte) : 0;

	if (length > GLYPH_BYTES) {
		const u8 *pattern = &e->sequence[length - GLYPH_BYTES];

		define_glyph(m, pattern[-1], pattern);
		return m->model->costs->parameter_us;
	}

	switch (e->sequence[1]) {
	case 'H':
		if (byte < SIM_CELLS)
			e->cursor = byte;
		break;
	case 'L':
		e->brightness = 25 * (byte / 0x40 + 1);
		break;
	case 'T':
		e->blink = byte;
		break;
	case 'S':
		enter_flickerless(m);
		break;
	case 'I':
		sim_reset(m);
		return m->model->costs->reset_us;
	}
	return 0;
}

static u32 command(struct sim_module *m, u8 byte)
{
	struct state *e = state_of(m);

	if (e->length && m->option[SIM_A0_IN_ESCAPE])
		return m->option[SIM_A0_IN_ESCAPE] == 1 ? escape_byte(m, byte) : 0;

	if (byte == COMMAND_RESET) {
		sim_reset(m);
		m->deaf_until = sim_now + m->model->after_reset_us * NSEC_PER_USEC;
		return m->model->costs->reset_us;
	}
	if (byte == COMMAND_QUERY) {
		e->answering = true;
		return m->model->costs->query_us;
	}
	if (byte < SIM_CELLS)
		e->cursor = byte;
	return m->model->costs->position_us;
}

static u32 escape_execute(struct sim_module *m, bool rs, u8 byte)
{
	unsigned int factor = state_of(m)->flickerless ? FLICKERLESS_FACTOR : 1;
	u32 us;

	if (rs && is(m, CU40026))
		us = command(m, byte);
	else
		us = state_of(m)->length ? escape_byte(m, byte) : plain_byte(m, byte);

	if (!us && m->board->interface == SIM_UART)
		us = m->model->uart_byte_us;
	return factor * (us ?: m->model->costs->byte_us);
}

/* Only the CU40026 has an RD pin. */
static u8 escape_output(struct sim_module *m, bool rs, u8 sampled)
{
	if (!rs)
		return state_of(m)->cursor;
	return STATUS_UNDEFINED | (state_of(m)->answering ? STATUS_ANSWER : 0) |
	       (sampled & STATUS_BUSY && sim_look_at_busy(m) ? STATUS_BUSY : 0);
}

static void escape_end_read(struct sim_module *m, bool rs)
{
	if (!rs)
		state_of(m)->answering = false;
}

static void escape_render(const struct sim_module *m, struct sim_glass *glass)
{
	const struct state *e = state_of(m);

	glass->brightness = e->brightness;
	glass->cursor = e->cursor;
	glass->cursor_style = e->cursor_style;
	for (int i = 0; i < SIM_CELLS; i++) {
		struct sim_cell cell = e->cells[i];

		if (cell.table != SIM_USER_GLYPH && !m->option[SIM_TABLE_LATCHED])
			cell.table = e->table;
		if (!m->option[SIM_GLYPH_LATCHED])
			cell = look_up(e, cell.code,
				       cell.table == SIM_USER_GLYPH ? e->table : cell.table);
		glass->cells[i] = cell;
	}
}

static struct sim_facts escape_facts(const struct sim_module *m)
{
	const struct state *s = state_of(m);

	return SIM_FACTS({ "table", s->table }, { "mode", s->mode }, { "blink", s->blink },
			 { "flickerless", s->flickerless }, { "in_escape", s->length });
}

static const struct sim_controller controller = {
	.reset = escape_reset,
	.execute = escape_execute,
	.output = escape_output,
	.end_read = escape_end_read,
	.render = escape_render,
	.facts = escape_facts,
};

/* The datasheets' numbers. Section numbers are those of each module's own sheet. */

/* No escape module states a power-on time, but each samples its test pin this long. */
#define SELF_TEST_WINDOW_US	100000
/* The CU40026's timing figure is missing. This is slower than any relative. */
#define CU40026_STEP_NS		500
#define NEWHAVEN_EXECUTE_US	750
#define FUTABA_EXECUTE_US	200

/* The 20S401DA1's 4.8 */
static const struct sim_timing samsung_parallel = {
	.select_setup_ns = 50, .select_hold_ns = 50, .data_setup_ns = 50, .data_hold_ns = 50,
	.write_pulse_ns = 50, .ready_ns = 50,
};

/* 4.8 */
static const struct sim_timing newhaven_parallel = {
	.select_setup_ns = 50, .select_hold_ns = 50,
	.data_setup_ns = 100, .data_hold_ns = 100,
	.write_pulse_ns = 50, .ready_ns = 50,
};

/* 3.7, with the jumper set for a shared bus, which is the slower setting. */
static const struct sim_timing futaba_parallel = {
	.data_setup_ns = 37, .data_hold_ns = 60, .write_pulse_ns = 30,
};

static const struct sim_timing noritake_parallel = {
	.data_setup_ns = 100, .data_hold_ns = 60, .write_pulse_ns = 160, .ready_ns = 2000,
};

static const struct sim_timing cu40026_parallel = {
	.address_setup_ns = CU40026_STEP_NS, .address_hold_ns = CU40026_STEP_NS,
	.select_setup_ns = CU40026_STEP_NS, .select_hold_ns = CU40026_STEP_NS,
	.data_setup_ns = CU40026_STEP_NS, .data_hold_ns = CU40026_STEP_NS,
	.write_pulse_ns = CU40026_STEP_NS, .read_pulse_ns = CU40026_STEP_NS,
	.gap_ns = CU40026_STEP_NS, .access_ns = CU40026_STEP_NS,
	.release_ns = CU40026_STEP_NS,
};

/* 4.8 */
static const struct sim_costs newhaven_costs = {
	.byte_us = NEWHAVEN_EXECUTE_US,
	.clear_us = NEWHAVEN_EXECUTE_US, .reset_us = NEWHAVEN_EXECUTE_US,
};

/* 3.7 */
static const struct sim_costs futaba_costs = {
	.byte_us = FUTABA_EXECUTE_US, .scroll_us = 1000, .clear_us = 900, .reset_us = 1400,
};

/* 13 */
static const struct sim_costs cu40026_costs = {
	.byte_us = 200, .text_us = 250, .feed_us = 300, .scroll_us = 600, .move_us = 230,
	.clear_us = 600, .reset_us = 16000, .font_us = 180,
	.escape_us = 180, .parameter_us = 150, .position_us = 100, .query_us = 120,
};

#define FUTABA_FAMILY \
	.dialect = FUTABA, .costs = &futaba_costs, .power_on_us = SELF_TEST_WINDOW_US

const struct sim_model sim_escape_models[] = {
	MODEL("newhaven,m0420sd-204mdar1-c", 20, 4, 4, 16, "futaba", "parallel uart",
	      .dialect = NEWHAVEN, .i80 = &newhaven_parallel, .costs = &newhaven_costs,
	      .busy_delay_ns = 50, .power_on_us = SELF_TEST_WINDOW_US,
	      /* 4.9.2: less than ten bits at 19200 baud */
	      .uart_byte_us = 10 * USEC_PER_SEC / 19200),
	MODEL("futaba,na204sd01ac", 20, 4, 4, 2, "futaba", "parallel",
	      FUTABA_FAMILY, .i80 = &futaba_parallel, .busy_delay_ns = 135),
	MODEL("noritake,cu20045scpb-t23a", 20, 4, 4, 2, "futaba", "parallel uart",
	      FUTABA_FAMILY, .uart_byte_us = FUTABA_EXECUTE_US,
	      /* It has no sheet of its own. These are the CU40026-TW200A's. */
	      .has_underline = true, .i80 = &noritake_parallel, .busy_delay_ns = 200,
	      .reserved_codes = BIT(0x0f) | BIT(0x13) | BIT(0x1a)),
	MODEL("noritake,cu40026scpb-s26a", 40, 2, 1, 2, "cu40026", "parallel status",
	      .dialect = CU40026, .i80 = &cu40026_parallel, .costs = &cu40026_costs,
	      .busy_delay_ns = CU40026_STEP_NS, .power_on_us = SELF_TEST_WINDOW_US,
	      /* 8.4 prints 10 ms where 8.3 has 1.0 ms. */
	      .blind_cycle_us = 1000,
	      /* 8.5 */
	      .reset_active_high = true, .reset_pulse_ns = 50 * NSEC_PER_MSEC,
	      .after_reset_us = 100 * USEC_PER_MSEC),
	MODEL("noritake,cu40026-tw200a", 40, 2, 4, 16, "futaba", "parallel uart",
	      FUTABA_FAMILY, .uart_byte_us = FUTABA_EXECUTE_US, .tw200a = true,
	      .has_underline = true, .i80 = &noritake_parallel, .busy_delay_ns = 200),
	MODEL("samsung,20s401da1", 20, 4, 4, 16, "futaba", "parallel uart",
	      .dialect = NEWHAVEN, .i80 = &samsung_parallel, .costs = &newhaven_costs,
	      .busy_delay_ns = 50, .power_on_us = SELF_TEST_WINDOW_US,
	      .uart_byte_us = 10 * USEC_PER_SEC / 19200),
	{ }
};
