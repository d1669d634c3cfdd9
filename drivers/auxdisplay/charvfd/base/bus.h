/* SPDX-License-Identifier: GPL-2.0 */
/* Where a protocol and a bus meet. A bus knows pins and no commands. */
#ifndef CHARVFD_BUS_H
#define CHARVFD_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

struct charvfd_bus;

/* Send the byte with RS or A0 high. */
#define CHARVFD_BYTE_RS		BIT(0)
/* On a 4-bit bus, send only its upper half. */
#define CHARVFD_BYTE_NIBBLE	BIT(1)
/* Wait for all of busy_us afterwards, even if the module says that it is ready. */
#define CHARVFD_BYTE_FULL_WAIT	BIT(2)
/* Do not ask the module first whether it is ready, as it cannot answer yet. */
#define CHARVFD_BYTE_NO_POLL	BIT(3)
/* The byte begins a command. That matters where each command has a chip select of its own. */
#define CHARVFD_BYTE_FIRST	BIT(4)

/**
 * struct charvfd_bus_ops - called by one display's worker; all may sleep
 * @write: sends a byte with CHARVFD_BYTE_* flags, and sees to it that the next
 *	does not come while the module works on this one, for up to busy_us
 * @flush: optional; returns when the module has dealt with every byte
 * @reset: optional; makes the lines idle, and pulses the reset line if there is one
 */
struct charvfd_bus_ops {
	int (*write)(struct charvfd_bus *bus, u8 byte, unsigned int flags, unsigned int busy_us);
	int (*flush)(struct charvfd_bus *bus);
	int (*reset)(struct charvfd_bus *bus);
};

/**
 * struct charvfd_bus - the way to one module
 * @ops: how to use it
 * @fault: the likely cause of the last error, for the log
 * @byte_us: roughly what a byte takes on the wires; at least 1
 * @four_bit: only DB4 to DB7 are wired
 * @has_reset: the module has a reset line to itself, which the reset operation pulses
 * @paced: the module tells when it is ready, by BUSY or by a status that can be read
 * @uart: it is a serial line
 */
struct charvfd_bus {
	const struct charvfd_bus_ops *ops;
	const char *fault;
	unsigned int byte_us;
	bool four_bit;
	bool has_reset;
	bool paced;
	bool uart;
};

#endif
