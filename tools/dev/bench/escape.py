# SPDX-License-Identifier: GPL-2.0
"""A full frame on the escape modules, beside what the module itself needs."""
from collections.abc import Iterator
from statistics import mean
from typing import NamedTuple

from rig import CU20045, CU40026, FUTABA, NEWHAVEN_ESC, Rig

from . import simulated
from .load import full_frames, idle_ns, play
from .report import Figure, duration, heading

CELLS = 80
FRAMES = 10
UART_BITS = 11
BAUD = 19200
UART_US = UART_BITS * 1e6 / BAUD


class Case(NamedTuple):
    """`worst_us` is the datasheet's time for a character, or the line's."""
    name: str
    model: str
    wiring: str
    worst_us: float
    time_percent: int = 100
    most_cpu_percent: int | None = 10


CASES = [
    Case("Futaba, no BUSY", FUTABA, "parallel", 200),
    Case("Futaba, BUSY interrupt", FUTABA, "busy", 200),
    Case("Futaba at 60%, BUSY interrupt", FUTABA, "busy", 200, 60),
    Case("Futaba, BUSY polled", FUTABA, "busy-polled", 200),
    Case("Futaba at 60%, BUSY polled", FUTABA, "busy-polled", 200, 60),
    Case("Newhaven, no BUSY", NEWHAVEN_ESC, "parallel", 750),
    Case("Newhaven at 60%, BUSY interrupt", NEWHAVEN_ESC, "busy", 750, 60),
    Case("Newhaven at 60%, BUSY polled", NEWHAVEN_ESC, "busy-polled", 750, 60),
    Case("CU40026, no BUSY", CU40026, "parallel", 1000),
    Case("CU40026 at 60%, BUSY interrupt", CU40026, "busy", 250, 60),
    Case("CU40026, status", CU40026, "status", 250),
    # Each read turns the data lines round twice, however fast the module is.
    Case("CU40026 at 60%, status", CU40026, "status", 250, 60, None),
    Case("Newhaven, serdev", NEWHAVEN_ESC, "serdev", UART_US),
    Case("CU20045, serdev", CU20045, "serdev", UART_US),
    Case("CU20045, line discipline", CU20045, "ldisc", UART_US),
]


def measure_case(rig: Rig, case: Case) -> tuple[Figure, Figure]:
    display = rig.display(case.model, case.wiring, baud=BAUD,
                          time_percent=case.time_percent)
    character_ns = case.worst_us * 1000 * case.time_percent / 100
    needed_ns = CELLS * character_ns
    gap_ms = round(3 * needed_ns / 1e6)
    first, *frames = full_frames(FRAMES + 1, display.columns, display.rows)
    display.vfd(first)
    rig.settle()

    display.mark()
    run = play(rig.guest, frames, gap_ms, display.dev)
    assert frames[-1].endswith(display.glass.text), display.glass
    frame_ns = mean(times[-1] for times
                    in run.split(simulated.byte_times(display)))
    # A strobe starts a character's time, and a stop bit ends it.
    if display.wiring.interface != "uart":
        frame_ns += character_ns
    cpu_ns = run.cpu_ns - idle_ns(rig.guest, gap_ms)

    return (Figure(case.name, frame_ns / needed_ns, "x",
                   f"{duration(needed_ns)}, {duration(frame_ns)}", 1.25, 1.1),
            Figure(case.name, 100 * cpu_ns / frame_ns, "%", duration(cpu_ns),
                   must=case.most_cpu_percent))


def measure() -> Iterator[Figure | str]:
    shares = []
    yield heading("Escape modules: time for a full frame", "needed, taken")
    with simulated.boot() as guest:
        for case in CASES:
            with simulated.session(guest) as rig:
                time, share = measure_case(rig, case)
            yield time
            shares.append(share)
    yield heading("Escape modules: CPU during it, the simulator's included")
    yield from shares
