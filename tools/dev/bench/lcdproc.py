# SPDX-License-Identifier: GPL-2.0
"""Bytes a frame on the Futaba, beside those of lcdproc's two drivers."""
from collections.abc import Iterator
from statistics import mean
from typing import NamedTuple

from rig import FUTABA, Cell, Display

from . import lcdd, simulated
from .report import Figure, heading, short
from .scenes import ROWS, SCENES, Scene

RESET = b"\x1bI"


class Drawn(NamedTuple):
    bytes: int
    cells: tuple[Cell, ...]


def by_lcdproc(module: Display, driver: str, scene: Scene) -> list[Drawn]:
    """The module must have no driver bound."""
    with lcdd.serve(driver) as server:
        server.send([f"widget_add s row{y} string" for y in range(ROWS)])
        streams = [server.draw(frame.commands) for frame in scene.frames]

    module.feed(RESET)
    drawn = []
    for stream in streams:
        module.feed(stream)
        drawn.append(Drawn(len(stream), module.peek().cells))
    return drawn[1:]


def by_charvfd(display: Display, scene: Scene) -> list[Drawn]:
    display["overflow"] = scene.overflow
    drawn = []
    for frame in scene.frames:
        display.mark()
        display.vfd(frame.text)
        cells = display.glass.cells
        drawn.append(Drawn(display.state.bytes, cells))
    return drawn[1:]


def compare(name: str, ours: list[Drawn], theirs: list[Drawn]) -> Figure:
    """The result is that of the frame that is worst for charvfd."""
    means = ", ".join(short(mean(frame.bytes for frame in side))
                      for side in (theirs, ours))
    pairs = list(zip(ours, theirs))
    same = [(our, their) for our, their in pairs if our.cells == their.cells]
    worst = max(our.bytes / their.bytes for our, their in same or pairs)
    return Figure(name, worst, "x", f"{means}, {len(same)} of {len(pairs)}",
                  must=1 if same else None)


def measure() -> Iterator[Figure | str]:
    yield heading("Futaba: mean bytes a frame, and the ratio in the worst",
                  "lcdproc, ours, same display")
    with simulated.boot() as guest, simulated.session(guest) as rig:
        display = rig.wire(FUTABA, "parallel")
        theirs = [{driver: by_lcdproc(display, driver, scene)
                   for driver in lcdd.DRIVERS} for scene in SCENES]
        display.bind()
        rig.settle()
        for scene, drivers in zip(SCENES, theirs):
            ours = by_charvfd(display, scene)
            for driver, drawn in drivers.items():
                yield compare(f"{scene.name}, {driver}", ours, drawn)
