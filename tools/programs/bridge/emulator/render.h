/* SPDX-License-Identifier: GPL-2.0 */
/* Works out the frame that a screen shows at a given moment. */
#ifndef RENDER_H
#define RENDER_H

#include "screen.h"

#define NEVER	INT64_MAX

/* Fills @frame. Returns the time at which the frame will next change by itself, or NEVER. */
int64_t render(const struct screen *screen, int64_t now_ms, struct frame *frame);

#endif
