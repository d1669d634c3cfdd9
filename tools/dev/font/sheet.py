#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Draw the driver's font as a picture, each glyph above its character."""

import argparse
import re
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

Glyph = list[str]

GLYPH_COLUMNS = 5
GLYPH_ROWS = 7
GLYPHS_ACROSS = 24
DOT_PITCH_PX = 6
LABEL_PX = 11
CELL_WIDTH_PX = 50
CELL_HEIGHT_PX = 68
MARGIN_PX = 10
LABEL_FONT = "DejaVuSans.ttf"
GLASS, UNLIT, LIT, LABEL = "#050a0a", "#122020", "#70ffe0", "#c0c0c0"


def read_font(source: str) -> dict[int, Glyph]:
    """Return the glyphs of font.c by code point, as rows like "_XXX_"."""
    font = {}
    for strip in re.findall(r"^\tSTRIP\((.*?)\)", source, re.M | re.S):
        rows = [re.findall(r"\w+", line) for line in strip.splitlines()]
        for code, *glyph in zip(*rows, strict=True):
            if code != "0":
                font[int(code, 16)] = glyph
    return font


def draw_glyph(draw: ImageDraw.ImageDraw, left: int, top: int,
               glyph: Glyph) -> None:
    for row, dots in enumerate(glyph):
        for column, dot in enumerate(dots):
            x = left + column * DOT_PITCH_PX
            y = top + row * DOT_PITCH_PX
            draw.rectangle((x, y, x + DOT_PITCH_PX - 2, y + DOT_PITCH_PX - 2),
                           fill=LIT if dot == "X" else UNLIT)


def draw_sheet(font: dict[int, Glyph]) -> Image.Image:
    lines = (len(font) + GLYPHS_ACROSS - 1) // GLYPHS_ACROSS
    sheet = Image.new("RGB", (MARGIN_PX + GLYPHS_ACROSS * CELL_WIDTH_PX,
                              MARGIN_PX + lines * CELL_HEIGHT_PX), GLASS)
    draw = ImageDraw.Draw(sheet)
    label_font = ImageFont.truetype(LABEL_FONT, LABEL_PX)
    for index, (code, glyph) in enumerate(font.items()):
        line, place = divmod(index, GLYPHS_ACROSS)
        left = MARGIN_PX + place * CELL_WIDTH_PX
        top = MARGIN_PX + line * CELL_HEIGHT_PX
        draw_glyph(draw, left, top, glyph)
        draw.text((left + GLYPH_COLUMNS * DOT_PITCH_PX // 2,
                   top + GLYPH_ROWS * DOT_PITCH_PX),
                  f"{chr(code)} {code:04x}", LABEL, label_font, anchor="ma")
    return sheet


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="the driver's font.c")
    parser.add_argument("picture", type=Path, help="the PNG file to write")
    args = parser.parse_args()
    try:
        font = read_font(args.source.read_text(encoding="utf-8"))
        if not font:
            raise ValueError(f"no glyphs in {args.source}")
        args.picture.parent.mkdir(parents=True, exist_ok=True)
        draw_sheet(font).save(args.picture)
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")
    print(f"{args.picture}: {len(font)} glyphs")


if __name__ == "__main__":
    main()
