# SPDX-License-Identifier: GPL-2.0
"""lcdproc's server, with a pty for its display and us for its client."""
import contextlib
import os
import re
import select
import socket
import subprocess
import tempfile
import time
import tty
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

LOOPBACK = "127.0.0.1"
TIMEOUT_S = 20
# Type 2 is the Futaba's dialect, and the module holds two glyphs.
DRIVERS = {"serialVFD": "Type=2\nCustom-Characters=2", "NoritakeVFD": ""}

CONFIG = """\
[server]
DriverPath={folder}/
Driver={driver}
Bind={address}
Port={port}
Foreground=yes
ReportToSyslog=no
ServerScreen=blank
Heartbeat=off
Backlight=on
FrameInterval=20000
Hello=" "
[{driver}]
Device={device}
Size=20x4
{options}
"""

COMMAND = re.compile(rb"\x1b(?:[HL].|C.{6}|I)|[^\x1b]", re.DOTALL)
POSITION, DEFINE = b"\x1bH", b"\x1bC"
# Brightness, reset, cursor styles and overwrite mode
SETTINGS = (b"\x1bL", b"\x1bI", b"\x14", b"\x16", b"\x11")
SERIAL_VFD_REPAINT = b"\x14\x11"


def drawing(stream: bytes) -> bytes:
    """Leaves out what lcdproc repeats at every refresh, changed or not."""
    kept = position = b""
    glyphs: dict[int, bytes] = {}
    offset = 0
    while match := COMMAND.match(stream, offset):
        command, offset = match[0], match.end()
        if command.startswith(POSITION):
            position = command
        elif command.startswith(DEFINE):
            if glyphs.get(command[2]) != command:
                kept += command
            glyphs[command[2]] = command
        elif not command.startswith(SETTINGS):
            kept += position + command
            position = b""
    return kept


class Server:
    def __init__(self, connection: socket.socket, master: int) -> None:
        self._client = connection.makefile("rw")
        self._master = master
        self._stream = b""
        self._taken = 0

    def send(self, commands: Sequence[str]) -> None:
        self._client.write("".join(f"{line}\n" for line in commands))
        self._client.flush()
        for command in commands:
            while (reply := self._client.readline()).startswith("listen"):
                pass
            if not reply.startswith(("success", "connect", "noop")):
                raise RuntimeError(f"LCDd answers {command!r} with {reply!r}")

    def _read(self, timeout: float) -> bool:
        if not select.select([self._master], [], [], timeout)[0]:
            return False
        self._stream += os.read(self._master, 4096)
        return True

    def read(self, seconds: float) -> bytes:
        """All that it sends within the time, with nothing left out."""
        start, end = len(self._stream), time.monotonic() + seconds
        while self._read(max(end - time.monotonic(), 0)):
            pass
        return self._stream[start:]

    def wait(self, begun: Callable[[bytes], bool]) -> bytes:
        """The drawing up to the end of the refresh that makes `begun` true."""
        deadline = time.monotonic() + TIMEOUT_S
        while not begun(self._stream):
            if time.monotonic() > deadline:
                raise RuntimeError(f"LCDd is stuck: {self._stream[-200:]!r}")
            self._read(1)

        # It has one thread, so it answers only between two refreshes.
        self.send(["noop"])
        while self._read(0):
            pass
        new = drawing(self._stream)[self._taken:]
        self._taken += len(new)
        return new

    def draw(self, commands: Sequence[str]) -> bytes:
        """The commands have to change the screen."""
        self.send(commands)
        return self.wait(lambda stream: len(drawing(stream)) > self._taken)


def free_port() -> int:
    with socket.create_server((LOOPBACK, 0)) as probe:
        return int(probe.getsockname()[1])


def connect(process: subprocess.Popen[bytes], port: int) -> socket.socket:
    deadline = time.monotonic() + TIMEOUT_S
    while process.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(ConnectionRefusedError):
            return socket.create_connection((LOOPBACK, port), TIMEOUT_S)
        time.sleep(0.02)
    process.kill()
    raise RuntimeError(f"LCDd does not start: {process.communicate()[1]!r}")


@contextlib.contextmanager
def serve(driver: str) -> Iterator[Server]:
    plugin, = Path("/usr/lib").glob(f"*/lcdproc/{driver}.so")
    with contextlib.ExitStack() as stack:
        master, slave = os.openpty()
        stack.callback(os.close, master)
        stack.callback(os.close, slave)
        tty.setraw(slave)

        port = free_port()
        config = stack.enter_context(tempfile.NamedTemporaryFile("w"))
        config.write(CONFIG.format(
            folder=plugin.parent, driver=driver, address=LOOPBACK, port=port,
            device=os.ttyname(slave), options=DRIVERS[driver]))
        config.flush()
        process = stack.enter_context(subprocess.Popen(
            ["/usr/sbin/LCDd", "-c", config.name], stderr=subprocess.PIPE))
        stack.callback(process.kill)

        server = Server(stack.enter_context(connect(process, port)), master)
        server.send(["hello", "screen_add s",
                     "screen_set s -priority foreground -heartbeat off"])
        # It repaints everything soon after its start, and then rarely.
        if driver == "serialVFD":
            server.wait(lambda stream: stream.count(SERIAL_VFD_REPAINT) > 1)
        yield server
