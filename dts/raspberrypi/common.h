/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parameters that the Raspberry Pi overlays share. Each overlay labels its
 * display "vfd".
 */
#ifndef _DTS_RASPBERRYPI_COMMON_H
#define _DTS_RASPBERRYPI_COMMON_H

#include "../charvfd.h"

#define COMMON_PARAMETERS						\
	brightness = <&vfd>, "default-brightness:0";			\
	label = <&vfd>, "label"

#define SIZE_PARAMETERS							\
	display_width = <&vfd>, "display-width-chars:0";		\
	display_height = <&vfd>, "display-height-chars:0"

#endif
