# SPDX-License-Identifier: GPL-2.0
"""The scripts in examples/, judged by the glass."""
import re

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
def test_clock(rig, model, size):
    writer = Writer(rig, model, size=size)
    writer.guest.run("date -s '2030-12-31 23:59:58'")
    start(writer, "clock.sh")

    def face(*texts):
        rows = [text.center(writer.columns).rstrip() for text in texts]
        margin = [""] * (writer.rows // 2 - 1)
        return (margin + rows + margin)[:writer.rows]

    assert lines_after(writer, 0.3) == face("23:59:58", "2030-12-31")
    writer.display.mark(history=True)
    assert lines_after(writer, 1) == face("23:59:59", "2030-12-31")
    assert len(writer.display.history) == 2
    assert lines_after(writer, 1) == face("00:00:00", "2031-01-01")


@every_size
def test_monitor(rig, model, size):
    writer = Writer(rig, model, size=size)
    guest = writer.guest
    guest.put("/tmp/stat", "cpu  100 0 0 100 0 0 0\n")
    guest.put("/tmp/meminfo", "MemTotal: 800 kB\nMemFree: 1 kB\n"
              "MemAvailable: 400 kB\nSwapTotal: 64 kB\nSwapFree: 0 kB\n")
    guest.put("/tmp/loadavg", "0.52 1.50 0.25 1/99 1234\n")
    guest.put("/tmp/monitor.sh", (ROOT / "examples/monitor.sh").read_bytes())
    guest.run("""unshare -m sh -ec '
        for f in stat meminfo loadavg; do mount --bind /tmp/$f /proc/$f; done
        /tmp/monitor.sh' 2>/tmp/errors & usleep 500000""")
    guest.put("/tmp/stat", "cpu  120 3 5 172 0 0 0\n")

    width = writer.columns - 8
    cpu = {0: "", 8: "██▏", 12: "███▏", 32: "████████▉"}[width]
    assert lines_after(writer, 1) == [row.rstrip() for row in (
        f"CPU 28% {cpu}", f"MEM 50% {'█' * (width // 2)}",
        f"SWP100% {'█' * width}",
        "Load 0.52 1.50 0.25"[:writer.columns])][:writer.rows]


def test_monitor_on_the_guests_own_figures(rig):
    writer = Writer(rig, NEWHAVEN_HD)
    start(writer, "monitor.sh")
    lines = lines_after(writer, 1.3)
    assert re.fullmatch(r"CPU  \d%.?.?", lines[0]), lines
    assert re.fullmatch(r"MEM[ \d]+% [█▏▍▌▊]+", lines[1]), lines
    assert lines[2] == "SWP  0%"


@every_size
def test_now_playing(rig, model, size):
    writer = Writer(rig, model, size=size)
    title = "Les Gymnopédies, no 1: 100% lent \\ et douloureux"
    writer.guest.run("rm -f /tmp/player; mkfifo /tmp/player")
    with writer.guest.open("/tmp/player", "rw") as player:
        start(writer, "now-playing.sh </tmp/player")
        player.write(f"{title}\tSatie\tPiano\t1888\tToo many\n")
        below = ["Satie", "Piano", "1888"][:writer.rows - 1]
        assert lines_after(writer, 0.2) == \
            [f"▶ {title}"[:writer.columns].rstrip(), *below]
        assert lines_after(writer, 0.6) == \
            [title[:writer.columns].rstrip(), *below]

        player.write("\n")
        assert writer.text == "⏹"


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
    ("clock.sh /dev/vfd1", ":"), ("monitor.sh /dev/vfd1", "CPU"),
    ("now-playing.sh /dev/vfd1 </tmp/line", "Blue"),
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
