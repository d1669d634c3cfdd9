// SPDX-License-Identifier: GPL-2.0
/* A bus that hands each byte straight to one of the simulator's controllers. */

#include "fuzz.h"
#include "model/rom.h"

u64 sim_now;

void sim_violation(struct sim_module *m, enum sim_rule rule, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);
	abort();
}

void sim_reset(struct sim_module *m)
{
	m->model->controller->reset(m);
}

void sim_take(struct sim_module *m, bool rs, u8 byte)
{
	m->model->controller->execute(m, rs, byte);
}

bool sim_look_at_busy(struct sim_module *m)
{
	return false;
}

/*
 * The checks know a table by its place in the driver's list, and only the simulated escape
 * modules number theirs that way. The end-to-end tests check that the others get the right one.
 */
static void renumber_tables(const struct sim_module *m, struct sim_glass *glass)
{
	const struct fuzz_module *module = container_of(m, struct fuzz_module, sim);

	for (struct sim_cell *cell = glass->cells; cell < glass->cells + SIM_CELLS; cell++) {
		require(cell->table != SIM_NATIONAL);
		if (cell->table != SIM_USER_GLYPH)
			cell->table = *module->table;
	}
}

void sim_render(const struct sim_module *m, struct sim_glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	for (int i = 0; i < SIM_CELLS; i++)
		glass->cells[i].code = ' ';
	m->model->controller->render(m, glass);
	if (m->model->controller != sim_find_model("futaba,na204sd01ac")->controller)
		renumber_tables(m, glass);
}

static bool look_alike(const struct charvfd_rom *roms, const struct sim_cell *a,
		       const struct sim_cell *b)
{
	u16 ch;

	if (a->table == b->table || a->table == SIM_USER_GLYPH || b->table == SIM_USER_GLYPH)
		return !memcmp(a, b, sizeof(*a));

	ch = charvfd_rom_char(&roms[a->table], a->code);
	return ch && ch == charvfd_rom_char(&roms[b->table], b->code);
}

/* The cursor may wander during a refresh, since the module writes through it. */
static void check_steady(const struct fuzz_module *module)
{
	struct sim_glass now;

	sim_render(&module->sim, &now);
	for (int i = 0; i < SIM_CELLS; i++) {
		require(look_alike(module->roms, &now.cells[i], &module->steady->cells[i]));
		require(now.cells[i].code == ' ' || now.brightness == module->steady->brightness);
	}
}

static int bus_write(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	struct fuzz_module *module = container_of(bus, struct fuzz_module, bus);
	struct sim_module *m = &module->sim;
	bool rs = flags & (CHARVFD_BYTE_RS | CHARVFD_BYTE_FIRST);

	if (m->model->controller->cycle)
		m->model->controller->cycle(m, rs, bus->four_bit ? byte & 0xf0 : byte);
	else
		sim_take(m, rs, byte);

	/* On four bits, this leaves half a byte. */
	if (module->fail_in && !--module->fail_in)
		return -EIO;

	if (bus->four_bit && !(flags & CHARVFD_BYTE_NIBBLE))
		m->model->controller->cycle(m, rs, byte << 4);
	if (module->steady)
		check_steady(module);
	return 0;
}

static const struct charvfd_bus_ops bus_ops = { .write = bus_write };

void fuzz_module_init(struct fuzz_module *module, const struct charvfd_config *config,
		      u8 wiring, u8 readings)
{
	unsigned int inputs = config->model->inputs;

	*module = (struct fuzz_module){
		.bus = {
			.ops = &bus_ops,
			.four_bit = wiring & BIT(0) && inputs & CHARVFD_LCD_BUS,
			.uart = inputs == CHARVFD_UART ||
				(wiring & BIT(0) && inputs & CHARVFD_UART),
			.paced = wiring & BIT(1),
			.byte_us = 1 << (wiring >> 4),
		},
		.roms = config->model->roms,
		.board = calloc(1, sizeof(*module->board)),
		.sim.model = sim_find_model(config->model->compatible),
	};
	module->board->columns = config->columns;
	module->board->rows = config->rows;
	module->board->interface = module->bus.uart ? SIM_UART : SIM_I80;
	module->sim.board = module->board;
	for (enum sim_option option = SIM_ROW_END; option <= SIM_TABLE_JUMPER; option++)
		module->sim.option[option] = readings >> option % BITS_PER_BYTE & 1;
	sim_reset(&module->sim);
}

void fuzz_module_exit(struct fuzz_module *module)
{
	free(module->board);
}
