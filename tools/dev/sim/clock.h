/* SPDX-License-Identifier: GPL-2.0 */
/* What tools/dev/rig/build.py links a driver's waits to: the kernel's names, prefixed. */
#ifndef SIM_CLOCK_H
#define SIM_CLOCK_H

struct completion;

void sim_ndelay(unsigned long ns);
void sim_udelay(unsigned long us);
void sim_const_udelay(unsigned long xloops);
void sim_usleep_range_state(unsigned long min, unsigned long max, unsigned int state);
void sim_msleep(unsigned int ms);
long sim_schedule_timeout_interruptible(long timeout);
unsigned long sim_wait_for_completion_timeout(struct completion *x, unsigned long timeout);

#endif
