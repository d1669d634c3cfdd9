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

/* The modules' fastest SPI clock, which the settling time slows down */
#define SCK_HZ			2000000

#endif
