/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780 instruction set, as the VFD controllers have it. */
#ifndef CHARVFD_HD44780_H
#define CHARVFD_HD44780_H

#include "protocol.h"

/**
 * struct charvfd_hd44780_dialect - how one controller differs
 * @byte_us: the worst time of an ordinary instruction or of a character
 * @clear_us: that of Clear and of Home
 * @row_step: if not 0, the distance between the addresses of one row and the next
 * @level_byte: brightness is a data byte after Function Set, and not a part of it
 * @rows_apart: the address is not known to run from a row's end into another row
 * @underline_bits: a glyph's eighth row is one segment, on a bit that varies by module
 */
struct charvfd_hd44780_dialect {
	u16 byte_us;
	u16 clear_us;
	u8 row_step;
	bool level_byte;
	bool rows_apart;
	bool underline_bits;
};

extern const struct charvfd_protocol charvfd_hd44780;

/* A controller that is never busy */
extern const struct charvfd_hd44780_dialect charvfd_hd44780_instant;
/* One that may take as long as an LCD's */
extern const struct charvfd_hd44780_dialect charvfd_hd44780_timed;
/* Noritake's CU-U series; its older parts; and the one with rows at 00, 20, 40 and 60 */
extern const struct charvfd_hd44780_dialect charvfd_hd44780_cu_u;
extern const struct charvfd_hd44780_dialect charvfd_hd44780_cu_u_timed;
extern const struct charvfd_hd44780_dialect charvfd_hd44780_cu_uw4j;

#endif
