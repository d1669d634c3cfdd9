// SPDX-License-Identifier: GPL-2.0
/*
 * An input is a header, then text for the current writer. MARK and two more
 * bytes end a write, and do something else: see enum action.
 */

#include "fuzz.h"
#include "protocol/models.h"
#include "text/parser.h"

#define MARK	0xfe
#define WRITERS	3

enum header { MODEL, SIZE, WIRING, READINGS, HEADER_LENGTH };

enum action {
	LITERAL, SWITCH_WRITER, REOPEN, FRAME, SYNC, REFRESH, FAIL, OVERTAKE, SLIDE,
	CHARSET, OVERFLOW, FONT, LEVEL, FLICKERLESS, TERMINAL, LINE_ENDS, ACTIONS
};

struct display {
	const struct charvfd_model *model;
	struct fuzz_module module;
	struct charvfd_shadow shadow;
	struct charvfd_screen screen;
	struct charvfd_view view;
	struct charvfd_look look;
	struct charvfd_parser writers[WRITERS];
	struct charvfd_parser *writer;
	bool overtaken;
	u32 now_ms;
	int font;
};

static bool is_stale(struct charvfd_shadow *shadow)
{
	return container_of(shadow, struct display, shadow)->overtaken;
}

/* Sends one frame as the worker does. Returns whether all of it got through. */
static bool flush(struct display *d, bool skip_grace, bool refresh)
{
	struct charvfd_frame frame = { .look = d->look };
	struct charvfd_screen *screen = &d->screen;

	if (screen->restart || (d->shadow.look.flickerless && !d->look.flickerless))
		charvfd_shadow_invalidate(&d->shadow);
	charvfd_marquee_forget(d->view.marquees, screen, d->now_ms);
	charvfd_marquee_slide(d->view.marquees, screen, 0, d->now_ms);
	charvfd_view_update(&d->view, screen, d->now_ms, skip_grace);
	if (screen->modes & CHARVFD_MODE_OFF)
		frame.look.level = 0;
	frame.look.cursor = screen->modes & CHARVFD_MODE_CURSOR;
	charvfd_shadow_render(&d->shadow, &frame, screen, &d->view, d->font);
	screen->scrolled = false;
	screen->restart = false;

	fuzz_check_screen(d->model, screen, d->font);
	if (charvfd_shadow_flush(&d->shadow, &frame, refresh) || d->shadow.cut_short)
		return false;
	fuzz_check_glass(&d->module, d->model, screen, &d->view, &frame.look);
	return true;
}

/* Does what fsync() does, after which the display has to show what read() gives. */
static bool catch_up(struct display *d)
{
	u16 cells[CHARVFD_MAX_COLUMNS];

	d->overtaken = false;
	if (!flush(d, true, false))
		return false;

	for (unsigned int row = 0; row < d->screen.rows; row++) {
		charvfd_view_row(&d->screen, row, cells);
		require(!memcmp(cells, d->view.cells + row * d->screen.columns,
				d->screen.columns * sizeof(*cells)));
	}
	return true;
}

static void refresh(struct display *d)
{
	struct sim_glass before;

	if (!catch_up(d))
		return;
	sim_render(&d->module.sim, &before);
	/* Where the last cell may clear the display, a refresh cannot help blinking. */
	if (!(d->model->protocol->abilities & CHARVFD_CLEARS_WHEN_FULL))
		d->module.steady = &before;
	flush(d, true, true);
	d->module.steady = NULL;
}

/* A file that has set a position finds it again, whatever the others did since. */
static void check_own_position(struct display *d)
{
	struct charvfd_position own = d->writer->position;
	struct charvfd_screen *screen = &d->screen;

	if (!d->writer->has_position || own.y == screen->rows)
		return;
	charvfd_parser_write(d->writer, screen, NULL, 0);
	require(screen->x == own.x && screen->y == own.y);
}

/* Each row has its own storage, and nothing lies beyond its length. */
static void check_rows(const struct charvfd_screen *screen)
{
	require(!screen->vt);
	for (unsigned int row = 0; row < screen->rows; row++) {
		const struct charvfd_line *line = &screen->lines[row];

		require(!row || line->text != line[-1].text);
		for (unsigned int x = line->length; x <= screen->columns; x++)
			require(line->text[x] == ' ');
	}
}

/* Also checks that a write which changes the view says so, or the worker would sleep on. */
static void write_text(struct display *d, const u8 *bytes, size_t count)
{
	u16 before[CHARVFD_MAX_ROWS][CHARVFD_MAX_COLUMNS], after[CHARVFD_MAX_COLUMNS];
	struct charvfd_screen *screen = &d->screen;

	if (!count)
		return;
	for (unsigned int row = 0; row < screen->rows; row++)
		charvfd_view_row(screen, row, before[row]);

	screen->changed = false;
	charvfd_parser_write(d->writer, screen, bytes, count);
	check_rows(screen);

	for (unsigned int row = 0; row < screen->rows && !screen->changed; row++) {
		charvfd_view_row(screen, row, after);
		require(!memcmp(before[row], after, screen->columns * sizeof(*after)));
	}
}

static void act(struct display *d, enum action what, u8 argument)
{
	switch (what) {
	case LITERAL:
		write_text(d, &argument, 1);
		break;
	case SWITCH_WRITER:
		d->writer = &d->writers[argument % WRITERS];
		if (argument & 0x80)
			check_own_position(d);
		break;
	case REOPEN:
		charvfd_parser_close(d->writer, &d->screen);
		require(d->screen.partial_owner != d->writer);
		*d->writer = (struct charvfd_parser){
			.decoder.rom = argument & 1,
			.is_file = !(argument & 2),
		};
		break;
	case FRAME:
		d->now_ms += argument;
		flush(d, false, false);
		break;
	case SYNC:
		catch_up(d);
		break;
	case REFRESH:
		refresh(d);
		break;
	case FAIL:
		d->module.fail_in = argument;
		break;
	case OVERTAKE:
		d->overtaken = true;
		flush(d, false, argument & 1);
		break;
	case SLIDE:
		d->now_ms += 1000;
		charvfd_marquee_slide(d->view.marquees, &d->screen, argument, d->now_ms);
		break;
	case CHARSET:
		d->screen.charset = argument % (CHARVFD_CHARSET_HD44780 + 1);
		break;
	case OVERFLOW:
		charvfd_screen_set_overflow(&d->screen, argument % (CHARVFD_OVERFLOW_MARQUEE + 1));
		break;
	case TERMINAL:
		d->screen.terminal = argument % (CHARVFD_TERMINAL_AUTO + 1);
		break;
	case LINE_ENDS:
		d->screen.line_ends = argument % (CHARVFD_LINE_ENDS_FILE + 1);
		break;
	case FONT:
		d->font = argument % (d->model->rom_count + 1) + CHARVFD_FONT_AUTO;
		break;
	case LEVEL:
		d->look.level = argument % (d->model->levels + 1);
		break;
	default:
		d->look.flickerless = argument & 1 && d->model->features & CHARVFD_FLICKERLESS &&
				      !d->module.bus.uart;
	}
}

/* Size 0 is the module's own. The others are all that the probe accepts. */
static struct charvfd_config configure(const u8 *header)
{
	struct charvfd_config config;

	config.model = charvfd_models[header[MODEL] % CHARVFD_MODEL_COUNT];
	config.columns = config.model->columns;
	config.rows = config.model->rows;
	if (header[SIZE] && config.model->features & CHARVFD_ANY_SIZE) {
		config.rows = 1 << header[SIZE] % 3;
		config.columns = 1 + header[SIZE] / 3 %
				 min_t(u32, CHARVFD_MAX_COLUMNS, CHARVFD_MAX_CELLS / config.rows);
	}
	return config;
}

static void play(struct display *d, const u8 *next, const u8 *end)
{
	while (next < end) {
		const u8 *mark = memchr(next, MARK, end - next) ?: end;

		write_text(d, next, mark - next);
		if (end - mark < 3)
			break;
		act(d, mark[1] % ACTIONS, mark[2]);
		next = mark + 3;
	}
}

/* build.sh gives this the name that libFuzzer calls. */
int fuzz_one_input(const u8 *data, size_t size)
{
	struct display d = { .font = CHARVFD_FONT_AUTO, .writer = d.writers };
	size_t header_size = min_t(size_t, size, HEADER_LENGTH);
	u8 header[HEADER_LENGTH] = { };
	struct charvfd_config config;
	u16 *text;

	config = configure(memcpy(header, data, header_size));
	text = calloc(config.rows * CHARVFD_MAX_LINE, sizeof(*text));
	d.model = config.model;
	d.look = (struct charvfd_look){ .level = d.model->levels, .blink_steps = 1 };
	fuzz_module_init(&d.module, &config, header[WIRING], header[READINGS]);
	charvfd_screen_init(&d.screen, text, config.columns, config.rows);
	charvfd_view_init(&d.view);
	charvfd_shadow_init(&d.shadow, d.model, config.columns, config.rows, &d.module.bus);
	d.shadow.is_stale = is_stale;
	d.module.table = &d.shadow.glyphs.table;
	for (unsigned int i = 0; i < WRITERS; i++)
		d.writers[i].is_file = true;

	play(&d, data + header_size, data + size);
	d.module.fail_in = 0;
	require(catch_up(&d));
	d.screen.terminal = CHARVFD_TERMINAL_OFF;
	fuzz_check_fresh_writer(d.model, &d.screen);

	fuzz_module_exit(&d.module);
	free(text);
	return 0;
}
