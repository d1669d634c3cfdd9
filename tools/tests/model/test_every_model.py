# SPDX-License-Identifier: GPL-2.0
"""What has to hold for every model on every wiring."""
import random

import pytest
from lcd_scripts import HEART, define

from rig import EVERY_SETUP, MODELS, OTHER_READING
from rig.models import DISTINCT_SETUPS, ONE_OF_EACH_SET

distinct_setups = pytest.mark.parametrize("model, wiring", DISTINCT_SETUPS)
# In 1 MB, a screen is shown after each 16 KB.
MEGABYTE, PIECE = 2**20, 2**14


def wire_up(rig, model, wiring):
    """A running display. Every other wiring of a model gets the second
    reading of whatever its datasheet leaves open."""
    rig.spin(False)
    other = EVERY_SETUP.index((model, wiring)) % 2
    return rig.display(model, wiring, **OTHER_READING if other else {})


def check_levels(display):
    levels = display.model.levels
    assert int(display["max_brightness"]) == levels
    assert int(display["brightness"]) == levels
    for level in range(levels + 1):
        display["brightness"] = level
        display.guest.sleep(0.3)
        glass = display.peek()
        assert glass.text == ("hello" if level else "")
        assert not level or glass.brightness == 100 * level // levels
        if level and display.model.protocol == "cig":
            assert display.state.duty == level


def our_bytes(display):
    """A start and a screen that uses every command, as the module took it."""
    display.unbind()
    display.mark()
    display.bind()
    display["brightness"] = 1
    display.rig.settle()
    display.vfd(f"{define(0, HEART)}\f\0Б\x1b[LC\x1b[Ly1x15;x")
    display.rig.settle()
    return display.log


def half_sent(log):
    """Ways in which a host can have stopped partway through sending the log.

    Those that end in the same two bytes leave a module in a like state, so
    only the first of them is kept. Blanks and codes from 80 up count as alike.
    """
    def kind(byte):
        return byte.rs, min(byte.value, 0x80) if byte.value != 0x20 else 0x80

    ends = {}
    for length in range(1, len(log) + 1):
        ends.setdefault(tuple(map(kind, log[max(length - 2, 0):length])),
                        log[:length])
    return ends.values()


def restart_after(display, start):
    display.unbind()
    display.dip()
    display.set(excused=0)
    display.replay(start)
    display.bind()
    display.vfd("\f[ok]")
    glass = display.glass
    assert (glass.text, glass.brightness, glass.cursor) == (
        "[ok]", 100, None), start[-4:]


@pytest.mark.parametrize("model, wiring", [
    pytest.param(model, wiring, marks=[pytest.mark.quick] * (
        model in ONE_OF_EACH_SET and wiring == MODELS[model].wirings[0]))
    for model, wiring in EVERY_SETUP])
def test_hello_and_each_level(rig, model, wiring):
    display = wire_up(rig, model, wiring)
    rig.guest.run("echo hello > /dev/lcd")
    assert display.glass.text == "hello"
    check_levels(display)


@pytest.mark.slow
@distinct_setups
def test_a_start_after_any_part_of_our_commands(rig, model, wiring):
    display = wire_up(rig, model, wiring)
    for start in half_sent(our_bytes(display)):
        restart_after(display, start)


@pytest.mark.slow
@distinct_setups
def test_a_megabyte_of_noise(rig, model, wiring):
    display = wire_up(rig, model, wiring)
    noise = random.Random(model + wiring).randbytes(MEGABYTE)
    display.mark()
    with rig.guest.open(display.dev) as file:
        for start in range(0, MEGABYTE, PIECE):
            file.write(noise[start:start + PIECE])
            file.fsync()
    assert display.state.bytes > MEGABYTE // PIECE
    assert not display.state.lost
    display.vfd("\x1b[LI\x1b[Lc\x1b[Lb\x1b[L+\fhello")
    assert display.glass.text == "hello"
