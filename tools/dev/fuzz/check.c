// SPDX-License-Identifier: GPL-2.0
/* What has to hold after any input. */

#include "render/font.h"
#include "fuzz.h"
#include "text/decoder.h"
#include "text/parser.h"
#include "model/rom.h"
#include "text/unicode.h"

#define ASCII_DELETE	0x7f
#define FIRST_BAR	0x2580
#define FULL_BLOCK	0x2588
#define FIRST_SHADE	0x2591
#define LAST_BAR	0x2595
#define UTF8_PER_CELL	3

/* By character, since a table can hold one at two codes. */
static bool is_stand_in(const struct charvfd_rom *rom, u16 ch, u8 code)
{
	for (; ch; ch = charvfd_unicode_simpler(ch))
		if (charvfd_rom_char(rom, code) == ch || charvfd_rom_code(rom, ch) == code)
			return true;
	return code == '?';
}

static unsigned int distance(const u8 *glyph, u16 ch)
{
	const u8 *dots = charvfd_font_glyph(ch);
	unsigned int sum = 0;

	for (unsigned int row = 0; row < CHARVFD_FONT_HEIGHT; row++)
		sum += hweight8(glyph[row] ^ (dots ? dots[row] : 0));
	return sum;
}

/* Whether @code is a blank, a bar or the block, and none of them is nearer to @glyph. */
static bool is_nearest(const struct charvfd_rom *rom, const u8 *glyph, u8 code)
{
	unsigned int least = distance(glyph, ' '), shown = code == ' ' ? least : UINT_MAX;

	for (u16 ch = FIRST_BAR; ch <= LAST_BAR; ch++) {
		if ((ch >= FIRST_SHADE && ch < LAST_BAR) ||
		    (ch != FULL_BLOCK && charvfd_rom_code(rom, ch) < 0))
			continue;
		least = min(least, distance(glyph, ch));
		if (is_stand_in(rom, ch, code))
			shown = min(shown, distance(glyph, ch));
	}
	return shown == least;
}

/* Whether @code is the HD44780's @wanted, or the character that it has there. */
static bool is_hd44780s(const struct charvfd_rom *rom, u8 wanted, u8 code)
{
	u16 ch = charvfd_rom_char(charvfd_roms_hd44780, wanted);

	if (rom->ranges == charvfd_roms_hd44780->ranges && code == wanted)
		return true;
	return ch ? is_stand_in(rom, ch, code) : code == ' ' || code == '?';
}

static void check_cell(const struct charvfd_model *model, const struct charvfd_screen *screen,
		       u16 ch, const struct sim_cell *cell)
{
	bool all_codes = model->protocol->abilities & CHARVFD_ALL_CODES;
	bool sparse = model->features & CHARVFD_SPARSE_ROM;
	const struct charvfd_rom *rom;
	const u8 *dots;

	if (!all_codes && charvfd_is_raw(ch) && !charvfd_is_user_glyph(ch) && (u8)ch < ' ')
		ch = CHARVFD_HD44780_CODE | (u8)ch;

	if (cell->table == SIM_USER_GLYPH) {
		if (charvfd_is_hd44780_code(ch))
			ch = charvfd_rom_char(charvfd_roms_hd44780, ch);
		dots = charvfd_is_user_glyph(ch) ? screen->glyphs[ch - CHARVFD_RAW] :
						   charvfd_font_glyph(charvfd_unicode_twin(ch));
		require(dots && !memcmp(cell->dots, dots, CHARVFD_FONT_HEIGHT));
		return;
	}

	rom = &model->roms[cell->table];
	if (charvfd_is_user_glyph(ch)) {
		dots = screen->glyphs[ch - CHARVFD_RAW];
		require(is_nearest(rom, dots, cell->code));
		require(model->slot_count < CHARVFD_USER_GLYPHS ||
			!distance(dots, charvfd_rom_char(rom, cell->code)));
	} else if (charvfd_is_hd44780_code(ch)) {
		require(is_hd44780s(rom, ch, cell->code));
	} else if (charvfd_is_raw(ch)) {
		require(cell->code == (u8)ch ||
			(cell->code == ' ' && (sparse || (!all_codes && (u8)ch == ASCII_DELETE))));
		require(!sparse || cell->code < ASCII_DELETE || charvfd_rom_char(rom, cell->code));
	} else if (ch < 0x80 && isalnum(ch)) {
		require(cell->code == ch);
	} else {
		require(is_stand_in(rom, ch, cell->code));
	}
}

/* A byte of text that acted as a command would leave some part of this wrong. */
void fuzz_check_glass(const struct fuzz_module *module, const struct charvfd_model *model,
		      const struct charvfd_screen *screen, const struct charvfd_view *view,
		      const struct charvfd_look *look)
{
	bool has_cursor = look->level && view->cursor != CHARVFD_NOWHERE &&
			  !(model->protocol->abilities & CHARVFD_NO_CURSOR);
	const struct sim_module *m = &module->sim;
	struct sim_glass glass;

	sim_render(m, &glass);
	for (unsigned int i = 0; i < screen->columns * screen->rows; i++)
		check_cell(model, screen, look->level ? view->cells[i] : ' ', &glass.cells[i]);

	require(!look->level || glass.brightness == 100 * look->level / model->levels);
	require(!!glass.cursor_style == has_cursor);
	require(!has_cursor || glass.cursor == view->cursor);
	require(!sim_fact(m, "half_byte") && !sim_fact(m, "in_escape"));
	require(sim_fact(m, "flickerless") == look->flickerless);
}

/* read() gives one printable character of valid UTF-8 for each cell. */
void fuzz_check_screen(const struct charvfd_model *model, const struct charvfd_screen *screen,
		       int font)
{
	u16 cells[CHARVFD_MAX_COLUMNS];
	u8 bytes[UTF8_PER_CELL];

	require(screen->y < screen->rows + (screen->overflow == CHARVFD_OVERFLOW_WRAP));
	for (unsigned int row = 0; row < screen->rows; row++) {
		require(screen->lines[row].length <= CHARVFD_MAX_LINE);
		charvfd_view_row(screen, row, cells);
		for (unsigned int x = 0; x < screen->columns; x++) {
			u16 ch = charvfd_render_unicode(model, font, cells[x]);

			require(ch >= ' ' && (ch < 0x7f || ch >= 0xa0));
			require(utf32_to_utf8(ch, bytes, sizeof(bytes)) > 0);
		}
	}
}

/* Whatever the others have left unfinished, a new writer's page is its own. */
void fuzz_check_fresh_writer(const struct charvfd_model *model, struct charvfd_screen *screen)
{
	static const u8 page[] = "\f\e[LNk";
	struct charvfd_parser parser = { };
	u16 cells[CHARVFD_MAX_COLUMNS];

	charvfd_parser_write(&parser, screen, page, sizeof(page) - 1);
	charvfd_parser_close(&parser, screen);
	for (unsigned int row = 0; row < screen->rows; row++) {
		charvfd_view_row(screen, row, cells);
		for (unsigned int x = 0; x < screen->columns; x++)
			require(charvfd_render_unicode(model, 0, cells[x]) ==
				(row || x ? ' ' : 'k'));
	}
}
