# SPDX-License-Identifier: GPL-2.0
"""Matrix Orbital's VK modules. A new simulated one has "remember" left on."""
import pytest
from lcd_scripts import HEART, define, full_frame, paint

from rig import OTHER_READING
from rig.models import VK202


@pytest.mark.quick
def test_its_eeprom_is_written_once(rig):
    display = rig.display(VK202)
    display["refresh_interval_s"] = 1
    for level in range(5):
        display["brightness"] = level
        display.vfd(f"\x1b[LI{define(level, HEART)}\f{level:c}\x1b[LC")
        rig.guest.sleep(3)
    display["refresh_interval_s"] = 0
    assert display.glass.cell(0, 0).dots == HEART
    assert display.state.eeprom_writes == 1


def test_it_is_not_refreshed_unasked(rig):
    assert rig.display(VK202)["refresh_interval_s"] == "0"


@pytest.mark.quick
def test_no_text_and_no_glyph_begins_a_command(rig):
    display = rig.display(VK202)
    for charset in "rom", "hd44780", "latin1", "auto":
        display["charset"] = charset
        for text in (b"\xfe9", "\uf0fe9".encode(), "þ9".encode(),
                     b"\x1b[LG0fe39fe39fe39fe39;\0"):
            display.vfd(b"\f" + text)
            rig.settle()
    assert b"\xfe9" not in display.taken and not display.state.harmed


@pytest.mark.parametrize("model, dimmest", [(VK202, 3),
                                            ("vk202-25-legacy", 0)])
def test_the_order_of_the_levels(rig, model, dimmest):
    display = rig.display(model)
    display.mark()
    display["brightness"] = 1
    assert display.glass.brightness == 25
    assert b"\xfe\x59" + bytes([dimmest]) in display.taken


@pytest.mark.parametrize("model", [VK202, "vk204-25"])
def test_a_full_frame_needs_no_move_between_rows(rig, model):
    display = rig.display(model)
    display.vfd(paint(full_frame(display, 0)))
    rig.settle()
    display.mark()
    display.vfd(paint(full_frame(display, 1)))
    assert display.glass.rows == full_frame(display, 1)
    assert display.state.bytes == display.columns * display.rows


def test_its_cursors(rig):
    display = rig.display(VK202, **OTHER_READING)
    for escapes, style in {"C": "underline", "B": "underline+block",
                           "c": "block", "b": None}.items():
        display.vfd(f"\fab\x1b[L{escapes}")
        glass = display.glass
        assert (glass.cursor, glass.cursor_style) == (style and (2, 0), style)
