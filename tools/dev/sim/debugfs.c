// SPDX-License-Identifier: GPL-2.0
/* A test's view of one module. tools/dev/rig/module.py is the other side. */
#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "sim.h"

/* In a fed word, besides the byte */
#define FEED_RS		BIT(8)
#define FEED_CYCLE	BIT(30)	/* one bus cycle, which may be half a byte */
#define FEED_PINS	BIT(31)	/* the word is the level of every pin instead */

static const char * const option_names[SIM_OPTIONS] = {
	[SIM_ROW_END] = "row_end",
	[SIM_LINE_CONTROLS] = "line_controls",
	[SIM_REDEFINE_EVICTS] = "redefine_evicts",
	[SIM_TABLE_LATCHED] = "table_latched",
	[SIM_GLYPH_LATCHED] = "glyph_latched",
	[SIM_ESCAPE_KEEPS] = "escape_keeps",
	[SIM_JUNK_PRINTS] = "junk_prints",
	[SIM_A0_IN_ESCAPE] = "a0_in_escape",
	[SIM_SHIFT_KEEPS_ADDRESS] = "shift_keeps_address",
	[SIM_LEVEL_ADVANCES] = "level_advances",
	[SIM_CLEAR_DIFFERS] = "clear_differs",
	[SIM_PAGE_UNDOES_SET] = "page_undoes_set",
	[SIM_LACKS_COMMANDS] = "lacks_commands",
	[SIM_SEQUENCE_PERSISTS] = "sequence_persists",
	[SIM_SECOND_BYTE] = "second_byte",
	[SIM_READING] = "reading",
	[SIM_TABLE_JUMPER] = "table_jumper",
	[SIM_ROM] = "rom",
	[SIM_LD220_PAGES] = "ld220_pages",
	[SIM_MIRRORED] = "mirrored",
	[SIM_ENABLE_WIRED] = "enable_wired",
	[SIM_RESET_WIRED] = "reset_wired",
	[SIM_MAY_BOOST] = "may_boost",
	[SIM_TIME_PERCENT] = "time_percent",
	[SIM_SETTLE_NS] = "settle_ns",
	[SIM_READABLE] = "readable",
	[SIM_BAUD] = "baud",
	[SIM_PARITY] = "parity",
	[SIM_HASTY_DRAIN] = "hasty_drain",
	[SIM_BUSY_STUCK] = "busy_stuck",
	[SIM_FAIL_AFTER] = "fail_after",
	[SIM_FAIL] = "fail",
	[SIM_SUPPLY_FAILS] = "supply_fails",
	[SIM_STALL] = "stall",
	[SIM_DROP] = "drop",
	[SIM_CORRUPT] = "corrupt",
	[SIM_CORRUPT_MASK] = "corrupt_mask",
	[SIM_EXCUSED] = "excused",
};

static int set_option(struct sim_module *m, const char *name, u32 value)
{
	int option = match_string(option_names, SIM_OPTIONS, name);

	if (option < 0)
		return option;

	guard(spinlock_irqsave)(&sim_lock);
	if (option == SIM_BUSY_STUCK && m->option[option] && !value && m->irq_enabled)
		hrtimer_start(&m->busy_timer, m->really_done, HRTIMER_MODE_ABS);
	m->option[option] = value;
	if (option == SIM_STALL && m->board->uart)
		sim_uart_kick(m->board->uart);
	return 0;
}

static int mark(struct sim_module *m, bool record)
{
	struct sim_glass *history = NULL;

	if (record) {
		history = vmalloc(SIM_HISTORY_LEN * sizeof(*history));
		if (!history)
			return -ENOMEM;
	}
	scoped_guard(spinlock_irqsave, &sim_lock) {
		swap(history, m->history);
		m->history_len = 0;
		m->violations = 0;
		m->count = (struct sim_counters){};
		sim_record(m);
	}
	vfree(history);
	return 0;
}

/* The driver cannot see a dip, so what follows from it is not its fault. */
static void dip(struct sim_module *m)
{
	guard(spinlock_irqsave)(&sim_lock);
	m->option[SIM_EXCUSED] |= SIM_PACE | SIM_PROTOCOL;
	sim_forget_waits(m);
	sim_reset(m);
}

/* Plays the host, for the tests of the simulator's own checks. */
static bool play_host(struct sim_board *b, const char *name, u64 value)
{
	guard(spinlock_irqsave)(&sim_lock);
	if (!strcmp(name, "wait"))
		sim_clock_reach(sim_now + value);
	else if (!strcmp(name, "levels"))
		sim_board_drive(b, ~0UL, value, b->driven);
	else if (!strcmp(name, "outputs"))
		sim_board_drive(b, ~0UL, b->level, value);
	else if (!strcmp(name, "sample"))
		b->sampled = sim_board_sample(b, value);
	else
		return false;
	return true;
}

static int obey(struct sim_module *m, const char *name, u64 value)
{
	if (!strcmp(name, "mark"))
		return mark(m, value);
	if (!strcmp(name, "dip"))
		dip(m);
	else if (!strcmp(name, "unplug") && m->board->uart)
		sim_uart_unplug(m->board->uart);
	else if (!strcmp(name, "receive") && m->board->uart)
		sim_uart_receive(m->board->uart, value);
	else if (!play_host(m->board, name, value))
		return set_option(m, name, value);
	return 0;
}

/* Takes lines of "name value". */
static ssize_t control_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char *text = memdup_user_nul(buf, len);
	char *rest = text, *line, name[32];
	int ret = 0;
	u64 value;

	if (IS_ERR(text))
		return PTR_ERR(text);
	while (!ret && (line = strsep(&rest, "\n")) && *line) {
		if (sscanf(line, "%31s %llu", name, &value) == 2)
			ret = obey(file->private_data, name, value);
		else
			ret = -EINVAL;
	}
	kfree(text);
	return ret ?: len;
}

static const struct file_operations control_fops = {
	.open = simple_open,
	.write = control_write,
};

static ssize_t feed_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	struct sim_module *m = file->private_data;
	u32 *words = vmemdup_user(buf, len);

	if (IS_ERR(words))
		return PTR_ERR(words);
	for (u32 *word = words; word < words + len / sizeof(*word); word++) {
		guard(spinlock_irqsave)(&sim_lock);
		m->untimed = true;
		if (*word & FEED_PINS)
			sim_set_pins(m, *word & ~FEED_PINS);
		else if (*word & FEED_CYCLE)
			sim_write_cycle(m, *word & FEED_RS, *word);
		else
			sim_take(m, *word & FEED_RS, *word);
		sim_convict(m);
		sim_forget_waits(m);
		m->untimed = false;
	}
	kvfree(words);
	return len;
}

static const struct file_operations feed_fops = {
	.open = simple_open,
	.write = feed_write,
};

static int glass_show(struct seq_file *s, void *unused)
{
	struct sim_glass glass;

	guard(spinlock_irqsave)(&sim_lock);
	sim_render(s->private, &glass);
	seq_write(s, &glass, sizeof(glass));
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glass);

static int state_show(struct seq_file *s, void *unused)
{
	const struct sim_module *m = s->private;
	const struct sim_counters *c = &m->count;
	struct sim_facts facts;

	guard(spinlock_irqsave)(&sim_lock);
	seq_printf(s, "bytes %llu\nlost %llu\nclears %llu\nresets %llu\nreads %llu\n",
		   c->bytes, c->lost, c->clears, c->resets, c->reads);
	seq_printf(s, "busy_polls %llu\ninterrupts %llu\npower_cuts %llu\nrefusals %llu\n",
		   c->busy_polls, c->interrupts, c->power_cuts, c->refusals);
	seq_printf(s, "overruns %llu\ndtr_drops %llu\n", c->overruns, c->dtr_drops);
	seq_printf(s, "first_ns %llu\nlast_ns %llu\npowered %d\npins %lu\n",
		   c->first_ns, c->last_ns, m->powered, m->pins);
	seq_printf(s, "log_full %d\nhistory_full %d\nsampled %lu\n",
		   c->bytes > SIM_LOG_LEN, m->history_len == SIM_HISTORY_LEN, m->board->sampled);
	seq_printf(s, "harmed %llu\n", c->harmed);
	facts = m->model->controller->facts(m);
	for (const struct sim_fact *fact = facts.list; fact->name; fact++)
		seq_printf(s, "%s %u\n", fact->name, fact->value);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static ssize_t log_read(struct file *file, char __user *buf, size_t len, loff_t *pos)
{
	struct sim_module *m = file->private_data;

	return simple_read_from_buffer(buf, len, pos, m->log,
				       min_t(u64, m->count.bytes, SIM_LOG_LEN) * sizeof(*m->log));
}

static const struct file_operations log_fops = {
	.open = simple_open,
	.read = log_read,
};

static ssize_t history_read(struct file *file, char __user *buf, size_t len, loff_t *pos)
{
	struct sim_module *m = file->private_data;

	return simple_read_from_buffer(buf, len, pos, m->history,
				       m->history_len * sizeof(*m->history));
}

static const struct file_operations history_fops = {
	.open = simple_open,
	.read = history_read,
};

void sim_debugfs_add(struct sim_module *m)
{
	char name[32];

	snprintf(name, sizeof(name), "%s.%u", dev_name(m->board->dev), m->index);
	m->debugfs = debugfs_create_dir(name, sim_debugfs);
	debugfs_create_file("control", 0200, m->debugfs, m, &control_fops);
	debugfs_create_file("feed", 0200, m->debugfs, m, &feed_fops);
	debugfs_create_file("glass", 0400, m->debugfs, m, &glass_fops);
	debugfs_create_file("state", 0400, m->debugfs, m, &state_fops);
	debugfs_create_file("log", 0400, m->debugfs, m, &log_fops);
	debugfs_create_file("history", 0400, m->debugfs, m, &history_fops);
}
