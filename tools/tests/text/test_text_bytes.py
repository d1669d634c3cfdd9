# SPDX-License-Identifier: GPL-2.0
"""How bytes become characters: UTF-8 in pieces, code pages and ROM codes."""
import errno

import pytest

from rig import OTHER_READING
from text_interfaces import LCD_WAYS, Writer, split
from text_letters import look, shows
from text_modules import ESCAPES, HD44780S, each_module, each_way, through

# Code DF in the table that each ROM starts with
DF = {"hd44780": "°", "futaba": "ß", "cu40026": "°"}


@each_way
def test_a_character_split_over_writes_is_one_character(rig, model, way):
    writer = Writer(rig, model, way)
    text = "é€😀\u200d|".encode()
    assert writer.show(*split(text, 1)) == "é€?|"

    with writer.open() as file:
        for byte in split(b"\f" + text, 1):
            file.write(byte)
            writer.guest.sleep(0.1)
    assert writer.text == "é€?|"


@each_way
def test_the_first_half_of_a_character_does_not_flash(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("caf")
    writer.display.mark(history=True)
    writer.write(b"\xc5")
    writer.guest.sleep(0.01)
    writer.write(b"\x9b")
    assert writer.text == "cafś"
    assert {glass.cell(3, 0).dots for glass in writer.display.history} == \
        {(0,) * 8, writer.display.peek().cell(3, 0).dots}


@each_way
def test_an_accent_in_the_last_column(rig, model, way):
    writer = Writer(rig, model, way)
    row = "x" * (writer.columns - 1)
    assert writer.show(f"{row}é\nnext") == f"{row}é\nnext"
    assert writer.show(f"{row}€ść\nnext") == f"{row}€\nnext"
    assert writer.show(f"{row}e\u0301\nnext") == f"{row}é\nnext"
    assert writer.show(f"{row}ee\u0301\nnext") == f"{row}e\nnext"
    assert writer.show(row, b"\xe2", b"\x82", b"\xac", "\nnext") == \
        f"{row}€\nnext"
    assert writer.show("é" * 50, "\b|") == "é" * (writer.columns - 1) + "|"


@each_way
def test_editing_counts_characters_and_not_bytes(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show("a€é\b\bb") == "ab"
    assert writer.show("0123456789\r€é\x1b[Lk") == "€é"
    assert writer.show("€é\x1b[Ly1;|") == "€é\n  |"
    assert writer.show("€é.\x1b[Ll\x1b[Ll|") == "€|."


@through(*LCD_WAYS)
def test_a_lone_high_byte_on_dev_lcd_is_a_rom_code(rig, model, way):
    writer = Writer(rig, model, way)
    df = DF[writer.display.model.rom]
    row = "x" * (writer.columns - 1)
    assert writer.show(b"21\xdfC") == f"21{df}C"
    assert writer.show(b"21\xdf") == f"21{df}"
    writer.write("C")
    assert writer.text == f"21{df}C"
    assert writer.show(b"old text\r21\xdf\nnext") == f"21{df}\nnext"
    assert writer.show(b"\xdf \xdf\xdf\x1b[Ly1;|") == f"{df} {df}{df}\n    |"
    assert writer.show(b"21\xdf\b|") == "21|"
    assert writer.show(row.encode() + b"\xdf") == row + df
    assert writer.show(row.encode() + b"\xdf\nnext") == f"{row}{df}\nnext"
    assert writer.show(b"\xdf" + "é".encode()) == f"{df}é"


@through(*LCD_WAYS)
def test_charset_hd44780_gives_its_characters_on_any_module(rig, model, way):
    writer = Writer(rig, model, way)
    writer.display["charset"] = "hd44780"
    for codes, text in ((b"25\xdfC", "25°C"), (b"25\xdf", "25°"),
                        (b"\xff|", "█|"), (b"5\xe4F", "5µF"),
                        (b"Gr\xf5\xe2e", "Grüße"), (b"\x7f~", "←~"),
                        (b"\xb1", "ｱ"), ("é€".encode(), "é€")):
        assert look(writer.show(codes)) == look(text)
        assert writer.display.read().splitlines()[0].rstrip() == text
    assert writer.show(b"a\xfe\xa0b") == "a  b"


@through(*LCD_WAYS, models=HD44780S)
def test_charset_hd44780_leaves_an_hd44780_its_codes(rig, model, way):
    writer = Writer(rig, model, way)
    writer.display["charset"] = "hd44780"
    writer.write(b"\f\x15\x87\xf8\xe7|")
    assert bytes(cell.code for cell in writer.display.glass.cells[:5]) == \
        b"\x15\x87\xf8\xe7|"


@through("vfd", "tty")
def test_charset_hd44780_is_auto_on_the_other_devices(rig, model, way):
    writer = Writer(rig, model, way)
    writer.display["charset"] = "hd44780"
    assert writer.show(b"Gr\xfc\xdfe", " é") == "Grüße é"
    writer.write("\f\x14\uf0b1")
    block, raw = writer.display.glass.cells[:2]
    assert shows(block, "█") and raw.code == 0xb1


@through("vfd", "tty")
def test_a_lone_high_byte_elsewhere_is_windows_1252(rig, model, way):
    writer = Writer(rig, model, way)
    for text in ("Grüße 21°C", "5€ Œuf", "café", "é\nß"):
        assert writer.show(text.encode("cp1252")) == text
    assert writer.show("“é” ".encode("cp1252") + "é".encode()) == '"é" é'


@each_module
def test_malformed_utf8_loses_no_byte(rig, model):
    writer = Writer(rig, model)
    for name, data in {"cut short": b"\xe2\x82", "overlong": b"\xc0\xaf",
                       "overlong escape": b"\xe0\x80\x9b",
                       "surrogate": b"\xed\xa0\x80",
                       "beyond Unicode": b"\xf4\x9c\x80\x80"}.items():
        assert writer.show(data + b"|").index("|") == len(data), name
        assert writer.display.read().startswith(data.decode("cp1252") + "|")


@through("vfd", "tty")
def test_the_private_use_page_gives_rom_codes(rig, model, way):
    writer = Writer(rig, model, way)
    writer.write("\f\uf0df\uf041\uf05c\uf0b1")
    assert [cell.code for cell in writer.display.glass.cells[:4]] == \
        [0xdf, 0x41, 0x5c, 0xb1]


@each_way
def test_charset_says_how_every_byte_is_read(rig, model, way):
    writer = Writer(rig, model, way)
    writer.display["charset"] = "latin1"
    assert writer.show(b"Gr\xfc\xdfe 21\xb0") == "Grüße 21°"
    assert writer.show("é\\~\nnext") == "Ã©\\~\nnext"

    writer.display["charset"] = "rom"
    writer.write("\fñ\\~\nnext")
    glass = writer.display.glass
    assert bytes(cell.code for cell in glass.cells[:4]) == "ñ\\~".encode()
    assert glass.rows[1].startswith("next")

    writer.display["charset"] = "auto"
    assert writer.show("é\\~") == "é\\~"


@each_module
@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_is_refused_and_leaves_the_screen_alone(rig, model, encoding):
    writer = Writer(rig, model)
    writer.show("before")
    writer.display.mark()
    with pytest.raises(OSError) as refusal:
        writer.write("\ufeff\fafter\r\n".encode(encoding))
    assert refusal.value.errno == errno.EILSEQ
    assert writer.text == "before" and not writer.display.taken
    assert writer.show("\ufeffafter") == "after"


@through(*LCD_WAYS, models=HD44780S)
def test_on_dev_lcd_the_utf16_mark_is_two_rom_codes(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show(b"\xff\xfe|") == "█ |"


@each_way
@pytest.mark.parametrize("charset", ["auto", "rom", "hd44780"])
def test_no_byte_reaches_the_module_as_a_command(rig, model, way, charset):
    writer = Writer(rig, model, way, **OTHER_READING)
    writer.display["charset"] = charset
    writer.show("keep")
    before = writer.display.state
    writer.display.mark()

    codes = [bytes([code]) for code in (*range(0x20), *range(0x7f, 0xa1))
             if code not in b"\b\t\n\f\r\x1b"]
    if charset != "rom":
        codes += [chr(0xf000 + code).encode() for code in range(0x20)]
        # What would reset an escape module, and redefine its ESC
        codes += ["\uf01bI".encode(), "\uf01bC\uf01b12345".encode()]
    for some in split(codes, 8):
        writer.write(b"\x1b[Lx0y1;" + b"".join(some) + b"\x1b[Lk")
        glass = writer.display.glass
        assert glass.rows[0].rstrip() == "keep" and not glass.cursor
        assert glass.brightness == 100

    writer.write("\x1b[Lx0y1;\x1b[Lk\x1b[Lx7y1;still here")
    assert writer.text == "keep\n" + "       still here"[:writer.columns]
    after = writer.display.state
    assert not after.resets
    if model in ESCAPES:
        assert (after.mode, after.flickerless) == (before.mode, 0)


@pytest.mark.parametrize("model", ESCAPES)
def test_the_modules_own_escapes_mean_nothing(rig, model):
    writer = Writer(rig, model)
    writer.show("keep\n")
    writer.display.mark()
    writer.write(b"\x1bI\x1bL\x1bH\x1bS\x1bC|")
    assert writer.text == "keep\n|"
    assert not writer.display.state.resets
