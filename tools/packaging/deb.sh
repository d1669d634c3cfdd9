#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: deb.sh DIRECTORY
#
# Builds the Debian package into DIRECTORY and prints its path.
set -euo pipefail

out=$(readlink -m "$1")
cd "$(dirname "$(readlink -f "$0")")/../.."
tools/install-deps.sh build-essential debhelper dh-dkms device-tree-compiler

# debhelper wants debian/ at the top, and writes beside the tree.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/charvfd"
cp -r --parents Kbuild drivers dts Documentation/admin-guide tools/packaging \
	tools/installed "$work/charvfd"
cp -r tools/packaging/debian "$work/charvfd"

cd "$work/charvfd"
unset MAKEFLAGS MFLAGS MAKELEVEL
if ! dpkg-buildpackage --build=binary --no-sign >"$work/log" 2>&1; then
	cat "$work/log" >&2
	exit 1
fi
install -D -m 644 -t "$out" "$work"/*.deb
echo "$out/$(basename "$work"/*.deb)"
