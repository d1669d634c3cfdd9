# SPDX-License-Identifier: GPL-2.0
"""Runs the suites in kunit/ in a guest, and reports each case as a test."""
import re

import pytest

from rig import Guest, GuestError, build
from rig.guest import TROUBLE


def run_suites():
    # The console, because the results outgrow the kernel's log buffer.
    with Guest(build(simulated=False, kunit=True),
               append="ignore_loglevel printk.time=0") as guest:
        guest.run("modprobe charvfd-kunit")
        return guest.console()


def parse(ktap):
    """Yields the name, verdict and messages of each innermost result."""
    parents, messages, had_children = [], [], False
    for line in ktap.splitlines():
        messages.append(line)
        if match := re.match(r"\s*# Subtest: (.*)", line):
            parents.append(match[1])
            had_children, messages = False, []
        elif match := re.match(r"\s*(not )?ok \d+ (?:- )?(.*)", line):
            closes = parents and match[2] == parents[-1]
            if closes:
                parents.pop()
            if match[1] or not (closes and had_children):
                yield ("/".join([*parents, match[2]]), not match[1],
                       "\n".join(messages))
            had_children, messages = True, []


def cases():
    try:
        output = run_suites()
    except (GuestError, RuntimeError) as error:
        return [("the suites run", False, str(error))]
    results = list(parse(output))
    if not results or TROUBLE.search(output):
        results.append(("the suites run cleanly", False, output))
    return results


@pytest.mark.parametrize("ok, messages", [
    pytest.param(ok, messages, id=name.replace(" ", "_"))
    for name, ok, messages in cases()])
def test_kunit(ok, messages):
    assert ok, messages
