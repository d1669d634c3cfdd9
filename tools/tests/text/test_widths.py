# SPDX-License-Identifier: GPL-2.0
"""A row that fits by glibc's wcswidth() keeps its end, in any script."""
import ctypes
import locale
import random
import re
import unicodedata

import pytest

from font import tables, ucd
from rig import CU40026, LD220, SAMSUNG, install_deps
from text_interfaces import Writer, split
from text_letters import rows_of

# Scripts with many marks, then characters that are spelled out or doubled
BLOCKS = [(0xe01, 0xe4e), (0x900, 0x963), (0xb82, 0xbcd), (0xf40, 0xfbc),
          (0x1000, 0x103e), (0x1780, 0x17d3), (0x610, 0x65f), (0x591, 0x5ea),
          (0x1100, 0x11ff), (0x300, 0x36f), (0x1ea0, 0x1ef9), (0x391, 0x3ce),
          (0x401, 0x45f), (0x20a0, 0x20bf), (0x2150, 0x217f), (0x2474, 0x24b5),
          (0xfb00, 0xfb06), (0x3041, 0x30ff), (0x3300, 0x33ff),
          (0x1f110, 0x1f190), (0xa1, 0xbe)]


@pytest.fixture(scope="module")
def wcswidth():
    before = locale.setlocale(locale.LC_CTYPE)
    locale.setlocale(locale.LC_CTYPE, "C.UTF-8")
    libc = ctypes.CDLL("libc.so.6")
    yield lambda text: libc.wcswidth(text, ctypes.c_size_t(len(text)))
    locale.setlocale(locale.LC_CTYPE, before)


@pytest.fixture(scope="module")
def characters():
    install_deps("unicode-data")
    return ucd.characters(ucd.DATABASE)


def test_the_driver_and_glibc_agree_on_what_has_no_width(wcswidth, characters):
    ours = tables.zero_width(ucd.DATABASE, characters)
    widths = {code: wcswidth(chr(code)) for code, character
              in characters.items() if character.category not in ("Cc", "Cs")}
    assert {code for code in widths if widths[code] == 0} <= ours
    # The soft hyphen, and what some versions of glibc give a width
    assert {code for code in ours if widths.get(code, 0) > 0} <= {
        0xad, 0x3164, 0xffa0, tables.AHOM_MEDIAL_RA, *tables.SKIN_TONES}


def test_no_mark_takes_a_cell(rig, wcswidth, characters):
    marks = "".join(char for char in map(chr, characters.keys() - {0})
                    if not 0xd800 <= ord(char) <= 0xdfff
                    and wcswidth(char) == 0)
    assert len(marks) > 2000
    assert Writer(rig, SAMSUNG).show(f"1{marks}2") == "12"


@pytest.mark.parametrize("way", ["vfd", "charlcd"])
def test_a_thai_item_keeps_its_price(rig, way):
    item = "\u0e19\u0e49\u0e33\u0e14\u0e37\u0e48\u0e21"
    assert Writer(rig, LD220, way).show(f"{item}{' ' * 12}1250") == \
        f"????{' ' * 12}1250"


def till_row(pick, columns, wcswidth):
    """An item and a price, which fill the row exactly by wcswidth()."""
    price = str(pick.randrange(1, 10000))
    sign = pick.choice(["", "", "€", " ₽"])
    room = columns - len(price + sign) - pick.choice([1, 1, 2, 3, 6])
    blocks = pick.sample(BLOCKS, pick.randint(1, 3))
    item = "x"
    for _ in range(3 * columns):
        letter = chr(pick.randint(*pick.choice(blocks)))
        char = pick.choice(" " + letter * 5)
        if 0 <= wcswidth(item + char) <= room:
            item += char
    padding = " " * (columns - wcswidth(item + price + sign))
    return item + padding + price + sign, price, sign


@pytest.mark.parametrize("model, way", [
    (LD220, "vfd"), (SAMSUNG, "charlcd"), (CU40026, "vfd")])
@pytest.mark.parametrize("screens", [
    25, pytest.param(1000, marks=pytest.mark.slow)])
def test_random_rows_keep_their_price(rig, wcswidth, model, way, screens):
    writer = Writer(rig, model, way)
    pick = random.Random(f"{model} {screens}")
    for _ in range(screens):
        rows = [till_row(pick, writer.columns, wcswidth)
                for _ in range(writer.rows)]
        writer.write("\f" + "\n".join(text for text, _, _ in rows))
        for shown, (text, price, sign) in zip(rows_of(writer.display.glass),
                                              rows, strict=True):
            end = {"": "", "€": "(€|EUR|E)", " ₽": " (₽|RUB|R)"}[sign]
            assert re.fullmatch(f"x.* {price}{end} *", shown), ascii(text)


def test_every_scripts_digits_show_as_ascii(rig, characters):
    writer = Writer(rig, CU40026)
    digits = {chr(code): str(character.digit) for code, character
              in characters.items() if character.category == "Nd"}
    assert len(digits) > 600
    for page, glass in writer.pages("".join(digits)):
        assert "".join(glass.rows).rstrip() == "".join(map(digits.get, page))


def test_so_do_their_separators(rig):
    writer = Writer(rig, LD220)
    assert writer.show("\u0661\u0662\u066b\u0665\u0660") == "12.50"
    assert writer.show("\u06f1\u066c\u06f2\u06f0\u06f0 \u0665\u066a") == \
        "1,200 5%"


def test_precomposed_letters_keep_what_decomposed_ones_keep(rig):
    writer = Writer(rig, SAMSUNG)
    assert writer.show("T\u1ed5ng c\u1ed9ng") == "Tông công"

    letters = [char for char in map(chr, [*range(0x1cd, 0x234),
                                          *range(0x1e00, 0x1efa),
                                          *range(0x1f60, 0x1f7e)])
               if unicodedata.normalize("NFD", char) != char]
    for few in map(" ".join, split(letters, 8)):
        precomposed = writer.show(few)
        assert "?" not in precomposed
        assert writer.show(unicodedata.normalize("NFD", few)) == precomposed
