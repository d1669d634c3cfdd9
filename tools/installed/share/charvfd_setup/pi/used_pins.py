# SPDX-License-Identifier: GPL-2.0
"""Finds who uses a Pi's header, but for the overlays that displays.py knows.

It builds the device tree that config.txt will give at the next boot. To that
it adds the lines of config.txt that the firmware itself acts on, and the
running tree, which alone shows what a HAT has loaded from its EEPROM.
"""

import contextlib
import re
from collections.abc import Iterator

from .. import fdt
from ..board import DEVICE_TREE
from ..catalogue import pi_pins
from ..catalogue.modules import modules
from ..fdt import Node
from . import base_tree, files, overrides, tree_pins
from .config_txt import Config, Overlay, is_on
from .displays import DISPLAYS, parameters_of_displays
from .tree import Tree
from .tree_pins import Use, gpio

# Settings that take pins when they are on, and the bus of those pins
SETTINGS = {"enable_uart": (pi_pins.OCCUPIED["uart"], "uart"),
            "enable_jtag_gpio": (set(range(22, 28)), "")}


def firmware_uses(config: Config) -> Iterator[Use]:
    for line in config.settings:
        user = f"{line.name}={line.value} ({line.place})"
        if line.name == "gpio":
            for first, last in re.findall(r"([0-9]{1,3})(?:-([0-9]{1,3}))?",
                                          line.value.partition("=")[0]):
                for number in range(int(first), int(last or first) + 1):
                    yield Use(gpio(number), user)
        elif (line.name in SETTINGS and is_on(line.value)
              and line in config.named(line.name)):
            gpios, bus = SETTINGS[line.name]
            yield from (Use(gpio(number), user, bus) for number in gpios)


def display_nodes(tree: Tree) -> set[Node]:
    """Returns the displays, and all that is there only to serve one.

    In the running tree these do not count, as config.txt says which stay.
    """
    known = {"hit,hd44780", *(module.compatible for module in modules())}
    displays = {node for node in tree.root.walk()
                if known.intersection(node.strings("compatible"))}
    found = displays | {
        tree.phandles[phandle] for node in displays
        for name in ("vcc-supply", "data-gpios", "pinctrl-0")
        for phandle in node.cells(name)[:1] if phandle in tree.phandles
    } - {tree.header}
    for bus in tree_pins.controllers(tree):
        devices = set(filter(tree_pins.is_device, bus.children))
        if devices and devices <= found:
            found.add(bus)
    return found


def running_uses(config: Config) -> Iterator[Use]:
    folder = config.plan.system.path(DEVICE_TREE)
    if not folder.is_dir():
        return
    tree = Tree(fdt.read_folder(folder))
    hat = tree.root.table("hat")
    name = " ".join(hat.strings("vendor") + hat.strings("product"))
    origin = (f"(loaded now, perhaps from the EEPROM of the {name})" if name
              else "(loaded now; if you have removed it, reboot first)")
    yield from tree_pins.uses(tree, origin, display_nodes(tree))


def mapped_name(config: Config, platform: str, name: str) -> str:
    """The firmware loads some overlays under another name on some boards."""
    for path in files.overlay_files(config, "overlay_map.dtb"):
        with contextlib.suppress(OSError, ValueError):
            entry = fdt.read_file(path).table(name)
            key = platform if platform in entry.properties else "renamed"
            return "".join(entry.strings(key)) or name
    return name


class UsedPins:
    def __init__(self, config: Config) -> None:
        self.config = config
        self.uses = list(firmware_uses(config))
        # The GPIOs that I2C and SPI would take, if a display switched them on
        self.bus_gpios: dict[str, set[int]] = {}
        # What could not be read
        self.notes: list[str] = []
        for platform in base_tree.platforms(config.pi):
            self.boot(platform)
        known = {(use.what, use.bus) for use in self.uses}
        self.uses += [use for use in running_uses(config)
                      if (use.what, use.bus) not in known]

    def add_uses(self, tree: Tree) -> None:
        self.uses += tree_pins.uses(tree, "(in the board's device tree)",
                                    ignored=set())

    def load(self, tree: Tree, platform: str, overlay: Overlay) -> set[str]:
        """Adds an overlay to the tree, and returns its parameters' names."""
        if overlay.name in DISPLAYS:
            return parameters_of_displays()
        name = mapped_name(self.config, platform, overlay.name)
        paths = files.overlay_files(self.config, f"{name}.dtbo")
        # The firmware skips an overlay that it cannot find.
        path = next((each for each in paths if each.is_file()), None)
        if not path:
            return set()
        values = [each.meaning for each in overlay.assignments]
        try:
            root = fdt.read_file(path)
            tree.add_overlay(root, values, overlay.title)
        except (KeyError, OverflowError, RecursionError, ValueError) as error:
            note = (f"{path} is damaged ({error}), so the pins of "
                    f"{overlay.title} are not known.")
            self.notes += [note] * (note not in self.notes)
            return set()
        return {name for name, _ in values if overrides.has(root, name)}

    def boot(self, platform: str) -> None:
        tree = base_tree.read(self.config, platform)
        for overlay in self.config.overlays():
            # A line that the firmware may skip must not hide an earlier use.
            if not overlay.line.certain:
                self.add_uses(tree)
            own = self.load(tree, platform, overlay)
            for each in overlay.assignments:
                name, value = each.meaning
                if name in own:
                    continue
                if not each.line.certain:
                    self.add_uses(tree)
                tree.set_parameter(
                    name, value, f"dtparam={name}={value} ({each.line.place})")
        self.add_uses(tree)
        for node, bus in tree_pins.controllers(tree).items():
            if bus != "uart":
                self.bus_gpios.setdefault(bus, set()).update(
                    line for line, _ in
                    tree_pins.gpios_of(tree, node, tree.header))

    def gpios_of(self, controller: str) -> set[int]:
        """Returns all that a bus takes, even where a display needs less."""
        usual = pi_pins.OCCUPIED.get(controller, set())
        return self.bus_gpios.get(controller, usual) or usual

    def is_taken(self, number: int) -> bool:
        return any(use.what == gpio(number) for use in self.uses)
