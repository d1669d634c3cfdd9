// SPDX-License-Identifier: GPL-2.0
/* The Newhaven's 3-wire interface: sections 4.7.4 and 5.2. STB is the select line. */
#include "sim.h"

#define STB_SETUP_NS	100
#define STB_HOLD_NS	500
#define STB_HIGH_NS	500
#define SCK_HIGH_NS	200
#define SCK_LOW_NS	200
#define SCK_CYCLE_NS	500
#define SI_SETUP_NS	100
#define SI_HOLD_NS	100
#define BYTE_WAIT_NS	1000

#define START_WRITE	0xf8
#define START_RS	BIT(1)

static void start_frame(struct sim_module *m)
{
	struct sim_cycle *c = &m->cycle;

	sim_require(m, "STB high", c->end, STB_HIGH_NS);
	if (!(m->pins & BIT(SIM_SCK)))
		sim_suspect(m, "SCK is low as STB falls");
	c->open = true;
	c->start = sim_now;
	c->bits = 0;
}

static void end_frame(struct sim_module *m)
{
	struct sim_cycle *c = &m->cycle;
	u8 start = c->shifter >> 8;

	c->open = false;
	c->end = sim_now;
	sim_require(m, "STB hold", c->clock_rise, STB_HOLD_NS);
	if (c->bits != 16)
		sim_suspect(m, "%u bits in a frame", c->bits);
	else if ((start & ~START_RS) != START_WRITE)
		sim_suspect(m, "start byte %02x", start);
	else if (sim_accepts(m, c->start, 0))
		sim_take(m, start & START_RS, c->shifter);
	sim_convict(m);
	m->torn = false;
}

static void clock_edge(struct sim_module *m)
{
	struct sim_cycle *c = &m->cycle;

	sim_require(m, "STB setup", c->start, STB_SETUP_NS);
	if (!(m->pins & BIT(SIM_SCK))) {
		sim_require(m, "SCK high", c->clock_rise, SCK_HIGH_NS);
		if (c->bits == 8)
			sim_require(m, "wait between bytes", c->clock_rise, BYTE_WAIT_NS);
		c->clock_fall = sim_now;
		return;
	}

	sim_require(m, "SCK low", c->clock_fall, SCK_LOW_NS);
	sim_require(m, "SCK cycle", c->clock_rise, SCK_CYCLE_NS);
	sim_require(m, "SI setup", m->changed[SIM_SI], SI_SETUP_NS);
	c->clock_rise = sim_now;
	c->shifter = c->shifter << 1 | (m->pins >> SIM_SI & 1);
	c->bits++;
}

void sim_serial_edges(struct sim_module *m, unsigned long changed)
{
	bool selected = !(m->pins & BIT(SIM_CS));

	if (changed & BIT(SIM_CS) && selected)
		start_frame(m);
	if (!m->cycle.open)
		return;
	if (changed & BIT(SIM_SI))
		sim_require(m, "SI hold", m->cycle.clock_rise, SI_HOLD_NS);
	if (changed & BIT(SIM_SCK))
		clock_edge(m);
	if (!selected)
		end_frame(m);
}
