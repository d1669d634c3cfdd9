/* SPDX-License-Identifier: GPL-2.0 */
/* The table of all models. Each model is defined in the file of its command set. */
#ifndef CHARVFD_MODELS_H
#define CHARVFD_MODELS_H

#include "../model/model.h"

/* Takes the arguments that a macro has no use for. */
#define CHARVFD_UNUSED(...)

#define CHARVFD_LISTED(id, ...)	CHARVFD_ID_##id,
enum charvfd_model_id {
#include "model-list.h"
	CHARVFD_MODEL_COUNT
};

#undef CHARVFD_LISTED

/* Declares every model, and then the table, whose index is an enum charvfd_model_id. */
#define CHARVFD_LISTED(id, ...)	charvfd_model_##id,
extern const struct charvfd_model
#include "model-list.h"
	*const charvfd_models[CHARVFD_MODEL_COUNT];
#undef CHARVFD_LISTED

#endif
