# SPDX-License-Identifier: GPL-2.0
"""A module's connector on one bus, from connectors.py."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .connectors import CONNECTORS


class Pin(NamedTuple):
    name: str
    signal: str
    otherwise: str


@dataclass
class Pinout:
    pins: dict[str, Pin] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    signal_notes: dict[str, str] = field(default_factory=dict)
    # In place of the usual one about 5 V levels
    warning: str = ""
    pin_1: str = ""
    numbered_plug: bool = False
    borrowed_from: str = ""


def find_pinout(name: str, bus: str) -> Pinout:
    tables = [CONNECTORS[name]]
    while "like" in tables[0]:
        tables.insert(0, CONNECTORS[tables[0]["like"]])

    pinout = Pinout()
    for table in tables + [table.get(bus, {}) for table in tables]:
        if table.get("own_connector"):
            pinout.pins = {}
        pinout.pins |= {number: Pin(*pin)
                        for number, pin in table.get("pins", {}).items()}
        pinout.notes += table.get("notes", [])
        pinout.signal_notes |= table.get("signal_notes", {})
        for key in "warning", "pin_1", "numbered_plug", "borrowed_from":
            setattr(pinout, key, table.get(key, getattr(pinout, key)))
    return pinout
