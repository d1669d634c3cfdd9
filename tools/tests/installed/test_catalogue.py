# SPDX-License-Identifier: GPL-2.0
"""The catalogue of overlay parameters agrees with the compiled overlays."""

import re

import pytest

import boards
import dtoverlay
import vendor_trees
from rig import install_deps
from setup_computers import INSTALLED

from charvfd_setup.catalogue import overlays

each_overlay = pytest.mark.parametrize("name", overlays.OVERLAYS)
# What a pin's parameter switches on, besides setting the pin
IMPLIES = {"d0": ",eight_bit", "d1": ",eight_bit", "d2": ",eight_bit",
           "d3": ",eight_bit", "wr": ",i80"}


def overrides(name):
    path = boards.overlays() / f"raspberrypi/{name}.dtbo"
    return dtoverlay.load(path).at("__overrides__").properties


def kind(targets):
    if b"compatible{" in targets:
        return "model"
    if b"needs-a-number" in targets:
        return "number"
    return "switch" if re.search(rb"\?\0|^\0{4}[=!]", targets) else "text"


def test_every_compiled_overlay_is_listed():
    assert {path.stem for path in boards.overlays().glob("raspberrypi/*.dtbo")
            } == set(overlays.OVERLAYS)


@each_overlay
def test_the_parameters_and_their_kinds(name):
    numbers = dict.fromkeys(["address", "bit", "gpio"], "number")
    assert {parameter: kind(targets)
            for parameter, targets in overrides(name).items()} == {
        parameter: numbers.get(each.kind, each.kind)
        for parameter, each in overlays.parameters_of(name).items()}


@each_overlay
def test_the_models(name):
    found = re.findall(r"='(.*?)'", overrides(name)["model"].decode("latin-1"))
    assert set(found) == {module.compatible
                          for module in overlays.modules_of(name)}


@each_overlay
def test_a_default_pin_is_the_one_that_the_overlay_takes_by_itself(name):
    def display(parameters):
        return boards.displays(dtoverlay.configure(
            dtoverlay.load(vendor_trees.board()),
            boards.overlays() / "raspberrypi",
            f"dtoverlay={name}{parameters}"))

    for signal, pin in overlays.default_pins(name).items():
        plain = display(IMPLIES.get(signal, ""))
        assert display(f",pin_{signal}={pin}") == plain
        assert display(f",pin_{signal}={pin + 1}") != plain


@pytest.mark.parametrize("page", ["charvfd-overlays.7", "charvfd-check.1"])
def test_a_man_page_is_well_formed(page):
    install_deps("groff-base")
    assert boards.run("groff", "-man", "-ww", "-z",
                      INSTALLED / "man" / page) == ""
