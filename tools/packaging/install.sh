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
remove_files() {
	local version directory

	version=$(sed -n 's|^/usr/src/charvfd-\(.*\)/dkms.conf$|\1|p' $manifest)
	if [ -n "$(dkms status "charvfd/$version")" ]; then
		dkms remove "charvfd/$version" --all
	fi
	xargs -d '\n' -a $manifest rm -f
	# Of the directories, only those that bear our name are ours.
	sed -n 's|\(/charvfd[^/]*\)/.*|\1|p' $manifest | sort -u |
		while read -r directory; do
			[ ! -d "$directory" ] || find "$directory" -type d -empty -delete
		done
	rm -rf "/usr/src/charvfd-$version" $share
}

# Headers that cannot be had are no reason to stop: other kernels may have theirs.
install_headers() {
	local missing=$here/../installed/share/missing-headers package
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)

	[ -n "$("$missing" "$(uname -r)")" ] || return 0
	"${apt[@]}" update || true
	for package in $("$missing" "$(uname -r)"); do
		echo "charvfd: installing $package"
		"${apt[@]}" install --no-install-recommends --no-remove "$package" ||
			echo "charvfd: going on without $package" >&2
	done
}

install_all() {
	local staged file

	"$here/../install-deps.sh" cpp device-tree-compiler dkms gcc passwd python3 udev
	staged=$(mktemp -d)
	# shellcheck disable=SC2064
	trap "rm -rf '$staged'" EXIT
	"$here/stage.sh" "$staged" /usr/local
	# An upgrade leaves the services running.
	[ ! -e $manifest ] || remove_files

	mkdir -p $share
	find "$staged" -type f -printf '/%P\n' >$manifest
	while read -r file; do
		install -D -m "$(stat -c %a "$staged$file")" "$staged$file" "$file"
	done <$manifest
	$share/setup add
	# Only now, or DKMS would build the first release for them, and could fail their install.
	install_headers
	$share/build-modules ||
		die "no modules were built: they need Linux 6.1.79 or later, and its headers"

	[ ! -d /sys/module/charvfd ] ||
		echo "charvfd: the modules that are loaded stay in use until the next boot"
	echo "charvfd: installed. To set up a display, run: sudo charvfd-setup"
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
	[ ! -x $share/setup ] || $share/setup remove
	remove_files
	;;
*) die "usage: $0 install|uninstall" ;;
esac
