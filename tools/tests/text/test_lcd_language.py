# SPDX-License-Identifier: GPL-2.0
"""Each of charlcd's operations, through /dev/lcd, judged by the glass."""
import re

import pytest
from lcd_scripts import FLAG, HEART, define, goto

from rig import (CD5220, CU40026, CU_U, ESCAPE_MODELS, FUTABA, GLYPH, LD220,
                 MODELS, NEWHAVEN_ESC, NEWHAVEN_HD, OTHER_READING, SAMSUNG,
                 SETUPS, dots)

STORIES = {
    "newline": ("one\ntwo", "one\ntwo"),
    "newline erases the rest": ("abcdef\rxy\nz", "xy\nz"),
    "return": ("abcdef\rXY", "XYcdef"),
    "backspace erases": ("abc\b\bX", "aX"),
    "backspace at the left edge": ("abc\r\b\x1b[Lr\x1b[LrX", " bX"),
    "tab is one blank": ("abc\r\tX", " Xc"),
    "form feed": ("old\nold\fnew", "new"),
    "clear": ("old\nold\x1b[2Jnew", "new"),
    "home": ("abc\ndef\x1b[HX", "Xbc\ndef"),
    "position": (goto(3, 1) + "X\x1b[Ly0;Y\x1b[Lx1;Z", " Z  Y\n   X"),
    "cursor shift": ("abc\x1b[Ll\x1b[LlX\x1b[Lr\x1b[LrY", "aXc Y"),
    "kill line": ("abcdef\nghi" + goto(2, 0) + "\x1b[LkX", "abX\nghi"),
    "display off": ("secret\x1b[Ld", ""),
    "display on again": ("\x1b[Ldkept\x1b[LD", "kept"),
    "large font": ("\x1b[LFsame\nsize\x1b[Lf", "same\nsize"),
    "one line": ("top\nbottom\x1b[Ln", "top"),
    "two lines again": ("top\nbottom\x1b[Ln\x1b[LN", "top\nbottom"),
    "shift right": ("ab\ncd\x1b[LR\x1b[LR", "  ab\n  cd"),
    "shift there and back": ("ab\x1b[LL\x1b[LL\x1b[LR\x1b[LR", "ab"),
    "re-initialise": ("old\ntext\x1b[LInew", "new"),
    "glyph": (define(1, HEART) + "I\x01U", f"I{GLYPH}U"),
}


@pytest.fixture(params=MODELS)
def module(request, rig):
    return rig.display(request.param)


def test_hello(display):
    assert display.glass.text.startswith("Linux-")
    display.guest.run("echo hello > /dev/lcd")
    assert display.glass.text == "hello"
    assert display.glass.cursor is None


@pytest.mark.parametrize("reading", [{}, OTHER_READING], ids=["a", "b"])
@pytest.mark.parametrize("model, wiring", SETUPS)
def test_every_operation(rig, model, wiring, reading):
    display = rig.display(model, wiring, **reading)
    for name, (script, text) in STORIES.items():
        if ("\n" in script + text or "y1;" in script) and display.rows == 1:
            continue
        if GLYPH in text and not display.model.glyphs:
            continue
        display.lcd("\f\x1b[LD\x1b[LN" + script)
        assert display.glass.text == text, name


@pytest.mark.parametrize("row_end", [0, 1, 2])
def test_newhaven_rows_hold_wherever_its_cursor_goes(rig, row_end):
    display = rig.display(NEWHAVEN_ESC, row_end=row_end)
    rows = [letter * 20 for letter in "abcd"]
    display.lcd("\n".join(rows))
    assert display.glass.rows == rows


@pytest.mark.needs("two_rows")
def test_a_long_line_is_cut(module):
    module.lcd("x" * 100 + "\nnext")
    assert module.glass.text == "x" * module.columns + "\nnext"


@pytest.mark.needs("two_rows")
def test_the_last_newline_returns_to_the_top(module):
    module.lcd("row\n" * module.rows + "X")
    assert module.glass.text == "Xow" + "\nrow" * (module.rows - 1)


def test_backspace_after_a_full_row_takes_the_last_letter(module):
    row = "a" * (module.columns - 1)
    module.lcd(row + "b\bX")
    assert module.glass.text == row + "X"


def test_a_position_off_the_glass_harms_nothing(module):
    module.lcd("ok" + goto(999, 0) + "lost" + goto(2**40, 2**40) + "lost")
    assert module.glass.text == "ok"


@pytest.mark.parametrize("model, underline, block, both", [
    (NEWHAVEN_HD, "underline", "block", "underline+block"),
    (SAMSUNG, "underline", "block", "underline+block"),
    *((model, "block", "block", "block") for model in ESCAPE_MODELS[:3]),
    (CU40026, "underline", "block", "blinking underline"),
    ("cu40026-tw200a", "underline", "block", "blinking underline"),
    ("20s401da1", "block", "block", "block"),
    (CU_U, "underline", "block", "underline+block"),
    *((model, "underline", "underline", "underline")
      for model in (LD220, CD5220))])
def test_the_nearest_cursor_style(rig, model, underline, block, both):
    display = rig.display(model)
    display.lcd("ab\ncde")
    for script, style in (("\x1b[LC", underline), ("\x1b[LB", both),
                          ("\x1b[Lc", block)):
        display.lcd(script)
        assert display.glass.cursor == (3, 1)
        assert display.glass.cursor_style == style
    display.lcd("\x1b[Ld")
    assert display.glass.dark
    display.lcd("\x1b[LD\x1b[Lb")
    assert display.glass.cursor is None


@pytest.mark.parametrize("model, eighth", [
    (NEWHAVEN_HD, "#.#.#"), (SAMSUNG, "#####"), ("cu40026-tw200a", "#####")])
def test_a_glyphs_eighth_row_reaches_the_module(rig, model, eighth):
    display = rig.display(model)
    display.lcd(define(7, HEART[:7] + (0x15,)) + "\x07")
    assert display.glass.cell(0, 0).dots == HEART[:7] + dots(eighth)[:1]


@pytest.mark.parametrize("reading", [{}, OTHER_READING], ids=["a", "b"])
@pytest.mark.parametrize("model", MODELS)
@pytest.mark.needs("glyphs")
def test_redefining_a_glyph_changes_it_and_no_other(rig, model, reading):
    display = rig.display(model, **reading)
    display.lcd(define(0, HEART) + define(1, HEART) + "\x00\x01\x00")
    rig.settle()
    for number, expected in ((1, [HEART, FLAG, HEART]), (0, [FLAG] * 3)):
        display.lcd(define(number, FLAG))
        assert [cell.dots for cell in display.glass.cells[:3]] == expected


@pytest.mark.parametrize("model", [FUTABA, CU40026])
def test_eight_glyphs_take_turns_in_two_slots(rig, model):
    display = rig.display(model)
    shapes = [HEART[:6] + (number + 1, 0) for number in range(8)]
    display.lcd("".join(map(define, range(8), shapes)))
    for first in range(7):
        display.lcd("\r" + chr(first) + chr(first + 1))
        assert ([cell.dots for cell in display.glass.cells[:2]]
                == shapes[first:first + 2])


def test_glyphs_beyond_the_slots_show_as_blank_or_block(rig):
    display = rig.display(FUTABA)
    display.lcd(define(0, HEART) + define(1, FLAG) + "\x00\x01")
    rig.settle()
    display.lcd(define(2, [0x1f] * 6 + [0x1e, 0]) + define(3, dots("..#..")) +
                "\x02\x03|")
    assert display.glass.read({HEART: "h", FLAG: "f"})[0][:5] == "hf█ |"


@pytest.mark.parametrize("reading", [{}, OTHER_READING], ids=["a", "b"])
@pytest.mark.parametrize("model", MODELS)
def test_no_byte_of_text_is_a_command(rig, model, reading):
    display = rig.display(model, **reading)
    display.stop_refreshing()
    display.lcd(goto(0, 1) + "guard" if display.rows > 1 else "\f")
    before = display.glass
    display.mark()
    for byte in sorted(set(range(256)) - set(b"\b\n\f\r\x1b")):
        # What follows would be the parameters of an escape.
        display.lcd(b"\x1b[H<" + bytes([byte]) + b"I>  ")
        glass = display.glass
        # A character that the module lacks may be spelled out, as != is.
        assert re.fullmatch("<.{0,3}I> *", glass.rows[0]), byte
        assert glass.rows[1:] == before.rows[1:], byte
        assert (glass.brightness, glass.cursor) == (100, None), byte
    state = display.state
    assert state.resets == 0
    assert state.clears == 0 or "blinks" in display.model.traits
    if model in ESCAPE_MODELS:
        assert (state.mode, state.flickerless, state.in_escape) == (0, 0, 0)


def test_only_the_difference_is_sent(display):
    below = "\nMonday" * (display.rows > 1)
    display.stop_refreshing()
    display.lcd(f"12:00:00{below}")
    display.rig.settle()
    display.mark(history=True)
    display.lcd(f"\f12:00:01{below}")
    display.rig.settle()
    assert [glass.text for glass in display.history] == [
        f"12:00:00{below}", f"12:00:01{below}"]
    # One position and one character
    assert display.state.bytes <= {
        "escpos": 5, "matrix_orbital": 5, "ba63": 7}.get(
            display.model.protocol, 4)


@pytest.mark.needs("two_rows")
def test_a_redraw_in_several_writes_does_not_flicker(module):
    module.stop_refreshing()
    module.lcd("top\nbottom")
    module.rig.settle()
    module.mark()
    for piece in ("\f", "top\n", "bottom"):
        module.lcd(piece)
        module.guest.sleep(0.005)
    assert module.glass.text == "top\nbottom"
    assert module.state.bytes == 0
