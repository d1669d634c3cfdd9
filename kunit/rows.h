/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CHARVFD_KUNIT_ROWS_H
#define CHARVFD_KUNIT_ROWS_H

#include <kunit/test.h>
#include <linux/string.h>

/* Linux 6.1 has no KUNIT_ARRAY_PARAM_DESC(). */
#define NAMED_ROWS(kind)						\
static void kind##_name(const struct kind##_case *row, char *desc)	\
{									\
	strscpy(desc, row->name, KUNIT_PARAM_DESC_SIZE);		\
}									\
KUNIT_ARRAY_PARAM(kind, kind##_cases, kind##_name)

#endif
