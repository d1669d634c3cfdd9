# SPDX-License-Identifier: GPL-2.0
"""What charvfd-check says about the boot files. It uses set-up's readers."""
