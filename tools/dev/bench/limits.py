# SPDX-License-Identifier: GPL-2.0
"""The least time for a character on each wiring, in microseconds.

These are the datasheets' times. The overlays allow each edge another
microsecond to settle, which is counted for every time that a bus has to keep.
"""
from typing import NamedTuple

SETTLE_US = 1


class Limit(NamedTuple):
    us: float
    how: str


def lcd_bus(cycle_us: float, cycles: int) -> Limit:
    """A cycle has a strobe and a recovery."""
    us = cycle_us + 2 * SETTLE_US
    return Limit(cycles * us, f"{cycles} x {us} us cycle")


def three_wire(clocks: int, clock_us: float, *gaps_us: float) -> Limit:
    clock_us += 2 * SETTLE_US
    gaps = sum(gaps_us) + len(gaps_us) * SETTLE_US
    return Limit(clocks * clock_us + gaps,
                 f"{clocks} x {clock_us} + {gaps} us")


def backpack(khz: int) -> Limit:
    """Two halves, each with E high and E low, and nine clocks a byte."""
    return Limit(4 * 9 * 1000 / khz, f"36 clocks, {khz} kHz")


def uart(bits: int, baud: int) -> Limit:
    return Limit(bits * 1e6 / baud, f"{bits} bits, {baud} baud")


def module(us: float, percent: int = 100) -> Limit:
    """The module's own work, where that is slower than its bus."""
    us = us * percent / 100
    return Limit(us, f"{us:.0f} us of work")


M68_CYCLE_US, I80_CYCLE_US = 0.5, 0.2
# A start byte and the character; STB's setup, the pause, its hold and its rest
PT6314_SERIAL = three_wire(16, 0.5, 0.1, 1, 0.5, 0.5)
# A byte at 500 kHz, and the pause after it
FUTABA_MD_SERIAL = three_wire(8, 2, 2)
