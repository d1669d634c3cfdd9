#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: run.sh [all]
#
# Runs lint and the tests, or only the tests whose names hold $TEST, and ends
# with the count. Lint counts as one test.
set -uo pipefail

cd "$(dirname "$(readlink -f "$0")")/../.." || exit
tools/install-deps.sh python3-pytest python3-pytest-xdist || exit
# A test that runs make must not inherit this one's variables.
unset MAKEFLAGS MFLAGS MAKELEVEL
name=${TEST:-}
unset TEST KDIR MODEL WIRING

passed=0
failed=0
report=$(mktemp)
trap 'rm -f "$report"' EXIT

count() {
	sed -n "s/.*<testsuite [^>]* $1=\"\([0-9]*\)\".*/\1/p" "$report" | grep . || echo 0
}

run_pytest() {
	local status=0 bad

	: >"$report"
	/usr/bin/python3 -m pytest -c tools/pytest.ini -q --junitxml="$report" \
		tools/tests "$@" || status=$?
	bad=$(($(count failures) + $(count errors)))
	passed=$((passed + $(count tests) - $(count skipped) - bad))
	# A crash, or a name that matches nothing, is a failure too.
	failed=$((failed + (status && !bad ? 1 : bad)))
}

# run_on KERNEL MARKS repeats some tests on another kernel.
run_on() {
	echo "charvfd: again on $(basename "$(tools/dev/kernel/build.sh "$1" source)")"
	KERNEL=$1 run_pytest -n auto -m "$2"
}

if [ -n "$name" ]; then
	run_pytest -v -v -k "$name"
else
	# Inside a test this would be minutes without a word.
	tools/dev/kernel/build.sh "${KERNEL:-6.12}" debug >/dev/null
	tools/dev/kernel/build.sh newest >/dev/null
	if tools/lint.sh; then passed=1; else failed=1; fi
	if [ "${1:-}" = all ]; then
		run_pytest -n auto
		run_on 6.1 'end_to_end and not slow and not debug_kernel'
		run_on newest 'end_to_end and not slow and not debug_kernel'
	else
		run_pytest -n auto -m 'not slow'
		run_on newest 'core and not slow and not debug_kernel'
	fi
fi

echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
