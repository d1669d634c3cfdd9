# SPDX-License-Identifier: GPL-2.0
"""The driver's ROM tables against the rig's, which were read apart."""
import pytest
from text_interfaces import split
from text_letters import look

from rig import BA63, CD5220, LD220, MD8, SD16
from rig.rom import ROMS, UNKNOWN

# Blanks, controls, and late additions to cp813
LEFT_OUT = UNKNOWN + "\xa0\xad€₯ͺ" + "".join(map(chr, range(0x80, 0xa0)))


@pytest.mark.parametrize("model, font, table", [
    ("m202md15aj", None, 0), (MD8, None, 0), (SD16, None, 0),
    ("pt6314", "ascii", 0), ("pt6314", "001", 1), ("pt6314", "002", 2),
    (LD220, "ld220-cp437", 0), (CD5220, "cp437", ord("A")),
    (LD220, "russian", 7), (CD5220, "russian", ord("R")),
    (LD220, "ld220-katakana", 0x82),
    *(pytest.param(*case, marks=pytest.mark.slow) for case in [
        (LD220, "cp850", 2), (LD220, "cp860", 3), (LD220, "cp863", 4),
        (LD220, "cp865", 5), (LD220, "cp1252", 16), (LD220, "cp858", 19),
        ("ld220-hp", "cp437", 0x40), ("ld220-hp", "cp852", 0x46),
        ("ld220-hp", "cp863", 0x41), ("ld220-hp", "katakana", 0x4a),
        ("dm-d110", "cp866", 17), ("dm-d110", "cp852", 18),
        ("dm-d110", "cp858", 19), ("dm-d110", "cp1252", 16),
        ("m202sd01lj", None, 0), ("m202sd01ha", None, 0),
        ("m204sd01aa", None, 0), ("vk202-25", None, 0),
        ("000fv959in", None, 0),
        ("pd3000", "cp858", 3), ("pd3000", "cp852", 6),
        ("surepos-vfd", "cp858", 2), ("surepos-vfd", "cp857", 5),
        ("surepos-vfd", "cp862", 6), ("surepos-vfd", "cp863", 7),
        ("surepos-vfd", "cp865", 9), ("surepos-vfd", "russian", 10),
        (BA63, "cp852", 0x32), (BA63, "cp857", 0x33), (BA63, "cp866", 0x35),
        (BA63, "cp737", 0x36), (BA63, "cp862", 0x37), (BA63, "cp813", 0x38)])])
def test_each_character_of_a_table_comes_from_it(rig, model, font, table):
    display = rig.display(model, rom=table if model == "pt6314" else 0,
                          ld220_pages=int(table == 0x82))
    if font:
        display["font"] = font
    chars = "".join(char for char in ROMS[display.model.rom][table]
                    if char not in LEFT_OUT and char != " ")
    for row in split(chars, display.columns):
        display.vfd(f"\f{row}")
        assert look(display.glass.text) == look(row)
