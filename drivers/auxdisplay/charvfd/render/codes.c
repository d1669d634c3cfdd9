// SPDX-License-Identifier: GPL-2.0
/* A writer's ROM code is meant for this module or for an HD44780. None may act as a command. */

#include "../text/decoder.h"
#include "../text/unicode.h"
#include "codes.h"

#define ASCII_DELETE		0x7f
#define HD44780_BLANK		0xa0
#define HD44780_LAST_BLANK	0xfe

static u16 hd44780_char(u8 code)
{
	u16 ch = charvfd_rom_char(charvfd_roms_hd44780, code);

	if (ch)
		return ch;
	if (code < ' ' || code == HD44780_BLANK || code == HD44780_LAST_BLANK)
		return ' ';
	return CHARVFD_REPLACEMENT;
}

/* A module with the HD44780's ROM gets the code itself, which needs no known character. */
static u16 from_hd44780(const struct charvfd_rom *rom, u16 ch)
{
	if (!charvfd_is_hd44780_code(ch))
		return ch;
	if (rom->ranges == charvfd_roms_hd44780->ranges)
		return CHARVFD_RAW | (u8)ch;
	return hd44780_char(ch);
}

u16 charvfd_code_resolve(const struct charvfd_model *model, const struct charvfd_rom *rom, u16 ch)
{
	bool all_codes = model->protocol->abilities & CHARVFD_ALL_CODES;
	u8 code = ch;
	bool risky;

	ch = from_hd44780(rom, ch);
	if (!charvfd_is_raw(ch) || charvfd_is_user_glyph(ch))
		return ch;
	if (code < ' ' && !all_codes)
		return hd44780_char(code);
	if (code >= ' ' && code < ASCII_DELETE)
		return ch;

	risky = model->features & CHARVFD_SPARSE_ROM || (code == ASCII_DELETE && !all_codes);
	return risky && !charvfd_rom_char(rom, code) ? ' ' : ch;
}

u16 charvfd_code_unicode(const struct charvfd_model *model, const struct charvfd_rom *rom, u16 ch)
{
	if (charvfd_is_enclosed_code(ch))
		return CHARVFD_REPLACEMENT;

	ch = from_hd44780(rom, ch);
	if (!charvfd_is_raw(ch) || charvfd_is_user_glyph(ch))
		return ch;
	if ((u8)ch < ' ' && !(model->protocol->abilities & CHARVFD_ALL_CODES))
		rom = charvfd_roms_hd44780;
	return charvfd_rom_char(rom, ch) ?: ch;
}
