#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: deb.sh DIRECTORY
#
# Builds the Debian packages into DIRECTORY and prints their paths. Earlier builds
# there are removed, so that a wildcard names one file of each package.
set -euo pipefail

out=$(readlink -m "$1")
cd "$(dirname "$(readlink -f "$0")")/../.."
tools/install-deps.sh build-essential debhelper device-tree-compiler libmpdclient-dev pkgconf

# debhelper wants debian/ at the top, and writes beside the tree.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/charvfd"
cp -r --parents Kbuild drivers dts Documentation/{ABI,admin-guide,devicetree} \
	tools/{installed,packaging,programs} "$work/charvfd"
cp -r tools/packaging/debian "$work/charvfd"
sed -i -e "1s/(.*)/($(tools/packaging/version.sh))/" \
	-e "0,/^ -- /s/>  .*/>  $(date -R)/" "$work/charvfd/debian/changelog"

cd "$work/charvfd"
unset MAKEFLAGS MFLAGS MAKELEVEL
if ! dpkg-buildpackage --build=binary --no-sign >"$work/log" 2>&1; then
	cat "$work/log" >&2
	exit 1
fi
rm -f "$out"/charvfd-{dkms,tools}_*.deb
install -D -m 644 -t "$out" "$work"/*.deb
printf '%s\n' "$out"/charvfd-{dkms,tools}_*.deb
