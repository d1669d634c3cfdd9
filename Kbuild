# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree there is no Kconfig: build each bus that the kernel has.

export CONFIG_CHARVFD := m
export CONFIG_CHARVFD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_CHARVFD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_CHARVFD_SPI := $(if $(CONFIG_SPI_MASTER),m)
export CONFIG_CHARVFD_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),m)
export CONFIG_CHARVFD_LDISC := $(if $(CONFIG_TTY),m)

obj-m += drivers/auxdisplay/charvfd/
