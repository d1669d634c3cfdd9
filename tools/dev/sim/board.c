// SPDX-License-Identifier: GPL-2.0
/* The lines between a host and its modules, from a node that tools/dev/rig/wiring.py writes. */
#include <linux/debugfs.h>
#include <linux/irq.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "sim.h"

#define SHARED_LINES	GENMASK(SIM_CS - 1, 0)
#define INPUTS		GENMASK(SIM_BUSY - 1, 0)

static unsigned long lines(const struct sim_board *b)
{
	return (b->level & b->driven) | (b->pull & ~b->driven);
}

static unsigned long pins_of(const struct sim_module *m)
{
	unsigned long all = lines(m->board);

	return (all & SHARED_LINES) | (all >> m->index & BIT(SIM_CS));
}

/* Changes the lines in @mask, all at the same instant. */
void sim_board_drive(struct sim_board *b, unsigned long mask, unsigned long level,
		     unsigned long driven)
{
	unsigned long high;

	b->level = (b->level & ~mask) | (level & mask);
	b->driven = (b->driven & ~mask) | (driven & mask);
	high = b->level & b->driven & ~b->weak & INPUTS;
	sim_last_activity = ktime_get();

	for (struct sim_module *m = b->modules; m < b->modules + b->count; m++) {
		sim_set_power(m, lines(b) & BIT(SIM_VCC));
		sim_set_pins(m, pins_of(m));
		if (!m->powered && high)
			sim_violation(m, SIM_PINS, "lines %#lx are high without power", high);
		sim_parallel_check_rd(m);
		if (m->cycle.reading || m->cycle.read_end)
			sim_parallel_contention(m);
	}
}

unsigned long sim_board_sample(struct sim_board *b, unsigned long mask)
{
	unsigned long all = lines(b);
	u8 data;

	for (struct sim_module *m = b->modules; m < b->modules + b->count; m++) {
		if (mask & SIM_DATA && sim_parallel_output(m, mask, &data))
			all = (all & ~SIM_DATA) | data;
		if (mask & BIT(SIM_BUSY + m->index) && sim_look_at_busy(m))
			all |= BIT(SIM_BUSY + m->index);
	}
	return all & mask;
}

/* Whether the port's next operation is to fail. */
bool sim_board_fails(struct sim_board *b)
{
	u32 *option = b->modules[0].option;

	if (!option[SIM_FAIL])
		return false;
	if (option[SIM_FAIL_AFTER]) {
		option[SIM_FAIL_AFTER]--;
		return false;
	}
	option[SIM_FAIL]--;
	for (int i = 0; i < b->count; i++)
		b->modules[i].torn = true;
	return true;
}

static enum hrtimer_restart busy_falls(struct hrtimer *timer)
{
	struct sim_module *m = container_of(timer, struct sim_module, busy_timer);

	scoped_guard(spinlock_irqsave, &sim_lock) {
		if (!m->irq_enabled || m->option[SIM_BUSY_STUCK] || ktime_get() < m->really_done)
			return HRTIMER_NORESTART;
		sim_seen_ready(m);
		m->count.interrupts++;
	}
	generic_handle_domain_irq(m->board->gpio.irq.domain, SIM_BUSY + m->index);
	return HRTIMER_NORESTART;
}

static void remove_module(void *data)
{
	struct sim_module *m = data;

	debugfs_remove_recursive(m->debugfs);
	hrtimer_cancel(&m->busy_timer);
	vfree(m->history);
	vfree(m->log);
}

static int add_module(struct sim_board *b, unsigned int index, const struct sim_model *model)
{
	struct sim_module *m = &b->modules[index];

	m->board = b;
	m->index = index;
	m->model = model;
	m->option[SIM_TIME_PERCENT] = 100;
	m->pins = pins_of(m);
	m->log = vmalloc(SIM_LOG_LEN * sizeof(*m->log));
	if (!m->log)
		return -ENOMEM;
	sim_timer_setup(&m->busy_timer, busy_falls);
	sim_set_power(m, b->pull & BIT(SIM_VCC));
	m->count.resets = 0;
	sim_debugfs_add(m);
	return devm_add_action_or_reset(b->dev, remove_module, m);
}

static void unlist(void *data)
{
	struct sim_board *b = data;

	guard(spinlock_irqsave)(&sim_lock);
	list_del(&b->node);
	for (int i = 0; i < b->count; i++)
		sim_convict(&b->modules[i]);
}

static int add_port(struct sim_board *b)
{
	if (b->interface == SIM_UART)
		return sim_uart_add(b);
	if (device_property_present(b->dev, "i2c-port"))
		return sim_i2c_add(b);
	if (device_property_present(b->dev, "spi-port"))
		return sim_spi_add(b);
	return 0;
}

static int sim_board_probe(struct platform_device *pdev)
{
	static const char * const interfaces[] = { "m68", "i80", "serial", "uart" };
	const char *name = "", *interface = "";
	struct device *dev = &pdev->dev;
	const struct sim_model *model;
	struct sim_board *b;
	u32 count = 0;
	u64 pull = 0;
	int ret;

	device_property_read_string(dev, "model", &name);
	device_property_read_string(dev, "interface", &interface);
	device_property_read_u32(dev, "modules", &count);
	device_property_read_u64(dev, "pull", &pull);
	model = sim_find_model(name);
	ret = match_string(interfaces, ARRAY_SIZE(interfaces), interface);
	if (!model || ret < 0 || !count || count > SIM_MODULES || (ret == SIM_M68 && !model->m68) ||
	    (ret == SIM_SERIAL && !model->serial))
		return dev_err_probe(dev, -EINVAL, "bad model, interface or modules\n");

	b = devm_kzalloc(dev, struct_size(b, modules, count), GFP_KERNEL);
	if (!b)
		return -ENOMEM;
	platform_set_drvdata(pdev, b);
	b->dev = dev;
	b->interface = ret;
	b->count = count;
	b->pull = pull;
	device_property_read_u32(dev, "columns", &b->columns);
	device_property_read_u32(dev, "rows", &b->rows);
	if (!b->columns || b->columns * b->rows > SIM_CELLS)
		return dev_err_probe(dev, -EINVAL, "bad columns or rows\n");

	for (int i = 0; i < count; i++) {
		ret = add_module(b, i, model);
		if (ret)
			return ret;
	}

	scoped_guard(spinlock_irqsave, &sim_lock)
		list_add_tail(&b->node, &sim_boards);
	ret = devm_add_action_or_reset(dev, unlist, b);
	if (ret)
		return ret;
	ret = sim_gpio_add(b);
	if (ret)
		return ret;
	ret = sim_supply_add(b);
	if (ret)
		return ret;
	return add_port(b);
}

/* The board's displays are shut down by now. Only the console can still carry the glass out. */
static void sim_board_shutdown(struct platform_device *pdev)
{
	struct sim_board *b = platform_get_drvdata(pdev);
	static struct sim_glass glass;

	guard(spinlock_irqsave)(&sim_lock);
	for (int i = 0; i < b->count; i++) {
		sim_render(&b->modules[i], &glass);
		for (size_t at = 0; at < sizeof(glass); at += 64)
			pr_emerg("glass %s.%d %*phN\n", dev_name(b->dev), i,
				 min_t(int, sizeof(glass) - at, 64), (u8 *)&glass + at);
	}
}

static const struct of_device_id sim_board_match[] = {
	{ .compatible = "charvfd,sim" },
	{ }
};

struct platform_driver sim_board_driver = {
	.probe = sim_board_probe,
	.shutdown = sim_board_shutdown,
	.driver = {
		.name = "charvfd-sim",
		.of_match_table = sim_board_match,
	},
};
