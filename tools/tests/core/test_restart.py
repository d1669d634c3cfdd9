# SPDX-License-Identifier: GPL-2.0
"""Programs that reset the display, or set up its port, at every update."""
import pytest

from rig import BA63, CU20045, CU_U, LD220, NEWHAVEN_HD
from test_ldisc_port import name_model

RESET = "\x1b[LI\x1b[Lc\x1b[Lb"
SAMPLE_S = 0.05


def page(count):
    return f"Total to pay today\n{count:15} EUR"


def whole_screens(display, update, period_s):
    """The share of the time for which one of the last two pages shows."""
    samples = []
    for count in range(10):
        update(page(count))
        for _ in range(round(period_s / SAMPLE_S)):
            display.guest.sleep(SAMPLE_S)
            samples.append(
                display.peek().text in (page(count), page(count - 1)))
    return sum(samples) / len(samples)


@pytest.mark.parametrize("model, wiring, reset", [
    (BA63, "ldisc", False), (LD220, "serdev", False), (CU_U, "m68-4", True)])
def test_a_running_module_is_back_soon_after_a_reset(rig, model, wiring,
                                                     reset):
    display = rig.display(model, wiring, reset=reset)
    display.vfd(RESET + page(1))
    rig.guest.sleep(0.5)
    assert display.peek().text == page(1)


@pytest.mark.parametrize("model, wiring, period_s", [
    (BA63, "ldisc", 1), (LD220, "serdev", 0.2)])
def test_a_reset_with_every_update(rig, model, wiring, period_s):
    display = rig.display(model, wiring)
    assert whole_screens(display, lambda text: display.lcd(RESET + text),
                         period_s) > 0.7


@pytest.mark.parametrize("model, wiring, period_s", [
    (BA63, "ldisc", 1), pytest.param(LD220, "ldisc", 0.2,
                                     marks=pytest.mark.quick)])
def test_a_speed_set_with_every_update(rig, guest, model, wiring, period_s):
    display = rig.wire(model, wiring, excused=7)
    name_model(display)
    guest.run(display.ldattach())
    rig.settle()

    def update(text):
        # As the last command, stty would take the port as its terminal.
        guest.run(f"stty -F {display.tty} 4800; true")
        guest.write(display.tty, "\f" + text)

    assert whole_screens(display, update, period_s) > 0.7
    assert sum("changed the format" in line for line in rig.log) == 3


def test_only_a_repeated_request_goes_without_a_reset(rig, guest):
    display = rig.display(NEWHAVEN_HD, "m68-8", reset=True)
    display.mark()
    for pause_s, resets in (1, 1), (1, 1), (1, 1), (3, 1), (1, 2):
        display.lcd(RESET + "text")
        guest.sleep(pause_s)
        assert (display.peek().text, display.state.resets) == ("text", resets)


def test_a_repeated_request_still_mends_a_power_dip(rig, guest):
    display = rig.display(CU20045, "serdev")
    for _ in range(3):
        display.dip()
        guest.sleep(0.5)
        display.lcd(RESET + "Grüße")
        guest.sleep(0.5)
        assert display.peek().text == "Grüße"
