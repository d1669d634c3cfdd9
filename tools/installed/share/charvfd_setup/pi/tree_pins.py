# SPDX-License-Identifier: GPL-2.0
"""Finds what the devices of one device tree use of a Pi's header."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..fdt import Node
from .tree import Tree

# The labels of the controllers that a display's overlay can use
BUSES = {"i2c": ["i2c_arm", "i2c1"], "spi": ["spi0"],
         "uart": ["uart0", "uart1"]}
THE_UART = "the header's UART"


class Use(NamedTuple):
    # Such as "GPIO 19" or "the I2C address 0x27"
    what: str
    # Who uses it, in words for the user
    user: str
    # The controller, if the GPIO is one of a bus that a display can share
    bus: str = ""


def gpio(number: int) -> str:
    return f"GPIO {number}"


def place_on(bus: str, reg: int) -> str:
    """Names what two devices on one bus cannot share."""
    return {"i2c": f"the I2C address {reg:#x}", "uart": THE_UART,
            "spi": f"the SPI chip select CE{reg}"}[bus]


def references(tree: Tree, node: Node, name: str,
               size: str) -> Iterator[tuple[Node, int]]:
    """Yields the controller and the line of each entry of a list of lines."""
    cells = node.cells(name)
    while len(cells) > 1:
        # An empty entry is a single 0.
        if controller := tree.phandles.get(cells.pop(0)):
            yield controller, cells[0]
            del cells[:(controller.cells(size) or [2])[0]]


def named_lines(tree: Tree, node: Node) -> Iterator[tuple[Node | None, int]]:
    """Yields the lines that a device names as GPIOs or as interrupts."""
    if "gpio-hog" in node.properties:
        yield from ((node.parent, line) for line in node.cells("gpios")[::2])
        return
    for name in node.properties:
        if re.fullmatch(r"(.*[-,_])?(?<!nr-)gpios?", name):
            yield from references(tree, node, name, "#gpio-cells")
    yield from references(tree, node, "interrupts-extended",
                          "#interrupt-cells")
    parents = [phandle for each in node.ancestry()
               for phandle in each.cells("interrupt-parent")]
    for line in node.cells("interrupts")[::2] if parents else []:
        yield tree.phandles.get(parents[0]), line


def group_gpios(group: Node, header: Node | None) -> Iterator[int]:
    """A Pi 5's other pin controllers have pins of the same names."""
    for node in group.walk():
        yield from node.cells("brcm,pins")
        if header in node.ancestry():
            yield from (int(name[4:]) for name in node.strings("pins")
                        if re.fullmatch(r"gpio[0-9]+", name))


def gpios_of(tree: Tree, node: Node,
             header: Node | None) -> Iterator[tuple[int, Node]]:
    """Yields a device's GPIOs, each with the node that names it."""
    yield from ((line, node) for controller, line in named_lines(tree, node)
                if controller and controller is header)
    groups = [tree.phandles[phandle] for name in node.properties
              if re.fullmatch(r"pinctrl-[0-9]+", name)
              for phandle in node.cells(name) if phandle in tree.phandles]
    # An overlay has set a group that this tree lacks, so its user is unknown.
    if "brcm,pins" in node.properties and header not in node.ancestry():
        groups.append(node)
    for group in groups:
        yield from ((line, group) for line in group_gpios(group, header))


def controllers(tree: Tree) -> dict[Node, str]:
    return {tree.labels[label]: bus for bus, labels in BUSES.items()
            for label in labels if label in tree.labels}


def is_device(node: Node) -> bool:
    """A display takes spidev's place, and set-up sees to Bluetooth."""
    return (node.is_enabled and node.name != "bluetooth"
            and node.strings("compatible") not in ([], ["spidev"]))


def uses(tree: Tree, origin: str, ignored: set[Node]) -> Iterator[Use]:
    """The origin says where a node is from that config.txt has not changed."""
    header, buses = tree.header, controllers(tree)

    def user(*nodes: Node) -> str:
        return next((tree.changed_by[node] for node in nodes
                     if node in tree.changed_by), f"{nodes[-1].path} {origin}")

    for node in tree.root.walk():
        if (node in ignored or node.name.startswith("__")
                or node.name == "aliases" or not node.is_enabled):
            continue
        for line, group in gpios_of(tree, node, header):
            yield Use(gpio(line), user(group, node), buses.get(node, ""))
        if node.parent and node.parent in buses and is_device(node):
            for reg in node.cells("reg") or [0]:
                yield Use(place_on(buses[node.parent], reg), user(node))
