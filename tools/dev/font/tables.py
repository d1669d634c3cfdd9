# SPDX-License-Identifier: GPL-2.0
"""Write the driver's tables of widths, accents and decompositions.

Usage: python3 -m font.tables DRIVER HEADER
"""

import argparse
import itertools
import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

from . import ucd

Parts = tuple[int, ...]
Characters = dict[int, ucd.Character]
# The letter that a mark and a base letter make
Compositions = dict[tuple[int, int], int]

ASCII = range(0x20, 0x7f)
HALF_WIDTH_KANA = range(0xff61, 0xffa0)
HIRAGANA = [*range(0x3041, 0x3097), 0x309d]
TO_KATAKANA = 0x60
HEBREW = range(0x5d0, 0x5eb)
C1_CONTROLS = range(0x80, 0xa0)
SKIN_TONES = range(0x1f3fb, 0x1f400)
# Beyond 16 bits, the screen can hold only these if they have several parts.
ENCLOSED = range(0x1f100, 0x1f300)
# It is ignorable, but it is also the two cells of a Korean syllable.
HANGUL_FILLER = 0x115f
# A mark up to Unicode 15.1, and a letter's width from then on
AHOM_MEDIAL_RA = 0x1171e

# The ROMs have the voicing marks as characters, for a cell of their own.
SPACING = {0x3099: 0x309b, 0x309a: 0x309c}
# Without this mark, a sign would say the opposite.
NEGATION = 0x338

# The signs inside a number, by the end of their name in any script
SEPARATORS = {"DECIMAL SEPARATOR": ".", "THOUSANDS SEPARATOR": ",",
              "DATE SEPARATOR": "/", "COMMA": ",", "PERCENT SIGN": "%",
              "PER MILLE SIGN": "‰"}

# Emoji have no decompositions, but some are pictures of what the font has.
HEARTS = [*range(0x1f493, 0x1f49e), 0x1f5a4, 0x1f90d, 0x1f90e, 0x1f9e1]
EMOJI = {0x1f3b5: "♪", 0x1f3b6: "♫", 0x1f3bc: "♫", 0x1f31f: "★",
         **dict.fromkeys(HEARTS, "♥")}
del EMOJI[0x1f494]  # a broken heart

HEADER = """\
/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Written by "make unicode-table" from the Unicode Character Database {}.{}.
 * Do not edit. Only unicode.c includes this.
 */
"""


@dataclass
class Decomposition:
    """As the struct in unicode.c."""
    first: int
    count: int
    length: int
    to: int


def zero_width(database: Path, characters: Characters) -> set[int]:
    """Return what glibc's wcwidth() gives no cell, and a few more."""
    codes = {code for code, character in characters.items()
             if character.category in ("Mn", "Me", "Cf")}
    codes |= ucd.having(database / "DerivedCoreProperties.txt",
                        "Default_Ignorable_Code_Point")
    codes |= ucd.having(database / "HangulSyllableType.txt", "V", "T")
    codes -= ucd.having(database / "PropList.txt",
                        "Prepended_Concatenation_Mark")
    # These blocks have room for the marks of later versions.
    codes.update(code for span, name in ucd.properties(database / "Blocks.txt")
                 if name.startswith("Combining") for code in span)
    codes.update(C1_CONTROLS, SKIN_TONES, [AHOM_MEDIAL_RA])
    return codes - {HANGUL_FILLER}


def listed(path: Path, *names: str) -> str:
    """Return the text of some arrays in a file of the driver's."""
    source = path.read_text(encoding="utf-8")
    arrays = re.findall(rf" (?:{'|'.join(names)})\[\] =(.*?);\n", source, re.S)
    if len(arrays) != len(names):
        raise ValueError(f"{path} lacks one of {', '.join(names)}")
    return "".join(arrays)


def shown_by(driver: Path, characters: Characters) -> set[int]:
    """Return the characters that have a glyph or a stand-in of their own."""
    stand_ins = driver / "render/stand-ins.c"
    spelling = driver / "render/spelling.c"
    code = r"0x[0-9a-f]{4}"
    shown = {int(text, 16) for text in (
        *re.findall(code, (driver / "render/font.c").read_text("utf-8")),
        *re.findall(code, listed(spelling, "symbols", "greek", "cyrillic")),
        *re.findall(rf"\{{ ({code}),",
                    listed(stand_ins, "look_alikes", "simpler")))}
    # An accented letter is better off with some of its accents than with none.
    for first, text in re.findall(r'/\* (\w{4}) \*/ "(.*)"',
                                  stand_ins.read_text(encoding="utf-8")):
        shown.update(code for code, char in enumerate(
            text.replace("\\\\", "\\"), int(first, 16))
            if char != "?" and not characters[code].parts)
    shown.update(ASCII, HEBREW, HALF_WIDTH_KANA)
    return shown | {code for code in HIRAGANA if code + TO_KATAKANA in shown}


def compositions(characters: Characters, shown: set[int]) -> Compositions:
    return {(character.parts[1], character.parts[0]): code
            for code, character in characters.items()
            if character.canonical and len(character.parts) == 2 and
            (code in shown or character.parts[1] == NEGATION)}


def number_sign(character: ucd.Character) -> str | None:
    """Return the plain form of a digit, or of a sign between digits."""
    if character.digit is not None:
        return str(character.digit)
    if character.category == "Po":
        return SEPARATORS.get(character.name.partition(" ")[2])
    return None


def decompositions(characters: Characters, shown: set[int],
                   composed: Compositions) -> dict[int, Parts]:
    def expand(code: int) -> Parts:
        if code in shown:
            return (code,)
        if sign := number_sign(characters[code]):
            return (ord(sign),)
        if not characters[code].parts:
            return (SPACING.get(code, code),)
        return tuple(part for step in characters[code].parts
                     for part in (expand(step) if step in characters
                                  else (step,)))

    def with_accents(parts: Parts) -> Parts:
        """Apply the marks as the driver does when they come one by one."""
        letters: list[int] = []
        for part in parts:
            if part not in characters or characters[part].category[0] != "M":
                letters.append(part)
            elif letters:
                letters[-1] = composed.get((part, letters[-1]), letters[-1])
        return tuple(letters)

    table: dict[int, Parts] = {code: (ord(char),)
                               for code, char in EMOJI.items()}
    for code in characters.keys() - shown:
        parts = with_accents(expand(code))
        # An accent alone decomposes to a blank that carries it.
        if shown.issuperset(parts) and set(parts) - {ord(" ")}:
            if len(parts) > 1 and code > 0xffff and code not in ENCLOSED:
                raise ValueError(f"the screen cannot hold U+{code:X}")
            table[code] = parts
    return dict(sorted(table.items()))


def pack(table: dict[int, Parts]) -> tuple[list[Decomposition], list[int]]:
    """Join neighbours into one entry. Also return the list of all parts."""
    entries: list[Decomposition] = []
    pool: list[int] = []
    for code, parts in table.items():
        to = parts[0] if len(parts) == 1 else len(pool)
        last = entries[-1] if entries else Decomposition(0, 0, 0, 0)
        if (code == last.first + last.count and len(parts) == last.length and
                to == last.to + last.count * last.length and last.count < 255):
            last.count += 1
        else:
            entries.append(Decomposition(code, 1, len(parts), to))
        if len(parts) > 1:
            pool += parts
    return entries, pool


def ranges(codes: set[int]) -> list[list[int]]:
    """Split code points into lists of consecutive ones."""
    return [[code for _, code in group] for _, group in itertools.groupby(
        enumerate(sorted(codes)), lambda pair: pair[1] - pair[0])]


def array(declaration: str, items: list[str]) -> str:
    # The filler keeps textwrap from breaking a line inside an item.
    text = " ".join(item.replace(" ", "_") + "," for item in items)
    lines = [f"\t{line}\n".replace("_", " ")
             for line in textwrap.wrap(text, 92)]
    return f"static const {declaration}[] = {{\n{''.join(lines)}}};\n"


def header(database: Path, driver: Path) -> str:
    characters = ucd.characters(database)
    shown = shown_by(driver, characters)
    composed = compositions(characters, shown)
    entries, pool = pack(decompositions(characters, shown, composed))
    return "\n".join([
        HEADER.format(*ucd.VERSION),
        f"#define MOST_PARTS\t{max(entry.length for entry in entries)}\n",
        array("struct unicode_range zero_width", [
            f"{{ {codes[0]:#06x}, {codes[-1]:#06x} }}"
            for codes in ranges(zero_width(database, characters))]),
        array("struct composition compositions", [
            f"{{ {mark:#x}, {base:#x}, {code:#x} }}"
            for (mark, base), code in sorted(composed.items())]),
        array("struct decomposition decompositions", [
            f"{{ {entry.first:#06x}, {entry.count}, {entry.length}, "
            f"{entry.to:#x} }}" for entry in entries]),
        array("u16 all_parts", [f"{part:#x}" for part in pool])])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("driver", type=Path, help="the driver's folder")
    parser.add_argument("table", type=Path, help="the header to write")
    parser.add_argument("--database", type=Path, default=ucd.DATABASE,
                        help="where UnicodeData.txt is")
    args = parser.parse_args()
    try:
        args.table.write_text(header(args.database, args.driver),
                              encoding="utf-8")
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
