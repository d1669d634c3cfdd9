# SPDX-License-Identifier: GPL-2.0
"""Draws what a simulated module shows, for a terminal or as a picture."""
from pathlib import Path

from .glass import Glass

PHOSPHOR = (70, 255, 205)
UNLIT = (20, 32, 31)
BACKGROUND = (8, 13, 14)
# The bit of a braille character for each of its dots, by row and column
BRAILLE = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))


def lit_dots(glass: Glass, row_pitch: int) -> set[tuple[int, int]]:
    """The (x, y) of every lit dot, with a blinking cursor caught lit."""
    lit = set()
    for i, cell in enumerate(glass.cells):
        row, column = divmod(i, glass.columns)
        dots = list(cell.dots)
        style = glass.cursor_style if glass.cursor == (column, row) else None
        if style and "block" in style:
            dots[:7] = [0x1f] * 7
        if style and "underline" in style:
            dots[7] = 0x1f
        lit |= {(column * 6 + x, row * row_pitch + y)
                for y in range(8) for x in range(5) if dots[y] & 0x10 >> x}
    return lit


def glow(glass: Glass) -> tuple[int, int, int]:
    share = min(max(glass.brightness, 1), 100) / 100
    red, green, blue = (round(part * share ** 0.6) for part in PHOSPHOR)
    return red, green, blue


def _blocks(glass: Glass) -> list[str]:
    lit = lit_dots(glass, 10)
    return ["".join(" ▀▄█"[((x, y) in lit) + 2 * ((x, y + 1) in lit)]
                    for x in range(glass.columns * 6))
            for y in range(0, len(glass.rows) * 10 - 2, 2)]


def _braille(glass: Glass) -> list[str]:
    lit = lit_dots(glass, 8)
    return ["".join(chr(0x2800 + sum(
        BRAILLE[j][i] for j in range(4) for i in range(2)
        if (x + i, y + j) in lit)) for x in range(0, glass.columns * 6, 2))
        for y in range(0, len(glass.rows) * 8, 4)]


def terminal(glass: Glass, width: int = 80, height: int = 24,
             colour: bool = True) -> list[str]:
    """The lines of the largest drawing that fits; plain text if none does."""
    for lines in (_blocks(glass), _braille(glass), glass.rows):
        if len(lines[0]) + 2 <= width and len(lines) + 2 <= height:
            break
    rule = "─" * len(lines[0])
    if colour:
        style = "\x1b[38;2;%d;%d;%d;48;2;%d;%d;%dm" % (glow(glass) +
                                                       BACKGROUND)
        lines = [f"{style}{line}\x1b[m" for line in lines]
    return [f"┌{rule}┐", *(f"│{line}│" for line in lines), f"└{rule}┘"]


def png(glass: Glass, path: Path, pitch: int = 7) -> None:
    """Needs python3-pil."""
    from PIL import Image, ImageDraw

    lit = lit_dots(glass, 10)
    width, height, margin = glass.columns * 6 - 1, len(glass.rows) * 10 - 2, 3
    image = Image.new("RGB", ((width + 2 * margin) * pitch,
                              (height + 2 * margin) * pitch), BACKGROUND)
    pen = ImageDraw.Draw(image)
    for x in range(width):
        for y in range(height):
            if (x, y) in lit or (x % 6 < 5 and y % 10 < 7):
                left, top = (x + margin) * pitch, (y + margin) * pitch
                pen.rectangle((left, top, left + pitch - 2, top + pitch - 2),
                              glow(glass) if (x, y) in lit else UNLIT)
    image.save(path, optimize=True)
