# SPDX-License-Identifier: GPL-2.0
"""Faults that people report with other drivers, on every module and wiring."""
import pytest
from lcd_scripts import HEART, define, full_frame, goto, paint

from rig import GLYPH, HD44780_MODELS, SETUPS


@pytest.mark.needs("two_rows")
def test_rows_and_columns_are_not_swapped(display):
    right, bottom = display.columns - 1, display.rows - 1
    display.lcd(f"{goto(right, 0)}A{goto(0, bottom)}B{goto(3, 1)}C")
    lit = {cell.char: i for i, cell in enumerate(display.glass.cells)
           if cell.char != " "}
    assert lit == {"A": right, "B": bottom * display.columns,
                   "C": display.columns + 3}


def test_the_first_character_after_a_clear_shows(display):
    display.lcd(paint(full_frame(display, 0)))
    display.rig.settle()
    display.lcd("\fABC")
    assert display.glass.text == "ABC"


@pytest.mark.needs("glyphs")
def test_text_after_a_glyph_definition_is_text(display):
    display.lcd("A" + define(0, HEART) + "\x00B")
    assert display.glass.text == f"A{GLYPH}B"
    assert display.glass.cell(1, 0).dots == HEART


@pytest.mark.needs("two_rows", "accents")
def test_umlauts_brackets_and_the_degree_sign(display):
    if display.model.rom == "pt6314":
        # With its ROM unknown, these would need more than its eight slots.
        display.set(rom=1)
        display["font"] = "001"
    display.lcd("[äöüÄÖÜß]\\~\n30°C")
    top, second = display.glass.text.split("\n")
    assert len(top) == 11 and second in ("30°C", f"30{GLYPH}C")
    for shown, written, bare in zip(top, "[äöüÄÖÜß]\\~", "[aouAOUs]\\~"):
        # Two glyphs and a national font cannot always hold them all.
        assert shown in (written, GLYPH) or (
            shown == bare and display.model.rom == "cu40026")


def test_dimming_and_initialising_leave_each_other_alone(display):
    display["brightness"] = 1
    level = display.glass.brightness
    assert level == 100 // display.model.levels
    for script in ("\x1b[LI", "\x1b[Ln\x1b[LN", "\x1b[LF", "\x1b[Lf"):
        text = "dim\nstill" if display.rows > 1 else "dim"
        display.lcd(f"{script}\f{text}")
        assert display.glass.text == text
        assert display.glass.brightness == level


# If the module holds the half byte 0, the driver's first strobe completes it
# to Home, which is slow.
@pytest.mark.parametrize("half", [0x00, 0x20, 0xf0])
@pytest.mark.parametrize("model, wiring", [
    (model, wiring) for model, wiring in SETUPS
    if model in HD44780_MODELS and wiring not in ("spi", "3wire")])
def test_a_start_after_half_a_byte(rig, model, wiring, half):
    display = rig.wire(model, wiring)
    display.feed(b"\x28")
    if "-ux" in model:
        # A CU-UX powers up at 200%, and the driver would have left it at 100%.
        display.feed(b"\x02", rs=1)
    display.feed(b"\x0c")
    display.feed_cycles(bytes([half]))
    assert display.state.half_byte
    display.bind()
    display.lcd("warm\nstart")
    assert display.glass.text == "warm\nstart"
    assert display.glass.brightness == 100


@pytest.mark.parametrize("model, wiring", [
    setup for setup in SETUPS
    if setup[1].startswith(("busy", "status")) or setup[1].endswith("read")])
def test_busy_stuck_high_hangs_nothing(rig, model, wiring):
    display = rig.display(model, wiring)
    display.set(busy_stuck=1)
    start = rig.guest.now_ns()
    display.lcd("waiting")
    assert rig.guest.now_ns() - start < 10**6
    with rig.guest.open(display.dev) as file, pytest.raises(TimeoutError):
        file.fsync()
    display.unbind()
    assert not display.bound


@pytest.mark.parametrize("frames, pause", [
    (1000, 0), (30, 0.002), pytest.param(1000, 0.002, marks=pytest.mark.slow)])
def test_full_frames_back_to_back(display, frames, pause):
    """With no pause the driver skips frames; with one, the bus stays busy."""
    display.rig.spin(False)
    pictures = [paint(full_frame(display, n)) for n in range(frames)]
    with display.guest.open("/dev/lcd") as lcd:
        for piece in pictures if pause else ["".join(pictures)]:
            lcd.write(piece)
            display.guest.sleep(pause)
    assert display.glass.rows == full_frame(display, frames - 1)
    assert display.state.lost == 0
