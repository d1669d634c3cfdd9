# SPDX-License-Identifier: GPL-2.0
"""The modules, and the ways in which each can be wired."""
from dataclasses import dataclass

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
_PARALLEL = ("busy", "busy-polled", "parallel")
_UART = ("serdev", "ldisc")

MODELS = {model.name: model for model in (
    Model(NEWHAVEN_HD, "newhaven", 20, 4, 4, 8, "hd44780",
          (*_BUSES, "pcf8574", "3wire", "spi")),
    Model(SAMSUNG, "samsung", 16, 2, 4, 8, "hd44780",
          (*_BUSES, "pcf8574", *(f"{bus}-read" for bus in _BUSES))),
    Model(NEWHAVEN_ESC, "newhaven", 20, 4, 4, 16, "futaba", _PARALLEL + _UART),
    Model(FUTABA, "futaba", 20, 4, 4, 2, "futaba", _PARALLEL),
    Model(CU20045, "noritake", 20, 4, 4, 2, "futaba", _PARALLEL + _UART),
    Model(CU40026, "noritake", 40, 2, 1, 2, "cu40026", (*_PARALLEL, "status")),
)}
HD44780_MODELS = [NEWHAVEN_HD, SAMSUNG]
ESCAPE_MODELS = [NEWHAVEN_ESC, FUTABA, CU20045, CU40026]
SETUPS = [(name, wiring) for name, model in MODELS.items()
          for wiring in model.wirings]
