# SPDX-License-Identifier: GPL-2.0
"""A Raspberry Pi: config.txt, cmdline.txt, the pins in use and the UART."""
