# SPDX-License-Identifier: GPL-2.0
"""The marks that charvfd-setup leaves in a boot file, and finds again.

The block is the lines from BEGIN to END. It is a stored format: later versions
have to read what this one writes.
"""

from .errors import SetupError
from .textfile import ENCODING, TextFile

BEGIN = "# BEGIN charvfd-setup"
END = "# END charvfd-setup"
# Stands before a line of the user's that is switched off until --remove.
OFF = "#charvfd-setup-off# "


def find(file: TextFile) -> slice | None:
    marks = [(line.strip(), index) for index, line in enumerate(file.lines)
             if line.strip() in (BEGIN, END)]
    if not marks:
        return None
    if [mark for mark, _ in marks] != [BEGIN, END]:
        raise SetupError(
            f"{file.path}:{marks[-1][1] + 1}: there has to be one line "
            f"'{BEGIN}' and then one '{END}'. Mend them, or delete them with "
            "the lines between.")
    return slice(marks[0][1], marks[1][1] + 1)


def read(file: TextFile) -> list[str]:
    span = find(file)
    return [line.strip() for line in file.lines[span][1:-1]] if span else []


def contains(file: TextFile, index: int) -> bool:
    span = find(file)
    return span is not None and span.start <= index < span.stop


def write(file: TextFile, lines: list[str]) -> None:
    """Replaces the block where it stands, or appends one."""
    span = find(file)
    if not span:
        if file.lines and not file.lines[-1].endswith("\n"):
            file.lines[-1] = file.lines[-1].rstrip("\r") + file.newline
        span = slice(len(file.lines), None)
    file.exists = True
    file.lines[span] = [line + file.newline for line in [BEGIN, *lines, END]]


def switch_off(file: TextFile, index: int) -> None:
    if not file.lines[index].startswith(OFF):
        file.lines[index] = OFF + file.lines[index]


def was_off(file: TextFile, index: int) -> bool:
    """Tells if an earlier run has switched this line off."""
    line = (OFF + file.lines[index]).encode(ENCODING)
    return line in (file.original or b"")


def switch_all_on(file: TextFile) -> None:
    file.lines = [line.removeprefix(OFF) for line in file.lines]
