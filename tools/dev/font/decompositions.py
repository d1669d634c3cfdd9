#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Write the driver's table of decompositions, from Unicode's database.

It has the characters that the driver cannot show as they are, but whose parts
it can.
"""

import argparse
import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

Parts = tuple[int, ...]

DATABASE = Path("/usr/share/unicode")

# A decomposition never changes once it is published. So without the later
# characters, every database from this version on gives the same table.
VERSION = (15, 0)

# ASCII, its full-width forms, and the half-width kana of the ROMs
BY_RULE = [*range(0x20, 0x7f), *range(0xff01, 0xffa0)]
HIRAGANA = [*range(0x3041, 0x3097), 0x309d]
TO_KATAKANA = 0x60

# The ROMs have the voicing marks as characters, for a cell of their own.
SPACING = {0x3099: 0x309b, 0x309a: 0x309c}
# Without this mark, a sign would say the opposite.
NEGATION = 0x338

# Emoji have no decompositions, but some are pictures of what the font has.
HEARTS = [*range(0x1f493, 0x1f49e), 0x1f5a4, 0x1f90d, 0x1f90e, 0x1f9e1]
EMOJI = {0x1f3b5: "♪", 0x1f3b6: "♫", 0x1f3bc: "♫", 0x1f31f: "★",
         **dict.fromkeys(HEARTS, "♥")}
del EMOJI[0x1f494]  # a broken heart

HEADER = """\
/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Written by "make unicode-table" from the Unicode Character Database {}.{}.
 * Do not edit. Only decompose.c includes this.
 */
"""


@dataclass
class Run:
    """As struct run in decompose.c."""
    first: int
    count: int
    length: int
    to: int


def records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def too_new(database: Path) -> set[int]:
    codes: set[int] = set()
    for span, age in records(database / "DerivedAge.txt"):
        if tuple(map(int, age.split("."))) > VERSION:
            ends = [int(end, 16) for end in span.split("..")]
            codes.update(range(ends[0], ends[-1] + 1))
    return codes


def read_database(database: Path) -> tuple[dict[int, Parts], set[int]]:
    """Return each character's one step of decomposition, and the marks."""
    steps, marks = {}, set()
    skipped = too_new(database)
    for fields in records(database / "UnicodeData.txt"):
        code = int(fields[0], 16)
        if fields[2].startswith("M"):
            marks.add(code)
        elif fields[5] and code not in skipped:
            steps[code] = tuple(int(word, 16) for word in fields[5].split()
                                if not word.startswith("<"))
    return steps, marks


def shown_by(driver: Path) -> set[int]:
    """Return the characters that have a glyph, a twin or a stand-in."""
    font = (driver / "render/font.c").read_text(encoding="utf-8")
    source = (driver / "text/unicode.c").read_text(encoding="utf-8")
    lists = re.findall(r" (?:twins|simpler)\[\] = \{(.*?)\n\};", source, re.S)
    if len(lists) != 2:
        raise ValueError("text/unicode.c lacks twins[] or simpler[]")
    shown = {int(code, 16) for code in (
        *re.findall(r"0x[0-9a-f]{4}", font),
        *re.findall(r"\{ (0x[0-9a-f]{4}),", "".join(lists)))}
    for first, text in re.findall(r'/\* (\w{4}) \*/ "(.*)"', source):
        shown.update(code for code, char in enumerate(
            text.replace("\\\\", "\\"), int(first, 16)) if char != "?")
    shown.update(BY_RULE)
    return shown | {code for code in HIRAGANA if code + TO_KATAKANA in shown}


def decompositions(database: Path, driver: Path) -> dict[int, Parts]:
    steps, marks = read_database(database)
    shown = shown_by(driver)

    def expand(code: int) -> Parts:
        if code in shown or code not in steps:
            return (SPACING.get(code, code),)
        return tuple(part for step in steps[code] for part in expand(step))

    table: dict[int, Parts] = {code: (ord(char),)
                               for code, char in EMOJI.items()}
    for code in steps.keys() - shown:
        parts = tuple(part for part in expand(code)
                      if part not in marks or part == NEGATION)
        # An accent alone decomposes to a blank that carries it.
        if shown.issuperset(parts) and set(parts) - {ord(" ")}:
            table[code] = parts
    return dict(sorted(table.items()))


def pack(table: dict[int, Parts]) -> tuple[list[Run], list[int]]:
    runs: list[Run] = []
    pool: list[int] = []
    for code, parts in table.items():
        to = parts[0] if len(parts) == 1 else len(pool)
        last = runs[-1] if runs else Run(0, 0, 0, 0)
        if (code == last.first + last.count and len(parts) == last.length and
                to == last.to + last.count * last.length and last.count < 255):
            last.count += 1
        else:
            runs.append(Run(code, 1, len(parts), to))
        if len(parts) > 1:
            pool += parts
    return runs, pool


def array(declaration: str, items: list[str]) -> str:
    # The filler keeps textwrap from breaking a line inside an item.
    text = " ".join(item.replace(" ", "_") + "," for item in items)
    lines = [f"\t{line}\n".replace("_", " ")
             for line in textwrap.wrap(text, 92)]
    return f"static const {declaration}[] = {{\n{''.join(lines)}}};\n"


def header(database: Path, driver: Path) -> str:
    runs, pool = pack(decompositions(database, driver))
    return "\n".join([
        HEADER.format(*VERSION),
        f"#define MOST_PARTS\t{max(run.length for run in runs)}\n",
        array("struct run runs", [
            f"{{ {run.first:#06x}, {run.count}, {run.length}, {run.to:#x} }}"
            for run in runs]),
        array("u16 run_parts", [f"{part:#x}" for part in pool])])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("driver", type=Path, help="the driver's folder")
    parser.add_argument("table", type=Path, help="the header to write")
    parser.add_argument("--database", type=Path, default=DATABASE,
                        help="where UnicodeData.txt is")
    args = parser.parse_args()
    try:
        args.table.write_text(header(args.database, args.driver),
                              encoding="utf-8")
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
