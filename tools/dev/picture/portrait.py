#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Write text to a simulated module, and draw its glass dot by dot."""

import argparse
from collections.abc import Iterable
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from rig import NEWHAVEN_ESC, Glass, Guest, Rig, build
from rig.draw import PHOSPHOR, UNLIT, lit_dots
from rig.rom import SHAPES

TEXT = """\
▶ Martinů: Sérénade
Zürich 21.5°C ↑ Föhn
Net ▁▂▃▅▆▇▆▃▂▁▂▃  8M
CPU ████████▍    70%"""

COLUMN_PITCH_DOTS, ROW_PITCH_DOTS, MARGIN_DOTS = 6, 10, 6
DOT_PITCH_PX, DOT_PX = 7, 6
BEZEL_PX, CORNER_PX, HALO_PX = 10, 22, 6
GLASS, BEZEL, HALO = "#050b0c", "#23292b", "#109c88"


def simulate(text: str) -> Glass:
    with Guest(build()) as guest:
        rig = Rig(guest)
        display = rig.display(NEWHAVEN_ESC)
        display.vfd(text)
        glass = display.glass
        rig.check()
    return glass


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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture", type=Path, help="the PNG file to write")
    picture = parser.parse_args().picture

    glass = simulate(TEXT)
    for cell in glass.cells:
        if not cell.is_glyph and cell.char not in SHAPES:
            parser.exit(1, f"tools/dev/rig/shapes.txt lacks {cell.char}\n")
    try:
        portrait(glass).save(picture, optimize=True)
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")
    print(picture)


if __name__ == "__main__":
    main()
