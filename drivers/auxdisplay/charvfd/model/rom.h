/* SPDX-License-Identifier: GPL-2.0 */
/* The modules' character ROMs, in terms of Unicode. */
#ifndef CHARVFD_ROM_H
#define CHARVFD_ROM_H

#include <linux/types.h>

/* The number of codes in each half of a table */
#define CHARVFD_ROM_HALF	0x80

/**
 * struct charvfd_rom_range - consecutive ROM codes with consecutive characters
 * @ch: the first character
 * @code: its code
 * @count: how many follow each other
 */
struct charvfd_rom_range {
	u16 ch;
	u8 code;
	u8 count;
};

/**
 * struct charvfd_rom - one character table
 * @name: what the font attribute calls it
 * @ranges: ends with an empty range. Where a code serves two characters, or a
 *	character has two codes, the earlier range wins.
 * @upper: NULL, or the characters of codes 80 to FF, with 0 for none. @ranges wins over it.
 * @selector: the byte by which the module's command set switches to this table
 * @upper_skipped: so many codes at the start of @upper do not apply to this table
 */
struct charvfd_rom {
	const char *name;
	const struct charvfd_rom_range *ranges;
	const u16 *upper;
	u8 selector;
	u8 upper_skipped;
};

extern const struct charvfd_rom charvfd_roms_hd44780[1];
extern const struct charvfd_rom charvfd_roms_plain_hd44780[1];
extern const struct charvfd_rom charvfd_roms_futaba[2];
extern const struct charvfd_rom charvfd_roms_cu40026[5];
extern const struct charvfd_rom charvfd_roms_pt6314_002[1];
extern const struct charvfd_rom charvfd_roms_pt6314[3];

/* cig-roms.c */
extern const struct charvfd_rom charvfd_roms_futaba_8md[1];
extern const struct charvfd_rom charvfd_roms_futaba_16sd[1];

/* futaba-m-roms.c */
extern const struct charvfd_rom charvfd_roms_m202sd01lj[1];
extern const struct charvfd_rom charvfd_roms_m202sd01ha[1];
extern const struct charvfd_rom charvfd_roms_m204sd01aa[1];

/* The code that shows @ch, or -ENOENT. */
int charvfd_rom_code(const struct charvfd_rom *rom, u16 ch);

/* The character that @code shows, or 0 where no datasheet tells. */
u16 charvfd_rom_char(const struct charvfd_rom *rom, u8 code);

#endif
