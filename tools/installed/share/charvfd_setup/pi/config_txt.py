# SPDX-License-Identifier: GPL-2.0
"""Reads config.txt as a Raspberry Pi's firmware does."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .. import block
from ..board import Pi
from ..plan import Plan
from ..textfile import TextFile

# The firmware ignores the rest of a longer line.
LINE_LIMIT = 98


@dataclass
class Setting:
    file: TextFile
    index: int
    name: str
    value: str
    # False behind a filter that cannot be judged here, such as [gpio4=1], and
    # for a value in quotes, which the firmware's manual does not provide for
    certain: bool

    @property
    def place(self) -> str:
        return f"{self.file.path}:{self.index + 1}"


@dataclass
class Overlay:
    name: str
    line: Setting
    values: dict[str, str]
    # The dtparam lines up to the next overlay, which may be its or the board's
    continuations: list[Setting] = field(default_factory=list)


def statement(line: str) -> str:
    return line[:LINE_LIMIT].partition("#")[0].strip()


def included(text: str) -> str | None:
    match = re.fullmatch(r"include[ \t=]+(.+)", text, re.I)
    return match[1] if match else None


def values_of(text: str) -> dict[str, str]:
    pairs = (word.partition("=") for word in text.split(","))
    return {name.strip(): value.strip() if equals else "on"
            for name, equals, value in pairs if name.strip()}


def is_on(value: str) -> bool:
    return value.lower() not in ("", "0", "off", "no", "false", "n")


def boot_file(pi: Pi, name: str) -> Path:
    """Finds a file as on FAT, where letter case makes no difference."""
    path = pi.config.parent
    for part in filter(None, name.split("/")):
        present = sorted(path.iterdir()) if path.is_dir() else []
        path = next((each for each in present
                     if each.name.lower() == part.lower()), path / part)
    return path


def all_files(plan: Plan, pi: Pi) -> list[TextFile]:
    """Returns config.txt and all that it includes, behind any filter."""
    files = [plan.file(pi.config)]
    for file in files:
        for name in filter(None, map(included, map(statement, file.lines))):
            path = boot_file(pi, name)
            if path.is_file() and plan.file(path) not in files:
                files.append(plan.file(path))
    return files


class Config:
    """The settings that may apply to this Pi, without our own block."""

    def __init__(self, plan: Plan, pi: Pi) -> None:
        self.plan = plan
        self.pi = pi
        # For each kind of filter in force, whether it passes. None is "maybe".
        self.filters: dict[str, bool | None] = {}
        self.settings = list(self.read(plan.file(pi.config), []))

    def set_filter(self, name: str) -> None:
        if name == "all":
            self.filters = {}
        elif name == "none":
            self.filters[name] = False
        elif re.fullmatch(r"(pi|cm)\d+[ws+]?", name):
            known = self.pi.filters
            self.filters["model"] = name in known if known else None
        elif name.startswith("board-type"):
            self.filters["model"] = None
        else:
            self.filters["other"] = None

    def read(self, file: TextFile, outer: list[TextFile]) -> Iterator[Setting]:
        ours = block.find(file) or slice(0, 0)
        for index, text in enumerate(map(statement, file.lines)):
            if match := re.match(r"\[(.*?)\]", text):
                self.set_filter(match[1].lower())
            elif ours.start <= index < ours.stop:
                # Later dtparam lines are our overlay's, not an earlier one's.
                yield Setting(file, index, "dtoverlay", "", True)
            elif False in self.filters.values():
                continue
            elif name := included(text):
                path = boot_file(self.pi, name)
                if path.is_file() and self.plan.file(path) not in outer:
                    yield from self.read(self.plan.file(path), [*outer, file])
            elif "=" in text:
                name, _, value = text.partition("=")
                bare = value.strip().strip("\"'")
                yield Setting(file, index, name.strip().lower(), bare,
                              None not in self.filters.values()
                              and bare == value.strip())

    def values(self, name: str, default: str) -> list[str]:
        """Returns each value that a setting may end up with."""
        found = [default]
        for setting in self.settings:
            if setting.name == name:
                found = [*([] if setting.certain else found), setting.value]
        return found

    def parameters(self) -> dict[str, str]:
        return {name: value for setting in self.settings
                if setting.name in ("dtparam", "device_tree_param")
                for name, value in values_of(setting.value).items()}

    def overlays(self) -> list[Overlay]:
        found: list[Overlay] = []
        for setting in self.settings:
            if setting.name in ("dtoverlay", "device_tree_overlay"):
                name, *rest = re.split(r"[,:]", setting.value, maxsplit=1)
                found.append(Overlay(name.strip().lower(), setting,
                                     values_of("".join(rest))))
            elif setting.name in ("dtparam", "device_tree_param") and found:
                found[-1].continuations.append(setting)
                found[-1].values |= values_of(setting.value)
        return found
