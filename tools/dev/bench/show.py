# SPDX-License-Identifier: GPL-2.0
"""What a clock costs with charvfd-show, and with LCDd and its client.

LCDd needs sockets, which the guest lacks. So all the programs run on this
computer, at the same time, and each draws on a pty that nothing else uses.
"""
import contextlib
import os
import subprocess
import tempfile
import time
import tty
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from programs import show_for_host
from rig import install_deps

from . import lcdd
from .report import Figure, duration, heading

WARM_UP_S, MEASURED_S = 5, 120

# Everything that is not named here is as LCDd has it by default.
LCDD_CONFIG = """\
[server]
DriverPath={folder}/
Driver=serialVFD
Bind={address}
Port={port}
Foreground=yes
ReportToSyslog=no
ServerScreen=no
[serialVFD]
Device={device}
Size=20x4
Type=2
"""
CLIENT_CONFIG = "[lcdproc]\nReportToSyslog=false\n[TimeDate]\nActive=true\n"


class Use(NamedTuple):
    cpu_ns: int
    wakeups: int


class Clock:
    """The processes that draw one clock, and the pty that they draw on."""

    def __init__(self, stack: contextlib.ExitStack) -> None:
        self.stack = stack
        self.master, slave = os.openpty()
        stack.callback(os.close, self.master)
        stack.callback(os.close, slave)
        tty.setraw(slave)
        os.set_blocking(self.master, False)
        self.device = os.ttyname(slave)
        self.processes: list[subprocess.Popen[bytes]] = []
        self.drawn = b""

    def start(self, *command: str | Path) -> subprocess.Popen[bytes]:
        process = self.stack.enter_context(subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE,
            env={"CHARVFD_CONF": os.devnull}))
        self.stack.callback(process.kill)
        self.processes.append(process)
        return process

    def drain(self) -> None:
        with contextlib.suppress(BlockingIOError):
            self.drawn += os.read(self.master, 65536)

    def _total(self, field: str) -> int:
        return sum(int(line.split()[1]) for process in self.processes for line
                   in Path(f"/proc/{process.pid}/status").read_text()
                   .splitlines() if line.startswith(f"{field}:"))

    def use(self) -> Use:
        """Each of these programs has one thread."""
        if any(process.poll() is not None for process in self.processes):
            raise RuntimeError("a clock's program has ended")
        # A process's CPU clock has the number that glibc would give it.
        cpu_ns = sum(time.clock_gettime_ns(~process.pid << 3 | 2)
                     for process in self.processes)
        return Use(cpu_ns, self._total("voluntary_ctxt_switches"))

    def resident_mb(self) -> float:
        return self._total("VmRSS") / 1024


def lcdproc_clock(stack: contextlib.ExitStack) -> Clock:
    clock = Clock(stack)
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    plugin, = Path("/usr/lib").glob("*/lcdproc/serialVFD.so")
    port = lcdd.free_port()
    (folder / "server").write_text(LCDD_CONFIG.format(
        folder=plugin.parent, address=lcdd.LOOPBACK, port=port,
        device=clock.device))
    (folder / "client").write_text(CLIENT_CONFIG)

    server = clock.start("/usr/sbin/LCDd", "-c", folder / "server")
    lcdd.connect(server, port).close()
    clock.start("/usr/bin/lcdproc", "-f", "-c", folder / "client",
                "-s", lcdd.LOOPBACK, "-p", str(port), "T")
    return clock


def our_clock(stack: contextlib.ExitStack, *options: str) -> Clock:
    clock = Clock(stack)
    clock.start(show_for_host(), "--device", clock.device, "--size", "20x4",
                *options, "clock")
    return clock


def run_for(clocks: Sequence[Clock], seconds: int) -> list[Use]:
    """Returns what each clock has used in that time."""
    before = [clock.use() for clock in clocks]
    end = time.monotonic() + seconds
    while (left := end - time.monotonic()) > 0:
        time.sleep(min(left, 0.25))
        for clock in clocks:
            clock.drain()
    return [Use(now.cpu_ns - then.cpu_ns, now.wakeups - then.wakeups)
            for now, then in zip(map(Clock.use, clocks), before)]


def compare(name: str, ours: Use, theirs: Use) -> Iterator[Figure]:
    yield Figure(f"{name}: less CPU", theirs.cpu_ns / ours.cpu_ns, "x",
                 f"{duration(theirs.cpu_ns)}, {duration(ours.cpu_ns)}",
                 must=10, more_is_better=True)
    yield Figure(f"{name}: fewer wake-ups", theirs.wakeups / ours.wakeups, "x",
                 f"{theirs.wakeups}, {ours.wakeups}", must=10,
                 more_is_better=True)


def measure() -> Iterator[Figure | str]:
    install_deps("lcdproc")
    show_for_host()
    yield heading(f"A clock for {MEASURED_S} s on this computer, not emulated",
                  "LCDproc, charvfd-show")
    with contextlib.ExitStack() as stack:
        clocks = (lcdproc_clock(stack), our_clock(stack),
                  our_clock(stack, "--seconds"))
        run_for(clocks, WARM_UP_S)
        theirs, plain, with_seconds = run_for(clocks, MEASURED_S)
        if not all(b":" in clock.drawn for clock in clocks):
            raise RuntimeError("a program has drawn no time")

        yield from compare("clock", plain, theirs)
        yield from compare("clock with seconds", with_seconds, theirs)
        yield Figure("clock: wake-ups a minute",
                     plain.wakeups * 60 / MEASURED_S, must=1)
        sizes = [clock.resident_mb() for clock in clocks]
        yield Figure("resident memory", max(sizes[1:]), " MB",
                     f"{sizes[0]:.1f} MB, ours", must=3)
