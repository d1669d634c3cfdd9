# SPDX-License-Identifier: GPL-2.0
"""Carries out a plan: all of it, or none.

Every new file and every backup is written out in full before the first file
is replaced. From there on, both going on and going back take only renames,
which need no room on a full partition. If the program is killed meanwhile, the
next run finds its journal (journal.py).
"""

import contextlib
import itertools
import os
import shlex
import signal
import stat
import subprocess
from collections.abc import Iterator
from pathlib import Path

from . import journal
from .errors import SetupError
from .journal import digest, new_copy, sync_directory
from .plan import Command, Plan
from .textfile import TextFile


def write_new(path: Path, content: bytes, like: Path) -> None:
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        made = os.fstat(file.fileno())
        model = like.stat() if like.exists() else None
        mode = stat.S_IMODE(model.st_mode) if model else 0o644
        # FAT refuses to change these, but there they are the same already.
        if model and (made.st_uid, made.st_gid) != (model.st_uid,
                                                    model.st_gid):
            os.fchown(file.fileno(), model.st_uid, model.st_gid)
        if stat.S_IMODE(made.st_mode) != mode:
            os.fchmod(file.fileno(), mode)
        os.fsync(file.fileno())


class Replacement:
    """One file, on its way from the old content to the new."""

    def __init__(self, file: TextFile) -> None:
        self.file = file
        self.path = file.path
        self.new = new_copy(file.path)
        names = (Path(f"{file.path}.charvfd-{n}") for n in itertools.count(1))
        self.backup = next(name for name in names if not os.path.lexists(name))
        self.new_directories = [directory for directory in file.path.parents
                                if not directory.exists()]
        self.started = False

    @property
    def entry(self) -> journal.Entry:
        return journal.Entry(self.path, self.backup,
                             digest(self.file.original),
                             digest(self.file.content))

    def prepare(self) -> None:
        now = self.path.read_bytes() if self.path.exists() else None
        if now != self.file.original:
            raise SetupError(f"another program has just changed {self.path}")
        self.path.parent.mkdir(parents=True, exist_ok=True)
        if now is not None:
            write_new(self.backup, now, like=self.path)
        if self.file.content is not None:
            self.new.unlink(missing_ok=True)
            write_new(self.new, self.file.content, like=self.path)

    def replace(self) -> None:
        self.started = True
        if self.file.exists:
            self.new.replace(self.path)
        else:
            self.path.unlink()
        sync_directory(self.path.parent)

    def go_back(self) -> None:
        replaced = self.started and not self.new.exists()
        if replaced and self.file.original is None:
            self.path.unlink()
        elif replaced:
            self.backup.replace(self.path)
        if replaced:
            sync_directory(self.path.parent)
        with contextlib.suppress(OSError):
            self.new.unlink(missing_ok=True)
            self.backup.unlink(missing_ok=True)
            for directory in self.new_directories:
                directory.rmdir()

    def finish(self) -> None:
        if not self.file.backup:
            self.backup.unlink(missing_ok=True)
        # A unit's folder of drop-ins goes with the last of them.
        if not self.file.exists and self.path.parent.match("*.service.d"):
            with contextlib.suppress(OSError):
                self.path.parent.rmdir()


def run(words: list[str]) -> None:
    try:
        done = subprocess.run(words, stdin=subprocess.DEVNULL, text=True,
                              errors="replace", capture_output=True)
    except OSError as error:
        raise SetupError(f"cannot run {words[0]}: {error.strerror}") from None
    if done.returncode:
        raise SetupError(f"'{shlex.join(words)}' failed: "
                         f"{done.stderr.strip()}")


def go_back(replacements: list[Replacement], commands: list[Command]) -> str:
    """Undoes the steps, and returns a message on the state of the files."""
    stuck = []
    # A second Ctrl-C must not cut this short.
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    for replacement in reversed(replacements):
        try:
            replacement.go_back()
        except OSError as error:
            stuck.append(f"{replacement.path} could not be put back "
                         f"({error.strerror}): copy {replacement.backup} "
                         "over it.")
    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    for command in reversed(commands):
        for words in command.undo:
            with contextlib.suppress(SetupError):
                run(words)
    return "\n".join(stuck) or "Every file is as it was."


@contextlib.contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise SetupError(f"cannot write {path}: {error.strerror}") from None


def commit(plan: Plan) -> list[Path]:
    """Carries out the plan, and returns the backups that it made."""
    replacements = [Replacement(file) for file in plan.edits]
    begun: list[Command] = []
    try:
        with writing(plan.system.path(journal.JOURNAL)):
            journal.begin(plan.system, (each.entry for each in replacements))
        for step in Replacement.prepare, Replacement.replace:
            for replacement in replacements:
                with writing(replacement.path):
                    step(replacement)
        for command in plan.commands:
            begun.append(command)
            run(command.words)
        with writing(plan.system.path(journal.JOURNAL)):
            journal.end(plan.system)
    except (SetupError, KeyboardInterrupt) as error:
        state = go_back(replacements, begun)
        with contextlib.suppress(OSError):
            journal.end(plan.system)
        raise SetupError(f"{str(error) or 'interrupted'}\n{state}") from None
    for replacement in replacements:
        replacement.finish()
    return [each.backup for each in replacements if each.backup.exists()]
