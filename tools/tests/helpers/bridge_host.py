# SPDX-License-Identifier: GPL-2.0
"""Builds charvfd-bridge, and runs it on the host with a file for a display."""
import dataclasses
import functools
import os
import re
import subprocess
import time

from rig import ROOT, install_deps
from rig.cache import digest, locked

TIMEOUT_S = 60
SANITIZERS = "-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all"
FRAME_START = re.compile(rb"(?=\x1b\[L[Dd])")
FRAME = re.compile(
    r"\x1b\[L(?P<on>[Dd])\x1b\[L(?P<dim>[-+])\x1b\[L(?P<underline>[Cc])"
    r"\x1b\[L(?P<block>[Bb])(?P<glyphs>(?:\x1b\[LG\w{17};)*)"
    r"(?P<rows>(?:\x1b\[\d;1H\x1b\[K[^\x1b]*)+)"
    r"(?:\x1b\[(?P<y>\d);(?P<x>\d+)H)?")


@functools.cache
def build(compiler="gcc", flags=SANITIZERS):
    install_deps("make", "gcc", "libc6-dev")
    with locked(f"bridge-{digest(ROOT, compiler, flags)}") as folder:
        subprocess.run(["make", "-s", "-C", ROOT / "tools/programs",
                        f"O={folder}", f"CC={compiler}", f"CFLAGS={flags}",
                        "VERSION=test", "charvfd-bridge"], check=True)
    return folder / "charvfd-bridge"


@dataclasses.dataclass
class Frame:
    """The rows have no blanks at their ends. Glyphs are the codes 0 to 7."""
    rows: list
    glyphs: dict
    cursor: tuple
    style: str
    dark: bool
    dim: bool

    @property
    def text(self):
        return "\n".join(self.rows).rstrip("\n")

    def dots(self, x, y):
        return self.glyphs[self.rows[y][x]]


def frames(output):
    """Fails on any byte that is not part of a frame."""
    first, *parts = FRAME_START.split(output)
    assert not first
    found = []
    for part in parts:
        match = FRAME.fullmatch(part.decode())
        assert match, part
        found.append(Frame(
            re.findall(r"\[K([^\x1b]*)", match["rows"]),
            {chr(int(number)): tuple(bytes.fromhex(dots)) for number, dots
             in re.findall(r"G(\d)(\w+)", match["glyphs"])},
            match["x"] and (int(match["x"]) - 1, int(match["y"]) - 1),
            (match["underline"] + match["block"]).strip("cb"),
            match["on"] == "d", match["dim"] == "-"))
    return found


def run(*arguments, data=b"", settings="/dev/null"):
    return subprocess.run([build(), *map(str, arguments)], input=data,
                          capture_output=True, timeout=TIMEOUT_S,
                          env=os.environ | {"CHARVFD_CONF": str(settings)})


def filtered(language, data, *options, size="20x2"):
    """What the filter writes for these bytes."""
    done = run(language, "--size", size, *options, data=data)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


def last_frame(language, data, *options, size="20x2"):
    return frames(filtered(language, data, *options, size=size))[-1]


def wait_until(condition, describe=lambda: ""):
    deadline = time.monotonic() + TIMEOUT_S
    while not (result := condition()):
        assert time.monotonic() < deadline, describe()
        time.sleep(0.005)
    return result


class Bridge:
    """A running bridge. It must end cleanly when it is stopped."""

    def __init__(self, folder, *arguments, plugged=True, settings=""):
        self.port, self.display = folder / "port", folder / "dev/vfd0"
        self._log = folder / "log"
        (folder / "charvfd.conf").write_text(settings)
        if plugged:
            self.plug()
        with open(self._log, "w") as log:
            self.process = subprocess.Popen(
                [build(), "--device", self.display, "--link", self.port,
                 *map(str, arguments)], stderr=log, env=os.environ
                | {"CHARVFD_CONF": str(folder / "charvfd.conf")})
        wait_until(lambda: self.port.exists()
                   or self.process.poll() is not None)
        assert self.process.poll() is None, self.log

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.terminate()
        assert self.process.wait(TIMEOUT_S) == 0, self.log

    def plug(self):
        self.display.parent.mkdir(exist_ok=True)
        self.display.touch()

    def unplug(self):
        self.display.unlink()
        self.display.parent.rmdir()

    @property
    def log(self):
        return self._log.read_text().splitlines()

    @property
    def frames(self):
        """A frame that is being written may be cut short, so this retries."""
        for _ in range(3):
            try:
                return frames(self.display.read_bytes())
            except (AssertionError, UnicodeDecodeError):
                time.sleep(0.1)
        return frames(self.display.read_bytes())

    def open(self):
        return open(os.open(self.port, os.O_RDWR | os.O_NOCTTY), "r+b", 0)

    def send(self, data):
        """Opens the port for one message, as most tills do."""
        with self.open() as port:
            while data := data[port.write(data):]:
                pass

    def shows(self, text):
        wait_until(lambda: [frame.text for frame in self.frames[-1:]]
                   == [text], lambda: (self.frames[-1:], self.log))

    def status(self, name):
        with open(f"/proc/{self.process.pid}/status") as file:
            return re.search(rf"(?m)^{name}:\s+(\S+)", file.read())[1]

    def wait_idle(self):
        """Returns once it sleeps and has not run for a while."""
        def unchanged():
            before = self.status("voluntary_ctxt_switches")
            time.sleep(0.1)
            return (self.status("State") == "S"
                    and self.status("voluntary_ctxt_switches") == before)
        wait_until(unchanged)
