# SPDX-License-Identifier: GPL-2.0
"""The fixtures. One guest serves many tests, and is replaced after a fault."""
import functools

import pytest

from rig import MODELS, SETUPS, Guest, Rig, build
from rig.models import QUICK_MODELS, QUICK_WIRING

# These use each kernel interface that the driver has, on each bus.
CORE = ("test_backlight", "test_binding", "test_ldisc", "test_recovery_power",
        "test_text_dev_lcd", "test_text_device")

# What the mark "needs" can ask of a test's module
ABILITIES = {"two_rows": lambda model: model.rows > 1,
             "glyphs": lambda model: model.glyphs,
             "cursor": lambda model: model.has_cursor,
             "accents": lambda model: "few-letters" not in model.traits}


class Guests:
    """Keeps one guest of a flavour running."""

    def __init__(self, flavour):
        self.build = functools.cache(lambda: build(flavour=flavour))
        self.guest = None

    def stop(self):
        if self.guest:
            self.guest.stop()
        self.guest = None

    def built(self):
        """Ends the session if the build fails: each test would repeat it."""
        try:
            return self.build()
        except RuntimeError as error:
            pytest.exit(str(error), returncode=1)

    def lend(self, item):
        if not self.guest or not self.guest.alive:
            self.stop()
            self.guest = Guest(self.built())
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


def setup_of(item):
    """The model and the wiring among a test's parameters, or None for each."""
    values = item.callspec.params if hasattr(item, "callspec") else {}
    if values.get("display") in SETUPS:
        return values["display"]
    model = values.get("model", values.get("module"))
    # charvfd-setup's tests have its own record of a module.
    model = getattr(model, "model", model)
    if not isinstance(model, str) or model not in MODELS:
        return None, None
    return model, values.get("wiring")


def mark_by_module(item):
    model, wiring = setup_of(item)
    if not model:
        return
    for mark in item.iter_markers("needs"):
        for ability in mark.args:
            if not ABILITIES[ability](MODELS[model]):
                item.add_marker(pytest.mark.skip(f"needs {ability}"))

    if model in QUICK_MODELS or item.get_closest_marker("quick"):
        return
    # charvfd-setup names wirings in its own way, and needs no guest.
    one_wiring = wiring and "rig" in item.fixturenames
    if model not in QUICK_WIRING or (one_wiring
                                     and wiring != QUICK_WIRING[model]):
        item.add_marker("slow")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        mark_by_module(item)
        if "rig" in item.fixturenames:
            item.add_marker("end_to_end")
        if item.path.stem in CORE:
            item.add_marker("core")
