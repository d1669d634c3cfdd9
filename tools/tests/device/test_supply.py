# SPDX-License-Identifier: GPL-2.0
"""Supplies as device trees really have them.

The simulator fails a test if a line is high without power, or if /RD is low
with power but without read-enable.
"""
from bisect import bisect_left

import pytest

from recovery_scene import LONGEST_RETRY_S, draw, drawn, scene, seen, suspend
from rig import CU40026, FUTABA, NEWHAVEN_HD, SAMSUNG, Line, gpios
from rig.wiring import Raw, Wiring, node

WIRINGS = [(NEWHAVEN_HD, "m68-4"), (NEWHAVEN_HD, "i80-8"),
           (NEWHAVEN_HD, "3wire"), (SAMSUNG, "i80-8-read"), (FUTABA, "busy"),
           (CU40026, "status")]
# The first of three lines that lead to no module
SPARE = Line.BUSY + 1


def shared_lines(rig, wiring, vcc):
    """Two running modules that show draw()'s screen."""
    displays = rig.wire_bus(CU40026, wiring, modules=2, vcc=vcc)
    displays[0].bind()
    for display in displays:
        draw(display)
    rig.settle()
    return displays


@pytest.mark.parametrize("model, wiring", WIRINGS)
def test_a_switchless_supply_behind_a_switch(rig, guest, model, wiring):
    display = scene(rig, model, wiring, vcc="fed")
    suspend(guest)
    assert seen(display.glass) == drawn(display)
    display.unbind()
    assert not display.state.powered
    display.bind()
    draw(display)
    assert seen(display.glass) == drawn(display)
    assert display.state.power_cuts == 2


@pytest.mark.parametrize("model, wiring", WIRINGS)
def test_a_supply_that_stays_on_keeps_the_lines_idle(rig, guest, model,
                                                     wiring):
    display = scene(rig, model, wiring, vcc="fixed")
    suspend(guest)
    assert seen(display.glass) == drawn(display)
    display.mark()
    display.unbind()
    assert seen(display.glass) == drawn(display)
    assert display.taken == b""


@pytest.mark.parametrize("model", [NEWHAVEN_HD, SAMSUNG])
def test_rd_is_never_low_without_read_enable(rig, guest, model):
    display = scene(rig, model, "i80-8", vcc=True)
    suspend(guest)
    assert seen(display.glass) == drawn(display)
    assert display.state.power_cuts == 1


def test_modules_on_shared_lines_are_never_read_at_once(rig, guest):
    displays = shared_lines(rig, "status", vcc=True)
    suspend(guest)
    for display in displays:
        assert seen(display.glass) == drawn(display)
        assert display.state.power_cuts == 1


def test_a_supply_that_fails_at_resume_is_tried_again(rig, guest):
    displays = shared_lines(rig, "busy", vcc="faulty")
    first = displays[0]
    first.set(supply_fails=1)
    suspend(guest)
    guest.sleep(LONGEST_RETRY_S)
    assert not first.state.powered
    assert sum("has not come back on" in line for line in rig.log) == 2

    first.set(supply_fails=0)
    guest.sleep(LONGEST_RETRY_S)
    for display in displays:
        assert seen(display.glass) == drawn(display)
    first.unbind()
    assert not first.state.powered


@pytest.mark.slow
def test_another_consumer_cuts_the_power_during_the_probe(rig, guest,
                                                          monkeypatch):
    """The cut comes at each moment of the probe in turn."""
    regulators = Wiring._regulators
    monkeypatch.setattr(Wiring, "_regulators", lambda wiring: [
        *regulators(wiring),
        node("other", {"compatible": wiring.model.compatible,
                       "sck-gpios": gpios(SPARE),
                       "cs-gpios": gpios(SPARE + 1, active_low=True),
                       "mosi-gpios": gpios(SPARE + 2),
                       "vcc-supply": Raw("<&vcc>")})])
    rig.spin(False)
    display = rig.display(NEWHAVEN_HD, "3wire", vcc=True, excused=6)
    driver = "/sys/bus/platform/drivers/charvfd-gpio"
    guest.write(f"{driver}/unbind", "other")

    def is_too_late(delay_us):
        """Whether the probe has enabled the supply before the other goes."""
        guest.write(f"{driver}/unbind", "display0")
        guest.write(f"{driver}/bind", "other")
        guest.sleep(0.1)
        display.mark()
        guest.run(f"""
            cd {driver}
            sh -c 'renice 19 $$ && usleep 5000 && echo display0 >bind' &
            usleep {delay_us}; echo other >unbind; wait""")
        return not display.state.power_cuts

    enabled_us = bisect_left(range(20_000), True, key=is_too_late)
    assert 1000 < enabled_us < 19_000
    for delay_us in range(enabled_us - 300, enabled_us, 10):
        is_too_late(delay_us)
    draw(display)
    assert seen(display.glass) == drawn(display)
