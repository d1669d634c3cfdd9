// SPDX-License-Identifier: GPL-2.0
/* A character comes from the ROM, else from a glyph slot, else it gets a stand-in. */

#include <linux/string.h>

#include "codes.h"
#include "job.h"

/* The table that ROM codes belong to. */
static const struct charvfd_rom *rom_for_codes(const struct charvfd_model *model, int font)
{
	return &model->roms[font == CHARVFD_FONT_AUTO ? 0 : font];
}

u16 charvfd_render_unicode(const struct charvfd_model *model, int font, u16 ch)
{
	return charvfd_code_unicode(model, rom_for_codes(model, font), ch);
}

/* Takes each character for its own code. Returns whether that is right for all of them. */
static bool place_plain(u8 *codes, const struct charvfd_layout *layout, const u16 *chars)
{
	bool all_plain = true;

	for (unsigned int row = 0; row < layout->rows; row++) {
		unsigned int cell = layout->row_start[row], end = cell + layout->columns;

		for (; cell < end; cell++) {
			u16 ch = *chars++;

			codes[cell] = ch;
			if (unlikely(!charvfd_is_plain(ch)))
				all_plain = false;
		}
	}
	return all_plain;
}

/* It is not inlined, so that a frame of plain ASCII does not pay for setting up the job. */
static noinline void place_others(struct charvfd_frame *frame, const struct charvfd_target *target,
				  const struct charvfd_screen *screen, const u16 *chars, int font,
				  unsigned int *cursor)
{
	const struct charvfd_rom *rom = rom_for_codes(target->model, font);
	struct charvfd_job job = {
		.frame = frame,
		.target = target,
		.model = target->model,
		.screen = screen,
		.count = target->layout->cells,
	};

	for (unsigned int i = 0; i < job.count; i++) {
		u16 ch = chars[i];

		if (!charvfd_is_plain(ch)) {
			ch = charvfd_code_resolve(job.model, rom, ch);
			job.has_user_glyphs |= charvfd_is_user_glyph(ch);
			if (ch != chars[i])
				*charvfd_job_code(&job, i) = ch;
		}
		job.cells[i].ch = ch;
	}

	if (charvfd_place_from_rom(&job, font))
		return;
	charvfd_place_from_slots(&job);
	charvfd_unify_words(&job);
	charvfd_fit_spellings(&job, cursor);
}

void charvfd_render(struct charvfd_frame *frame, const struct charvfd_target *target,
		    const struct charvfd_screen *screen, const struct charvfd_view *view, int font)
{
	const struct charvfd_layout *layout = target->layout;
	const struct charvfd_model *model = target->model;
	unsigned int cursor = view->cursor;

	frame->glyphs = *target->glyphs;
	if (font != CHARVFD_FONT_AUTO)
		frame->glyphs.table = font;
	else if (frame->glyphs.table >= model->rom_count - model->named_roms)
		frame->glyphs.table = 0;
	frame->scrolled = screen->scrolled;

	/* A module that cannot be switched off goes dark by showing blanks. */
	if (!frame->look.level && !(model->protocol->abilities & CHARVFD_HAS_OFF))
		memset(frame->codes, ' ', sizeof(frame->codes));
	else if (!place_plain(frame->codes, layout, view->cells))
		place_others(frame, target, screen, view->cells, font, &cursor);

	frame->cursor = CHARVFD_NOWHERE;
	if (frame->look.level && cursor != CHARVFD_NOWHERE)
		frame->cursor = layout->row_start[cursor / layout->columns] +
				cursor % layout->columns;
	else
		frame->look.cursor = 0;
}
