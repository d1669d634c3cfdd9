# SPDX-License-Identifier: GPL-2.0
"""make generate: the committed files that follow from the driver's models."""
