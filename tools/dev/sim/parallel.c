// SPDX-License-Identifier: GPL-2.0
/* The M68 and i80 buses. The escape modules' WR strobe is an i80 bus too. */
#include "sim.h"

#define ADDRESS	(BIT(SIM_RS) | BIT(SIM_RW))
#define UNINVITED	"the module drives 5 V into a board without read-enable"

static const struct sim_timing *timing(const struct sim_module *m)
{
	return m->board->interface == SIM_M68 ? m->model->m68 : m->model->i80;
}

static bool strobe_active(const struct sim_module *m, unsigned long pins)
{
	if (m->board->interface == SIM_M68)
		return pins & BIT(SIM_E);
	return ~pins & (BIT(SIM_WR) | BIT(SIM_RD));
}

static u64 last_change(const struct sim_module *m, unsigned long lines)
{
	unsigned int line;
	u64 last = 0;

	for_each_set_bit(line, &lines, SIM_CS + 1)
		last = max(last, m->changed[line]);
	return last;
}

static void start_cycle(struct sim_module *m)
{
	const struct sim_timing *t = timing(m);
	struct sim_cycle *c = &m->cycle;

	c->open = true;
	c->selected = !(m->pins & BIT(SIM_CS));
	if (!c->selected)
		return;

	if (m->board->interface == SIM_M68)
		c->reading = m->pins & BIT(SIM_RW);
	else
		c->reading = !(m->pins & BIT(SIM_RD));
	if (c->reading && !m->option[SIM_READABLE])
		sim_suspect(m, UNINVITED);

	sim_require(m, "address setup", last_change(m, ADDRESS), t->address_setup_ns);
	sim_require(m, "select setup", m->changed[SIM_CS], t->select_setup_ns);
	sim_require(m, "strobe gap", c->end, t->gap_ns);
	sim_require(m, "cycle time", c->start, t->cycle_ns);
	c->start = sim_now;
}

static void end_cycle(struct sim_module *m)
{
	const struct sim_timing *t = timing(m);
	struct sim_cycle *c = &m->cycle;
	bool rs = m->pins & BIT(SIM_RS);

	c->open = false;
	if (!c->selected) {
		sim_convict(m);
		return;
	}

	c->end = sim_now;
	if (c->reading) {
		sim_require(m, "read pulse", c->start, t->read_pulse_ns);
		c->read_end = sim_now;
		m->count.reads++;
		m->model->controller->end_read(m, rs);
	} else {
		sim_require(m, "write pulse", c->start, t->write_pulse_ns);
		sim_require(m, "data setup", last_change(m, SIM_DATA), t->data_setup_ns);
		if (sim_accepts(m, c->start, t->ready_ns))
			sim_write_cycle(m, rs, m->pins & SIM_DATA);
	}
	sim_convict(m);
	m->torn = false;
}

void sim_parallel_edges(struct sim_module *m, unsigned long changed)
{
	const struct sim_timing *t = timing(m);
	bool active = strobe_active(m, m->pins);
	struct sim_cycle *c = &m->cycle;

	if (c->open) {
		if (changed & BIT(SIM_CS))
			sim_suspect(m, "chip select moved during a strobe");
		if (c->selected && changed & ADDRESS)
			sim_suspect(m, "RS or R/W moved during a strobe");
	} else {
		if (changed & ADDRESS)
			sim_require(m, "address hold", c->end, t->address_hold_ns);
		if (changed & BIT(SIM_CS))
			sim_require(m, "select hold", c->end, t->select_hold_ns);
	}
	if (changed & SIM_DATA && c->end != c->read_end)
		sim_require(m, "data hold", c->end, t->data_hold_ns);
	if (!(m->pins & (BIT(SIM_WR) | BIT(SIM_RD))) && changed & (BIT(SIM_WR) | BIT(SIM_RD)) &&
	    m->board->interface == SIM_I80)
		sim_suspect(m, "WR and RD are both low");

	/* A strobe that was already active at power-on has opened no cycle. */
	if (active && !strobe_active(m, m->pins ^ changed))
		start_cycle(m);
	else if (!active && c->open)
		end_cycle(m);
}

static bool is_read(const struct sim_module *m)
{
	return m->board->interface == SIM_I80 && m->powered &&
	       !(m->pins & (BIT(SIM_RD) | BIT(SIM_CS)));
}

/* A low /RD turns the outputs on by its level, also just before or after a power cut. */
void sim_parallel_check_rd(struct sim_module *m)
{
	if (!is_read(m))
		return;
	if (!m->option[SIM_READABLE])
		sim_violation(m, SIM_PINS, UNINVITED);

	/* Those before it on the board have their new pins already. */
	for (struct sim_module *other = m->board->modules; other < m; other++)
		if (is_read(other))
			sim_violation(m, SIM_PINS, "two modules drive the bus");
}

static bool drives_bus(const struct sim_module *m)
{
	return m->cycle.open && m->cycle.selected && m->cycle.reading;
}

void sim_parallel_contention(struct sim_module *m)
{
	struct sim_board *b = m->board;

	if (!(b->driven & ~(b->weak & b->level) & SIM_DATA))
		return;
	if (drives_bus(m))
		sim_suspect(m, "both sides drive the bus");
	else if (m->cycle.read_end)
		sim_require(m, "bus release", m->cycle.read_end, timing(m)->release_ns);
}

bool sim_parallel_output(struct sim_module *m, u8 sampled, u8 *data)
{
	if (!drives_bus(m))
		return false;
	sim_require(m, "read access", m->cycle.start, timing(m)->access_ns);
	*data = m->model->controller->output(m, m->pins & BIT(SIM_RS), sampled);
	return true;
}
