/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The 3-wire serial bus. Here a frame is the bytes that are sent while the chip select is active,
 * with a pause between them. Depending on the module, that is either a start byte and one more
 * byte, or one whole command.
 */
#ifndef CHARVFD_3WIRE_H
#define CHARVFD_3WIRE_H

#include <linux/bitrev.h>
#include <linux/errno.h>

#include "../model/model.h"

/* Some SPI controllers can only send the most significant bit first, so the byte is reversed. */
static inline u8 charvfd_3wire_order(const struct charvfd_serial_cycle *cycle, u8 byte)
{
	return cycle->lsb_first ? bitrev8(byte) : byte;
}

/* Five ones, R/W, RS and a zero. */
static inline u8 charvfd_3wire_start_byte(unsigned int flags)
{
	return 0xf8 | (flags & CHARVFD_BYTE_RS ? BIT(1) : 0);
}

/**
 * struct charvfd_3wire_command - a command, kept until the next one or a flush shows its end
 * @bytes: as the protocol gave them
 * @count: how many there are so far
 */
struct charvfd_3wire_command {
	u8 bytes[CHARVFD_MAX_COMMAND];
	unsigned int count;
};

/* Adds a byte to @command. The bus's flush has to send what is gathered, and empty it. */
static inline int charvfd_3wire_gather(struct charvfd_bus *bus,
				       struct charvfd_3wire_command *command, u8 byte,
				       unsigned int flags)
{
	int error = flags & CHARVFD_BYTE_FIRST ? bus->ops->flush(bus) : 0;

	if (error)
		return error;
	if (command->count == sizeof(command->bytes))
		return -EMSGSIZE;

	command->bytes[command->count++] = byte;
	return 0;
}

#endif
