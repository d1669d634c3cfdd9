#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: fetch.sh APT_DIR TREE PACKAGE...
#
# Unpacks Debian's arm64 packages, with what they depend on, into TREE. apt keeps
# its state in APT_DIR, so this needs no root and leaves the host's alone.
set -euo pipefail

state=$1
tree=$2
shift 2

echo "charvfd: fetching $* for the guest" >&2
mkdir -p "$state/lists/partial" "$state/archives/partial"
touch "$state/status"
apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
	-o "Dir::State=$state" -o "Dir::State::status=$state/status"
	-o "Dir::Cache=$state" -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
download=("${apt[@]}" install --download-only --no-install-recommends "$@")

rm -f "$state"/archives/*.deb
"${download[@]}" >/dev/null 2>&1 || {
	"${apt[@]}" update >&2
	"${download[@]}" >/dev/null
}

# Debian 12's packages have files in /bin and /lib, and Debian 13's only in /usr.
rm -rf "$tree.new"
for folder in bin lib sbin; do
	mkdir -p "$tree.new/usr/$folder"
	ln -s usr/$folder "$tree.new/$folder"
done
for deb in "$state"/archives/*.deb; do
	dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$tree.new"
done
rm "$tree.new"/{bin,lib,sbin}
rm -rf "$tree.new"/usr/share/{doc,info,locale,man}
# iconv's converters are large, so they stay only if libc6 itself was asked for.
[[ " $* " == *" libc6 "* ]] || rm -rf "$tree.new"/usr/lib/*/gconv
mv "$tree.new" "$tree"
