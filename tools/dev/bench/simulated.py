# SPDX-License-Identifier: GPL-2.0
"""Simulated modules, for what needs an answer from the other side."""
import contextlib
from collections.abc import Iterator

from rig import Display, Guest, Rig, build

from .load import KERNEL
from .meters import start_counter


@contextlib.contextmanager
def boot(append: str = "") -> Iterator[Guest]:
    with Guest(build(KERNEL), append=append) as guest:
        start_counter(guest)
        yield guest


@contextlib.contextmanager
def session(guest: Guest) -> Iterator[Rig]:
    """Fails if a module has seen its timing violated."""
    rig = Rig(guest)
    yield rig
    rig.close()


def byte_times(display: Display) -> list[int]:
    return [byte.time_ns for byte in display.log]
