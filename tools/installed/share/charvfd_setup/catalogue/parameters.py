# SPDX-License-Identifier: GPL-2.0
"""The parameters that a module takes on a wiring, and their values.

The firmware lets nearly every slip through, so they are all caught here. Each
check returns the value in the one spelling that cannot be misread.
"""

import re
from collections.abc import Callable, Sequence

from ..errors import UsageError, nearest
from .modules import Module
from .pi_pins import HEADER
from .wirings import Wiring

Check = Callable[[str], str]

MAX_CELLS = 80
MAX_COLUMNS = 40
MAX_SETTLE_NS = 100_000
SWITCHES = ("boost", "reverse")
ADDRESSES = [*range(0x20, 0x28), *range(0x38, 0x40)]


def number(least: int, most: int) -> Check:
    def check(value: str) -> str:
        if not (re.fullmatch(r"[0-9]{1,10}", value)
                and least <= int(value) <= most):
            raise ValueError(f"a number from {least} to {most}")
        return str(int(value))
    return check


def one_of(choices: Sequence[object]) -> Check:
    names = [str(choice) for choice in choices]

    def check(value: str) -> str:
        if value.lower() not in names:
            guess = nearest(value, names) if value else None
            raise ValueError(f"one of {', '.join(names)}"
                             + (f". Did you mean {guess}?" if guess else ""))
        return value.lower()
    return check


def gpio(value: str) -> str:
    """Keeps to the header: other GPIOs carry the SD card, for example."""
    digits = re.fullmatch(r"(?:gpio|bcm)?([0-9]{1,3})", value.lower())
    if digits and int(digits[1]) in HEADER:
        return str(int(digits[1]))
    hints = [f". Header pin {pin} is GPIO {line}"
             for line, pin in HEADER.items() if value == str(pin)]
    raise ValueError(f"a GPIO number from {min(HEADER)} to {max(HEADER)}"
                     + "".join(hints))


def address(value: str) -> str:
    names = [hex(known) for known in ADDRESSES]
    if value.lower() in names:
        return value.lower()
    guess = "0x" + value.lower().removesuffix("h")
    raise ValueError("an address from 0x20 to 0x27 or 0x38 to 0x3f"
                     + (f". Did you mean addr={guess}?" * (guess in names)))


def switch(value: str) -> str:
    if value.lower() in ("", "on", "yes", "true", "1"):
        return "on"
    if value.lower() in ("off", "no", "false", "0"):
        return "off"
    raise ValueError("on, off or no value")


def label(value: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,30}", value):
        raise ValueError("up to 31 letters, digits, '_', '.' and '-'")
    return value


def node(value: str) -> str:
    """With a name like "soc", the overlay would overwrite the board's node."""
    if not re.fullmatch(r"(vfd|auxdisplay)[a-z0-9_-]{0,20}", value):
        raise ValueError("a name in lower case that starts with vfd or "
                         "auxdisplay")
    return value


def line_checks(module: Module) -> dict[str, Check]:
    """Returns the parameters of a serial line."""
    return {"baud": one_of(module.bauds),
            "parity": one_of(["even", "odd", "none"])}


def checks(module: Module, wiring: Wiring) -> dict[str, Check]:
    """Returns the parameters of an overlay."""
    optional = wiring.optional(module)
    found = {f"pin_{signal}": gpio for signal in optional.values()}
    brightest = module.levels * (2 if "boost" in module.features else 1)
    known: dict[str, Check] = {**found, "label": label,
                               "brightness": number(0, brightest)}
    known |= {name: switch for name in SWITCHES if name in module.features}
    if wiring.controller == "uart":
        return known | line_checks(module)

    known["settle_ns"] = number(0, MAX_SETTLE_NS)
    if "any-size" in module.features:
        known["display_width"] = number(1, MAX_COLUMNS)
        known["display_height"] = one_of([1, 2, 4])
    if wiring.controller == "spi":
        return known | {"cs": one_of([0, 1]),
                        "speed": number(1000, 100_000_000)}

    known["node"] = node
    for signal in wiring.required(module):
        known[f"pin_{signal}"] = (number(0, 7) if wiring.controller == "i2c"
                                  else gpio)
    if wiring.controller == "i2c":
        known["addr"] = address
    if "read" in optional:
        known["read_enable"] = switch
    if "cs" in optional:
        known |= {f"pin_{line}2": gpio for line in ("cs", "busy")
                  if line in optional}
    return known


def checked(word: str, check: Check) -> str:
    name, _, value = word.partition("=")
    try:
        return check(value)
    except ValueError as wanted:
        problem = f"'{word}' is wrong" if value else f"{name} has no value"
        raise UsageError(f"{problem}: it takes {wanted}") from None


def check_size(module: Module, values: dict[str, str]) -> None:
    columns = int(values.get("display_width", module.columns))
    rows = int(values.get("display_height", module.rows))
    if "any-size" in module.features and columns * rows > MAX_CELLS:
        raise UsageError(f"{columns}x{rows} is more than the controller's "
                         f"{MAX_CELLS} cells")
