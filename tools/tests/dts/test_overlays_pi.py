# SPDX-License-Identifier: GPL-2.0
"""These lines in a Raspberry Pi's config.txt give this device tree."""

import itertools
import re

import pytest

import boards
import dtoverlay
from pi_overlay_cases import CASES, WIRINGS
from rig import ROOT

OVERLAYS = {"charvfd": {"m68", "i80", "parallel"}, "charvfd-i2c": {"i2c"},
            "charvfd-3wire": {"3wire"}, "charvfd-spi": {"spi"},
            "charvfd-uart": {"uart"}}
NOT_NUMBERS = {"model", "label", "node", "parity", "eight_bit", "i80",
               "read_enable", "boost", "reverse",
               "greeting", "mirror"}
ACTIVE_LOW, PULL_UP = 1, 16


def power_pin(tree, display):
    supply = tree.phandles()[display.cells("vcc-supply")[0]]
    chip, line, low = supply.cells("gpio")
    assert tree.phandles()[chip] is tree.labelled("gpio")
    assert not low and "enable-active-high" in supply.properties
    return line


def read_display(tree):
    display, = boards.displays(tree)
    chips = {phandle for phandle, node in tree.phandles().items()
             if node is tree.labelled("gpio")}
    found = {}
    for name in display.properties.keys() - {"phandle", "status"}:
        if name in ("compatible", "greeting", "label", "parity"):
            found[name] = display.text(name)
        elif name == "vcc-supply":
            found[name] = power_pin(tree, display)
        elif name.endswith("-gpios"):
            cells = display.cells(name)
            assert set(cells[::3]) <= chips
            found[name] = [-line if flags & ACTIVE_LOW else line
                           for line, flags in zip(cells[1::3], cells[2::3])]
        else:
            found[name] = display.cells(name)
    return found


def expected(line):
    return {name: value for name, value in CASES[line].items()
            if value is not None}


@pytest.mark.parametrize("line", CASES)
def test_a_line_gives_its_wiring(line):
    assert read_display(boards.pi(f"dtoverlay={line}")) == expected(line)


def test_rd_is_pulled_up_for_when_the_driver_lets_it_go():
    display, = boards.displays(boards.pi("dtoverlay=charvfd,i80,pin_rd=16"))
    assert display.cells("rd-gpios")[1:] == [16, ACTIVE_LOW | PULL_UP]


@pytest.mark.parametrize("line", [line for line in CASES
                                  if line.count(",") > 1])
def test_parameters_may_come_in_any_order_and_on_their_own_lines(line):
    name, *parameters = line.split(",")
    config = "\ndtparam=".join([f"dtoverlay={name}", *reversed(parameters)])
    assert read_display(boards.pi(config)) == expected(line)


@pytest.mark.parametrize("more", ["", ",node=rear"])
def test_a_second_backpack_is_a_second_display(more):
    tree = boards.pi("dtoverlay=charvfd-i2c\n"
                     f"dtoverlay=charvfd-i2c,addr=0x3f{more}")
    assert sorted(display.cells("reg") for display
                  in boards.displays(tree)) == [[0x27], [0x3f]]


@pytest.mark.parametrize("cs", [0, 1])
def test_spi_takes_its_chip_select_from_spidev(cs):
    bus = boards.pi(f"dtoverlay=charvfd-spi,cs={cs}").labelled("spi0")
    assert bus.text("status") == "okay"
    assert {child.name for child in bus.children
            if "status" not in child.properties} == {
        f"display@{cs}", f"spidev@{1 - cs}"}


def test_each_display_can_have_a_switch_of_its_own():
    tree = boards.pi("dtoverlay=charvfd-spi,pin_power=18\n"
                     "dtoverlay=charvfd-spi,cs=1,pin_power=12")
    assert {display.name: power_pin(tree, display)
            for display in boards.displays(tree)} == {
        "display@0": 18, "display@1": 12}


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_a_supply_is_off_until_the_driver_asks(overlay):
    tree = boards.pi(f"dtoverlay={overlay},pin_power=18")
    supply = tree.at("regulator-vfd-18")
    assert not {"regulator-boot-on", "regulator-always-on"} & set(
        supply.properties)


@pytest.mark.parametrize("spell", [str.lower, str.upper])
@pytest.mark.parametrize("overlay", OVERLAYS)
@boards.some_and_all
def test_an_overlay_takes_the_models_that_have_its_wiring(overlay, spell,
                                                          chosen):
    for compatible, wirings in boards.models().items():
        if compatible not in chosen:
            continue
        name = compatible.split(",")[1]
        log = []
        tree = boards.pi(f"dtoverlay={overlay},model={spell(name)}", log=log)
        if OVERLAYS[overlay] & set(wirings):
            assert log == []
            assert read_display(tree)["compatible"] == compatible
            assert read_display(tree) == read_display(
                boards.pi(f"dtoverlay={overlay},model={name}"))
        else:
            assert log == [f"no match for {spell(name)}"]
            assert boards.displays(tree) == []


def shipped():
    return {path.stem: dtoverlay.load(path)
            for path in boards.overlays().glob("raspberrypi/*.dtbo")}


def parameters(overlay):
    return set(shipped()[overlay].at("__overrides__").properties)


@pytest.mark.parametrize("overlay", OVERLAYS)
def test_a_word_in_place_of_a_number_is_refused(overlay):
    numbers = parameters(overlay) - NOT_NUMBERS
    slips = [*numbers, *(f"{name}=on" for name in numbers),
             *(f"{name}={word}" for name in numbers if name.startswith("pin_")
               for word in dtoverlay.WORDS if word)]
    log = []
    tree = boards.pi("\ndtparam=".join([f"dtoverlay={overlay}", *slips]),
                     log=log)
    assert len(log) == len(slips)
    assert tree == boards.pi(f"dtoverlay={overlay}")


@pytest.mark.parametrize("address", [*map(str, range(20, 28)), "3f"])
def test_an_address_without_its_0x_is_refused(address):
    with pytest.raises(dtoverlay.Refused, match="invalid override value"):
        boards.pi(f"dtoverlay=charvfd-i2c,addr={address}")


def test_every_parameter_is_tested_and_in_the_manual():
    manual = (ROOT / "Documentation/admin-guide/charvfd/overlays.rst")
    assert shipped().keys() == OVERLAYS.keys()
    for name in OVERLAYS:
        tested = {parameter.split("=")[0] for line in CASES
                  for parameter in line.split(",")[1:]
                  if line.split(",")[0] == name}
        assert parameters(name) == tested
        assert tested <= set(re.findall(r"``(\w+)``", manual.read_text()))


def test_only_labels_that_the_pi_5_has_too_are_used():
    """Linux 6.12's own tree of the Pi 5 ends before the header's pins."""
    labels = itertools.chain(*(overlay.at("__fixups__").properties
                               for overlay in shipped().values()))
    assert set(labels) == {"gpio", "i2c_arm", "spi0", "uart0"}


@pytest.mark.slow
@pytest.mark.parametrize("model", boards.PI_MODELS)
def test_overlays_add_no_complaint_of_dt_validate(model, tmp_path):
    lines = [*WIRINGS, *(f"{name},pin_power=18" for name in OVERLAYS)]
    blobs = []
    for index, line in enumerate(lines):
        tree = boards.pi(f"dtoverlay={line}", model)
        assert read_display(tree) == expected(line)
        blobs.append(dtoverlay.save(tree, tmp_path / f"{index}.dtb"))
    found = boards.complaints(boards.pi_blob(model), *blobs)
    for line, blob in zip(lines, blobs):
        assert found[blob] - found[boards.pi_blob(model)] == set(), line
