/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a frame into the bytes that draw it on /dev/vfdN. */
#ifndef ENCODE_H
#define ENCODE_H

#include "frame.h"

/* The driver never mixes a write of up to this many bytes with another. A frame needs fewer. */
#define ENCODE_MAX	4096

/**
 * struct encoding - the display's settings that change what bytes mean
 * @ascii_only: "charset" is one that does not read UTF-8
 * @terminal: "terminal" is on, so there are no escapes for glyphs, dimming or a block cursor
 */
struct encoding {
	bool ascii_only;
	bool terminal;
};

/* Returns the number of bytes. Whatever a cell holds, it never becomes a command. */
size_t encode_frame(const struct frame *frame, const struct encoding *encoding,
		    char bytes[ENCODE_MAX]);

#endif
