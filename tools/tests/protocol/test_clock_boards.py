# SPDX-License-Identifier: GPL-2.0
"""Futaba's 8-MD and 16-SD, with the lines that clock boards add."""
import pytest
from lcd_scripts import FLAG, define
from recovery_scene import suspend

from rig import MD8, OTHER_READING, SD16, Line

both_buses = pytest.mark.parametrize("bus", ["3wire", "spi"])


@both_buses
@pytest.mark.parametrize("switch, address_0_is_right", [
    (None, False), ("futaba,reverse-cell-order", False),
    ("futaba,mirrored-cells", True)])
def test_the_16_sds_cell_order(rig, bus, switch, address_0_is_right):
    display = rig.display(SD16, bus, mirrored=address_0_is_right,
                          props={switch: True} if switch else {})
    display.vfd(f"\f{define(0, FLAG)}\0Привет, 16-SD")
    glass = display.glass
    assert glass.read({FLAG: "F"})[0].replace("p", "р").replace("e", "е") == \
        "FПривет, 16-SD  "
    assert glass.cursor is None


def test_both_cell_orders_at_once_are_refused(rig):
    display = rig.wire(SD16, "spi", props={"futaba,reverse-cell-order": True,
                                           "futaba,mirrored-cells": True})
    display.bind()
    assert not display.bound and "contradicts" in " ".join(rig.log)


@both_buses
@pytest.mark.parametrize("reset", [False, True])
def test_en_comes_first_on_six_digits_too(rig, bus, reset):
    """A command or a reset pulse too soon after EN would be a violation."""
    display = rig.display("000fv959in", bus, enable=True, reset=reset)
    display.vfd("\f123456")
    assert (display.glass.text, display.state.digits) == ("123456", 6)


@both_buses
def test_the_high_voltage_follows_the_supply(rig, bus):
    """EN or RST high on a board without power would be a violation."""
    display = rig.wire(MD8, bus, vcc=True, reset=True, enable=True)
    for _ in range(2):
        display.mark()
        display.bind()
        display.lcd("\f12:00")
        assert display.glass.text == "12:00"
        assert display.state.resets >= 2
        suspend(rig.guest)
        assert display.glass.text == "12:00"
        display.unbind()
        assert not display.state.powered
        assert not display.state.pins & 1 << Line.E


@both_buses
def test_without_a_supply_it_keeps_its_screen_when_unbound(rig, bus):
    display = rig.display(MD8, bus, reset=True, enable=True)
    display.vfd("\fbye")
    display.unbind()
    assert display.glass.text == "bye"


def test_an_spi_clock_that_takes_its_polarity_after_chip_select(rig):
    display = rig.display(MD8, "spi", gpio_select=True)
    display.vfd("\f12345678")
    assert display.glass.text == "12345678"


def test_dim_is_a_quarter(rig):
    display = rig.display(MD8, "spi")
    assert display["idle_brightness"] == "60"
    assert rig.guest.read(f"{display.backlight}/scale") == "linear\n"
    display.vfd("\fdim\x1b[L-")
    assert (display.glass.brightness, display.state.duty) == (25, 60)

    display["idle_timeout_s"] = 2
    display.vfd("\fidle\x1b[L+")
    assert display.glass.brightness == 100
    rig.guest.sleep(2)
    assert display.glass.brightness == 25


def test_the_marquee_shows_all_of_a_long_line(rig):
    line = "Wednesday 23 December"
    display = rig.display(MD8, "spi")
    display["overflow"] = "marquee"
    display.vfd(f"\f{line}")
    seen = set()
    for _ in range(100):
        rig.guest.sleep(0.1)
        seen.add(display.peek().rows[0])
    assert {line[x:x + 8] for x in range(len(line) - 7)} <= seen


@pytest.mark.parametrize("reading", [{}, OTHER_READING], ids=["a", "b"])
def test_it_is_refreshed_unseen_and_healed(rig, reading):
    display = rig.display(SD16, "spi", **reading)
    display.vfd(f"\f{define(0, FLAG)}\0 noise")
    before = display.glass
    display.mark(history=True)
    rig.guest.sleep(10)
    assert display.state.bytes and set(display.history) == {before}
    display.dip()
    rig.guest.sleep(10)
    assert display.glass == before
