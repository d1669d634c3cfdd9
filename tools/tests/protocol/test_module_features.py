# SPDX-License-Identifier: GPL-2.0
"""What only some modules have: fonts, a blink period, flickerless mode."""
import pytest
from lcd_scripts import full_frame, paint

from rig import (CU20045, CU40026, ESCAPE_MODELS, FUTABA, NEWHAVEN_ESC,
                 NEWHAVEN_HD, OTHER_READING, SAMSUNG)

OPTIONAL = {"font", "blink_period_ms", "flickerless"}


@pytest.mark.parametrize("model, files", [
    (NEWHAVEN_HD, set()), (SAMSUNG, set()),
    (NEWHAVEN_ESC, {"font", "blink_period_ms"}), (FUTABA, OPTIONAL),
    (CU20045, OPTIONAL), (CU40026, {"font", "flickerless"})])
def test_a_module_has_only_the_files_that_it_can_obey(rig, model, files):
    display = rig.display(model)
    assert OPTIONAL & set(rig.guest.listdir(display.sysfs)) == files


@pytest.mark.parametrize("reading", [{}, OTHER_READING], ids=["a", "b"])
@pytest.mark.parametrize("model, code, fonts", [
    *((model, 0xc4, {"katakana": "ﾄ", "european": "Ä"})
      for model in (NEWHAVEN_ESC, FUTABA, CU20045)),
    (CU40026, 0x5d, {"german": "Ü", "danish": "Å", "swedish": "Å",
                     "ascii": "]"})])
def test_font_changes_what_is_already_shown(rig, model, code, fonts, reading):
    display = rig.display(model, **reading)
    display.vfd("a" + chr(0xf000 + code))
    for font, char in fonts.items():
        display["font"] = font
        assert display.glass.text == "a" + char


@pytest.mark.parametrize("model", [NEWHAVEN_ESC, FUTABA, CU20045])
def test_the_blink_period(rig, model):
    display = rig.display(model)
    assert display["blink_period_ms"] == "600"
    display.lcd("blink\x1b[LB")
    # 27 steps are the byte of an escape, and 256 are sent as 0.
    for period, byte in ((30, 1), (810, 27), (7680, 0)):
        display["blink_period_ms"] = period
        assert display.glass.text == "blink"
        assert display.state.blink == byte
    display.lcd("\x1b[LI")
    rig.settle()
    assert display.state.blink == 0


@pytest.mark.parametrize("model, wiring", [
    *((model, wiring) for model in (FUTABA, CU20045, CU40026)
      for wiring in ("busy", "busy-polled", "parallel")), (CU40026, "status")])
def test_flickerless_mode_and_back(rig, model, wiring):
    display = rig.display(model, wiring)
    display["brightness"] = 1
    for number, on in enumerate((1, 0)):
        display["flickerless"] = on
        display.lcd(paint(full_frame(display, number)))
        assert display.glass.rows == full_frame(display, number)
        assert display.glass.brightness == 100 // display.model.levels
        assert display.state.flickerless == on


@pytest.mark.parametrize("wiring", ["serdev", "ldisc"])
def test_flickerless_is_refused_on_a_uart(rig, wiring):
    display = rig.display(CU20045, wiring)
    with pytest.raises(OSError):
        display["flickerless"] = 1
    rig.settle()
    assert display["flickerless"] == "0" and not display.state.flickerless
    assert any("flickerless" in line and "UART" in line for line in rig.log)


@pytest.mark.parametrize("model", ESCAPE_MODELS)
def test_no_cursor_shows_unless_it_is_asked_for(rig, model):
    display = rig.display(model)
    display.vfd("\x1b[LC\x1b[Lcquiet")
    rig.settle()
    display.mark(history=True)
    display["refresh_interval_s"] = 1
    rig.guest.sleep(1.5)
    assert display.state.bytes
    assert {glass.cursor for glass in display.history} == {None}
