# SPDX-License-Identifier: GPL-2.0

# For compat.h. Stable and vendor kernels take over newer calls, so the headers are asked and
# not the version.
charvfd-has = $(shell grep -qw $(2) $(srctree)/include/linux/$(1) && echo -DCHARVFD_HAVE_$(3))
charvfd-features := $(call charvfd-has,backlight.h,controls_device,CONTROLS_DEVICE) \
		    $(call charvfd-has,hrtimer.h,hrtimer_setup,HRTIMER_SETUP) \
		    $(call charvfd-has,i2c.h,probe_new,PROBE_NEW) \
		    $(call charvfd-has,spi/spi.h,spi_get_csgpiod,GET_CSGPIOD)
subdir-ccflags-y += $(charvfd-features)

obj-$(CONFIG_CHARVFD) += charvfd.o

# These layers touch no hardware, clock or lock.
charvfd-y := text/decoder.o text/language.o text/marquee.o text/parser.o text/print.o \
	text/screen.o text/terminal.o text/unicode.o text/view.o
charvfd-y += model/cig-roms.o model/code-pages.o model/futaba-m-roms.o model/rom.o
charvfd-y += protocol/models.o
# The command sets, in the order in which "make generate" lists their models
charvfd-y += protocol/hd44780.o
charvfd-y += protocol/escape.o
charvfd-y += protocol/escpos.o
charvfd-y += protocol/ba63.o
charvfd-y += protocol/logic-controls.o
charvfd-y += protocol/futaba-m.o
charvfd-y += protocol/matrix-orbital.o
charvfd-y += protocol/cig.o
charvfd-y += render/bars.o render/codes.o render/fit.o render/font.o render/render.o \
	render/slots.o render/spelling.o render/stand-ins.o render/tables.o render/words.o
charvfd-y += update/plan.o update/plan-in-order.o update/shadow.o

charvfd-y += core/display.o core/schedule.o core/worker.o
charvfd-y += interface/backlight.o interface/chardev.o interface/greeting.o interface/lcd.o \
	interface/sysfs.o
charvfd-y += device/config.o device/device.o device/supply.o device/uart.o

# Only if charlcd can be reached: a built-in driver cannot call a module.
ifneq ($(filter y $(CONFIG_CHARVFD),$(CONFIG_CHARLCD)),)
charvfd-y += interface/charlcd/guard.o interface/charlcd/modes.o interface/charlcd/register.o \
	interface/charlcd/state.o interface/charlcd/text.o
endif

# The suites are linked into the driver, so that what they test need not be exported. Their
# folder is at the top of the project, and is copied into this one in a kernel tree.
ifdef CONFIG_CHARVFD_KUNIT_TEST
ccflags-y += -I$(src)
charvfd-y += $(addprefix $(if $(KBUILD_EXTMOD),../../../)kunit/, fixture.o \
	render/font-test.o render/render-test.o render/rom-test.o render/spelling-test.o \
	render/stand-ins-test.o text/parser-test.o text/unicode-test.o text/view-test.o \
	update/command-sets-test.o update/plan-test.o update/shadow-test.o)
endif

obj-$(CONFIG_CHARVFD_GPIO) += charvfd-gpio.o
charvfd-gpio-y := bus/gpio/3wire.o bus/gpio/lines.o bus/gpio/parallel.o bus/gpio/power.o \
		  bus/gpio/probe.o bus/gpio/ready.o bus/gpio/supply.o bus/gpio/wiring.o

obj-$(CONFIG_CHARVFD_I2C) += charvfd-i2c.o
charvfd-i2c-y := bus/i2c.o

obj-$(CONFIG_CHARVFD_SPI) += charvfd-spi.o
charvfd-spi-y := bus/spi.o

obj-$(CONFIG_CHARVFD_SERDEV) += charvfd-serdev.o
charvfd-serdev-y := bus/serdev.o

obj-$(CONFIG_CHARVFD_LDISC) += charvfd-ldisc.o
charvfd-ldisc-y := bus/ldisc.o bus/ldisc-model.o
