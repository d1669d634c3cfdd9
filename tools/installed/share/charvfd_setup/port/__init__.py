# SPDX-License-Identifier: GPL-2.0
"""Displays that need no overlay: on serial ports and on I2C adapters."""
