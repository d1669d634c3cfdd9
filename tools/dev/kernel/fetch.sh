#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: fetch.sh VERSION
#        fetch.sh --newest
#
# Prints the path of Debian's source archive of Linux VERSION, or the newest
# version that Debian offers. A source that is not installed is downloaded into
# the cache from whichever release has it. apt gets a list and a state of its
# own for that, so the machine's stay as they are.
set -euo pipefail

suites=(bookworm trixie trixie-backports)
keyring=/usr/share/keyrings/debian-archive-keyring.gpg
state=${CHARVFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/charvfd}/kernel-archives
options=(-o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=-
	-o "Dir::State::lists=$state/lists" -o Dir::State::status=/dev/null
	-o "Dir::Cache=$state" -o Debug::NoLocking=1 -o Acquire::Retries=3
	-o "APT::Sandbox::User=$(id -un)")

die() {
	echo "charvfd: $*" >&2
	exit 1
}

# Reads the releases' package lists, unless that was done in the last week.
update() {
	local address suite

	[ -z "$(find updated -mtime -7 2>/dev/null)" ] || return 0
	[ -n "$("$tools/debian-mirror.sh")" ] || "$tools/install-deps.sh" --update
	address=$("$tools/debian-mirror.sh")
	[ -n "$address" ] || die "apt has no Debian mirror to take a kernel's source from"
	for suite in "${suites[@]}"; do
		echo "deb [signed-by=$keyring] $address $suite main"
	done >sources.list
	apt-get -qq "${options[@]}" update >&2
	apt-cache "${options[@]}" pkgnames linux-source- | sed 's/.*-//' | sort -V >versions
	[ -s versions ] || die "cannot read Debian's package lists from $address"
	touch updated
}

download() {
	local package=linux-source-$1

	update
	grep -qxF "$1" versions || die "Debian has no Linux $1, only $(xargs <versions)"
	echo "charvfd: downloading the source of Linux $1" >&2
	rm -f ./*.deb
	apt-get -qq "${options[@]}" download "$package" >&2
	dpkg-deb --fsys-tarfile ./*.deb | tar -xO "./usr/src/$package.tar.xz" >part
	mv part "$package.tar.xz"
	rm ./*.deb
}

archive=linux-source-$1.tar.xz
if [ -e "/usr/src/$archive" ] && [ ! -e "$state/$archive" ]; then
	echo "/usr/src/$archive"
	exit
fi

tools=$(dirname "$(readlink -f "$0")")/../..
mkdir -p "$state/lists/partial"
cd "$state"
exec 9>lock
flock 9
if [ "$1" = --newest ]; then
	update
	tail -n 1 versions
else
	[ -e "$archive" ] || download "$1"
	echo "$state/$archive"
fi
