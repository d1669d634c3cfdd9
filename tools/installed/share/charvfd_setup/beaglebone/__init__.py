# SPDX-License-Identifier: GPL-2.0
"""A BeagleBone: uEnv.txt and the overlays."""
