#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Prints the version, which stands in the package's changelog alone.
exec sed -n '1s/.*(\(.*\)).*/\1/p' "$(dirname "$0")/debian/changelog"
