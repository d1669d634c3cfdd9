// SPDX-License-Identifier: GPL-2.0
/* Sends the glyphs, cells and settings of a frame, in an order that never shows a wrong letter. */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/string.h>

#include "shadow.h"

#define CODES		256
/* A frame writes this many cells before a newer one may replace it, so that each gets somewhere. */
#define PUTS_PER_CHECK	8

static bool send_step(struct charvfd_planner *planner, enum charvfd_step step, u8 argument)
{
	struct charvfd_shadow *shadow = container_of(planner, struct charvfd_shadow, planner);

	shadow->model->protocol->step(&shadow->link, step, argument);
	if (shadow->link.error)
		return false;

	if (step != CHARVFD_STEP_PUT || ++shadow->puts % PUTS_PER_CHECK || !shadow->may_stop)
		return true;

	/* Do not stop while the position is unknown: the next frame could not carry on from it. */
	return shadow->cells.at == CHARVFD_NOWHERE || !shadow->is_stale(shadow);
}

void charvfd_shadow_init(struct charvfd_shadow *shadow, const struct charvfd_model *model,
			 unsigned int columns, unsigned int rows, struct charvfd_bus *bus)
{
	*shadow = (struct charvfd_shadow){
		.model = model,
		.link = {
			.dialect = model->dialect,
			.bus = bus,
			.layout = { columns, rows, columns * rows, .span = columns },
		},
		.planner = { .layout = &shadow->link.layout, .send = send_step },
	};
	for (unsigned int row = 0; row < rows; row++)
		shadow->link.layout.row_start[row] = row * columns;
	if (model->protocol->lay_out)
		model->protocol->lay_out(&shadow->link);
	charvfd_shadow_invalidate(shadow);
}

void charvfd_shadow_invalidate(struct charvfd_shadow *shadow)
{
	shadow->started = false;
	shadow->cut_short = false;
	shadow->glyphs = (struct charvfd_glyphs){ };
	shadow->look = (struct charvfd_look){ };
	shadow->cells.at = CHARVFD_NOWHERE;
	shadow->cells.full = true;
	memset(shadow->cells.codes, ' ', sizeof(shadow->cells.codes));
	bitmap_zero(shadow->cells.unsure, CHARVFD_MAX_CELLS);
}

static void mirror(u8 *codes, unsigned int count)
{
	for (unsigned int i = 0; i < count / 2; i++) {
		u8 code = codes[i];

		codes[i] = codes[count - 1 - i];
		codes[count - 1 - i] = code;
	}
}

void charvfd_shadow_render(const struct charvfd_shadow *shadow, struct charvfd_frame *frame,
			   const struct charvfd_screen *screen, const struct charvfd_view *view,
			   int font)
{
	const struct charvfd_target target = {
		.model = shadow->model,
		.layout = &shadow->link.layout,
		.glyphs = &shadow->glyphs,
		.codes = shadow->cells.codes,
	};

	charvfd_render(frame, &target, screen, view, font);
	if (shadow->model->protocol->abilities & CHARVFD_NO_CURSOR)
		frame->cursor = CHARVFD_NOWHERE;
	if (shadow->mirrored)
		mirror(frame->codes, target.layout->cells);
}

/* Has the protocol time each step without sending it, so that costs and bytes always agree. */
static void measure_costs(struct charvfd_shadow *shadow)
{
	struct charvfd_link link = shadow->link;

	for (enum charvfd_step step = 0; step < CHARVFD_STEP_COUNT; step++) {
		shadow->planner.costs[step] = 0;
		link.estimate = &shadow->planner.costs[step];
		shadow->model->protocol->step(&link, step, 0);
	}
}

static bool send_cells(struct charvfd_shadow *shadow, const u8 *codes, u8 cursor,
		       unsigned int flags)
{
	unsigned int abilities = shadow->model->protocol->abilities;

	if (!(abilities & CHARVFD_CLEARS_WHEN_FULL))
		return charvfd_plan(&shadow->planner, &shadow->cells, codes, cursor, flags);

	if (abilities & CHARVFD_FIRST_CELL_CLEARS)
		flags |= CHARVFD_PLAN_FIRST_CLEARS;
	return charvfd_plan_in_order(&shadow->planner, &shadow->cells, codes, cursor, flags);
}

/* The codes that will show another character once @next is loaded. */
static void find_reassigned(const struct charvfd_shadow *shadow, const struct charvfd_glyphs *next,
			    unsigned long *codes)
{
	const struct charvfd_model *model = shadow->model;
	const struct charvfd_glyphs *old = &shadow->glyphs;

	bitmap_zero(codes, CODES);
	for (unsigned int slot = 0; slot < model->slot_count; slot++)
		if (old->owners[slot] != next->owners[slot])
			__set_bit(model->slot_codes[slot], codes);

	for (unsigned int code = ' '; code < CODES && old->table != next->table; code++) {
		u16 ch = charvfd_rom_char(&model->roms[old->table], code);

		if (!ch || ch != charvfd_rom_char(&model->roms[next->table], code))
			__set_bit(code, codes);
	}
}

/* Overwrites the cells that hold a @reassigned code, before that code changes its picture. */
static void overwrite_reassigned(struct charvfd_shadow *shadow, const struct charvfd_frame *frame,
				 const unsigned long *reassigned)
{
	/* A glyph that shows as it loads can be a third letter: half ć and half ě is č. */
	bool may_keep = !(shadow->model->protocol->abilities & CHARVFD_LIVE_GLYPHS);
	u8 codes[CHARVFD_MAX_CELLS];

	for (unsigned int cell = 0; cell < shadow->link.layout.cells; cell++) {
		u8 old = shadow->cells.codes[cell], next = frame->codes[cell];

		if ((old == next && may_keep) || !test_bit(old, reassigned))
			codes[cell] = old;
		else
			codes[cell] = test_bit(next, reassigned) ? ' ' : next;
	}
	send_cells(shadow, codes, CHARVFD_NOWHERE, CHARVFD_PLAN_TRUST);
}

static unsigned long changed_slots(const struct charvfd_shadow *shadow,
				   const struct charvfd_glyphs *next)
{
	unsigned long slots = 0;

	for (unsigned int slot = 0; slot < shadow->model->slot_count; slot++)
		if (shadow->glyphs.owners[slot] != next->owners[slot] ||
		    memcmp(shadow->glyphs.dots[slot], next->dots[slot], CHARVFD_GLYPH_HEIGHT))
			slots |= BIT(slot);
	return slots;
}

/*
 * Loads @frame's glyphs and ROM table. With @all_slots every slot is defined, which also replaces
 * any glyph that another program or noise has defined. With @select the table is selected even if
 * it is the one in use.
 */
static void send_glyphs(struct charvfd_shadow *shadow, const struct charvfd_frame *frame,
			bool all_slots, bool select)
{
	struct charvfd_link *link = &shadow->link;
	const struct charvfd_model *model = shadow->model;
	const struct charvfd_glyphs *next = &frame->glyphs;
	unsigned long slots = changed_slots(shadow, next);
	DECLARE_BITMAP(changed, CODES);

	find_reassigned(shadow, next, changed);
	overwrite_reassigned(shadow, frame, changed);

	all_slots |= slots && model->features & CHARVFD_GLYPHS_EVICT;
	for (unsigned int slot = 0; slot < model->slot_count; slot++) {
		if (slots & BIT(slot))
			__set_bit(model->slot_codes[slot], changed);
		if (all_slots || slots & BIT(slot))
			model->protocol->define(link, model->slot_codes[slot], next->dots[slot]);
	}
	if (model->protocol->select && (select || next->table != shadow->glyphs.table))
		model->protocol->select(link, model->roms[next->table].selector);
	shadow->glyphs = *next;

	if (model->protocol->abilities & CHARVFD_LIVE_GLYPHS) {
		shadow->cells.at = CHARVFD_NOWHERE;
		return;
	}

	/* Elsewhere a cell may keep the dots that it was written with, so write it again. */
	for (unsigned int cell = 0; cell < link->layout.cells; cell++)
		if (test_bit(shadow->cells.codes[cell], changed))
			__set_bit(cell, shadow->cells.unsure);
}

static void send_look(struct charvfd_shadow *shadow, const struct charvfd_look *look, bool all)
{
	const struct charvfd_protocol *protocol = shadow->model->protocol;
	unsigned int lost = protocol->look(&shadow->link, look, all ? NULL : &shadow->look);

	if (lost & CHARVFD_LOST_POSITION)
		shadow->cells.at = CHARVFD_NOWHERE;
	if (lost & CHARVFD_LOST_CELLS)
		bitmap_set(shadow->cells.unsure, 0, shadow->link.layout.cells);
	if (look->flickerless != shadow->look.flickerless)
		measure_costs(shadow);
	shadow->look = *look;
}

/* Returns false if the frame was abandoned for a newer one. */
static bool send_frame(struct charvfd_shadow *shadow, const struct charvfd_frame *frame,
		       bool refresh)
{
	const struct charvfd_model *model = shadow->model;
	/* A module that is switched off is filled before it is switched on. */
	bool look_last = model->protocol->abilities & CHARVFD_HAS_OFF && !shadow->look.level;
	bool keeps_position = !(model->protocol->abilities & CHARVFD_ADDRESSED_TEXT);
	bool all = refresh || !shadow->started, done, rewrite_all = refresh;
	unsigned int flags = shadow->cut_short ? CHARVFD_PLAN_ONWARD : 0;

	if (!shadow->started) {
		rewrite_all = !model->protocol->start(&shadow->link, &frame->look);
		measure_costs(shadow);
		shadow->started = true;
		shadow->link.refreshes = 0;
	} else if (refresh) {
		shadow->link.refreshes++;
		model->protocol->resync(&shadow->link, &shadow->look);
	}
	if (refresh || !keeps_position)
		shadow->cells.at = CHARVFD_NOWHERE;
	if (rewrite_all)
		bitmap_set(shadow->cells.unsure, 0, shadow->link.layout.cells);

	if (all || memcmp(&shadow->glyphs, &frame->glyphs, sizeof(frame->glyphs)))
		send_glyphs(shadow, frame,
			    refresh || (all && model->features & CHARVFD_GLYPHS_EVICT), all);

	if (!refresh)
		flags |= CHARVFD_PLAN_CLEAR | (frame->scrolled ? CHARVFD_PLAN_SCROLL : 0);
	if (!look_last)
		send_look(shadow, &frame->look, all);
	/*
	 * A frame can be abandoned only if the next one can carry on where it stopped. Otherwise a
	 * stream of new frames would never reach the last cells.
	 */
	shadow->may_stop = shadow->is_stale && keeps_position &&
			   !(model->protocol->abilities & CHARVFD_CLEARS_WHEN_FULL);
	done = send_cells(shadow, frame->codes, frame->cursor, flags);
	if (!look_last)
		return done;

	send_look(shadow, &frame->look, all);
	/* On some modules those commands move the cursor, so put a visible one back. */
	if (done && shadow->cells.at != frame->cursor && frame->cursor != CHARVFD_NOWHERE)
		done = send_cells(shadow, frame->codes, frame->cursor, 0);
	return done;
}

int charvfd_shadow_flush(struct charvfd_shadow *shadow, const struct charvfd_frame *frame,
			 bool refresh)
{
	struct charvfd_link *link = &shadow->link;

	link->error = 0;
	shadow->puts = 0;
	shadow->may_stop = false;
	shadow->cut_short = !send_frame(shadow, frame, refresh);
	if (shadow->puts && shadow->model->protocol->finish)
		shadow->model->protocol->finish(link, &shadow->look);
	if (!link->error && link->bus->ops->flush)
		link->error = link->bus->ops->flush(link->bus);
	if (link->error)
		charvfd_shadow_invalidate(shadow);
	return link->error;
}
