/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A board carries modules of one model on shared lines. A port (GPIO, I2C, SPI,
 * UART) moves the lines, an interface (parallel.c, serial.c) checks the edges
 * and makes bytes of them, and a controller (one file in sets/ for each command
 * set) obeys those.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/spinlock.h>

#include "model.h"

#define SIM_MODULES	8
#define SIM_CELLS	80
#define SIM_LOG_LEN	32768
#define SIM_HISTORY_LEN	8192

/* The board's lines, as in tools/dev/rig/wiring.py. A module sees its own select as SIM_CS. */
enum sim_line {
	SIM_RS = 8, SIM_E, SIM_RW, SIM_WR, SIM_RD, SIM_RESET, SIM_SCK, SIM_SI,
	SIM_CS,
	SIM_BUSY = SIM_CS + SIM_MODULES,
	SIM_VCC = SIM_BUSY + SIM_MODULES,
	SIM_LINES
};

#define SIM_DATA	GENMASK(7, 0)

enum sim_interface { SIM_M68, SIM_I80, SIM_SERIAL, SIM_UART };

/* Named in debugfs.c, described in Documentation/dev-tools/charvfd-testing.rst. */
enum sim_option {
	SIM_ROW_END, SIM_LINE_CONTROLS, SIM_REDEFINE_EVICTS, SIM_TABLE_LATCHED,
	SIM_GLYPH_LATCHED, SIM_ESCAPE_KEEPS, SIM_JUNK_PRINTS, SIM_A0_IN_ESCAPE,
	SIM_SHIFT_KEEPS_ADDRESS, SIM_LEVEL_ADVANCES, SIM_CLEAR_DIFFERS, SIM_PAGE_UNDOES_SET,
	SIM_LACKS_COMMANDS, SIM_SEQUENCE_PERSISTS, SIM_SECOND_BYTE, SIM_READING, SIM_TABLE_JUMPER,
	SIM_ROM, SIM_LD220_PAGES, SIM_MIRRORED, SIM_ENABLE_WIRED, SIM_RESET_WIRED, SIM_MAY_BOOST,
	SIM_TIME_PERCENT, SIM_SETTLE_NS, SIM_READABLE, SIM_BAUD, SIM_PARITY, SIM_HASTY_DRAIN,
	SIM_BUSY_STUCK, SIM_FAIL_AFTER, SIM_FAIL, SIM_STALL, SIM_DROP, SIM_CORRUPT,
	SIM_CORRUPT_MASK, SIM_SUPPLY_FAILS, SIM_EXCUSED,
	SIM_OPTIONS
};

/* Kinds of rule, so that an injected fault excuses only what it causes. */
enum sim_rule {
	SIM_PINS = BIT(0),
	SIM_PACE = BIT(1),
	SIM_PROTOCOL = BIT(2),
};

#define SIM_USER_GLYPH	0xff
/* The table of a code that a national set has replaced */
#define SIM_NATIONAL	0xfe

struct sim_cell {
	u8 code;
	u8 table;	/* a ROM table, or SIM_USER_GLYPH */
	u8 dots[8];	/* of a user glyph; bit 4 is the left column */
};

enum sim_cursor {
	SIM_UNDERLINE = BIT(0),
	SIM_BLOCK = BIT(1),
	SIM_BLINKING_UNDERLINE = BIT(2),
};

/* What an eye sees. tools/dev/rig/glass.py unpacks it. */
struct sim_glass {
	u8 brightness;	/* percent */
	u8 cursor_style;
	u8 cursor;
	struct sim_cell cells[SIM_CELLS];
};

/* A bus cycle, or a frame of the 3-wire interface. Times are the simulator's clock. */
struct sim_cycle {
	bool open, reading, selected;
	u64 start, end, read_end;
	u64 clock_rise, clock_fall;
	unsigned int bits, shifter;
};

struct sim_counters {
	u64 bytes, lost, clears, resets, reads, busy_polls, interrupts, power_cuts, refusals;
	u64 overruns, dtr_drops;
	u64 harmed;		/* by how many forbidden commands that a refresh does not undo */
	u64 first_ns, last_ns;	/* the guest's CLOCK_MONOTONIC */
};

struct sim_module {
	struct sim_board *board;
	const struct sim_model *model;
	unsigned int index;
	u32 option[SIM_OPTIONS];

	unsigned long pins;
	u64 changed[SIM_CS + 1];
	struct sim_cycle cycle;
	char suspicion[96];
	unsigned int violations;
	bool torn;		/* the port failed, perhaps inside a cycle */
	bool untimed;		/* a test is feeding it */

	bool powered, in_reset;
	u64 off_since, reset_since, deaf_until;
	u64 written, done, ready;
	ktime_t really_done;
	struct hrtimer busy_timer;
	bool irq_enabled;

	u64 state[160];		/* the command set's own; see SIM_STATE() */

	struct sim_counters count;
	u64 *log;		/* nanoseconds << 16 | RS << 8 | byte */
	struct sim_glass *history;
	unsigned int history_len;
	struct dentry *debugfs;
};

/* The module's state, as the structure that its command set has for it */
#define SIM_STATE(m, type) \
	((type *)(m)->state + BUILD_BUG_ON_ZERO(sizeof(type) > sizeof((m)->state)))

struct sim_board {
	struct device *dev;
	struct list_head node;
	enum sim_interface interface;
	u32 columns, rows;
	unsigned long level, driven, pull, sampled;
	unsigned long weak;	/* lines whose high level cannot harm or fight anything */
	bool native_select;	/* of an SPI controller */
	struct gpio_chip gpio;
	struct sim_uart *uart;
	unsigned int count;
	struct sim_module modules[];
};

/* Guards all of the simulator. Whatever takes a module or a board needs it held. */
extern spinlock_t sim_lock;
extern struct list_head sim_boards;
extern struct dentry *sim_debugfs;
extern struct platform_driver sim_board_driver;

/* clock.c */
extern u64 sim_now;
extern ktime_t sim_last_activity;
void sim_clock_reach(u64 time);
void sim_wire_time(u64 ns);
void sim_write_posted(void);
void sim_writes_arrived(void);

/* board.c */
void sim_board_drive(struct sim_board *b, unsigned long mask, unsigned long level,
		     unsigned long driven);
unsigned long sim_board_sample(struct sim_board *b, unsigned long mask);
bool sim_board_fails(struct sim_board *b);

/* module.c */
__printf(3, 4) void sim_violation(struct sim_module *m, enum sim_rule rule, const char *fmt, ...);
__printf(2, 3) void sim_suspect(struct sim_module *m, const char *fmt, ...);
void sim_convict(struct sim_module *m);
void sim_require(struct sim_module *m, const char *what, u64 since, u32 minimum_ns);
void sim_set_pins(struct sim_module *m, unsigned long pins);
void sim_set_power(struct sim_module *m, bool on);
void sim_reset(struct sim_module *m);
void sim_forget_waits(struct sim_module *m);
bool sim_accepts(struct sim_module *m, u64 time, u32 margin_ns);
void sim_write_cycle(struct sim_module *m, bool rs, u8 data);
void sim_take(struct sim_module *m, bool rs, u8 byte);
bool sim_look_at_busy(struct sim_module *m);
void sim_seen_ready(struct sim_module *m);
void sim_render(const struct sim_module *m, struct sim_glass *glass);
void sim_record(struct sim_module *m);

/* interfaces */
void sim_parallel_edges(struct sim_module *m, unsigned long changed);
void sim_parallel_check_rd(struct sim_module *m);
void sim_parallel_contention(struct sim_module *m);
bool sim_parallel_output(struct sim_module *m, u8 sampled, u8 *data);
void sim_serial_edges(struct sim_module *m, unsigned long changed);

/* ports; called without the lock, except sim_uart_kick() */
int sim_gpio_add(struct sim_board *b);
int sim_i2c_add(struct sim_board *b);
int sim_spi_add(struct sim_board *b);
int sim_supply_add(struct sim_board *b);
int sim_uart_add(struct sim_board *b);
void sim_uart_unplug(struct sim_uart *uart);
void sim_uart_receive(struct sim_uart *uart, unsigned int count);
void sim_uart_kick(struct sim_uart *uart);
int sim_uart_init(void);
void sim_uart_exit(void);

void sim_debugfs_add(struct sim_module *m);

#endif
