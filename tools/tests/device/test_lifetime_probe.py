# SPDX-License-Identifier: GPL-2.0
"""Whatever a probe asks for may be refused, or come late."""
import errno
import itertools
import re
import struct

import pytest

from lifetime_checks import assert_nothing_leaked, assert_works
from rig import (CU20045, CU40026, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG,
                 Line, gpios)
from rig.build import reports_gpio_errors
from rig.display import CLASS, LDISC
from rig.wiring import Raw

FAILSLAB = "/sys/kernel/debug/failslab"
DEFERRED = "/sys/kernel/debug/devices_deferred"
TIOCSETD, N_NULL = 0x5423, 27
NO_SUCH_LINE = 99
NEVER = 1_000_000


def assert_no_display(guest):
    assert guest.listdir(CLASS) == guest.listdir("/sys/class/backlight") == []


def excuse_the_tty_layer(rig):
    """The tty layer dumps its stack when serdev has no memory for a port.

    vmalloc() reports its failure, and release_tty() then misses tty_mutex,
    which serdev does not take and a driver cannot.
    """
    theirs = [line for line in rig.log if re.search(
        r"vmalloc error|^WARNING: .* release_tty\+", line)]
    assert [line for line in rig.trouble()
            if line not in theirs] == ["Call trace:"] * len(theirs)


def fail_nth_allocation(guest, nth, probe):
    """Returns whether `probe` failed, and what was left of the countdown."""
    with guest.open("/proc/self/fail-nth", "rw") as countdown:
        countdown.write(str(nth))
        try:
            probe()
            failed = False
        except OSError:
            failed = True
        left = int(countdown.read(16))
        countdown.write("0")
    return failed, left


def fail_each_allocation(rig, probe, undo, second_half=False):
    """`probe` makes one system call. `undo` follows it if it succeeds."""
    guest = rig.guest
    guest.write(f"{FAILSLAB}/ignore-gfp-wait", "0")
    guest.write(f"{FAILSLAB}/verbose", "0")
    first = 1
    if second_half:
        _, left = fail_nth_allocation(guest, NEVER, probe)
        undo()
        first = (NEVER - left) // 2
    failures = 0
    for nth in itertools.count(first):
        failed, left = fail_nth_allocation(guest, nth, probe)
        if failed:
            failures += 1
        else:
            undo()
        assert_no_display(guest)
        if left:
            assert not failed
            print(f"{nth - first} allocations, of which {failures} are needed")
            assert failures > 20
            excuse_the_tty_layer(rig)
            return


def fail_each_allocation_of_bind(rig, model, wiring, second_half=False,
                                 **keywords):
    guest = rig.guest
    rig.spin(False)
    display = rig.display(model, wiring, **keywords)
    name = display.device.split("/")[-1]
    driver = guest.run(f"readlink -f {display.device}/driver").strip()
    bind, unbind = guest.open(f"{driver}/bind"), guest.open(f"{driver}/unbind")
    display.unbind()
    fail_each_allocation(rig, lambda: bind.write(name),
                         lambda: unbind.write(name), second_half)
    display.bind()
    assert_works(display)


@pytest.mark.slow
@pytest.mark.debug_kernel
@pytest.mark.parametrize("lcd, model, wiring, keywords", [
    ("native", NEWHAVEN_HD, "3wire", {"vcc": True}),
    ("native", NEWHAVEN_HD, "m68-4", {"vcc": True}),
    # This bus starts at line 0 of its chip, which gpiod_get_array() never
    # releases if its krealloc() fails. That call is in the first half.
    ("charlcd", CU40026, "busy", {"vcc": True, "reset": True, "modules": 2,
                                  "props": {"label": "pair"},
                                  "second_half": True}),
    ("charlcd", NEWHAVEN_HD, "spi", {"vcc": True}),
    ("native", SAMSUNG, "i2c", {"vcc": True, "props": {"greeting": "hi"}}),
    ("charlcd", CU20045, "serdev", {"vcc": True})])
def test_each_allocation_of_a_probe_fails(rig, lcd, model, wiring, keywords):
    rig.modprobe("charvfd", lcd=lcd)
    fail_each_allocation_of_bind(rig, model, wiring, **keywords)
    assert_nothing_leaked(rig)


@pytest.mark.slow
@pytest.mark.debug_kernel
def test_each_allocation_of_the_first_attach_fails(rig, guest):
    """The first display also registers with charlcd."""
    tty = guest.open(rig.wire(NEWHAVEN_ESC, "ldisc", baud=9600,
                              parity="none").tty)

    def attach(number=LDISC):
        tty.ioctl(TIOCSETD, struct.pack("<i", number))

    def start_anew():
        attach(N_NULL)
        rig.unload()
        rig.modprobe("charvfd-ldisc")

    start_anew()
    fail_each_allocation(rig, attach, start_anew)
    assert_nothing_leaked(rig)


@pytest.mark.parametrize("model, wiring", [
    (NEWHAVEN_HD, "m68-8"), (NEWHAVEN_HD, "3wire"), (CU40026, "status"),
    (CU40026, "busy")])
def test_each_line_is_refused(rig, guest, model, wiring):
    keywords = {"vcc": True, "reset": wiring != "3wire"}
    good = rig.display(model, wiring, **keywords)
    good.unbind()
    for name, value in good.wiring.display().items():
        entries = value.split(", ") if name.endswith("-gpios") else []
        for i in range(len(entries)):
            broken = [*entries[:i], gpios(NO_SUCH_LINE), *entries[i + 1:]]
            display = rig.wire(model, wiring, **keywords,
                               props={name: Raw(", ".join(broken))})
            guest.sleep(0.1)
            assert not display.bound and not display.state.powered
            # The kernel takes an unknown line for a chip that has yet to come.
            assert (f"display{display.wiring.index}\tcharvfd-gpio: "
                    f"cannot get {name}") in guest.read(DEFERRED)
            assert_no_display(guest)
    good.bind()
    assert_works(good)


@pytest.mark.skipif(not reports_gpio_errors("m68-4-read"),
                    reason="this kernel loses GPIO errors")
def test_each_line_fails_as_it_is_set_up(rig, guest):
    display = rig.display(SAMSUNG, "m68-4-read", sleeping=True, reset=True)
    display.unbind()
    lines = 4 + len(["rs", "rw", "enable", "reset"])
    for good in range(lines):
        display.set(fail_after=good, fail=1)
        with pytest.raises(OSError) as failure:
            display.bind()
        assert failure.value.errno == errno.EIO
        assert_no_display(guest)
    display.bind()
    assert_works(display)


def test_a_line_that_is_taken(rig, guest):
    display = rig.wire(NEWHAVEN_HD, "m68-4", props={"rs-gpios": gpios(Line.E)})
    display.bind()
    assert any("cannot get rs-gpios" in line for line in rig.log)
    assert_no_display(guest)


@pytest.mark.parametrize("name", ["data-gpios", "rs-gpios"])
def test_an_empty_entry(rig, guest, name):
    good = rig.wire(NEWHAVEN_HD, "m68-4").wiring.display()[name]
    broken = ", ".join([*good.split(", ")[:-1], "<0>"])
    display = rig.wire(NEWHAVEN_HD, "m68-4", props={name: Raw(broken)})
    display.bind()
    assert not display.bound
    assert any(f"{name} has an empty entry" in line for line in rig.log)


REGULATOR = ("platform/drivers/reg-fixed-voltage", "vcc0", "vcc-supply")


@pytest.mark.parametrize("model, wiring, provider", [
    (NEWHAVEN_HD, "m68-8", REGULATOR), (NEWHAVEN_HD, "spi", REGULATOR),
    (CU20045, "serdev", REGULATOR),
    (NEWHAVEN_HD, "m68-4", ("platform/drivers/charvfd-sim", "sim0", "-gpios")),
    (CU20045, "busy", ("platform/drivers/charvfd-sim", "sim0", "-gpios"))])
def test_deferred_probe(rig, guest, model, wiring, provider):
    driver, device, reason = provider
    display = rig.wire(model, wiring, vcc=provider is REGULATOR)
    # Regulators probe in the background.
    guest.sleep(0.1)
    guest.write(f"/sys/bus/{driver}/unbind", device)
    display.bind()
    assert reason in guest.read(DEFERRED)
    assert_no_display(guest)

    guest.write(f"/sys/bus/{driver}/bind", device)
    guest.sleep(0.1)
    assert_works(display)
