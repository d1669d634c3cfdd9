// SPDX-License-Identifier: GPL-2.0
/* Looks up Unicode's decompositions, in the table that "make unicode-table" writes. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "decompose.h"

/**
 * struct run - consecutive characters with the same number of parts
 * @first: the first of them
 * @count: how many there are
 * @length: the number of parts that each has
 * @to: if that is 1, the part of @first, from which the others count up. Otherwise the index
 *	in run_parts[] from which their parts follow each other.
 */
struct run {
	u32 first;
	u8 count;
	u8 length;
	u16 to;
};

#include "decompose-table.h"

static int run_cmp(const void *key, const void *element)
{
	const struct run *run = element;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch >= run->first + run->count;
}

unsigned int charvfd_decompose(u32 ch, u16 parts[CHARVFD_MAX_PARTS])
{
	const struct run *run;
	unsigned int index;

	BUILD_BUG_ON(MOST_PARTS > CHARVFD_MAX_PARTS);
	if (ch < runs[0].first)
		return 0;

	run = bsearch(&ch, runs, ARRAY_SIZE(runs), sizeof(*runs), run_cmp);
	if (!run)
		return 0;

	index = run->to + (ch - run->first) * run->length;
	if (run->length == 1)
		parts[0] = index;
	else
		memcpy(parts, run_parts + index, run->length * sizeof(*parts));
	return run->length;
}
