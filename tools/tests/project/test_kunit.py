# SPDX-License-Identifier: GPL-2.0
"""Runs the KUnit suites in a guest, and reports each case as a test."""
import re

import pytest

from rig import Guest, GuestError, build
from rig.guest import TROUBLE


def run_suites():
    # The console, because the results outgrow the kernel's log buffer.
    with Guest(build(simulated=False, kunit=True),
               append="ignore_loglevel printk.time=0") as guest:
        guest.run("modprobe charvfd")
        return guest.console()


def parse(ktap):
    """Yields the name, verdict and messages of each innermost result."""
    parents, messages, verdicts = [], [], []
    for line in ktap.splitlines():
        messages.append(line)
        if match := re.match(r"\s*# Subtest: (.*)", line):
            parents.append((match[1], len(verdicts)))
            messages = []
        elif match := re.match(r"\s*(not )?ok \d+ (?:- )?(.*)", line):
            ok, name, children = not match[1], match[2], []
            if parents and name == parents[-1][0]:
                children = verdicts[parents.pop()[1]:]
            if not children or ok != all(children):
                verdicts.append(ok)
                yield ("/".join([*(parent for parent, _ in parents), name]),
                       ok, "\n".join(messages))
            messages = []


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
