# SPDX-License-Identifier: GPL-2.0
"""What is written to a display, and the guest programs that write it."""
import random
import string
from bisect import bisect
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rig import Guest
from rig.userland import compile_static

HERE = Path(__file__).resolve().parent
KERNEL = "6.12"
HOME = "\x1b[H"
# Every module has these in its ROM.
CHARACTERS = string.ascii_letters + string.digits + ".,:-+/%"


def full_frames(count: int, columns: int = 20, rows: int = 4) -> list[str]:
    """Random text in which each cell differs from the frame before."""
    generator = random.Random(1)
    cells = [" "] * (columns * rows)
    frames = []
    for _ in range(count):
        cells = [generator.choice(CHARACTERS.replace(old, ""))
                 for old in cells]
        frames.append(HOME + "\n".join(
            "".join(cells[i:i + columns])
            for i in range(0, len(cells), columns)))
    return frames


def status_page(digit: int) -> str:
    """After a form feed, this is 78 bytes on the stock driver's bus."""
    return (f"Mon 21 Dec 12:34:5{digit % 10}\nCPU 47.2C load 0.31\n"
            "eth0 up, 94 Mbit/s\nDisk 63% used")


class Playback(NamedTuple):
    """When each write began and how long it took, and a frame's CPU time."""
    began_ns: list[int]
    write_ns: list[int]
    cpu_ns: float

    def split(self, times_ns: Sequence[int]) -> list[list[int]]:
        """Groups times by the write before them, and counts them from it."""
        frames: list[list[int]] = [[] for _ in self.began_ns]
        for time in times_ns:
            if index := bisect(self.began_ns, time):
                frames[index - 1].append(time - self.began_ns[index - 1])
        return frames


def play(guest: Guest, frames: Sequence[str], gap_ms: int,
         *devices: str) -> Playback:
    """Needs start_counter()."""
    guest.put("/tmp/play", compile_static(HERE / "play.c"))
    guest.put("/tmp/frames", "".join(f"{frame}\0" for frame in frames))
    *writes, total = map(int, guest.run(
        f"exec /tmp/play {gap_ms} /tmp/frames {' '.join(devices)}").split())
    return Playback(writes[::2], writes[1::2], total / len(frames))


def idle_ns(guest: Guest, gap_ms: int) -> float:
    """What a frame of play() costs when it writes to nothing."""
    return play(guest, [""] * 200, gap_ms).cpu_ns


class Flood(NamedTuple):
    written: int
    ns: int
    pages: int


def flood(guest: Guest, device: str, size: int,
          signal_after_ms: int | None = None) -> Flood:
    guest.put("/tmp/flood", compile_static(HERE / "flood.c"))
    return Flood(*map(int, guest.run(
        f"exec /tmp/flood {device} {size} {signal_after_ms or ''}",
        timeout=1800).split()))
