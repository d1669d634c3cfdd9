# SPDX-License-Identifier: GPL-2.0
"""What real programs print comes out as its text."""
import os
import subprocess

import pytest

from text_interfaces import FULL_WAYS, Writer, through

pytestmark = through(*FULL_WAYS)
terminals = pytest.mark.parametrize("term", ["xterm", "linux"])


def printed(script, term="xterm", folder=None):
    """The guest has only busybox, so the GNU programs run on the host."""
    return subprocess.check_output(
        ["sh", "-ec", script], cwd=folder, stdin=subprocess.DEVNULL,
        env={"PATH": os.environ["PATH"], "TERM": term, "LC_ALL": "C.UTF-8"})


@terminals
def test_ls_and_grep_in_colour(rig, model, way, term, tmp_path):
    writer = Writer(rig, model, way)
    (tmp_path / "Bücher").mkdir()
    (tmp_path / "cafe\u0301").symlink_to("Bücher")
    for script, text in (
            ("ls --color=always", "Bücher\ncafé"),
            ("ls --color=always --hyperlink=always -m", "Bücher, café"),
            ("echo disk is full | grep --color=always is", "disk is full")):
        output = printed(script, term, tmp_path)
        assert b"\x1b[01;3" in output
        assert writer.show(output) == text


@terminals
@pytest.mark.needs("cursor")
def test_clear_and_tput(rig, model, way, term):
    writer = Writer(rig, model, way)
    for script, text in (
            ("clear; printf new", "new"),
            ("tput cup 1 4; printf X; tput cup 0 0; printf Y",
             "Yld text\nand Xore"),
            ("tput cup 0 3; tput el", "old\nand more"),
            ("tput cup 0 5; tput ed", "old t"),
            ("tput home; tput bold; tput setaf 1; printf red; tput sgr0;"
             "tput smul; printf :; tput rmul", "red:text\nand more")):
        assert writer.show("old text\nand more", printed(script, term)) == text

    writer.write(printed("tput cup 1 2; tput cnorm", term))
    assert writer.display.glass.cursor == (2, 1)
    writer.write(printed("tput civis", term))
    assert writer.display.glass.cursor is None


def test_date(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show(printed("date -ud @1000000000")) == \
        "Sun Sep  9 01:46:40 UTC 2001"[:writer.columns].rstrip()


def test_tail_follows_a_log(rig, model, way):
    writer = Writer(rig, model, way)
    writer.display["overflow"] = "wrap"
    writer.guest.run(f"seq 30 >/tmp/log; tail -f /tmp/log >{writer.path} &")
    rows = [str(number) for number in range(1, 31)]
    assert writer.text == "\n".join(rows[-writer.rows:])

    writer.guest.run(f"echo {'é' * writer.columns}tail >>/tmp/log; sleep 1")
    rows += ["é" * writer.columns, "tail"]
    assert writer.text == "\n".join(rows[-writer.rows:])
