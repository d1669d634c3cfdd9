#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A kitchen timer, to show how a program of your own draws on a display of any size.
# Usage: countdown.sh SECONDS [/dev/vfdN]
set -eu
total=${1:?give the number of seconds}
vfd=${2:-/dev/vfd0}
read -r columns <"/sys/class/charvfd/${vfd##*/}/columns"
read -r rows <"/sys/class/charvfd/${vfd##*/}/rows"

for left in $(seq "$total" -1 0); do
	text=$(printf '%d:%02d' $((left / 60)) $((left % 60)))
	[ "$left" -gt 0 ] || text=Done

	# \f clears the display, and \033[ROW;COLUMNH goes to a cell.
	frame=$(printf '\f\033[1;%dH%s' $(((columns - ${#text}) / 2 + 1)) "$text")
	if [ "$rows" -gt 1 ]; then
		frame=$frame$(printf '\033[2;1H%*s' $((columns * left / total)) '' | tr ' ' '#')
	fi

	# Drawing everything again does not flicker: the driver sends only what has changed.
	printf '%s' "$frame" >"$vfd"
	sleep 1
done
