/* SPDX-License-Identifier: GPL-2.0 */
/* Tables that several command sets share. Each set lists the ones that it has, with its numbers. */
#ifndef CHARVFD_CODE_PAGES_H
#define CHARVFD_CODE_PAGES_H

#include "rom.h"

extern const struct charvfd_rom_range charvfd_ascii[];
extern const struct charvfd_rom_range charvfd_katakana[];
extern const struct charvfd_rom_range charvfd_ld220_katakana[];
extern const struct charvfd_rom_range charvfd_russian[];
extern const u16 charvfd_ld220_symbols[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp437[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp737[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp850[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp852[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp857[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp858[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp860[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp862[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp863[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp865[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp866[CHARVFD_ROM_HALF];
extern const u16 charvfd_cp1252[CHARVFD_ROM_HALF];
extern const u16 charvfd_iso8859_7[CHARVFD_ROM_HALF];

/* A struct charvfd_rom for a standard page, such as cp437 */
#define CHARVFD_CODE_PAGE(page, number)	{ #page, charvfd_ascii, charvfd_##page, number }

#endif
