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

charvfd-dir := $(if $(filter /%,$(src)),$(src),$(if $(wildcard $(src)/text),$(src),$(srctree)/$(src)))
charvfd-objects = $(patsubst $(charvfd-dir)/%.c,%.o,$(sort $(wildcard $(1:%=$(charvfd-dir)/%/*.c))))
charvfd-y := $(filter-out interface/lcd-%,\
	$(call charvfd-objects,text protocol model render update core interface device))

# Only if charlcd can be reached: a built-in driver cannot call a module.
ifneq ($(filter y $(CONFIG_CHARVFD),$(CONFIG_CHARLCD)),)
charvfd-y += $(filter interface/lcd-%,$(call charvfd-objects,interface))
endif

# The suites are linked into the driver, so that what they test need not be exported.
charvfd-$(CONFIG_CHARVFD_KUNIT_TEST) += $(call charvfd-objects,kunit kunit/*)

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
