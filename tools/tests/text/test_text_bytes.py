# SPDX-License-Identifier: GPL-2.0
"""How bytes become characters: UTF-8 in pieces, code pages and ROM codes."""
import errno

import pytest

from rig import ESCAPE_MODELS, HD44780_MODELS, OTHER_READING
from text_interfaces import (LCD_DOORS, Door, every_door, every_module, split,
                        through)

# Code DF in the table that each ROM starts with
DF = {"hd44780": "°", "futaba": "ß", "cu40026": "°"}


@every_door
def test_a_character_split_over_writes_is_one_character(rig, model, way):
    door = Door(rig, model, way)
    text = "é€😀\u200d|".encode()
    assert door.show(*split(text, 1)) == "é€?|"

    with door.open() as file:
        for byte in split(b"\f" + text, 1):
            file.write(byte)
            door.guest.sleep(0.1)
    assert door.text == "é€?|"


@every_door
def test_the_first_half_of_a_character_does_not_flash(rig, model, way):
    door = Door(rig, model, way)
    door.show("caf")
    door.display.mark(history=True)
    door.write(b"\xc5")
    door.guest.sleep(0.01)
    door.write(b"\x9b")
    assert door.text == "cafś"
    assert {glass.cell(3, 0).dots for glass in door.display.history} == \
        {(0,) * 8, door.display.peek().cell(3, 0).dots}


@every_door
def test_an_accent_in_the_last_column(rig, model, way):
    door = Door(rig, model, way)
    row = "x" * (door.columns - 1)
    assert door.show(f"{row}é\nnext") == f"{row}é\nnext"
    assert door.show(f"{row}€ść\nnext") == f"{row}€\nnext"
    assert door.show(f"{row}e\u0301\nnext") == f"{row}é\nnext"
    assert door.show(f"{row}ee\u0301\nnext") == f"{row}e\nnext"
    assert door.show(row, b"\xe2", b"\x82", b"\xac", "\nnext") == \
        f"{row}€\nnext"
    assert door.show("é" * 50, "\b|") == "é" * (door.columns - 1) + "|"


@every_door
def test_editing_counts_characters_and_not_bytes(rig, model, way):
    door = Door(rig, model, way)
    assert door.show("a€é\b\bb") == "ab"
    assert door.show("0123456789\r€é\x1b[Lk") == "€é"
    assert door.show("€é\x1b[Ly1;|") == "€é\n  |"
    assert door.show("€é.\x1b[Ll\x1b[Ll|") == "€|."


@through(*LCD_DOORS)
def test_a_lone_high_byte_on_dev_lcd_is_a_rom_code(rig, model, way):
    door = Door(rig, model, way)
    df = DF[door.display.model.rom]
    row = "x" * (door.columns - 1)
    assert door.show(b"21\xdfC") == f"21{df}C"
    assert door.show(b"21\xdf") == f"21{df}"
    door.write("C")
    assert door.text == f"21{df}C"
    assert door.show(b"old text\r21\xdf\nnext") == f"21{df}\nnext"
    assert door.show(b"\xdf \xdf\xdf\x1b[Ly1;|") == f"{df} {df}{df}\n    |"
    assert door.show(b"21\xdf\b|") == "21|"
    assert door.show(row.encode() + b"\xdf") == row + df
    assert door.show(row.encode() + b"\xdf\nnext") == f"{row}{df}\nnext"
    assert door.show(b"\xdf" + "é".encode()) == f"{df}é"


@through("vfd", "tty")
def test_a_lone_high_byte_elsewhere_is_windows_1252(rig, model, way):
    door = Door(rig, model, way)
    for text in ("Grüße 21°C", "5€ Œuf", "café", "é\nß"):
        assert door.show(text.encode("cp1252")) == text
    assert door.show("“é” ".encode("cp1252") + "é".encode()) == '"é" é'


@every_module
def test_malformed_utf8_loses_no_byte(rig, model):
    door = Door(rig, model)
    for name, data in {"cut short": b"\xe2\x82", "overlong": b"\xc0\xaf",
                       "overlong escape": b"\xe0\x80\x9b",
                       "surrogate": b"\xed\xa0\x80",
                       "beyond Unicode": b"\xf4\x9c\x80\x80"}.items():
        assert door.show(data + b"|").index("|") == len(data), name
        assert door.display.read().startswith(data.decode("cp1252") + "|")


@through("vfd", "tty")
def test_the_private_use_page_gives_rom_codes(rig, model, way):
    door = Door(rig, model, way)
    door.write("\f\uf0df\uf041\uf05c\uf0b1")
    assert [cell.code for cell in door.display.glass.cells[:4]] == \
        [0xdf, 0x41, 0x5c, 0xb1]


@every_door
def test_charset_says_how_every_byte_is_read(rig, model, way):
    door = Door(rig, model, way)
    door.display["charset"] = "latin1"
    assert door.show(b"Gr\xfc\xdfe 21\xb0") == "Grüße 21°"
    assert door.show("é\\~\nnext") == "Ã©\\~\nnext"

    door.display["charset"] = "rom"
    door.write("\fñ\\~\nnext")
    glass = door.display.glass
    assert bytes(cell.code for cell in glass.cells[:4]) == "ñ\\~".encode()
    assert glass.rows[1].startswith("next")

    door.display["charset"] = "auto"
    assert door.show("é\\~") == "é\\~"


@every_module
@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_is_refused_and_leaves_the_screen_alone(rig, model, encoding):
    door = Door(rig, model)
    door.show("before")
    door.display.mark()
    with pytest.raises(OSError) as refusal:
        door.write("\ufeff\fafter\r\n".encode(encoding))
    assert refusal.value.errno == errno.EILSEQ
    assert door.text == "before" and not door.display.taken
    assert door.show("\ufeffafter") == "after"


@through(*LCD_DOORS, models=HD44780_MODELS)
def test_on_dev_lcd_the_utf16_mark_is_two_rom_codes(rig, model, way):
    door = Door(rig, model, way)
    assert door.show(b"\xff\xfe|") == "█ |"


@every_door
@pytest.mark.parametrize("charset", ["auto", "rom"])
def test_no_byte_reaches_the_module_as_a_command(rig, model, way, charset):
    door = Door(rig, model, way, **OTHER_READING)
    door.display["charset"] = charset
    door.show("keep")
    before = door.display.state
    door.display.mark()

    codes = [bytes([code]) for code in (*range(0x20), *range(0x7f, 0xa1))
             if code not in b"\b\t\n\f\r\x1b"]
    if charset == "auto":
        codes += [chr(0xf000 + code).encode() for code in range(0x20)]
        # What would reset an escape module, and redefine its ESC
        codes += ["\uf01bI".encode(), "\uf01bC\uf01b12345".encode()]
    for some in split(codes, 8):
        door.write(b"\x1b[Lx0y1;" + b"".join(some) + b"\x1b[Lk")
        glass = door.display.glass
        assert glass.rows[0].rstrip() == "keep" and not glass.cursor
        assert glass.brightness == 100

    door.write("\x1b[Lx0y1;\x1b[Lk\x1b[Lx7y1;still here")
    assert door.text == "keep\n" + "       still here"[:door.columns]
    after = door.display.state
    assert not after.resets
    if model in ESCAPE_MODELS:
        assert (after.mode, after.flickerless) == (before.mode, 0)


@pytest.mark.parametrize("model", ESCAPE_MODELS)
def test_the_modules_own_escapes_mean_nothing(rig, model):
    door = Door(rig, model)
    door.show("keep\n")
    door.display.mark()
    door.write(b"\x1bI\x1bL\x1bH\x1bS\x1bC|")
    assert door.text == "keep\n|"
    assert not door.display.state.resets
