# SPDX-License-Identifier: GPL-2.0
"""Plans the changes to /etc/charvfd.conf, where the sysfs settings persist.

The program apply-settings reads that file.
"""

import re
import subprocess
from pathlib import Path

from .catalogue import parameters
from .catalogue.parameters import number, one_of
from .errors import UsageError, unknown
from .plan import Plan
from .port import ports
from .request import is_port
from .system import System
from .textfile import ENCODING, TextFile

FILE = "/etc/charvfd.conf"
APPLY = Path(__file__).resolve().parent.parent / "apply-settings"
ALL, BOARD = "all", "board"
# Stands before each section that this program adds. Later versions need it.
MARK = "# Added by charvfd-setup, whose --remove deletes this section."
MOST_SECONDS = 2**31 - 1


def table_name(value: str) -> str:
    if not re.fullmatch(r"[\w-]+", value, re.ASCII):
        raise ValueError("auto, or the name of a ROM table")
    return value.lower()


# What depends on the module is left to the driver to refuse.
CHECKS: dict[str, parameters.Check] = {
    "blink_period_ms": number(30, 7680),
    "charset": one_of(["auto", "hd44780", "latin1", "rom"]),
    "flickerless": one_of([0, 1]),
    "font": table_name,
    "idle_brightness": number(0, 255),
    "idle_timeout_s": number(0, MOST_SECONDS),
    "line_ends": one_of(["lcd", "file"]),
    "overflow": one_of(["cut", "wrap", "marquee"]),
    "refresh_interval_s": number(0, MOST_SECONDS),
    "scroll_step_ms": number(10, 60000),
    "terminal": one_of(["off", "on", "auto"]),
}


def parse(words: list[str]) -> dict[str, str]:
    values = {}
    for word in words:
        name = word.partition("=")[0].lower()
        if name == "brightness":
            raise UsageError("systemd keeps the brightness: write it once to "
                             "/sys/class/backlight/vfd0/brightness")
        if name not in CHECKS:
            raise unknown("setting", name, CHECKS)
        if name in values:
            raise UsageError(f"{name} is given twice")
        values[name] = parameters.checked(word, CHECKS[name])
    return values


def named_display(system: System, words: list[str]) -> str | None:
    """Returns the section that the arguments name, if they name no module."""
    word = re.sub(r"^/dev/(?=vfd\d+$)", "", words[0]) if words else ALL
    if is_port(word):
        display = f"/dev/{ports.lasting_name(system, word)}"
    elif re.fullmatch(rf"{ALL}|{BOARD}|vfd[1-9]?[0-9]|label=[\w.-]+", word):
        display = word
    else:
        return None
    if words[1:]:
        raise UsageError(f"'{words[1]}' is misplaced: name one display, and "
                         "give each setting its own --set")
    return display


def statement(line: str) -> str:
    """Returns a line as apply-settings reads it."""
    text = line.encode(ENCODING).decode(errors="replace")
    text = re.sub(r"(^|\s)#.*", "", text).strip()
    return re.sub(r"\s*=\s*", "=", text, count=1)


def sections(file: TextFile) -> list[tuple[str, range]]:
    """Returns each display and its lines, from the heading to the last."""
    found: list[tuple[str, range]] = []
    for index, text in enumerate(map(statement, file.lines)):
        if text.startswith("["):
            name = text[1:-1].strip() if text.endswith("]") else ""
            found.append((name, range(index, index + 1)))
        elif text and found:
            name, span = found[-1]
            found[-1] = name, range(span.start, index + 1)
    return found


def lines_for(file: TextFile, span: range, name: str) -> list[int]:
    return [index for index in span
            if statement(file.lines[index]).startswith(f"{name}=")]


def is_same(system: System, display: str, other: str) -> bool:
    if not (is_port(display) and is_port(other)):
        return display == other
    return len({ports.kernel_name(system, ports.below_dev(port))
                for port in (display, other)}) == 1


def the_file(plan: Plan) -> TextFile:
    return plan.file(plan.system.path(FILE), backup=False)


def is_the_file(plan: Plan, file: TextFile) -> bool:
    return file.path == plan.system.real(plan.system.path(FILE))


def as_line(file: TextFile, text: str) -> str:
    return text.encode().decode(ENCODING) + file.newline


def store(plan: Plan, display: str, name: str, value: str) -> None:
    file = the_file(plan)
    if file.lines and not file.lines[-1].endswith("\n"):
        file.lines[-1] += file.newline
    spans = [span for other, span in sections(file)
             if is_same(plan.system, display, other)]
    line = as_line(file, f"{name} = {value}")
    file.exists = True

    if not spans:
        file.lines += [as_line(file, text)
                       for text in (MARK, f"[{display}]")] + [line]
        return
    for other, span in sections(file):
        if span.start > spans[-1].start and lines_for(file, span, name):
            plan.notes.append(f"[{other}], further down in {FILE}, sets "
                              f"{name} too, and wins for its displays.")
    if not (old := lines_for(file, spans[-1], name)):
        file.lines.insert(spans[-1].stop, line)
    elif statement(file.lines[old[-1]]) != statement(line):
        comment = re.search(r"\s+#[^\r\n]*", file.lines[old[-1]])
        kept = comment[0] if comment else ""
        file.lines[old[-1]] = f"{name} = {value}{kept}{file.newline}"


def store_all(plan: Plan, display: str, values: dict[str, str]) -> None:
    for name, value in values.items():
        store(plan, display, name, value)


def choose_charset(plan: Plan, display: str, label: str | None = None) -> None:
    """For a new display, unless the user may have chosen one for it."""
    file = the_file(plan)
    if not any(lines_for(file, span, "charset")
               for other, span in sections(file)
               if other in (ALL, f"label={label}") or other.startswith("vfd")
               or is_same(plan.system, display, other)):
        store(plan, display, "charset", "hd44780")


def had_overlay(plan: Plan) -> bool:
    """Tells if the boot files that were read loaded a display before."""
    return any(re.search(rb"(?m)^[^#\n]*overlay\w*\s*=\s*(\S*/)?charvfd\b",
                         file.original or b"") for file in plan.files.values())


def rename(plan: Plan, old: str, new: str) -> None:
    file = the_file(plan)
    for display, span in sections(file):
        if display == old:
            file.lines[span.start] = as_line(file, f"[{new}]")


def remove(plan: Plan, display: str = "") -> None:
    """Deletes the sections that this program added: a display's, or all."""
    file = the_file(plan)
    for other, span in reversed(sections(file)):
        ours = span.start and file.lines[span.start - 1].strip() == MARK
        if ours and (not display or is_same(plan.system, display, other)):
            # Anything but our own default is the user's, and worth a backup.
            file.backup |= any(statement(line) != "charset=hd44780"
                               for line in file.lines[span[0] + 1:span.stop])
            del file.lines[span.start - 1:span.stop]
            file.exists = bool(file.lines)


def apply() -> int:
    """Gives the running displays their settings. Returns the exit status."""
    return subprocess.run([APPLY], stdin=subprocess.DEVNULL).returncode
