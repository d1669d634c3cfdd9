# SPDX-License-Identifier: GPL-2.0
"""The scripts in examples/, judged by what the display shows."""
import pytest

from rig import MD8, NEWHAVEN_HD, ROOT, SAMSUNG
from text_interfaces import Writer, split
from text_modules import MODULES

every_size = pytest.mark.parametrize("model, size", [
    *((model, None) for model in (*MODULES, MD8)),
    (NEWHAVEN_HD, (8, 1)), (NEWHAVEN_HD, (16, 4))])


def start(writer, command):
    script = command.split()[0]
    writer.guest.put(f"/tmp/{script}",
                     (ROOT / "examples" / script).read_bytes())
    writer.guest.run(f"/tmp/{command} 2>/tmp/errors &")
    writer.guest.sleep(0.2)


def lines_after(writer, seconds):
    writer.guest.sleep(seconds)
    assert writer.guest.read("/tmp/errors") == ""
    return writer.lines


@every_size
def test_countdown(rig, model, size):
    writer = Writer(rig, model, size=size)
    start(writer, "countdown.sh 62")

    def face(text, seconds_left):
        bar = "#" * (writer.columns * seconds_left // 62)
        rows = [text.center(writer.columns).rstrip(), bar, "", ""]
        return rows[:writer.rows]

    assert lines_after(writer, 0.3) == face("1:02", 62)
    writer.display.mark(history=True)
    assert lines_after(writer, 1) == face("1:01", 61)
    # After the first state, only a digit and the bar's last cell changed.
    assert len(writer.display.history) == 1 + min(writer.rows, 2)
    assert lines_after(writer, 62) == face("Done", 0)


@every_size
def test_log_tail(rig, model, size):
    writer = Writer(rig, model, size=size)
    writer.guest.run("seq 20 >/tmp/log")
    start(writer, "log-tail.sh /tmp/log")
    rows = [str(number) for number in range(1, 21)]
    assert lines_after(writer, 0) == rows[-writer.rows:]

    line = "température:/dev/sda=41°C,/dev/sdb=39°C,/dev/sdc=44°C"
    writer.guest.run(f"printf '\\033[31m%s\\033[m\\r\\n' '{line}' >>/tmp/log")
    rows += split(line, writer.columns)
    assert lines_after(writer, 1.2) == rows[-writer.rows:]


@pytest.mark.parametrize("command, text", [
    ("countdown.sh 9 /dev/vfd1", "0:09"),
    ("log-tail.sh /tmp/line /dev/vfd1", "Blue")])
def test_an_example_takes_any_display_that_exists(rig, command, text):
    rig.guest.put("/tmp/line", "Blue\n")
    first = Writer(rig, SAMSUNG)
    first.show("first")
    start(first, command)
    assert "vfd1" in rig.guest.read("/tmp/errors")
    assert not rig.guest.exists("/dev/vfd1")

    second = Writer(rig, SAMSUNG)
    start(second, command)
    assert text in "".join(lines_after(second, 0.3))
    assert first.text == "first"
