# SPDX-License-Identifier: GPL-2.0
"""Modules on a serial line, through serdev and the line discipline alike."""
import pytest
from lcd_scripts import full_frame, paint

from rig import CU20045, FUTABA, NEWHAVEN_ESC

both_ways = pytest.mark.parametrize("wiring", ["serdev", "ldisc"])


@both_ways
@pytest.mark.parametrize("baud, parity", [
    (300, "none"), (600, "odd"), (1200, "even"), (2400, "none"),
    (4800, "odd"), (9600, "even"), (19200, "none"), (19200, "odd")])
@pytest.mark.parametrize("model", [NEWHAVEN_ESC, CU20045])
def test_every_speed_and_parity(rig, model, wiring, baud, parity):
    display = rig.display(model, wiring, baud=baud, parity=parity)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)
    display.lcd("\fcleared")
    assert display.glass.text == "cleared"


@both_ways
def test_an_adapter_that_claims_to_have_drained(rig, wiring):
    display = rig.display(CU20045, wiring, hasty_drain=1)
    with rig.guest.open(display.dev) as vfd:
        vfd.write(paint(full_frame(display, 0)))
        vfd.fsync()
        assert display.peek().rows == full_frame(display, 0)
        vfd.write("\fcleared")
    assert display.glass.text == "cleared"


@both_ways
def test_a_full_port_is_not_hammered(rig, wiring):
    display = rig.display(CU20045, wiring)
    display.set(stall=2)
    display.lcd("patience")
    rig.guest.sleep(0.05)
    refusals = display.state.refusals
    display.set(stall=0)
    assert 0 < refusals < 20
    assert display.glass.text == "patience"


@both_ways
def test_received_bytes_are_dropped(rig, wiring):
    display = rig.display(CU20045, wiring)
    # More than the 1280 KiB that the tty layer would keep
    for _ in range(48):
        display.set(receive=32768)
        rig.guest.sleep(0.01)
    assert display.state.overruns == 0
    display.lcd("still here")
    assert display.glass.text == "still here"


@both_ways
def test_a_slow_line_jumps_to_the_newest_screen(rig, wiring):
    display = rig.display(NEWHAVEN_ESC, wiring, baud=300)
    display.mark()
    for number in range(40):
        start = rig.guest.now_ns()
        display.lcd(paint(full_frame(display, number)))
        assert rig.guest.now_ns() - start < 10**6, "write() waited"
        rig.guest.sleep(0.1)
    written = rig.guest.now_ns()
    assert display.glass.rows == full_frame(display, 39)
    # One frame is 3.4 s at this speed. All of them would be 136 s.
    assert display.state.last_ns - written < 4 * 10**9


@pytest.mark.parametrize("model, keywords, reason", [
    (NEWHAVEN_ESC, {"lacks_parity": True}, "cannot do even parity"),
    (NEWHAVEN_ESC, {"baud": 115200}, "current-speed"),
    (NEWHAVEN_ESC, {"props": {"parity": "mark"}}, "parity"),
    (FUTABA, {}, "no serial input")])
def test_serdev_refuses_with_the_reason(rig, model, keywords, reason):
    display = rig.wire(model, "serdev", **keywords)
    display.bind()
    rig.settle()
    assert not display.bound and display.state.bytes == 0
    assert any(reason in line for line in rig.log)


def test_a_port_without_parity_serves_a_module_without(rig):
    display = rig.display(NEWHAVEN_ESC, "serdev", lacks_parity=True,
                          parity="none")
    display.lcd("mini UART")
    assert display.glass.text == "mini UART"
