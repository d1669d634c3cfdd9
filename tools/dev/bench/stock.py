# SPDX-License-Identifier: GPL-2.0
"""charvfd beside the kernel's hd44780 driver, on the Pi's own GPIO driver."""
from collections.abc import Iterator
from dataclasses import replace
from statistics import mean
from typing import NamedTuple

from rig import Guest

from . import pi
from .load import HOME, Playback, full_frames, idle_ns, play, status_page
from .meters import tapped, wakeups
from .report import Figure, duration, heading, short

LCD = "/dev/lcd"
WIDTHS = (8, 4)
OVERLAY_SETTLE_NS = 1000
# Longer than a frame and its grace period, and no multiple of the tick
GAP_MS = 51
FRAMES = 100
# Now and then the kernel does half a millisecond of unrelated work, which adds
# a tenth to the cost of a digit. So CPU is the median of several passes.
PASSES = 3
# The kernel driver's busy waits are slow to emulate, and alike for any text.
STOCK_FRAMES = 4
IDLE_S = 10


class Cost(NamedTuple):
    cpu_ns: float
    write_ns: float
    last_byte_ns: float
    bytes: float


def show(guest: Guest, text: str) -> None:
    guest.write(LCD, text)
    guest.sleep(GAP_MS / 1000)


def cost(guest: Guest, setup: pi.Setup, frames: list[str]) -> Cost:
    def one_pass() -> Playback:
        return play(guest, frames[1:], GAP_MS, LCD)

    passes = []
    for _ in range(PASSES):
        show(guest, frames[0])
        passes.append(one_pass())
    played = sorted(passes, key=lambda each: each.cpu_ns)[PASSES // 2]

    # The tap gets a pass of its own, so that its work is not counted as CPU.
    show(guest, frames[0])
    with tapped(guest, pi.ENABLE) as times:
        timed = one_pass()
    strobes = timed.split(times)
    return Cost(played.cpu_ns - idle_ns(guest, GAP_MS), mean(played.write_ns),
                mean(frame[-1] for frame in strobes),
                mean(map(len, strobes)) * setup.bits / 8)


def costs(guest: Guest, setup: pi.Setup, count: int) -> tuple[Cost, Cost]:
    """Of a full frame, and of a page redrawn with one digit changed."""
    # charlcd starts with the cursor on, and a status display hides it.
    show(guest, "\x1b[Lc\x1b[Lb")
    return (cost(guest, setup, full_frames(count + 1)),
            cost(guest, setup,
                 ["\f" + status_page(i) for i in range(count + 1)]))


class Target(NamedTuple):
    """How many times less than the kernel's driver charvfd is to take."""
    must: int | None
    goal: int


# These hold for both servers of /dev/lcd, on a bus with no settling time.
BARE_BUS = {
    "all cells: CPU": Target(35, 50),
    "all cells: inside write()": Target(500, 1000),
    "all cells: to the last byte": Target(4, 8),
    "one digit: CPU": Target(250, 500),
}
# With the overlays' settling time, they are only goals.
SETTLING_BUS = {name: Target(None, target.must or 0)
                for name, target in BARE_BUS.items()}
AS_INSTALLED = SETTLING_BUS | {
    "all cells: inside write()": Target(1000, 1500),
    "one digit: CPU": Target(300, 500),
}


def targets(setup: pi.Setup, server: str) -> dict[str, Target]:
    if not setup.settle_ns:
        return BARE_BUS
    return AS_INSTALLED if server == pi.INSTALLED else SETTLING_BUS


def compare(stock: tuple[Cost, Cost], ours: tuple[Cost, Cost],
            limits: dict[str, Target]) -> Iterator[Figure]:
    def ratio(name: str, old: float, new: float) -> Figure:
        return Figure(name, old / new, "x",
                      f"{duration(old)}, {duration(new)}", *limits[name],
                      more_is_better=True)

    (old_full, old_digit), (full, digit) = stock, ours
    yield ratio("all cells: CPU", old_full.cpu_ns, full.cpu_ns)
    yield ratio("all cells: inside write()", old_full.write_ns, full.write_ns)
    yield ratio("all cells: to the last byte", old_full.last_byte_ns,
                full.last_byte_ns)
    yield ratio("one digit: CPU", old_digit.cpu_ns, digit.cpu_ns)
    yield Figure("one digit: bytes", digit.bytes, "",
                 f"{short(old_digit.bytes)}, {short(digit.bytes)}", 2, 2)


def unchanged(guest: Guest, bits: int) -> Iterator[Figure]:
    page = status_page(0)
    show(guest, "\f" + page)
    with tapped(guest, pi.ENABLE) as strobes:
        alone = wakeups(guest, seconds=IDLE_S)
        same = wakeups(guest, lambda: guest.write(LCD, HOME + page))
        redrawn = wakeups(guest, lambda: guest.write(LCD, "\f" + page))
    yield Figure("no change: bytes", len(strobes) * bits / 8, must=0)
    yield Figure(f"no change: wake-ups in {IDLE_S} s", alone, must=0)
    yield Figure("no change: wake-ups, text rewritten", same, must=0)
    yield Figure("no change: wake-ups, cleared first", redrawn)


def figures(guest: Guest, setup: pi.Setup, server: str,
            stock: tuple[Cost, Cost]) -> list[Figure]:
    with pi.bound(guest, setup, server):
        found = list(compare(stock, costs(guest, setup, FRAMES),
                             targets(setup, server)))
        if not setup.settle_ns:
            found += unchanged(guest, setup.bits)
    return found


def measure() -> Iterator[Figure | str]:
    stocks = [pi.Setup("hd44780", bits) for bits in WIDTHS]
    ours = [pi.Setup("charvfd-gpio", bits, settle_ns)
            for settle_ns in (OVERLAY_SETTLE_NS, 0) for bits in WIDTHS]
    with pi.boot(stocks + ours) as guest:
        stock = {}
        for setup in stocks:
            with pi.bound(guest, setup):
                stock[setup.bits] = costs(guest, setup, STOCK_FRAMES)

        yield (f"\nTaken off each CPU figure: "
               f"{duration(idle_ns(guest, GAP_MS))} for the pause between "
               "frames, measured anew each time")
        for setup in ours:
            yield heading(f"/dev/lcd as installed: Newhaven 20x4, M68, "
                          f"{setup.bits} bits, "
                          f"settle-time-ns = {setup.settle_ns}",
                          "hd44780, charvfd")
            for installed, charlcd in zip(*(
                    figures(guest, setup, server, stock[setup.bits])
                    for server in (pi.INSTALLED, "charlcd"))):
                yield installed
                yield replace(charlcd, name="  through charlcd")
