#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Builds the checkout's modules against the kernel in $KDIR.
set -euo pipefail

cd "$(dirname "$(readlink -f "$0")")/../../.."

if [ ! -e "$KDIR/Makefile" ] && [ "$KDIR" = "/lib/modules/$(uname -r)/build" ]; then
	tools/install-deps.sh gcc "linux-headers-$(uname -r)" || true
fi
if [ ! -e "$KDIR/Makefile" ]; then
	echo "charvfd: no kernel headers in $KDIR: install them, or set KDIR=" >&2
	exit 1
fi

if [[ $PWD != *[^[:alnum:]/._+-]* ]]; then
	exec make -C "$KDIR" M="$PWD" modules
fi

# The kernel's build cannot take a space in a path, so it gets a copy.
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -r Kbuild drivers "$copy"
make -C "$KDIR" M="$copy" modules
(cd "$copy" && find . -name '*.ko' -exec cp --parents -t "$OLDPWD" {} +)
