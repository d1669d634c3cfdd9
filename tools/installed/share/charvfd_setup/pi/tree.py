# SPDX-License-Identifier: GPL-2.0
"""A Pi's device tree, to which overlays are added as the firmware adds them.

libfdt's own merging does not serve here: it cannot say which overlay changed a
node, and it gives up on a label that the tree lacks.
"""

from ..fdt import CELL_BYTES, Node, cell
from . import overrides

CONTROLLERS = {"brcm,bcm2835-gpio", "brcm,bcm2711-gpio",
               "raspberrypi,rp1-gpio"}


class Tree:
    def __init__(self, root: Node) -> None:
        self.root = root
        self.phandles = {phandle: node for node in root.walk()
                         for phandle in node.cells("phandle")}
        symbols = root.table("__symbols__")
        self.labels = {label: node for label in symbols.properties
                       for path in symbols.strings(label)
                       if (node := root.find(path))}
        # The line of config.txt that was the last to change each node
        self.changed_by: dict[Node, str] = {}

    @property
    def header(self) -> Node | None:
        """The controller of the header's GPIOs."""
        return self.labels.get("gpio") or next((
            node for node in self.root.walk()
            if CONTROLLERS.intersection(node.strings("compatible"))), None)

    def labelled(self, label: str) -> Node:
        """Makes up a node for an unknown label, so that an overlay applies."""
        if label not in self.labels:
            self.labels[label] = self.root.add(label)
        return self.labels[label]

    def reference(self, node: Node) -> bytes:
        """Returns a node's phandle, which it is given if it has none."""
        if "phandle" not in node.properties:
            phandle = max(self.phandles, default=0) + 1
            node.properties["phandle"] = cell(phandle)
            self.phandles[phandle] = node
        return node.properties["phandle"]

    def set_parameter(self, name: str, value: str, source: str) -> None:
        for node in overrides.apply(self.root, self.phandles, name, value):
            self.changed_by[node] = source

    def link(self, overlay: Node) -> None:
        """Renumbers an overlay's phandles, and fills in those of this tree."""
        shift = max(self.phandles, default=0)
        for node in overlay.walk():
            for phandle in node.cells("phandle"):
                node.properties["phandle"] = cell(phandle + shift)
                self.phandles[phandle + shift] = node
        for fixup in overlay.table("__local_fixups__").walk():
            node = overlay.at(fixup.path.removeprefix("/__local_fixups__"))
            for name in fixup.properties:
                for offset in fixup.cells(name):
                    old = node.properties[name][offset:offset + CELL_BYTES]
                    node.patch(name, offset,
                               cell(int.from_bytes(old, "big") + shift))
        fixups = overlay.table("__fixups__")
        for label in fixups.properties:
            for place in fixups.strings(label):
                path, name, digits = place.split(":")
                overlay.at(path).patch(name, int(digits),
                                       self.reference(self.labelled(label)))

    def merge(self, target: Node, node: Node, source: str) -> None:
        for phandle, known in self.phandles.items():
            if known is node:
                self.phandles[phandle] = target
        for name, value in node.properties.items():
            if name != "phandle":
                target.properties[name] = value
                self.changed_by[target] = source
        for child in list(node.children):
            self.merge(target.find(child.name) or target.add(child.name),
                       child, source)

    def target_of(self, fragment: Node) -> Node:
        for phandle in fragment.cells("target"):
            return self.phandles[phandle]
        path = "".join(fragment.strings("target-path"))
        # A path without a "/" is an alias.
        aliases = self.root.table("aliases").strings(path)
        return self.root.find("".join(aliases) or path) or self.labelled(path)

    def add_overlay(self, overlay: Node, values: list[tuple[str, str]],
                    source: str) -> None:
        """Raises KeyError or ValueError if the overlay makes no sense."""
        self.link(overlay)
        for name, value in values:
            overrides.apply(overlay, self.phandles, name, value)
        fragments = [(fragment, body) for fragment in overlay.children
                     if fragment.name.startswith("fragment")
                     and (body := fragment.find("__overlay__"))]
        # The fragments that change the overlay itself come first.
        fragments.sort(key=lambda each: overlay not in
                       self.target_of(each[0]).ancestry())
        for fragment, body in fragments:
            self.merge(self.target_of(fragment), body, source)
