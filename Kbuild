# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree there is no Kconfig: build each bus that the kernel has.

# "make clean" reads this file without the kernel's configuration.
ifdef CONFIG_MODULES
charvfd-missing := $(strip $(foreach option,CONFIG_BACKLIGHT_CLASS_DEVICE CONFIG_NLS, \
	$(if $($(option)),,$(option))))
ifneq ($(charvfd-missing),)
$(error charvfd needs a kernel that is built with $(charvfd-missing))
endif
ifeq ($(wildcard $(srctree)/include/linux/cleanup.h),)
$(error charvfd needs Linux 6.1.79 or later, but not 6.2 to 6.4)
endif
endif

export CONFIG_CHARVFD := m
export CONFIG_CHARVFD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_CHARVFD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_CHARVFD_SPI := $(if $(CONFIG_SPI_MASTER),m)
export CONFIG_CHARVFD_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),m)
export CONFIG_CHARVFD_LDISC := $(if $(CONFIG_TTY),m)

obj-m += drivers/auxdisplay/charvfd/
