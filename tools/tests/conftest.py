# SPDX-License-Identifier: GPL-2.0
"""The fixtures. One guest serves many tests, and is replaced after a fault."""
import functools

import pytest

from rig import SETUPS, Guest, Rig, build

# These use each kernel interface that the driver has, on each bus.
CORE = ("test_backlight", "test_binding", "test_ldisc", "test_recovery_power",
        "test_text_dev_lcd", "test_text_device")


class Guests:
    """Keeps one guest of a flavour running."""

    def __init__(self, flavour):
        self.build = functools.cache(lambda: build(flavour=flavour))
        self.guest = None

    def stop(self):
        if self.guest:
            self.guest.stop()
        self.guest = None

    def lend(self, item):
        if not self.guest or not self.guest.alive:
            self.stop()
            self.guest = Guest(self.build())
        item.rig = Rig(self.guest)
        item.clean = False
        yield item.rig
        if not item.clean:
            self.stop()


@pytest.fixture(scope="session")
def guests():
    pools = {flavour: Guests(flavour) for flavour in ("base", "debug")}
    yield pools
    for pool in pools.values():
        pool.stop()


@pytest.fixture
def rig(request, guests):
    debug = request.node.get_closest_marker("debug_kernel")
    yield from guests["debug" if debug else "base"].lend(request.node)


@pytest.fixture
def guest(rig):
    return rig.guest


@pytest.fixture(params=SETUPS, ids="/".join)
def display(request, rig):
    """A running display: each module on each of its wirings in turn."""
    return rig.display(*request.param)


@pytest.hookimpl(hookwrapper=True)
def pytest_pyfunc_call(pyfuncitem):
    """Cleans up inside the test, so that a late violation fails it."""
    body = pyfuncitem.obj
    rig = getattr(pyfuncitem, "rig", None)

    @functools.wraps(body)
    def checked(**arguments):
        try:
            body(**arguments)
        except Exception:
            if rig.guest.alive:
                print("kernel log:", *rig.log[-120:], sep="\n")
            raise
        if rig.guest.alive:
            rig.close()
            pyfuncitem.clean = True

    if rig:
        pyfuncitem.obj = checked
    yield
    pyfuncitem.obj = body


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "rig" in item.fixturenames:
            item.add_marker("end_to_end")
        if item.path.stem in CORE:
            item.add_marker("core")
