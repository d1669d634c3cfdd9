#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: install-deps.sh [--update] PACKAGE...
#
# Installs those of the Debian packages that are missing. --update reads apt's
# package lists even if none is.
set -euo pipefail

update=
if [ "${1:-}" = --update ]; then
	update=yes
	shift
fi

die() {
	echo "charvfd: $*" >&2
	exit 1
}

command -v apt-get >/dev/null ||
	die "this needs Debian 12 or 13 (a container will do), for apt and the packages: $*"

missing=()
for package; do
	status=$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) || true
	[ "$status" = installed ] || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || [ "$update" ] || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600
	-o Acquire::Retries=3)
if [ "$(id -u)" != 0 ]; then
	command -v sudo >/dev/null || die "as root, run: apt update && apt install ${missing[*]}"
	apt=(sudo "${apt[@]}")
fi

# Tests run side by side, and a second "apt-get update" fails rather than waits.
exec 9</var/lib/dpkg
flock 9

"${apt[@]}" update >&2 9<&-
[ ${#missing[@]} -gt 0 ] || exit 0

unknown=()
for package in "${missing[@]}"; do
	apt-cache show "$package" >/dev/null 2>&1 || unknown+=("$package")
done
[ ${#unknown[@]} = 0 ] || die "this system's apt has no ${unknown[*]}"

echo "charvfd: installing ${missing[*]}" >&2
"${apt[@]}" install --no-install-recommends "${missing[@]}" >/dev/null 9<&-
