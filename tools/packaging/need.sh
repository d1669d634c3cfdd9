#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: need.sh [--install] PROGRAM[=DEBIAN-PACKAGE]...
#
# Names, in one line, those of the programs that are missing, and fails. With
# --install, a system that has apt installs them instead.
set -euo pipefail

install=
if [ "${1:-}" = --install ]; then
	install=yes
	shift
fi

programs=() packages=()
for each; do
	if ! command -v "${each%=*}" >/dev/null; then
		programs+=("${each%=*}")
		packages+=("${each#*=}")
	fi
done
[ ${#programs[@]} -gt 0 ] || exit 0

if [ "$install" ] && command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
	exec "$(dirname "$0")/../install-deps.sh" "${packages[@]}"
fi
echo "charvfd: install these programs first: ${programs[*]}" >&2
exit 1
