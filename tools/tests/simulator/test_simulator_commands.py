# SPDX-License-Identifier: GPL-2.0
"""The simulated controllers against their datasheets' own examples."""
import pytest

from rig import (CU40026, FUTABA, GLYPH, NEWHAVEN_ESC, NEWHAVEN_HD, Line, dots,
                 draw)

ROW = b"0123456789abcdefghij"
SOLID = b"\xff\xff\xaf\xff\x5d"


def glyphs(*codes):
    return b"".join(b"\x1bC" + bytes([code]) + SOLID for code in codes)


@pytest.mark.parametrize("model, definition, picture", [
    (NEWHAVEN_ESC, "1b 43 01 3e 04 07 e1 03 01",
     dots(".####", "#....", "#....", ".###.", "....#", "....#", "####.")),
    (FUTABA, "1b 43 a2 00 80 0f 00 00 a2",
     dots(".....", ".....", ".....", "#####")),
    (CU40026, "1b a0 01 04 00 09 40 a0",
     dots("..#..", "..#..", "..#..", "..#..", ".....", ".....", "..#.."))])
def test_the_glyph_example(rig, model, definition, picture):
    module = rig.wire(model)
    module.feed(bytes.fromhex(definition))
    assert module.peek().cell(0, 0).dots == picture


@pytest.mark.parametrize("model, data, text", [
    (NEWHAVEN_ESC, b"ab\nc", "  c"),
    (FUTABA, b"ab\nc", "ab\n  c"),
    (FUTABA, b"ab\x0cc", "cb"),
    (CU40026, b"ab\x0cc", "c"),
    (FUTABA, b"ab\x0ec", "  c"),
    (CU40026, b"ab\x0ec", "abc"),
    (NEWHAVEN_ESC, b"\x12" + ROW + b"XY", ROW[:-1].decode() + "Y"),
    (FUTABA, b"\x12a\r\nb\r\nc\r\nd\r\ne", "b\nc\nd\ne"),
    (FUTABA, b"\x1bH\x4fab\x1bH\x50c", "bc\n\n\n" + " " * 19 + "a"),
    (FUTABA, b"\ba", "a"),
    (CU40026, b"\ba", "\n" + " " * 39 + "a"),
    (CU40026, b"\x1f[\\]{|}~", "ÄÖÜäöüß"),
    (FUTABA, b"text\x1bI", ""),
    (FUTABA, glyphs(*b"abc") + b"abc", "a" + GLYPH * 2),
    (NEWHAVEN_ESC, glyphs(*range(0x41, 0x52)) + b"AB", "A" + GLYPH),
    (FUTABA, glyphs(0x0e) + b"a\x0e", "a" + GLYPH),
    (FUTABA, glyphs(0x1b) + b"\x1bI", GLYPH + "I")])
def test_a_command(rig, model, data, text):
    module = rig.wire(model)
    module.feed(data)
    assert module.peek().text == text


@pytest.mark.parametrize("option, model, data, first, second", [
    ("row_end", NEWHAVEN_ESC, b"\x1bH\x13ab", " " * 19 + "a\nb",
     "b" + " " * 18 + "a"),
    ("line_controls", NEWHAVEN_ESC, b"a\n\rb", "b", "a\nb"),
    ("redefine_evicts", FUTABA, glyphs(*b"abb") + b"a", GLYPH, "a"),
    ("table_latched", FUTABA, b"\xc4\x19", "ﾄ", "Ä"),
    ("glyph_latched", FUTABA, b"a" + glyphs(*b"a"), GLYPH, "a"),
    ("escape_keeps", FUTABA, b"\x1bxy", "y", "xy"),
    ("junk_prints", FUTABA, b"\x01a", "a", " a")])
def test_two_readings(rig, option, model, data, first, second):
    for value, text in enumerate((first, second)):
        module = rig.wire(model, **{option: value})
        module.feed(data)
        assert module.peek().text == text


@pytest.mark.parametrize("reading, in_escape", [(0, 0), (1, 2), (2, 1)])
def test_a_reset_inside_an_escape(rig, reading, in_escape):
    module = rig.wire(CU40026, a0_in_escape=reading)
    module.feed(b"\x1b")
    module.feed(b"\x50", rs=True)
    assert module.state.in_escape == in_escape


@pytest.mark.parametrize("shift, first_column", [
    (b"", (0x00, 0x40, 0x14, 0x54)), (b"\x18", (0x01, 0x41, 0x15, 0x55)),
    (b"\x1c", (0x27, 0x67, 0x13, 0x53))])
def test_the_newhavens_shift_tables(rig, shift, first_column):
    module = rig.wire(NEWHAVEN_HD)
    module.feed(b"\x38\x0c")
    # Each cell holds its own address, and the counter finds the second line.
    module.feed(bytes(0x80 | address for line in (0x00, 0x40)
                      for address in range(line, line + 40)), rs=True)
    module.feed(shift)
    assert tuple(cell.code & 0x7f
                 for cell in module.peek().cells[::20]) == first_column


def test_captured_pins_draw_without_timing(rig):
    module = rig.wire(NEWHAVEN_HD, "m68-8")
    words = (0x38, 0x0c, 1 << Line.RS | ord("A"))
    module.feed_pins(1 << Line.RESET | word | strobe << Line.E
                     for word in words for strobe in (0, 1, 0))
    assert module.peek().text == "A"


def test_injected_faults_strike_where_they_are_aimed(rig):
    module = rig.wire(FUTABA, drop=2)
    module.corrupt(3, 0x20)
    module.feed(b"abcde")
    assert (module.peek().text, module.taken) == ("acDe", b"acDe")
    module.dip()
    assert module.peek().dark


def test_the_drawing_shows_the_dots(rig):
    module = rig.wire(FUTABA)
    module.feed(b"T")
    lines = draw.terminal(module.peek(), 132, 40, colour=False)
    assert [line[1:6] for line in lines[1:5]] == [
        "▀▀█▀▀", "  █  ", "  █  ", "  ▀  "]
