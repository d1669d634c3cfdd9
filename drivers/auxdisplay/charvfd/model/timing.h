/* SPDX-License-Identifier: GPL-2.0 */
/* The times that a module asks of a bus. All are minimums. */
#ifndef CHARVFD_TIMING_H
#define CHARVFD_TIMING_H

#include <linux/types.h>

/**
 * struct charvfd_cycle - a cycle of a parallel bus
 * @setup_ns: from RS, R/W or chip select to the strobe
 * @pulse_ns: the length of the strobe. It covers the data's setup time, and in a read the access
 *	time.
 * @recovery_ns: the pause after the strobe. It covers every hold time, the delay before BUSY rises,
 *	and the rest of the cycle time.
 * @after_busy_us: from the fall of BUSY to the next cycle
 * @data_first: the datasheet may count the data's setup time to the start of the strobe, so
 *	@setup_ns is waited for even if only the data has changed
 */
struct charvfd_cycle {
	u16 setup_ns;
	u16 pulse_ns;
	u16 recovery_ns;
	u8 after_busy_us;
	bool data_first;
};

/**
 * struct charvfd_serial_cycle - a transfer on the 3-wire bus; bits are taken on the rising clock
 * @select_setup_ns: from the select to the first clock
 * @half_clock_ns: the clock's low time, and its high time
 * @pause_ns: between two bytes
 * @select_hold_ns: from the last clock to the end of the select
 * @select_idle_ns: between two transfers
 * @lsb_first: a byte starts with its least significant bit
 * @whole_commands: a transfer is one command of any length. Otherwise it is a start byte and one
 *	more byte.
 */
struct charvfd_serial_cycle {
	u16 select_setup_ns;
	u16 half_clock_ns;
	u16 pause_ns;
	u16 select_hold_ns;
	u16 select_idle_ns;
	bool lsb_first;
	bool whole_commands;
};

/**
 * struct charvfd_timing - a cycle for each input that a module has
 * @m68: with E and R/W
 * @i80: with /WR and /RD, which is also how CHARVFD_PARALLEL works
 * @serial: 3-wire
 */
struct charvfd_timing {
	struct charvfd_cycle m68;
	struct charvfd_cycle i80;
	struct charvfd_serial_cycle serial;
};

#endif
