/* SPDX-License-Identifier: GPL-2.0 */
/* The escape-command modules give the same bytes different meanings. */
#ifndef CHARVFD_ESCAPE_H
#define CHARVFD_ESCAPE_H

#include <linux/bitops.h>

#include "protocol.h"

#define CHARVFD_GLYPH_BYTES	5
#define CHARVFD_MAX_TABLES	5

/**
 * struct charvfd_command - the fixed bytes of a command, and its times
 * @bytes: ended by 0 if fewer than two; may be none
 * @us: the worst time of the last of them, if the command takes no argument,
 *	and else of each byte of the argument. 0 if the module lacks the command.
 * @a0: it is sent with A0 high
 * @slow: even a module that keeps up with its UART needs a gap after it
 */
struct charvfd_command {
	u8 bytes[2];
	u16 us;
	bool a0;
	bool slow;
};

/**
 * struct charvfd_escape_dialect - one datasheet's commands
 * @steps: the steps of a plan. The scroll is a line feed, sent in scroll mode.
 * @overwrite_mode: leaves scroll mode
 * @scroll_mode: enters it
 * @filler: does no harm as a command, as an argument or as the code of a glyph
 * @reset: as at power-on
 * @define: followed by a code and the dots
 * @brightness: followed by a level
 * @blink_period: followed by a number of steps
 * @flickerless: until the next reset
 * @tables: select each ROM table
 * @cursors: select the nearest style to each set of CHARVFD_MODE_CURSOR bits
 * @dot_map: the dot in each bit of a glyph, highest bit first, counted from 1
 *	along the rows; 0 for none
 * @prefix_us: the worst time of a byte that only leads up to a command
 * @unpaced_us: the least time a byte, unless the module is asked if it is ready
 * @rows_join: the cursor is known to go from a row's end to the next row
 * @keeps_up: the module needs no pacing on its UART
 */
struct charvfd_escape_dialect {
	struct charvfd_command steps[CHARVFD_STEP_COUNT];
	struct charvfd_command overwrite_mode;
	struct charvfd_command scroll_mode;
	struct charvfd_command filler;
	struct charvfd_command reset;
	struct charvfd_command define;
	struct charvfd_command brightness;
	struct charvfd_command blink_period;
	struct charvfd_command flickerless;
	struct charvfd_command tables[CHARVFD_MAX_TABLES];
	struct charvfd_command cursors[CHARVFD_MODE_CURSOR + 1];
	const u8 (*dot_map)[BITS_PER_BYTE];
	u16 prefix_us;
	u16 unpaced_us;
	bool rows_join;
	bool keeps_up;
};

extern const struct charvfd_protocol charvfd_escape;

extern const struct charvfd_escape_dialect charvfd_escape_newhaven;
extern const struct charvfd_escape_dialect charvfd_escape_futaba;
extern const struct charvfd_escape_dialect charvfd_escape_tw200a;
extern const struct charvfd_escape_dialect charvfd_escape_cu40026;

#endif
