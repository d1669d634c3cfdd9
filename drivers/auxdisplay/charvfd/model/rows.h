/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One row a module. Whoever includes this file defines CHARVFD_MODEL() first, and so makes a table
 * of it. "make generate" writes the bindings' lists, the overlays', charvfd-setup's and the
 * manual's from it.
 *
 * A row has the vendor, the part number, notes that only "make generate" reads, and then the
 * fields of struct charvfd_model. The manual's Architecture page explains the notes.
 */

CHARVFD_MODEL("newhaven", "m0420sd-204sdar1-3", "pinout=lcd-14-newhaven",
	      HD44780(instant), ROMS(hd44780), .columns = 20, .rows = 4,
	      .inputs = CHARVFD_LCD_BUS | CHARVFD_3WIRE, .timing = &pt6314_timing,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 1000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE)

CHARVFD_MODEL("samsung", "16t202da1j", "pinout=lcd-14-samsung",
	      HD44780(timed), ROMS(hd44780), .columns = 16, .rows = 2,
	      .inputs = CHARVFD_LCD_BUS, .timing = &pt6314_timing,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 1000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_STATUS)

/* Its sheet leaves open whether it is ever busy, so it gets an LCD's times. */
CHARVFD_MODEL("samsung", "20t202da2ja", "pinout=serial-5",
	      HD44780(timed), ROMS(hd44780), .columns = 20, .rows = 2,
	      .inputs = CHARVFD_3WIRE, .timing = &pt6314_timing,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 100000,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_LCD_CHARSET)

CHARVFD_MODEL("newhaven", "m0420sd-204mdar1-c", "pinout=header-16 self-test",
	      ESCAPE(newhaven), ROMS(futaba), IDLE_SLOTS(16), .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &escape_timing, ESCAPE_UART,
	      .features = CHARVFD_BLINK_PERIOD)

CHARVFD_MODEL("futaba", "na204sd01ac", "pinout=header-16",
	      ESCAPE(futaba), ROMS(futaba), IDLE_SLOTS(2), .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL, .timing = &escape_timing,
	      .features = FUTABA_FEATURES)

CHARVFD_MODEL("noritake", "cu20045scpb-t23a", "pinout=header-16 self-test source=relative",
	      ESCAPE(futaba), ROMS(futaba), IDLE_SLOTS(2), .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &noritake_timing, ESCAPE_UART,
	      .features = FUTABA_FEATURES)

CHARVFD_MODEL("noritake", "cu40026scpb-s26a", "pinout=header-26",
	      ESCAPE(cu40026), ROMS(cu40026), IDLE_SLOTS(2), .columns = 40, .rows = 2, .levels = 1,
	      .inputs = CHARVFD_PARALLEL, .timing = &escape_timing, .reset_ns = 50 * NSEC_PER_MSEC,
	      .features = CHARVFD_A0 | CHARVFD_STATUS | CHARVFD_RESET_HIGH | CHARVFD_FLICKERLESS |
			  CHARVFD_SPARSE_ROM | CHARVFD_GLYPHS_EVICT)

CHARVFD_MODEL("newhaven", "m0216sd-162sdar2-1", "pinout=lcd-14-m0216sd",
	      HD44780(instant), ROMS(hd44780), .columns = 16, .rows = 2, PT6314_BUSES,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 1000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_LCD_CHARSET)

/* Its sheet too leaves open whether it is ever busy. */
CHARVFD_MODEL("newhaven", "m0216md-162mdbr2-j", "pinout=lcd-14-m0216md",
	      HD44780(timed), ROMS(hd44780), .columns = 16, .rows = 2, PT6314_BUSES,
	      .power_on_us = QUICK_POWER_ON_US, .power_off_us = 100000, .reset_ns = 500,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_LCD_CHARSET)

CHARVFD_MODEL("futaba", "m202md15fa", "pinout=lcd-14-futaba",
	      HD44780(instant), ROMS(hd44780), .columns = 20, .rows = 2, PT6314_BUSES,
	      .power_on_us = FUTABA_POWER_ON_US, .power_off_us = 100000,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_LCD_CHARSET)

CHARVFD_MODEL("futaba", "m202md15aj", "pinout=lcd-14-futaba",
	      HD44780(instant), ROMS(pt6314_002), .columns = 20, .rows = 2, PT6314_BUSES,
	      .power_on_us = FUTABA_POWER_ON_US, .power_off_us = 100000,
	      .features = CHARVFD_ANY_SIZE | CHARVFD_LCD_CHARSET)

/* Any other module on this controller. It gets the longest times, and its ROM is not known. */
CHARVFD_MODEL("princeton", "pt6314", "pinout=lcd-14-pt6314",
	      HD44780(instant), ROMS(pt6314), .named_roms = 2, .columns = 20, .rows = 2,
	      PT6314_BUSES, .power_on_us = FUTABA_POWER_ON_US, .power_off_us = 100000,
	      .reset_ns = 500, .features = CHARVFD_ANY_SIZE | CHARVFD_LCD_CHARSET)

CHARVFD_MODEL("noritake", "cu40026-tw200a", "pinout=by-name self-test",
	      ESCAPE(tw200a), ROMS(futaba), IDLE_SLOTS(16), .columns = 40, .rows = 2, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &noritake_timing, ESCAPE_UART,
	      .features = CHARVFD_BLINK_PERIOD | CHARVFD_FLICKERLESS | CHARVFD_LCD_CHARSET)

CHARVFD_MODEL("samsung", "20s401da1", "pinout=header-16 self-test",
	      ESCAPE(newhaven), ROMS(futaba), IDLE_SLOTS(16), .columns = 20, .rows = 4, .levels = 4,
	      .inputs = CHARVFD_PARALLEL | CHARVFD_UART, .timing = &escape_timing, ESCAPE_UART,
	      .features = CHARVFD_BLINK_PERIOD | CHARVFD_LCD_CHARSET)

/* These two stand for any display that is set to their command set. */
CHARVFD_MODEL("hp", "ld220", "pinout=pole-ld220 maker=HP aliases=escpos source=own,relative",
	      ESCPOS(epson, escpos))

CHARVFD_MODEL("partnertech", "cd5220", "pinout=pole-cd5220 maker=Partner source=own,relative",
	      ESCPOS(cd5220, cd5220))

CHARVFD_MODEL("wincor", "ba63", "pinout=pole-wincor source=own,programs lacks=cursor", BA63(2))
CHARVFD_MODEL("wincor", "ba66", "pinout=pole-wincor source=programs lacks=cursor", BA63(4))

CHARVFD_MODEL("futaba", "8-md-06inkm", "pinout=clock-3v3 aliases=8-md lacks=cursor",
	      CIG(plain, 8), ROMS(futaba_8md),
	      .features = CHARVFD_CONTROL_LINES | CHARVFD_LCD_CHARSET)

CHARVFD_MODEL("futaba", "16-sd-13gink", "pinout=clock aliases=16-sd lacks=cursor",
	      CIG(underlined, 16), ROMS(futaba_16sd),
	      .features = CHARVFD_CONTROL_LINES | CHARVFD_RIGHT_TO_LEFT | CHARVFD_LCD_CHARSET)

/* Noritake's CU-U series */
CHARVFD_MODEL("noritake", "cu16024-ux3j", "pinout=cu-u source=relative",
	      CU_UX(16, 2, CHARVFD_3WIRE))
CHARVFD_MODEL("noritake", "cu16025-uw6j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 16, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu16025-ux6j", "pinout=cu-u",
	      CU_UX(16, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu16029-uw1j", "pinout=cu-u source=own,relative",
	      CU_UW(cu_u, 16, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20024-ux3j", "pinout=cu-u source=relative",
	      CU_UX(20, 2, CHARVFD_3WIRE))
CHARVFD_MODEL("noritake", "cu20025-uw1j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 20, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20025-ux1j", "pinout=cu-u source=relative",
	      CU_UX(20, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20029-uw1j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 20, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20045-uw4j", "pinout=cu-u source=relative",
	      CU_UW(cu_uw4j, 20, 4, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20045-uw5a", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 20, 4, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20045-uw5j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 20, 4, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu20045-uw7j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 20, 4, CHARVFD_LCD_BUS))
CHARVFD_MODEL("noritake", "cu20049-uw2j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 20, 4, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu24025-uw1j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 24, 2, BOTH_BUSES))
CHARVFD_MODEL("noritake", "cu40025-uw6a", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 40, 2, CHARVFD_LCD_BUS))
CHARVFD_MODEL("noritake", "cu40025-uw6j", "pinout=cu-u source=relative",
	      CU_UW(cu_u, 40, 2, CHARVFD_LCD_BUS))
CHARVFD_MODEL("noritake", "cu16025ecpb-w6j", "pinout=cu-u source=own,relative",
	      OLD_CU_U(16, 2))
CHARVFD_MODEL("noritake", "cu20025ecpb-w1j", "pinout=cu-u source=own,relative",
	      OLD_CU_U(20, 2))
CHARVFD_MODEL("noritake", "cu20045scpb-u2j", "pinout=cu-u source=own,relative",
	      OLD_CU_U(20, 4))
