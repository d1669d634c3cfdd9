// SPDX-License-Identifier: GPL-2.0
/* The cells and cursor of a display that takes a stream of bytes, whichever its commands are. */
#include "pole.h"

/* The codes that a national set replaces */
#define NATIONAL_CODES	"#$@[\\]^`{|}~"

static u8 table_for(const struct sim_pole *p, u8 code)
{
	return p->national && code && strchr(NATIONAL_CODES, code) ? SIM_NATIONAL : p->page;
}

void sim_pole_blank(struct sim_pole *p, unsigned int from, unsigned int count)
{
	while (count--)
		p->cells[from++] = (struct sim_cell){ .code = ' ', .table = p->page };
}

/* @home is what the best source says of the cursor. The other reading is the opposite. */
void sim_pole_clear(struct sim_module *m, bool home)
{
	struct sim_pole *p = sim_pole(m);

	sim_pole_blank(p, 0, SIM_CELLS);
	m->count.clears++;
	if (home != !!m->option[SIM_CLEAR_DIFFERS]) {
		p->x = 0;
		p->y = 0;
		p->row_full = false;
	}
}

/* The cell that has the cursor, counted row by row */
unsigned int sim_pole_cell(const struct sim_module *m)
{
	return sim_pole(m)->y * m->board->columns + sim_pole(m)->x;
}

/* A cell that the display lacks is ignored. */
void sim_pole_move(struct sim_module *m, unsigned int cell)
{
	if (cell >= m->board->columns * m->board->rows)
		return;
	sim_pole(m)->x = cell % m->board->columns;
	sim_pole(m)->y = cell / m->board->columns;
}

/* Leaves the cursor where it is. */
void sim_pole_store(struct sim_module *m, u8 code)
{
	struct sim_pole *p = sim_pole(m);

	p->cells[sim_pole_cell(m)] = (struct sim_cell){ code, table_for(p, code) };
}

void sim_pole_line_feed(struct sim_module *m, bool scroll)
{
	unsigned int columns = m->board->columns, kept = (m->board->rows - 1) * columns;
	struct sim_pole *p = sim_pole(m);

	if (p->y + 1 < m->board->rows || !scroll) {
		p->y = (p->y + 1) % m->board->rows;
		return;
	}
	memmove(p->cells, p->cells + columns, kept * sizeof(*p->cells));
	sim_pole_blank(p, kept, columns);
}

/* Moves one cell on, and from the end of a row to the start of the next. */
void sim_pole_advance(struct sim_module *m, bool scroll)
{
	struct sim_pole *p = sim_pole(m);

	p->x = (p->x + 1) % m->board->columns;
	if (!p->x)
		sim_pole_line_feed(m, scroll);
}

void sim_pole_select_page(struct sim_module *m, u8 page)
{
	sim_pole(m)->page = page;
	if (m->option[SIM_PAGE_UNDOES_SET])
		sim_pole(m)->national = false;
}

void sim_pole_forbidden(struct sim_module *m, const char *what)
{
	m->count.harmed++;
	sim_violation(m, SIM_PROTOCOL, "forbidden: %s", what);
}

void sim_pole_render(const struct sim_module *m, struct sim_glass *glass)
{
	const struct sim_pole *p = sim_pole(m);

	glass->brightness = 100 * p->level / m->model->levels;
	glass->cursor = sim_pole_cell(m);
	glass->cursor_style = p->cursor_on ? SIM_UNDERLINE : 0;
	for (int i = 0; i < SIM_CELLS; i++) {
		glass->cells[i] = p->cells[i];
		if (!m->option[SIM_TABLE_LATCHED])
			glass->cells[i].table = table_for(p, p->cells[i].code);
	}
}

struct sim_facts sim_pole_facts(const struct sim_module *m)
{
	return SIM_FACTS({ "page", sim_pole(m)->page }, { "in_escape", sim_pole(m)->length });
}
