/* SPDX-License-Identifier: GPL-2.0 */
/* The computer's own figures, for the status screen. */
#ifndef MACHINE_H
#define MACHINE_H

#include "../facts.h"

void machine_read(struct machine *machine);

#endif
