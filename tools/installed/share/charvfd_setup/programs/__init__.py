# SPDX-License-Identifier: GPL-2.0
"""The services that run charvfd-show or charvfd-bridge for a display."""
