# SPDX-License-Identifier: GPL-2.0
"""A full frame on each protocol and bus, as the overlays ship them."""
from collections.abc import Iterator
from statistics import mean
from typing import NamedTuple

from rig import (BA63, CD5220, CU20045, CU40026, CU_U, FUTABA, LD220, MD8,
                 MODELS, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG, Display, Rig)

from . import simulated
from .limits import (FUTABA_MD_SERIAL, I80_CYCLE_US, M68_CYCLE_US,
                     PT6314_SERIAL, SETTLE_US, Limit, backpack, lcd_bus,
                     module, uart)
from .load import full_frames, idle_ns, play
from .report import Figure, duration, heading, short

M204 = "m204sd01aa"
SERIAL = ("serdev", "ldisc")
FRAMES = 6
STOCK_FRAMES = 2
# Longer than the quick wirings' frames
LEAST_GAP_MS = 21
WIRE_MUST = 1.2
ESCAPE_MUST = 1.15
# The cursor has to be placed in each row. Those 10 bytes alone make 1.125.
FAST_NEWHAVEN_MUST = 1.25
CPU_MUST = 10
# For a module that is quicker than its worst case, or whose status is read. A
# byte costs the same CPU however fast the module is, and a read doubles that.
FAST_CPU_MUST = 15


class Case(NamedTuple):
    name: str
    model: str
    wiring: str
    limit: Limit
    must: float | None = None
    most_cpu_percent: int | None = None
    time_percent: int = 100
    # The characters that are still under way at the last byte's time stamp: a
    # strobe only starts a module's work, and SPI counts as a message begins.
    unfinished: int = 0
    # The wiring on which the kernel's driver gets the same module
    stock: str = ""
    least_speedup: float | None = None
    goal: float | None = None


def escape(name: str, model: str, wiring: str, worst_us: int,
           percent: int = 100, must: float = ESCAPE_MUST,
           cpu: int | None = CPU_MUST) -> Case:
    return Case(name, model, wiring, module(worst_us, percent), must, cpu,
                percent, unfinished=1)


CASES = [
    Case("M68, 8 bits", NEWHAVEN_HD, "m68-8", lcd_bus(M68_CYCLE_US, 1),
         stock="m68-8"),
    Case("M68, 4 bits", NEWHAVEN_HD, "m68-4", lcd_bus(M68_CYCLE_US, 2),
         stock="m68-4"),
    Case("i80, 8 bits", NEWHAVEN_HD, "i80-8", lcd_bus(I80_CYCLE_US, 1)),
    Case("i80, 4 bits", NEWHAVEN_HD, "i80-4", lcd_bus(I80_CYCLE_US, 2)),
    Case("Samsung, M68, 4 bits", SAMSUNG, "m68-4", module(37),
         unfinished=1, stock="m68-4"),
    Case("Backpack", NEWHAVEN_HD, "i2c", backpack(100), WIRE_MUST,
         stock="pcf8574", least_speedup=3.3),
    Case("Backpack as GPIOs", NEWHAVEN_HD, "pcf8574", backpack(100)),
    Case("SPI", NEWHAVEN_HD, "spi", PT6314_SERIAL, unfinished=1),
    Case("3-wire on GPIOs", NEWHAVEN_HD, "3wire", PT6314_SERIAL),
    Case("CU-U, M68, 4 bits", CU_U, "m68-4", lcd_bus(M68_CYCLE_US, 2)),
    Case("CU-U, backpack", CU_U, "i2c", backpack(100), WIRE_MUST),
    Case("8-MD, SPI", MD8, "spi", FUTABA_MD_SERIAL, unfinished=8),
    Case("8-MD, 3-wire on GPIOs", MD8, "3wire", FUTABA_MD_SERIAL),
    Case("ESC/POS, serdev", LD220, "serdev", uart(10, 9600)),
    Case("CD5220, line discipline", CD5220, "ldisc", uart(10, 9600)),
    Case("BA63, serdev", BA63, "serdev", uart(11, 9600)),
    escape("Futaba, no BUSY", FUTABA, "parallel", 200),
    escape("Futaba, BUSY interrupt", FUTABA, "busy", 200),
    escape("Futaba, BUSY polled", FUTABA, "busy-polled", 200),
    escape("Futaba at 60%, BUSY interrupt", FUTABA, "busy", 200, 60,
           cpu=FAST_CPU_MUST),
    escape("Futaba at 60%, BUSY polled", FUTABA, "busy-polled", 200, 60,
           cpu=FAST_CPU_MUST),
    escape("Newhaven, no BUSY", NEWHAVEN_ESC, "parallel", 750),
    escape("Newhaven at 60%, BUSY interrupt", NEWHAVEN_ESC, "busy", 750, 60,
           FAST_NEWHAVEN_MUST),
    escape("Newhaven at 60%, BUSY polled", NEWHAVEN_ESC, "busy-polled", 750,
           60, FAST_NEWHAVEN_MUST),
    escape("CU40026, no BUSY", CU40026, "parallel", 1000),
    escape("CU40026 at 60%, BUSY interrupt", CU40026, "busy", 250, 60,
           cpu=FAST_CPU_MUST),
    escape("CU40026, status", CU40026, "status", 250, cpu=FAST_CPU_MUST),
    escape("CU40026 at 60%, status", CU40026, "status", 250, 60, cpu=None),
    escape("M204SD01AA, no BUSY", M204, "parallel", 2000, must=WIRE_MUST),
    escape("M204SD01AA, BUSY interrupt", M204, "busy", 2000, must=WIRE_MUST),
    # These two are so quick that the CPU sets the pace, as on an LCD's bus.
    Case("M202SD01HA, no BUSY", "m202sd01ha", "parallel", module(45),
         unfinished=1, goal=WIRE_MUST),
    Case("M202SD01LJ, no BUSY", "m202sd01lj", "parallel", module(3),
         unfinished=1, goal=WIRE_MUST),
    Case("Newhaven, serdev", NEWHAVEN_ESC, "serdev", uart(11, 19200),
         ESCAPE_MUST, CPU_MUST),
    Case("CU20045, serdev", CU20045, "serdev", uart(11, 19200), ESCAPE_MUST,
         CPU_MUST),
    Case("CU20045, line discipline", CU20045, "ldisc", uart(11, 19200),
         ESCAPE_MUST, CPU_MUST),
]


def serial_cases() -> list[Case]:
    """The models of each command set that has no case above on a UART."""
    listed = {MODELS[case.model].protocol for case in CASES
              if case.wiring in SERIAL}
    return [Case(f"{model.name}, {wiring}", model.name, wiring,
                 uart(10 + (model.parity != "none"), model.baud), WIRE_MUST)
            for model in MODELS.values() if model.protocol not in listed
            for wiring in SERIAL if wiring in model.wirings]


class Cost(NamedTuple):
    frame_ns: float
    cpu_ns: float


def cost(display: Display, device: str, count: int, gap_ms: int) -> Cost:
    """From the start of write() to the last byte's arrival."""
    guest = display.guest
    first, *frames = full_frames(count + 1, display.columns, display.rows)
    guest.write(device, "\x1b[Lc\x1b[Lb" + first)
    display.rig.settle()

    display.mark()
    played = play(guest, frames, gap_ms, device)
    assert frames[-1].endswith(display.glass.text), display.glass
    times = played.split(simulated.byte_times(display))
    return Cost(mean(frame[-1] for frame in times),
                played.cpu_ns - idle_ns(guest, gap_ms))


def stock_cost(rig: Rig, case: Case) -> Cost:
    # On four lines the kernel's driver cuts the data hold time short.
    display = rig.display(case.model, case.stock, stock=True, excused=1)
    result = cost(display, "/dev/lcd", STOCK_FRAMES, LEAST_GAP_MS)
    rig.unload()
    return result


def measure_case(rig: Rig, case: Case) -> Iterator[tuple[str, Figure]]:
    """Yields figures, each with the table that it belongs to."""
    stock = stock_cost(rig, case) if case.stock else None
    serial = case.wiring in SERIAL
    display = rig.display(
        case.model, case.wiring, time_percent=case.time_percent,
        props={} if serial else {"settle-time-ns": SETTLE_US * 1000})
    display["refresh_interval_s"] = 0
    limit_ns = display.columns * display.rows * case.limit.us * 1000
    frame_ns, cpu_ns = cost(display, display.dev, FRAMES,
                            max(round(4 * limit_ns / 1e6), LEAST_GAP_MS))
    frame_ns += case.unfinished * case.limit.us * 1000

    yield "limit", Figure(case.name, limit_ns / 1e6, " ms", case.limit.how)
    yield "time", Figure(case.name, frame_ns / limit_ns, "x",
                         duration(frame_ns), case.must, case.goal)
    yield "cpu", Figure(case.name, 100 * cpu_ns / frame_ns, "%",
                        duration(cpu_ns), case.most_cpu_percent)
    if stock:
        yield "stock", Figure(
            case.name, stock.frame_ns / frame_ns, "x",
            f"{duration(stock.frame_ns)}, "
            f"{short(100 * stock.cpu_ns / stock.frame_ns)}%",
            case.least_speedup, more_is_better=True)


TABLES = {
    "limit": ("The wire's limit for a full frame", "a character takes"),
    "time": ("A full frame, over that limit", "taken"),
    "cpu": ("CPU during it, the simulator's included", ""),
    "stock": ("The kernel's hd44780 driver, over charvfd", "its time and CPU"),
}


def measure() -> Iterator[Figure | str]:
    figures: list[tuple[str, Figure]] = []
    with simulated.boot() as guest:
        for case in CASES + serial_cases():
            with simulated.session(guest) as rig:
                figures += measure_case(rig, case)
    for name, title in TABLES.items():
        yield heading(*title)
        yield from (figure for table, figure in figures if table == name)
