# SPDX-License-Identifier: GPL-2.0
"""Applies config.txt's overlay lines as the Raspberry Pi's firmware does.

Debian has no program that does. This follows the behaviour of dtoverlay.c in
Raspberry Pi's utilities, for the kinds of parameter that our overlays use, and
fails on any other kind.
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
WORDS = (dict.fromkeys(["n", "no", "off", "false", ""], 0)
         | dict.fromkeys(["y", "yes", "on", "true", "down"], 1) | {"up": 2})


class Refused(Exception):
    """The firmware would log an error, or silently do something else."""


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        """As in libfdt, a name without an address matches any address."""
        return next((c for c in self.children
                     if name in (c.name, c.name.split("@")[0])), None)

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
        cell = struct.pack(">I", value & 0xffffffff)
        self.properties[name] = old[:offset] + cell + old[offset + 4:]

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
                # libfdt puts a new node before those that are there.
                self.children.insert(0, ours)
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
    # pylibfdt fails to grow its buffer at some sizes, so it starts large.
    writer = libfdt.FdtSw(1 << 20)
    writer.finish_reservemap()

    def write(node: Node) -> None:
        with writer.add_node(node.name):
            for name, value in node.properties.items():
                writer.property(name, value)
            for child in node.children:
                write(child)

    write(tree)
    blob = writer.as_fdt()
    # QEMU doubles the file's size, and arm64 boots with no tree above 2 MiB.
    blob.pack()
    path.write_bytes(blob.as_bytearray())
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
    """Reads a value as strtoull() does, where a leading 0 means octal."""
    if value in WORDS:
        return WORDS[value]
    for digits, base in [("0[xX][0-9a-fA-F]+", 16), ("0[0-7]*", 8),
                         ("[1-9][0-9]*", 10)]:
        if re.fullmatch(rf"\s*[+-]?{digits}", value):
            return int(value, base)
    raise Refused(f"invalid override value '{value}'")


def look_up(table: str, key: str) -> str:
    pairs = re.findall(r"([^=,]*)=(?:'([^']*)'|([^,]*)),?", table)
    assert all(name for name, _, _ in pairs[:-1]), (
        "a default that is not last overwrites the key")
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
    match = re.fullmatch(r"([\w,-]+)(\?|:\d+)?(?:\{(.*)\}|=(.+))?", target)
    assert match, f"a kind of parameter that is not modelled: {target}"
    name, kind, table, literal = match.groups()
    value = look_up(table, value) if table else literal or value
    if kind == "?":
        if number(value):
            node.properties[name] = b""
        else:
            node.properties.pop(name, None)
    elif kind:
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(kind[1:]), number(value))
        if name == "reg" and "@" in node.name:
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


def configure(base: Node, overlays: Path, config: str,
              log: list[str] | None = None) -> Node:
    """Changes the base as these lines of config.txt would, and returns it.

    With a log, a parameter that is refused is noted there and the boot goes
    on, as on a board. Its earlier targets stay changed.
    """
    loads: list[list[str]] = []
    for line in config.splitlines():
        if len(line) > LINE_LIMIT and log is None:
            raise Refused(f"the firmware cuts this line short: {line}")
        key, _, value = line[:LINE_LIMIT].partition("=")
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
            try:
                set_parameter(overlay, parameter)
            except Refused as error:
                if log is None:
                    raise
                log.append(str(error))
        merge(base, overlay)
    return base
