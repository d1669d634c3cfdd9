// SPDX-License-Identifier: GPL-2.0
/* The display has no backlight, but that class is where tools look for brightness. */

#include <linux/backlight.h>

#include "../base/compat.h"
#include "interface.h"

static int update_status(struct backlight_device *backlight)
{
	struct charvfd *vfd = bl_get_data(backlight);
	bool blank = backlight_is_blank(backlight);

	guard(mutex)(&vfd->lock);
	/* A new brightness ends the dimming of ESC [ L -, or it might not show. */
	if (blank == vfd->settings.blank)
		charvfd_screen_set_mode(&vfd->screen, CHARVFD_MODE_DIM, false);
	vfd->settings.blank = blank;
	vfd->settings.brightness = backlight->props.brightness;
	charvfd_screen_touch(&vfd->screen);
	charvfd_commit(vfd);
	return 0;
}

static int get_brightness(struct backlight_device *backlight)
{
	struct charvfd *vfd = bl_get_data(backlight);

	guard(mutex)(&vfd->lock);
	return charvfd_level(vfd, ktime_get());
}

static const struct backlight_ops backlight_ops = {
	.update_status = update_status,
	.get_brightness = get_brightness,
	.CHARVFD_FRAMEBUFFER_OP = charvfd_no_framebuffer,
};

int charvfd_backlight_register(struct charvfd *vfd)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.brightness = vfd->settings.brightness,
		.max_brightness = vfd->max_brightness,
	};
	struct backlight_device *backlight;

	backlight = backlight_device_register(dev_name(&vfd->dev), &vfd->dev, vfd, &backlight_ops,
					      &properties);
	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	vfd->backlight = backlight;
	return 0;
}
