#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: install.sh install|uninstall
#
# Does from a checkout what the package does, under /usr/local.
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
share=/usr/local/share/charvfd
manifest=$share/manifest

die() {
	echo "charvfd: $*" >&2
	exit 1
}

# Goes by the manifest, as the checkout may be of another version by now.
uninstall() {
	local version

	version=$(sed -n 's|^/usr/src/charvfd-\(.*\)/dkms.conf$|\1|p' $manifest)
	if [ -n "$(dkms status "charvfd/$version")" ]; then
		dkms remove "charvfd/$version" --all
	fi
	$share/setup remove
	xargs -d '\n' -a $manifest rm -f
	rm $manifest
	rm -rf "/usr/src/charvfd-$version"
	rmdir --ignore-fail-on-non-empty $share/overlays $share \
		/usr/local/share/doc/charvfd-dkms /lib/firmware/charvfd
}

# Builds for every kernel that has its headers: the next boot may be another's.
build_modules() {
	local module build kernel status built=

	module=charvfd/$("$here/version.sh")
	dkms add "$module"
	for build in /lib/modules/*/build/Makefile; do
		[ -e "$build" ] || continue
		kernel=$(basename "${build%/build/Makefile}")
		status=0
		dkms install "$module" -k "$kernel" || status=$?
		case $status in
		0) built=yes ;;
		77) ;; # a kernel that dkms.conf excludes
		*) die "the modules did not build for Linux $kernel" ;;
		esac
	done
	[ "$built" ] || die "no modules were built: install the headers of" \
		"Linux 6.1 or later (linux-headers-$(uname -r)) and try again"
}

install_all() {
	local staged file

	"$here/../install-deps.sh" dkms cpp device-tree-compiler
	staged=$(mktemp -d)
	# shellcheck disable=SC2064
	trap "rm -rf '$staged'" EXIT
	"$here/stage.sh" "$staged" /usr/local
	[ ! -e $manifest ] || uninstall

	mkdir -p $share
	find "$staged" -type f -printf '/%P\n' >$manifest
	while read -r file; do
		install -D -m "$(stat -c %a "$staged$file")" "$staged$file" "$file"
	done <$manifest
	$share/setup add
	build_modules
}

[ "$(id -u)" = 0 ] || die "this needs root: sudo make ${1:-install}"
[ ! -e /usr/share/charvfd/setup ] ||
	die "the package is installed: sudo apt remove charvfd-dkms"
unset MAKEFLAGS MFLAGS MAKELEVEL
umask 022

case ${1:-} in
install) install_all ;;
uninstall)
	[ -e $manifest ] || die "nothing to uninstall: there is no $manifest"
	uninstall
	;;
*) die "usage: $0 install|uninstall" ;;
esac
