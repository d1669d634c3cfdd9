# SPDX-License-Identifier: GPL-2.0
"""Where the instructions go, for one changed digit and for a full frame."""
import re
import socket
import tempfile
from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from rig import Guest

from . import pi
from .load import full_frames, status_page
from .report import Figure, heading
from .stock import GAP_MS, LCD, OVERLAY_SETTLE_NS, show

FRAMES = 4
FUNCTIONS = 40


def symbols(guest: Guest) -> list[tuple[int, str]]:
    return sorted((int(address, 16), name) for address, name in re.findall(
        r"(?m)^(\w+) [tT] (\w\S*)", guest.read("/proc/kallsyms")))


def trace(guest: Guest, folder: Path, frames: list[str]) -> Counter[int]:
    """How often each address runs, while the frames are written."""
    with socket.socket(socket.AF_UNIX) as monitor, guest.open(LCD) as lcd:
        monitor.connect(str(folder / "monitor"))
        # The first command is QEMU 7's name for the second.
        monitor.sendall(b"singlestep on\none-insn-per-tb on\n"
                        b"log exec,nochain\n")
        while not (folder / "log").exists() or \
                not (folder / "log").stat().st_size:
            guest.sleep(GAP_MS / 1000)
        start = (folder / "log").stat().st_size
        for frame in frames:
            lcd.write(frame)
            guest.sleep(GAP_MS / 1000)
        log = (folder / "log").read_bytes()[start:]
        monitor.sendall(b"log none\n")
    return Counter(int(address, 16)
                   for address in re.findall(rb"\[\w+/(\w{16})/", log))


def by_function(server: str, setup: pi.Setup,
                frames: list[str]) -> Counter[str]:
    """The first frame only sets the scene."""
    with tempfile.TemporaryDirectory() as folder, pi.boot([setup], (
            "-monitor", f"unix:{folder}/monitor,server,nowait",
            "-D", f"{folder}/log")) as guest, pi.bound(guest, setup, server):
        table = symbols(guest)
        show(guest, "\x1b[Lc\x1b[Lb" + frames[0])
        counts = trace(guest, Path(folder), frames[1:])

    functions: Counter[str] = Counter()
    for address, count in counts.items():
        if index := bisect(table, (address, "~")):
            functions[table[index - 1][1]] += count
    return functions


def measure() -> Iterator[Figure | str]:
    setup = pi.Setup("charvfd-gpio", 8, OVERLAY_SETTLE_NS)
    scenes = {"One digit": ["\f" + status_page(i) for i in range(FRAMES + 1)],
              "All cells": full_frames(FRAMES + 1)}
    for title, frames in scenes.items():
        functions = by_function(pi.INSTALLED, setup, frames)
        yield heading(f"{title}: instructions in the kernel, the test's "
                      "included")
        for name, count in functions.most_common(FUNCTIONS):
            yield Figure(name, count / FRAMES)
