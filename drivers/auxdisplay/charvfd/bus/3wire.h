/* SPDX-License-Identifier: GPL-2.0 */
/* The 3-wire serial bus: under one STB, a start byte, a pause and the byte itself. */
#ifndef CHARVFD_3WIRE_H
#define CHARVFD_3WIRE_H

#include "../base/bus.h"

#define CHARVFD_3WIRE_STB_SETUP_NS	100
#define CHARVFD_3WIRE_HALF_CLOCK_NS	250
#define CHARVFD_3WIRE_PAUSE_NS		1000
#define CHARVFD_3WIRE_STB_HOLD_NS	500
#define CHARVFD_3WIRE_STB_IDLE_NS	500

/* Five ones, R/W, RS and a zero. */
static inline u8 charvfd_3wire_start_byte(unsigned int flags)
{
	return 0xf8 | (flags & CHARVFD_BYTE_RS ? BIT(1) : 0);
}

#endif
