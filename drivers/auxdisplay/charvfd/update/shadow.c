// SPDX-License-Identifier: GPL-2.0
/* Sending a frame in an order that never shows a wrong letter. */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/string.h>

#include "shadow.h"
#include "../model/rom.h"

#define CODES		256
/* However often frames are given up, each gets this many cells further. */
#define PUTS_PER_CHECK	8

static bool send_step(struct charvfd_planner *planner, enum charvfd_step step, u8 argument)
{
	struct charvfd_glass *glass = container_of(planner, struct charvfd_glass, planner);

	glass->link.model->protocol->step(&glass->link, step, argument);
	if (glass->link.error)
		return false;

	if (step != CHARVFD_STEP_PUT || ++glass->puts % PUTS_PER_CHECK || !glass->may_stop)
		return true;

	/* From nowhere, the next frame could not go on where this one stopped. */
	return glass->cells.at == CHARVFD_NOWHERE || !glass->is_stale(glass);
}

void charvfd_glass_init(struct charvfd_glass *glass, const struct charvfd_config *config,
			struct charvfd_bus *bus)
{
	*glass = (struct charvfd_glass){
		.link = {
			.model = config->model,
			.bus = bus,
			.layout = { config->columns, config->rows, config->columns * config->rows },
		},
		.planner = { .layout = &glass->link.layout, .send = send_step },
	};
	config->model->protocol->lay_out(&glass->link);
	charvfd_glass_forget(glass);
}

void charvfd_glass_forget(struct charvfd_glass *glass)
{
	glass->started = false;
	glass->cut_short = false;
	glass->glyphs = (struct charvfd_glyphs){ };
	glass->look = (struct charvfd_look){ };
	glass->cells.at = CHARVFD_NOWHERE;
	memset(glass->cells.codes, ' ', sizeof(glass->cells.codes));
	bitmap_zero(glass->cells.unsure, CHARVFD_MAX_CELLS);
}

/* A dry run of each step, so that the costs cannot disagree with the bytes. */
static void measure_costs(struct charvfd_glass *glass)
{
	struct charvfd_link link = glass->link;

	for (enum charvfd_step step = 0; step < CHARVFD_STEP_COUNT; step++) {
		glass->planner.costs[step] = 0;
		link.estimate = &glass->planner.costs[step];
		link.model->protocol->step(&link, step, 0);
	}
}

/* The codes that will show another character once @next is loaded. */
static void find_reassigned(const struct charvfd_glass *glass, const struct charvfd_glyphs *next,
			    unsigned long *codes)
{
	const struct charvfd_model *model = glass->link.model;
	const struct charvfd_glyphs *old = &glass->glyphs;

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

/* Takes the @reassigned codes off the glass. */
static void vacate(struct charvfd_glass *glass, const struct charvfd_frame *frame,
		   const unsigned long *reassigned)
{
	/* An HD44780 takes a glyph row by row, and half of ć and ě is č. */
	bool may_keep = !(glass->link.model->features & CHARVFD_HD44780);
	u8 codes[CHARVFD_MAX_CELLS];

	for (unsigned int cell = 0; cell < glass->link.layout.cells; cell++) {
		u8 old = glass->cells.codes[cell], next = frame->codes[cell];

		if ((old == next && may_keep) || !test_bit(old, reassigned))
			codes[cell] = old;
		else
			codes[cell] = test_bit(next, reassigned) ? ' ' : next;
	}
	charvfd_plan(&glass->planner, &glass->cells, codes, CHARVFD_NOWHERE, CHARVFD_PLAN_TRUST);
}

static unsigned long changed_slots(const struct charvfd_glass *glass,
				   const struct charvfd_glyphs *next)
{
	unsigned long slots = 0;

	for (unsigned int slot = 0; slot < glass->link.model->slot_count; slot++)
		if (glass->glyphs.owners[slot] != next->owners[slot] ||
		    memcmp(glass->glyphs.dots[slot], next->dots[slot], CHARVFD_GLYPH_HEIGHT))
			slots |= BIT(slot);
	return slots;
}

/*
 * Loads @frame's glyphs and table. @all_slots also pushes out any glyph that
 * somebody else, or noise, has defined.
 */
static void paint_glyphs(struct charvfd_glass *glass, const struct charvfd_frame *frame,
			 bool all_slots, bool select)
{
	struct charvfd_link *link = &glass->link;
	const struct charvfd_model *model = link->model;
	const struct charvfd_glyphs *next = &frame->glyphs;
	unsigned long slots = changed_slots(glass, next);
	DECLARE_BITMAP(changed, CODES);

	find_reassigned(glass, next, changed);
	vacate(glass, frame, changed);

	all_slots |= slots && model->features & CHARVFD_GLYPHS_EVICT;
	for (unsigned int slot = 0; slot < model->slot_count; slot++) {
		if (slots & BIT(slot))
			__set_bit(model->slot_codes[slot], changed);
		if (all_slots || slots & BIT(slot))
			model->protocol->define(link, model->slot_codes[slot], next->dots[slot]);
	}
	if (model->protocol->select && (select || next->table != glass->glyphs.table))
		model->protocol->select(link, next->table);
	glass->glyphs = *next;

	/* An HD44780 loads glyphs through its address counter. */
	if (model->features & CHARVFD_HD44780) {
		glass->cells.at = CHARVFD_NOWHERE;
		return;
	}

	/* The others may keep showing the dots that a cell was written with. */
	for (unsigned int cell = 0; cell < link->layout.cells; cell++)
		if (test_bit(glass->cells.codes[cell], changed))
			__set_bit(cell, glass->cells.unsure);
}

static void paint_look(struct charvfd_glass *glass, const struct charvfd_look *look, bool all)
{
	glass->link.model->protocol->look(&glass->link, look, all ? NULL : &glass->look);
	if (look->flickerless != glass->look.flickerless)
		measure_costs(glass);
	glass->look = *look;
}

/* Returns false if the frame was given up. */
static bool paint(struct charvfd_glass *glass, const struct charvfd_frame *frame, bool refresh)
{
	const struct charvfd_model *model = glass->link.model;
	/* A module that is switched off is filled before it is switched on. */
	bool look_last = model->features & CHARVFD_HD44780 && !glass->look.level;
	bool all = refresh || !glass->started, done, distrust = refresh;
	unsigned int flags = glass->cut_short ? CHARVFD_PLAN_ONWARD : 0;

	if (!glass->started) {
		distrust = !model->protocol->start(&glass->link, &frame->look);
		measure_costs(glass);
		glass->started = true;
	} else if (refresh) {
		model->protocol->resync(&glass->link, &glass->look);
		glass->cells.at = CHARVFD_NOWHERE;
	}
	if (distrust)
		bitmap_set(glass->cells.unsure, 0, glass->link.layout.cells);

	if (all || memcmp(&glass->glyphs, &frame->glyphs, sizeof(frame->glyphs)))
		paint_glyphs(glass, frame,
			     refresh || (all && model->features & CHARVFD_GLYPHS_EVICT), all);

	if (!refresh)
		flags |= CHARVFD_PLAN_CLEAR | (frame->scrolled ? CHARVFD_PLAN_SCROLL : 0);
	if (!look_last)
		paint_look(glass, &frame->look, all);
	glass->may_stop = glass->is_stale;
	done = charvfd_plan(&glass->planner, &glass->cells, frame->codes, frame->cursor, flags);
	if (look_last)
		paint_look(glass, &frame->look, all);
	return done;
}

int charvfd_glass_paint(struct charvfd_glass *glass, const struct charvfd_frame *frame,
			bool refresh)
{
	struct charvfd_link *link = &glass->link;

	link->error = 0;
	glass->puts = 0;
	glass->may_stop = false;
	glass->cut_short = !paint(glass, frame, refresh);
	if (!link->error && link->bus->ops->flush)
		link->error = link->bus->ops->flush(link->bus);
	if (link->error)
		charvfd_glass_forget(glass);
	return link->error;
}
