// SPDX-License-Identifier: GPL-2.0
/*
 * The 3-wire interfaces. The Newhaven's, sections 4.7.4 and 5.2, frames a start byte and one
 * more. The Futaba 8-MD's frames a command. STB is the select line.
 */
#include "sim.h"

#define START_WRITE	0xf8
#define START_RS	BIT(1)

static void start_frame(struct sim_module *m)
{
	struct sim_cycle *c = &m->cycle;

	sim_require(m, "STB high", c->end, m->model->serial->select_high_ns);
	if (!(m->pins & BIT(SIM_SCK)))
		sim_suspect(m, "SCK is low as STB falls");
	c->open = true;
	c->start = sim_now;
	c->bits = 0;
}

static void take_pair(struct sim_module *m)
{
	struct sim_cycle *c = &m->cycle;
	u8 start = c->shifter >> 8;

	if (c->bits != 16)
		sim_suspect(m, "%u bits in a frame", c->bits);
	else if ((start & ~START_RS) != START_WRITE)
		sim_suspect(m, "start byte %02x", start);
	else if (sim_accepts(m, c->start, 0))
		sim_take(m, start & START_RS, c->shifter);
}

static void end_frame(struct sim_module *m)
{
	struct sim_cycle *c = &m->cycle;

	c->open = false;
	c->end = sim_now;
	sim_require(m, "STB hold", c->clock_rise, m->model->serial->select_hold_ns);
	if (!m->model->serial->commands)
		take_pair(m);
	else if (!c->bits || c->bits % 8)
		sim_suspect(m, "%u bits in a frame", c->bits);
	sim_convict(m);
	m->torn = false;
}

static void take_bit(struct sim_module *m, bool bit)
{
	struct sim_cycle *c = &m->cycle;

	c->bits++;
	if (!m->model->serial->commands) {
		c->shifter = c->shifter << 1 | bit;
		return;
	}

	c->shifter = (c->shifter >> 1 & 0x7f) | bit << 7;
	if (c->bits % 8 == 0 && sim_accepts(m, c->bits == 8 ? c->start : sim_now, 0))
		sim_take(m, c->bits == 8, c->shifter);
}

static void clock_edge(struct sim_module *m)
{
	const struct sim_serial_timing *t = m->model->serial;
	struct sim_cycle *c = &m->cycle;

	sim_require(m, "STB setup", c->start, t->select_setup_ns);
	if (!(m->pins & BIT(SIM_SCK))) {
		sim_require(m, "SCK high", c->clock_rise, t->clock_pulse_ns);
		if (c->bits && c->bits % 8 == 0)
			sim_require(m, "wait between bytes", c->clock_rise, t->byte_wait_ns);
		c->clock_fall = sim_now;
		return;
	}

	sim_require(m, "SCK low", c->clock_fall, t->clock_pulse_ns);
	sim_require(m, "SCK cycle", c->clock_rise, t->clock_cycle_ns);
	sim_require(m, "SI setup", m->changed[SIM_SI], t->data_setup_ns);
	c->clock_rise = sim_now;
	take_bit(m, m->pins & BIT(SIM_SI));
}

void sim_serial_edges(struct sim_module *m, unsigned long changed)
{
	bool selected = !(m->pins & BIT(SIM_CS));

	if (changed & BIT(SIM_CS) && selected)
		start_frame(m);
	if (!m->cycle.open)
		return;
	if (changed & BIT(SIM_SI))
		sim_require(m, "SI hold", m->cycle.clock_rise, m->model->serial->data_hold_ns);
	if (changed & BIT(SIM_SCK))
		clock_edge(m);
	if (!selected)
		end_frame(m);
}
