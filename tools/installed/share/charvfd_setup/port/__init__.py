# SPDX-License-Identifier: GPL-2.0
"""Serial ports and their services."""
