# SPDX-License-Identifier: GPL-2.0
"""Files, scripts and time in a running guest."""
import contextlib
import enum
import re
import struct
import subprocess
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from .build import Build
from .machine import GuestError, Machine
from .userland import packages as unpacked

__all__ = ["File", "Guest", "GuestError", "Result", "Sys"]


class Sys(enum.IntEnum):
    """arm64's system calls, and the agent's own."""
    RUN_SCRIPT = -1
    IOCTL = 29
    OPENAT = 56
    CLOSE = 57
    GETDENTS = 61
    READ = 63
    WRITE = 64
    READLINKAT = 78
    FSYNC = 82
    NANOSLEEP = 101
    DELETE_MODULE = 106
    CLOCK_GETTIME = 113
    SYSLOG = 116
    KILL = 129


# arm64's values, whatever the host is
AT_FDCWD = -100
O_PATH, O_CLOEXEC, O_NONBLOCK, O_NOCTTY = 0o10000000, 0o2000000, 0o4000, 0o400
MODES = {"r": 0, "w": 1, "rw": 2, "create": 0o1101, "path": O_PATH}
TIOCGPTN, TIOCSPTLCK = 0x80045430, 0x40045431
SYSLOG_READ_CLEAR = 4
CLOCK_MONOTONIC = 1

TROUBLE = re.compile(
    r"violation:|WARNING|BUG|Oops|KASAN|UBSAN|Call trace|INFO: |"
    r"ERROR: memory leak|new suspected memory leak|Kernel panic")


def to_bytes(data: str | bytes) -> bytes:
    return data.encode() if isinstance(data, str) else data


class Result(NamedTuple):
    status: int
    stdout: str
    stderr: str


class File:
    """A descriptor that the agent holds. A call that fails raises OSError."""

    def __init__(self, guest: "Guest", fd: int) -> None:
        self.guest = guest
        self.fd = fd
        guest.files.add(self)

    def write(self, data: str | bytes) -> int:
        data = to_bytes(data)
        return self.guest.call(Sys.WRITE, self.fd, data, len(data))[0]

    def read(self, size: int = 4096) -> bytes:
        count, data = self.guest.call(Sys.READ, self.fd, None, size, room=size)
        return data[:count]

    def read_all(self) -> bytes:
        """Reads to the end, or until a non-blocking file has no more."""
        data = b""
        with contextlib.suppress(BlockingIOError):
            while part := self.read(4096 + len(data)):
                data += part
        return data

    def ioctl(self, request: int, argument: int | bytes | None = 0,
              room: int = 0) -> bytes:
        return self.guest.call(Sys.IOCTL, self.fd, request, argument,
                               room=room)[1]

    def fsync(self) -> None:
        self.guest.call(Sys.FSYNC, self.fd)

    def close(self) -> None:
        if self in self.guest.files and self.guest.alive:
            self.guest.files.remove(self)
            self.guest.call(Sys.CLOSE, self.fd)

    def __enter__(self) -> "File":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class Guest(Machine):
    def __init__(self, build: Build, **machine: Any) -> None:
        super().__init__(build, **machine)
        self.files: set[File] = set()
        self._installed: set[tuple[str, ...]] = set()
        try:
            self.run(". /run/setup.sh")
        except BaseException:
            self.stop()
            raise

    def __enter__(self) -> "Guest":
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()

    def open(self, path: str, mode: str = "w", nonblock: bool = False) -> File:
        flags = MODES[mode] | O_CLOEXEC | O_NOCTTY | nonblock * O_NONBLOCK
        try:
            return File(self, self.call(Sys.OPENAT, AT_FDCWD, path.encode(),
                                        flags, 0o755)[0])
        except OSError as error:
            raise OSError(error.errno, error.strerror, path) from None

    def read_bytes(self, path: str) -> bytes:
        with self.open(path, "r") as file:
            return file.read_all()

    def read(self, path: str) -> str:
        return self.read_bytes(path).decode(errors="replace")

    def write(self, path: str, data: str | bytes, mode: str = "w") -> None:
        rest = to_bytes(data)
        with self.open(path, mode) as file:
            while rest := rest[file.write(rest):]:
                pass

    def put(self, path: str, data: str | bytes) -> None:
        """Makes an executable file, and its directory."""
        if not self.exists(folder := str(PurePosixPath(path).parent)):
            self.run(f"mkdir -p '{folder}'")
        self.write(path, data, "create")

    def install(self, *packages: str) -> None:
        """Unpacks Debian's arm64 packages over /, until the guest stops."""
        if packages not in self._installed:
            self.put("/tmp/packages.tar", subprocess.check_output(
                ["tar", "-c", "-C", unpacked(*packages), "."]))
            self.run("tar -xf /tmp/packages.tar -C / && rm /tmp/packages.tar")
            self._installed.add(packages)

    def exists(self, path: str) -> bool:
        try:
            self.open(path, "path").close()
        except FileNotFoundError:
            return False
        return True

    def _entries(self, path: str) -> Iterator[str]:
        with self.open(path, "r") as folder:
            while True:
                size, data = self.call(Sys.GETDENTS, folder.fd, None, 4096,
                                       room=4096)
                if not size:
                    return
                while data:
                    length, = struct.unpack_from("<H", data, 16)
                    yield data[19:length].split(b"\0")[0].decode()
                    data = data[length:]

    def listdir(self, path: str) -> list[str]:
        """The sorted names in a directory; none if it is missing."""
        try:
            return sorted(set(self._entries(path)) - {".", ".."})
        except FileNotFoundError:
            return []

    def readlink(self, path: str) -> str:
        return self.call(Sys.READLINKAT, AT_FDCWD, path.encode(), None, 4096,
                         room=4096)[1].decode()

    def attempt(self, script: str, timeout: float | None = None) -> Result:
        status, _ = self.call(Sys.RUN_SCRIPT, script.encode(), timeout=timeout)
        return Result(status, self.read("/run/stdout"),
                      self.read("/run/stderr"))

    def run(self, script: str, timeout: float | None = None) -> str:
        """The output of a shell script, which must succeed."""
        result = self.attempt(script, timeout)
        if result.status:
            raise GuestError(f"status {result.status} from: {script}\n"
                             f"{result.stdout}{result.stderr}")
        return result.stdout

    def sleep(self, seconds: float) -> None:
        self.call(Sys.NANOSLEEP,
                  struct.pack("<2q", *divmod(round(seconds * 1e9), 10**9)))

    def now_ns(self) -> int:
        seconds, ns = struct.unpack("<2q", self.call(
            Sys.CLOCK_GETTIME, CLOCK_MONOTONIC, None, room=16)[1])
        return int(seconds * 10**9 + ns)

    def pty(self) -> tuple[File, str]:
        """A non-blocking master, and the path of its slave."""
        master = self.open("/dev/ptmx", "rw", nonblock=True)
        master.ioctl(TIOCSPTLCK, bytes(4))
        number, = struct.unpack("<I", master.ioctl(TIOCGPTN, None, 4))
        return master, f"/dev/pts/{number}"

    def kernel_log(self) -> list[str]:
        """The lines since the last call, without their level and time."""
        size = 1 << 17
        count, data = self.call(Sys.SYSLOG, SYSLOG_READ_CLEAR, None, size,
                                room=size)
        return [re.sub(r"^<\d+>\[.*?\] ", "", line)
                for line in data[:count].decode(errors="replace").splitlines()]
