# SPDX-License-Identifier: GPL-2.0
"""Device-tree overlays that join a display node to a simulated board."""
import enum
import functools
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass, field

from .models import CU40026, Model


class Line(enum.IntEnum):
    """As in tools/dev/sim/sim.h. Lines 0 to 7 are the data bus."""
    RS = 8
    E = 9
    RW = 10
    WR = 11
    RD = 12
    RESET = 13
    SCK = 14
    SI = 15
    CS = 16
    BUSY = 24
    VCC = 32


class Raw(str):
    """A property's value in device-tree syntax."""


Properties = Mapping[str, str | int | None]
BACKPACKS = ("i2c", "pcf8574")


def cells(*numbers: int) -> Raw:
    return Raw(f"<{' '.join(map(str, numbers))}>")


def gpios(*lines: int, active_low: bool = False, chip: str = "sim") -> Raw:
    return Raw(", ".join(f"<&{chip} {line:d} {active_low:d}>"
                         for line in lines))


# Active low and pulled up, as the overlays have it
READ_STROBE = Raw(f"<&sim {Line.RD:d} 17>")


def node(name: str, properties: Properties, *children: str) -> str:
    lines = []
    for key, value in properties.items():
        if value is True:
            lines.append(f"{key};")
        elif isinstance(value, Raw):
            lines.append(f"{key} = {value};")
        elif isinstance(value, str):
            lines.append(f'{key} = "{value}";')
        elif value is not None and value is not False:
            lines.append(f"{key} = <{value}>;")
    return "\n".join([name + " {", *lines, *children, "};"])


@functools.cache
def compile_overlay(nodes: str) -> bytes:
    source = "/dts-v1/; /plugin/; &{/} {\n" + nodes + "\n};"
    return subprocess.check_output(["dtc", "-q", "-O", "dtb"],
                                   input=source.encode())


@dataclass
class Wiring:
    model: Model
    name: str
    index: int = 0
    modules: int = 1
    reset: bool = False
    enable: bool = False
    vcc: bool | str = False
    gpio_select: bool = False
    sleeping: bool = False
    unused_data_high: bool = True
    baud: int = 0
    parity: str = ""
    lacks_parity: bool = False
    i2c_hz: int = 100_000
    states_i2c_hz: bool = True
    i2c_longest: int = 0
    smbus_only: bool = False
    i2c_pins: tuple[int, ...] = (0, 1, 2, 4, 5, 6, 7)
    size: tuple[int, int] | None = None
    stock: bool = False
    props: Properties = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.baud = self.baud or self.model.baud
        self.parity = self.parity or self.model.parity

    @property
    def columns(self) -> int:
        return self.size[0] if self.size else self.model.columns

    @property
    def rows(self) -> int:
        return self.size[1] if self.size else self.model.rows

    @property
    def interface(self) -> str:
        if self.name in ("serdev", "ldisc"):
            return "uart"
        if self.name in ("3wire", "spi"):
            return "serial"
        return "m68" if self.name.startswith(("m68", "pcf", "i2c")) else "i80"

    def _hd44780_pins(self) -> Properties:
        if self.name == "pcf8574":
            return {"data-gpios": gpios(4, 5, 6, 7, chip="pcf"),
                    "rs-gpios": gpios(0, chip="pcf"),
                    "rw-gpios": gpios(1, chip="pcf"),
                    "enable-gpios": gpios(2, chip="pcf")}
        if self.name == "3wire":
            return {"sck-gpios": gpios(Line.SCK), "mosi-gpios": gpios(Line.SI),
                    "cs-gpios": self._selects()}
        if self.name == "i2c":
            return {"reg": 0x27}
        if self.name == "spi":
            return {"reg": 0, "spi-max-frequency": 50_000_000}

        bus, width, *read = self.name.split("-")
        pins: dict[str, str | int | None] = {
            "data-gpios": gpios(*range(8 - int(width), 8)),
            "rs-gpios": gpios(Line.RS), "read-enable": bool(read)}
        # The plain 4-bit wirings save the optional line too.
        optional = width == "8" or read
        if bus == "m68":
            pins["enable-gpios"] = gpios(Line.E)
            pins["rw-gpios"] = gpios(Line.RW) if optional else None
        else:
            pins["wr-gpios"] = gpios(Line.WR, active_low=True)
            if optional:
                pins["rd-gpios"] = READ_STROBE
        return pins

    def _selects(self) -> Raw:
        return gpios(*range(Line.CS, Line.CS + self.modules), active_low=True)

    def _escape_pins(self) -> Properties:
        if self.interface == "uart":
            baud, parity = self.model.baud, self.model.parity
            return {"current-speed": self.baud if self.baud != baud else None,
                    "parity": self.parity if self.parity != parity else None}

        pins: dict[str, str | int | None] = {
            "data-gpios": gpios(*range(8)),
            "wr-gpios": gpios(Line.WR, active_low=True)}
        if self.model.name == CU40026:
            pins["rs-gpios"] = gpios(Line.RS)
        if self.name != "parallel" or self.modules > 1:
            pins["cs-gpios"] = self._selects()
        if self.name.startswith("busy"):
            pins["busy-gpios"] = gpios(*range(Line.BUSY,
                                              Line.BUSY + self.modules))
        if self.name == "status":
            pins["rd-gpios"] = READ_STROBE
            pins["read-enable"] = True
        return pins

    def display(self) -> Properties:
        """The properties of the node that the driver binds to."""
        lcd = self.model.protocol == "hd44780" or self.interface == "serial"
        properties: dict[str, str | int | None] = {
            "compatible": self.model.compatible,
            **(self._hd44780_pins() if lcd else self._escape_pins())}
        if self.reset:
            properties["reset-gpios"] = gpios(Line.RESET, active_low=lcd)
        if self.enable:
            properties["enable-gpios"] = gpios(Line.E)
        if self.vcc:
            properties["vcc-supply"] = Raw("<&vcc>")
        if self.size or self.stock:
            properties["display-width-chars"] = self.columns
            properties["display-height-chars"] = self.rows
        if self.stock:
            properties["compatible"] = "hit,hd44780"
        return {**properties, **self.props}

    def _pull(self) -> int:
        """The levels of the lines that nothing drives."""
        high = [Line.WR, Line.SCK, *range(4, 8)]
        # The circuit with a switch has no resistor, and a Pi pulls down.
        if not (self.vcc and self.display().get("rd-gpios")):
            high.append(Line.RD)
        if self.unused_data_high:
            high += range(4)
        if self.model.name != CU40026:
            high.append(Line.RESET)
        if self.display().get("cs-gpios") or self.name == "spi":
            high += range(Line.CS, Line.BUSY)
        if self.name in BACKPACKS:
            high += [Line.RS, Line.RW, Line.E]
        if self.vcc in (False, "fixed"):
            high.append(Line.VCC)
        return sum(1 << line for line in high)

    def _i2c_port(self) -> Properties:
        return {"i2c-port": True, "i2c-hz": self.i2c_hz,
                "clock-frequency": self.i2c_hz if self.states_i2c_hz else None,
                "i2c-longest": self.i2c_longest, "smbus-only": self.smbus_only,
                "i2c-pins": cells(*self.i2c_pins)}

    def _regulators(self) -> list[str]:
        switch: Properties = {"gpio": gpios(Line.VCC),
                              "enable-active-high": True}
        feed = {"vin-supply": Raw("<&vin>")}
        chain: dict[str, Properties] = {"vcc": switch}
        if self.vcc == "fixed":
            chain = {"vcc": {}}
        elif self.vcc == "faulty":
            chain = {}
        elif self.vcc == "fed":
            chain = {"vin": switch, "vcc": feed}
        return [node(f"{name}: {name}{self.index}", {
            "compatible": "regulator-fixed",
            "regulator-name": f"{name}{self.index}", **more})
            for name, more in chain.items() if self.vcc]

    def overlay(self) -> bytes:
        controller = {"gpio-controller": True, "#gpio-cells": 2}
        board: Properties = {
            "compatible": "charvfd,sim", "model": self.model.compatible,
            "interface": self.interface, "modules": self.modules,
            "columns": self.columns, "rows": self.rows, "line": self.index,
            "pull": Raw(f"/bits/ 64 <{self._pull()}>"),
            "can-sleep": self.sleeping, "lacks-parity": self.lacks_parity,
            "busy-interrupt": self.name == "busy",
            "spi-port": self.name == "spi",
            "has-supply": self.vcc == "faulty",
            **(self._i2c_port() if self.name in BACKPACKS else {}),
            "cs-gpios": self._selects() if self.gpio_select else None,
            "#address-cells": 1, "#size-cells": 0, **controller}
        inside, beside = [], self._regulators()
        if self.vcc == "faulty":
            inside.append(node("vcc: supply", {}))
        if self.name == "pcf8574":
            inside.append(node("pcf: gpio@27", {
                "compatible": "nxp,pcf8574", "reg": 0x27, **controller}))
        if self.name in ("i2c", "spi", "serdev"):
            inside.append(node("display", self.display()))
        elif self.name != "ldisc":
            beside.append(node(f"display{self.index}", self.display()))
        return compile_overlay("\n".join(
            [node(f"sim: sim{self.index}", board, *inside), *beside]))
