/* SPDX-License-Identifier: GPL-2.0 */
/* A parsed escape sequence, which language.c or terminal.c then carries out. */
#ifndef CHARVFD_SEQUENCE_H
#define CHARVFD_SEQUENCE_H

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#define ASCII_SHIFT_OUT		0x0e
#define ASCII_SHIFT_IN		0x0f
#define ASCII_CANCEL		0x18
#define ASCII_SUBSTITUTE	0x1a
#define ASCII_ESCAPE		0x1b

#define DEC_MODE_WRAP		7
#define DEC_MODE_CURSOR		25

/**
 * struct charvfd_sequence - an escape or a control sequence
 * @numbers: its first parameters; one that is left out is 0
 * @prefix: its private or intermediate byte, or 0
 * @final: the byte that ends it
 */
struct charvfd_sequence {
	u16 numbers[2];
	u8 prefix;
	u8 final;
};

static inline u16 charvfd_append_digit(u16 number, u8 digit)
{
	return min(number * 10 + digit - '0', (int)U16_MAX);
}

/* Whether @sequence sets or resets this one of DEC's private modes. */
static inline bool charvfd_is_dec_mode(const struct charvfd_sequence *sequence, u16 mode)
{
	return sequence->prefix == '?' && (sequence->final == 'h' || sequence->final == 'l') &&
	       (sequence->numbers[0] == mode || sequence->numbers[1] == mode);
}

#endif
