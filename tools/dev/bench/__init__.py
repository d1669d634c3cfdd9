# SPDX-License-Identifier: GPL-2.0
"""make bench. Documentation/dev-tools/charvfd-performance.rst has the
method."""
