# SPDX-License-Identifier: GPL-2.0
"""Pacing a module by BUSY, by its status, or by time; and sharing a bus."""
import pytest
from lcd_scripts import full_frame, paint

from rig import CU40026, ESCAPE_MODELS, FUTABA, NEWHAVEN_HD, SAMSUNG, SETUPS


def frame_time_ns(display):
    """For a full frame, once the driver has got used to the module."""
    for number in range(3):
        display.mark()
        display.vfd(paint(full_frame(display, number)))
        assert display.glass.rows == full_frame(display, number)
    return display.state.last_ns - display.state.first_ns


@pytest.mark.parametrize("model, wiring", [
    *((model, wiring) for model in ESCAPE_MODELS
      for wiring in ("busy", "busy-polled")),
    (CU40026, "status"), (SAMSUNG, "m68-8-read"), (SAMSUNG, "i80-8-read")])
def test_a_fast_module_is_followed(rig, model, wiring):
    slow = frame_time_ns(rig.display(model, wiring))
    fast = frame_time_ns(rig.display(model, wiring, time_percent=25))
    assert fast < 0.53 * slow


@pytest.mark.parametrize("model, wiring", [
    setup for setup in SETUPS if setup[1].startswith(("busy", "status"))
    or setup[1].endswith("read")])
def test_a_module_slower_than_its_sheet_is_waited_for(rig, model, wiring):
    display = rig.display(model, wiring)
    display.set(time_percent=300)
    display.lcd(paint(full_frame(display, 0)))
    assert display.glass.rows == full_frame(display, 0)


@pytest.mark.parametrize("model", ESCAPE_MODELS)
def test_busy_with_an_interrupt_is_not_polled(rig, model):
    display = rig.display(model, "busy")
    frame_time_ns(display)
    state = display.state
    assert state.interrupts == state.bytes
    assert state.busy_polls <= 2 * state.bytes + 2


@pytest.mark.parametrize("model, wiring", [
    (FUTABA, "busy-polled"), (CU40026, "status"), (SAMSUNG, "m68-4-read")])
def test_polling_does_not_spin(rig, model, wiring):
    display = rig.display(model, wiring)
    frame_time_ns(display)
    assert display.state.bytes <= display.state.busy_polls
    assert display.state.busy_polls <= 4 * display.state.bytes


def test_a_stuck_module_is_polled_seldom(rig):
    display = rig.display(FUTABA, "busy-polled")
    display.mark()
    display.set(busy_stuck=1)
    display.vfd("x")
    rig.guest.sleep(0.05)
    polls = display.state.busy_polls
    display.set(busy_stuck=0)
    assert 0 < polls < 100


def test_the_newhavens_flag_is_never_worth_reading(rig):
    display = rig.display(NEWHAVEN_HD, "m68-8", props={"read-enable": True})
    assert display.glass.text and display.state.reads == 0


@pytest.mark.parametrize("model, wiring", [
    *((model, wiring) for model in ESCAPE_MODELS
      for wiring in ("busy", "busy-polled", "parallel")), (CU40026, "status")])
def test_three_modules_share_the_data_lines(rig, model, wiring):
    displays = rig.wire_bus(model, wiring, modules=3, reset=model == CU40026)
    displays[1].set(time_percent=40)
    displays[0].bind()
    rig.settle()
    for number, display in enumerate(displays):
        display.vfd(paint(full_frame(display, number)))
    for number, display in enumerate(displays):
        assert display.glass.rows == full_frame(display, number)

    displays[1]["brightness"] = 0
    displays[2].vfd("\x1b[LIagain")
    assert displays[0].glass.rows == full_frame(displays[0], 0)
    assert displays[1].glass.dark
    assert displays[2].glass.text == "again"
