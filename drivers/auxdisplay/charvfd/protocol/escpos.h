/* SPDX-License-Identifier: GPL-2.0 */
/* The pole displays' two command sets, ESC/POS and CD5220, which differ only in spelling. */
#ifndef CHARVFD_ESCPOS_H
#define CHARVFD_ESCPOS_H

#include "protocol.h"

struct charvfd_escpos_dialect;

extern const struct charvfd_protocol charvfd_escpos;

extern const struct charvfd_escpos_dialect charvfd_escpos_epson;
extern const struct charvfd_escpos_dialect charvfd_escpos_cd5220;

#endif
