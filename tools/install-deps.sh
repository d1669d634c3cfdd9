#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: install-deps.sh [--update] PACKAGE...
#
# Installs those of the Debian packages that are missing. --update reads apt's
# package lists even if nothing is missing.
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

as_root=()
if [ "$(id -u)" != 0 ]; then
	command -v sudo >/dev/null || die "as root, run: apt update && apt install ${missing[*]}"
	as_root=(sudo)
fi
apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600
	-o Acquire::Retries=3)

# Tests run side by side, and a second "apt-get update" fails rather than waits.
exec 9</var/lib/dpkg
flock 9

"${apt[@]}" update >&2 9<&-
[ ${#missing[@]} -gt 0 ] || exit 0

# Prints those of the missing packages that apt does not know.
unknown() {
	local package

	for package in "${missing[@]}"; do
		apt-cache "${options[@]}" show "$package" >/dev/null 2>&1 || echo "$package"
	done
}

# Adds the release's backports for this run alone, so that the machine's lists stay as they are.
add_backports() {
	local mirror release

	mirror=$("$(dirname "$0")/debian-mirror.sh")
	release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	[ -n "$mirror" ] || return 0

	state=$(mktemp -d)
	trap '"${as_root[@]}" rm -rf "$state"' EXIT
	chmod 755 "$state"
	mkdir "$state/lists"
	{
		cat /etc/apt/sources.list 2>/dev/null || true
		echo "deb $mirror $release-backports main"
	} >"$state/sources.list"
	options=(-o "Dir::Etc::sourcelist=$state/sources.list" -o "Dir::State::lists=$state/lists"
		-o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=)
	"${apt[@]}" "${options[@]}" update >/dev/null 2>&1 9<&- || true
}

# Debian 13 has dt-schema only in its backports.
options=()
[ -z "$(unknown)" ] || add_backports
[ -z "$(unknown)" ] || die "this system's apt has no $(unknown | xargs)"

echo "charvfd: installing ${missing[*]}" >&2
"${apt[@]}" "${options[@]}" install --no-install-recommends "${missing[@]}" >/dev/null 9<&-
