// SPDX-License-Identifier: GPL-2.0
/* Finding things by name: a model in any command set, and a fact about a module. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

static const struct sim_model *const sets[] = SIM_SETS;

const struct sim_model *sim_find_model(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(sets); i++)
		for (const struct sim_model *model = sets[i]; model->name; model++)
			if (!strcmp(model->name, name))
				return model;
	return NULL;
}

unsigned int sim_fact(const struct sim_module *m, const char *name)
{
	struct sim_facts facts = m->model->controller->facts(m);

	for (const struct sim_fact *fact = facts.list; fact->name; fact++)
		if (!strcmp(fact->name, name))
			return fact->value;
	return 0;
}
