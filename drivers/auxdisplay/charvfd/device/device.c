// SPDX-License-Identifier: GPL-2.0
/* Character vacuum fluorescent displays: the class, and a display's life. */

#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "../core/display.h"
#include "../text/parser.h"
#include "../render/render.h"

#define MAX_DISPLAYS		256
#define DEFAULT_SCROLL_STEP_MS	300
/* As the modules have it at power-on. */
#define DEFAULT_BLINK_MS	600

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
	charvfd_lcd_farewell(to_charvfd(dev));
	charvfd_worker_stop(to_charvfd(dev), CHARVFD_FINISHING);
	return 0;
}

static void class_release(struct device *dev)
{
	struct charvfd *vfd = to_charvfd(dev);

	mutex_destroy(&vfd->lock);
	kfree(vfd->label);
	kfree(vfd->text);
	kfree(vfd->view);
	kfree(vfd);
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
	struct charvfd *vfd = kzalloc(sizeof(*vfd), GFP_KERNEL);

	if (!vfd)
		return NULL;

	mutex_init(&vfd->lock);
	device_initialize(&vfd->dev);
	vfd->dev.class = &charvfd_class;
	vfd->dev.parent = parent;
	vfd->dev.devt = first_devt + number;
	cdev_init(&vfd->cdev, &charvfd_fops);
	vfd->cdev.owner = THIS_MODULE;

	vfd->label = kstrdup(config->label ?: "", GFP_KERNEL);
	vfd->text = kcalloc(config->rows * CHARVFD_MAX_LINE, sizeof(*vfd->text), GFP_KERNEL);
	vfd->view = kzalloc(sizeof(*vfd->view), GFP_KERNEL);
	if (!vfd->label || !vfd->text || !vfd->view || dev_set_name(&vfd->dev, "vfd%u", number)) {
		put_device(&vfd->dev);
		return NULL;
	}

	vfd->model = config->model;
	vfd->settings = (struct charvfd_settings){
		.brightness = config->brightness,
		.idle_brightness = config->model->levels > 1,
		.scroll_step_ms = DEFAULT_SCROLL_STEP_MS,
		.blink_steps = DEFAULT_BLINK_MS / CHARVFD_BLINK_STEP_MS,
		.font = CHARVFD_FONT_AUTO,
	};
	charvfd_screen_init(&vfd->screen, vfd->text, config->columns, config->rows);
	charvfd_view_init(vfd->view);
	charvfd_glass_init(&vfd->glass, config, bus);
	charvfd_worker_init(vfd);
	return vfd;
}

/* The device may have been opened already, so even a failed one goes this way. */
static void retire(struct charvfd *vfd)
{
	scoped_guard(mutex, &vfd->lock)
		WRITE_ONCE(vfd->gone, true);
	charvfd_worker_stop(vfd, CHARVFD_FINISHING);
	backlight_device_unregister(vfd->backlight);
	cdev_device_del(&vfd->cdev, &vfd->dev);
}

static int publish(struct charvfd *vfd)
{
	int error = cdev_device_add(&vfd->cdev, &vfd->dev);

	if (error)
		return error;

	error = charvfd_backlight_register(vfd) ?: charvfd_lcd_attach(vfd);
	if (error)
		retire(vfd);
	return error;
}

struct charvfd *charvfd_add(struct device *parent, const struct charvfd_config *config,
			    struct charvfd_bus *bus)
{
	int number = ida_alloc_max(&numbers, MAX_DISPLAYS - 1, GFP_KERNEL);
	struct charvfd *vfd;
	int error;

	if (number < 0)
		return ERR_PTR(number);

	vfd = create(parent, config, bus, number);
	error = vfd ? publish(vfd) : -ENOMEM;
	if (error) {
		if (vfd)
			put_device(&vfd->dev);
		ida_free(&numbers, number);
		return ERR_PTR(error);
	}

	charvfd_worker_start(vfd);
	dev_info(&vfd->dev, "%s, %ux%u\n", config->model->compatible, config->columns,
		 config->rows);
	return vfd;
}
EXPORT_SYMBOL_GPL(charvfd_add);

/* The glass keeps the last screen. Files still open get ENODEV. */
void charvfd_remove(struct charvfd *vfd)
{
	charvfd_lcd_detach(vfd);
	retire(vfd);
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

int charvfd_write(struct charvfd *vfd, struct charvfd_parser *parser, const u8 *bytes,
		  size_t count)
{
	guard(mutex)(&vfd->lock);
	if (vfd->gone)
		return -ENODEV;

	charvfd_parser_write(parser, &vfd->screen, bytes, count);
	charvfd_commit(vfd);
	return 0;
}
EXPORT_SYMBOL_GPL(charvfd_write);

void charvfd_restart(struct charvfd *vfd)
{
	guard(mutex)(&vfd->lock);
	vfd->screen.restart = true;
	charvfd_screen_touch(&vfd->screen);
	charvfd_commit(vfd);
}
EXPORT_SYMBOL_GPL(charvfd_restart);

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
