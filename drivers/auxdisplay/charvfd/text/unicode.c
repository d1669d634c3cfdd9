// SPDX-License-Identifier: GPL-2.0
/* Looks characters up in the tables that "make unicode-table" writes from Unicode's data. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "unicode.h"

#define CP1252_FIRST	0x80

struct unicode_range {
	u32 first;
	u32 last;
};

struct composition {
	u16 mark;
	u16 base;
	u16 composed;
};

/**
 * struct decomposition - consecutive characters that have the same number of parts
 * @first: the first of them
 * @count: how many there are
 * @length: the number of parts that each has
 * @to: for a @length of 1, the part of @first; those of the other characters count up from it.
 *	Otherwise the index in all_parts[] from which their parts follow each other.
 */
struct decomposition {
	u32 first;
	u8 count;
	u8 length;
	u16 to;
};

#include "unicode-tables.h"

static int range_cmp(const void *key, const void *element)
{
	const struct unicode_range *range = element;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

bool charvfd_unicode_is_zero_width(u32 ch)
{
	return bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), range_cmp);
}

static int composition_cmp(const void *key, const void *element)
{
	const struct composition *a = key, *b = element;

	return a->mark - b->mark ?: a->base - b->base;
}

u16 charvfd_unicode_compose(u16 base, u32 mark)
{
	const struct composition key = { mark, base }, *found;

	if (mark != key.mark)
		return base;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key), composition_cmp);
	return found ? found->composed : base;
}

static int decomposition_cmp(const void *key, const void *element)
{
	const struct decomposition *entry = element;
	u32 ch = *(const u32 *)key;

	return ch < entry->first ? -1 : ch >= entry->first + entry->count;
}

unsigned int charvfd_unicode_decompose(u32 ch, u16 parts[CHARVFD_MAX_PARTS])
{
	const struct decomposition *entry;
	unsigned int index;

	BUILD_BUG_ON(MOST_PARTS > CHARVFD_MAX_PARTS);
	if (ch < decompositions[0].first)
		return 0;
	if (charvfd_is_enclosed_code(ch))
		ch += CHARVFD_ENCLOSED_FIRST - CHARVFD_ENCLOSED_CODE;

	entry = bsearch(&ch, decompositions, ARRAY_SIZE(decompositions), sizeof(*entry),
			decomposition_cmp);
	if (!entry)
		return 0;

	index = entry->to + (ch - entry->first) * entry->length;
	if (entry->length == 1)
		parts[0] = index;
	else
		memcpy(parts, all_parts + index, entry->length * sizeof(*parts));
	return entry->length;
}

u16 charvfd_unicode_plain(u16 ch)
{
	u16 parts[CHARVFD_MAX_PARTS];

	return charvfd_unicode_decompose(ch, parts) == 1 ? parts[0] : ch;
}

bool charvfd_unicode_is_digit(u16 ch)
{
	ch = charvfd_unicode_plain(ch);
	return ch >= '0' && ch <= '9';
}

/* Where Windows-1252 differs from Latin-1 */
static const u16 cp1252[] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

u16 charvfd_unicode_from_cp1252(u8 byte)
{
	if (byte < CP1252_FIRST || byte >= CP1252_FIRST + ARRAY_SIZE(cp1252))
		return byte;

	return cp1252[byte - CP1252_FIRST];
}
