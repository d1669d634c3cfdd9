# SPDX-License-Identifier: GPL-2.0
"""QEMU, and the wire to tools/dev/guest/agent.c inside it."""
import os
import select
import struct
import subprocess
import tempfile
import time
from pathlib import Path

from .build import Build
from .cache import Files
from .userland import archive, base

# Without fw_devlink a driver's own deferral is what gets tested. A guest
# that waits for the host looks like a stalled CPU to itself.
COMMAND_LINE = ("quiet panic=-1 oops=panic fw_devlink=off "
                "rcupdate.rcu_cpu_stall_suppress=1")
# With more CPUs than the host has, a guest's CPUs spin on each other's locks.
SMP_CPUS = min(max(os.cpu_count() or 0, 2), 4)
BOARDS: dict[str, list[str]] = {
    "virt": ["-cpu", "cortex-a53", "-m", "512", "-nic", "none"],
    "raspi3b": [],
}


class GuestError(Exception):
    """The guest hung, died, or failed a script."""


class Machine:
    def __init__(self, build: Build, *, board: str = "virt",
                 dtb: Path | None = None, files: Files | None = None,
                 append: str = "", qemu: tuple[str, ...] = (),
                 console: bool = True, icount: bool | None = None) -> None:
        """`console` takes the first UART for the kernel's crash reports."""
        self.timeout = 240.0 if build.debug else 90.0
        self._folder = tempfile.TemporaryDirectory(prefix="charvfd-")
        self.folder = Path(self._folder.name)
        initrd = self.folder / "initrd"
        initrd.write_bytes(base() + build.modules + archive(files or {}))
        guest_in, self._requests = os.pipe()
        self._replies, guest_out = os.pipe()
        os.set_blocking(self._requests, False)

        command = ["qemu-system-aarch64", "-M", board, *BOARDS[board],
                   "-display", "none", "-monitor", "none", "-no-reboot",
                   "-kernel", str(build.image), "-initrd", str(initrd),
                   "-semihosting-config", "enable=on,userspace=on"]
        if not build.debug if icount is None else icount:
            command += ["-icount", "shift=0,sleep=off"]
        elif board == "virt":
            command += ["-smp", str(SMP_CPUS)]
        if dtb:
            command += ["-dtb", str(dtb)]
        if console:
            command += ["-serial", f"file:{self.folder}/console"]
            append = f"console=ttyAMA0 {append}"
        command += [*qemu, "-append", f"{COMMAND_LINE} {append} -- "
                    f"/dev/fd/{guest_in} /dev/fd/{guest_out}"]
        with open(self.folder / "qemu", "w") as output:
            self._qemu = subprocess.Popen(
                command, pass_fds=(guest_in, guest_out),
                stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        os.close(guest_in)
        os.close(guest_out)

    @property
    def alive(self) -> bool:
        return self._qemu.poll() is None

    def console(self) -> str:
        return "".join(path.read_text(errors="replace") for path in (
            self.folder / "console", self.folder / "qemu") if path.exists())

    def stop(self) -> None:
        self._qemu.kill()
        self._qemu.wait()
        if self.folder.exists():
            os.close(self._requests)
            os.close(self._replies)
            self._folder.cleanup()

    def _failure(self, what: str) -> GuestError:
        self._qemu.kill()
        self._qemu.wait()
        return GuestError(f"the guest {what}\n{self.console()[-8000:]}")

    def _await(self, fd: int, deadline: float) -> None:
        poll = select.poll()
        poll.register(fd, select.POLLIN | select.POLLOUT)
        if not poll.poll(max(deadline - time.monotonic(), 0) * 1000):
            raise self._failure("did not answer in time")

    def _send(self, data: bytes, deadline: float) -> None:
        rest = memoryview(data)
        while rest:
            self._await(self._requests, deadline)
            try:
                rest = rest[os.write(self._requests, rest):]
            except BrokenPipeError:
                raise self._failure("stopped") from None

    def _receive(self, size: int, deadline: float) -> bytes:
        data = bytearray()
        while len(data) < size:
            self._await(self._replies, deadline)
            part = os.read(self._replies, size - len(data))
            if not part:
                raise self._failure("stopped")
            data += part
        return bytes(data)

    def call(self, number: int, *arguments: int | bytes | None,
             room: int = 0, timeout: float | None = None) -> tuple[int, bytes]:
        """Makes a system call, and raises OSError if it fails.

        Bytes are passed by pointer. None points to `room` bytes, which come
        back beside the result.
        """
        values = [0] * 6
        pointers = 0
        buffer = b""
        for i, argument in enumerate(arguments):
            if isinstance(argument, int):
                values[i] = argument
                continue
            pointers |= 1 << i
            if argument is not None:
                values[i] = len(buffer)
                buffer += argument + bytes(8 - len(argument) % 8)
        if None in arguments:
            values[arguments.index(None)] = len(buffer)

        deadline = time.monotonic() + (timeout or self.timeout)
        self._send(struct.pack("<10q", number, *values, pointers, len(buffer),
                               len(buffer) + room) + buffer, deadline)
        result, size = struct.unpack("<2q", self._receive(16, deadline))
        data = self._receive(size, deadline)
        if result < 0:
            raise OSError(-result, os.strerror(-result))
        return result, data
