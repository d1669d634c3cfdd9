# SPDX-License-Identifier: GPL-2.0
"""The BeagleBone overlays, judged by the kernel's own tree of the board."""

import re
import subprocess

import pytest

import boards
import dtoverlay
import manual
from rig import ROOT

ON_REQUEST = ["16t202da1j-m68-8bit-read-reset",
              "m0420sd-204sdar1-3-i80-4bit-read",
              "m0420sd-204sdar1-3-i2c-20",
              "cu16025-ux6j-spi-boost",
              "cu40026scpb-s26a-parallel-busy-cs-read-reset"]
BANKS = ["gpio0", "gpio1", "gpio2", "gpio3"]
MODE_MASK = MODE_GPIO = 7
PULL_MASK, PULL_DOWN, PULL_UP = 0x18, 0x00, 0x10

# A slash marks a line that is active low.
HIGH = "P8_11 P8_12 P8_13 P8_14"
WIDE = "P8_7 P8_8 P8_9 P8_10 " + HIGH
WIRINGS = {
    "16t202da1j-m68-4bit": {"data": HIGH, "rs": "P8_15", "enable": "P8_16"},
    "16t202da1j-i80-8bit": {"data": WIDE, "rs": "P8_15", "wr": "/P8_16"},
    "16t202da1j-m68-8bit-read-reset": {
        "data": WIDE, "rs": "P8_15", "enable": "P8_16", "rw": "P8_17",
        "reset": "/P8_26"},
    "m0420sd-204sdar1-3-3wire": {
        "mosi": "P8_14", "cs": "/P8_15", "sck": "P8_16"},
    "8-md-06inkm-3wire-reset-enable": {
        "mosi": "P8_14", "cs": "/P8_15", "sck": "P8_16", "reset": "/P8_26",
        "enable": "P8_18"},
    "na204sd01ac-parallel": {"data": WIDE, "wr": "/P8_16"},
    "cu40026scpb-s26a-parallel-busy-cs-read-reset": {
        "data": WIDE, "rs": "P8_15", "wr": "/P8_16", "rd": "/P8_17",
        "busy": "P8_18", "cs": "/P8_19", "reset": "P8_26"},
}


@pytest.fixture(scope="module", params=boards.SOME_AND_ALL)
def chosen(request):
    return request.param


@pytest.fixture(scope="module")
def blobs(chosen):
    directory = boards.overlays(*ON_REQUEST) / "beaglebone"
    # One model's name may be the start of another's, so the wiring follows.
    starts = tuple(f"{compatible.split(',')[1]}-{wiring}"
                   for compatible in chosen
                   for wiring in boards.models()[compatible])
    return {path.stem: boards.beaglebone(path) for path in directory.iterdir()
            if path.stem.startswith(starts)}


@pytest.mark.parametrize("name, switch", [
    ("cu16025-ux6j-spi-boost", "noritake,brightness-boost"),
    ("16-sd-13gink-spi-reset-enable-reverse", "futaba,reverse-cell-order"),
    ("16-sd-13gink-3wire-mirror", "futaba,mirrored-cells")])
def test_an_ending_sets_its_switch(name, switch):
    for stem, wanted in (name, True), (name.rpartition("-")[0], False):
        path = boards.overlays(*ON_REQUEST) / f"beaglebone/{stem}.dtbo"
        display, = boards.displays(dtoverlay.load(boards.beaglebone(path)))
        assert (switch in display.properties) == wanted


def header_pin(bank, line):
    return bank.text("gpio-line-names").split("\0")[line].split()[0]


def pins_by_pad(tree):
    found = {}
    for bank in map(tree.labelled, BANKS):
        ranges = bank.cells("gpio-ranges")
        for line, pad, count in zip(ranges[1::4], ranges[2::4], ranges[3::4]):
            for i in range(count):
                found[4 * (pad + i)] = header_pin(bank, line + i)
    return found


def lines(tree, node):
    found = {}
    for name in node.properties:
        if name.endswith("-gpios") or name == "gpio":
            cells = node.cells(name)
            found[name.removesuffix("-gpios")] = " ".join(
                "/" * low + header_pin(tree.phandles()[bank], line)
                for bank, line, low in zip(*[iter(cells)] * 3))
    return found


def pads(tree, node, cells_each=2):
    """Returns what pinctrl-single writes to each of a device's pads.

    `cells_each` is the controller's #pinctrl-cells. The driver ORs that many
    cells after each offset, and drops a group's incomplete last entry.
    """
    found = {}
    for phandle in node.cells("pinctrl-0"):
        cells = tree.phandles()[phandle].cells("pinctrl-single,pins")
        for offset, *values in zip(*[iter(cells)] * (1 + cells_each)):
            found[offset] = values[0] | values[-1]
    return found


@pytest.mark.parametrize("name", WIRINGS)
def test_an_overlay_gives_its_wiring(blobs, name):
    tree = dtoverlay.load(blobs[name])
    display, = boards.displays(tree)
    assert lines(tree, display) == WIRINGS[name]
    assert display.cells("settle-time-ns") == [1000]
    assert ("read-enable" in display.properties) == ("-read" in name)


def test_the_manual_has_the_same_pins():
    pins = {signal: bone.replace("_0", "_") for signal, (_, _, bone)
            in manual.default_pins().items()}
    signals = [*(f"D{bit}" for bit in range(8)), "A0", "/WR", "/RD", "BUSY",
               "/CS", "RESET", "SI on GPIO", "STB on GPIO", "SCK on GPIO"]
    assert [pins[signal] for signal in signals] == re.findall(
        r"P\w+", str([WIRINGS[ON_REQUEST[-1]],
                      WIRINGS["m0420sd-204sdar1-3-3wire"]]))


def test_every_model_has_overlays_that_name_it(blobs, chosen):
    found = set()
    for name, blob in blobs.items():
        display, = boards.displays(dtoverlay.load(blob))
        assert name.startswith(display.text("compatible").split(",")[1])
        found.add(display.text("compatible"))
    assert found == set(chosen)


@pytest.mark.parametrize("cells_each", [1, 2], ids=["vendor", "mainline"])
def test_pads_are_muxed_and_taken_from_their_helpers_and_nobody_else(
        blobs, cells_each):
    board = dtoverlay.load(boards.beaglebone_blob())
    pins = pins_by_pad(board)
    taken = {pad for node in board.walk() if "pinctrl-0" in node.properties
             for pad in pads(board, node)}
    assert {"P8_25", "P8_45"} <= {pins.get(pad) for pad in taken}

    for name, blob in blobs.items():
        tree = dtoverlay.load(blob)
        display, = boards.displays(tree)
        if "-spi" in name:
            owners, wanted = [tree.labelled("spi0")], {"P9_18": 0, "P9_22": 0}
        elif "-uart" in name:
            owners, wanted = [tree.labelled("uart1")], {"P9_24": 0}
        else:
            owners, wanted = [] if "-i2c-" in name else [display], {}
        if "vcc-supply" in display.properties:
            owners.append(tree.phandles()[display.cells("vcc-supply")[0]])

        muxed = {}
        for owner in owners:
            muxed |= pads(tree, owner, cells_each)
        # On SPI, the controller also has the pads of the display's own lines.
        for owner in [*owners, display]:
            for pin in re.findall(r"P\w+", str(lines(tree, owner))):
                wanted[pin] = MODE_GPIO
        assert {pins.get(pad): value & MODE_MASK
                for pad, value in muxed.items()} == wanted, name
        assert not taken & muxed.keys(), name
        assert {child.name for child in tree.labelled("ocp").children
                if child.name.endswith("_pinmux")
                and child.text("status") == "disabled"} == {
            f"{pin[:3]}{pin[3:]:0>2}_pinmux" for pin in wanted}, name


@pytest.mark.parametrize("cells_each", [1, 2], ids=["vendor", "mainline"])
@pytest.mark.parametrize("name", WIRINGS)
def test_a_control_line_is_pulled_to_its_idle_level(blobs, name, cells_each):
    tree = dtoverlay.load(blobs[name])
    display, = boards.displays(tree)
    pins = pins_by_pad(tree)
    pulls = {pins[pad]: value & PULL_MASK
             for pad, value in pads(tree, display, cells_each).items()}
    for line in WIRINGS[name].keys() & {"enable", "wr", "rw", "rd", "cs",
                                        "reset"}:
        pin = WIRINGS[name][line]
        assert pulls[pin.lstrip("/")] == (PULL_UP if "/" in pin else PULL_DOWN)


def test_every_shipped_overlay_also_comes_with_a_switched_supply(blobs):
    for name in blobs.keys() - ON_REQUEST:
        if name.endswith("-power"):
            continue
        # The SPI controller would feed this tube while its supply is off.
        if name.startswith("8-md-06inkm-spi"):
            assert f"{name}-power" not in blobs
            continue
        tree = dtoverlay.load(blobs[f"{name}-power"])
        display, = boards.displays(tree)
        supply = tree.phandles()[display.cells("vcc-supply")[0]]
        assert lines(tree, supply) == {
            "gpio": manual.default_pins()["Supply switch"][2]}
        assert "enable-active-high" in supply.properties
        assert "regulator-boot-on" not in supply.properties


@pytest.mark.slow
def test_overlays_add_no_complaint_of_dt_validate(blobs):
    # The supply's node is the same for every model.
    blobs = {name: blob for name, blob in blobs.items()
             if name.startswith("m0420sd") or not name.endswith("-power")}
    found = boards.complaints(boards.beaglebone_blob(), *blobs.values())
    for name, blob in blobs.items():
        assert found[blob] - found[boards.beaglebone_blob()] == set(), name


@pytest.mark.parametrize("name, reason", [
    ("hd44780-m68-4bit", "does not start with a model's name"),
    ("na204sd01ac-uart", "has no wiring 'uart'"),
    ("na204sd01ac-parallel-reset", "has no line 'reset'"),
    ("m0420sd-204mdar1-c-uart-busy", "has no line 'busy'"),
    ("20t202da2ja-spi-enable", "has no line 'enable'"),
    ("cu20025-uw1j-spi-boost", "has no line 'boost'"),
    ("8-md-06inkm-spi-power", "has no line 'power'"),
    ("16t202da1j-m68-5bit", "has no wiring 'm68-5bit'"),
])
def test_an_impossible_overlay_is_refused(name, reason, tmp_path):
    done = subprocess.run([ROOT / "dts/build.sh", tmp_path, name],
                          capture_output=True, text=True)
    assert done.returncode == 1 and reason in done.stderr
