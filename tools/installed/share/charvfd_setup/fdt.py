# SPDX-License-Identifier: GPL-2.0
"""Device trees in memory, read from a compiled file or from /proc/device-tree.

libfdt reads the files. It is called through ctypes, as some distributions
have the library but not its Python binding.
"""

import contextlib
import ctypes
import functools
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .errors import SetupError

CELL_BYTES = 4
HEADER_BYTES = 40
# Only a damaged file writes further than this beyond the end of a property.
MOST_GROWTH = 1024


def cell(value: int) -> bytes:
    return value.to_bytes(CELL_BYTES, "big")


@dataclass(eq=False)
class Node:
    name: str
    parent: "Node | None" = field(default=None, repr=False)
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list, repr=False)

    @property
    def path(self) -> str:
        return f"{self.parent.path}/{self.name}" if self.parent else ""

    def add(self, name: str) -> "Node":
        self.children.append(Node(name, self))
        return self.children[-1]

    def find(self, path: str) -> "Node | None":
        """As in libfdt, a name without an address matches any address."""
        name, _, rest = path.strip("/").partition("/")
        if not name:
            return self
        found = [each for each in self.children if each.name == name] or [
            each for each in self.children if each.name.startswith(f"{name}@")]
        return found[0].find(rest) if found else None

    def at(self, path: str) -> "Node":
        if node := self.find(path):
            return node
        raise ValueError(f"it has no node {path}")

    def table(self, path: str) -> "Node":
        """Returns a node such as __symbols__, or an empty one for it."""
        return self.find(path) or Node(path)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def ancestry(self) -> list["Node"]:
        """Returns this node, its parent, and so on up to the root."""
        return [self, *(self.parent.ancestry() if self.parent else [])]

    def cells(self, name: str) -> list[int]:
        value = self.properties.get(name, b"")
        return [int.from_bytes(value[end - CELL_BYTES:end], "big")
                for end in range(CELL_BYTES, len(value) + 1, CELL_BYTES)]

    def strings(self, name: str) -> list[str]:
        text = self.properties.get(name, b"").decode(errors="replace")
        return [each for each in text.split("\0") if each]

    def patch(self, name: str, offset: int, data: bytes) -> None:
        """Overwrites a part of a property, which grows if it has to."""
        old = self.properties.get(name, b"")
        if not 0 <= offset <= len(old) + MOST_GROWTH:
            raise ValueError(f"{name} has no offset {offset}")
        old = old.ljust(offset, b"\0")
        self.properties[name] = old[:offset] + data + old[offset + len(data):]

    @property
    def is_enabled(self) -> bool:
        return all(node.strings("status") in ([], ["okay"], ["ok"])
                   for node in self.ancestry())


@functools.cache
def libfdt() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL("libfdt.so.1")
    except OSError:
        raise SetupError("the library libfdt is needed to read overlays. On "
                         "Debian: sudo apt install libfdt1") from None
    library.fdt_get_name.restype = ctypes.c_char_p
    library.fdt_strerror.restype = ctypes.c_char_p
    library.fdt_getprop_by_offset.restype = ctypes.c_void_p
    return library


def read_node(blob: bytes, offset: int, node: Node) -> Node:
    library = libfdt()
    name, size = ctypes.c_char_p(), ctypes.c_int()
    at = library.fdt_first_property_offset(blob, offset)
    while at >= 0:
        value = library.fdt_getprop_by_offset(blob, at, ctypes.byref(name),
                                              ctypes.byref(size))
        node.properties[(name.value or b"").decode()] = ctypes.string_at(
            value, size.value)
        at = library.fdt_next_property_offset(blob, at)
    at = library.fdt_first_subnode(blob, offset)
    while at >= 0:
        child = node.add(library.fdt_get_name(blob, at, None).decode())
        read_node(blob, at, child)
        at = library.fdt_next_subnode(blob, at)
    return node


def read_file(path: Path) -> Node:
    """Raises ValueError if the file is damaged."""
    blob = path.read_bytes()
    # Before 1.7, libfdt looks at the header before it looks at the size.
    if error := libfdt().fdt_check_full(blob.ljust(HEADER_BYTES),
                                        ctypes.c_size_t(len(blob))):
        raise ValueError(libfdt().fdt_strerror(error).decode())
    return read_node(blob, 0, Node(""))


def read_folder(folder: Path, node: Node | None = None) -> Node:
    """Reads the running tree, but for what only root may read."""
    node = node or Node("")
    for path in sorted(folder.iterdir()):
        with contextlib.suppress(PermissionError):
            if path.is_dir():
                read_folder(path, node.add(path.name))
            else:
                node.properties[path.name] = path.read_bytes()
    return node
