# SPDX-License-Identifier: GPL-2.0
"""Reads config.txt as a Raspberry Pi's firmware does.

This is the only reader of that file: set-up, charvfd-check and the kernel hook
all use it.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from .. import block
from ..board import Pi
from ..plan import Plan
from ..textfile import TextFile

# The firmware ignores the rest of a longer line.
LINE_LIMIT = 98
LONG_NAMES = {"device_tree_overlay": "dtoverlay",
              "device_tree_param": "dtparam"}


@dataclass(frozen=True)
class Setting:
    file: TextFile
    index: int
    name: str
    value: str
    # The filters that it stands under, such as "[pi4][gpio4=1]"
    filters: str
    # False under a filter that this Pi fails
    applies: bool
    # False under a filter that cannot be judged here, such as [gpio4=1], and
    # for a value in quotes, which the firmware's manual does not provide for
    certain: bool

    @property
    def place(self) -> str:
        return f"{self.file.path}:{self.index + 1}"

    @property
    def is_cut_short(self) -> bool:
        line = self.file.lines[self.index]
        return len(line.partition("#")[0].rstrip()) > LINE_LIMIT


@dataclass
class Assignment:
    """One parameter on a dtoverlay or dtparam line, spelt as it is there."""

    line: Setting
    name: str
    # None if there is no "="
    value: str | None

    @property
    def meaning(self) -> tuple[str, str]:
        """Returns the name and the value. A name alone means "on"."""
        return (self.name.strip(),
                "on" if self.value is None else self.value.strip())


@dataclass
class Overlay:
    """A dtoverlay line, with the dtparam lines up to the next one.

    The firmware gives a parameter to the board if the overlay lacks it. Where
    no overlay is open, the name is empty and all parameters are the board's.
    """

    name: str
    line: Setting
    assignments: list[Assignment] = field(default_factory=list)

    @property
    def values(self) -> dict[str, str]:
        return dict(each.meaning for each in self.assignments)

    @property
    def lines(self) -> list[Setting]:
        return list(dict.fromkeys(
            [self.line, *(each.line for each in self.assignments)]))

    @property
    def title(self) -> str:
        return f"{self.name} ({self.line.place})"


def statement(line: str) -> str:
    return line[:LINE_LIMIT].partition("#")[0].strip()


def included(text: str) -> str | None:
    match = re.fullmatch(r"include[ \t=]+(.+)", text, re.I)
    return match[1] if match else None


def is_on(value: str) -> bool:
    return value.lower() not in ("", "0", "off", "no", "false", "n")


def number(value: str) -> int | None:
    """Reads hexadecimal after 0x, octal after 0, and otherwise decimal."""
    for digits, base in ("0[xX][0-9a-fA-F]+", 16), ("0[0-7]*", 8), (
            "[1-9][0-9]*", 10):
        if re.fullmatch(digits, value):
            return int(value, base)
    return None


def boot_file(pi: Pi, name: str) -> Path:
    """Finds a file as on FAT, where letter case makes no difference."""
    path = pi.boot
    for part in filter(None, name.split("/")):
        if path.is_dir() and not (path / part).exists():
            part = next((each.name for each in sorted(path.iterdir())
                         if each.name.lower() == part.lower()), part)
        path /= part
    return path


def overlays_of(settings: Iterable[Setting]) -> list[Overlay]:
    found: list[Overlay] = []
    for line in settings:
        text = line.value
        if line.name == "dtoverlay":
            # A colon may stand for the comma after the overlay's name.
            name, text = re.split(r"[,:]", f"{text},", maxsplit=1)
            found.append(Overlay(name.strip().lower(), line))
        elif line.name != "dtparam":
            continue
        elif not found:
            found.append(Overlay("", line))
        for word in filter(str.strip, text.split(",")):
            name, equals, value = word.partition("=")
            found[-1].assignments.append(
                Assignment(line, name, value if equals else None))
    return found


def passes(verdicts: Iterable[bool | None]) -> bool | None:
    """Combines the verdicts of filters, of which None means "maybe"."""
    found = set(verdicts)
    return False if False in found else None if None in found else True


class Config:
    """The settings of config.txt and of the files that it includes."""

    def __init__(self, plan: Plan, pi: Pi, skip_block: bool = False) -> None:
        self.plan = plan
        self.pi = pi
        self.skip_block = skip_block
        # The filters in force: each one's text and verdict, by its kind
        self.filters: dict[str, tuple[str, bool | None]] = {}
        # Each file, even a missing one, and whether the firmware reads it
        self.files: dict[TextFile, bool | None] = {}
        self.under_any_filter: list[Setting] = []
        self.read(plan.file(pi.config), True, [])
        self.settings = [setting for setting in self.under_any_filter
                         if setting.applies]

    def set_filter(self, name: str) -> None:
        """A filter replaces the one of its own kind, and adds to others."""
        kind = name.partition("=")[0]
        verdict: bool | None = None
        if name == "all":
            self.filters = {}
            return
        if name == "none":
            verdict = False
        elif re.fullmatch(r"(pi|cm)\d+[ws+]?", name):
            kind = "model"
            verdict = name in self.pi.filters if self.pi.filters else None
        elif kind == "board-type":
            kind = "model"
        self.filters[kind] = f"[{name}]", verdict

    def include(self, name: str, verdict: bool | None,
                outer: list[TextFile]) -> None:
        path = boot_file(self.pi, name)
        if path.is_dir() or self.plan.file(path) in outer:
            return
        before = dict(self.filters)
        self.read(self.plan.file(path), verdict, outer)
        # The filters of a file that the firmware never opens have no effect.
        if verdict is False:
            self.filters = before

    def read(self, file: TextFile, reached: bool | None,
             outer: list[TextFile]) -> None:
        self.files[file] = self.files.get(file) or reached
        ours = self.skip_block and block.find(file) or slice(0, 0)
        for index, text in enumerate(map(statement, file.lines)):
            verdict = passes([reached, *(
                each for _, each in self.filters.values())])
            if match := re.match(r"\[(.*?)\]", text):
                self.set_filter(match[1].lower())
            elif ours.start <= index < ours.stop:
                # Later dtparam lines are our overlay's, not an earlier one's.
                self.add(file, index, "dtoverlay=", verdict)
            elif name := included(text):
                self.include(name, verdict, [*outer, file])
            elif "=" in text:
                self.add(file, index, text, verdict)

    def add(self, file: TextFile, index: int, text: str,
            verdict: bool | None) -> None:
        name, _, value = (part.strip() for part in text.partition("="))
        bare = value.strip("\"'")
        self.under_any_filter.append(Setting(
            file, index, LONG_NAMES.get(name.lower(), name.lower()), bare,
            "".join(each for each, _ in self.filters.values()),
            applies=verdict is not False,
            certain=bool(verdict) and bare == value))

    def named(self, name: str) -> list[Setting]:
        """Returns the lines of a setting that may have the last word."""
        found: list[Setting] = []
        for setting in self.settings:
            if setting.name == name:
                found = [*([] if setting.certain else found), setting]
        return found

    def values(self, name: str, default: str) -> list[str]:
        """Returns each value that a setting may end up with."""
        found = self.named(name)
        return ([] if found and found[0].certain else [default]) + [
            setting.value for setting in found]

    def overlays(self) -> list[Overlay]:
        return overlays_of(self.settings)

    def parameters(self) -> dict[str, str]:
        """Returns what the dtparam lines set."""
        return dict(each.meaning for overlay in self.overlays()
                    for each in overlay.assignments
                    if each.line.name == "dtparam")
