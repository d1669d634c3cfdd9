/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that are never too short, and never spin for long. */
#ifndef CHARVFD_WAIT_H
#define CHARVFD_WAIT_H

#include <linux/delay.h>
#include <linux/math.h>
#include <linux/time64.h>

/* On arm64, ndelay() counts timer ticks and can end two early. A Raspberry Pi 3's take 52 ns. */
#define CHARVFD_DELAY_MARGIN_NS	105
/* Going to sleep and waking up cost about this much, so a shorter wait spins. */
#define CHARVFD_SPIN_US		10
/* A supply may stay on for this long after it is told to go off. */
#define CHARVFD_SWITCH_US	100

/* A timer usually fires at the end of its range, so any slack would slow down every byte. */
static inline void charvfd_wait_us(unsigned int us)
{
	if (us > CHARVFD_SPIN_US)
		usleep_range(us, us + 1);
	else if (us)
		ndelay(us * NSEC_PER_USEC + CHARVFD_DELAY_MARGIN_NS);
}

static inline void charvfd_wait_ns(unsigned int ns)
{
	if (ns > CHARVFD_SPIN_US * NSEC_PER_USEC)
		charvfd_wait_us(DIV_ROUND_UP(ns, NSEC_PER_USEC));
	else
		ndelay(ns + CHARVFD_DELAY_MARGIN_NS);
}

#endif
