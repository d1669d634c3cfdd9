// SPDX-License-Identifier: GPL-2.0
/* Checks that the simulated module shows what the view has. */

#include "render/font.h"
#include "fuzz.h"
#include "text/decoder.h"
#include "model/rom.h"
#include "render/spelling.h"
#include "render/stand-ins.h"

#define ASCII_DELETE	0x7f
#define FIRST_BAR	0x2580
#define FULL_BLOCK	0x2588
#define FIRST_SHADE	0x2591
#define LAST_BAR	0x2595

/* Compares characters as well as codes, since a table can hold one character at two codes. */
static bool is_stand_in(const struct charvfd_rom *rom, u16 ch, u8 code)
{
	for (; ch; ch = charvfd_simpler(ch))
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

/* Whether @cell shows @ch, or one of the stand-ins that it may have in one cell. */
static bool shows(const struct charvfd_model *model, const struct charvfd_screen *screen, u16 ch,
		  const struct sim_cell *cell)
{
	bool all_codes = model->protocol->abilities & CHARVFD_ALL_CODES;
	bool sparse = model->features & CHARVFD_SPARSE_ROM;
	const struct charvfd_rom *rom;
	const u8 *dots;

	if (cell->table == SIM_USER_GLYPH) {
		if (charvfd_is_hd44780_code(ch))
			ch = charvfd_rom_char(charvfd_roms_hd44780, ch);
		dots = charvfd_is_user_glyph(ch) ? screen->glyphs[ch - CHARVFD_RAW] :
						   charvfd_font_glyph(charvfd_look_alike(ch));
		return dots && !memcmp(cell->dots, dots, CHARVFD_FONT_HEIGHT);
	}

	rom = &model->roms[cell->table];
	if (charvfd_is_user_glyph(ch)) {
		dots = screen->glyphs[ch - CHARVFD_RAW];
		return is_nearest(rom, dots, cell->code) &&
		       (model->slot_count < CHARVFD_USER_GLYPHS ||
			!distance(dots, charvfd_rom_char(rom, cell->code)));
	}
	if (charvfd_is_hd44780_code(ch))
		return is_hd44780s(rom, ch, cell->code);
	if (charvfd_is_raw(ch)) {
		if (sparse && cell->code >= ASCII_DELETE && !charvfd_rom_char(rom, cell->code))
			return false;
		return cell->code == (u8)ch ||
		       (cell->code == ' ' && (sparse || (!all_codes && (u8)ch == ASCII_DELETE)));
	}
	if (ch < 0x80 && (isalnum(ch) || ch == ' '))
		return cell->code == ch;
	return is_stand_in(rom, ch, cell->code);
}

/* One row of the view, and the cells of the glass that have to show it */
struct row {
	const struct charvfd_model *model;
	const struct charvfd_screen *screen;
	const struct sim_cell *cells;
	u16 chars[CHARVFD_MAX_COLUMNS];
	unsigned int columns;
	bool slides;
	bool may_move;
};

/* The character in column @x, which for an HD44780's code is the one that it stands for. */
static u16 char_at(const struct row *row, unsigned int x)
{
	u16 ch = x < row->columns ? row->chars[x] : ' ';

	if (charvfd_is_hd44780_code(ch))
		return charvfd_rom_char(charvfd_roms_hd44780, ch) ?: ch;
	return ch;
}

/* A bit for the column after @chars if the glass has them from column @at on, and otherwise 0. */
static u64 match(const struct row *row, const u16 *chars, unsigned int count, unsigned int at)
{
	for (unsigned int i = 0; i < count; i++, at++) {
		if (at == row->columns)
			return row->slides ? BIT_ULL(at) : 0;
		if (!shows(row->model, row->screen, chars[i], &row->cells[at]))
			return 0;
	}
	return BIT_ULL(at);
}

static bool may_be_blank(const struct row *row, unsigned int x)
{
	return shows(row->model, row->screen, row->chars[x], &(struct sim_cell){ .code = ' ' });
}

/* Whether column @x is a blank, and no two words would join without it. */
static bool is_spare(const struct row *row, unsigned int x)
{
	unsigned int end = x;

	while (end < row->columns && may_be_blank(row, end))
		end++;
	return end > x && (!x || end == row->columns || may_be_blank(row, x - 1));
}

/* Stores the spellings that column @x may have, and returns their number. */
static unsigned int spell(const struct row *row, unsigned int x, struct charvfd_spelling *spellings)
{
	u16 before = char_at(row, x - 1), ch = char_at(row, x), after = char_at(row, x + 1);

	if (ch < ASCII_DELETE)
		return 0;

	spellings[0] = charvfd_spell_symbol(before, ch);
	spellings[1] = charvfd_transliterate(before, ch, after);
	return 2;
}

/* Whether a character could take several cells, and so move the others. */
static bool may_move(const struct row *row)
{
	struct charvfd_spelling spellings[2];

	for (unsigned int x = 0; x < row->columns; x++)
		for (unsigned int i = spell(row, x, spellings); i--;)
			if (spellings[i].length > 1)
				return true;
	return false;
}

/* The glass has every character of the row in order, though spellings may use up some blanks. */
static void check_row(const struct row *row)
{
	/* A bit for each column of the glass at which the characters so far can have ended */
	u64 ends = BIT_ULL(0);

	for (unsigned int x = 0; x < row->columns; x++) {
		struct charvfd_spelling spellings[2];
		unsigned int count = spell(row, x, spellings);
		u64 next = row->may_move && is_spare(row, x) ? ends : 0;

		for (; ends; ends &= ends - 1) {
			unsigned int at = __ffs64(ends);

			next |= match(row, &row->chars[x], 1, at);
			for (unsigned int i = 0; i < count; i++) {
				const struct charvfd_spelling *spelling = &spellings[i];

				if (spelling->brief)
					next |= match(row, &spelling->brief, 1, at);
				if (spelling->length > 1)
					next |= match(row, spelling->chars, spelling->length, at);
			}
		}
		ends = next;
	}
	require(ends & BIT_ULL(row->columns));
}

/* A code below the blank is an HD44780's symbol on a module that would take it for a command. */
static u16 meaning(const struct charvfd_model *model, u16 ch)
{
	if (model->protocol->abilities & CHARVFD_ALL_CODES || !charvfd_is_raw(ch) ||
	    charvfd_is_user_glyph(ch) || (u8)ch >= ' ')
		return ch;
	return CHARVFD_HD44780_CODE | (u8)ch;
}

/* A byte of text that acted as a command would leave some part of this wrong. */
void fuzz_check_glass(const struct fuzz_module *module, const struct charvfd_model *model,
		      const struct charvfd_screen *screen, const struct charvfd_view *view,
		      const struct charvfd_look *look)
{
	bool has_cursor = look->level && view->cursor != CHARVFD_NOWHERE &&
			  !(model->protocol->abilities & CHARVFD_NO_CURSOR);
	const struct sim_module *m = &module->sim;
	bool cursor_may_move = false;
	struct sim_glass glass;

	sim_render(m, &glass);
	for (unsigned int y = 0; y < screen->rows; y++) {
		unsigned int first = y * screen->columns;
		struct row row = {
			.model = model,
			.screen = screen,
			.cells = glass.cells + first,
			.columns = screen->columns,
			.slides = charvfd_marquee_length(screen, y),
		};

		for (unsigned int x = 0; x < row.columns; x++)
			row.chars[x] = look->level ? meaning(model, view->cells[first + x]) : ' ';
		row.may_move = may_move(&row);
		check_row(&row);
		if (row.may_move && view->cursor / row.columns == y)
			cursor_may_move = true;
	}

	require(!look->level || glass.brightness == 100 * look->level / model->levels);
	require(!!glass.cursor_style == has_cursor);
	require(!has_cursor || glass.cursor / screen->columns == view->cursor / screen->columns);
	require(!has_cursor || cursor_may_move || glass.cursor == view->cursor);
	require(!sim_fact(m, "half_byte") && !sim_fact(m, "in_escape"));
	require(sim_fact(m, "flickerless") == look->flickerless);
}
