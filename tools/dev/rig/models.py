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
CU_U = "cu20025-uw1j"
CU_UX = "cu16025-ux6j"
LD220 = "ld220"
CD5220 = "cd5220"
BA63 = "ba63"
MD8 = "8-md-06inkm"
SD16 = "16-sd-13gink"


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
    # What its UART leaves the factory with
    baud: int
    parity: str

    @property
    def compatible(self) -> str:
        return f"{self.vendor},{self.name}"

    @property
    def is_pole(self) -> bool:
        return self.protocol in ("escpos", "ba63")

    @property
    def has_cursor(self) -> bool:
        return self.protocol not in ("ba63", "cig")

    @property
    def refreshes(self) -> bool:
        """Whether the driver is to refresh it without being asked."""
        return self.is_pole or self.protocol == "cig"

    @property
    def silence_s(self) -> float:
        """Longer than any pause in its start-up."""
        return 1.2 if self.protocol == "ba63" else 0.4


_BUSES = ("m68-8", "m68-4", "i80-8", "i80-4")
# The wirings that each word of a simulator's row stands for. "uart" may go
# on with the factory's speed and parity.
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
                        for wiring in _WIRINGS[re.sub(r"-\d.*", "", word)])
        line = re.search(r"uart-(\d+)-(\w+)", words)
        baud, parity = line.groups() if line else ("19200", "even")
        models[name] = Model(name, vendor, protocol, columns, rows, levels,
                             glyphs, rom, wirings, int(baud), parity)
    return models


def _speaking(protocol: str) -> list[str]:
    return [name for name in MODELS if MODELS[name].protocol == protocol]


MODELS = _read_rows()
HD44780_MODELS = _speaking("hd44780")
ESCAPE_MODELS = _speaking("escape")
EVERY_SETUP = [(name, wiring) for name, model in MODELS.items()
               for wiring in model.wirings]
# The many relatives of an HD44780 meet most tests on one wiring only.
SETUPS = [(name, wiring) for name, wiring in EVERY_SETUP
          if name not in HD44780_MODELS or name in (NEWHAVEN_HD, SAMSUNG, CU_U)
          or wiring == MODELS[name].wirings[0]]


# make test takes these modules on every wiring, and one module of each other
# command set on one. conftest.py marks the cases for the rest as slow.
QUICK_MODELS = (NEWHAVEN_HD, SAMSUNG, NEWHAVEN_ESC, FUTABA, CU20045, CU40026)
QUICK_WIRING = {CU_U: "m68-4", LD220: "serdev", CD5220: "ldisc",
                BA63: "ldisc", MD8: "spi"}
