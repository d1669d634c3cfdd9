# SPDX-License-Identifier: GPL-2.0
"""The driver starts against a module in any state.

Defining code 1B on the way would be a violation, and fail the test.
"""
import pytest

from recovery_scene import PROTOCOLS, draw, drawn, scene, seen
from rig import (CU20045, CU40026, FUTABA, HD44780_MODELS, NEWHAVEN_ESC,
                 OTHER_READING, SAMSUNG)

FOUR_BITS = b"\x28"
HD44780_STATES = {
    "one dim line": b"\x33\x0c",
    "shifted, and shifting backwards": b"\x38\x0f\x18\x18\x05",
    "in glyph memory": b"\x38\x0c\x4b",
}

FUTABA_ESCAPES = [b"\x1bC\x01\x3e\x04\x07\xe1\x03", b"\x1bH\x05", b"\x1bL\x00"]
ESCAPES = {CU40026: [b"\x1b\x01\x01\x04\x00\x09\x40"]}
# Scrolling, the other font, and flickerless where there is such a mode
MODES = {NEWHAVEN_ESC: b"\x13\x19", FUTABA: b"\x12\x19\x1bS",
         CU20045: b"\x12\x19\x1bS", CU40026: b"\x12\x1c\x0e"}


def restart(display, state, half_byte=b""):
    display.unbind()
    display.dip()
    display.set(excused=0)
    display.feed(state)
    if half_byte:
        display.feed_cycles(half_byte)
        assert display.state.half_byte
    display.bind()
    draw(display)
    assert seen(display.glass) == drawn(display), (state, half_byte)


@pytest.mark.parametrize("model, wiring", [
    setup for setup in PROTOCOLS if setup[0] in HD44780_MODELS])
def test_start_in_any_mode(rig, model, wiring):
    display = scene(rig, model, wiring)
    for state in HD44780_STATES.values():
        restart(display, state)


@pytest.mark.parametrize("model, wiring", [(SAMSUNG, "i80-4"), *(
    (model, wiring) for model, wiring in PROTOCOLS
    if model in HD44780_MODELS and wiring not in ("3wire", "spi"))])
def test_start_after_half_a_byte(rig, model, wiring):
    display = scene(rig, model, wiring)
    # One of each instruction
    for half in b"\x00\x10\x20\x30\x40\xf0":
        restart(display, FOUR_BITS, bytes([half]))


@pytest.mark.parametrize("model, wiring, reading", [
    (NEWHAVEN_ESC, "busy", {}), (NEWHAVEN_ESC, "ldisc", OTHER_READING),
    (FUTABA, "parallel", {}), (FUTABA, "busy-polled", OTHER_READING),
    (CU20045, "serdev", {}), (CU40026, "status", {}),
    (CU40026, "parallel", OTHER_READING),
    (CU40026, "busy", {"a0_in_escape": 2})])
def test_start_inside_any_escape(rig, model, wiring, reading):
    display = scene(rig, model, wiring, **reading)
    escapes = ESCAPES.get(model, FUTABA_ESCAPES)
    for part in sorted({escape[:length] for escape in escapes
                        for length in range(len(escape))}):
        # The cursor is in the last cell, where printing scrolls.
        restart(display, b"x" * 79 + MODES[model] + part)
        assert (display.state.mode, display.state.flickerless) == (0, 0)
