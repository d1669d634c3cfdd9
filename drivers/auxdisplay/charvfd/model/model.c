// SPDX-License-Identifier: GPL-2.0
/* The table of models. */

#include <linux/kernel.h>

#include "families.h"

#define CHARVFD_MODEL(vendor, part, notes, ...) \
	{ .compatible = vendor "," part, CHARVFD_UNUSED(notes) __VA_ARGS__ },

const struct charvfd_model charvfd_models[] = {
#include "rows.h"
	{ }
};
