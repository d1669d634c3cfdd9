# SPDX-License-Identifier: GPL-2.0
"""Draws simulated modules dot by dot, with their glow and a bezel."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from rig import Glass
from rig.draw import PHOSPHOR, UNLIT, lit_dots

COLUMN_PITCH_DOTS, ROW_PITCH_DOTS, MARGIN_DOTS = 6, 10, 6
DOT_PITCH_PX, DOT_PX = 4, 3
BEZEL_PX, CORNER_PX, HALO_PX, GAP_PX = 6, 12, 3, 12
GLASS, BEZEL, HALO = "#050b0c", "#23292b", "#109c88"
COLOURS = 32


def paint(image: Image.Image, dots: Iterable[tuple[int, int]],
          colour: str | tuple[int, int, int]) -> None:
    pen = ImageDraw.Draw(image)
    for dot in dots:
        left, top = ((n + MARGIN_DOTS) * DOT_PITCH_PX for n in dot)
        pen.rectangle((left, top, left + DOT_PX - 1, top + DOT_PX - 1), colour)


def portrait(glass: Glass) -> Image.Image:
    across = range(glass.columns * COLUMN_PITCH_DOTS - 1)
    down = range(len(glass.rows) * ROW_PITCH_DOTS - 3)
    width, height = ((len(dots) + 2 * MARGIN_DOTS) * DOT_PITCH_PX
                     for dots in (across, down))
    lit = lit_dots(glass, ROW_PITCH_DOTS)

    image = Image.new("RGB", (width, height), GLASS)
    paint(image, ((x, y) for x in across for y in down
                  if x % COLUMN_PITCH_DOTS < 5 and y % ROW_PITCH_DOTS < 7),
          UNLIT)
    halo = Image.new("RGB", image.size)
    paint(halo, lit, HALO)
    image = ImageChops.add(image,
                           halo.filter(ImageFilter.GaussianBlur(HALO_PX)))
    paint(image, lit, PHOSPHOR)

    outline = (0, 0, width - 1, height - 1)
    ImageDraw.Draw(image).rounded_rectangle(outline, CORNER_PX, None, BEZEL,
                                            BEZEL_PX)
    mask = Image.new("L", image.size)
    ImageDraw.Draw(mask).rounded_rectangle(outline, CORNER_PX, 255)
    image.putalpha(mask)
    return image


def save(lines: Sequence[Sequence[Glass]], path: Path) -> None:
    """Writes a PNG file that has these lines of displays."""
    placed = []
    width = top = 0
    for line in lines:
        images = [portrait(glass) for glass in line]
        left = 0
        for image in images:
            placed.append((image, (left, top)))
            left += image.width + GAP_PX
        width = max(width, left)
        top += max(image.height for image in images) + GAP_PX

    sheet = Image.new("RGBA", (width - GAP_PX, top - GAP_PX))
    for image, corner in placed:
        sheet.paste(image, corner)
    sheet.quantize(COLOURS).save(path, optimize=True)
