// SPDX-License-Identifier: GPL-2.0
/* The datasheets' numbers. Section numbers are those of each module's own sheet. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"

/* No Samsung sheet has execution times: these are the HD44780's, which it replaces. */
#define HD44780_BYTE_US		37
#define HD44780_CLEAR_US	1520
/* No escape module states a power-on time, but each samples its test pin this long. */
#define SELF_TEST_WINDOW_US	100000
/* The CU40026's timing figure is missing. This is slower than any relative. */
#define CU40026_STEP_NS		500
#define NEWHAVEN_EXECUTE_US	750
#define FUTABA_EXECUTE_US	200

/* Newhaven 4.7.2; the PT6314 controller's 11.1 has the same. */
static const struct sim_timing m68 = {
	.address_setup_ns = 20, .address_hold_ns = 10,
	.data_setup_ns = 80, .data_hold_ns = 10,
	.write_pulse_ns = 230, .read_pulse_ns = 230, .gap_ns = 230, .cycle_ns = 500,
	.access_ns = 160,
};

/* 4.7.3 */
#define I80_STROBES \
	.address_setup_ns = 10, .address_hold_ns = 10, \
	.write_pulse_ns = 30, .read_pulse_ns = 70, .gap_ns = 100, .cycle_ns = 200, \
	.access_ns = 70, .release_ns = 80

static const struct sim_timing newhaven_i80 = {
	I80_STROBES, .data_setup_ns = 30, .data_hold_ns = 10,
};

/* The Samsung's figures are missing. The data times are the PT6314's, 11.2. */
static const struct sim_timing samsung_i80 = {
	I80_STROBES, .data_setup_ns = 55, .data_hold_ns = 55,
};

/* The CU16025-UX6J's. Its cycle is that of a read, which is the longer. */
static const struct sim_timing cu_u_i80 = {
	.address_setup_ns = 10, .address_hold_ns = 10, .data_setup_ns = 55, .data_hold_ns = 55,
	.write_pulse_ns = 60, .read_pulse_ns = 190, .gap_ns = 150, .cycle_ns = 333,
	.access_ns = 190, .release_ns = 80,
};

/* The older CU-U's one-page sheets give only these, and only for E. */
#define OLD_HOLDS \
	.address_setup_ns = 20, .address_hold_ns = 10, .data_setup_ns = 80, .data_hold_ns = 10

static const struct sim_timing ecpb_bus = {
	OLD_HOLDS, .cycle_ns = 1000, .write_pulse_ns = 450, .read_pulse_ns = 450, .access_ns = 450,
};

static const struct sim_timing u2j_bus = {
	OLD_HOLDS, .cycle_ns = 666, .write_pulse_ns = 300, .read_pulse_ns = 300, .access_ns = 300,
};

/* Newhaven 4.7.4 */
static const struct sim_serial_timing start_byte_serial = {
	.select_setup_ns = 100, .select_hold_ns = 500, .select_high_ns = 500,
	.clock_pulse_ns = 200, .clock_cycle_ns = 500, .data_setup_ns = 100, .data_hold_ns = 100,
	.byte_wait_ns = 1000,
};

/* The 8-MD's table 1 */
static const struct sim_serial_timing cig_serial = {
	.select_setup_ns = 1000, .select_hold_ns = 1000, .select_high_ns = 1000,
	.clock_pulse_ns = 700, .clock_cycle_ns = 2000, .data_setup_ns = 300, .data_hold_ns = 300,
	.byte_wait_ns = 2000, .commands = true,
};

/* The 20S401DA1's 4.8 */
static const struct sim_timing samsung_parallel = {
	.select_setup_ns = 50, .select_hold_ns = 50, .data_setup_ns = 50, .data_hold_ns = 50,
	.write_pulse_ns = 50, .ready_ns = 50,
};

/* 4.8 */
static const struct sim_timing newhaven_parallel = {
	.select_setup_ns = 50, .select_hold_ns = 50,
	.data_setup_ns = 100, .data_hold_ns = 100,
	.write_pulse_ns = 50, .ready_ns = 50,
};

/* 3.7, with the jumper set for a shared bus, which is the slower setting. */
static const struct sim_timing futaba_parallel = {
	.data_setup_ns = 37, .data_hold_ns = 60, .write_pulse_ns = 30,
};

static const struct sim_timing noritake_parallel = {
	.data_setup_ns = 100, .data_hold_ns = 60, .write_pulse_ns = 160, .ready_ns = 2000,
};

static const struct sim_timing cu40026_parallel = {
	.address_setup_ns = CU40026_STEP_NS, .address_hold_ns = CU40026_STEP_NS,
	.select_setup_ns = CU40026_STEP_NS, .select_hold_ns = CU40026_STEP_NS,
	.data_setup_ns = CU40026_STEP_NS, .data_hold_ns = CU40026_STEP_NS,
	.write_pulse_ns = CU40026_STEP_NS, .read_pulse_ns = CU40026_STEP_NS,
	.gap_ns = CU40026_STEP_NS, .access_ns = CU40026_STEP_NS,
	.release_ns = CU40026_STEP_NS,
};

/* 7.5.9: dual-port memory, never busy */
static const struct sim_costs no_costs;

static const struct sim_costs samsung_costs = {
	.byte_us = HD44780_BYTE_US, .clear_us = HD44780_CLEAR_US,
};

/* 666 ns, rounded up. For a clear, the longest of Noritake's three times. */
static const struct sim_costs cu_u_costs = { .byte_us = 1, .clear_us = 5000 };
static const struct sim_costs old_cu_u_costs = { .byte_us = HD44780_BYTE_US, .clear_us = 5000 };

/* No manual has a time. This stands for the pause that a reset is said to need. */
static const struct sim_costs pole_costs = { .reset_us = 100 * USEC_PER_MSEC };

/* 4.8 */
static const struct sim_costs newhaven_costs = {
	.byte_us = NEWHAVEN_EXECUTE_US,
	.clear_us = NEWHAVEN_EXECUTE_US, .reset_us = NEWHAVEN_EXECUTE_US,
};

/* 3.7 */
static const struct sim_costs futaba_costs = {
	.byte_us = FUTABA_EXECUTE_US, .scroll_us = 1000, .clear_us = 900, .reset_us = 1400,
};

/* 13 */
static const struct sim_costs cu40026_costs = {
	.byte_us = 200, .text_us = 250, .feed_us = 300, .scroll_us = 600, .move_us = 230,
	.clear_us = 600, .reset_us = 16000, .font_us = 180,
	.escape_us = 180, .parameter_us = 150, .position_us = 100, .query_us = 120,
};

/* Newhaven 4.7.1; Samsung 5.3.2 and the PT6314's 11.4 */
#define LCD_BUS		.m68 = &m68, .reset_pulse_ns = 500, .after_reset_us = 100
#define PT6314_POWER	.power_on_us = 100, .power_off_us = 1000

#define PT6314		.i80 = &samsung_i80, .serial = &start_byte_serial, .costs = &no_costs

#define M202MD15 \
	PT6314, .m68 = &m68, .eighth_row = GENMASK(4, 0), .power_on_us = 100 * USEC_PER_MSEC, \
	.power_off_us = 1000

/* Each source has another bit for the underline. Each kind of part here takes one of them. */
#define CU_U(underline) \
	.cu_u = true, .eighth_row = BIT(underline), .power_on_us = 260 * USEC_PER_MSEC, \
	.power_off_us = 1000, .reset_pulse_ns = 10001, .after_reset_us = 260 * USEC_PER_MSEC
#define CU_U_BUSES \
	.m68 = &m68, .i80 = &cu_u_i80, .serial = &start_byte_serial, .costs = &cu_u_costs
#define CU_UW		CU_U(2), CU_U_BUSES, .boost = false
#define CU_UX		CU_U(4), CU_U_BUSES, .boost = true
#define CU_ECPB		CU_U(0), .m68 = &ecpb_bus, .i80 = &ecpb_bus, .costs = &old_cu_u_costs
#define CU_U2J		CU_U(0), .m68 = &u2j_bus, .i80 = &u2j_bus, .costs = &old_cu_u_costs

#define BA63	.costs = &no_costs, .power_on_us = 500 * USEC_PER_MSEC
#define CIG \
	.serial = &cig_serial, .costs = &no_costs, .power_on_us = 2000, .after_reset_us = 2000

#define FUTABA_FAMILY \
	.dialect = SIM_FUTABA, .costs = &futaba_costs, .power_on_us = SELF_TEST_WINDOW_US

/*
 * One row a module. The rig's models.py reads the arguments up to the wirings too, and explains
 * those: the tests take their modules and wirings from here.
 */
#define MODEL(compatible, commands, width, height, steps, slots, tables, words, ...) { \
	.name = compatible, .controller = &sim_##commands, .columns = width, .rows = height, \
	.levels = steps, .glyphs = slots, .rom = tables, .wirings = words, __VA_ARGS__ \
}

static const struct sim_model models[] = {
	MODEL("newhaven,m0420sd-204sdar1-3", hd44780, 20, 4, 4, 8, "hd44780", "lcd 3wire",
	      LCD_BUS, PT6314_POWER, .i80 = &newhaven_i80, .costs = &no_costs,
	      .serial = &start_byte_serial, .eighth_row = GENMASK(4, 0)),
	MODEL("samsung,16t202da1j", hd44780, 16, 2, 4, 8, "hd44780", "lcd busy-flag",
	      LCD_BUS, PT6314_POWER, .i80 = &samsung_i80, .costs = &samsung_costs,
	      .eighth_row = BIT(4)),
	MODEL("samsung,20t202da2ja", hd44780, 20, 2, 4, 8, "hd44780", "3wire",
	      .serial = &start_byte_serial, .costs = &samsung_costs, .eighth_row = BIT(4),
	      .power_on_us = 100, .power_off_us = 100000),
	MODEL("newhaven,m0420sd-204mdar1-c", escape, 20, 4, 4, 16, "futaba", "parallel uart",
	      .dialect = SIM_NEWHAVEN, .i80 = &newhaven_parallel, .costs = &newhaven_costs,
	      .busy_delay_ns = 50, .power_on_us = SELF_TEST_WINDOW_US,
	      /* 4.9.2: less than ten bits at 19200 baud */
	      .uart_byte_us = 10 * USEC_PER_SEC / 19200),
	MODEL("futaba,na204sd01ac", escape, 20, 4, 4, 2, "futaba", "parallel",
	      FUTABA_FAMILY, .i80 = &futaba_parallel, .busy_delay_ns = 135),
	MODEL("noritake,cu20045scpb-t23a", escape, 20, 4, 4, 2, "futaba", "parallel uart",
	      FUTABA_FAMILY, .uart_byte_us = FUTABA_EXECUTE_US,
	      /* It has no sheet of its own. These are the CU40026-TW200A's. */
	      .has_underline = true, .i80 = &noritake_parallel, .busy_delay_ns = 200,
	      .reserved_codes = BIT(0x0f) | BIT(0x13) | BIT(0x1a)),
	MODEL("noritake,cu40026scpb-s26a", escape, 40, 2, 1, 2, "cu40026", "parallel status",
	      .dialect = SIM_CU40026, .i80 = &cu40026_parallel, .costs = &cu40026_costs,
	      .busy_delay_ns = CU40026_STEP_NS, .power_on_us = SELF_TEST_WINDOW_US,
	      /* 8.4 prints 10 ms where 8.3 has 1.0 ms. */
	      .blind_cycle_us = 1000,
	      /* 8.5 */
	      .reset_active_high = true, .reset_pulse_ns = 50 * NSEC_PER_MSEC,
	      .after_reset_us = 100 * USEC_PER_MSEC),
	MODEL("newhaven,m0216sd-162sdar2-1", hd44780, 16, 2, 4, 8, "hd44780", "lcd 3wire",
	      LCD_BUS, PT6314_POWER, PT6314, .eighth_row = GENMASK(4, 0)),
	MODEL("newhaven,m0216md-162mdbr2-j", hd44780, 16, 2, 4, 8, "hd44780", "lcd 3wire",
	      LCD_BUS, .i80 = &samsung_i80, .serial = &start_byte_serial, .costs = &samsung_costs,
	      .eighth_row = BIT(4), .power_on_us = 100, .power_off_us = 100000),
	MODEL("futaba,m202md15fa", hd44780, 20, 2, 4, 8, "hd44780", "lcd 3wire", M202MD15),
	MODEL("futaba,m202md15aj", hd44780, 20, 2, 4, 8, "pt6314-002", "lcd 3wire", M202MD15),
	MODEL("princeton,pt6314", hd44780, 20, 2, 4, 8, "pt6314", "lcd 3wire",
	      LCD_BUS, PT6314_POWER, PT6314, .eighth_row = GENMASK(4, 0), .any_rom = true),
	MODEL("noritake,cu40026-tw200a", escape, 40, 2, 4, 16, "futaba", "parallel uart",
	      FUTABA_FAMILY, .uart_byte_us = FUTABA_EXECUTE_US, .tw200a = true,
	      .has_underline = true, .i80 = &noritake_parallel, .busy_delay_ns = 200),
	MODEL("samsung,20s401da1", escape, 20, 4, 4, 16, "futaba", "parallel uart",
	      .dialect = SIM_NEWHAVEN, .i80 = &samsung_parallel, .costs = &newhaven_costs,
	      .busy_delay_ns = 50, .power_on_us = SELF_TEST_WINDOW_US,
	      .uart_byte_us = 10 * USEC_PER_SEC / 19200),
	MODEL("hp,ld220", escpos, 20, 2, 4, 0, "escpos", "uart-9600-none",
	      .dialect = SIM_ESCPOS, .costs = &pole_costs),
	MODEL("partnertech,cd5220", escpos, 20, 2, 4, 0, "cd5220", "uart-9600-none",
	      .dialect = SIM_CD5220, .costs = &pole_costs),
	MODEL("wincor,ba63", ba63, 20, 2, 1, 0, "ba63", "uart-9600-odd", BA63),
	MODEL("wincor,ba66", ba63, 20, 4, 1, 0, "ba63", "uart-9600-odd", BA63),
	MODEL("futaba,8-md-06inkm", cig, 8, 1, 240, 8, "8-md", "3wire",
	      CIG, .reset_pulse_ns = 10000),
	MODEL("futaba,16-sd-13gink", cig, 16, 1, 240, 8, "16-sd", "3wire",
	      CIG, .reset_pulse_ns = 15000, .from_right = true, .segments = true),
	MODEL("noritake,cu16024-ux3j", hd44780, 16, 2, 2, 8, "hd44780", "3wire", CU_UX),
	MODEL("noritake,cu16025-uw6j", hd44780, 16, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu16025-ux6j", hd44780, 16, 2, 2, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UX),
	MODEL("noritake,cu16029-uw1j", hd44780, 16, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20024-ux3j", hd44780, 20, 2, 2, 8, "hd44780", "3wire", CU_UX),
	MODEL("noritake,cu20025-uw1j", hd44780, 20, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20025-ux1j", hd44780, 20, 2, 2, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UX),
	MODEL("noritake,cu20029-uw1j", hd44780, 20, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20045-uw4j", hd44780, 20, 4, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW, .row_step = 0x20),
	MODEL("noritake,cu20045-uw5a", hd44780, 20, 4, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20045-uw5j", hd44780, 20, 4, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu20045-uw7j", hd44780, 20, 4, 4, 8, "hd44780", "lcd busy-flag", CU_UW),
	MODEL("noritake,cu20049-uw2j", hd44780, 20, 4, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu24025-uw1j", hd44780, 24, 2, 4, 8, "hd44780", "lcd busy-flag 3wire",
	      CU_UW),
	MODEL("noritake,cu40025-uw6a", hd44780, 40, 2, 4, 8, "hd44780", "lcd busy-flag", CU_UW),
	MODEL("noritake,cu40025-uw6j", hd44780, 40, 2, 4, 8, "hd44780", "lcd busy-flag", CU_UW),
	MODEL("noritake,cu16025ecpb-w6j", hd44780, 16, 2, 4, 8, "hd44780", "lcd busy-flag",
	      CU_ECPB),
	MODEL("noritake,cu20025ecpb-w1j", hd44780, 20, 2, 4, 8, "hd44780", "lcd busy-flag",
	      CU_ECPB),
	MODEL("noritake,cu20045scpb-u2j", hd44780, 20, 4, 4, 8, "hd44780", "lcd busy-flag",
	      CU_U2J),
};

const struct sim_model *sim_find_model(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];
	return NULL;
}
