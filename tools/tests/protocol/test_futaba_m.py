# SPDX-License-Identifier: GPL-2.0
"""Futaba's M202SD01 and M204SD01, which clear themselves once full."""
import random

import pytest
from lcd_scripts import define, full_frame, paint

from rig import dots
from rig.models import M202, M204

both = pytest.mark.parametrize("model", [M202, M204])
# The datasheet's example
ONE = dots("..#..", ".##..", "..#..", "..#..", "..#..", "..#..", ".###.")


@pytest.mark.quick
@pytest.mark.parametrize("reading", [0, 1, 2])
@both
def test_any_change_leaves_the_rest_of_the_text(rig, model, reading):
    rig.spin(False)
    display = rig.display(model, "busy", reading=reading)
    rows = full_frame(display, 0)
    last = display.columns * display.rows - 1
    chance = random.Random(reading)
    with rig.guest.open(display.dev) as file:
        file.write(paint(rows))
        for _ in range(40):
            for _ in range(chance.randint(1, 3)):
                cell = chance.choice([0, 1, 15, last, chance.randint(0, last)])
                y, x = divmod(cell, display.columns)
                char = chance.choice("  abc")
                rows[y] = rows[y][:x] + char + rows[y][x + 1:]
                file.write(f"\x1b[Lx{x}y{y};{char}")
            file.write(chance.choice(["\x1b[LC\x1b[H", "\x1b[Lc", ""]))
            file.fsync()
            assert display.peek().rows == rows


@both
def test_a_change_that_cannot_clear_it_is_sent_alone(rig, model):
    display = rig.display(model, reading=1)
    display.vfd("\f12:00")
    rig.settle()
    display.mark()
    display.vfd("\f12:01")
    assert display.glass.text == "12:01"
    assert display.taken == b"\x10\x041"


@both
def test_a_stream_of_frames_reaches_the_last_cell(rig, model):
    display = rig.display(model, "serdev", baud=1200, reading=1)
    display.mark(history=True)
    for number in range(30):
        display.vfd(paint(full_frame(display, number)))
        rig.guest.sleep(0.05)
    assert any(glass.rows[-1][-1] != " " for glass in display.history)


@pytest.mark.parametrize("model, code", [(M202, b"\x1b"), (M204, b"\xcd")])
def test_the_datasheets_glyph(rig, model, code):
    display = rig.display(model)
    display.mark()
    display.vfd(f"{define(0, ONE)}\f\0")
    assert display.glass.cell(0, 0).dots == ONE
    assert b"\x03" + code + bytes.fromhex("23084211c0") in display.taken


def test_an_sd01s_cursors(rig):
    display = rig.display(M202)
    for escape, style in {"C": "underline", "B": "blinking underline"}.items():
        display.vfd(f"\fab\x1b[L{escape}")
        glass = display.glass
        assert (glass.cursor, glass.cursor_style) == ((2, 0), style)


@pytest.mark.parametrize("model", [M202, "m202sd01ha", M204])
def test_a_start_ends_any_command_and_the_test_of_all_dots(rig, model):
    display = rig.display(model, reading=1)
    for state in (b"\x03", b"\x03\x1b", b"\x04", b"\x10", b"\x17", b"\x0f",
                  b"\x12" + b"x" * 79, b"\x11" + b"x" * 80):
        display.unbind()
        display.feed(state)
        display.bind()
        display.vfd("\fok")
        assert (display.glass.text, display.glass.cursor) == ("ok", None)
