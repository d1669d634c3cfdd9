# SPDX-License-Identifier: GPL-2.0
"""Text files, with the line ends that editors leave."""
import pytest

from rig import NEWHAVEN_HD, SAMSUNG
from text_interfaces import Writer


@pytest.mark.parametrize("overflow", ["cut", "wrap", "marquee"])
@pytest.mark.parametrize("model", [NEWHAVEN_HD, SAMSUNG])
def test_line_ends_file_shows_any_file_whole(rig, model, overflow):
    writer = Writer(rig, model)
    writer.display["overflow"] = overflow
    writer.display["line_ends"] = "file"
    lines = ["one", "", "three", "four"] if writer.rows == 4 else ["a", "b"]
    for end in "\n", "\r\n", "\r":
        for tail in "", end, end * 7, f"{end}  {end}", end + "\x1a":
            assert writer.show(end.join(lines) + tail) == "\n".join(lines)


@pytest.mark.parametrize("parts, shown", [
    (["\fone\ntwo\n\033[0m\n\n"], "one\ntwo"),
    (["\fone\n", "two\n", "\n"], "one\ntwo"),
    (["\fone\r\ntwo\r\n\f\nsecond"], "\nsecond"),
    (["\fone\r\033[H\033[K\nsecond"], "\nsecond"),
])
def test_line_ends_file_around_escapes_and_opens(rig, parts, shown):
    display = rig.display(SAMSUNG)
    display["line_ends"] = "file"
    for part in parts:
        display.vfd(part)
    assert display.glass.text == shown


def test_by_default_the_same_bytes_keep_their_meaning(rig):
    writer = Writer(rig, SAMSUNG)
    assert writer.show("one\ntwo\n\n") == "\ntwo"
    assert writer.show("10%\r20%\r") == "20%"
    writer.show("end\x1a")
    assert writer.display.peek().cell(3, 0).code == 0x1a
