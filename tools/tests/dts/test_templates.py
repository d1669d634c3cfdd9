# SPDX-License-Identifier: GPL-2.0
"""The overlay templates fit the two boards that they name.

Each is compiled as armbian-add-overlay does, with no preprocessor, and applied
with libfdt, as U-Boot does.
"""

import re

import pytest

import boards
import dtoverlay
from rig import ROOT

BUSES = ["3wire", "i2c", "parallel", "spi", "uart"]
TREES = {
    "allwinner": "arch/arm/boot/dts/allwinner/sun8i-h3-orangepi-pc.dts",
    "rockchip": "arch/arm64/boot/dts/rockchip/rk3399-rock-pi-4b-plus.dts",
}


def template(bus, maker):
    text = (ROOT / f"dts/templates/vfd-{bus}.dts").read_text()
    if maker == "rockchip":
        text = re.sub(r".*\n(\t*)// Rockchip: ", r"\1", text)
    return text


@pytest.fixture(scope="module", params=TREES)
def blobs(request, tmp_path_factory):
    """The board's own tree, as "board", and that tree with each template."""
    folder = tmp_path_factory.mktemp(request.param)
    source = boards.kernel_source() / TREES[request.param]
    board = boards.compile_tree(f'#include "{source}"\n', folder / "board.dtb")
    for bus in BUSES:
        assert boards.run("dtc", "-@", "-o", folder / "overlay",
                          stdin=template(bus, request.param)) == ""
        boards.run("fdtoverlay", "-i", board, "-o", folder / f"{bus}.dtb",
                   folder / "overlay")
    return {name: folder / f"{name}.dtb" for name in ["board", *BUSES]}


def gpio_users(tree):
    """Yields the controller and the pin of every GPIO that a node takes."""
    widths = {node.properties["phandle"]: int.from_bytes(cells, "big")
              for node in tree.walk()
              if (cells := node.properties.get("#gpio-cells"))}
    for node in tree.walk():
        for name, value in node.properties.items():
            while re.fullmatch(r"(.*-)?gpios?", name) and value[:4] in widths:
                size = 4 * (1 + widths[value[:4]])
                assert len(value) >= size, name
                yield value[:size - 4]
                value = value[size:]


def test_there_is_a_template_for_each_bus():
    assert sorted(path.name for path in ROOT.glob("dts/templates/*")) == [
        f"vfd-{bus}.dts" for bus in BUSES]


@pytest.mark.parametrize("bus", BUSES)
def test_a_template_adds_a_display_on_free_pins(blobs, bus):
    tree = dtoverlay.load(blobs[bus])
    display, = boards.displays(tree)
    before = list(gpio_users(dtoverlay.load(blobs["board"])))
    after = list(gpio_users(tree))
    pins = {"3wire": 3, "parallel": 6, "spi": 1}.get(bus, 0)
    assert len(after) - len(before) == len(set(after) - set(before)) == pins

    parent, = (node for node in tree.walk() if display in node.children)
    if parent is not tree:
        assert parent.text("status") == "okay"
        assert "pinctrl-0" in parent.properties
        assert parent.children == [display]


@pytest.mark.slow
def test_the_templates_are_valid(blobs):
    found = boards.complaints(*blobs.values())
    assert {bus: found[blobs[bus]] - found[blobs["board"]]
            for bus in BUSES} == dict.fromkeys(BUSES, set())
