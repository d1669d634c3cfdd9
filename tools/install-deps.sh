#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: install-deps.sh PACKAGE...
#
# Installs those of the Debian packages that are missing.
set -euo pipefail

missing=()
for package; do
	status=$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) || true
	[ "$status" = installed ] || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600
	-o Acquire::Retries=3)
[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")

# Tests run side by side, and a second "apt-get update" fails rather than waits.
exec 9</var/lib/dpkg
flock 9

echo "charvfd: installing ${missing[*]}" >&2
"${apt[@]}" update >&2 9<&-
"${apt[@]}" install --no-install-recommends "${missing[@]}" >/dev/null 9<&-
