# SPDX-License-Identifier: GPL-2.0
"""Suspend, and the idle glass.

A line high on an unpowered module would be a violation, and fail the test.
"""
import itertools

import pytest

from recovery_scene import (LONGEST_RETRY_S, draw, drawn, every_protocol,
                            scene, seen, suspend)
from rig import CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG

# Less than any module is given after power-on
SILENCE_NS = 10e6


@every_protocol
def test_suspend_darkens_the_glass(rig, guest, model, wiring):
    display = scene(rig, model, wiring)
    display.mark()
    suspend(guest)
    assert seen(display.glass) == drawn(display)

    # Nothing can look during suspend, so replay the bytes sent before resume.
    for byte, following in itertools.pairwise(display.log):
        display.feed(bytes([byte.value]), byte.rs)
        if following.time_ns - byte.time_ns > SILENCE_NS:
            break
    assert display.peek().dark


@pytest.mark.parametrize("model, wiring, reset", [
    (NEWHAVEN_HD, "m68-8", True), (NEWHAVEN_HD, "m68-4", False),
    (NEWHAVEN_HD, "i80-8", True), (NEWHAVEN_HD, "3wire", False),
    (SAMSUNG, "m68-4-read", False), (SAMSUNG, "i80-8-read", True),
    (NEWHAVEN_ESC, "busy", False), (FUTABA, "parallel", False),
    (CU40026, "status", True)])
def test_suspend_releases_the_supply(rig, guest, model, wiring, reset):
    display = scene(rig, model, wiring, vcc=True, reset=reset)
    for word in "first", "second":
        display.mark()
        # This has no time to reach the glass.
        draw(display, word)
        suspend(guest)
        assert seen(display.glass) == drawn(display, word)
        assert display.state.power_cuts == 1


@pytest.mark.parametrize("model, wiring", [
    (NEWHAVEN_HD, "spi"), (NEWHAVEN_ESC, "serdev")])
def test_lines_that_idle_high_keep_the_supply(rig, guest, model, wiring):
    display = scene(rig, model, wiring, vcc=True)
    suspend(guest)
    assert seen(display.glass) == drawn(display)
    assert display.state.power_cuts == 0


def test_suspend_with_modules_on_shared_lines(rig, guest):
    displays = rig.wire_bus(CU40026, "busy", modules=2, vcc=True, reset=True)
    displays[0].bind()
    for display in displays:
        draw(display, display.name)
    suspend(guest)
    for display in displays:
        assert seen(display.glass) == drawn(display, display.name)
        assert display.state.power_cuts == 1


def test_suspend_under_a_busy_writer(rig, guest):
    display = scene(rig, FUTABA, "busy", vcc=True)
    display.vfd("\f")
    guest.run("for digit in 0 1 2 3 4 5 6 7 8 9; do "
              f"printf $digit; usleep 30000; done >{display.dev} &")
    for _ in range(3):
        guest.sleep(0.05)
        suspend(guest)
    assert display.glass.text == "0123456789"


def test_suspend_with_a_broken_bus(rig, guest):
    display = scene(rig, FUTABA, "busy", vcc=True)
    display.set(busy_stuck=1)
    draw(display, "stuck")
    guest.sleep(1)
    suspend(guest)
    assert display.state.power_cuts == 1
    display.set(busy_stuck=0)
    guest.sleep(LONGEST_RETRY_S)
    assert seen(display.glass) == drawn(display, "stuck")


@every_protocol
@pytest.mark.needs("two_rows")
def test_an_idle_glass_dims(rig, guest, model, wiring):
    display = scene(rig, model, wiring)
    display["idle_timeout_s"] = 5
    guest.sleep(4.5)
    assert seen(display.peek()) == drawn(display)
    guest.sleep(1)
    if display.model.levels > 1:
        assert seen(display.peek()) == (*drawn(display)[:2],
                                        display.model.dim_percent)
    else:
        assert display.peek().dark

    display.vfd("!")
    assert seen(display.glass) == drawn(display, "hello!")

    # Neither a refresh nor the same text again is a change.
    display["idle_brightness"] = 0
    display["refresh_interval_s"] = 3
    for _ in range(3):
        guest.sleep(2)
        display.vfd("\rhello!")
    assert display.glass.dark
    display.vfd("\rJ")
    assert seen(display.glass)[::2] == drawn(display, "Jello!")[::2]
