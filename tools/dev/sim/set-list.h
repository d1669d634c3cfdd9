/* SPDX-License-Identifier: GPL-2.0 */
/* The command sets. "make generate" writes the rest of this file from the names in sets/. */
SIM_SET(ba63)
SIM_SET(cig)
SIM_SET(escape)
SIM_SET(escpos)
SIM_SET(futaba_m)
SIM_SET(hd44780)
SIM_SET(logic_controls)
SIM_SET(matrix_orbital)
