# SPDX-License-Identifier: GPL-2.0
"""Looks settings up in /etc/charvfd.conf, and plans changes to the file."""

import re
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, field

from .. import displays
from ..plan import Plan
from ..system import SHARE
from ..textfile import ENCODING, TextFile
from .syntax import Setting, read_heading, read_setting, write_setting

FILE = "/etc/charvfd.conf"
APPLY = SHARE / "apply-settings"
# Stands before each section that this program adds. Later versions need it.
MARK = "# Added by charvfd-setup, whose --remove deletes this section."
NEW_CHARSET = Setting("charset", "hd44780")


@dataclass
class Section:
    display: str
    # The indexes of its lines, from the heading to the last that is no comment
    lines: range
    settings: dict[int, Setting] = field(default_factory=dict)

    def lines_for(self, name: str) -> list[int]:
        return [index for index, setting in self.settings.items()
                if setting.name == name]


def the_file(plan: Plan) -> TextFile:
    return plan.file(plan.system.path(FILE), backup=False)


def is_the_file(plan: Plan, file: TextFile) -> bool:
    return file.path == plan.system.real(plan.system.path(FILE))


def as_text(line: str) -> str:
    """A TextFile holds bytes. Those that are no UTF-8 survive both ways."""
    return line.encode(ENCODING).decode(errors="surrogateescape")


def as_line(file: TextFile, text: str) -> str:
    raw = text.encode(errors="surrogateescape")
    return raw.decode(ENCODING) + file.newline


def sections(plan: Plan) -> list[Section]:
    found: list[Section] = []
    for index, line in enumerate(map(as_text, the_file(plan).lines)):
        if (display := read_heading(line)) is not None:
            found.append(Section(display, range(index, index + 1)))
        elif found and line.strip()[:1] not in ("", "#"):
            found[-1].lines = range(found[-1].lines.start, index + 1)
            if setting := read_setting(line):
                found[-1].settings[index] = setting
    return found


def values(plan: Plan, display: str) -> dict[str, str]:
    """Returns the settings that count for a display."""
    return {setting.name: setting.value for section in sections(plan)
            if displays.covers(plan.system, section.display, display)
            for setting in section.settings.values()}


def store(plan: Plan, display: str, name: str, value: str) -> None:
    file = the_file(plan)
    file.exists = True
    if file.lines and not file.lines[-1].endswith("\n"):
        file.lines[-1] += file.newline

    def line(comment: str = "") -> str:
        text = write_setting(Setting(name, value, comment))
        return as_line(file, text) if text else line()

    own = [section for section in sections(plan)
           if displays.is_same(plan.system, display, section.display)]
    if not own:
        file.lines += [as_line(file, MARK), as_line(file, f"[{display}]"),
                       line()]
        return
    last = own[-1]
    for other in sections(plan):
        if other.lines.start > last.lines.start and other.lines_for(name):
            plan.notes.append(f"[{other.display}], further down in {FILE}, "
                              f"sets {name} too, and wins for its displays.")
    if not (old := last.lines_for(name)):
        file.lines.insert(last.lines.stop, line())
    elif (setting := last.settings[old[-1]]).value != value:
        file.lines[old[-1]] = line(setting.comment)


def choose_charset(plan: Plan, display: str, label: str | None = None) -> None:
    """Gives a new display an LCD's charset, unless the user has chosen one."""
    if not any(section.lines_for(NEW_CHARSET.name)
               for section in sections(plan)
               if section.display in (displays.ALL, displays.LCD,
                                      f"label={label}")
               or section.display.startswith("vfd")
               or displays.is_same(plan.system, display, section.display)):
        store(plan, display, NEW_CHARSET.name, NEW_CHARSET.value)


def had_overlay(plan: Plan) -> bool:
    """Tells if the boot files that were read loaded a display before."""
    return any(re.search(rb"(?m)^[^#\n]*overlay\w*\s*=\s*(\S*/)?charvfd\b",
                         file.original or b"") for file in plan.files.values())


def rename(plan: Plan, old: str, new: str) -> None:
    file = the_file(plan)
    for section in sections(plan):
        if section.display == old:
            file.lines[section.lines.start] = as_line(file, f"[{new}]")


def is_ours(file: TextFile, section: Section) -> bool:
    start = section.lines.start
    return start > 0 and file.lines[start - 1].strip() == MARK


def delete_section(file: TextFile, section: Section) -> None:
    """Takes the mark above the section too."""
    del file.lines[section.lines.start - 1:section.lines.stop]
    file.exists = bool(file.lines)


def remove(plan: Plan, display: str = "") -> None:
    """Deletes the sections that this program added: a display's, or all."""
    file = the_file(plan)
    for section in reversed(sections(plan)):
        if is_ours(file, section) and (not display or displays.is_same(
                plan.system, display, section.display)):
            # Anything but our own default is the user's, and worth a backup.
            file.backup |= any(section.settings.get(index) != NEW_CHARSET
                               for index in section.lines[1:])
            delete_section(file, section)


def unset(plan: Plan, goes: Callable[[str, str], bool]) -> None:
    """Deletes each setting for whose display and name the function is true."""
    file = the_file(plan)
    for section in reversed(sections(plan)):
        lines = [index for index, setting in section.settings.items()
                 if goes(section.display, setting.name)]
        file.backup |= bool(lines)
        if lines and is_ours(file, section) and lines == [*section.lines[1:]]:
            delete_section(file, section)
            continue
        for index in reversed(lines):
            del file.lines[index]


def apply(names: list[str]) -> int:
    """Gives these displays, or all, their settings. Returns the status."""
    return subprocess.run([APPLY, *names], stdin=subprocess.DEVNULL).returncode
