#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: modules.sh build [COMPILER]
#        modules.sh install
#
# Builds or installs the checkout's modules for the kernel in $KDIR. The top
# Makefile calls this, and its variables reach the kernel's make by themselves.
set -euo pipefail

cd "$(dirname "$(readlink -f "$0")")/../.."
module=drivers/auxdisplay/charvfd/charvfd.ko

die() {
	echo "charvfd: $*" >&2
	exit 1
}

find_kernel() {
	if [ ! -e "$KDIR/Makefile" ] && [ "$KDIR" = "/lib/modules/$(uname -r)/build" ] &&
		[ -z "${CROSS_COMPILE:-}" ] && command -v apt-get >/dev/null; then
		tools/install-deps.sh gcc "linux-headers-$(uname -r)" || true
	fi
	[ -e "$KDIR/Makefile" ] || die "no kernel headers in $KDIR: install them, or set KDIR="
	# As for the kernel's own make, a relative O= starts from the kernel's source.
	objects=$(cd "$KDIR" && readlink -m "${O:-${KBUILD_OUTPUT:-.}}")
	[ -e "$objects/include/config/auto.conf" ] ||
		die "the kernel in $objects has not been built: build it, or name its build folder with O="
}

find_compiler() {
	if [ -n "$1" ]; then
		tools/packaging/need.sh "$1"
	# Debian's headers name a compiler of their own.
	elif [ -z "${LLVM:-}" ] && [ ! -e "$objects/.kernelvariables" ]; then
		tools/packaging/need.sh "${CROSS_COMPILE:-}gcc"
	fi
}

# The kernel's build cannot take a space in a path. It then gets a copy of the
# sources, which has to be built even for an installation.
kbuild() {
	[ -z "${O:-}" ] || set -- "$@" O="$objects"
	if [[ $PWD != *[^[:alnum:]/._+-]* ]]; then
		make -C "$KDIR" M="$PWD" "$@"
		return
	fi
	copy=$(mktemp -d)
	trap 'rm -rf "$copy"' EXIT
	cp -r Kbuild drivers kunit "$copy"
	make -C "$KDIR" M="$copy" modules ${O:+O="$objects"}
	if [ "$1" = modules ]; then
		(cd "$copy" && find . -name '*.ko' -exec cp --parents -t "$OLDPWD" {} +)
	else
		make -C "$KDIR" M="$copy" "$@"
	fi
}

# The kernel's make is kept from running depmod. It would skip that for Debian's
# headers, and with MODLIB= it would run it on this computer's own modules.
install_modules() {
	local root=${INSTALL_MOD_PATH:-${DESTDIR:-}} depmod=${DEPMOD:-depmod} release

	[ -e $module ] || die "there are no modules to install: run make first"
	[ -z "$root" ] || root=$(readlink -m "$root")
	PATH=$PATH:/usr/sbin:/sbin
	[ -n "${MODLIB:-}" ] || tools/packaging/need.sh "$depmod"
	kbuild modules_install INSTALL_MOD_PATH="$root" DEPMOD=true \
		${MODLIB:+MODLIB="$(readlink -m "$MODLIB")"}
	if [ -z "${MODLIB:-}" ]; then
		release=$(cut -d '"' -f 2 "$objects/include/generated/utsrelease.h")
		"$depmod" -b "${root:-/}" "$release"
	fi
}

find_kernel
case $1 in
build)
	find_compiler "${2:-}"
	kbuild modules
	;;
install) install_modules ;;
esac
