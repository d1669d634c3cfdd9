// SPDX-License-Identifier: GPL-2.0
/* Character vacuum fluorescent displays: the class, and adding and removing a display. */

#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "../interface/interface.h"
#include "device.h"

#define MAX_DISPLAYS	256

static DEFINE_IDA(numbers);
static dev_t first_devt;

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
			      struct charvfd_bus *bus, unsigned int number)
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
	vfd->dev.devt = first_devt + number;
	cdev_init(&vfd->cdev, &charvfd_fops);
	vfd->cdev.owner = THIS_MODULE;

	vfd->label = kstrdup(config->label, GFP_KERNEL);
	vfd->settings.greeting = kstrdup(greeting, GFP_KERNEL);
	if ((config->label && !vfd->label) || (greeting && !vfd->settings.greeting) ||
	    dev_set_name(&vfd->dev, "vfd%u", number)) {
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
	cdev_device_del(&vfd->cdev, &vfd->dev);
}

static int register_display(struct charvfd *vfd)
{
	int error;

	scoped_guard(mutex, &vfd->lock)
		charvfd_show_greeting(vfd);

	error = cdev_device_add(&vfd->cdev, &vfd->dev);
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
	int number = ida_alloc_max(&numbers, MAX_DISPLAYS - 1, GFP_KERNEL);
	struct charvfd *vfd;
	int error;

	if (number == -ENOSPC)
		pr_err("charvfd: no device number is left: there can be %d displays at most\n",
		       MAX_DISPLAYS);
	if (number < 0)
		return ERR_PTR(number);

	vfd = create(parent, config, bus, number);
	if (!vfd) {
		error = -ENOMEM;
		goto free_number;
	}

	error = register_display(vfd);
	if (error)
		goto put_display;

	charvfd_worker_start(vfd);
	dev_info(&vfd->dev, "%s, %ux%u\n", config->model->compatible, config->columns,
		 config->rows);
	return vfd;

put_display:
	put_device(&vfd->dev);
free_number:
	ida_free(&numbers, number);
	return ERR_PTR(error);
}
EXPORT_SYMBOL_GPL(charvfd_add);

/* The module keeps the last screen, or shows the owner's goodbye. Files still open get ENODEV. */
void charvfd_remove(struct charvfd *vfd)
{
	charvfd_lcd_detach(vfd);
	unregister_display(vfd);
	ida_free(&numbers, MINOR(vfd->dev.devt));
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

	error = alloc_chrdev_region(&first_devt, 0, MAX_DISPLAYS, "charvfd");
	if (error)
		goto exit_workers;

	error = class_register(&charvfd_class);
	if (error)
		goto unregister_region;
	return 0;

unregister_region:
	unregister_chrdev_region(first_devt, MAX_DISPLAYS);
exit_workers:
	charvfd_workers_exit();
	return error;
}
subsys_initcall(charvfd_init);

static void __exit charvfd_exit(void)
{
	charvfd_lcd_exit();
	class_unregister(&charvfd_class);
	unregister_chrdev_region(first_devt, MAX_DISPLAYS);
	charvfd_workers_exit();
}
module_exit(charvfd_exit);

MODULE_DESCRIPTION("Character vacuum fluorescent displays");
MODULE_LICENSE("GPL");
