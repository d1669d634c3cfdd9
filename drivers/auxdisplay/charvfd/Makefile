# SPDX-License-Identifier: GPL-2.0

# For compat.h. Stable and vendor kernels take over newer calls, so the headers are asked and
# not the version.
charvfd-has = $(shell grep -qw $(2) $(srctree)/include/linux/$(1) && echo -DCHARVFD_HAVE_$(3))
charvfd-features := $(call charvfd-has,backlight.h,controls_device,CONTROLS_DEVICE) \
		    $(call charvfd-has,hrtimer.h,hrtimer_setup,HRTIMER_SETUP) \
		    $(call charvfd-has,spi/spi.h,spi_get_csgpiod,GET_CSGPIOD)
subdir-ccflags-y += $(charvfd-features)

obj-$(CONFIG_CHARVFD) += charvfd.o
charvfd-y := backlight.o chardev.o config.o core.o lcd.o schedule.o supply.o sysfs.o uart.o \
	     worker.o

# The logic, which touches no hardware, clock or lock
charvfd-y += decoder.o dialect.o escape.o font.o glass.o hd44780.o model.o parser.o plan.o \
	     render.o rom.o screen.o unicode.o view.o

# Only if charlcd can be reached: a built-in driver cannot call a module.
ifneq ($(filter y $(CONFIG_CHARVFD),$(CONFIG_CHARLCD)),)
charvfd-y += lcd-charlcd.o lcd-guard.o
endif

obj-$(CONFIG_CHARVFD_GPIO) += charvfd-gpio.o
charvfd-gpio-y := gpio-3wire.o gpio-lines.o gpio-parallel.o gpio-power.o gpio-probe.o \
		  gpio-ready.o gpio-supply.o gpio-wiring.o

obj-$(CONFIG_CHARVFD_SPI) += charvfd-spi.o
charvfd-spi-y := spi.o

obj-$(CONFIG_CHARVFD_SERDEV) += charvfd-serdev.o
charvfd-serdev-y := serdev.o

obj-$(CONFIG_CHARVFD_LDISC) += charvfd-ldisc.o
charvfd-ldisc-y := ldisc.o ldisc-model.o
