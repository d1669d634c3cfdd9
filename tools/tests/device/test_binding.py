# SPDX-License-Identifier: GPL-2.0
"""Displays that come and go, with their supply and reset lines."""
import pytest
from lcd_scripts import full_frame, paint

from rig import (CU40026, CU_U, FUTABA, MD8, MODELS, NEWHAVEN_HD, SAMSUNG,
                 SD16, SETUPS, Line, gpios)

ON_GPIOS = [setup for setup in SETUPS
            if setup[1] not in ("spi", "serdev", "ldisc", "pcf8574",
                                "i2c")]
WITH_RESET = [(model, wiring) for model, wiring in ON_GPIOS
              if model in (NEWHAVEN_HD, SAMSUNG, CU40026, CU_U)
              and wiring != "3wire" or model in (MD8, SD16)]


@pytest.mark.parametrize("props, named", [
    ({"data-gpios": gpios(*range(5))}, "data-gpios"),
    ({"enable-gpios": None}, "enable-gpios"),
    ({"wr-gpios": gpios(Line.WR, active_low=True)}, "wr-gpios"),
    ({"display-width-chars": 50}, "display-width-chars")])
def test_a_bad_wiring_gets_one_line_and_no_pin_moves(rig, props, named):
    display = rig.wire(NEWHAVEN_HD, "m68-4", props=props)
    pins = display.state.pins
    display.bind()
    assert not display.bound and not rig.guest.exists("/dev/lcd")
    ours = [line for line in rig.log
            if "display0" in line and "failed with error" not in line]
    assert len(ours) == 1 and named in ours[0]
    assert display.state.pins == pins


@pytest.mark.parametrize("wiring", MODELS[NEWHAVEN_HD].wirings)
def test_start_up_is_slow_enough_for_any_relative(rig, wiring):
    """An HD44780 wants 4.1 ms after the first Function Set."""
    first, second, *_ = rig.display(NEWHAVEN_HD, wiring).log
    assert second.time_ns - first.time_ns >= 4_100_000


@pytest.mark.parametrize("size", [(8, 1), (16, 4), (20, 2), (40, 2)])
def test_another_size_of_the_family(rig, size):
    display = rig.display(NEWHAVEN_HD, size=size)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)


def test_unbinding_with_dev_lcd_open(display):
    with display.guest.open("/dev/lcd") as lcd:
        lcd.write("before")
        display.unbind()
        display.mark()
        assert lcd.write("\fafter\x1b[LI\x1b[L+") == 14
        display.rig.settle()
        assert display.state.bytes == 0
    assert display.guest.listdir("/sys/class/backlight") == []

    display.bind()
    display.lcd("\fback")
    assert display.glass.text == "back"


@pytest.mark.parametrize("model", MODELS)
def test_a_second_display_leaves_dev_lcd_to_the_first(rig, model):
    first = rig.display(NEWHAVEN_HD)
    second = rig.display(model)
    first.lcd("first")
    second.vfd("second")
    second["brightness"] = 1
    assert (first.glass.text, first.glass.brightness) == ("first", 100)
    assert second.glass.text == "second"
    # A corrupt list makes this file endless.
    assert rig.guest.run("head -n 50 /proc/misc").count(" lcd\n") == 1

    second.unbind()
    first.lcd(" still")
    assert first.glass.text == "first still"


@pytest.mark.parametrize("model, wiring", [
    setup if setup in ((NEWHAVEN_HD, "pcf8574"), (NEWHAVEN_HD, "spi"),
                       (FUTABA, "busy")) or setup[1] in ("serdev", "ldisc")
    else pytest.param(*setup, marks=pytest.mark.slow) for setup in SETUPS])
def test_the_message_at_power_off(rig, model, wiring):
    rig.display(model, wiring).lcd("running")
    glass, = rig.power_off()
    assert glass.text == "Power off."[:MODELS[model].columns]


def test_an_spi_clock_that_takes_its_polarity_after_chip_select(rig):
    display = rig.display(NEWHAVEN_HD, "spi", gpio_select=True)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)


@pytest.mark.parametrize("model, wiring", WITH_RESET)
def test_the_reset_line(rig, model, wiring):
    display = rig.wire(model, wiring, reset=True)
    if model == CU40026:
        # Only a reset brings escapes back after this.
        display.feed(b"\x1b\x1b" + bytes(5))
    display.bind()
    display.lcd("reset")
    assert display.glass.text == "reset"
    assert display.state.resets >= (2 if model == CU40026 else 1)


@pytest.mark.parametrize("model, wiring", [
    setup for setup in SETUPS if setup[1] != "ldisc"])
def test_the_supply(rig, model, wiring):
    display = rig.wire(model, wiring, vcc=True,
                       reset=(model, wiring) in WITH_RESET)
    for _ in range(2):
        assert not display.state.powered
        display.bind()
        display.lcd("\fpowered")
        assert display.glass.text == "powered"
        display.unbind()
    assert display.state.power_cuts == 2


@pytest.mark.parametrize("model, wiring", ON_GPIOS)
def test_gpios_that_sleep(rig, model, wiring):
    display = rig.display(model, wiring, sleeping=True)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)


@pytest.mark.parametrize("model, wiring", ON_GPIOS + [(NEWHAVEN_HD, "spi")])
def test_slow_lines_need_settle_time(rig, model, wiring):
    slow = {"settle_ns": 1500, "reset": (model, wiring) in WITH_RESET}
    rig.spin(False)
    display = rig.display(model, wiring, props={"settle-time-ns": 1500},
                          **slow)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)
    rig.check()

    hasty = rig.display(model, wiring, **slow)
    hasty.unbind()
    hasty.set(excused=7)
    assert "violation" in rig.trouble()[0]
