// SPDX-License-Identifier: GPL-2.0
/* Character vacuum fluorescent displays: the class, and adding and removing a display. */

#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/pm_runtime.h>
#include <linux/slab.h>

#include "../interface/interface.h"
#include "device.h"

static int class_suspend(struct device *dev)
{
	charvfd_worker_stop(to_charvfd(dev), CHARVFD_DARKENING);
	return 0;
}

static int class_resume(struct device *dev)
{
	charvfd_worker_start(to_charvfd(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(class_pm, class_suspend, class_resume);

/* Comes after charlcd's reboot notifier, and before the bus is shut down. */
static int class_shutdown(struct device *dev)
{
	struct charvfd *vfd = to_charvfd(dev);

	scoped_guard(mutex, &vfd->lock)
		charvfd_show_goodbye(vfd, charvfd_lcd_shutdown_message(vfd));
	charvfd_worker_stop(vfd, CHARVFD_FINISHING);
	return 0;
}

static void class_release(struct device *dev)
{
	charvfd_free(to_charvfd(dev));
}

static struct class charvfd_class = {
	.name = "charvfd",
	.dev_groups = charvfd_groups,
	.dev_release = class_release,
	.shutdown_pre = class_shutdown,
	.pm = pm_sleep_ptr(&class_pm),
};

static struct charvfd *create(struct device *parent, const struct charvfd_config *config,
			      struct charvfd_bus *bus)
{
	struct charvfd *vfd = charvfd_alloc(config->model, config->columns, config->rows, bus);
	const char *greeting = config->greeting;

	if (!vfd)
		return NULL;

	if (greeting && !strcmp(greeting, "default"))
		greeting = NULL;

	vfd->settings.brightness = config->brightness;
	vfd->max_brightness = config->max_brightness;
	vfd->shadow.mirrored = config->mirrored;
	vfd->dev.class = &charvfd_class;
	vfd->dev.parent = parent;
	/* Only the whole system sleeps. This spares the display the sysfs files of runtime PM. */
	pm_runtime_no_callbacks(&vfd->dev);

	vfd->label = kstrdup(config->label, GFP_KERNEL);
	vfd->settings.greeting = kstrdup(greeting, GFP_KERNEL);
	if ((config->label && !vfd->label) || (greeting && !vfd->settings.greeting)) {
		put_device(&vfd->dev);
		return NULL;
	}
	return vfd;
}

/* Also undoes a registration that failed halfway, as the device may be open by then. */
static void unregister_display(struct charvfd *vfd)
{
	scoped_guard(mutex, &vfd->lock) {
		charvfd_show_goodbye(vfd, NULL);
		WRITE_ONCE(vfd->gone, true);
	}
	charvfd_worker_stop(vfd, CHARVFD_FINISHING);
	backlight_device_unregister(vfd->backlight);
	device_del(&vfd->dev);
}

static int register_display(struct charvfd *vfd)
{
	int error;

	scoped_guard(mutex, &vfd->lock)
		charvfd_show_greeting(vfd);

	error = dev_set_name(&vfd->dev, "vfd%u", MINOR(vfd->dev.devt));
	if (error)
		return error;

	error = device_add(&vfd->dev);
	if (error)
		return error;

	error = charvfd_backlight_register(vfd);
	if (error)
		goto unregister;

	error = charvfd_lcd_attach(vfd);
	if (error)
		goto unregister;
	return 0;

unregister:
	unregister_display(vfd);
	return error;
}

struct charvfd *charvfd_add(struct device *parent, const struct charvfd_config *config,
			    struct charvfd_bus *bus)
{
	struct charvfd *vfd = create(parent, config, bus);
	int error;

	if (!vfd)
		return ERR_PTR(-ENOMEM);

	error = charvfd_chardev_add(vfd);
	if (error)
		goto put_display;

	error = register_display(vfd);
	if (error)
		goto remove_chardev;

	charvfd_worker_start(vfd);
	dev_info(&vfd->dev, "%s, %ux%u\n", config->model->compatible, config->columns,
		 config->rows);
	return vfd;

remove_chardev:
	charvfd_chardev_remove(vfd);
put_display:
	put_device(&vfd->dev);
	return ERR_PTR(error);
}
EXPORT_SYMBOL_GPL(charvfd_add);

/* The module keeps the last screen, or shows the owner's goodbye. Files still open get ENODEV. */
void charvfd_remove(struct charvfd *vfd)
{
	charvfd_lcd_detach(vfd);
	unregister_display(vfd);
	charvfd_chardev_remove(vfd);
	put_device(&vfd->dev);
}
EXPORT_SYMBOL_GPL(charvfd_remove);

static void remove_action(void *vfd)
{
	charvfd_remove(vfd);
}

int devm_charvfd_add(struct device *parent, const struct charvfd_config *config,
		     struct charvfd_bus *bus)
{
	struct charvfd *vfd = charvfd_add(parent, config, bus);

	if (IS_ERR(vfd))
		return dev_err_probe(parent, PTR_ERR(vfd), "cannot create the display's devices\n");
	return devm_add_action_or_reset(parent, remove_action, vfd);
}
EXPORT_SYMBOL_GPL(devm_charvfd_add);

static int __init charvfd_init(void)
{
	int error = charvfd_workers_init();

	if (error)
		return error;

	error = charvfd_chardev_init();
	if (error)
		goto exit_workers;

	error = class_register(&charvfd_class);
	if (error)
		goto exit_chardev;
	return 0;

exit_chardev:
	charvfd_chardev_exit();
exit_workers:
	charvfd_workers_exit();
	return error;
}
subsys_initcall(charvfd_init);

static void __exit charvfd_exit(void)
{
	charvfd_lcd_exit();
	class_unregister(&charvfd_class);
	charvfd_chardev_exit();
	charvfd_workers_exit();
}
module_exit(charvfd_exit);

MODULE_DESCRIPTION("Character vacuum fluorescent displays");
MODULE_LICENSE("GPL");
