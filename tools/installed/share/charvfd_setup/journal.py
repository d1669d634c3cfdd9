# SPDX-License-Identifier: GPL-2.0
"""Lets one run at a time change files, and cleans up after a killed run.

Before a run touches a file, it lists all that it will replace in a journal,
which it deletes when it is done. A run that finds a journal first makes those
files consistent again, and then plans its own changes as usual.
"""

import contextlib
import fcntl
import hashlib
import json
import os
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from .errors import SetupError
from .system import System

JOURNAL = "/etc/charvfd-setup.journal"


def digest(content: bytes | None) -> str:
    return "" if content is None else hashlib.sha256(content).hexdigest()


def digest_of(path: Path) -> str:
    return digest(path.read_bytes() if path.exists() else None)


def new_copy(path: Path) -> Path:
    """Returns where a file's new content waits until it replaces the file."""
    return Path(f"{path}.charvfd-new")


def sync_directory(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@dataclass
class Entry:
    path: Path
    backup: Path
    # The digests of the file before and after. A missing file's is empty.
    old: str
    new: str

    @property
    def is_edited(self) -> bool:
        """Tells if someone has changed the file since it was replaced."""
        return (digest_of(self.path) not in (self.old, self.new)
                and not new_copy(self.path).exists())

    def move_in(self, source: Path, wanted: str, present: str) -> None:
        """Gives the file the wanted content, if it has the present one."""
        if digest_of(self.path) != present:
            return
        if not wanted:
            self.path.unlink()
        elif digest_of(source) == wanted:
            source.replace(self.path)
        else:
            return
        sync_directory(self.path.parent)

    def undo(self) -> None:
        self.move_in(self.backup, self.old, self.new)
        self.backup.unlink(missing_ok=True)

    def complete(self) -> None:
        self.move_in(new_copy(self.path), self.new, self.old)


def begin(system: System, entries: Iterable[Entry]) -> None:
    path = system.path(JOURNAL)
    path.parent.mkdir(exist_ok=True)
    with path.open("w") as file:
        json.dump([[str(each.path.relative_to(system.root)), each.backup.name,
                    each.old, each.new] for each in entries], file)
        file.flush()
        os.fsync(file.fileno())
    sync_directory(path.parent)


def end(system: System) -> None:
    path = system.path(JOURNAL)
    path.unlink(missing_ok=True)
    # People pull the plug next, to wire the module. A journal that came back
    # then would have the next run undo this one.
    sync_directory(path.parent)


def read(system: System) -> list[Entry]:
    """A journal that is cut short is that of a run that changed nothing."""
    try:
        return [Entry(path, path.with_name(backup), old, new)
                for name, backup, old, new in json.loads(system.text(JOURNAL))
                for path in [system.real(system.path(name))]]
    except (TypeError, ValueError):
        return []


def recover(system: System) -> None:
    entries = read(system)
    # Putting a backup back would lose what the user has written since.
    edited = any(entry.is_edited for entry in entries)
    for entry in entries:
        if edited:
            entry.complete()
        else:
            entry.undo()
        new_copy(entry.path).unlink(missing_ok=True)
    end(system)
    print("An earlier run was cut short. Its files are now "
          + ("as it meant to leave them." if edited else "as they were."))


@contextlib.contextmanager
def exclusive(system: System, dry_run: bool) -> Iterator[None]:
    """Holds the lock, from reading the first file to writing the last.

    The lock is on the root directory, so that it leaves no file in an image.
    """
    descriptor = os.open(system.root, os.O_RDONLY)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print("Waiting for another charvfd-setup to end.", file=sys.stderr)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        if system.path(JOURNAL).exists():
            if dry_run or system.is_this_computer and os.geteuid():
                raise SetupError("an earlier run was cut short. Run it again, "
                                 "with sudo and without --dry-run.")
            recover(system)
        yield
    finally:
        os.close(descriptor)
