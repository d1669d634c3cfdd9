# SPDX-License-Identifier: GPL-2.0
"""make picture: the manual's pictures, from simulated modules."""
