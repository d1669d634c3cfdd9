#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: debian-mirror.sh [Debian|Debian-Security]
#
# Prints the address from which this machine's apt takes one of Debian's
# archives, or nothing if its package lists name none.
set -euo pipefail

# shellcheck disable=SC2016
apt-get indextargets --format '$(REPO_URI)' "Label: ${1:-Debian}" | sort -u | sed -n 1p
