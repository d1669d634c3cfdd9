# SPDX-License-Identifier: GPL-2.0
"""What Noritake's CU-U series does differently from an HD44780."""
import errno

import pytest
from lcd_scripts import HEART, define, full_frame, paint

from rig import CU_U, CU_UX

BOOST = {"noritake,brightness-boost": True}


@pytest.mark.parametrize("advances", [0, 1])
def test_a_new_level_costs_no_character_and_no_cursor(rig, advances):
    display = rig.display(CU_U, "m68-4", level_advances=advances)
    display.vfd("\fab\x1b[LC")
    for level, text in (2, "abc"), (0, ""), (3, "abccc"):
        rig.settle()
        display["brightness"] = level
        display.vfd("c")
        glass = display.glass
        assert glass.text == text
        assert glass.cursor == ((len(text), 0) if level else None)


def test_a_ux_stays_at_100_percent(rig):
    display = rig.display(CU_UX)
    assert display["max_brightness"] == "2"
    assert display.glass.brightness == 100
    with pytest.raises(OSError) as refusal:
        display["brightness"] = 3
    assert refusal.value.errno == errno.EINVAL

    # It powers up at 200%, and lighting it at that would be a violation.
    display.dip()
    display.set(excused=0)
    display["refresh_interval_s"] = 2
    rig.guest.sleep(2)
    assert display.glass.brightness == 100


def test_a_new_cursor_does_not_light_a_ux_at_200_percent(rig):
    display = rig.display(CU_UX, "spi")
    display.vfd("\fhello")
    rig.settle()
    display.dip()
    display.set(excused=0)
    display.vfd("\x1b[LC\fworld")
    assert display.glass.brightness == 100


def test_the_boost_is_offered_but_not_used_at_the_start(rig):
    display = rig.display(CU_UX, props=BOOST)
    assert (display["max_brightness"], display["brightness"]) == ("4", "2")
    for level in range(1, 5):
        display["brightness"] = level
        assert display.glass.brightness == 50 * level


def test_the_uw4js_rows(rig):
    display = rig.display("cu20045-uw4j")
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)


@pytest.mark.quick
@pytest.mark.parametrize("model", [CU_U, CU_UX, "cu20025ecpb-w1j"])
def test_any_dot_of_the_eighth_row_is_the_underline(rig, model):
    display = rig.display(model)
    display.lcd("\f" + define(0, HEART[:7] + (0x08,)) + "\0")
    assert display.glass.cell(0, 0).dots == HEART[:7] + (0x1f,)


def test_with_four_rows_any_cursor_is_the_block(rig):
    display = rig.display("cu20045-uw5j")
    display.vfd("\fab\x1b[LC")
    glass = display.glass
    assert (glass.cursor, glass.cursor_style) == ((2, 0), "block")
