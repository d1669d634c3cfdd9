# SPDX-License-Identifier: GPL-2.0
"""A PCF8574 backpack, on every kind of adapter.

A wait that is too short, or a transfer of more than 5 ms, fails the test.
"""
import errno

import pytest

from lcd_scripts import full_frame, paint
from recovery_scene import LONGEST_RETRY_S, draw, drawn, scene, seen
from rig import FOREVER, FUTABA, NEWHAVEN_HD, SAMSUNG
from rig.wiring import cells

# As on the backpacks that have the data on the lower pins
OTHER_PINS = (6, 5, 4, 0, 1, 2, 3)


@pytest.mark.parametrize("adapter", [
    {"i2c_hz": 20_000}, {}, {"i2c_hz": 400_000}, {"i2c_hz": 1_000_000},
    {"states_i2c_hz": False}, {"i2c_hz": 1_000_000, "states_i2c_hz": False},
    {"i2c_longest": 3}, {"smbus_only": True},
    {"smbus_only": True, "i2c_hz": 1_000_000},
    {"i2c_pins": OTHER_PINS, "props": {"backpack-pins": cells(*OTHER_PINS)}},
    {"settle_ns": 100_000, "props": {"settle-time-ns": 100_000}},
], ids=str)
@pytest.mark.parametrize("model", [NEWHAVEN_HD, SAMSUNG])
def test_a_full_frame(rig, model, adapter):
    display = scene(rig, model, "i2c", **adapter)
    display.vfd("\f")
    rig.settle()
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)


def test_a_character_takes_four_bytes_of_the_wire(rig):
    display = rig.display(NEWHAVEN_HD, "i2c")
    display.lcd("\f")
    rig.settle()
    # The simulator counts the bytes down, and would fail the one after.
    display.set(fail_after=4 * 80 + 6, fail=1)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)
    assert not any("retrying" in line for line in rig.log)
    display.set(fail=0)


@pytest.mark.parametrize("good_bytes", range(8))
def test_a_nak_in_the_middle_of_a_character_heals(rig, good_bytes):
    display = scene(rig, SAMSUNG, "i2c")
    display.set(fail_after=good_bytes, fail=1, excused=4)
    draw(display, "again")
    rig.guest.sleep(1)
    assert seen(display.glass) == drawn(display, "again")
    assert any("working again" in line for line in rig.log)


def test_a_flaky_backpack_does_not_flood_the_log(rig, guest):
    display = scene(rig, SAMSUNG, "i2c", excused=4)
    for count in range(100):
        display.set(fail=1)
        display.vfd(f"\f{count}")
        guest.sleep(0.5)
    assert display.peek().text == "99"
    assert sum("retrying" in line or "working again" in line
               for line in rig.log) == 3 * 2

    # A fault that lasts is logged after all.
    display.set(fail=FOREVER)
    display.vfd("!")
    guest.sleep(60)
    assert "does not answer" in rig.log[-1]


def test_a_backpack_that_is_plugged_in_late(rig, guest):
    display = rig.display(SAMSUNG, "i2c", fail=FOREVER)
    draw(display)
    with guest.open(display.dev) as file, pytest.raises(OSError) as failure:
        file.fsync()
    assert failure.value.errno == errno.ENXIO
    assert sum("backpack does not answer" in line for line in rig.log) == 1

    display.set(fail=0)
    guest.sleep(LONGEST_RETRY_S)
    assert seen(display.glass) == drawn(display)


@pytest.mark.parametrize("props, named", [
    ({"backpack-pins": cells(0, 1, 2)}, "backpack-pins must list"),
    ({"backpack-pins": cells(0, 1, 2, 4, 5, 6, 8)}, "but has 8"),
    ({"backpack-pins": cells(4, 1, 2, 4, 5, 6, 7)}, "but has 4"),
    ({"read-enable": True}, "read-enable does not go with I2C"),
    ({"compatible": f"futaba,{FUTABA}"}, "does not fit a backpack")])
def test_a_bad_node_is_refused_with_its_cause(rig, props, named):
    display = rig.wire(SAMSUNG, "i2c", props=props)
    display.bind()
    assert not display.bound
    assert any(named in line for line in rig.log), rig.log
