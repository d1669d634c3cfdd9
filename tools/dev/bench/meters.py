# SPDX-License-Identifier: GPL-2.0
"""The kernel modules in kernel/, which measure from inside a guest."""
import contextlib
import struct
from collections.abc import Callable, Iterator

from rig import ROOT, Guest
from rig.build import compile_modules, kernel_dir, sources

FOLDER = "tools/dev/bench/kernel"


@contextlib.contextmanager
def loaded(guest: Guest, name: str, parameters: str = "") -> Iterator[None]:
    release = guest.read("/proc/sys/kernel/osrelease")
    files = sources(ROOT, FOLDER, "drivers")
    files["Kbuild"] = f"obj-m += {FOLDER}/{name}.o\n".encode()
    module, = compile_modules(kernel_dir(".".join(release.split(".")[:2])),
                              name, files).values()
    guest.put("/tmp/meter.ko", module)
    guest.run(f"insmod /tmp/meter.ko {parameters}")
    yield
    guest.run(f"rmmod {name}")


def start_counter(guest: Guest) -> None:
    with loaded(guest, "bench-counter"):
        pass


@contextlib.contextmanager
def tapped(guest: Guest, line: int) -> Iterator[list[int]]:
    """Gives a list that afterwards holds the times at which the line fell."""
    times: list[int] = []
    with loaded(guest, "bench-tap", f"line={line}"):
        yield times
        times += (time for time, in struct.iter_unpack(
            "<q", guest.read_bytes("/sys/kernel/debug/bench-tap")))


def wakeups(guest: Guest, action: Callable[[], object] = lambda: None,
            seconds: float = 1) -> int:
    """How often the first display's worker runs in the time after `action`."""
    with loaded(guest, "bench-wakeups"):
        action()
        guest.sleep(seconds)
        runs = guest.read("/sys/module/bench_wakeups/parameters/runs")
    return int(runs)
