# SPDX-License-Identifier: GPL-2.0
"""The facts: modules, wirings, pinouts and the overlays' parameters."""
