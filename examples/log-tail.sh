#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Follows a log. Long lines wrap, and old ones scroll off the top.
# Usage: log-tail.sh FILE [/dev/vfdN]
set -eu
log=${1:?name the file to follow}
vfd=${2:-/dev/vfd0}
echo wrap >"/sys/class/charvfd/${vfd##*/}/overflow"

printf '\f' >"$vfd"
exec tail -f "$log" >"$vfd"
