// SPDX-License-Identifier: GPL-2.0
/* Simulated character VFDs: the files that concern all boards at once. */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "compat.h"
#include "sim.h"

/* Several frames at 300 baud */
#define QUIET_LIMIT_MS	60000

DEFINE_SPINLOCK(sim_lock);
LIST_HEAD(sim_boards);
struct dentry *sim_debugfs;

static int overlays[32];
static unsigned int overlay_count;

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	void *fdt;
	int ret;

	if (overlay_count == ARRAY_SIZE(overlays))
		return -ENOSPC;
	fdt = memdup_user(buf, len);
	if (IS_ERR(fdt))
		return PTR_ERR(fdt);
	ret = sim_overlay_apply(fdt, len, &overlays[overlay_count]);
	if (overlays[overlay_count])
		overlay_count++;
	kfree(fdt);
	return ret ?: len;
}

static const struct file_operations overlay_fops = {
	.write = overlay_write,
};

static int keep_overlays(void *unused, u64 count)
{
	int ret = 0;

	while (!ret && overlay_count > count)
		ret = of_overlay_remove(&overlays[--overlay_count]);
	return ret;
}
DEFINE_DEBUGFS_ATTRIBUTE(keep_fops, NULL, keep_overlays, "%llu\n");

/* Returns once no line has moved for @ms. */
static int wait_for_quiet(void *unused, u64 ms)
{
	ktime_t start = ktime_get();
	struct sim_board *b;

	for (;;) {
		ktime_t end = ktime_add_ms(max(start, READ_ONCE(sim_last_activity)), ms);
		s64 us = ktime_us_delta(end, ktime_get());

		if (us <= 0)
			break;
		if (ktime_ms_delta(end, start) > QUIET_LIMIT_MS + ms)
			return -ETIMEDOUT;
		usleep_range(us, us + 1);
	}

	guard(spinlock_irqsave)(&sim_lock);
	list_for_each_entry(b, &sim_boards, node)
		for (int i = 0; i < b->count; i++)
			sim_convict(&b->modules[i]);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(quiet_fops, NULL, wait_for_quiet, "%llu\n");

static int __init sim_init(void)
{
	int ret = sim_uart_init();

	if (ret)
		return ret;
	sim_debugfs = debugfs_create_dir("charvfd-sim", NULL);
	debugfs_create_file("overlay", 0200, sim_debugfs, NULL, &overlay_fops);
	debugfs_create_file_unsafe("keep_overlays", 0200, sim_debugfs, NULL, &keep_fops);
	debugfs_create_file_unsafe("quiet", 0200, sim_debugfs, NULL, &quiet_fops);

	ret = platform_driver_register(&sim_board_driver);
	if (ret) {
		debugfs_remove_recursive(sim_debugfs);
		sim_uart_exit();
	}
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	keep_overlays(NULL, 0);
	platform_driver_unregister(&sim_board_driver);
	debugfs_remove_recursive(sim_debugfs);
	sim_uart_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated character VFD modules");
MODULE_LICENSE("GPL");
