#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: build.sh PROGRAM [CLANG-OPTION...]
#
# Builds the fuzzer from the driver's logic and the simulator's controllers,
# both unchanged.
set -euo pipefail

program=$(readlink -f "$1")
shift
cd "$(dirname "$(readlink -f "$0")")/../../.."
tools/install-deps.sh clang libclang-rt-dev llvm xz-utils
kernel=$(tools/dev/kernel/build.sh 6.12 source)
driver=drivers/auxdisplay/charvfd
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Prints a kernel file from the line that matches $2 to the export of $3.
excerpt() {
	sed -n "/^$2/,/^EXPORT_SYMBOL($3)/p" "$kernel/$1"
}

# shim.h stands in for these.
mkdir -p "$scratch/linux/gpio"
for header in bsearch cleanup container_of device gpio/driver hrtimer minmax nls spinlock; do
	touch "$scratch/linux/$header.h"
done
{
	excerpt fs/nls/nls_base.c 'struct utf8_table' utf32_to_utf8
	excerpt lib/memweight.c 'size_t memweight' memweight
	excerpt lib/string.c 'void .memset16' memset16
	excerpt lib/bitmap.c 'void __bitmap_set' __bitmap_set
} >"$scratch/excerpts.c"

# Only the driver's branches guide the fuzzer.
printf 'src:%s\nfun:*\n' "$driver/*" >"$scratch/guides"
clang -g -O2 -std=gnu11 -funsigned-char -fno-strict-aliasing -Wall -Werror \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	-fsanitize-coverage-allowlist="$scratch/guides" -Dfuzz_one_input=LLVMFuzzerTestOneInput \
	-ffunction-sections -Wl,--gc-sections -include tools/dev/fuzz/shim.h -I"$scratch" \
	-isystem "$kernel/tools/include" -iquote "$driver" -iquote tools/dev "$@" -o "$program" \
	"$scratch/excerpts.c" "$kernel"/tools/lib/{bitmap,ctype,find_bit,hweight}.c \
	tools/dev/fuzz/*.c tools/dev/sim/{models,pole}.c tools/dev/sim/sets/*.c \
	"$driver"/{text,protocol,model,render,update}/*.c
