#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: build.sh VERSION [base|debug|source]
#
# Builds a small arm64 kernel from Debian's linux-source-VERSION, unless the
# cache has it, and prints its build directory. "source" only unpacks, and
# prints the source directory. VERSION can be "newest".
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
version=$1
[ "$version" != newest ] || version=$("$here/fetch.sh" --newest)
flavour=${2:-base}
cache=${CHARVFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/charvfd}
tarball=$("$here/fetch.sh" "$version")
source=$cache/linux-source-$version
build=$cache/kernel-$version-$flavour

say() {
	echo "charvfd: $*" >&2
}

kmake() {
	make -s -C "$source" O="$build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- "$@" >&2
}

# Runs the command unless the stamp file holds the key.
once() {
	local stamp=$1 key=$2

	shift 2
	(
		flock 9
		[ "$(cat "$stamp" 2>/dev/null)" != "$key" ] || exit 0
		rm -f "$stamp"
		"$@"
		echo "$key" >"$stamp"
	) 9>"$stamp.lock"
}

unpack() {
	say "unpacking Linux $version into $cache"
	rm -rf "$source" "$cache/kernel-$version"-*/
	tar -C "$cache" -xf "$tarball"
}

# Prints the fragments' options by the names that this kernel has for them.
wanted() {
	local renames=

	grep -qw 'config PROC_SYSCTL' "$source/fs/proc/Kconfig" || renames=s/_PROC_SYSCTL/_SYSCTL/
	sed "$renames" "${fragments[@]}"
}

compile() {
	say "building the $flavour Linux $version guest (minutes; it is cached)"
	mkdir -p "$build"
	kmake tinyconfig >/dev/null 2>&1
	wanted >"$build/wanted.config"
	(cd "$build" && "$source/scripts/kconfig/merge_config.sh" -m .config wanted.config >/dev/null)
	kmake olddefconfig
	if grep '^CONFIG_' "$build/wanted.config" | grep -vxFf "$build/.config" >&2; then
		say "Linux $version did not take the options above"
		exit 1
	fi
	kmake -j"$(nproc)" Image modules
}

# The caller's make must not pass its variables on to the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL
mkdir -p "$cache"
source_key=$(stat -c '%s %Y' "$tarball")
once "$source.stamp" "$source_key" unpack
if [ "$flavour" = source ]; then
	echo "$source"
	exit
fi

cd "$here"
fragments=(base.config)
[ "$flavour" = base ] || fragments+=("$flavour.config")
once "$build.stamp" "$source_key $(grep -h CONFIG_ "${fragments[@]}" | sha256sum)" compile
echo "$build"
