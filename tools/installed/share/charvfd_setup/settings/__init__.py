# SPDX-License-Identifier: GPL-2.0
"""/etc/charvfd.conf, which keeps the settings of the displays."""
