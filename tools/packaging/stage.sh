#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: stage.sh DIRECTORY PREFIX [VERSION]
#
# Lays out under DIRECTORY the files of an installation. The package and
# "make install" differ only in PREFIX.
set -euo pipefail
umask 022

root=$(readlink -m "$1")
prefix=$root$2
cd "$(dirname "$(readlink -f "$0")")"
version=${3:-$(./version.sh)}
top=../..
driver=drivers/auxdisplay/charvfd
source=$root/usr/src/charvfd-$version

# put DIRECTORY FILE...
put() {
	install -D -m 644 -t "$@"
}

put "$source" $top/Kbuild
while IFS= read -r -d '' file; do
	install -D -m 644 "$top/$driver/$file" "$source/$driver/$file"
done < <(find $top/$driver -type f ! -name '*.mod.c' \
	\( -name '*.[ch]' -o -name Makefile -o -name 'K*' \) -printf '%P\0')
sed "s/#MODULE_VERSION#/$version/" dkms.conf >"$source/dkms.conf"

overlays=$(mktemp -d)
trap 'rm -rf "$overlays"' EXIT
$top/dts/build.sh "$overlays"
put "$prefix/share/charvfd/overlays" "$overlays"/raspberrypi/*
put "$root/usr/lib/firmware/charvfd" "$overlays"/beaglebone/*

put "$prefix/share/doc/charvfd-dkms" $top/Documentation/admin-guide/charvfd/*.rst \
	$top/Documentation/ABI/testing/sysfs-class-charvfd

# put_tree FOLDER DIRECTORY copies a folder of tools/installed. Programs stay executable.
put_tree() {
	local file mode

	while IFS= read -r -d '' file; do
		mode=644
		[ ! -x "../installed/$1/$file" ] || mode=755
		install -D -m $mode "../installed/$1/$file" "$2/$file"
	done < <(find "../installed/$1" -name __pycache__ -prune -o -type f -printf '%P\0')
}

put_tree bin "$prefix/bin"
put_tree share "$prefix/share/charvfd"
echo "$version" >"$prefix/share/charvfd/version"
put_tree completions "$prefix/share/bash-completion/completions"
put_tree systemd "$prefix/lib/systemd/system"
put_tree udev "$prefix/lib/udev/rules.d"
for page in ../installed/man/*; do
	put "$prefix/share/man/man${page##*.}" "$page"
done
