# SPDX-License-Identifier: GPL-2.0
"""Reads the Unicode Character Database, as Debian's unicode-data has it."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

DATABASE = Path("/usr/share/unicode")

# Later characters are left out, so that a newer database gives the same
# tables as this version.
VERSION = (15, 0)


@dataclass
class Character:
    name: str
    category: str
    # One step of its decomposition, and whether that is a canonical one
    parts: tuple[int, ...]
    canonical: bool
    digit: int | None


def records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def properties(path: Path) -> Iterator[tuple[range, str]]:
    """Yield each range of code points in a file, with its value."""
    for span, value, *_ in records(path):
        ends = [int(end, 16) for end in span.split("..")]
        yield range(ends[0], ends[-1] + 1), value


def having(path: Path, *values: str) -> set[int]:
    """Return the code points to which a file gives one of these values."""
    return {code for codes, value in properties(path) if value in values
            for code in codes}


def too_new(database: Path) -> set[int]:
    return {code for codes, age in properties(database / "DerivedAge.txt")
            if tuple(map(int, age.split("."))) > VERSION for code in codes}


def characters(database: Path) -> dict[int, Character]:
    skipped = too_new(database)
    return {
        int(code, 16): Character(
            name, category,
            tuple(int(word, 16) for word in parts.split() if word[0] != "<"),
            not parts.startswith("<"), int(digit) if digit else None)
        for code, name, category, _, _, parts, digit, *_
        in records(database / "UnicodeData.txt")
        if int(code, 16) not in skipped}
