# SPDX-License-Identifier: GPL-2.0
"""charvfd-show on this computer, and the real programs that it listens to."""
import contextlib
import functools
import os
import platform
import re
import subprocess
import tempfile
import time
from pathlib import Path

from programs import show_for_host
from rig import ROOT, install_deps
from rig.cache import locked

HOOKS = ROOT / "tools/installed/share/hooks"
PATIENCE_S = 60


def wait_for(read, wanted=bool):
    """Returns the first result of read() that wanted() accepts."""
    deadline = time.monotonic() + PATIENCE_S
    while not wanted(value := read()):
        assert time.monotonic() < deadline, f"still {value!r}"
        time.sleep(0.03)
    return value


@functools.cache
def server(name):
    """Debian's program of this name. Installing it could start its service, so
    its package is only unpacked."""
    release = platform.freedesktop_os_release().get("VERSION_CODENAME", "sid")
    with locked(f"{name}-{release}") as tree:
        if not tree.exists():
            install_deps("--update")
            with tempfile.TemporaryDirectory(dir=tree.parent) as work:
                subprocess.run(["apt-get", "-qq", "download", name], cwd=work,
                               check=True)
                package, = Path(work).glob("*.deb")
                subprocess.run(["dpkg-deb", "--raw-extract", package, "tree"],
                               cwd=work, check=True)
                Path(work, "tree").rename(tree)
    needs = re.search("^Depends:(.*)", (tree / "DEBIAN/control").read_text(),
                      re.M)[1]
    install_deps(*re.findall(r"(?:^|,) (lib[^ ,]+)", needs))
    return tree / "usr/bin" / name


@contextlib.contextmanager
def running(*command, **keywords):
    """Runs a program in a process group of its own, which ends with it."""
    with subprocess.Popen(command, start_new_session=True,
                          **keywords) as process:
        try:
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, 9)


class Host:
    """Nothing that runs here sees the computer's own MPD or settings."""

    def __init__(self, folder, stack):
        self.folder = folder
        self.stack = stack
        self.song_file = folder / "song"
        self.settings = folder / "charvfd.conf"
        self.environment = {
            "PATH": os.environ["PATH"], "TZ": "UTC",
            "MPD_HOST": str(folder / "mpd.socket"),
            "CHARVFD_CONF": str(self.settings),
            "CHARVFD_SONG_FILE": str(self.song_file),
            "ASAN_OPTIONS": "detect_leaks=0"}
        self.process = None
        self.rows = 0

    def spawn(self, *command, **keywords):
        return self.stack.enter_context(
            running(*command, **{"env": self.environment} | keywords))

    def attempt(self, *arguments):
        return subprocess.run(
            [show_for_host(sanitized=True), *arguments], text=True,
            env=self.environment, capture_output=True, timeout=PATIENCE_S)

    def options(self, size):
        return ["--device", "-", "--size", size, "--song-file", self.song_file]

    def once(self, size, *arguments):
        result = self.attempt("--once", *self.options(size), *arguments)
        assert result.returncode == 0, result.stderr
        return [row.rstrip(" ") for row in result.stdout.split("\n")[:-1]]

    def start(self, size, *arguments):
        self.rows = int(size.split("x")[1])
        with open(self.folder / "frames", "w") as frames, \
                open(self.folder / "log", "w") as log:
            self.process = self.spawn(
                show_for_host(sanitized=True), *self.options(size), *arguments,
                stdout=frames, stderr=log)

    @property
    def frames(self):
        """Every frame so far, as its rows without trailing blanks."""
        assert self.process.poll() is None, self.log
        text = (self.folder / "frames").read_text(errors="replace")
        lines = [line.rstrip(" ") for line in text.split("\n")[:-1]]
        return [lines[i:i + self.rows]
                for i in range(0, len(lines) - self.rows + 1, self.rows)]

    def wait(self, wanted):
        """Waits until the newest frame is this one, or passes this test."""
        test = wanted if callable(wanted) else wanted.__eq__
        return wait_for(lambda: (self.frames or [[""] * self.rows])[-1], test)

    @property
    def log(self):
        return (self.folder / "log").read_text().splitlines()
