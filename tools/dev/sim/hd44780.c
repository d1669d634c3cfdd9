// SPDX-License-Identifier: GPL-2.0
/* The HD44780-compatible controllers: Newhaven section 7, Samsung 5 and 6, and Noritake's CU-U. */
#include "sim.h"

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

static unsigned int line_length(const struct sim_hd44780 *hd)
{
	return hd->function & FUNCTION_TWO_LINES ? DDRAM_CELLS / 2 : DDRAM_CELLS;
}

static bool address_valid(const struct sim_hd44780 *hd)
{
	if (hd->function & FUNCTION_TWO_LINES)
		return hd->address % SECOND_LINE < line_length(hd);
	return hd->address < DDRAM_CELLS;
}

static void step_address(struct sim_hd44780 *hd, bool up)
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

static void shift_display(struct sim_hd44780 *hd, bool left)
{
	hd->shift = (hd->shift + (left ? 1 : DDRAM_CELLS - 1)) % DDRAM_CELLS;
}

static void hd44780_reset(struct sim_module *m)
{
	struct sim_hd44780 *hd = &m->hd;

	*hd = (struct sim_hd44780){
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
	struct sim_hd44780 *hd = &m->hd;

	if (byte & ~FUNCTION_DIMMING)
		sim_violation(m, SIM_PROTOCOL, "text, %02x, straight after Function Set", byte);
	hd->dimming = byte & FUNCTION_DIMMING;
	if (m->option[SIM_LEVEL_ADVANCES])
		step_address(hd, hd->entry & ENTRY_INCREMENT);
}

static unsigned int percent(const struct sim_module *m)
{
	return (m->model->boost ? 2 : 1) * (100 - 25 * m->hd.dimming);
}

static void write_data(struct sim_module *m, u8 byte)
{
	struct sim_hd44780 *hd = &m->hd;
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
	struct sim_hd44780 *hd = &m->hd;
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

	if (m->hd.control & CONTROL_DISPLAY && percent(m) > 100 && !m->option[SIM_MAY_BOOST])
		sim_violation(m, SIM_PROTOCOL, "lit at %u%%, which shortens its life", percent(m));
	return us;
}

/* Moves on by one bus cycle, and tells whether that completed a byte. */
static bool byte_complete(struct sim_hd44780 *hd)
{
	hd->second_nibble = !hd->second_nibble && !(hd->function & FUNCTION_8_BITS);
	return !hd->second_nibble;
}

static void hd44780_cycle(struct sim_module *m, bool rs, u8 data)
{
	struct sim_hd44780 *hd = &m->hd;

	if (hd->second_nibble)
		data = hd->high_nibble | data >> 4;
	else
		hd->high_nibble = data & 0xf0;
	if (byte_complete(hd))
		sim_take(m, rs, data);
}

static u8 hd44780_output(struct sim_module *m, bool rs, u8 sampled)
{
	struct sim_hd44780 *hd = &m->hd;
	u8 byte = hd->address;

	if (rs)
		byte = hd->in_cgram ? hd->cgram[hd->address] : hd->ddram[hd->address];
	else if (!hd->second_nibble && sampled & BUSY_FLAG && sim_look_at_busy(m))
		byte |= BUSY_FLAG;
	return hd->second_nibble ? byte << 4 : byte;
}

static void hd44780_end_read(struct sim_module *m, bool rs)
{
	if (byte_complete(&m->hd) && rs)
		step_address(&m->hd, m->hd.entry & ENTRY_INCREMENT);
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
		cell->dots[y] = m->hd.cgram[cell->code * 8 + y] & DOTS;
	cell->dots[7] &= m->model->eighth_row;
	/* One bit there is one segment, as wide as the cell. */
	if (cell->dots[7] && is_power_of_2(m->model->eighth_row))
		cell->dots[7] = DOTS;
}

static void hd44780_render(const struct sim_module *m, struct sim_glass *glass)
{
	const struct sim_hd44780 *hd = &m->hd;
	unsigned int columns = m->board->columns;
	u8 style = (hd->control & CONTROL_CURSOR ? SIM_UNDERLINE : 0) |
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

const struct sim_controller sim_hd44780 = {
	.reset = hd44780_reset,
	.cycle = hd44780_cycle,
	.execute = hd44780_execute,
	.output = hd44780_output,
	.end_read = hd44780_end_read,
	.render = hd44780_render,
};
