# SPDX-License-Identifier: GPL-2.0
"""Faults that the driver can see."""
import errno
import re

import pytest

from recovery_scene import LONGEST_RETRY_S, draw, drawn, scene, seen
from rig import (CU20045, CU40026, FOREVER, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD,
                 SAMSUNG)
from rig.build import reports_gpio_errors


def reported(wiring):
    return pytest.mark.skipif(not reports_gpio_errors(wiring),
                              reason="this kernel loses GPIO errors")


FAULTS = [
    (NEWHAVEN_ESC, "busy", "busy_stuck", errno.ETIMEDOUT, "BUSY stays high"),
    (FUTABA, "busy-polled", "busy_stuck", errno.ETIMEDOUT, "BUSY stays high"),
    (CU40026, "busy", "busy_stuck", errno.ETIMEDOUT, "BUSY stays high"),
    (CU40026, "status", "busy_stuck", errno.ETIMEDOUT, "stays busy"),
    (SAMSUNG, "m68-4-read", "busy_stuck", errno.ETIMEDOUT, "stays busy"),
    (SAMSUNG, "i80-8-read", "busy_stuck", errno.ETIMEDOUT, "stays busy"),
    (NEWHAVEN_HD, "spi", "fail", errno.EIO, "SPI transfer failed"),
    (CU20045, "serdev", "stall", errno.ETIMEDOUT, "does not send"),
    (NEWHAVEN_ESC, "ldisc", "stall", errno.ETIMEDOUT, "does not send"),
    *(pytest.param(model, wiring, "fail", error, "expander",
                   marks=reported(wiring))
      for model, wiring, error in [
          (NEWHAVEN_HD, "pcf8574", errno.ENXIO),
          (NEWHAVEN_HD, "m68-8", errno.EIO), (NEWHAVEN_HD, "m68-4", errno.EIO),
          (NEWHAVEN_HD, "3wire", errno.EIO), (FUTABA, "parallel", errno.EIO)]),
]


def wake_ups_per_s(guest, seconds):
    def switches():
        return int(re.search(r"ctxt (\d+)", guest.read("/proc/stat"))[1])

    before = switches()
    guest.sleep(seconds)
    return (switches() - before) / seconds


@pytest.mark.parametrize("model, wiring, fault, error, cause", FAULTS)
def test_a_broken_bus(rig, guest, model, wiring, fault, error, cause):
    display = scene(rig, model, wiring, sleeping=fault == "fail")
    file = guest.open(display.dev)
    at_rest = wake_ups_per_s(guest, 20)
    logged = len(rig.log)

    display.set(**{fault: FOREVER})
    draw(display, "broken")
    with pytest.raises(OSError) as failure:
        file.fsync()
    assert failure.value.errno == error

    at_first = wake_ups_per_s(guest, 2) - at_rest
    guest.sleep(10)
    later = wake_ups_per_s(guest, 20) - at_rest
    assert later < at_first / 2

    draw(display, "still broken")
    with pytest.raises(OSError):
        file.fsync()
    assert "still broken" in display.read()
    complaint, = rig.log[logged:]
    assert cause in complaint

    display.set(**{fault: 0})
    guest.sleep(LONGEST_RETRY_S)
    assert seen(display.glass) == drawn(display, "still broken")
    file.fsync()
    assert "working again" in rig.log[-1]


@pytest.mark.parametrize("model, wiring", [(NEWHAVEN_HD, "spi"), *(
    pytest.param(*setup, marks=reported(setup[1])) for setup in [
        (NEWHAVEN_HD, "pcf8574"), (NEWHAVEN_HD, "3wire"),
        (SAMSUNG, "m68-4-read"), (SAMSUNG, "i80-8-read"),
        (FUTABA, "busy-polled"), (CU40026, "status")])])
def test_one_failure_anywhere_in_a_cycle(rig, guest, model, wiring):
    display = scene(rig, model, wiring, sleeping=True)
    for good in range(24):
        word = chr(ord("A") + good) * 12
        display.set(fail_after=good, fail=1)
        draw(display, word)
        guest.sleep(1)
        assert seen(display.peek()) == drawn(display, word), good
        # The log takes three faults a minute.
        guest.sleep(20)
    assert sum("retrying" in line for line in rig.log) == 24


@pytest.mark.parametrize("model, wiring, fault", [
    (FUTABA, "busy", "busy_stuck"), (SAMSUNG, "m68-4-read", "busy_stuck"),
    (NEWHAVEN_HD, "spi", "fail"), (CU20045, "serdev", "stall"),
    (NEWHAVEN_ESC, "ldisc", "stall")])
def test_a_bus_that_is_broken_from_the_start(rig, guest, model, wiring, fault):
    display = rig.wire(model, wiring, **{fault: FOREVER})
    display.bind()
    guest.sleep(3)
    before = guest.now_ns()
    display.unbind()
    assert guest.now_ns() - before < 3e9

    display.bind()
    draw(display)
    guest.sleep(3)
    display.set(**{fault: 0})
    guest.sleep(LONGEST_RETRY_S)
    assert seen(display.glass) == drawn(display)
