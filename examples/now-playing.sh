#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Shows each line of its input, whose tabs part the rows. A long row slides.
# Usage: while mpc current --wait -f '%title%\t%artist%\t%album%'; do :; done |
#		now-playing.sh [/dev/vfdN]
set -eu
vfd=${1:-/dev/vfd0}
read -r rows <"/sys/class/charvfd/${vfd##*/}/rows"
echo marquee >"/sys/class/charvfd/${vfd##*/}/overflow"

while IFS= read -r track || [ -n "$track" ]; do
	[ -n "$track" ] && track="▶ $track" || track=⏹
	printf '\f%s' "$(printf '%s\n' "$track" | cut -f "1-$rows" | tr '\t' '\n')" >"$vfd"
done
