#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: stage.sh DIRECTORY PREFIX PART...
#
# Lays out the files of an installation under DIRECTORY, and changes nothing
# else. The packages and "make install" all use this. The parts are:
#
#   dkms      the driver's source, for DKMS
#   common    the overlays, scripts, rules and manual
#   programs  charvfd-bridge and charvfd-show, which are compiled here
set -euo pipefail
umask 022

root=$(readlink -m "$1")
prefix=$2
target=$root$prefix
shift 2
cd "$(dirname "$(readlink -f "$0")")/../.."
version=${CHARVFD_VERSION:-$(tools/packaging/version.sh)}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

die() {
	echo "charvfd: $*" >&2
	exit 1
}

# put DIRECTORY FILE...
put() {
	install -D -m 644 -t "$@"
}

# Prints the part that a file of tools/installed belongs to.
part_of() {
	case $1 in
	*charvfd-bridge* | *charvfd-show* | share/hooks/*) echo programs ;;
	*) echo common ;;
	esac
}

# Prints where a file of tools/installed goes.
place_of() {
	case $1 in
	bin/*) echo "$target/$1" ;;
	share/*) echo "$target/share/charvfd/${1#*/}" ;;
	completions/*) echo "$target/share/bash-completion/$1" ;;
	man/*) echo "$target/share/man/man${1##*.}/${1#*/}" ;;
	systemd/*) echo "$target/lib/systemd/system/${1#*/}" ;;
	tmpfiles.d/*) echo "$target/lib/$1" ;;
	udev/*) echo "$target/lib/udev/rules.d/${1#*/}" ;;
	# This is the one folder that both kmod and BusyBox read.
	modprobe.d/*) echo "$root/etc/$1" ;;
	*) die "$0 has no place for tools/installed/$1" ;;
	esac
}

# Copies a part's files from tools/installed. Programs stay executable.
put_installed() {
	local file mode place

	while IFS= read -r -d '' file; do
		[ "$(part_of "$file")" = "$1" ] || continue
		mode=644
		[ ! -x "tools/installed/$file" ] || mode=755
		place=$(place_of "$file")
		install -D -m $mode "tools/installed/$file" "$place"
	done < <(find tools/installed -name __pycache__ -prune -o -type f -printf '%P\0')
}

stage_dkms() {
	local source=$root/usr/src/charvfd-$version file

	while IFS= read -r -d '' file; do
		install -D -m 644 "$file" "$source/$file"
	done < <(find Kbuild drivers -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Makefile -o -name 'K*' \) -print0)
	sed "s/#MODULE_VERSION#/$version/" tools/packaging/dkms.conf >"$source/dkms.conf"
}

stage_common() {
	local share=$target/share/charvfd

	dts/build.sh "$work"
	put "$share/overlays" "$work"/raspberrypi/*
	put "$root/usr/lib/firmware/charvfd" "$work"/beaglebone/*
	put "$share/templates" dts/templates/*.dts
	put "$share/bindings" Documentation/devicetree/bindings/auxdisplay/*.yaml
	put "$target/share/doc/charvfd-dkms" Documentation/admin-guide/charvfd/*.rst \
		Documentation/ABI/testing/sysfs-class-charvfd
	put_installed common
	echo "$version" >"$share/version"
}

# CC, CFLAGS, MPD and the like reach this make through the environment.
stage_programs() {
	MAKEFLAGS='' make -s -j"$(nproc)" -C tools/programs O="$work/programs" \
		VERSION="$version" DESTDIR="$work/root" prefix="$prefix" bindir=/bin install
	install -D -m 755 -t "$target/bin" "$work"/root/bin/*
	put_installed programs
}

check_compiler() {
	local compiler cflags

	read -r compiler _ <<<"${CC:-cc}"
	tools/packaging/need.sh "$compiler"
	[ "${MPD:-}" != no ] || return 0
	cflags=$(${PKG_CONFIG:-pkg-config} --cflags libmpdclient 2>/dev/null) || true
	# shellcheck disable=SC2086 # each of these holds several words
	${CC:-cc} ${CPPFLAGS:-} ${CFLAGS:-} $cflags -E -include mpd/client.h - \
		</dev/null >/dev/null 2>&1 ||
		die "install libmpdclient and its headers first, or do without MPD by adding MPD=no"
}

# Nothing is written until all the tools are known to be there.
[[ $prefix == /* ]] || die "the prefix has to start with /"
[[ " $* " != *" common "* ]] || tools/packaging/need.sh cpp dtc
[[ " $* " != *" programs "* ]] || check_compiler
for part; do
	"stage_$part"
done
