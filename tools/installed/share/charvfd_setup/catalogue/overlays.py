# SPDX-License-Identifier: GPL-2.0
"""The Raspberry Pi overlays, and every parameter that they take.

Set-up and charvfd-check judge parameters by this list, and "make generate"
writes the tables of the man pages and the manual from it. A test compares it
with the compiled overlays.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from .modules import Module, modules
from .wirings import WIRINGS

PARALLEL = "charvfd"
I2C = "charvfd-i2c"
THREE_WIRE = "charvfd-3wire"
SPI = "charvfd-spi"
UART = "charvfd-uart"
# What each overlay drives the module with, as Wiring.controller names it
OVERLAYS = {PARALLEL: "gpio", I2C: "i2c", THREE_WIRE: "3wire", SPI: "spi",
            UART: "uart"}
ALL = tuple(OVERLAYS)
NOT_UART = (PARALLEL, I2C, THREE_WIRE, SPI)
SERIAL_MODE = (THREE_WIRE, SPI)


@dataclass(frozen=True)
class Parameter:
    name: str
    # "model", "text", "switch", "number", "address", "gpio", or "bit" for one
    # of a backpack's eight outputs
    kind: str
    overlays: Sequence[str]
    meaning: str
    # The numbers that it takes, unless they depend on the module
    values: Sequence[int] = ()
    # The pin that the overlay takes without this parameter
    default: int | None = None
    # The pin that set-up gives an optional line, if that pin is free
    usual: int | None = None
    # The feature that a module needs for it, of those in modules.py
    feature: str = ""


def pins(kind: str, overlay: str, meaning: str,
         **defaults: int) -> list[Parameter]:
    return [Parameter(f"pin_{signal}", kind, [overlay], meaning, default=pin)
            for signal, pin in defaults.items()]


def optional_pins(overlays: Sequence[str], meaning: str,
                  **usual: int | None) -> list[Parameter]:
    return [Parameter(f"pin_{signal}", "gpio", overlays, meaning, usual=pin)
            for signal, pin in usual.items()]


PARAMETERS = [
    Parameter("model", "model", ALL,
              "The part number, all in lower or all in upper case. An unknown "
              "one gives no display. The default is m0420sd-204sdar1-3, and "
              "on the UART m0420sd-204mdar1-c."),
    *optional_pins(ALL, "Switches the module's supply on when high. Take GPIO "
                   "9 to 27, as the others are high at reset. Each display "
                   "needs its own.", power=12),
    Parameter("brightness", "number", ALL,
              "The level at start-up. The default is the brightest that needs "
              "no boost."),
    Parameter("label", "text", ALL, "The name in /dev/vfd/by-label/."),
    Parameter("greeting", "text", ALL, "The text at start-up, or none."),

    Parameter("display_width", "number", NOT_UART,
              "The columns of an HD44780-compatible module other than a CU-U: "
              "up to 40, or 20 with 4 rows.", range(1, 41),
              feature="any-size"),
    Parameter("display_height", "number", NOT_UART, "Its rows: 1, 2 or 4.",
              [1, 2, 4], feature="any-size"),
    Parameter("boost", "switch", NOT_UART,
              "Allows a CU-UX's levels above 100%, which shorten its life.",
              feature="boost"),
    Parameter("settle_ns", "number", NOT_UART,
              "An extra wait after each edge, up to 100000. The default, "
              "1000, allows for slow level shifters. With buffers and a short "
              "cable 0 saves CPU time, but keep the default on a Pi 5.",
              range(100_001)),

    Parameter("node", "text", [PARALLEL, I2C, THREE_WIRE],
              "The device tree node's name. An overlay that is loaded twice "
              "needs a second name."),

    Parameter("eight_bit", "switch", [PARALLEL], "Uses D0 to D3 too."),
    Parameter("i80", "switch", [PARALLEL], "Uses /WR in place of E."),
    *pins("gpio", PARALLEL, "Each implies eight_bit.",
          d0=17, d1=27, d2=22, d3=5),
    *pins("gpio", PARALLEL, "D4 to D7.", d4=6, d5=13, d6=19, d7=26),
    *pins("gpio", PARALLEL, "RS or A0, and E.", rs=20, en=21),
    *pins("gpio", PARALLEL, "/WR. Implies i80.", wr=21),
    *optional_pins([PARALLEL], "R/W or /RD, if it is wired.", rw=16, rd=16),
    Parameter("read_enable", "switch", [PARALLEL],
              "Lets the driver read the module. The data lines then need "
              "level shifters for both directions.", feature="read"),
    *optional_pins([PARALLEL], "/CS and BUSY of an escape module.",
                   cs=25, busy=24),
    *optional_pins([PARALLEL], "Those of a second module of the same model.",
                   cs2=None, busy2=None),

    *optional_pins([PARALLEL, *SERIAL_MODE], "The reset line, if it is wired.",
                   reset=23),

    *optional_pins(SERIAL_MODE, "A clock board's EN, if it is wired.",
                   enable=24),
    Parameter("mirror", "switch", SERIAL_MODE,
              "For a 16-SD that shows its text backwards.", feature="mirror"),
    Parameter("reverse", "switch", SERIAL_MODE,
              "Asks for a 16-SD's default order of cells.", feature="reverse"),

    Parameter("addr", "address", [I2C],
              "The backpack's address, with its 0x: 0x27 by default, often "
              "0x3f.", [*range(0x20, 0x28), *range(0x38, 0x40)]),
    *pins("bit", I2C, "The PCF8574's bits for RS, R/W and E.",
          rs=0, rw=1, en=2),
    *pins("bit", I2C, "Its bits for D4 to D7.", d4=4, d5=5, d6=6, d7=7),

    *pins("gpio", THREE_WIRE, "SI, STB and SCK.", si=26, stb=20, sck=21),

    Parameter("cs", "number", [SPI],
              "0 (the default) or 1, for STB on CE0 or CE1.", [0, 1]),
    Parameter("speed", "number", [SPI],
              "An upper limit for the clock, in Hz. settle_ns slows it too.",
              range(1000, 100_000_001)),

    Parameter("baud", "number", [UART],
              "The module's speed, if it is not the factory's."),
    Parameter("parity", "text", [UART],
              "even, odd or none, if it is not the factory's."),
]

# The switches that set a property of one kind of module
MODULE_SWITCHES = [each.name for each in PARAMETERS
                   if each.kind == "switch" and each.name == each.feature]


def overlay_for(controller: str) -> str:
    return next(name for name in OVERLAYS if OVERLAYS[name] == controller)


def parameters_of(overlay: str) -> dict[str, Parameter]:
    return {each.name: each for each in PARAMETERS if overlay in each.overlays}


def default_pins(overlay: str) -> dict[str, int]:
    """Returns the GPIO or the backpack's bit of each signal that has one."""
    return {name.removeprefix("pin_"): each.default
            for name, each in parameters_of(overlay).items()
            if each.default is not None}


def modules_of(overlay: str) -> list[Module]:
    return [module for module in modules()
            if any(WIRINGS[name].controller == OVERLAYS[overlay]
                   for name in module.wirings)]
