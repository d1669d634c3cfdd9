// SPDX-License-Identifier: GPL-2.0
/* The HD44780-compatible controllers: Newhaven section 7, Samsung 5 and 6, and Noritake's CU-U. */
#include "../sim.h"

/* An instruction is named by its highest set bit. */
enum { CLEAR, HOME, ENTRY, CONTROL, SHIFT, FUNCTION, CGRAM_ADDRESS, DDRAM_ADDRESS };

#define ENTRY_SHIFT		BIT(0)
#define ENTRY_INCREMENT		BIT(1)
#define CONTROL_BLINK		BIT(0)
#define CONTROL_CURSOR		BIT(1)
#define CONTROL_DISPLAY		BIT(2)
#define SHIFT_RIGHT		BIT(2)
#define SHIFT_DISPLAY		BIT(3)
#define FUNCTION_DIMMING	GENMASK(1, 0)
#define FUNCTION_TWO_LINES	BIT(3)
#define FUNCTION_8_BITS		BIT(4)
#define BUSY_FLAG		BIT(7)

#define DDRAM_CELLS	80
#define SECOND_LINE	0x40
#define GLYPH_CODES	16
#define DOTS		GENMASK(4, 0)

struct state {
	u8 ddram[128], cgram[64];
	u8 address, shift, control, function, entry;
	u8 high_nibble, dimming;
	bool in_cgram, second_nibble, wants_function_set, wants_level, past_row_end;
};

static struct state *state_of(const struct sim_module *m)
{
	return SIM_STATE(m, struct state);
}

static unsigned int line_length(const struct state *hd)
{
	return hd->function & FUNCTION_TWO_LINES ? DDRAM_CELLS / 2 : DDRAM_CELLS;
}

static bool address_valid(const struct state *hd)
{
	if (hd->function & FUNCTION_TWO_LINES)
		return hd->address % SECOND_LINE < line_length(hd);
	return hd->address < DDRAM_CELLS;
}

static void step_address(struct state *hd, bool up)
{
	u8 second = hd->function & FUNCTION_TWO_LINES ? SECOND_LINE : 0;
	u8 last = line_length(hd) - 1;

	if (hd->in_cgram)
		hd->address = (hd->address + (up ? 1 : -1)) & (sizeof(hd->cgram) - 1);
	else if (up && (hd->address == last || hd->address == second + last))
		hd->address = hd->address == last ? second : 0;
	else if (!up && (!hd->address || hd->address == second))
		hd->address = hd->address ? last : second + last;
	else
		hd->address = (hd->address + (up ? 1 : -1)) & (sizeof(hd->ddram) - 1);
}

static void shift_display(struct state *hd, bool left)
{
	hd->shift = (hd->shift + (left ? 1 : DDRAM_CELLS - 1)) % DDRAM_CELLS;
}

static void hd44780_reset(struct sim_module *m)
{
	struct state *hd = state_of(m);

	*hd = (struct state){
		.entry = ENTRY_INCREMENT,
		.function = FUNCTION_8_BITS | FUNCTION_TWO_LINES,
		.wants_function_set = true,
	};
	memset(hd->ddram, ' ', sizeof(hd->ddram));
	/* No sheet promises blank glyphs. */
	memset(hd->cgram, 0x15, sizeof(hd->cgram));
}

/* The address of a row's first cell, before any shift. */
static u8 row_address(const struct sim_module *m, unsigned int row)
{
	if (m->model->row_step)
		return row * m->model->row_step;
	return row % 2 * SECOND_LINE + row / 2 * m->board->columns;
}

/* The column that shows @address, or -1. */
static int column_of(const struct sim_module *m, u8 address)
{
	for (unsigned int row = 0; row < m->board->rows; row++)
		if ((u8)(address - row_address(m, row)) < m->board->columns)
			return address - row_address(m, row);
	return -1;
}

static void set_level(struct sim_module *m, u8 byte)
{
	struct state *hd = state_of(m);

	if (byte & ~FUNCTION_DIMMING)
		sim_violation(m, SIM_PROTOCOL, "text, %02x, straight after Function Set", byte);
	hd->dimming = byte & FUNCTION_DIMMING;
	if (m->option[SIM_LEVEL_ADVANCES])
		step_address(hd, hd->entry & ENTRY_INCREMENT);
}

static unsigned int percent(const struct sim_module *m)
{
	return (m->model->boost ? 2 : 1) * (100 - 25 * state_of(m)->dimming);
}

static void write_data(struct sim_module *m, u8 byte)
{
	struct state *hd = state_of(m);
	bool up = hd->entry & ENTRY_INCREMENT;

	if (hd->in_cgram) {
		hd->cgram[hd->address] = byte;
	} else {
		if (m->model->row_step ? column_of(m, hd->address) < 0 : !address_valid(hd))
			sim_violation(m, SIM_PROTOCOL, "data at the invalid address %02x",
				      hd->address);
		else if (hd->past_row_end)
			sim_violation(m, SIM_PROTOCOL, "data after a row's end, with no address");
		hd->past_row_end = m->model->cu_u &&
				   column_of(m, hd->address) == m->board->columns - 1;
		hd->ddram[hd->address] = byte;
		if (hd->entry & ENTRY_SHIFT)
			shift_display(hd, up);
	}
	if (m->model->row_step && !hd->in_cgram)
		hd->address = (hd->address + (up ? 1 : -1)) & (sizeof(hd->ddram) - 1);
	else
		step_address(hd, up);
}

static u32 obey(struct sim_module *m, bool rs, u8 byte)
{
	struct state *hd = state_of(m);
	int instruction = fls(byte) - 1;
	bool is_level = hd->wants_level;

	if (hd->wants_function_set && (rs || instruction != FUNCTION))
		sim_violation(m, SIM_PROTOCOL, "%02x before the first Function Set", byte);
	hd->wants_function_set = false;
	hd->wants_level = false;

	if (rs) {
		if (is_level)
			set_level(m, byte);
		else
			write_data(m, byte);
		return m->model->costs->byte_us;
	}

	switch (instruction) {
	case CLEAR:
		memset(hd->ddram, ' ', sizeof(hd->ddram));
		hd->entry |= ENTRY_INCREMENT;
		m->count.clears++;
		fallthrough;
	case HOME:
		hd->in_cgram = false;
		hd->address = 0;
		hd->shift = 0;
		hd->past_row_end = false;
		return m->model->costs->clear_us;
	case ENTRY:
		hd->entry = byte;
		break;
	case CONTROL:
		hd->control = byte;
		break;
	case SHIFT:
		hd->in_cgram = false;
		if (byte & SHIFT_DISPLAY)
			shift_display(hd, !(byte & SHIFT_RIGHT));
		if (!(byte & SHIFT_DISPLAY && m->option[SIM_SHIFT_KEEPS_ADDRESS]))
			step_address(hd, byte & SHIFT_RIGHT);
		break;
	case FUNCTION:
		hd->function = byte | (m->model->cu_u ? FUNCTION_TWO_LINES : 0);
		hd->wants_level = m->model->cu_u;
		if (!m->model->cu_u)
			hd->dimming = byte & FUNCTION_DIMMING;
		break;
	case CGRAM_ADDRESS:
	case DDRAM_ADDRESS:
		hd->in_cgram = instruction == CGRAM_ADDRESS;
		hd->address = byte & ~BIT(instruction);
		hd->past_row_end = false;
		break;
	}
	return m->model->costs->byte_us;
}

static u32 hd44780_execute(struct sim_module *m, bool rs, u8 byte)
{
	u32 us = obey(m, rs, byte);

	if (state_of(m)->control & CONTROL_DISPLAY && percent(m) > 100 && !m->option[SIM_MAY_BOOST])
		sim_violation(m, SIM_PROTOCOL, "lit at %u%%, which shortens its life", percent(m));
	return us;
}

/* Moves on by one bus cycle, and tells whether that completed a byte. */
static bool byte_complete(struct state *hd)
{
	hd->second_nibble = !hd->second_nibble && !(hd->function & FUNCTION_8_BITS);
	return !hd->second_nibble;
}

static void hd44780_cycle(struct sim_module *m, bool rs, u8 data)
{
	struct state *hd = state_of(m);

	if (hd->second_nibble)
		data = hd->high_nibble | data >> 4;
	else
		hd->high_nibble = data & 0xf0;
	if (byte_complete(hd))
		sim_take(m, rs, data);
}

static u8 hd44780_output(struct sim_module *m, bool rs, u8 sampled)
{
	struct state *hd = state_of(m);
	u8 byte = hd->address;

	if (rs)
		byte = hd->in_cgram ? hd->cgram[hd->address] : hd->ddram[hd->address];
	else if (!hd->second_nibble && sampled & BUSY_FLAG && sim_look_at_busy(m))
		byte |= BUSY_FLAG;
	return hd->second_nibble ? byte << 4 : byte;
}

static void hd44780_end_read(struct sim_module *m, bool rs)
{
	if (byte_complete(state_of(m)) && rs)
		step_address(state_of(m), state_of(m)->entry & ENTRY_INCREMENT);
}

/* Owners report that the CU-U's parts with four rows have no underline segment. */
static bool has_eighth_row(const struct sim_module *m)
{
	return !m->model->cu_u || m->board->rows < 4;
}

static void render_cell(const struct sim_module *m, u8 code, struct sim_cell *cell)
{
	cell->code = code;
	cell->table = m->model->any_rom ? m->option[SIM_ROM] : 0;
	if (code >= GLYPH_CODES)
		return;

	cell->code %= 8;
	cell->table = SIM_USER_GLYPH;
	for (int y = 0; y < 8; y++)
		cell->dots[y] = state_of(m)->cgram[cell->code * 8 + y] & DOTS;
	cell->dots[7] &= has_eighth_row(m) ? m->model->eighth_row : 0;
	/* One bit there is one segment, as wide as the cell. */
	if (cell->dots[7] && is_power_of_2(m->model->eighth_row))
		cell->dots[7] = DOTS;
}

static void hd44780_render(const struct sim_module *m, struct sim_glass *glass)
{
	const struct state *hd = state_of(m);
	unsigned int columns = m->board->columns;
	u8 style = (hd->control & CONTROL_CURSOR && has_eighth_row(m) ? SIM_UNDERLINE : 0) |
		   (hd->control & CONTROL_BLINK ? SIM_BLOCK : 0);

	glass->brightness = percent(m);
	if (!(hd->control & CONTROL_DISPLAY))
		return;

	for (int i = 0; i < columns * m->board->rows; i++) {
		unsigned int row = i / columns;
		u8 address = (row / 2 * columns + i % columns + hd->shift) % line_length(hd);

		if (row % 2 && !(hd->function & FUNCTION_TWO_LINES))
			continue;
		address += row % 2 * SECOND_LINE;
		if (m->model->row_step)
			address = row_address(m, row) +
				  (i % columns + hd->shift) % m->model->row_step;
		render_cell(m, hd->ddram[address], &glass->cells[i]);
		if (!hd->in_cgram && address == hd->address) {
			glass->cursor = i;
			glass->cursor_style = style;
		}
	}
}

static struct sim_facts hd44780_facts(const struct sim_module *m)
{
	const struct state *s = state_of(m);

	return SIM_FACTS({ "function", s->function }, { "address", s->address },
			 { "half_byte", s->second_nibble });
}

static const struct sim_controller controller = {
	.reset = hd44780_reset,
	.cycle = hd44780_cycle,
	.execute = hd44780_execute,
	.output = hd44780_output,
	.end_read = hd44780_end_read,
	.render = hd44780_render,
	.facts = hd44780_facts,
};

/* The datasheets' numbers. Section numbers are those of each module's own sheet. */

/* No Samsung sheet has execution times: these are the HD44780's, which it replaces. */
#define HD44780_BYTE_US		37
#define HD44780_CLEAR_US	1520

/* Newhaven 4.7.2; the PT6314 controller's 11.1 has the same. */
static const struct sim_timing m68 = {
	.address_setup_ns = 20, .address_hold_ns = 10,
	.data_setup_ns = 80, .data_hold_ns = 10,
	.write_pulse_ns = 230, .read_pulse_ns = 230, .gap_ns = 230, .cycle_ns = 500,
	.access_ns = 160,
};

/* 4.7.3 */
#define I80_STROBES \
	.address_setup_ns = 10, .address_hold_ns = 10, \
	.write_pulse_ns = 30, .read_pulse_ns = 70, .gap_ns = 100, .cycle_ns = 200, \
	.access_ns = 70, .release_ns = 80

static const struct sim_timing newhaven_i80 = {
	I80_STROBES, .data_setup_ns = 30, .data_hold_ns = 10,
};

/* The Samsung's figures are missing. The data times are the PT6314's, 11.2. */
static const struct sim_timing samsung_i80 = {
	I80_STROBES, .data_setup_ns = 55, .data_hold_ns = 55,
};

/* The CU16025-UX6J's. Its cycle is that of a read, which is the longer. */
static const struct sim_timing cu_u_i80 = {
	.address_setup_ns = 10, .address_hold_ns = 10, .data_setup_ns = 55, .data_hold_ns = 55,
	.write_pulse_ns = 60, .read_pulse_ns = 190, .gap_ns = 150, .cycle_ns = 333,
	.access_ns = 190, .release_ns = 80,
};

/* The older CU-U's one-page sheets give only these, and only for E. */
#define OLD_HOLDS \
	.address_setup_ns = 20, .address_hold_ns = 10, .data_setup_ns = 80, .data_hold_ns = 10

static const struct sim_timing ecpb_bus = {
	OLD_HOLDS, .cycle_ns = 1000, .write_pulse_ns = 450, .read_pulse_ns = 450, .access_ns = 450,
};

static const struct sim_timing u2j_bus = {
	OLD_HOLDS, .cycle_ns = 666, .write_pulse_ns = 300, .read_pulse_ns = 300, .access_ns = 300,
};

/* Newhaven 4.7.4 */
static const struct sim_serial_timing start_byte_serial = {
	.select_setup_ns = 100, .select_hold_ns = 500, .select_high_ns = 500,
	.clock_pulse_ns = 200, .clock_cycle_ns = 500, .data_setup_ns = 100, .data_hold_ns = 100,
	.byte_wait_ns = 1000,
};

/* 7.5.9: dual-port memory, never busy */
static const struct sim_costs no_costs;

static const struct sim_costs samsung_costs = {
	.byte_us = HD44780_BYTE_US, .clear_us = HD44780_CLEAR_US,
};

/* 666 ns, rounded up. For a clear, the longest of Noritake's three times. */
static const struct sim_costs cu_u_costs = { .byte_us = 1, .clear_us = 5000 };
static const struct sim_costs old_cu_u_costs = { .byte_us = HD44780_BYTE_US, .clear_us = 5000 };

/* Newhaven 4.7.1; Samsung 5.3.2 and the PT6314's 11.4 */
#define LCD_BUS		.m68 = &m68, .reset_pulse_ns = 500, .after_reset_us = 100
#define PT6314_POWER	.power_on_us = 100, .power_off_us = 1000

#define PT6314		.i80 = &samsung_i80, .serial = &start_byte_serial, .costs = &no_costs

#define M202MD15 \
	PT6314, .m68 = &m68, .eighth_row = GENMASK(4, 0), .power_on_us = 100 * USEC_PER_MSEC, \
	.power_off_us = 1000

/* Each source has another bit for the underline. Each kind of part here takes one of them. */
#define CU_U(underline) \
	.cu_u = true, .eighth_row = BIT(underline), .power_on_us = 260 * USEC_PER_MSEC, \
	.power_off_us = 1000, .reset_pulse_ns = 10001, .after_reset_us = 260 * USEC_PER_MSEC
#define CU_U_BUSES \
	.m68 = &m68, .i80 = &cu_u_i80, .serial = &start_byte_serial, .costs = &cu_u_costs
#define CU_UW		CU_U(2), CU_U_BUSES, .boost = false
#define CU_UX		CU_U(4), CU_U_BUSES, .boost = true
#define CU_ECPB		CU_U(0), .m68 = &ecpb_bus, .i80 = &ecpb_bus, .costs = &old_cu_u_costs
#define CU_U2J		CU_U(0), .m68 = &u2j_bus, .i80 = &u2j_bus, .costs = &old_cu_u_costs

const struct sim_model sim_hd44780_models[] = {
	MODEL("newhaven,m0420sd-204sdar1-3", 20, 4, 4, 8, "hd44780", "lcd 3wire",
	      LCD_BUS, PT6314_POWER, .i80 = &newhaven_i80, .costs = &no_costs,
	      .serial = &start_byte_serial, .eighth_row = GENMASK(4, 0)),
	MODEL("samsung,16t202da1j", 16, 2, 4, 8, "hd44780", "lcd busy-flag",
	      LCD_BUS, PT6314_POWER, .i80 = &samsung_i80, .costs = &samsung_costs,
	      .eighth_row = BIT(4)),
	MODEL("samsung,20t202da2ja", 20, 2, 4, 8, "hd44780", "3wire",
	      .serial = &start_byte_serial, .costs = &samsung_costs, .eighth_row = BIT(4),
	      .power_on_us = 100, .power_off_us = 100000),
	MODEL("newhaven,m0216sd-162sdar2-1", 16, 2, 4, 8, "hd44780", "lcd 3wire",
	      LCD_BUS, PT6314_POWER, PT6314, .eighth_row = GENMASK(4, 0)),
	MODEL("newhaven,m0216md-162mdbr2-j", 16, 2, 4, 8, "hd44780", "lcd 3wire",
	      LCD_BUS, .i80 = &samsung_i80, .serial = &start_byte_serial, .costs = &samsung_costs,
	      .eighth_row = BIT(4), .power_on_us = 100, .power_off_us = 100000),
	MODEL("futaba,m202md15fa", 20, 2, 4, 8, "hd44780", "lcd 3wire", M202MD15),
	MODEL("futaba,m202md15aj", 20, 2, 4, 8, "pt6314-002", "lcd 3wire", M202MD15),
	MODEL("princeton,pt6314", 20, 2, 4, 8, "pt6314", "lcd 3wire",
	      LCD_BUS, PT6314_POWER, PT6314, .eighth_row = GENMASK(4, 0), .any_rom = true),
	MODEL("noritake,cu16024-ux3j", 16, 2, 2, 8, "hd44780", "3wire", CU_UX),
	MODEL("noritake,cu16025-uw6j", 16, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu16025-ux6j", 16, 2, 2, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UX),
	MODEL("noritake,cu16029-uw1j", 16, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20024-ux3j", 20, 2, 2, 8, "hd44780", "3wire", CU_UX),
	MODEL("noritake,cu20025-uw1j", 20, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20025-ux1j", 20, 2, 2, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UX),
	MODEL("noritake,cu20029-uw1j", 20, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20045-uw4j", 20, 4, 4, 8, "hd44780",
	      "lcd busy-flag 3wire no-underline", CU_UW, .row_step = 0x20),
	MODEL("noritake,cu20045-uw5a", 20, 4, 4, 8, "hd44780",
	      "lcd busy-flag 3wire no-underline", CU_UW),
	MODEL("noritake,cu20045-uw5j", 20, 4, 4, 8, "hd44780",
	      "lcd busy-flag 3wire no-underline", CU_UW),
	MODEL("noritake,cu20045-uw7j", 20, 4, 4, 8, "hd44780",
	      "lcd busy-flag no-underline", CU_UW),
	MODEL("noritake,cu20049-uw2j", 20, 4, 4, 8, "hd44780",
	      "lcd busy-flag 3wire no-underline", CU_UW),
	MODEL("noritake,cu24025-uw1j", 24, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu40025-uw6a", 40, 2, 4, 8, "hd44780", "lcd busy-flag", CU_UW),
	MODEL("noritake,cu40025-uw6j", 40, 2, 4, 8, "hd44780", "lcd busy-flag", CU_UW),
	MODEL("noritake,cu16025ecpb-w6j", 16, 2, 4, 8, "hd44780", "lcd busy-flag",
	      CU_ECPB),
	MODEL("noritake,cu20025ecpb-w1j", 20, 2, 4, 8, "hd44780", "lcd busy-flag",
	      CU_ECPB),
	MODEL("noritake,cu20045scpb-u2j", 20, 4, 4, 8, "hd44780",
	      "lcd busy-flag no-underline", CU_U2J),
	{ }
};
