/* SPDX-License-Identifier: GPL-2.0 */
/* What the logic needs beyond the kernel's own headers for user space, in tools/include. */
#ifndef FUZZ_SHIM_H
#define FUZZ_SHIM_H

#include <errno.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <linux/bitmap.h>
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/log2.h>
#include <linux/string.h>
#include <linux/time64.h>

#define unicode_t	u32
#define __ffs64		__builtin_ctzll
#define U16_MAX		UINT16_MAX
#define S32_MAX		INT32_MAX
#define min_not_zero(a, b) ({ typeof(a) _a = (a), _b = (b); _a && _b ? min(_a, _b) : _a | _b; })

/* build.sh takes these from the kernel's source. */
int utf8_to_utf32(const u8 *bytes, int count, u32 *ch);
int utf32_to_utf8(u32 ch, u8 *bytes, int room);
size_t memweight(const void *bytes, size_t count);
void *memset16(u16 *to, u16 value, size_t count);
void __bitmap_set(unsigned long *map, unsigned int start, int count);
#define bitmap_set __bitmap_set

static inline void memcpy_and_pad(void *to, size_t size, const void *from, size_t count, int pad)
{
	memcpy(memset(to, pad, size), from, min(size, count));
}

/* The simulator's structures hold these, and its controllers never look at them. */
#define ktime_t		s64
#define spinlock_t	int
struct gpio_chip { };
struct hrtimer { };

#endif
