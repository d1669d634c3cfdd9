# SPDX-License-Identifier: GPL-2.0
"""What charvfd-setup says about a module's connector."""
import pytest
from setup_computers import MODULES, pi

from charvfd_setup.catalogue.pinouts import find_pinout
from generate.models import read_models
from rig import ROOT, install_deps


@pytest.fixture
def said(tmp_path):
    computer = pi(tmp_path)
    return lambda words: computer.setup(f"--user=pi --dry-run {words}")


@pytest.mark.parametrize("words, sentence", [
    ("m0216md-162mdbr2-j", "front, pin 1 is at the RIGHT end"),
    ("m0216sd-162sdar2-1", "front, pin 1 is at the left end"),
    ("cu16029-uw1j", "pin 1 is at the RIGHT end of the 14 holes"),
    ("cu16029-uw1j spi", "pin 1 is at the left end of the six holes"),
    ("m202sd01lj", "find GND with a meter"),
    ("cu20025-uw1j", "those of a relative, the CU16025-UX6J"),
    ("cu20024-ux3j", "needs no jumper"),
    ("16-sd", "measure the board's logic supply before you add a level"),
    ("m204sd01aa uart", "Close the jumpers J5 and J3"),
    ("vk202-25", "floppy drive's power plug")])
def test_a_note(said, words, sentence):
    assert sentence in said(words).text


def test_a_clock_boards_reset_is_never_left_open(said):
    assert said("8-md").pins["/RST"] == "3.3 V"


def test_escpos_has_no_makers_pin_numbers(said):
    lines = said("escpos").out.splitlines()
    assert [line.split()[0] for line in lines if "<--" in line][0] == "RXD"


def test_an_epson_is_wired_at_its_stand(said):
    assert "3 RXD <--" in said("dm-d110").text
    assert "7 GND ---" in said("dm-d110").text


def test_pins_from_a_relatives_manual_are_said_to_be_borrowed():
    install_deps("cpp")
    relatives = {model.compatible for model in read_models(ROOT)
                 if model.listed("source") == ["relative"]}
    for module in MODULES:
        pinout = find_pinout(module.pinout, "")
        if module.compatible in relatives and any(map(str.isdigit,
                                                      pinout.pins)):
            assert pinout.borrowed_from, module.part
