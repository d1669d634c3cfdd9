// SPDX-License-Identifier: GPL-2.0
/*
 * The modules' character ROMs. A code whose picture is in doubt is left out: at worst, its
 * character is then drawn in a glyph slot. ASCII comes first, as it is looked up most often.
 */

#include <linux/errno.h>

#include "rom.h"

/* JIS X 0201. Its voicing ring and its middle dot also serve as ° and ·. */
#define KATAKANA		{ 0xff61, 0xa1, 63 }

/* What the tables of the PT6314-001 and the Samsung 20T202DA2JA agree on */
static const struct charvfd_rom_range hd44780[] = {
	{ ' ', 0x20, 60 },	/* space to [ */
	{ ']', 0x5d, 33 },	/* ] to } */
	{ '\\', 0x8c, 1 },
	{ '~', 0x8e, 1 },
	{ 0x00a5, 0x5c, 1 },	/* ¥ */
	{ 0x2192, 0x7e, 1 },	/* → */
	{ 0x2190, 0x7f, 1 },	/* ← */

	/* These win over the codes below, as every HD44780 relative has them. */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ 0x03b1, 0xe0, 1 },	/* α */
	{ 0x00e4, 0xe1, 1 },	/* ä */
	{ 0x00df, 0xe2, 1 },	/* ß */
	{ 0x03b5, 0xe3, 1 },	/* ε */
	{ 0x00b5, 0xe4, 1 },	/* µ */
	{ 0x03c3, 0xe5, 1 },	/* σ */
	{ 0x03c1, 0xe6, 1 },	/* ρ */
	{ 0x03b2, 0xe2, 1 },	/* β */
	{ 0x221a, 0xe8, 1 },	/* √ */
	{ 0x00a2, 0xec, 1 },	/* ¢ */
	{ 0x00f1, 0xee, 1 },	/* ñ */
	{ 0x00f6, 0xef, 1 },	/* ö */
	{ 0x03b8, 0xf2, 1 },	/* θ */
	{ 0x221e, 0xf3, 1 },	/* ∞ */
	{ 0x03a9, 0xf4, 1 },	/* Ω */
	{ 0x00fc, 0xf5, 1 },	/* ü */
	{ 0x03a3, 0xf6, 1 },	/* Σ */
	{ 0x03c0, 0xf7, 1 },	/* π */
	{ 0x5343, 0xfa, 1 },	/* 千 */
	{ 0x4e07, 0xfb, 1 },	/* 万 */
	{ 0x5186, 0xfc, 1 },	/* 円 */
	{ 0x00f7, 0xfd, 1 },	/* ÷ */
	{ 0x2588, 0xff, 1 },	/* █ */

	/* Unicode has bars in eighths and a cell has five columns, so some codes serve twice. */
	{ 0x258e, 0x10, 1 },	/* ▎ */
	{ 0x258d, 0x11, 1 },	/* ▍ */
	{ 0x258b, 0x12, 1 },	/* ▋ */
	{ 0x258a, 0x13, 1 },	/* ▊ */
	{ 0x2588, 0x14, 1 },	/* █ */
	{ 0x258f, 0x10, 1 },	/* ▏ */
	{ 0x258c, 0x12, 1 },	/* ▌ */
	{ 0x2589, 0x13, 1 },	/* ▉ */
	{ 0x2590, 0x16, 1 },	/* ▐ */
	{ 0x2595, 0x18, 1 },	/* ▕ */
	/* Unicode has no bars of two and of four columns from the right. These come nearest. */
	{ 0x2588, 0x15, 1 },	/* █ */
	{ 0x2590, 0x17, 1 },	/* ▐ */

	{ 0x266a, 0x19, 1 },	/* ♪ */
	{ 0x2103, 0x1a, 1 },	/* ℃ */
	{ 0x2109, 0x1b, 1 },	/* ℉ */
	{ 0x25bc, 0x1c, 1 },	/* ▼ */
	{ 0x25b6, 0x1d, 1 },	/* ▶ */
	{ 0x25c0, 0x1e, 1 },	/* ◀ */
	{ 0x25b2, 0x1f, 1 },	/* ▲ */
	{ 0x00c4, 0x80, 1 },	/* Ä */
	{ 0x00c5, 0x82, 1 },	/* Å */
	{ 0x00e1, 0x83, 1 },	/* á */
	{ 0x00e5, 0x84, 1 },	/* å */
	{ 0x00d6, 0x86, 1 },	/* Ö */
	{ 0x00f6, 0x87, 1 },	/* ö */
	{ 0x00d8, 0x88, 1 },	/* Ø */
	{ 0x00f8, 0x89, 1 },	/* ø */
	{ 0x00dc, 0x8a, 1 },	/* Ü */
	{ 0x00fc, 0x8b, 1 },	/* ü */
	{ 0x2260, 0x8d, 1 },	/* ≠ */
	{ 0x00a7, 0x8f, 1 },	/* § */
	{ 0x00c6, 0x90, 1 },	/* Æ */
	{ 0x00e6, 0x91, 1 },	/* æ */
	{ 0x00a3, 0x92, 1 },	/* £ */
	{ 0x25cf, 0x94, 1 },	/* ● */
	{ 0x25cb, 0x95, 1 },	/* ○ */
	{ 0x25c6, 0x96, 2 },	/* ◆ ◇ */
	{ 0x00a6, 0x98, 1 },	/* ¦ */
	{ 0x00c7, 0x99, 1 },	/* Ç */
	{ 0x2264, 0x9b, 2 },	/* ≤ ≥ */
	{ 0x21b5, 0x9d, 1 },	/* ↵ */
	{ 0x2191, 0x9e, 1 },	/* ↑ */
	{ 0x2193, 0x9f, 1 },	/* ↓ */
	{ }
};

const struct charvfd_rom charvfd_roms_hd44780[] = {
	{ "standard", hd44780 },
};

/* An HD44780 LCD's ROM, as Matrix Orbital's manual prints it. It has no backslash and no tilde. */
static const struct charvfd_rom_range plain_hd44780[] = {
	{ ' ', 0x20, 60 },	/* space to [ */
	{ ']', 0x5d, 33 },	/* ] to } */
	{ 0x00a5, 0x5c, 1 },	/* ¥ */
	{ 0x2192, 0x7e, 1 },	/* → */
	{ 0x2190, 0x7f, 1 },	/* ← */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ }
};

static const u16 plain_hd44780_symbols[CHARVFD_ROM_HALF] = {
	[0xe0 - CHARVFD_ROM_HALF] =
	0x03b1, 0x00e4, 0x00df, 0x03b5, 0x00b5, 0x03c3, 0x03c1, 0x0000, /* αäßεµσρ */
	0x221a, 0x0000, 0x0000, 0x0000, 0x00a2, 0x0000, 0x00f1, 0x00f6, /* √¢ñö */
	0x0000, 0x0000, 0x03b8, 0x221e, 0x03a9, 0x00fc, 0x03a3, 0x03c0, /* θ∞ΩüΣπ */
	0x0000, 0x0000, 0x5343, 0x4e07, 0x5186, 0x00f7, 0x0000, 0x2588, /* 千万円÷█ */
};

const struct charvfd_rom charvfd_roms_plain_hd44780[] = {
	{ "standard", plain_hd44780, plain_hd44780_symbols },
};

/* The PT6314-002, as the M202MD15AJ's sheet draws it. D8 and F8 look more like phi than Ø. */
static const struct charvfd_rom_range pt6314_002[] = {
	{ ' ', 0x20, 95 },	/* space to ~ */
	{ 0x00a1, 0xa1, 7 },	/* ¡ ¢ £ ¤ ¥ ¦ § */
	{ 0x0192, 0xa8, 1 },	/* ƒ */
	{ 0x00a9, 0xa9, 3 },	/* © ª « */
	{ 0x042e, 0xac, 2 },	/* Ю Я */
	{ 0x00ae, 0xae, 1 },	/* ® */
	{ 0x2018, 0xaf, 1 },	/* ‘ */
	{ 0x00b0, 0xb0, 4 },	/* ° ± ² ³ */
	{ 0x20a7, 0xb4, 1 },	/* ₧ */
	{ 0x00b5, 0xb5, 3 },	/* µ ¶ · */
	{ 0x03c9, 0xb8, 1 },	/* ω */
	{ 0x00b9, 0xb9, 31 },	/* ¹ to × */
	{ 0x00d9, 0xd9, 31 },	/* Ù to ÷ */
	{ 0x00f9, 0xf9, 7 },	/* ù ú û ü ý þ ÿ */
	{ 0x25b6, 0x10, 1 },	/* ▶ */
	{ 0x25c0, 0x11, 1 },	/* ◀ */
	{ 0x201c, 0x12, 2 },	/* “ ” */
	{ 0x25cf, 0x16, 1 },	/* ● */
	{ 0x21b5, 0x17, 1 },	/* ↵ */
	{ 0x2191, 0x18, 1 },	/* ↑ */
	{ 0x2193, 0x19, 1 },	/* ↓ */
	{ 0x2192, 0x1a, 1 },	/* → */
	{ 0x2190, 0x1b, 1 },	/* ← */
	{ 0x2264, 0x1c, 2 },	/* ≤ ≥ */
	{ 0x25b2, 0x1e, 1 },	/* ▲ */
	{ 0x25bc, 0x1f, 1 },	/* ▼ */
	{ 0x2302, 0x7f, 1 },	/* ⌂ */
	{ 0x0411, 0x80, 1 },	/* Б */
	{ 0x0414, 0x81, 1 },	/* Д */
	{ 0x0416, 0x82, 4 },	/* Ж З И Й */
	{ 0x041b, 0x86, 1 },	/* Л */
	{ 0x041f, 0x87, 1 },	/* П */
	{ 0x0423, 0x88, 1 },	/* У */
	{ 0x0426, 0x89, 6 },	/* Ц Ч Ш Щ Ъ Ы */
	{ 0x042d, 0x8f, 1 },	/* Э */
	{ 0x03b1, 0x90, 1 },	/* α */
	{ 0x266a, 0x91, 1 },	/* ♪ */
	{ 0x0393, 0x92, 1 },	/* Γ */
	{ 0x03c0, 0x93, 1 },	/* π */
	{ 0x03a3, 0x94, 1 },	/* Σ */
	{ 0x03c3, 0x95, 1 },	/* σ */
	{ 0x266c, 0x96, 1 },	/* ♬ */
	{ 0x03c4, 0x97, 1 },	/* τ */
	{ 0x0398, 0x99, 1 },	/* Θ */
	{ 0x03a9, 0x9a, 1 },	/* Ω */
	{ 0x03b4, 0x9b, 1 },	/* δ */
	{ 0x221e, 0x9c, 1 },	/* ∞ */
	{ 0x2665, 0x9d, 1 },	/* ♥ */
	{ 0x03b5, 0x9e, 1 },	/* ε */
	{ 0x2229, 0x9f, 1 },	/* ∩ */
	{ 0x03b2, 0xdf, 1 },	/* β */
	{ }
};

const struct charvfd_rom charvfd_roms_pt6314_002[] = {
	{ "european", pt6314_002 },
};

/* What all of the PT6314's ROMs agree on */
static const struct charvfd_rom_range pt6314_common[] = {
	{ ' ', 0x20, 60 },	/* space to [ */
	{ ']', 0x5d, 33 },	/* ] to } */
	{ }
};

/* The chip has only one of them, so naming a table says which. */
const struct charvfd_rom charvfd_roms_pt6314[] = {
	{ "ascii", pt6314_common },
	{ "001", hd44780 },
	{ "002", pt6314_002 },
};

/* Character table 0 of the Futaba NA204SD01CC */
static const struct charvfd_rom_range futaba_european[] = {
	{ ' ', 0x20, 95 },	/* space to ~ */
	{ 0x00bf, 0xbf, 65 },	/* ¿ to ÿ */
	{ 0x00a1, 0xa1, 12 },	/* ¡ to ¬ */
	{ 0x00ae, 0xae, 16 },	/* ® to ½ */
	{ 0x2588, 0xbe, 1 },	/* █ */
	{ 0x00a5, 0x7f, 1 },	/* ¥ */
	{ 0x03b1, 0x85, 1 },	/* α */
	{ 0x03b4, 0x87, 2 },	/* δ ε */
	{ 0x03b7, 0x89, 2 },	/* η θ */
	{ 0x03bb, 0x8b, 1 },	/* λ */
	{ 0x03c0, 0x8c, 1 },	/* π */
	{ 0x03c4, 0x8d, 1 },	/* τ */
	{ 0x03c6, 0x8e, 1 },	/* φ */
	{ 0x03c9, 0x8f, 1 },	/* ω */
	{ 0x03a3, 0x90, 1 },	/* Σ */
	{ 0x03a9, 0x91, 1 },	/* Ω */
	{ 0x2261, 0x92, 1 },	/* ≡ */
	{ 0x00d7, 0x93, 1 },	/* × */
	{ 0x00f7, 0x94, 1 },	/* ÷ */
	{ 0x2264, 0x98, 2 },	/* ≤ ≥ */
	{ 0x2260, 0x9a, 1 },	/* ≠ */
	{ 0x221a, 0x9b, 1 },	/* √ */
	{ 0x222b, 0x9d, 1 },	/* ∫ */
	{ }
};

/* Its character table 1. Code 8F is taken for Ъ, by its serif and its place in the alphabet. */
static const struct charvfd_rom_range futaba_katakana[] = {
	{ ' ', 0x20, 95 },	/* space to ~ */
	{ 0x00a5, 0x7f, 1 },	/* ¥ */
	{ 0x0411, 0x80, 1 },	/* Б */
	{ 0x0413, 0x81, 2 },	/* Г Д */
	{ 0x0416, 0x83, 4 },	/* Ж З И Й */
	{ 0x041b, 0x87, 1 },	/* Л */
	{ 0x041f, 0x88, 1 },	/* П */
	{ 0x0423, 0x89, 2 },	/* У Ф */
	{ 0x0426, 0x8b, 6 },	/* Ц Ч Ш Щ Ъ Ы */
	{ 0x042d, 0x91, 3 },	/* Э Ю Я */
	{ 0x25bc, 0x98, 1 },	/* ▼ */
	{ 0x25b6, 0x99, 1 },	/* ▶ */
	{ 0x25b2, 0x9a, 1 },	/* ▲ */
	{ 0x25c0, 0x9b, 1 },	/* ◀ */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ 0x65e5, 0xe0, 1 },	/* 日 */
	{ 0x6708, 0xe1, 1 },	/* 月 */
	{ 0x706b, 0xe2, 1 },	/* 火 */
	{ 0x6c34, 0xe3, 1 },	/* 水 */
	{ 0x6728, 0xe4, 1 },	/* 木 */
	{ 0x91d1, 0xe5, 1 },	/* 金 */
	{ 0x571f, 0xe6, 1 },	/* 土 */
	{ 0x5e74, 0xe7, 1 },	/* 年 */
	{ 0x5206, 0xe8, 1 },	/* 分 */
	{ 0x5186, 0xe9, 1 },	/* 円 */
	{ 0x2103, 0xea, 1 },	/* ℃ */
	{ 0x25cf, 0xec, 1 },	/* ● */
	{ 0x25cb, 0xed, 1 },	/* ○ */
	{ 0x25c6, 0xee, 2 },	/* ◆ ◇ */
	{ 0x258e, 0xf0, 1 },	/* ▎ */
	{ 0x258d, 0xf1, 1 },	/* ▍ */
	{ 0x258b, 0xf2, 1 },	/* ▋ */
	{ 0x258a, 0xf3, 1 },	/* ▊ */
	{ 0x2595, 0xf4, 1 },	/* ▕ */
	{ 0x258f, 0xf0, 1 },	/* ▏ */
	{ 0x258c, 0xf2, 1 },	/* ▌ */
	{ 0x2589, 0xf3, 1 },	/* ▉ */
	{ 0x2590, 0xf6, 1 },	/* ▐ */
	{ 0x2588, 0xf8, 1 },	/* █ */
	{ 0x2193, 0xfa, 1 },	/* ↓ */
	{ 0x2192, 0xfb, 1 },	/* → */
	{ 0x2191, 0xfc, 1 },	/* ↑ */
	{ 0x2190, 0xfd, 1 },	/* ← */
	{ 0x266a, 0xff, 1 },	/* ♪ */
	{ }
};

const struct charvfd_rom charvfd_roms_futaba[] = {
	{ "european", futaba_european, .selector = 0x18 },
	{ "katakana", futaba_katakana, .selector = 0x19 },
};

static const struct charvfd_rom_range cu40026_ascii[] = {
	{ ' ', 0x20, 95 },	/* space to ~ */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ }
};

/*
 * The national tables replace # [ \ ] ^ { | } ~, and the datasheet does not
 * show legibly with what. Only the letters that ISO 646 fixes are listed.
 */
static const struct charvfd_rom_range cu40026_danish[] = {
	{ ' ', 0x20, 3 },	/* space to " */
	{ '$', 0x24, 55 },	/* $ to Z */
	{ '_', 0x5f, 28 },	/* _ to z */
	{ 0x00c6, 0x5b, 1 },	/* Æ */
	{ 0x00d8, 0x5c, 1 },	/* Ø */
	{ 0x00c5, 0x5d, 1 },	/* Å */
	{ 0x00e6, 0x7b, 1 },	/* æ */
	{ 0x00f8, 0x7c, 1 },	/* ø */
	{ 0x00e5, 0x7d, 1 },	/* å */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ }
};

static const struct charvfd_rom_range cu40026_european[] = {
	{ ' ', 0x20, 3 },	/* space to " */
	{ '$', 0x24, 55 },	/* $ to Z */
	{ '_', 0x5f, 28 },	/* _ to z */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ }
};

static const struct charvfd_rom_range cu40026_swedish[] = {
	{ ' ', 0x20, 3 },	/* space to " */
	{ '$', 0x24, 55 },	/* $ to Z */
	{ '_', 0x5f, 28 },	/* _ to z */
	{ 0x00c4, 0x5b, 1 },	/* Ä */
	{ 0x00d6, 0x5c, 1 },	/* Ö */
	{ 0x00c5, 0x5d, 1 },	/* Å */
	{ 0x00e4, 0x7b, 1 },	/* ä */
	{ 0x00f6, 0x7c, 1 },	/* ö */
	{ 0x00e5, 0x7d, 1 },	/* å */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ }
};

static const struct charvfd_rom_range cu40026_german[] = {
	{ ' ', 0x20, 3 },	/* space to " */
	{ '$', 0x24, 55 },	/* $ to Z */
	{ '_', 0x5f, 28 },	/* _ to z */
	{ 0x00c4, 0x5b, 1 },	/* Ä */
	{ 0x00d6, 0x5c, 1 },	/* Ö */
	{ 0x00dc, 0x5d, 1 },	/* Ü */
	{ 0x00e4, 0x7b, 1 },	/* ä */
	{ 0x00f6, 0x7c, 1 },	/* ö */
	{ 0x00fc, 0x7d, 1 },	/* ü */
	{ 0x00df, 0x7e, 1 },	/* ß */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0x00b7, 0xa5, 1 },	/* · */
	KATAKANA,
	{ }
};

const struct charvfd_rom charvfd_roms_cu40026[] = {
	{ "ascii", cu40026_ascii, .selector = 0x1a },
	{ "danish", cu40026_danish, .selector = 0x1c },
	{ "european", cu40026_european, .selector = 0x1d },
	{ "swedish", cu40026_swedish, .selector = 0x1e },
	{ "german", cu40026_german, .selector = 0x1f },
};

int charvfd_rom_code(const struct charvfd_rom *rom, u16 ch)
{
	const struct charvfd_rom_range *range;

	for (range = rom->ranges; range->count; range++)
		if (ch >= range->ch && ch - range->ch < range->count)
			return range->code + ch - range->ch;

	if (rom->upper && ch >= CHARVFD_ROM_HALF)
		for (unsigned int i = rom->upper_skipped; i < CHARVFD_ROM_HALF; i++)
			if (rom->upper[i] == ch)
				return CHARVFD_ROM_HALF + i;

	return -ENOENT;
}

u16 charvfd_rom_char(const struct charvfd_rom *rom, u8 code)
{
	const struct charvfd_rom_range *range;

	for (range = rom->ranges; range->count; range++)
		if (code >= range->code && code - range->code < range->count)
			return range->ch + code - range->code;

	if (rom->upper && code >= CHARVFD_ROM_HALF + rom->upper_skipped)
		return rom->upper[code - CHARVFD_ROM_HALF];
	return 0;
}
