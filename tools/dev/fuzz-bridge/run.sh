#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: run.sh LIBFUZZER-OPTION...
#
# Fuzzes the bridge's languages under ASan and UBSan. It goes on from the inputs
# in $CORPUS, or from those that earlier runs left in the cache. An input that
# fails is saved in build/.
set -euo pipefail

cd "$(dirname "$(readlink -f "$0")")/../../.."
tools/install-deps.sh make clang libclang-rt-dev
corpus=${CORPUS:-${CHARVFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/charvfd}/fuzz-bridge}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$corpus" build

echo "charvfd: fuzzing the bridge" >&2
read -ra flags < <(make -s --no-print-directory -C tools/programs MPD=no VERSION=0 print-flags)
clang "${flags[@]}" -g -O1 -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	-Dfuzz_one_input=LLVMFuzzerTestOneInput -iquote tools/programs -o "$scratch/fuzz" \
	tools/dev/fuzz-bridge/fuzz.c tools/programs/bridge/{emulator,languages}/*.c \
	tools/programs/lib/{cells,encode,frame}.c
"$scratch/fuzz" -max_len=1024 -timeout=60 -verbosity=0 -print_final_stats=1 \
	-artifact_prefix=build/ "$@" "$corpus"
