/* SPDX-License-Identifier: GPL-2.0 */
/* The 3-wire serial bus: under one STB, a start byte, a pause and the byte itself. */
#ifndef CHARVFD_3WIRE_H
#define CHARVFD_3WIRE_H

#include <linux/bitrev.h>

#include "../model/model.h"

/* The buses always send the most significant bit first, as some SPI controllers must. */
static inline u8 charvfd_3wire_order(const struct charvfd_serial_cycle *cycle, u8 byte)
{
	return cycle->lsb_first ? bitrev8(byte) : byte;
}

/* Five ones, R/W, RS and a zero. */
static inline u8 charvfd_3wire_start_byte(unsigned int flags)
{
	return 0xf8 | (flags & CHARVFD_BYTE_RS ? BIT(1) : 0);
}

#endif
