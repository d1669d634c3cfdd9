#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: run.sh SECONDS
#
# Fuzzes, going on from the inputs that earlier runs left in the cache, and
# reports the coverage. An input that fails is saved in build/.
set -euo pipefail

cd "$(dirname "$(readlink -f "$0")")/../../.."
cache=${CHARVFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/charvfd}/fuzz
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$cache" build

echo "charvfd: building the fuzzer" >&2
tools/dev/fuzz/build.sh "$scratch/fuzz"
tools/dev/fuzz/build.sh "$scratch/cover" -fprofile-instr-generate -fcoverage-mapping

echo "charvfd: fuzzing for $1 s" >&2
"$scratch/fuzz" -max_total_time="$1" -max_len=8192 -len_control=30 -timeout=10 \
	-verbosity=0 -print_final_stats=1 -dict=tools/dev/fuzz/words.dict -artifact_prefix=build/ \
	"$cache"

LLVM_PROFILE_FILE=$scratch/raw "$scratch/cover" -runs=0 "$cache" 2>/dev/null
llvm-profdata merge -o "$scratch/profile" "$scratch/raw"
llvm-cov report --show-region-summary=false -instr-profile="$scratch/profile" \
	"$scratch/cover" drivers/auxdisplay/charvfd/{text,protocol,model,render,update}/*.c
