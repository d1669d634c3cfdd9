// SPDX-License-Identifier: GPL-2.0
/*
 * Counts the runs of /dev/vfd0's worker, which is all that its timer ever starts.
 * Load and unload it while the display is idle.
 */
#include <linux/fs.h>
#include <linux/module.h>

#include "../../../../drivers/auxdisplay/charvfd/core/display.h"

static unsigned int runs;
module_param(runs, uint, 0444);
MODULE_PARM_DESC(runs, "How often the worker has run");

static struct file *file;
static work_func_t real_work;

static void counted_work(struct work_struct *work)
{
	runs++;
	real_work(work);
}

static struct work_struct *display_work(void)
{
	/* The driver keeps the display first in its data for an open file. */
	return &(*(struct charvfd **)file->private_data)->worker.work;
}

static int __init wakeups_init(void)
{
	file = filp_open("/dev/vfd0", O_RDONLY, 0);
	if (IS_ERR(file))
		return PTR_ERR(file);

	real_work = xchg(&display_work()->func, counted_work);
	return 0;
}
module_init(wakeups_init);

static void __exit wakeups_exit(void)
{
	WRITE_ONCE(display_work()->func, real_work);
	flush_work(display_work());
	filp_close(file, NULL);
}
module_exit(wakeups_exit);

MODULE_DESCRIPTION("A count of wake-ups for the charvfd benchmark");
MODULE_LICENSE("GPL");
