# SPDX-License-Identifier: GPL-2.0
"""The device tree that the firmware starts from, before config.txt."""

import contextlib

from .. import fdt
from ..board import Pi
from ..catalogue import pi_pins
from ..fdt import Node, cell
from .config_txt import Config, boot_file
from .tree import Tree

# The boards of each family of chips have the same functions on their header,
# so the tree of any of them will do. The keys are those of overlay_map.dtb.
FILES = {"bcm2712": ["bcm2712-rpi-5-b.dtb"],
         "bcm2711": ["bcm2711-rpi-4-b.dtb"],
         "bcm2835": ["bcm2710-rpi-3-b.dtb", "bcm2709-rpi-2-b.dtb",
                     "bcm2708-rpi-b-plus.dtb"]}

# For the stand-in: each controller's labels, its dtparam names and its GPIOs
USUAL = [(["i2s", "i2s_clk_producer", "i2s_clk_consumer"], ["i2s"],
          pi_pins.I2S),
         (["i2c1", "i2c_arm"], ["i2c", "i2c1", "i2c_arm"],
          pi_pins.OCCUPIED["i2c"]),
         (["spi0"], ["spi"], pi_pins.OCCUPIED["spi"])]


def platforms(pi: Pi) -> list[str]:
    """An image may be booted on any Pi."""
    if not pi.filters:
        return list(FILES)
    return ["bcm2712" if "pi5" in pi.filters else
            "bcm2711" if "pi4" in pi.filters else "bcm2835"]


def stand_in() -> Tree:
    """Returns what all of Raspberry Pi's trees have on the header."""
    tree = Tree(Node(""))
    parameters = tree.root.add("__overrides__").properties
    for labels, names, gpios in USUAL:
        group = tree.labelled("gpio").add(f"{labels[0]}_pins")
        group.properties["brcm,pins"] = b"".join(map(cell, sorted(gpios)))
        node = tree.labelled(labels[0])
        node.properties |= {"status": b"disabled\0",
                            "pinctrl-0": tree.reference(group)}
        tree.labels |= {group.name: group, **dict.fromkeys(labels, node)}
        parameters |= dict.fromkeys(names, tree.reference(node) + b"status\0")
    return tree


def read(config: Config, platform: str) -> Tree:
    """Returns the stand-in if the boot partition has no tree with labels."""
    for name in [*config.values("device_tree", ""), *FILES[platform]]:
        for prefix in [*config.values("os_prefix", ""), ""]:
            with contextlib.suppress(OSError, ValueError):
                tree = Tree(fdt.read_file(boot_file(config.pi, prefix + name)))
                if "gpio" in tree.labels:
                    return tree
    return stand_in()
