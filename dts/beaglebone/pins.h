/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The header pins of the BeagleBone Black that the overlays use. None belongs
 * to the eMMC or to HDMI.
 */
#ifndef _DTS_BEAGLEBONE_PINS_H
#define _DTS_BEAGLEBONE_PINS_H

#include "../charvfd.h"

/* Each pin is its pin-mux helper, pad register, GPIO bank and line. */
#define D0	P8_07_pinmux, 0x890, gpio2, 2
#define D1	P8_08_pinmux, 0x894, gpio2, 3
#define D2	P8_09_pinmux, 0x89c, gpio2, 5
#define D3	P8_10_pinmux, 0x898, gpio2, 4
#define D4	P8_11_pinmux, 0x834, gpio1, 13
#define D5	P8_12_pinmux, 0x830, gpio1, 12
#define D6	P8_13_pinmux, 0x824, gpio0, 23
#define D7	P8_14_pinmux, 0x828, gpio0, 26
#define RS	P8_15_pinmux, 0x83c, gpio1, 15
#define STROBE	P8_16_pinmux, 0x838, gpio1, 14
#define READ	P8_17_pinmux, 0x82c, gpio0, 27
#define BUSY	P8_18_pinmux, 0x88c, gpio2, 1
#define CS	P8_19_pinmux, 0x820, gpio0, 22
#define RESET	P8_26_pinmux, 0x87c, gpio1, 29

#define SPI0_CS0	P9_17_pinmux, 0x95c, gpio0, 5
#define SPI0_D1		P9_18_pinmux, 0x958, gpio0, 4
#define SPI0_SCLK	P9_22_pinmux, 0x950, gpio0, 2
#define UART1_TXD	P9_24_pinmux, 0x984, gpio0, 15

#define FIRST_PAD	0x800
#define MODE_PERIPHERAL	0
#define MODE_GPIO	7

/* The receiver stays on: reads need it, and so does the SPI clock. */
#define PULL_DOWN	0x20
#define PULL_UP		0x30

/* The second level of each macro splits a pin into its four fields. */
#define RELEASE(pin)		_RELEASE(pin)
#define PAD(pin, pull, mode)	_PAD(pin, pull, mode)
#define ACTIVE_HIGH(pin)	_GPIO(pin, GPIO_ACTIVE_HIGH)
#define ACTIVE_LOW(pin)		_GPIO(pin, GPIO_ACTIVE_LOW)

#define _RELEASE(helper, pad, bank, line)	helper { status = "disabled"; }
#define _PAD(helper, pad, bank, line, pull, mode) (pad - FIRST_PAD) pull mode
#define _GPIO(helper, pad, bank, line, flags)	<&bank line flags>

#endif
