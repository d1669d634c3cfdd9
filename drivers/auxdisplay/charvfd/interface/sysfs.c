// SPDX-License-Identifier: GPL-2.0
/* /sys/class/charvfd/vfdN. A bad value gets EINVAL and changes nothing. */

#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "interface.h"

#define MIN_SCROLL_STEP_MS	10
#define MAX_SCROLL_STEP_MS	60000
#define MAX_SECONDS		INT_MAX

static const char *const charsets[] = {
	[CHARVFD_CHARSET_AUTO] = "auto",
	[CHARVFD_CHARSET_LATIN1] = "latin1",
	[CHARVFD_CHARSET_ROM] = "rom",
	[CHARVFD_CHARSET_HD44780] = "hd44780",
};

static const char *const overflows[] = {
	[CHARVFD_OVERFLOW_CUT] = "cut",
	[CHARVFD_OVERFLOW_WRAP] = "wrap",
	[CHARVFD_OVERFLOW_MARQUEE] = "marquee",
};

static const char *const terminals[] = {
	[CHARVFD_TERMINAL_OFF] = "off",
	[CHARVFD_TERMINAL_ON] = "on",
	[CHARVFD_TERMINAL_AUTO] = "auto",
};

static const char *const line_ends[] = {
	[CHARVFD_LINE_ENDS_LCD] = "lcd",
	[CHARVFD_LINE_ENDS_FILE] = "file",
};

static ssize_t stored(struct charvfd *vfd, size_t count)
{
	charvfd_screen_touch(&vfd->screen);
	charvfd_commit(vfd);
	return count;
}

static bool parse_number(const char *buf, unsigned int *value, unsigned int least,
			 unsigned int most)
{
	return !kstrtouint(buf, 10, value) && *value >= least && *value <= most;
}

static ssize_t store_number(struct charvfd *vfd, const char *buf, size_t count,
			    unsigned int *setting, unsigned int least, unsigned int most)
{
	unsigned int value;

	if (!parse_number(buf, &value, least, most))
		return -EINVAL;

	guard(mutex)(&vfd->lock);
	*setting = value;
	return stored(vfd, count);
}

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_charvfd(dev)->model->compatible);
}
static DEVICE_ATTR_RO(model);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_charvfd(dev)->label ?: "");
}
static DEVICE_ATTR_RO(label);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->screen.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->screen.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->model->slot_count);
}
static DEVICE_ATTR_RO(glyphs);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", charsets[to_charvfd(dev)->screen.charset]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	int charset = sysfs_match_string(charsets, buf);

	if (charset < 0)
		return charset;

	guard(mutex)(&vfd->lock);
	WRITE_ONCE(vfd->screen.charset, charset);
	return count;
}
static DEVICE_ATTR_RW(charset);

static ssize_t overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", overflows[to_charvfd(dev)->screen.overflow]);
}

static ssize_t overflow_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	int overflow = sysfs_match_string(overflows, buf);

	if (overflow < 0)
		return overflow;

	guard(mutex)(&vfd->lock);
	charvfd_screen_set_overflow(&vfd->screen, overflow);
	return stored(vfd, count);
}
static DEVICE_ATTR_RW(overflow);

static ssize_t terminal_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", terminals[to_charvfd(dev)->screen.terminal]);
}

static ssize_t terminal_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	int choice = sysfs_match_string(terminals, buf);

	if (choice < 0)
		return choice;

	guard(mutex)(&vfd->lock);
	vfd->screen.terminal = choice;
	return count;
}
static DEVICE_ATTR_RW(terminal);

static ssize_t line_ends_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", line_ends[to_charvfd(dev)->screen.line_ends]);
}

static ssize_t line_ends_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	int choice = sysfs_match_string(line_ends, buf);

	if (choice < 0)
		return choice;

	guard(mutex)(&vfd->lock);
	vfd->screen.line_ends = choice;
	return count;
}
static DEVICE_ATTR_RW(line_ends);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->settings.scroll_step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);

	return store_number(vfd, buf, count, &vfd->settings.scroll_step_ms, MIN_SCROLL_STEP_MS,
			    MAX_SCROLL_STEP_MS);
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t idle_timeout_s_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->settings.idle_timeout_s);
}

static ssize_t idle_timeout_s_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);

	return store_number(vfd, buf, count, &vfd->settings.idle_timeout_s, 0, MAX_SECONDS);
}
static DEVICE_ATTR_RW(idle_timeout_s);

static ssize_t idle_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->settings.idle_brightness);
}

static ssize_t idle_brightness_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);

	return store_number(vfd, buf, count, &vfd->settings.idle_brightness, 0,
			    vfd->max_brightness);
}
static DEVICE_ATTR_RW(idle_brightness);

static ssize_t refresh_interval_s_show(struct device *dev, struct device_attribute *attr,
				       char *buf)
{
	return sysfs_emit(buf, "%u\n", to_charvfd(dev)->settings.refresh_interval_s);
}

static ssize_t refresh_interval_s_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);

	return store_number(vfd, buf, count, &vfd->settings.refresh_interval_s, 0, MAX_SECONDS);
}
static DEVICE_ATTR_RW(refresh_interval_s);

static const char *font_name(const struct charvfd *vfd, int font)
{
	return font == CHARVFD_FONT_AUTO ? "auto" : vfd->model->roms[font].name;
}

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct charvfd *vfd = to_charvfd(dev);

	guard(mutex)(&vfd->lock);
	return sysfs_emit(buf, "%s\n", font_name(vfd, vfd->settings.font));
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	int font = CHARVFD_FONT_AUTO;

	while (!sysfs_streq(buf, font_name(vfd, font)))
		if (++font == vfd->model->rom_count)
			return -EINVAL;

	guard(mutex)(&vfd->lock);
	vfd->settings.font = font;
	return stored(vfd, count);
}
static DEVICE_ATTR_RW(font);

static ssize_t blink_period_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n",
			  to_charvfd(dev)->settings.blink_steps * CHARVFD_BLINK_STEP_MS);
}

static ssize_t blink_period_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	unsigned int period;

	if (!parse_number(buf, &period, CHARVFD_BLINK_STEP_MS,
			  CHARVFD_BLINK_MAX_STEPS * CHARVFD_BLINK_STEP_MS))
		return -EINVAL;

	guard(mutex)(&vfd->lock);
	vfd->settings.blink_steps = DIV_ROUND_CLOSEST(period, CHARVFD_BLINK_STEP_MS);
	return stored(vfd, count);
}
static DEVICE_ATTR_RW(blink_period_ms);

static ssize_t flickerless_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_charvfd(dev)->settings.flickerless);
}

static ssize_t flickerless_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	unsigned int on;

	if (!parse_number(buf, &on, 0, 1))
		return -EINVAL;
	if (on && vfd->shadow.link.bus->uart) {
		dev_warn_ratelimited(dev, "flickerless: the module would fall behind its UART\n");
		return -EOPNOTSUPP;
	}

	guard(mutex)(&vfd->lock);
	vfd->settings.flickerless = on;
	return stored(vfd, count);
}
static DEVICE_ATTR_RW(flickerless);

static ssize_t show_message(struct charvfd *vfd, char *buf, const char *const *setting)
{
	guard(mutex)(&vfd->lock);
	return sysfs_emit(buf, "%s\n", *setting ?: "default");
}

static int store_message(const char **setting, const char *buf, size_t count)
{
	const char *text = NULL;

	if (!sysfs_streq(buf, "default")) {
		text = kstrndup(buf, count - (buf[count - 1] == '\n'), GFP_KERNEL);
		if (!text)
			return -ENOMEM;
	}
	kfree(*setting);
	WRITE_ONCE(*setting, text);
	return 0;
}

static ssize_t greeting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_message(to_charvfd(dev), buf, &to_charvfd(dev)->settings.greeting);
}

static ssize_t greeting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);
	int error;

	guard(mutex)(&vfd->lock);
	error = store_message(&vfd->settings.greeting, buf, count);
	if (error)
		return error;

	charvfd_show_greeting(vfd);
	return count;
}
static DEVICE_ATTR_RW(greeting);

static ssize_t goodbye_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_message(to_charvfd(dev), buf, &to_charvfd(dev)->settings.goodbye);
}

static ssize_t goodbye_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct charvfd *vfd = to_charvfd(dev);

	guard(mutex)(&vfd->lock);
	return store_message(&vfd->settings.goodbye, buf, count) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(goodbye);

static struct attribute *attributes[] = {
	&dev_attr_model.attr,
	&dev_attr_label.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_glyphs.attr,
	&dev_attr_charset.attr,
	&dev_attr_overflow.attr,
	&dev_attr_terminal.attr,
	&dev_attr_line_ends.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_idle_timeout_s.attr,
	&dev_attr_idle_brightness.attr,
	&dev_attr_refresh_interval_s.attr,
	&dev_attr_font.attr,
	&dev_attr_blink_period_ms.attr,
	&dev_attr_flickerless.attr,
	&dev_attr_greeting.attr,
	&dev_attr_goodbye.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct charvfd_model *model = to_charvfd(kobj_to_dev(kobj))->model;

	if ((attr == &dev_attr_font.attr && model->rom_count == 1) ||
	    (attr == &dev_attr_blink_period_ms.attr && !(model->features & CHARVFD_BLINK_PERIOD)) ||
	    (attr == &dev_attr_flickerless.attr && !(model->features & CHARVFD_FLICKERLESS)))
		return 0;
	return attr->mode;
}

static const struct attribute_group group = {
	.attrs = attributes,
	.is_visible = is_visible,
};

const struct attribute_group *charvfd_groups[] = { &group, NULL };
