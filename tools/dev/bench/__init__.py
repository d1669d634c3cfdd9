# SPDX-License-Identifier: GPL-2.0
"""make bench. Documentation/admin-guide/charvfd/performance.rst has the
method."""
