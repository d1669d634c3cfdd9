# SPDX-License-Identifier: GPL-2.0
"""Huge writes, many displays, and the memory that a display takes."""
import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from statistics import mean, median

from rig import (CU20045, CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, Display,
                 Guest, Rig)

from . import simulated
from .load import flood, full_frames, play
from .report import Figure, duration, heading, short

SMALL, LARGE = 10**7, 10**8
PAGE_KIB = 4
# The rest of the kernel moves free memory by some pages. A leak would exceed
# this: the smallest allocation for each 4 KiB written comes to 170 KiB.
NOISE_KIB = 32
SIGNAL_AFTER_MS = 50
FRAMES = 10
GAP_MS = 200
# All 20x4, so that they take the same frames
NEIGHBOURS = [(FUTABA, "parallel"), (FUTABA, "busy"), (FUTABA, "busy-polled"),
              (NEWHAVEN_ESC, "parallel"), (NEWHAVEN_ESC, "busy"),
              (NEWHAVEN_ESC, "serdev"), (CU20045, "ldisc")]
BUSY_WRITERS = 100
FLOODED = [(NEWHAVEN_HD, "m68-4"), (FUTABA, "busy"), (CU20045, "serdev")]
# With checks on, the allocator keeps no stock for each CPU, so counts are
# exact. These checks add nothing to an object's size.
EXACT_SLABS = "slub_debug=F"
WEIGHED = [(NEWHAVEN_HD, "m68-8"), (NEWHAVEN_HD, "spi"), (FUTABA, "busy"),
           (CU40026, "busy"), (CU20045, "serdev")]
COPIES = 5


def huge_writes(rig: Rig) -> Iterator[Figure]:
    display = rig.display(FUTABA, "parallel")
    for device in (display.dev, "/dev/lcd"):
        small, large = (flood(rig.guest, device, size)
                        for size in (SMALL, LARGE))
        assert (small.written, large.written) == (SMALL, LARGE)
        costs = small.ns / SMALL, large.ns / LARGE
        yield Figure(f"{device}: time a byte", costs[1] / costs[0], "x",
                     ", ".join(map(duration, costs)), must=1.02)
        yield Figure(f"{device}: more memory",
                     (large.pages - small.pages) * PAGE_KIB, " KiB",
                     f"{small.pages * PAGE_KIB} KiB, "
                     f"{large.pages * PAGE_KIB} KiB", must=NOISE_KIB)

    cut = flood(rig.guest, display.dev, LARGE, SIGNAL_AFTER_MS)
    yield Figure(f"{display.dev}: from a signal to return",
                 cut.ns / 1e6 - SIGNAL_AFTER_MS, " ms", must=10)


def frame_times(rig: Rig, displays: list[Display]) -> list[float]:
    """Each one's mean time to the last byte, when all are written at once."""
    first, *frames = full_frames(FRAMES + 1)
    for display in displays:
        display.vfd(first)
    rig.settle()
    for display in displays:
        display.mark()
    played = play(rig.guest, frames, GAP_MS, *(each.dev for each in displays))

    means = []
    for i, display in enumerate(displays):
        own = played._replace(began_ns=played.began_ns[i::len(displays)])
        means.append(mean(times[-1] for times
                          in own.split(simulated.byte_times(display))))
    return means


def eight_displays(rig: Rig) -> Iterator[Figure]:
    slow = rig.display(CU20045, "serdev", baud=300)
    displays = [rig.display(*setup) for setup in NEIGHBOURS]
    alone = [frame_times(rig, [display])[0] for display in displays]
    together = frame_times(rig, [slow, *displays])[1:]
    for (model, wiring), before, after in zip(NEIGHBOURS, alone, together):
        yield Figure(f"{model}, {wiring}", after / before, "x",
                     f"{duration(before)}, {duration(after)}", 1.25, 1.1)


def delay_by_busy_writers(rig: Rig, model: str, wiring: str) -> int:
    """The time to the last byte of two rows, while others flood the first."""
    guest = rig.guest
    display = rig.display(model, wiring)
    rows = "#" * display.columns, "%" * display.columns
    with guest.open(display.dev) as file:
        # Each writer reads the pipe, so they all start when it is closed.
        guest.run(rf"""
            mkfifo /tmp/start
            for i in $(seq {BUSY_WRITERS}); do
                (read word </tmp/start
                 exec yes "$(printf '\e[H%020d' $i | tr 0 $((i % 10)))"
                 ) >{display.dev} &
            done
            sleep 1; exec 3>/tmp/start; rm /tmp/start""")
        guest.sleep(0.1)
        display.mark()
        began = guest.now_ns()
        file.write("\x1b[Lx0y2;" + "\n".join(rows))
        while tuple(display.peek().rows[2:]) != rows:
            guest.sleep(0.05)
    return max(byte.time_ns for byte in display.log
               if chr(byte.value) in "#%") - began


def busy_writers(guest: Guest) -> Iterator[Figure]:
    for model, wiring in FLOODED:
        with simulated.session(guest) as rig:
            delay = delay_by_busy_writers(rig, model, wiring)
        yield Figure(f"{model}, {wiring}", delay / 1e6, " ms", must=200)


def bytes_in_use(guest: Guest) -> int:
    """Without the caches of names and inodes, which the kernel can drop."""
    for _ in range(3):
        guest.write("/proc/sys/vm/drop_caches", "3")
        guest.sleep(15)
    slabs = sum(int(count) * int(size) for count, size in re.findall(
        r"^\S+ +(\d+) +\d+ +(\d+)", guest.read("/proc/slabinfo"), re.M))
    return slabs + 1024 * sum(map(int, re.findall(
        r"(?:VmallocUsed|Percpu): +(\d+)", guest.read("/proc/meminfo"))))


def bytes_freed(guest: Guest, releases: list[Callable[[], None]]) -> float:
    """The median, since the kernel's own threads come and go meanwhile."""
    levels = [bytes_in_use(guest)]
    for release in releases:
        release()
        levels.append(bytes_in_use(guest))
    return median(before - after for before, after in pairwise(levels))


def open_tty_bytes(rig: Rig) -> float:
    """What the tty layer takes for a port, whoever opens it."""
    ports = [rig.wire(CU20045, "ldisc") for _ in range(COPIES)]
    return bytes_freed(rig.guest,
                       [rig.guest.open(port.tty).close for port in ports])


def display_bytes(rig: Rig, model: str, wiring: str) -> float:
    """The first display stays, and with it /dev/lcd."""
    _, *displays = [rig.display(model, wiring) for _ in range(1 + COPIES)]
    for display in displays:
        display.vfd("Grüße")
    rig.settle()
    return bytes_freed(rig.guest, [display.unbind for display in displays])


def measure_writes() -> Iterator[Figure | str]:
    yield heading("One huge write", "10 MB, 100 MB")
    with simulated.boot() as guest, simulated.session(guest) as rig:
        yield from huge_writes(rig)


def measure_displays() -> Iterator[Figure | str]:
    yield heading("Seven displays beside one at 300 baud, on one CPU: a frame",
                  "alone, all at once")
    with simulated.boot() as guest, simulated.session(guest) as rig:
        yield from eight_displays(rig)


def measure_writers() -> Iterator[Figure | str]:
    yield heading(f"Two rows beside {BUSY_WRITERS} busy writers, on one CPU")
    with simulated.boot() as guest:
        yield from busy_writers(guest)


def measure_memory() -> Iterator[Figure | str]:
    yield heading("Memory for a display")
    with simulated.boot(EXACT_SLABS) as guest:
        with simulated.session(guest) as rig:
            tty = open_tty_bytes(rig)
        for model, wiring in WEIGHED:
            with simulated.session(guest) as rig:
                size = display_bytes(rig, model, wiring)
            detail = ""
            if wiring == "serdev":
                size -= tty
                detail = f"and {short(tty / 1024)} KiB of open tty"
            yield Figure(f"{model}, {wiring}", size / 1024, " KiB", detail,
                         must=16)
