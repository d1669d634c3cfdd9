#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: lint.sh [PATH...]
#
# Runs every static check on the files under the paths, or on all of them.
set -uo pipefail

cd "$(dirname "$(readlink -f "$0")")/.." || exit
tools/install-deps.sh git perl shellcheck flake8 mypy sparse clang-tidy libmpdclient-dev \
	pkg-config || exit
kernel=$(tools/dev/kernel/build.sh "${KERNEL:-6.12}" source) || exit
status=0

c=() kernel_c=() programs=() shell=() python=() typed=() unlicensed=()
while IFS= read -r -d '' file; do
	[ -f "$file" ] || continue
	case $file:$(head -c 40 "$file" | head -n 1 | tr -d '\0') in
	tools/programs/*.c:*) c+=("$file") programs+=("$file") ;;
	tools/programs/*.h:*) c+=("$file") ;;
	*.[ch]:*) c+=("$file") kernel_c+=("$file") ;;
	tools/tests/*.py:*) python+=("$file") ;;
	*.py:* | *:'#!'*python*) python+=("$file") typed+=("$file") ;;
	*.sh:* | *:'#!'*sh*) shell+=("$file") ;;
	# These formats have no comments, or are not text.
	COPYING:* | *.json:* | *.png:* | */debian/changelog:* | */debian/copyright:*) continue ;;
	esac
	head -n 3 "$file" | grep -aq SPDX-License-Identifier: || unlicensed+=("$file")
done < <(git ls-files -z --cached --others --exclude-standard -- "$@")

# Runs a check on its files, if there are any.
check() {
	local name=$1 files=$2

	shift 2
	[ "$files" -gt 0 ] || return 0
	echo "charvfd: lint: $name"
	"$@" || status=1
}

# shellcheck disable=SC2317 # check calls it.
build_programs() (
	output=$(mktemp -d)
	trap 'rm -rf "$output"' EXIT
	make -s -C tools/programs O="$output" CFLAGS="-O2 -Werror"
)

read -ra program_flags < <(make -s --no-print-directory -C tools/programs print-flags)

check checkpatch ${#c[@]} xargs -0 -n 8 -P "$(nproc)" "$kernel/scripts/checkpatch.pl" \
	--strict --no-tree --terse --no-summary --show-types -f < <(printf '%s\0' "${c[@]}")
check "sparse and W=1" ${#kernel_c[@]} env PYTHONPATH=tools/dev /usr/bin/python3 -m lint.sparse
check "layers and circles" $((${#kernel_c[@]} + ${#typed[@]})) env PYTHONPATH=tools/dev \
	/usr/bin/python3 -m lint.layers
check "programs with -Werror" ${#programs[@]} build_programs
check clang-tidy ${#programs[@]} xargs -0 -P "$(nproc)" -I {} \
	clang-tidy --quiet {} -- -fno-caret-diagnostics "${program_flags[@]}" \
	< <(printf '%s\0' "${programs[@]}")
check shellcheck ${#shell[@]} shellcheck -x "${shell[@]}"
check flake8 ${#python[@]} /usr/bin/python3 -m flake8 "${python[@]}"
check mypy ${#typed[@]} /usr/bin/python3 -m mypy --config-file tools/mypy.ini \
	--no-error-summary "${typed[@]}"
for file in "${unlicensed[@]}"; do
	echo "$file: no SPDX line"
	status=1
done
exit $status
