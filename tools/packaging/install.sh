#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: install.sh install|uninstall
#
# Does from a checkout what the two packages do, under /usr/local. On a system
# with apt it also fetches the tools and the kernel's headers.
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
share=/usr/local/share/charvfd
manifest=$share/manifest

die() {
	echo "charvfd: $*" >&2
	exit 1
}

has_apt() {
	command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# The manifest lists what was installed. The checkout may be of another version by now.
remove_files() {
	local version directory

	version=$(sed -n 's|^/usr/src/charvfd-\(.*\)/dkms.conf$|\1|p' $manifest)
	if [ -n "$(dkms status "charvfd/$version")" ]; then
		dkms remove "charvfd/$version" --all
	fi
	xargs -d '\n' -a $manifest rm -f
	# Remove only the directories whose names start with charvfd.
	sed -n 's|\(/charvfd[^/]*\)/.*|\1|p' $manifest | sort -u |
		while read -r directory; do
			[ ! -d "$directory" ] || find "$directory" -type d -empty -delete
		done
	rm -rf "/usr/src/charvfd-$version" $share
}

# Go on if some headers cannot be installed: other kernels may have theirs.
install_headers() {
	local missing=$here/../installed/share/missing-headers package
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)

	has_apt || return 0
	[ -n "$("$missing" "$(uname -r)")" ] || return 0
	"${apt[@]}" update || true
	for package in $("$missing" "$(uname -r)"); do
		echo "charvfd: installing $package"
		"${apt[@]}" install --no-install-recommends --no-remove "$package" ||
			echo "charvfd: going on without $package" >&2
	done
}

install_tools() {
	local libraries=(libc6-dev libfdt1)

	[ "${MPD:-}" = no ] || libraries+=(libmpdclient-dev pkgconf)
	! has_apt || "$here/../install-deps.sh" "${libraries[@]}"
	"$here/need.sh" --install cpp dtc=device-tree-compiler dkms gcc groupadd=passwd \
		ldattach=util-linux-extra python3 udevadm=udev
}

# build-modules has already printed why a kernel cannot load the driver.
conclude() {
	local status=0

	$share/brltty-adapters | sed 's/^/charvfd: /' >&2
	$share/kernel-problems >/dev/null || status=$?
	if [ $status = 1 ]; then
		die "the files are in place, but the running kernel cannot load the driver: see above"
	elif [ -d /sys/module/charvfd ]; then
		echo "charvfd: the modules that are loaded stay in use until the next boot"
	fi
	echo "charvfd: installed. To set up a display, run: sudo charvfd-setup"
}

install_all() {
	local staged file

	install_tools
	staged=$(mktemp -d)
	# shellcheck disable=SC2064
	trap "rm -rf '$staged'" EXIT
	"$here/stage.sh" "$staged" /usr/local dkms common programs
	# An upgrade leaves the services running.
	[ ! -e $manifest ] || remove_files

	mkdir -p $share
	find "$staged" -type f -printf '/%P\n' >$manifest
	while read -r file; do
		install -D -m "$(stat -c %a "$staged$file")" "$staged$file" "$file"
	done <$manifest
	$share/setup add
	systemd-tmpfiles --create charvfd-show.conf 2>/dev/null || true
	# The headers come only now that any older charvfd is gone. If that one had
	# AUTOINSTALL, DKMS would build it for them, and a failure would stop their installation.
	install_headers
	$share/build-modules ||
		die "no modules were built: they need Linux 6.1.79 or later, and its headers"
	conclude
}

[ "$(id -u)" = 0 ] || die "this needs root: sudo make ${1:-install}"
[ ! -e /usr/share/charvfd/setup ] ||
	die "the package is installed: sudo apt remove charvfd-dkms"
unset MAKEFLAGS MFLAGS MAKELEVEL
umask 022
PATH=$PATH:/usr/sbin:/sbin

case ${1:-} in
install) install_all ;;
uninstall)
	[ -e $manifest ] || die "nothing to uninstall: there is no $manifest"
	[ ! -x $share/setup ] || $share/setup remove
	remove_files
	;;
*) die "usage: $0 install|uninstall" ;;
esac
