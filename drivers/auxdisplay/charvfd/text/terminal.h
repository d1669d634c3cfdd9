/* SPDX-License-Identifier: GPL-2.0 */
/* What bytes and sequences do for a writer that uses the display as a terminal. */
#ifndef CHARVFD_TERMINAL_H
#define CHARVFD_TERMINAL_H

#include "screen.h"
#include "sequence.h"

/**
 * struct charvfd_charsets - which of a terminal's two character sets draw lines
 * @draws_lines: for G0 and G1
 * @shifted: G1 is in use
 */
struct charvfd_charsets {
	bool draws_lines[2];
	bool shifted;
};

/**
 * struct charvfd_terminal - one writer's terminal; starts out zeroed
 * @vt: its scroll region and its modes
 * @charsets: its character sets
 * @saved_charsets: those that were saved with the position
 * @saved_x: the saved column
 * @saved_y: the saved row
 * @has_region: the writer has set a scroll region, as curses does at its start
 * @has_alternate: the writer has asked for the alternate screen
 */
struct charvfd_terminal {
	struct charvfd_vt_modes vt;
	struct charvfd_charsets charsets;
	struct charvfd_charsets saved_charsets;
	u8 saved_x;
	u8 saved_y;
	bool has_region;
	bool has_alternate;
};

static inline bool charvfd_terminal_runs_curses(const struct charvfd_terminal *terminal)
{
	return terminal->has_region || terminal->has_alternate;
}

/*
 * These two note modes and leave the screen alone. They get every writer's sequences, because
 * curses chooses its character sets before it sends anything that identifies it as curses.
 */
void charvfd_terminal_watch_escape(struct charvfd_terminal *terminal,
				   const struct charvfd_sequence *sequence);
void charvfd_terminal_watch_csi(struct charvfd_terminal *terminal,
				const struct charvfd_sequence *sequence);

/* Returns false for a byte that is plain text, and so is left to the decoder. */
bool charvfd_terminal_byte(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			   u8 byte);
void charvfd_terminal_escape(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			     const struct charvfd_sequence *sequence);
void charvfd_terminal_csi(struct charvfd_terminal *terminal, struct charvfd_screen *screen,
			  const struct charvfd_sequence *sequence);

#endif
