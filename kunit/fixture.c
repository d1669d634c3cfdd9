// SPDX-License-Identifier: GPL-2.0

#include <linux/nls.h>

#include "protocol/models.h"
#include "fixture.h"

static int take_note(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us)
{
	struct fixture *fixture = container_of(bus, struct fixture, bus);
	size_t length = strlen(fixture->sent);
	bool half = flags & CHARVFD_BYTE_NIBBLE && bus->four_bit;

	scnprintf(fixture->sent + length, sizeof(fixture->sent) - length, "%s%s%0*x",
		  length ? " " : "", flags & CHARVFD_BYTE_RS ? "+" : "", half ? 1 : 2,
		  half ? byte >> 4 : byte);
	return fixture->bus_error;
}

static const struct charvfd_bus_ops note_ops = { .write = take_note };

struct fixture *fixture_new(struct kunit *test, const char *compatible, unsigned int columns,
			    unsigned int rows)
{
	struct fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);
	const struct charvfd_model *model = NULL;

	for (unsigned int id = 0; id < CHARVFD_MODEL_COUNT; id++)
		if (!strcmp(charvfd_models[id]->compatible, compatible))
			model = charvfd_models[id];
	KUNIT_ASSERT_NOT_NULL(test, fixture);
	KUNIT_ASSERT_NOT_NULL(test, model);
	columns = columns ?: model->columns;
	rows = rows ?: model->rows;

	fixture->bus = (struct charvfd_bus){ .ops = &note_ops, .byte_us = 2, .paced = true };
	fixture->look = (struct charvfd_look){ .level = model->levels, .blink_steps = 20 };
	fixture->font = CHARVFD_FONT_AUTO;
	charvfd_screen_init(&fixture->screen, fixture->text, columns, rows);
	charvfd_view_init(&fixture->view);
	charvfd_shadow_init(&fixture->shadow, model, columns, rows, &fixture->bus);
	fixture_flush(fixture, false);
	return fixture;
}

void fixture_write(struct fixture *fixture, const char *text)
{
	charvfd_parser_write(&fixture->parser, &fixture->screen, (const u8 *)text, strlen(text));
}

const char *fixture_view(struct fixture *fixture, u16 now_ms, bool skip_grace)
{
	unsigned int columns = fixture->screen.columns;
	char *end = fixture->shown;

	charvfd_view_update(&fixture->view, &fixture->screen, now_ms, skip_grace);
	for (unsigned int row = 0; row < fixture->screen.rows; row++) {
		const u16 *cells = fixture->view.cells + row * columns;
		unsigned int length = columns;

		while (length && cells[length - 1] == ' ')
			length--;
		for (unsigned int x = 0; x < length; x++)
			end += utf32_to_utf8(cells[x], (u8 *)end, 3);
		*end++ = '|';
	}
	end[-1] = '\0';
	return fixture->shown;
}

const char *fixture_flush(struct fixture *fixture, bool refresh)
{
	fixture->sent[0] = '\0';
	fixture_view(fixture, 0, true);
	fixture->frame.look = fixture->look;
	fixture->frame.look.cursor = fixture->screen.modes & CHARVFD_MODE_CURSOR;
	charvfd_shadow_render(&fixture->shadow, &fixture->frame, &fixture->screen, &fixture->view,
			      fixture->font);
	fixture->screen.scrolled = false;
	charvfd_shadow_flush(&fixture->shadow, &fixture->frame, refresh);
	return fixture->sent;
}
