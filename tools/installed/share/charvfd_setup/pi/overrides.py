# SPDX-License-Identifier: GPL-2.0
"""Applies a parameter to an overlay or a board's tree, as the firmware does.

A parameter is a property of the node __overrides__. It is a list of targets,
each a node's phandle and a text such as "gpios:4" that says what to change.
libfdt knows nothing of this, which is Raspberry Pi's own.
"""

import io
import re
from collections.abc import Iterator, Mapping

from ..fdt import CELL_BYTES, Node
from .config_txt import number

# The mark between a property's name and an offset gives the number's size.
NUMBER_BYTES = {".": 1, ";": 2, ":": 4, "#": 8}
TARGET = re.compile(r"(#?[^.;:#?!\[={]+)([.;:#?!\[]?)(\d*)(?:=(.*)|\{(.*)\})?")
ENDS_BEFORE_CELL = re.compile(r"[^={]*[.;:#]\d+(\{.*)?=")
WORDS = (dict.fromkeys(["", "n", "no", "off", "false", "none"], 0)
         | dict.fromkeys(["y", "yes", "on", "true", "down"], 1) | {"up": 2})


def integer(value: str) -> int:
    found = WORDS.get(value, number(value))
    if found is None:
        raise ValueError(f"'{value}' is no number")
    return found


def targets(data: bytes) -> Iterator[tuple[int, str]]:
    """Yields phandles and texts. A cell within a text becomes its digits."""
    stream = io.BytesIO(data)

    def next_cell() -> int:
        return int.from_bytes(stream.read(CELL_BYTES), "big")

    def next_text() -> str:
        found = data[stream.tell():].partition(b"\0")[0]
        stream.read(len(found) + 1)
        return found.decode()

    while stream.tell() < len(data):
        phandle, text = next_cell(), next_text()
        while ENDS_BEFORE_CELL.fullmatch(text):
            text += str(next_cell())
            if "{" in text:
                more = next_text()
                text += more if more == "}" else f",{more}"
        if text.endswith("="):
            text += next_text()
        yield phandle, text


def look_up(table: str, key: str) -> str:
    """Takes a table such as "a=1,b,='the default'"."""
    default = None
    # A comma within quotes parts no entries.
    for entry in re.split(r",(?=(?:[^']*'[^']*')*[^']*$)", table):
        name, equals, value = entry.partition("=")
        value = value.strip("'") if equals else key
        if name == key:
            return value
        if not name:
            default = value
    if default is None:
        raise ValueError(f"'{key}' is not in the table")
    return default


def assign(node: Node, target: str, value: str) -> None:
    match = TARGET.fullmatch(target)
    if not match:
        raise ValueError(f"'{target}' is no target")
    name, mark, offset, literal, table = match.groups()
    if table is not None:
        value = look_up(table, value)
    elif literal is not None:
        value = literal

    if mark in NUMBER_BYTES:
        size = NUMBER_BYTES[mark]
        node.patch(name, int(offset),
                   (integer(value) % 256**size).to_bytes(size, "big"))
        # The new name lets an overlay be loaded more than once.
        if name == "reg" and "@" in node.name:
            node.name = f"{node.name.partition('@')[0]}@{integer(value):x}"
    elif mark in ("?", "!"):
        node.properties.pop(name, None)
        if bool(integer(value)) == (mark == "?"):
            node.properties[name] = b""
    elif name == "name":
        node.name = value
    else:
        if name == "status" and value not in ("okay", "disabled"):
            value = "okay" if integer(value) else "disabled"
        node.properties[name] = f"{value}\0".encode()


def switch_fragments(root: Node, switches: str, value: str) -> None:
    for sign, index in re.findall(r"([-+=!])(\d+)", switches):
        on = (sign == "+" if sign in "+-" else
              bool(integer(value)) == (sign == "="))
        for body in root.at(f"fragment@{index}").children:
            if body.name in ("__overlay__", "__dormant__"):
                body.name = "__overlay__" if on else "__dormant__"


def has(root: Node, name: str) -> bool:
    return name in root.table("__overrides__").properties


def apply(root: Node, phandles: Mapping[int, Node], name: str,
          value: str) -> list[Node]:
    """Returns the nodes that changed. The first target that fails ends it."""
    changed = []
    data = root.table("__overrides__").properties.get(name, b"")
    try:
        for phandle, target in targets(data):
            if phandle:
                assign(phandles[phandle], target, value)
                changed.append(phandles[phandle])
            else:
                switch_fragments(root, target, value)
    except (KeyError, ValueError):
        pass
    return changed
