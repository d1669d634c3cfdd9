# SPDX-License-Identifier: GPL-2.0
"""Reads the properties of a compiled overlay."""

import struct
from typing import NamedTuple

MAGIC = 0xD00DFEED
BEGIN_NODE, END_NODE, PROPERTY, NOP, END = 1, 2, 3, 4, 9


class Property(NamedTuple):
    node: str
    name: str
    size: int


def properties(blob: bytes) -> list[Property]:
    """Raises ValueError if the file is damaged."""
    def cell(offset: int) -> int:
        if offset + 4 > len(blob):
            raise ValueError("cut short")
        return int(struct.unpack_from(">I", blob, offset)[0])

    def string(offset: int) -> str:
        return blob[offset:blob.index(b"\0", offset)].decode("ascii")

    if cell(0) != MAGIC or cell(4) > len(blob):
        raise ValueError("not a whole device tree")
    at, strings = cell(8), cell(12)
    path: list[str] = []
    found = []
    while (token := cell(at)) != END:
        at += 4
        if token == BEGIN_NODE:
            path.append(string(at))
            at += len(path[-1]) + 1
        elif token == END_NODE and path:
            path.pop()
        elif token == PROPERTY:
            found.append(Property("/".join(path),
                                  string(strings + cell(at + 4)), cell(at)))
            at += 8 + cell(at)
        elif token != NOP:
            raise ValueError("unknown token")
        at += -at % 4
    return found
