/* SPDX-License-Identifier: GPL-2.0 */
/* Futaba's chip-in-glass displays, whose controller is inside the tube. */
#ifndef CHARVFD_CIG_H
#define CHARVFD_CIG_H

#include "protocol.h"

struct charvfd_cig_dialect;

extern const struct charvfd_protocol charvfd_cig;

/* A tube with nothing but its dots, and one with a segment under each cell */
extern const struct charvfd_cig_dialect charvfd_cig_plain;
extern const struct charvfd_cig_dialect charvfd_cig_underlined;

#endif
