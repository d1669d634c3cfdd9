# SPDX-License-Identifier: GPL-2.0
"""Glyph slots and ROM tables follow the text on the screen."""
import random

import pytest

from lcd_scripts import define
from rig import CU40026, FUTABA, GLYPH, MODELS, OTHER_READING, dots
from text_interfaces import Writer
from text_letters import look, rows_of, shows, sounds_like, stands_in, text_of
from text_modules import FUTABA_ROMS, each_module, each_way, through

# No ROM has these.
DRAWN, BARE = "ąćęłńśźżčďěňřšťůžő", "acelnszzcdenrstuzo"
BELL = dots("..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..")

both_readings = pytest.mark.parametrize("reading", [{}, OTHER_READING],
                                        ids=["first", "other"])


@each_way
def test_letters_beyond_the_slots_go_bare_until_one_frees(rig, model, way):
    writer = Writer(rig, model, way)
    slots = writer.display.model.glyphs
    assert writer.show(f"{DRAWN[:slots]}\n{DRAWN[slots:slots + 2]}") == \
        f"{DRAWN[:slots]}\n{BARE[slots:slots + 2]}"

    writer.write("\x1b[H-")
    assert writer.text == f"-{DRAWN[1:slots]}\n{DRAWN[slots]}{BARE[slots + 1]}"
    writer.write("-")
    assert writer.text == f"--{DRAWN[2:slots]}\n{DRAWN[slots:slots + 2]}"


@each_module
def test_a_letter_on_the_glass_keeps_its_slot(rig, model):
    writer = Writer(rig, model)
    slots = writer.display.model.glyphs
    writer.show(f"\n{DRAWN[:slots]}")
    writer.write("\x1b[Hő")
    assert writer.text == f"o\n{DRAWN[:slots]}"


@each_module
def test_a_repeated_letter_takes_one_slot(rig, model):
    assert Writer(rig, model).show("ąęąęąęąęąęąęąęąę\nęą") == \
        "ąęąęąęąęąęąęąęąę\nęą"


@pytest.mark.parametrize("model, written, shown", [
    (CU40026, "éÇñœ", "eCno"),
    (FUTABA, "Жди юг", "ЖДИ ЮГ"),
    (CU40026, "Ждите людей", "Zhdite lyudey"),
    (CU40026, "λόγος", "logos"),
    (FUTABA, "5€ ▂▆", "5EUR _█"),
])
def test_what_stands_in_when_the_slots_are_taken(rig, model, written, shown):
    assert Writer(rig, model).show(f"ąę\n{written}") == f"ąę\n{shown}"


def may_show(cell, char):
    return (shows(cell, char) or stands_in(cell, char)
            or sounds_like(cell.char, char))


@through("charlcd", "vfd", "tty")
@both_readings
def test_no_cell_shows_a_wrong_letter_on_the_way(rig, model, way, reading):
    writer = Writer(rig, model, way, **reading)
    # None is spelled out in two cells, which would move its neighbours.
    alphabets = (DRAWN, "äöüßÄÖÜ", "æøåÆØÅ", "[]\\{}|~#", "БГДФЗИЛПбгдз",
                 "αδεηλπξφ", "éèçñ", "ab  ")
    choose = random.Random(4)
    old = " " * writer.columns * writer.rows
    writer.show()
    for _ in range(12):
        letters = "".join(choose.sample(alphabets, 2))
        new = "".join(choose.choice(letters) if i % writer.columns < 6 and
                      choose.random() < 0.6 else char
                      for i, char in enumerate(old))
        writer.display.mark(history=True)
        last = writer.fill(new)
        for glass in writer.display.history:
            for cell, *chars in zip(glass.cells, old, new):
                # A cell that changes may be blank in between.
                assert cell.char == " " or any(
                    may_show(cell, char) for char in chars
                ), f"{chars}: {rows_of(glass)}"
        assert all(map(may_show, last.cells, new)), rows_of(last)
        old = new


@each_module
@both_readings
def test_a_slot_changes_hands_beside_one_that_does_not(rig, model, reading):
    writer = Writer(rig, model, **reading)
    kept = DRAWN[1:writer.display.model.glyphs]
    writer.show(f"{kept}\ną.")
    writer.display.mark(history=True)
    writer.write("\x1b[2H.ő")
    assert writer.text == f"{kept}\n.ő"
    for glass in writer.display.history:
        assert rows_of(glass)[1][0] in "ą. " and rows_of(glass)[1][1] in ".ő "


@each_module
@both_readings
def test_a_slot_changes_hands_under_its_own_cell(rig, model, reading):
    writer = Writer(rig, model, **reading)
    kept = "".join(char for char in DRAWN if char not in "ćě")
    writer.show(f"ć\n{kept[:writer.display.model.glyphs - 1]}")
    writer.display.mark(history=True)
    writer.write("\x1b[Hě")
    assert writer.text.startswith("ě")
    assert {rows_of(glass)[0][0] for glass in writer.display.history} <= \
        set("ć ě")


@each_way
def test_bytes_0_to_7_show_the_users_glyphs(rig, model, way):
    writer = Writer(rig, model, way)
    for number in range(8):
        shape = (number + 1, *BELL[1:])
        assert writer.show(f"A{define(number, shape)}{chr(number)}B") == \
            f"A{GLYPH}B"
        assert writer.display.peek().cell(1, 0).dots == shape


@each_way
def test_a_glyph_may_be_defined_after_it_is_shown(rig, model, way):
    writer = Writer(rig, model, way, **OTHER_READING)
    assert writer.show("a\3b") == "a b"
    writer.write(define(3, BELL))
    assert writer.display.glass.cell(1, 0).dots == BELL


@each_way
def test_the_users_glyphs_win_over_the_drivers(rig, model, way):
    writer = Writer(rig, model, way)
    slots = writer.display.model.glyphs
    writer.show(DRAWN[:slots])
    writer.write(f"\n{define(5, BELL)}\5")
    assert writer.text == f"{DRAWN[:slots - 1]}{BARE[slots - 1]}\n{GLYPH}"
    assert writer.display.peek().cell(0, 1).dots == BELL

    writer.write("\b")
    assert writer.text == DRAWN[:slots]


@through(models=FUTABA_ROMS)
def test_font_auto_finds_the_cyrillic_capitals(rig, model, way):
    writer = Writer(rig, model, way, **OTHER_READING)
    # Glass.text reads only what comes from the ROM.
    for text in ("ЖДУ ЮЛИЮ В ГЛУШИ", "déjà vu à Málaga", "ЭЙ, ЯЩИК"):
        writer.write("\f" + text)
        assert look(writer.display.glass.text) == look(text)


@through(models=[CU40026])
def test_font_auto_finds_the_national_letters(rig, model, way):
    writer = Writer(rig, model, way, **OTHER_READING)
    for text in ("Größe ÄÖÜ äöü", "Ærø på Ålø", "Åre är öppet", "{[#|~]}"):
        writer.write("\f" + text)
        assert writer.display.glass.text == text


@through("charlcd", "vfd", models=FUTABA_ROMS)
def test_a_rom_code_holds_the_power_on_table(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("ЖДУ ЮЛИЮ")
    assert writer.display.state.table == 1
    writer.write(b"\n\xe9" if way == "charlcd" else "\n\uf0e9")
    assert writer.display.glass.cell(0, 1).char == "é"
    assert writer.display.state.table == 0

    writer.write("\b")
    assert writer.display.glass.text == "ЖДУ ЮЛИЮ"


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
    writer = Writer(rig, model, **OTHER_READING)
    writer.show(f"{chr(0xf000 + code)}[]")
    writer.display["font"] = name
    assert writer.text == f"{char}[]"

    table = writer.display.state.table
    for text in ("ЖДУ ЮЛИЮ", "déjà äöüß æøå"):
        writer.show(text)
        assert writer.display.state.table == table


def test_a_national_font_never_turns_a_bracket_into_an_umlaut(rig):
    writer = Writer(rig, CU40026)
    writer.display["font"] = "german"
    assert writer.show("[ä]{ö}\\|~") == "[ä](ö)/!-"


@each_module
def test_glyphs_come_back_after_the_dark(rig, model):
    writer = Writer(rig, model)
    writer.show("ąę")
    writer.display["brightness"] = 0
    assert not writer.show("śž")
    writer.display["brightness"] = MODELS[model].levels
    assert text_of(writer.display.glass) == "śž"
