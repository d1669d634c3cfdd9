#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# The time, and the date below it where there is room, in the middle of the display.
# Usage: clock.sh [/dev/vfdN]
set -eu
vfd=${1:-/dev/vfd0}
read -r columns <"/sys/class/charvfd/${vfd##*/}/columns"
read -r rows <"/sys/class/charvfd/${vfd##*/}/rows"

centre() {
	printf '\033[%d;%dH%s' "$1" $((columns > $2 ? (columns - $2) / 2 + 1 : 1)) "$3"
}

format=$(centre $(((rows + 1) / 2)) 8 %T)
if [ "$rows" -gt 1 ] && [ "$columns" -ge 10 ]; then
	format=$format$(centre $((rows / 2 + 1)) 10 %F)
fi

# Clearing does not flicker: only the digits that change reach the module.
while :; do
	printf '\f%s' "$(date "+$format")" >"$vfd"
	sleep 1
done
