# SPDX-License-Identifier: GPL-2.0
"""The computer that is being set up: this one, or the tree of --root."""

from dataclasses import dataclass
from pathlib import Path

from .errors import SetupError

NOT_INSTALLED = "Install charvfd first, with 'sudo make install'."
# The folder of charvfd's scripts and data, such as /usr/share/charvfd
SHARE = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class System:
    root: Path
    # The argument of --config-file
    config_file: Path | None = None

    @property
    def is_this_computer(self) -> bool:
        return self.root == Path("/")

    @property
    def runs_systemd(self) -> bool:
        """False in a chroot too, where services cannot be started."""
        return self.is_this_computer and Path("/run/systemd/system").is_dir()

    def path(self, name: str | Path) -> Path:
        return self.root / str(name).lstrip("/")

    def chosen_file(self, folder: Path) -> Path | None:
        """Returns the file of --config-file. A bare name is in the folder."""
        name = self.config_file
        if not name or name.is_relative_to(self.root):
            return name
        return self.path(name) if name.is_absolute() else folder / name

    def real(self, path: Path) -> Path:
        """Follows links, so that a file is replaced and its link stays."""
        real = path.resolve()
        if not real.is_relative_to(self.root):
            raise SetupError(f"{path} leads out of {self.root}, to {real}")
        return real

    def text(self, name: str) -> str:
        """Returns what a file holds, or nothing if there is no such file."""
        try:
            return self.path(name).read_text(errors="replace")
        except (FileNotFoundError, NotADirectoryError):
            return ""
