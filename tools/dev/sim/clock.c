// SPDX-License-Identifier: GPL-2.0
/*
 * The time of an infinitely fast CPU: it passes only while a driver has asked
 * to wait, or a wire is carrying bits. Waits that overlap count once.
 */
#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "clock.h"
#include "sim.h"

/* A busy wait counts timer ticks and can fall two short: 2 x 52 ns on a Pi 3. */
#define SPIN_SHORTFALL_NS	105
#define POSTED_NS		1000
/* How udelay() and ndelay() scale a constant argument. */
#define XLOOPS_PER_US		0x10c7
#define XLOOPS_PER_NS		5

/* Starts late, so that a time of 0 reads as long ago. */
u64 sim_now = 10ULL * NSEC_PER_SEC;
ktime_t sim_last_activity;

static bool spin = true;
module_param(spin, bool, 0644);
MODULE_PARM_DESC(spin, "Really spend a busy wait, which is slow to emulate");

void sim_clock_reach(u64 time)
{
	WRITE_ONCE(sim_now, max(sim_now, time));
}

/*
 * A write to a GPIO register is posted: on a Raspberry Pi 5 it crosses PCIe while the CPU goes
 * on, and the next write can catch up with it. So the start of a busy wait counts for nothing,
 * unless a read has pushed the write through.
 */
static struct task_struct *poster;
static u64 in_flight_ns;

void sim_write_posted(void)
{
	poster = current;
	in_flight_ns = POSTED_NS;
}

void sim_writes_arrived(void)
{
	in_flight_ns = 0;
}

/* Returns how much of a busy wait of @ns is left once the last write has arrived. */
static u64 after_arrival(u64 ns)
{
	u64 lost;

	guard(spinlock_irqsave)(&sim_lock);
	lost = poster == current ? min(ns, in_flight_ns) : 0;
	in_flight_ns -= lost;
	return ns - lost;
}

static void waited(u64 start, u64 ns)
{
	guard(spinlock_irqsave)(&sim_lock);
	sim_clock_reach(start + ns);
}

/* For a port whose own clock takes this long. */
void sim_wire_time(u64 ns)
{
	sim_usleep_range_state(ns / NSEC_PER_USEC, ns / NSEC_PER_USEC, TASK_UNINTERRUPTIBLE);
}

void sim_ndelay(unsigned long ns)
{
	u64 start = READ_ONCE(sim_now);

	if (spin)
		ndelay(ns);
	if (ns > SPIN_SHORTFALL_NS)
		waited(start, after_arrival(ns - SPIN_SHORTFALL_NS));
}
EXPORT_SYMBOL_GPL(sim_ndelay);

void sim_udelay(unsigned long us)
{
	sim_ndelay(us * NSEC_PER_USEC);
}
EXPORT_SYMBOL_GPL(sim_udelay);

void sim_const_udelay(unsigned long xloops)
{
	if (xloops % XLOOPS_PER_US)
		sim_ndelay(xloops / XLOOPS_PER_NS);
	else
		sim_udelay(xloops / XLOOPS_PER_US);
}
EXPORT_SYMBOL_GPL(sim_const_udelay);

void sim_usleep_range_state(unsigned long min, unsigned long max, unsigned int state)
{
	u64 start = READ_ONCE(sim_now);

	usleep_range_state(min, max, state);
	if (READ_ONCE(poster) == current)
		sim_writes_arrived();
	waited(start, min * NSEC_PER_USEC);
}
EXPORT_SYMBOL_GPL(sim_usleep_range_state);

void sim_msleep(unsigned int ms)
{
	u64 start = READ_ONCE(sim_now);

	msleep(ms);
	waited(start, ms * NSEC_PER_MSEC);
}
EXPORT_SYMBOL_GPL(sim_msleep);

long sim_schedule_timeout_interruptible(long timeout)
{
	u64 start = READ_ONCE(sim_now);
	long left = schedule_timeout_interruptible(timeout);

	waited(start, (timeout - left) * TICK_NSEC);
	return left;
}
EXPORT_SYMBOL_GPL(sim_schedule_timeout_interruptible);

unsigned long sim_wait_for_completion_timeout(struct completion *x, unsigned long timeout)
{
	u64 start = READ_ONCE(sim_now);
	unsigned long left = wait_for_completion_timeout(x, timeout);

	if (!left)
		waited(start, timeout * TICK_NSEC);
	return left;
}
EXPORT_SYMBOL_GPL(sim_wait_for_completion_timeout);
