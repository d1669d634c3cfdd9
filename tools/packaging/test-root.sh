#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: test-root.sh
#
# Installs a small Debian with its stock kernel into the cache, unless it is
# there, and prints its directory. The package is tested in copies of it, so
# that nothing is installed on the machine that runs the tests. Needs root.
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
cache=${CHARVFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/charvfd}
root=$cache/debian-root
packages="linux-image-amd64 linux-headers-amd64 linux-headers-6.12-amd64 dkms
	systemd-sysv udev brightnessctl git ca-certificates device-tree-compiler"

mkdir -p "$cache"
exec 9>"$root.lock"
flock 9
if [ "$(cat "$root.stamp" 2>/dev/null)" != "$packages" ]; then
	"$here/../install-deps.sh" mmdebstrap
	echo "charvfd: installing Debian into $root (minutes; it is cached)" >&2
	rm -rf "$root" "$root.stamp"
	# The package sources are this machine's. The initramfs holds only what
	# it takes to mount QEMU's disk.
	# shellcheck disable=SC2016
	apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) $(COMPONENT)' \
		'Origin: Debian' 'Created-By: Packages' | sort -u |
		unshare --mount mmdebstrap --quiet --variant=apt --include="$packages" \
			--dpkgopt=force-unsafe-io \
			--essential-hook='cd "$1/etc" &&
				mkdir -p initramfs-tools/conf.d ../usr/share/initramfs-tools/modules.d &&
				echo MODULES=list >initramfs-tools/conf.d/qemu &&
				printf "%s\n" virtio_pci virtio_blk ext4 \
					>../usr/share/initramfs-tools/modules.d/qemu' \
			bookworm "$root" - >&2
	echo "$packages" >"$root.stamp"
fi
echo "$root"
