#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Prints the version: RELEASE+TIME.COUNT. It rises with each commit, so that apt
# takes a later build for an upgrade.
#
# RELEASE stands in the package's changelog. TIME is that of the latest commit,
# which a shallow clone knows too. COUNT is the number of commits, which orders
# commits made in the same second. Uncommitted changes add +local and the time
# of the latest change.
set -euo pipefail

cd "$(dirname "$(readlink -f "$0")")/../.."
release=$(sed -n '1s/.*(\(.*\)).*/\1/p' tools/packaging/debian/changelog)
sources=(Kbuild drivers dts Documentation/{ABI,admin-guide,devicetree}
	tools/{installed,packaging,programs})

# Reads times in seconds, and prints the latest as a date.
latest() {
	date -u -d "@$(sort -n | tail -n 1)" +%Y%m%d%H%M%S
}

last_change() {
	find "${sources[@]}" -name __pycache__ -prune -o -type f -printf '%T@\n' | latest
}

if [ -e .git ] && times=$(git log --no-show-signature --format=%ct 2>/dev/null); then
	version=$release+$(latest <<<"$times").$(wc -l <<<"$times")
	# Under sudo, git must not leave an index that belongs to root.
	[ -z "$(git --no-optional-locks status --porcelain -- "${sources[@]}")" ] ||
		version+=+local$(last_change)
	echo "$version"
else
	# The files of an archive that git made bear the time of their commit.
	echo "$release+$(last_change).0"
fi
