# SPDX-License-Identifier: GPL-2.0
"""Bar graphs and big digits, made of more user glyphs than there are slots."""
import pytest

from lcd_scripts import define
from rig import BA63, CU40026, FUTABA, SAMSUNG, dots
from text_interfaces import Writer
from text_modules import FUTABA_ROMS, HD44780S, through

BARS = [(0x1f & ~(0x1f >> width),) * 8 for width in range(1, 6)]
FULL, EMPTY = "#####", "....."
# The usual pieces of two-row digits
PIECES = {
    "top left": dots("..###", ".####", *[FULL] * 6),
    "top right": dots("###..", "####.", *[FULL] * 6),
    "bottom left": dots(*[FULL] * 6, ".####", "..###"),
    "bottom right": dots(*[FULL] * 6, "####.", "###.."),
    "top": dots(*[FULL] * 3),
    "bottom": dots(*[EMPTY] * 5, *[FULL] * 3),
}


def defined(shapes):
    return "".join(define(*numbered) for numbered in enumerate(shapes))


def seven_rows(cells):
    return [cell.dots[:7] for cell in cells]


@through("charlcd", "vfd", models=(*HD44780S, *FUTABA_ROMS))
def test_five_bars_leave_every_slot_to_the_letters(rig, model, way):
    writer = Writer(rig, model, way)
    letters = "ąćęłńśźż"[:writer.display.model.glyphs]
    shown = writer.show(defined(BARS), "\0\1\2\3\4\n", letters)
    assert shown.split("\n")[1] == letters
    assert seven_rows(writer.display.glass.cells[:5]) == \
        [bar[:7] for bar in BARS]


@pytest.mark.parametrize("model, block", [(FUTABA, "█"), (CU40026, "#")])
def test_a_big_zero_keeps_its_shape_with_two_slots(rig, model, block):
    writer = Writer(rig, model)
    writer.show(defined(PIECES.values()), "\0\4\1\n\2\5\3")
    glass = writer.display.glass
    assert [glass.cell(x, y).char for x in (0, 2) for y in (0, 1)] == \
        [block] * 4
    assert seven_rows([glass.cell(1, 0), glass.cell(1, 1)]) == \
        [PIECES["top"][:7], PIECES["bottom"][:7]]


@pytest.mark.parametrize("model", [FUTABA, CU40026, BA63])
def test_a_bottom_stroke_without_a_slot_still_shows(rig, model):
    writer = Writer(rig, model)
    middle = dots(*[FULL] * 3, *[EMPTY] * 3, FULL, FULL)
    writer.show(defined([PIECES["top"], middle, PIECES["bottom"]]), "\0\1\2")
    assert writer.display.glass.cell(2, 0).char == "_"


def test_a_bar_with_a_margin_shows_as_the_nearest(rig):
    writer = Writer(rig, FUTABA)
    with_margin = [(0, *bar[:6], 0) for bar in BARS]
    writer.show(defined([*with_margin, dots(*[FULL] * 3),
                         dots(*[EMPTY] * 4, *[FULL] * 3)]), "\0\1\2\3\4\5\6")
    assert seven_rows(writer.display.glass.cells[:5]) == \
        [bar[:7] for bar in BARS]


def test_a_bar_keeps_its_underline_while_there_are_slots(rig):
    writer = Writer(rig, SAMSUNG)
    writer.show(defined(BARS), "\4")
    assert writer.display.glass.cell(0, 0).dots[7]
