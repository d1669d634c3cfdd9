# SPDX-License-Identifier: GPL-2.0
"""All that charvfd-setup prints for some typical commands, word for word.

In setup_messages.txt, a line "== COMPUTER: ARGUMENTS" starts each case.
"""

import re
from pathlib import Path

import pytest

from setup_computers import CONFIG_TXT, beaglebone, pi

TEXT = Path(__file__).with_name("setup_messages.txt").read_text()
CASES = re.findall(r"(?ms)^== (\S+): (.*?)\n(.*?)(?=^== |\Z)", TEXT)
COMPUTERS = {
    "pi": pi,
    "pi-with-lcd": lambda root: pi(root,
                                   CONFIG_TXT + "dtoverlay=hd44780-lcd\n"),
    "beaglebone": beaglebone}


def transcript(computer, arguments):
    result = computer.attempt(f"--user=pi --dry-run {arguments}")
    text = f"{result.out}{result.err}status {result.status}\n"
    return text.replace(str(computer.root), "")


@pytest.mark.parametrize("kind, arguments, expected", CASES,
                         ids=[f"{kind} {words}" for kind, words, _ in CASES])
def test_setup_says(pc, tmp_path, kind, arguments, expected):
    computer = pc if kind == "pc" else COMPUTERS[kind](tmp_path / kind)
    # The length of the test's own path decides where some lines break.
    assert transcript(computer, arguments).split() == expected.split()
