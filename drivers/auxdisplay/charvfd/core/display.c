// SPDX-License-Identifier: GPL-2.0
/* A display's memory, and the edits that more than one interface makes. */

#include <linux/export.h>
#include <linux/slab.h>

#include "../text/parser.h"
#include "display.h"

#define DEFAULT_SCROLL_STEP_MS	300
/* The modules blink at this rate after power-on. */
#define DEFAULT_BLINK_MS	600

void charvfd_free(struct charvfd *vfd)
{
	mutex_destroy(&vfd->lock);
	kfree(vfd->label);
	kfree(vfd->settings.greeting);
	kfree(vfd->settings.goodbye);
	kfree(vfd->text);
	kfree(vfd->view);
	kfree(vfd);
}

struct charvfd *charvfd_alloc(const struct charvfd_model *model, unsigned int columns,
			      unsigned int rows, struct charvfd_bus *bus)
{
	struct charvfd *vfd = kzalloc(sizeof(*vfd), GFP_KERNEL);

	if (!vfd)
		return NULL;

	sema_init(&vfd->turn, 1);
	mutex_init(&vfd->lock);
	vfd->text = kcalloc(rows * CHARVFD_MAX_LINE, sizeof(*vfd->text), GFP_KERNEL);
	vfd->view = kzalloc(sizeof(*vfd->view), GFP_KERNEL);
	if (!vfd->text || !vfd->view) {
		charvfd_free(vfd);
		return NULL;
	}

	vfd->model = model;
	vfd->settings = (struct charvfd_settings){
		.brightness = model->levels,
		.idle_brightness = model->levels > 1 ? charvfd_dim_level(vfd) : 0,
		.refresh_interval_s = model->refresh_interval_s,
		.scroll_step_ms = DEFAULT_SCROLL_STEP_MS,
		.blink_steps = DEFAULT_BLINK_MS / CHARVFD_BLINK_STEP_MS,
		.font = CHARVFD_FONT_AUTO,
	};
	charvfd_screen_init(&vfd->screen, vfd->text, columns, rows);
	/* Even a blank screen counts as the greeting, so that one can be set until text comes. */
	vfd->screen.greeting = true;
	vfd->screen.charset = model->default_charset;
	charvfd_view_init(vfd->view);
	charvfd_shadow_init(&vfd->shadow, model, columns, rows, bus);
	charvfd_worker_init(vfd);
	device_initialize(&vfd->dev);
	return vfd;
}

int charvfd_write(struct charvfd *vfd, struct charvfd_parser *parser, const u8 *bytes,
		  size_t count)
{
	int error = -ENODEV;

	down(&vfd->turn);
	mutex_lock(&vfd->lock);
	if (!vfd->gone) {
		charvfd_parser_write(parser, &vfd->screen, bytes, count);
		charvfd_commit(vfd);
		error = 0;
	}
	mutex_unlock(&vfd->lock);
	up(&vfd->turn);
	return error;
}
EXPORT_SYMBOL_GPL(charvfd_write);

void charvfd_restart(struct charvfd *vfd, bool must_reset)
{
	guard(mutex)(&vfd->lock);
	if (must_reset)
		vfd->worker.repeat_until = 0;
	vfd->screen.restart = true;
	charvfd_screen_touch(&vfd->screen);
	charvfd_commit(vfd);
}
EXPORT_SYMBOL_GPL(charvfd_restart);
