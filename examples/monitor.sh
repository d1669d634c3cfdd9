#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Bar graphs of the processors, memory and swap, then the load, as far as the rows go.
# Usage: monitor.sh [/dev/vfdN]
set -eu
vfd=${1:-/dev/vfd0}
read -r columns <"/sys/class/charvfd/${vfd##*/}/columns"
read -r rows <"/sys/class/charvfd/${vfd##*/}/rows"

# bar LABEL USED TOTAL
bar() {
	percent=$((100 * $2 / ($3 ? $3 : 1)))
	eighths=$((8 * (columns - 8) * percent / 100))
	printf '%s%3d%% ' "$1" "$percent"
	while [ "$eighths" -gt 8 ]; do
		printf █
		eighths=$((eighths - 8))
	done
	set -- '' ▏ ▎ ▍ ▌ ▋ ▊ ▉ █
	shift $((eighths > 0 ? eighths : 0))
	echo "$1"
}

memory() {
	awk "/^$1:/ { all = \$2 } /^$2:/ { print all - \$2, all }" /proc/meminfo
}

# shellcheck disable=SC2046 # memory gives two numbers.
bars() {
	bar CPU $((busy - last_busy)) $((busy + idle - last_busy - last_idle))
	bar MEM $(memory MemTotal MemAvailable)
	bar SWP $(memory SwapTotal SwapFree)
	echo "Load $(cut -d " " -f 1-3 /proc/loadavg)"
}

last_busy=0 last_idle=0
while read -r _ user nice system idle _ </proc/stat; do
	busy=$((user + nice + system))
	printf '\f%s' "$(bars | sed -n "1,${rows}p")" >"$vfd"
	last_busy=$busy last_idle=$idle
	sleep 1
done
