# SPDX-License-Identifier: GPL-2.0
"""Draws the driver's font, and writes its tables from Unicode's data."""
