/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CHARVFD_KUNIT_CASES_H
#define CHARVFD_KUNIT_CASES_H

#include <kunit/test.h>
#include <linux/string.h>

/* Linux 6.1 has no KUNIT_ARRAY_PARAM_DESC(). */
#define NAMED_CASES(kind)						\
static void kind##_name(const struct kind##_case *each, char *desc)	\
{									\
	strscpy(desc, each->name, KUNIT_PARAM_DESC_SIZE);		\
}									\
KUNIT_ARRAY_PARAM(kind, kind##_cases, kind##_name)

#endif
