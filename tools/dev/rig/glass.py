# SPDX-License-Identifier: GPL-2.0
"""What an eye sees on a module at one instant."""
from collections.abc import Mapping
from dataclasses import dataclass, field

from .rom import ROMS, SHAPES, UNKNOWN, Dots, dots

__all__ = ["GLASS_SIZE", "GLYPH", "Cell", "Glass", "dots"]

# How a lit user glyph reads as text
GLYPH = "▯"

# struct sim_glass in tools/dev/sim/sim.h
HEADER_SIZE, CELL_SIZE, USER_GLYPH, NATIONAL = 3, 10, 0xff, 0xfe
GLASS_SIZE = HEADER_SIZE + 80 * CELL_SIZE
CURSORS = {0: None, 1: "underline", 2: "block", 3: "underline+block",
           4: "blinking underline"}


@dataclass(frozen=True)
class Cell:
    """Cells are equal if they look the same, whatever their codes."""
    char: str
    dots: Dots
    code: int = field(compare=False)
    is_glyph: bool = field(compare=False)

    @classmethod
    def unpack(cls, raw: bytes, rom: str) -> "Cell":
        code, table, *rows = raw
        if table == USER_GLYPH:
            return cls(GLYPH if any(rows) else " ", tuple(rows), code, True)
        char = UNKNOWN if table == NATIONAL else ROMS[rom][table][code]
        return cls(char, SHAPES.get(char, SHAPES[UNKNOWN]), code, False)


@dataclass(frozen=True, repr=False)
class Glass:
    cells: tuple[Cell, ...]
    columns: int
    brightness: int
    cursor: tuple[int, int] | None
    cursor_style: str | None

    @classmethod
    def unpack(cls, raw: bytes, rom: str, columns: int, rows: int) -> "Glass":
        brightness, style, at = raw[:HEADER_SIZE]
        starts = range(HEADER_SIZE, GLASS_SIZE, CELL_SIZE)[:columns * rows]
        return cls(tuple(Cell.unpack(raw[i:i + CELL_SIZE], rom)
                         for i in starts), columns, brightness,
                   (at % columns, at // columns) if style else None,
                   CURSORS[style])

    def cell(self, x: int, y: int) -> Cell:
        return self.cells[y * self.columns + x]

    def read(self, glyphs: Mapping[Dots, str]) -> list[str]:
        """Full-width rows, with user glyphs named by their dots."""
        text = "".join(glyphs.get(cell.dots, cell.char) if cell.is_glyph
                       else cell.char for cell in self.cells)
        return [text[i:i + self.columns]
                for i in range(0, len(text), self.columns)]

    @property
    def rows(self) -> list[str]:
        return self.read({})

    @property
    def text(self) -> str:
        """The rows as lines, without trailing blanks or empty last lines."""
        return "\n".join(row.rstrip(" ") for row in self.rows).rstrip("\n")

    @property
    def dark(self) -> bool:
        return not self.text and not self.cursor

    def __repr__(self) -> str:
        return (f"<{self.text!r} at {self.brightness}%, "
                f"cursor {self.cursor_style} {self.cursor}>")
