/* SPDX-License-Identifier: GPL-2.0 */
/* The command set of Wincor Nixdorf's pole displays. It has no dialects. */
#ifndef CHARVFD_BA63_H
#define CHARVFD_BA63_H

#include "protocol.h"

extern const struct charvfd_protocol charvfd_ba63;

#endif
