# SPDX-License-Identifier: GPL-2.0
"""All that a run is going to change, gathered before anything is changed."""

import difflib
import shlex
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .system import System
from .textfile import TextFile


@dataclass
class Command:
    words: list[str]
    # The commands that take it back, once the files are as they were
    undo: list[list[str]] = field(default_factory=list)


@dataclass
class Plan:
    system: System
    files: dict[Path, TextFile] = field(default_factory=dict)
    commands: list[Command] = field(default_factory=list)
    # What the user has to agree to
    questions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def file(self, path: Path, backup: bool = True) -> TextFile:
        """Returns a file to read or edit. Edits become part of the plan."""
        path = self.system.real(path)
        if path not in self.files:
            self.files[path] = TextFile(path, backup)
        return self.files[path]

    @property
    def edits(self) -> list[TextFile]:
        return [file for file in self.files.values()
                if file.content != file.original]

    def describe(self) -> Iterator[str]:
        for file in self.edits:
            old, new = ((content or b"").decode(errors="replace").splitlines()
                        for content in (file.original, file.content))
            yield from difflib.unified_diff(
                old, new, n=1, lineterm="",
                fromfile=str(file.path) if old else "/dev/null",
                tofile=str(file.path) if file.exists else "/dev/null")
        for command in self.commands:
            yield f"$ {shlex.join(command.words)}"
