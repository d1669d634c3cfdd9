/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780 instruction set, as the VFD controllers have it. */
#ifndef CHARVFD_HD44780_H
#define CHARVFD_HD44780_H

#include "protocol.h"

/**
 * struct charvfd_hd44780_dialect - how one controller differs
 * @byte_us: the worst time of an ordinary instruction or of a character
 */
struct charvfd_hd44780_dialect {
	u16 byte_us;
};

extern const struct charvfd_protocol charvfd_hd44780;

/* A controller that is never busy */
extern const struct charvfd_hd44780_dialect charvfd_hd44780_instant;
/* One that may take as long as an LCD's */
extern const struct charvfd_hd44780_dialect charvfd_hd44780_timed;

#endif
