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
	      .features = CHARVFD_ANY_SIZE)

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
