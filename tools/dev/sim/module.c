// SPDX-License-Identifier: GPL-2.0
/* What all modules have in common: power, reset, being busy, and complaining. */

#include "sim.h"

/* One fault tends to repeat at every byte. */
#define MAX_VIOLATIONS	8

void sim_violation(struct sim_module *m, enum sim_rule rule, const char *fmt, ...)
{
	struct va_format vaf = { .fmt = fmt };
	va_list args;

	if (m->untimed || m->torn || m->option[SIM_EXCUSED] & rule)
		return;
	if (m->violations++ >= MAX_VIOLATIONS)
		return;

	va_start(args, fmt);
	vaf.va = &args;
	dev_err(m->board->dev, "violation: module %u: %pV\n", m->index, &vaf);
	va_end(args);
}

/*
 * Taking every line low before a power cut looks like the start of a bad cycle.
 * So a fault at the pins is only noted here, and sim_convict() reports it if the
 * cycle ends with the power still on.
 */
void sim_suspect(struct sim_module *m, const char *fmt, ...)
{
	va_list args;

	if (m->suspicion[0])
		return;
	va_start(args, fmt);
	vsnprintf(m->suspicion, sizeof(m->suspicion), fmt, args);
	va_end(args);
}

void sim_convict(struct sim_module *m)
{
	if (m->suspicion[0])
		sim_violation(m, SIM_PINS, "%s", m->suspicion);
	m->suspicion[0] = 0;
}

/* Checks a minimum time. On slow lines it is longer, as the first edge may arrive late. */
void sim_require(struct sim_module *m, const char *what, u64 since, u32 minimum_ns)
{
	u64 needed = minimum_ns + m->option[SIM_SETTLE_NS];

	if (sim_now - since < needed)
		sim_suspect(m, "%s: %llu ns, needs %llu", what, sim_now - since, needed);
}

void sim_render(const struct sim_module *m, struct sim_glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	for (int i = 0; i < SIM_CELLS; i++)
		glass->cells[i].code = ' ';
	if (m->powered)
		m->model->controller->render(m, glass);
	if (!glass->cursor_style)
		glass->cursor = 0;
}

void sim_record(struct sim_module *m)
{
	struct sim_glass *next;

	if (!m->history || m->history_len == SIM_HISTORY_LEN)
		return;
	next = &m->history[m->history_len];
	sim_render(m, next);
	if (!m->history_len || memcmp(next, next - 1, sizeof(*next)))
		m->history_len++;
}

void sim_forget_waits(struct sim_module *m)
{
	m->deaf_until = 0;
	m->written = 0;
	m->done = 0;
	m->ready = 0;
}

void sim_reset(struct sim_module *m)
{
	m->model->controller->reset(m);
	m->count.resets++;
	sim_record(m);
}

void sim_set_power(struct sim_module *m, bool on)
{
	const struct sim_model *model = m->model;

	if (on == m->powered)
		return;
	m->powered = on;
	m->suspicion[0] = 0;
	m->cycle = (struct sim_cycle){};
	sim_forget_waits(m);
	if (!on) {
		m->off_since = sim_now;
		m->count.power_cuts++;
		sim_record(m);
		return;
	}

	if (sim_now - m->off_since < model->power_off_us * NSEC_PER_USEC)
		sim_violation(m, SIM_PACE, "power off time: %llu ns, needs %u us",
			      sim_now - m->off_since, model->power_off_us);
	m->reset_since = 0;
	m->deaf_until = sim_now + model->power_on_us * NSEC_PER_USEC;
	sim_reset(m);
}

static void reset_edge(struct sim_module *m)
{
	m->in_reset = !!(m->pins & BIT(SIM_RESET)) == m->model->reset_active_high;
	if (!m->powered)
		return;
	if (m->in_reset) {
		m->reset_since = sim_now;
		return;
	}

	sim_require(m, "reset pulse", m->reset_since, m->model->reset_pulse_ns);
	sim_convict(m);
	sim_forget_waits(m);
	m->deaf_until = sim_now + m->model->after_reset_us * NSEC_PER_USEC;
	sim_reset(m);
}

void sim_set_pins(struct sim_module *m, unsigned long pins)
{
	unsigned long changed = pins ^ m->pins;
	unsigned int line;

	m->pins = pins;
	for_each_set_bit(line, &changed, SIM_CS + 1)
		m->changed[line] = sim_now;

	if (changed & BIT(SIM_RESET) && m->model->reset_pulse_ns)
		reset_edge(m);
	if (!m->powered || !changed)
		return;
	if (m->board->interface == SIM_SERIAL)
		sim_serial_edges(m, changed);
	else if (m->board->interface != SIM_UART)
		sim_parallel_edges(m, changed);
}

/* Whether a write that began at @time is heard. One that is not is lost. */
bool sim_accepts(struct sim_module *m, u64 time, u32 margin_ns)
{
	u64 ready = m->ready + margin_ns;
	bool done = time >= ready ||
		    (m->option[SIM_EXCUSED] & SIM_PACE && ktime_get() >= m->really_done);

	if (m->untimed)
		return true;

	if (!m->powered)
		sim_violation(m, SIM_PACE, "write without power");
	else if (m->in_reset)
		sim_violation(m, SIM_PACE, "write during reset");
	else if (time < m->deaf_until)
		sim_violation(m, SIM_PACE, "write %llu ns too soon after power-on or reset",
			      m->deaf_until - time);
	else if (!done)
		sim_violation(m, SIM_PACE, "write while busy: %llu ns too soon", ready - time);
	else
		return true;

	m->count.lost++;
	return false;
}

void sim_write_cycle(struct sim_module *m, bool rs, u8 data)
{
	if (m->model->controller->cycle)
		m->model->controller->cycle(m, rs, data);
	else
		sim_take(m, rs, data);
}

/* Counts down the bytes to an injected fault, and tells whether this byte is the one. */
static bool strikes(struct sim_module *m, enum sim_option fault)
{
	if (!m->option[fault] || --m->option[fault])
		return false;
	m->option[SIM_EXCUSED] |= SIM_PACE | SIM_PROTOCOL;
	return true;
}

void sim_take(struct sim_module *m, bool rs, u8 byte)
{
	ktime_t now = ktime_get();
	u64 ns;

	if (strikes(m, SIM_DROP))
		return;
	if (strikes(m, SIM_CORRUPT))
		byte ^= m->option[SIM_CORRUPT_MASK];

	if (m->count.bytes < SIM_LOG_LEN)
		m->log[m->count.bytes] = now << 16 | rs << 8 | byte;
	if (!m->count.bytes++)
		m->count.first_ns = now;
	m->count.last_ns = now;

	ns = m->model->controller->execute(m, rs, byte) * NSEC_PER_USEC;
	ns = ns * m->option[SIM_TIME_PERCENT] / 100;
	m->written = sim_now;
	m->done = sim_now + ns;
	m->ready = max(m->done, sim_now + m->model->blind_cycle_us * NSEC_PER_USEC);
	m->really_done = now + ns;
	if (m->irq_enabled && !m->untimed)
		hrtimer_start(&m->busy_timer, m->really_done, HRTIMER_MODE_ABS);
	sim_record(m);
}

void sim_seen_ready(struct sim_module *m)
{
	m->done = min(m->done, sim_now);
	m->ready = min(m->ready, m->done);
}

/* The host reads BUSY or the busy flag. A true "ready" lets it write. */
bool sim_look_at_busy(struct sim_module *m)
{
	m->count.busy_polls++;
	if (m->option[SIM_BUSY_STUCK])
		return true;
	/* BUSY has not risen yet, which proves nothing. */
	if (sim_now - m->written < m->model->busy_delay_ns + m->option[SIM_SETTLE_NS])
		return false;
	if (sim_now < m->done && ktime_get() < m->really_done)
		return true;
	sim_seen_ready(m);
	return false;
}
