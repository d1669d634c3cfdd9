# SPDX-License-Identifier: GPL-2.0
"""Glyph slots and ROM tables follow the text on the screen."""
import random

import pytest

from lcd_scripts import define
from rig import (CU20045, CU40026, FUTABA, GLYPH, MODELS, NEWHAVEN_ESC,
                 OTHER_READING, dots)
from text_interfaces import Door, every_door, every_module, through
from text_letters import look, rows_of, shows, stands_in, text_of

# No ROM has these.
DRAWN, BARE = "ąćęłńśźżčďěňřšťůžő", "acelnszzcdenrstuzo"
FUTABA_ROMS = (NEWHAVEN_ESC, FUTABA, CU20045)
BELL = dots("..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..")

both_readings = pytest.mark.parametrize("reading", [{}, OTHER_READING],
                                        ids=["first", "other"])


@every_door
def test_letters_beyond_the_slots_go_bare_until_one_frees(rig, model, way):
    door = Door(rig, model, way)
    slots = door.display.model.glyphs
    assert door.show(f"{DRAWN[:slots]}\n{DRAWN[slots:slots + 2]}") == \
        f"{DRAWN[:slots]}\n{BARE[slots:slots + 2]}"

    door.write("\x1b[H-")
    assert door.text == f"-{DRAWN[1:slots]}\n{DRAWN[slots]}{BARE[slots + 1]}"
    door.write("-")
    assert door.text == f"--{DRAWN[2:slots]}\n{DRAWN[slots:slots + 2]}"


@every_module
def test_a_letter_on_the_glass_keeps_its_slot(rig, model):
    door = Door(rig, model)
    slots = door.display.model.glyphs
    door.show(f"\n{DRAWN[:slots]}")
    door.write("\x1b[Hő")
    assert door.text == f"o\n{DRAWN[:slots]}"


@every_module
def test_a_repeated_letter_takes_one_slot(rig, model):
    assert Door(rig, model).show("ąęąęąęąęąęąęąęąę\nęą") == \
        "ąęąęąęąęąęąęąęąę\nęą"


@pytest.mark.parametrize("model, written, shown", [
    (CU40026, "éÇñœ", "eCno"),
    (FUTABA, "Жди юг", "ЖДИ ЮГ"),
    (CU40026, "Жди юг", "ZDI UG"),
    (CU40026, "λόγος", "LoGoS"),
    (FUTABA, "5€ ▂▆", "5E _█"),
])
def test_what_stands_in_when_the_slots_are_taken(rig, model, written, shown):
    assert Door(rig, model).show(f"ąę\n{written}") == f"ąę\n{shown}"


@through("charlcd", "vfd", "tty")
@both_readings
def test_no_cell_shows_a_wrong_letter_on_the_way(rig, model, way, reading):
    door = Door(rig, model, way, **reading)
    alphabets = (DRAWN, "äöüßÄÖÜ", "æøåÆØÅ", "[]\\{}|~#", "БГДЖЗИЛПбгдж",
                 "αδεηλπξψ", "éèçñ", "ab  ")
    choose = random.Random(4)
    old = " " * door.columns * door.rows
    door.show()
    for _ in range(12):
        letters = "".join(choose.sample(alphabets, 2))
        new = "".join(choose.choice(letters) if i % door.columns < 6 and
                      choose.random() < 0.6 else char
                      for i, char in enumerate(old))
        door.display.mark(history=True)
        last = door.fill(new)
        for glass in door.display.history:
            for cell, *chars in zip(glass.cells, old, new):
                # A cell that changes may be blank in between.
                assert cell.char == " " or any(
                    shows(cell, char) or stands_in(cell, char)
                    for char in chars), f"{chars}: {rows_of(glass)}"
        assert all(shows(cell, char) or stands_in(cell, char)
                   for cell, char in zip(last.cells, new)), rows_of(last)
        old = new


@every_module
@both_readings
def test_a_slot_changes_hands_beside_one_that_does_not(rig, model, reading):
    door = Door(rig, model, **reading)
    kept = DRAWN[1:door.display.model.glyphs]
    door.show(f"{kept}\ną.")
    door.display.mark(history=True)
    door.write("\x1b[2H.ő")
    assert door.text == f"{kept}\n.ő"
    for glass in door.display.history:
        assert rows_of(glass)[1][0] in "ą. " and rows_of(glass)[1][1] in ".ő "


@every_module
@both_readings
def test_a_slot_changes_hands_under_its_own_cell(rig, model, reading):
    door = Door(rig, model, **reading)
    kept = "".join(char for char in DRAWN if char not in "ćě")
    door.show(f"ć\n{kept[:door.display.model.glyphs - 1]}")
    door.display.mark(history=True)
    door.write("\x1b[Hě")
    assert door.text.startswith("ě")
    assert {rows_of(glass)[0][0] for glass in door.display.history} <= \
        set("ć ě")


@every_door
def test_bytes_0_to_7_show_the_users_glyphs(rig, model, way):
    door = Door(rig, model, way)
    for number in range(8):
        shape = (number + 1, *BELL[1:])
        assert door.show(f"A{define(number, shape)}{chr(number)}B") == \
            f"A{GLYPH}B"
        assert door.display.peek().cell(1, 0).dots == shape


@every_door
def test_a_glyph_may_be_defined_after_it_is_shown(rig, model, way):
    door = Door(rig, model, way, **OTHER_READING)
    assert door.show("a\3b") == "a b"
    door.write(define(3, BELL))
    assert door.display.glass.cell(1, 0).dots == BELL


@every_door
def test_the_users_glyphs_win_over_the_drivers(rig, model, way):
    door = Door(rig, model, way)
    slots = door.display.model.glyphs
    door.show(DRAWN[:slots])
    door.write(f"\n{define(5, BELL)}\5")
    assert door.text == f"{DRAWN[:slots - 1]}{BARE[slots - 1]}\n{GLYPH}"
    assert door.display.peek().cell(0, 1).dots == BELL

    door.write("\b")
    assert door.text == DRAWN[:slots]


@through(models=FUTABA_ROMS)
def test_font_auto_finds_the_cyrillic_capitals(rig, model, way):
    door = Door(rig, model, way, **OTHER_READING)
    # Glass.text reads only what comes from the ROM.
    for text in ("ЖДУ ЮЛИЮ В ГЛУШИ", "déjà vu à Málaga", "ЭЙ, ЯЩИК"):
        door.write("\f" + text)
        assert look(door.display.glass.text) == look(text)


@through(models=[CU40026])
def test_font_auto_finds_the_national_letters(rig, model, way):
    door = Door(rig, model, way, **OTHER_READING)
    for text in ("Größe ÄÖÜ äöü", "Ærø på Ålø", "Åre är öppet", "{[#|~]}"):
        door.write("\f" + text)
        assert door.display.glass.text == text


@through("charlcd", "vfd", models=FUTABA_ROMS)
def test_a_rom_code_holds_the_power_on_table(rig, model, way):
    door = Door(rig, model, way)
    door.show("ЖДУ ЮЛИЮ")
    assert door.display.state.table == 1
    door.write(b"\n\xe9" if way == "charlcd" else "\n\uf0e9")
    assert door.display.glass.cell(0, 1).char == "é"
    assert door.display.state.table == 0

    door.write("\b")
    assert door.display.glass.text == "ЖДУ ЮЛИЮ"


@pytest.mark.parametrize("model, name, code, char", [
    *((model, name, 0xb1, char) for model in FUTABA_ROMS
      for name, char in (("european", "±"), ("katakana", "ｱ"))),
    (CU40026, "ascii", 0x5d, "]"),
    (CU40026, "danish", 0x5c, "Ø"),
    (CU40026, "european", 0x5d, "\ufffd"),
    (CU40026, "swedish", 0x5d, "Å"),
    (CU40026, "german", 0x5d, "Ü"),
])
def test_a_named_font_holds_whatever_the_text(rig, model, name, code, char):
    door = Door(rig, model, **OTHER_READING)
    door.show(f"{chr(0xf000 + code)}[]")
    door.display["font"] = name
    assert door.text == f"{char}[]"

    table = door.display.state.table
    for text in ("ЖДУ ЮЛИЮ", "déjà äöüß æøå"):
        door.show(text)
        assert door.display.state.table == table


def test_a_national_font_never_turns_a_bracket_into_an_umlaut(rig):
    door = Door(rig, CU40026)
    door.display["font"] = "german"
    assert door.show("[ä]{ö}\\|~") == "[ä](ö)/!-"


@every_module
def test_glyphs_come_back_after_the_dark(rig, model):
    door = Door(rig, model)
    door.show("ąę")
    door.display["brightness"] = 0
    assert not door.show("śž")
    door.display["brightness"] = MODELS[model].levels
    assert text_of(door.display.glass) == "śž"
