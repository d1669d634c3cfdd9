// SPDX-License-Identifier: GPL-2.0
/* The table of all models. */

#include <linux/export.h>

#include "models.h"

#define CHARVFD_LISTED(id, ...)	(&charvfd_model_##id),

const struct charvfd_model *const charvfd_models[] = {
#include "model-list.h"
};
EXPORT_SYMBOL_GPL(charvfd_models);
