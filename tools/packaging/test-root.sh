#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: test-root.sh bookworm|trixie
#
# Installs a small Debian with its stock kernel into the cache, unless it is
# there, and prints its directory. The package is tested in copies of it, so
# that nothing is installed on the machine that runs the tests. Needs root.
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
release=${1:?usage: $0 bookworm|trixie}
cache=${CHARVFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/charvfd}
root=$cache/debian-$release
packages="linux-image-amd64 linux-headers-amd64 dkms kmod systemd-sysv udev sudo
	brightnessctl git device-tree-compiler python3 python3-serial"

# The newer kernels of Debian 12 are in its security archive, and those of
# Debian 13 in its backports.
sources() {
	local mirror=$here/../debian-mirror.sh

	echo "deb $("$mirror") $release main"
	case $release in
	bookworm) echo "deb $("$mirror" Debian-Security) $release-security main" ;;
	*) echo "deb $("$mirror") $release-backports main" ;;
	esac
}

# The initramfs holds only what it takes to mount QEMU's disk, and is quick to
# make.
# shellcheck disable=SC2016
small_initramfs='cd "$1" &&
	mkdir -p etc/initramfs-tools/conf.d usr/share/initramfs-tools/modules.d &&
	printf "%s\n" MODULES=list COMPRESS=gzip COMPRESSLEVEL=1 \
		>etc/initramfs-tools/conf.d/qemu &&
	printf "%s\n" virtio_pci virtio_blk ext4 >usr/share/initramfs-tools/modules.d/qemu'

mkdir -p "$cache"
exec 9>"$root.lock"
flock 9
if [ "$(cat "$root.stamp" 2>/dev/null)" != "$packages" ]; then
	"$here/../install-deps.sh" mmdebstrap
	echo "charvfd: installing Debian into $root (minutes; it is cached)" >&2
	rm -rf "$root" "$root.stamp"
	sources | unshare --mount mmdebstrap --quiet --variant=apt --include="$packages" \
		--dpkgopt=force-unsafe-io --aptopt='Acquire::Languages "none"' \
		--aptopt='APT::Install-Recommends "false"' --skip=cleanup/apt/lists \
		--essential-hook="$small_initramfs" "$release" "$root" - >&2
	echo "$packages" >"$root.stamp"
fi
echo "$root"
