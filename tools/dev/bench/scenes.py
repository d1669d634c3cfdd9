# SPDX-License-Identifier: GPL-2.0
"""The same screens, as a script writes them and as lcdproc is told them."""
import random
from typing import NamedTuple

ROWS = 4
CELL_DOTS = 5
PART_BLOCKS = ["", "▎", "▍", "▋", "▊"]
LABELS = ("cpu", "mem", "net", "i/o")
BAR_CELLS = 16

LOG = ["eth0: link up", "dhcp: lease renewed", "ntp: offset 3 ms",
       "cron: backup begins", "sda: 2 GB copied", "cron: backup done",
       "usb 1-2: new device", "ttyUSB0 attached", "fan: 1200 rpm",
       "wlan0: roaming", "wlan0: associated", "sshd: login from lan",
       "apt: 4 upgrades", "ups: on battery", "ups: on mains", "all is well"]


class Frame(NamedTuple):
    text: str
    commands: list[str]


class Scene(NamedTuple):
    """The first frame only sets the scene."""
    name: str
    frames: list[Frame]
    overflow: str = "cut"


def set_rows(rows: list[str]) -> list[str]:
    return [f'widget_set s row{y} 1 {y + 1} "{row}"'
            for y, row in enumerate(rows)]


def page(rows: list[str]) -> Frame:
    return Frame("\f" + "\n".join(rows), set_rows(rows))


def clock() -> Scene:
    """Across a change of the hour."""
    start = 13 * 3600 - 6
    return Scene("clock", [
        page(["Monday 21 December", "",
              f"      {t // 3600}:{t // 60 % 60:02}:{t % 60:02}", "Berlin"])
        for t in range(start, start + 13)])


def bar_lengths() -> list[list[int]]:
    """In dots. Each bar moves by up to three cells a frame."""
    generator = random.Random(1)
    frames = [[BAR_CELLS * CELL_DOTS // 2] * ROWS]
    for _ in range(12):
        frames.append([min(max(dots + generator.randint(-15, 15), 1),
                           BAR_CELLS * CELL_DOTS) for dots in frames[-1]])
    return frames


def text_bars() -> Scene:
    return Scene("bar graph of #", [
        page([f"{label} {'#' * (dots // CELL_DOTS)}"
              for label, dots in zip(LABELS, lengths)])
        for lengths in bar_lengths()])


def fine_bars() -> Scene:
    """Each side draws these in its own way, with only two glyphs."""
    frames = []
    for lengths in bar_lengths():
        text = "\n".join(f"{label} {'█' * (dots // CELL_DOTS)}"
                         f"{PART_BLOCKS[dots % CELL_DOTS]}"
                         for label, dots in zip(LABELS, lengths))
        frames.append(Frame("\f" + text, set_rows(list(LABELS)) + [
            f"widget_set s bar{y} 5 {y + 1} {dots}"
            for y, dots in enumerate(lengths)]))
    frames[0].commands[:0] = [f"widget_add s bar{y} hbar" for y in range(ROWS)]
    return Scene("bar graph of blocks", frames)


def log() -> Scene:
    frames = [Frame(f"{LOG[end - 1]}\n", set_rows(LOG[end - ROWS:end]))
              for end in range(ROWS + 1, len(LOG) + 1)]
    first = Frame("\f" + "\n".join(LOG[:ROWS]) + "\n", set_rows(LOG[:ROWS]))
    return Scene("scrolling log", [first, *frames], "wrap")


SAME_GLASS = [clock(), text_bars(), log()]
SCENES = [*SAME_GLASS, fine_bars()]
