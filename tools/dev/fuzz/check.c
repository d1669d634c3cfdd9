// SPDX-License-Identifier: GPL-2.0
/* Checks what has to be true of the screen after any input. */

#include "fuzz.h"
#include "text/parser.h"

#define UTF8_PER_CELL	3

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

/* Whatever other writers have left unfinished, a new one can clear the screen and write. */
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
