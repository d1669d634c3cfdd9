# SPDX-License-Identifier: GPL-2.0
"""A copy of the project, built as an image builder would build it.

Commands run without root, with no package manager or Python on the PATH, and
can write only inside the test's own folder.
"""

import re
import shutil
import subprocess
from pathlib import Path

from rig import ROOT, install_deps

ABSENT = r"apt.*|dpkg.*|dkms|sudo|python.*"


class Checkout:
    def __init__(self, folder: Path, name: str = "charvfd") -> None:
        install_deps("bubblewrap", "cpp", "device-tree-compiler", "gcc",
                     "libmpdclient-dev", "pkgconf")
        self.folder = folder
        self.top = folder / name
        shutil.copytree(ROOT, self.top, ignore=shutil.ignore_patterns(
            ".*", "build", "__pycache__", "*.o", "*.ko", "*.mod", "*.mod.c"))
        self.tools = folder / "path"
        self.tools.mkdir()
        (folder / "tmp").mkdir()
        for tool in Path("/usr/bin").iterdir():
            if not re.fullmatch(ABSENT, tool.name):
                (self.tools / tool.name).symlink_to(tool)

    def attempt(self, script: str, read_only: bool = False,
                **variables: object) -> tuple[int, str]:
        """With `read_only`, not even the copy of the project can change."""
        done = subprocess.run(
            ["bwrap", "--ro-bind", "/", "/", "--dev", "/dev",
             "--bind", self.folder, self.folder,
             *(["--ro-bind", self.top, self.top] if read_only else []),
             "--unshare-user", "--uid", "1000", "--chdir", self.top,
             "env", "-i", f"PATH={self.tools}", f"TMPDIR={self.folder}/tmp",
             *(f"{name}={value}" for name, value in variables.items()),
             "sh", "-ec", script],
            text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        return done.returncode, done.stdout

    def sh(self, script: str, read_only: bool = False,
           **variables: object) -> str:
        status, printed = self.attempt(script, read_only, **variables)
        assert status == 0, printed[-8000:]
        return printed


def files_in(folder: Path) -> set[str]:
    return {str(path.relative_to(folder)) for path in folder.rglob("*")
            if path.is_file()}
