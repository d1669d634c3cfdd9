# SPDX-License-Identifier: GPL-2.0
"""The simulator's modules, and the ways in which each can be wired."""
import re
from dataclasses import dataclass
from pathlib import Path

# Short names for the tests that are about one module
NEWHAVEN_HD = "m0420sd-204sdar1-3"
SAMSUNG = "16t202da1j"
NEWHAVEN_ESC = "m0420sd-204mdar1-c"
FUTABA = "na204sd01ac"
CU20045 = "cu20045scpb-t23a"
CU40026 = "cu40026scpb-s26a"


@dataclass(frozen=True)
class Model:
    name: str
    vendor: str
    protocol: str
    columns: int
    rows: int
    levels: int
    glyphs: int
    rom: str
    wirings: tuple[str, ...]

    @property
    def compatible(self) -> str:
        return f"{self.vendor},{self.name}"


_BUSES = ("m68-8", "m68-4", "i80-8", "i80-4")
# The wirings that each word of a simulator's row stands for
_WIRINGS = {
    "lcd": (*_BUSES, "pcf8574", "i2c"),
    "busy-flag": tuple(f"{bus}-read" for bus in _BUSES),
    "3wire": ("3wire", "spi"),
    "parallel": ("busy", "busy-polled", "parallel"),
    "status": ("status",),
    "uart": ("serdev", "ldisc"),
}


def _read_rows() -> dict[str, Model]:
    source = (Path(__file__).parents[1] / "sim/models.c").read_text()
    models = {}
    for vendor, name, protocol, numbers, rom, words in re.findall(
            r'MODEL\("(\w+),(.+?)",\s+(\w+),([\d\s,]+),\s+"(.+?)",\s+"(.+?)"',
            source):
        columns, rows, levels, glyphs = map(int, numbers.split(","))
        wirings = tuple(wiring for word in words.split()
                        for wiring in _WIRINGS[word])
        models[name] = Model(name, vendor, protocol, columns, rows, levels,
                             glyphs, rom, wirings)
    return models


def _speaking(protocol: str) -> list[str]:
    return [name for name in MODELS if MODELS[name].protocol == protocol]


MODELS = _read_rows()
HD44780_MODELS = _speaking("hd44780")
ESCAPE_MODELS = _speaking("escape")
SETUPS = [(name, wiring) for name, model in MODELS.items()
          for wiring in model.wirings]
