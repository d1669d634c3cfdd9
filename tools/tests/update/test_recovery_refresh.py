# SPDX-License-Identifier: GPL-2.0
"""Faults that the driver cannot see."""
import pytest

from lcd_scripts import define
from recovery_scene import draw, drawn, every_protocol, scene, seen
from rig import CU40026, FUTABA, OTHER_READING

INTERVAL_S = 2
# Another glyph, letter, table and cursor than draw()'s
OTHER_SCREEN = f"\f\033[Lc{define(0, [0x1f] * 7)}\0žé#"


@every_protocol
def test_without_refresh_a_dip_stays(rig, guest, model, wiring):
    display = scene(rig, model, wiring)
    assert display["refresh_interval_s"] == display["idle_timeout_s"] == "0"
    display.dip()
    display.mark()
    after_the_dip = display.peek()
    guest.sleep(60)
    assert display.state.bytes == 0
    assert display.peek() == after_the_dip
    assert "hello" not in after_the_dip.text


@every_protocol
@pytest.mark.parametrize("reading", [{}, OTHER_READING], ids=["one", "other"])
def test_refresh_is_unseen_and_mends_dips(rig, guest, model, wiring, reading):
    display = scene(rig, model, wiring, **reading)
    display.mark(history=True)
    display["refresh_interval_s"] = INTERVAL_S
    guest.sleep(2 * INTERVAL_S)
    rig.settle()
    assert display.taken.count(b"hello") >= 2
    assert display.state.resets == 0
    if "blinks" not in display.model.traits:
        assert display.state.clears == 0
        assert len({(glass.cells, glass.brightness)
                    for glass in display.history}) == 1

    for _ in range(2):
        display.dip()
        display.mark(history=True)
        guest.sleep(INTERVAL_S)
        assert drawn(display) in map(seen, display.history)
        assert seen(display.glass) == drawn(display)
        guest.sleep(INTERVAL_S / 3)
        rig.settle()


def needs_more_than_a_refresh(display):
    """Whether noise has made a command that, as the manual says, lasts."""
    if display.model.protocol != "escape":
        return display.state.harmed
    on_escape = b"\x1b\x1b" if display.model.name == CU40026 else b"\x1bC\x1b"
    return display.state.flickerless or on_escape in display.taken


def corrupt_each_byte(display, send, masks):
    """Has `send` put a frame on the bus again and again, with one bad byte."""
    guest = display.guest
    file = guest.open(display.dev)
    length = send(file, 0, 0)
    assert length > (15 if display.model.glyphs else 5)
    excused = 0
    trials = [(nth, mask) for nth in range(1, length + 1)
              for mask in masks(nth)]
    for nth, mask in trials:
        send(file, nth, mask)
        display["refresh_interval_s"] = INTERVAL_S
        guest.sleep(INTERVAL_S / 2)
        file.fsync()
        display["refresh_interval_s"] = 0
        if seen(display.peek()) != drawn(display):
            assert needs_more_than_a_refresh(display), (
                nth, mask, display.peek(), display.taken[:length])
        if needs_more_than_a_refresh(display):
            excused += 1
            display.dip()
            file.write("\033[LI\033[Lb")
            draw(display)
            file.fsync()
    assert excused < len(trials) / 20


def a_new_screen(display):
    def send(file, nth, mask):
        display["brightness"] = display.model.levels
        file.write(OTHER_SCREEN)
        file.fsync()
        display.guest.sleep(INTERVAL_S)
        display.mark()
        display.corrupt(nth, mask)
        draw(display)
        file.fsync()
        return display.state.bytes
    return send


def a_refresh(display):
    def send(file, nth, mask):
        display.guest.sleep(INTERVAL_S)
        display.mark()
        display.corrupt(nth, mask)
        display["refresh_interval_s"] = INTERVAL_S
        file.fsync()
        display["refresh_interval_s"] = 0
        display.guest.sleep(INTERVAL_S)
        return display.state.bytes
    return send


@every_protocol
def test_refresh_mends_each_byte_of_a_frame(rig, model, wiring):
    display = scene(rig, model, wiring)
    # A PD3000's frame is so short that one bit a byte is too small a sample.
    bits = range(8 if model == "pd3000" else 1)
    corrupt_each_byte(display, a_new_screen(display),
                      lambda nth: [1 << (nth + bit) % 8 for bit in bits])


@pytest.mark.slow
@every_protocol
def test_refresh_mends_each_bit_of_a_frame(rig, model, wiring):
    display = scene(rig, model, wiring, **OTHER_READING)
    corrupt_each_byte(display, a_new_screen(display),
                      lambda nth: [1 << bit for bit in range(8)])


@pytest.mark.slow
@every_protocol
def test_refresh_mends_each_byte_of_a_refresh(rig, model, wiring):
    display = scene(rig, model, wiring)
    corrupt_each_byte(display, a_refresh(display), lambda nth: [1 << nth % 8])


@pytest.mark.parametrize("model, wiring, noise", [
    (FUTABA, "parallel", b"\x1bS"), (CU40026, "parallel", b"\x0e"),
    (CU40026, "status", b"\x1b\x1b\0\0\0\0\0")])
def test_a_reset_mends_what_the_manual_says(rig, model, wiring, noise):
    display = scene(rig, model, wiring)
    display.feed(noise)
    display.vfd("\033[LI\033[Lb")
    draw(display, "again")
    assert seen(display.glass) == drawn(display, "again")
    assert not display.state.flickerless
