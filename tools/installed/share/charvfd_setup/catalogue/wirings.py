# SPDX-License-Identifier: GPL-2.0
"""The ways to connect a module, and the signals that each one carries.

A signal's name is that of its Raspberry Pi parameter, without "pin_".
"""

from dataclasses import dataclass

from .modules import Module

LOW = ("d0", "d1", "d2", "d3")
HIGH = ("d4", "d5", "d6", "d7")
SERIAL = ("si", "stb", "sck")


@dataclass(frozen=True)
class Wiring:
    name: str
    summary: str
    # What the board drives it with: "gpio", "3wire", "i2c", "spi" or "uart"
    controller: str
    # What the module sees, which chooses a table of its pinout
    bus: str
    signals: tuple[str, ...]
    # The signal that reads the module, on a parallel bus
    read: str = ""

    def required(self, module: Module) -> list[str]:
        address = self.bus == "parallel" and "a0" in module.features
        return [*self.signals, *["rs"] * address]

    def optional(self, module: Module) -> dict[str, str]:
        """Returns the signal of each optional line, as in "parallel-busy"."""
        lines = {"busy": "busy", "cs": "cs", "read": self.read,
                 "reset": "reset"} if self.controller == "gpio" else {}
        if "enable" in module.features:
            lines = {"reset": "reset", "enable": "enable"}
        return {line: signal for line, signal in lines.items()
                if line in module.features} | {"power": "power"}

    def feeds_when_off(self, module: Module) -> bool:
        """An SPI controller holds STB high, and only a buffer stops that."""
        return self.controller == "spi" and module.pinout == "clock-3v3"


WIRINGS = {wiring.name: wiring for wiring in [
    Wiring("m68-4bit", "RS, E and four data lines, as an LCD", "gpio", "m68",
           (*HIGH, "rs", "en"), "rw"),
    Wiring("m68-8bit", "RS, E and eight data lines", "gpio", "m68",
           (*LOW, *HIGH, "rs", "en"), "rw"),
    Wiring("i80-4bit", "RS, /WR and four data lines", "gpio", "i80",
           (*HIGH, "rs", "wr"), "rd"),
    Wiring("i80-8bit", "RS, /WR and eight data lines", "gpio", "i80",
           (*LOW, *HIGH, "rs", "wr"), "rd"),
    Wiring("parallel", "/WR and eight data lines", "gpio", "parallel",
           (*LOW, *HIGH, "wr"), "rd"),
    Wiring("i2c", "a PCF8574 backpack", "i2c", "m68",
           (*HIGH, "rs", "rw", "en")),
    Wiring("3wire", "serial mode, on three GPIOs", "3wire", "serial", SERIAL),
    Wiring("spi", "serial mode, on the SPI controller", "spi", "serial",
           SERIAL),
    Wiring("uart", "the board's own UART", "uart", "uart", ("rxd",)),
]}

# Short names, with those of "make demo"
ALIASES = {"m68": "m68-4bit", "m68-4": "m68-4bit", "m68-8": "m68-8bit",
           "i80": "i80-4bit", "i80-4": "i80-4bit", "i80-8": "i80-8bit",
           "busy": "parallel-busy", "pcf8574": "i2c", "3-wire": "3wire"}

# A backpack's usual address
BACKPACK_ADDRESS = "0x27"
