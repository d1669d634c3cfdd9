# SPDX-License-Identifier: GPL-2.0
"""The bridge's delay, memory, wake-ups and throughput.

These are measured on this computer, not in a guest, as 100 MB would take
minutes there. The bridge reads its pty, and a FIFO stands in for the display.
"""
import contextlib
import os
import re
import select
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from rig import ROOT, install_deps

from .report import Figure, duration, heading, short

TIMEOUT_S = 60
MESSAGES = 2000
IDLE_S = 5
MEGABYTE = 10**6
# A sale as uniCenta sends it, with its code page selected each time
SALE = (b"\x1b=\2\x1bt\x13\x1fC\0\x0c\x0bCaf\x82 cr\x8ame      3.20"
        b"\x1f$\1\2Total %14d")


class Bridge:
    def __init__(self, program: Path, stack: contextlib.ExitStack) -> None:
        link, display = program.with_name("port"), program.with_name("vfd")
        os.mkfifo(display)
        self.display = stack.enter_context(open(display, "r+b", 0))
        self.process = stack.enter_context(subprocess.Popen(
            [program, "escpos", "--device", display, "--link", link],
            env=os.environ | {"CHARVFD_CONF": os.devnull}))
        stack.callback(self.process.terminate)
        while not link.exists() and self.process.poll() is None:
            time.sleep(0.01)
        self.port = stack.enter_context(open(
            os.open(link, os.O_WRONLY | os.O_NOCTTY | os.O_NONBLOCK), "wb", 0))

    def send(self, data: bytes, until: bytes) -> None:
        """Sends the data, and waits for a frame that has `until` in it."""
        rest, drawn = memoryview(data), b""
        while rest or until not in drawn:
            readable, writable, _ = select.select(
                [self.display], [self.port] if rest else [], [], TIMEOUT_S)
            if not readable and not writable:
                raise RuntimeError("the bridge is stuck")
            if readable:
                drawn = drawn[-len(until):] + self.display.read(1 << 16)
            if writable:
                rest = rest[self.port.write(rest[:1 << 16]) or 0:]

    def status(self, name: str) -> int:
        text = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"(?m)^{name}:\s+(\d+)", text)[0])

    def delay_ns(self, number: int) -> int:
        # The bridge is asleep when a till's message comes.
        time.sleep(0.001)
        start = time.perf_counter_ns()
        self.send(SALE % number, b" %d" % number)
        return time.perf_counter_ns() - start

    def flood_ns(self, size: int) -> int:
        data = SALE % 0 * (size // len(SALE % 0)) + SALE % size
        start = time.perf_counter_ns()
        self.send(data, b" %d" % size)
        return time.perf_counter_ns() - start


def figures(bridge: Bridge) -> Iterator[Figure]:
    delays = sorted(map(bridge.delay_ns, range(1, MESSAGES + 1)))
    yield Figure("delay of a message, median", statistics.median(delays) / 1e6,
                 " ms", f"99% in {duration(delays[MESSAGES * 99 // 100])}",
                 must=1)

    time.sleep(1)
    before = bridge.status("voluntary_ctxt_switches")
    time.sleep(IDLE_S)
    yield Figure("wake-ups while idle",
                 bridge.status("voluntary_ctxt_switches") - before, "",
                 f"in {IDLE_S} s", must=0)

    resident_kb = bridge.status("VmHWM")
    small, large = (min(bridge.flood_ns(size * MEGABYTE) for _ in range(3))
                    for size in (10, 100))
    yield Figure("time for 100 MB against 10 MB", large / small, "x",
                 f"{duration(large)}, {duration(small)}", must=12)
    yield Figure("resident memory, at most", bridge.status("VmHWM") / 1024,
                 " MB", f"{short(resident_kb / 1024)} MB before the flood",
                 must=3)


def measure() -> Iterator[Figure | str]:
    install_deps("make", "gcc", "libc6-dev")
    yield heading("charvfd-bridge, on this computer and not emulated")
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        subprocess.run(["make", "-s", "-C", ROOT / "tools/programs",
                        f"O={folder}", "charvfd-bridge"], check=True)
        yield from figures(Bridge(folder / "charvfd-bridge", stack))
