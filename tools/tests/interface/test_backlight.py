# SPDX-License-Identifier: GPL-2.0
"""The backlight class device, and charlcd's backlight escapes."""
import errno

import pytest

from rig import MODELS, NEWHAVEN_HD

DIMMABLE = [model for model in MODELS if MODELS[model].levels > 1]
POWER_DOWN = 4


def test_every_level_and_dark(display):
    levels = display.model.levels
    display.lcd("lamp")
    assert int(display["max_brightness"]) == levels
    assert int(display["brightness"]) == levels

    display["brightness"] = 0
    assert display.glass.dark
    more = "\nin the dark" if display.rows > 1 else " out"
    display.lcd(more)
    assert display.glass.dark

    # test_every_model.py goes through all of 240.
    for level in range(levels, 0, -max(levels // 8, 1))[::-1]:
        display["brightness"] = level
        assert display.glass.brightness == 100 * level // levels
        assert display.glass.text == "lamp" + more
        assert int(display["actual_brightness"]) == level


def test_bl_power_keeps_the_level_and_the_text(display):
    display.lcd("kept\x1b[LC")
    display["brightness"] = 1
    before = display.glass
    display["bl_power"] = POWER_DOWN
    assert display.glass.dark
    display["bl_power"] = 0
    assert display.glass == before


def test_a_level_too_high_is_refused(rig):
    display = rig.display(NEWHAVEN_HD)
    with pytest.raises(OSError) as refusal:
        display["brightness"] = 5
    assert refusal.value.errno == errno.EINVAL
    assert display.glass.brightness == 100


@pytest.mark.parametrize("model", DIMMABLE)
def test_the_escapes_dim_and_return_to_the_level_set(rig, model):
    display = rig.display(model)
    levels = display.model.levels
    level = levels - levels // 4
    display["brightness"] = level
    # charlcd ignores them during its own flash at start-up.
    rig.guest.sleep(5)
    display.lcd("text\x1b[L+\x1b[L-")
    assert (display.glass.text, display.glass.brightness) == (
        "text", display.model.dim_percent)
    display.lcd("\x1b[L+")
    assert display.glass.brightness == 100 * level // levels


@pytest.mark.parametrize("model", DIMMABLE)
@pytest.mark.parametrize("percent", [100, 50])
def test_the_glass_starts_at_its_level_and_stays(rig, model, percent):
    level = MODELS[model].levels // 2 if percent == 50 else None
    display = rig.display(model, props={"default-brightness": level})
    levels = display.model.levels
    assert display.glass.brightness == 100 * (level or levels) // levels
    display.stop_refreshing()
    display.mark()
    rig.guest.sleep(10)
    assert display.state.bytes == 0
