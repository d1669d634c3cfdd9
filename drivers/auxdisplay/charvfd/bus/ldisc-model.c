// SPDX-License-Identifier: GPL-2.0
/*
 * Which module is on which tty. Attaching a line discipline takes no argument
 * and starts the display at once, so the model has to be named beforehand.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/device.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tty.h>

#include "../device/device.h"
#include "ldisc.h"

#define MAX_NAME	64

/**
 * struct port_model - the module on one port
 * @node: in port_models, which the lock of the module's parameters guards
 * @config: the module
 * @dev: the port's device at its first attach. The entry does not apply to another adapter that
 *	later gets the same name.
 * @port: the tty's name
 */
struct port_model {
	struct list_head node;
	struct charvfd_config config;
	struct device *dev;
	char port[MAX_NAME];
};

static LIST_HEAD(port_models);

static char model[MAX_NAME] = "newhaven,m0420sd-204mdar1-c";
module_param_string(model, model, sizeof(model), 0644);
MODULE_PARM_DESC(model, "Compatible of the module on a tty that has no port_model");

static int look_up(const char *port, const char *compatible, struct charvfd_config *config)
{
	if (charvfd_config_from_name(config, compatible)) {
		pr_err("%s: model \"%.*s\" is no known module\n", port,
		       (int)strcspn(compatible, "\n"), compatible);
		return -EINVAL;
	}
	if (!(config->model->inputs & CHARVFD_UART)) {
		pr_err("%s: model %s has no serial input\n", port, config->model->compatible);
		return -EINVAL;
	}
	return 0;
}

static struct port_model *find(const char *port)
{
	struct port_model *entry;

	list_for_each_entry(entry, &port_models, node)
		if (!strcmp(entry->port, port))
			return entry;
	return NULL;
}

static void forget(struct port_model *entry)
{
	if (!entry)
		return;

	list_del(&entry->node);
	put_device(entry->dev);
	kfree(entry);
}

static int port_model_set(const char *value, const struct kernel_param *param)
{
	size_t length = strcspn(value, "=/");
	struct port_model *entry, new = { };
	const char *compatible;
	int error;

	if (!length || length >= sizeof(new.port) || value[length] != '=') {
		pr_err("port_model must be PORT=COMPATIBLE, with a port such as ttyUSB0\n");
		return -EINVAL;
	}
	memcpy(new.port, value, length);
	compatible = value + length + 1;

	if (sysfs_streq(compatible, "")) {
		forget(find(new.port));
		return 0;
	}

	error = look_up(new.port, compatible, &new.config);
	if (error)
		return error;

	entry = kmemdup(&new, sizeof(new), GFP_KERNEL);
	if (!entry)
		return -ENOMEM;

	forget(find(new.port));
	list_add(&entry->node, &port_models);
	return 0;
}

static void port_model_free(void *unused)
{
	while (!list_empty(&port_models))
		forget(list_first_entry(&port_models, struct port_model, node));
}

static const struct kernel_param_ops port_model_ops = {
	.set = port_model_set,
	.free = port_model_free,
};

/* In a built-in driver, a plain parameter would be set before memory can be allocated. */
core_param_cb(port_model, &port_model_ops, NULL, 0200);
MODULE_PARM_DESC(port_model, "PORT=COMPATIBLE names the module on one tty; PORT= undoes that");

int charvfd_ldisc_find_model(struct tty_struct *tty, struct charvfd_config *config, bool *own)
{
	struct port_model *entry;
	int error = 0;

	kernel_param_lock(THIS_MODULE);
	entry = find(tty_name(tty));
	if (entry && !entry->dev)
		entry->dev = get_device(tty->dev);

	*own = entry && entry->dev == tty->dev;
	if (*own) {
		*config = entry->config;
	} else {
		forget(entry);
		error = look_up(tty_name(tty), model, config);
	}
	kernel_param_unlock(THIS_MODULE);
	return error;
}
