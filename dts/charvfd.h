/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the overlays of all boards share. They include none of the kernel's
 * headers, so that they build where no kernel source is installed.
 */
#ifndef _DTS_CHARVFD_H
#define _DTS_CHARVFD_H

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1

/* Long enough for a level shifter made of MOSFETs and pull-up resistors */
#define SETTLE_NS		1000

/* An SPI clock that stays as long at each level */
#define SCK_HZ			(1000000000 / (2 * SETTLE_NS))

#endif
