# SPDX-License-Identifier: GPL-2.0
"""Applies config.txt's overlay lines as the Raspberry Pi's firmware does.

Debian has no program that does. This follows the behaviour of dtmerge, for the
kinds of parameter that our overlays use, and refuses any other kind.
"""

import re
import struct
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

from rig import install_deps

install_deps("python3-libfdt")
import libfdt  # type: ignore  # noqa: E402

LINE_LIMIT = 98
TRUTHS = {"on": 1, "yes": 1, "true": 1, "off": 0, "no": 0, "false": 0}


class Refused(Exception):
    """The firmware would log an error, or silently do something else."""


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        return next((c for c in self.children if c.name == name), None)

    def at(self, path: str) -> "Node":
        node = self
        for name in filter(None, path.split("/")):
            child = node.child(name)
            if child is None:
                raise Refused(f"no node {path}")
            node = child
        return node

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def cells(self, name: str) -> list[int]:
        return [c for c, in struct.iter_unpack(">I", self.properties[name])]

    def text(self, name: str) -> str:
        return self.properties[name].decode().rstrip("\0")

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.properties.get(name, b"").ljust(offset + 4, b"\0")
        self.properties[name] = (old[:offset] + struct.pack(">I", value)
                                 + old[offset + 4:])

    def add_to_cell(self, name: str, offset: int, amount: int) -> None:
        value, = struct.unpack_from(">I", self.properties[name], offset)
        self.set_cell(name, offset, value + amount)

    def phandles(self) -> dict[int, "Node"]:
        return {node.cells("phandle")[0]: node for node in self.walk()
                if "phandle" in node.properties}

    def labelled(self, label: str) -> "Node":
        symbols = self.at("__symbols__")
        if label not in symbols.properties:
            raise Refused(f"no label {label}")
        return self.at(symbols.text(label))

    def merge(self, other: "Node", top: bool = True) -> None:
        self.properties |= {name: value
                            for name, value in other.properties.items()
                            if not (top and name == "phandle")}
        for theirs in other.children:
            ours = self.child(theirs.name)
            if ours is None:
                ours = Node(theirs.name)
                self.children.append(ours)
            ours.merge(theirs, top=False)


def load(path: Path) -> Node:
    fdt = libfdt.Fdt(path.read_bytes())
    quiet = libfdt.QUIET_NOTFOUND

    def read(offset: int) -> Node:
        node = Node(fdt.get_name(offset))
        at = fdt.first_property_offset(offset, quiet)
        while at >= 0:
            found = fdt.get_property_by_offset(at)
            node.properties[found.name] = bytes(found)
            at = fdt.next_property_offset(at, quiet)
        at = fdt.first_subnode(offset, quiet)
        while at >= 0:
            node.children.append(read(at))
            at = fdt.next_subnode(at, quiet)
        return node

    return read(0)


def save(tree: Node, path: Path) -> Path:
    writer = libfdt.FdtSw()
    writer.finish_reservemap()

    def write(node: Node) -> None:
        with writer.add_node(node.name):
            for name, value in node.properties.items():
                writer.property(name, value)
            for child in node.children:
                write(child)

    write(tree)
    path.write_bytes(writer.as_fdt().as_bytearray())
    return path


def resolve(base: Node, overlay: Node) -> None:
    """Gives the overlay's references the numbers they have in the base."""
    shift = max(base.phandles())

    def relocate(fixups: Node, node: Node) -> None:
        for name in fixups.properties:
            for offset in fixups.cells(name):
                node.add_to_cell(name, offset, shift)
        for child in fixups.children:
            relocate(child, node.at(child.name))

    for node in overlay.phandles().values():
        node.add_to_cell("phandle", 0, shift)
    relocate(overlay.at("__local_fixups__"), overlay)
    fixups = overlay.at("__fixups__")
    for label in fixups.properties:
        for place in fixups.text(label).split("\0"):
            path, name, offset = place.split(":")
            overlay.at(path).set_cell(
                name, int(offset), base.labelled(label).cells("phandle")[0])


def number(value: str) -> int:
    try:
        return TRUTHS[value] if value in TRUTHS else int(value, 0)
    except ValueError:
        raise Refused(f"{value} is not a number") from None


def look_up(table: str, key: str) -> str:
    pairs = re.findall(r"([^=,]*)=(?:'([^']*)'|([^,]*)),?", table)
    if any(not name for name, _, _ in pairs[:-1]):
        raise Refused("a default that is not last overwrites the key")
    for name, quoted, plain in pairs:
        if name in (key, ""):
            return str(quoted or plain)
    raise Refused(f"no match for {key}")


def switch_fragments(overlay: Node, switches: str, value: str) -> None:
    on = bool(number(value))
    for how, index in re.findall(r"(\D)(\d+)", switches):
        active = {"+": True, "-": False, "=": on, "!": not on}[how]
        body, = overlay.at(f"fragment@{index}").children
        body.name = "__overlay__" if active else "__dormant__"


def assign(node: Node, target: str, value: str) -> None:
    match = re.fullmatch(r"([\w,-]+)(\?|:\d+)?(?:\{(.*)\})?", target)
    if not match:
        raise Refused(f"a kind of parameter that is not modelled: {target}")
    name, kind, table = match.groups()
    if table:
        value = look_up(table, value)
    if kind == "?":
        node.properties[name] = b""
        if not number(value):
            del node.properties[name]
    elif kind:
        node.set_cell(name, int(kind[1:]), number(value))
        if name == "reg":
            node.name = f"{node.name.split('@')[0]}@{number(value):x}"
    elif name == "name":
        node.name = value
    else:
        node.properties[name] = value.encode() + b"\0"


def set_parameter(overlay: Node, parameter: str) -> None:
    name, equals, value = parameter.partition("=")
    targets = overlay.at("__overrides__").properties.get(name)
    if targets is None:
        raise Refused(f"no parameter {name}")
    for phandle, target in re.findall(rb"(.{4})([^\0]+)\0", targets, re.S):
        arguments = target.decode(), value if equals else "true"
        if any(phandle):
            assign(overlay.phandles()[int.from_bytes(phandle, "big")],
                   *arguments)
        else:
            switch_fragments(overlay, *arguments)


def merge(base: Node, overlay: Node) -> None:
    """Merges the fragments that aim into the overlay, then the others."""
    outward = []
    for fragment in overlay.children:
        body = fragment.child("__overlay__")
        if not body or not fragment.name.startswith("fragment@"):
            continue
        if "target-path" in fragment.properties:
            outward.append((base.at(fragment.text("target-path")), body))
        elif (phandle := fragment.cells("target")[0]) in overlay.phandles():
            overlay.phandles()[phandle].merge(body)
        else:
            outward.append((base.phandles()[phandle], body))
    for target, body in outward:
        target.merge(body)


def configure(base: Node, overlays: Path, config: str) -> Node:
    """Changes the base as these lines of config.txt would, and returns it."""
    loads: list[list[str]] = []
    for line in config.splitlines():
        if len(line) > LINE_LIMIT:
            raise Refused(f"the firmware cuts this line short: {line}")
        key, _, value = line.partition("=")
        if key == "dtoverlay":
            loads.append(value.split(","))
        elif key == "dtparam":
            loads[-1] += value.split(",")
    for name, *parameters in loads:
        if name == "disable-bt":
            # What matters to us of the board's own overlay
            base.labelled("bt").properties["status"] = b"disabled\0"
            continue
        overlay = load(overlays / f"{name}.dtbo")
        resolve(base, overlay)
        for parameter in parameters:
            set_parameter(overlay, parameter)
        merge(base, overlay)
    return base
