# SPDX-License-Identifier: GPL-2.0
"""The parameters that a module takes on a wiring, and their values.

The firmware lets nearly every mistake through, so they are caught here. Each
check returns the value in a spelling that the firmware cannot misread.
"""

import re
from collections.abc import Callable, Sequence

from ..errors import UsageError, nearest
from . import overlays
from .modules import Module
from .overlays import Parameter
from .pi_pins import HEADER
from .wirings import Wiring

Check = Callable[[str], str]

MAX_CELLS = 80
# The names of the module and the wiring give these.
IMPLIED = ("model", "eight_bit", "i80")


def number(least: int, most: int) -> Check:
    def check(value: str) -> str:
        if not (re.fullmatch(r"[0-9]{1,10}", value)
                and least <= int(value) <= most):
            raise ValueError(f"a number from {least} to {most}")
        return str(int(value))
    return check


def likely(value: str, names: list[str]) -> str | None:
    """Returns the choice that a wrong value may stand for.

    A number is corrected only in its last zeros: 115200 does not mean 1200.
    """
    if not value.isdigit():
        return nearest(value, names) if value else None
    found = [name for name in names if name.rstrip("0") == value.rstrip("0")]
    return found[0] if found else None


def one_of(choices: Sequence[object]) -> Check:
    names = [str(choice) for choice in choices]

    def check(value: str) -> str:
        if value.lower() not in names:
            guess = likely(value, names)
            raise ValueError(f"one of {', '.join(names)}"
                             + (f". Did you mean {guess}?" if guess else ""))
        return value.lower()
    return check


def gpio(value: str) -> str:
    """Takes only the header's GPIOs: others carry the SD card, for one."""
    digits = re.fullmatch(r"(?:gpio|bcm)?([0-9]{1,3})", value.lower())
    if digits and int(digits[1]) in HEADER:
        return str(int(digits[1]))
    hints = [f". Header pin {pin} is GPIO {line}"
             for line, pin in HEADER.items() if value == str(pin)]
    raise ValueError(f"a GPIO number from {min(HEADER)} to {max(HEADER)}"
                     + "".join(hints))


def address(value: str) -> str:
    known = overlays.parameters_of(overlays.I2C)["addr"].values
    names = [hex(each) for each in known]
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


def greeting(value: str) -> str:
    if not re.fullmatch(r"[!-~]{1,80}", value) or re.search("[#\"']", value):
        raise ValueError("up to 80 ASCII characters, with no space, comma, "
                         "quote or '#'. For any other text, use --set "
                         "greeting=TEXT")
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


def check_for(parameter: Parameter, module: Module) -> Check:
    brightest = module.levels * (2 if "boost" in module.features else 1)
    by_name = {"brightness": number(0, brightest), "greeting": greeting,
               "label": label, "node": node, **line_checks(module)}
    by_kind = {"address": address, "bit": number(0, 7), "gpio": gpio,
               "switch": switch}
    if check := by_name.get(parameter.name) or by_kind.get(parameter.kind):
        return check
    if isinstance(parameter.values, range):
        return number(parameter.values[0], parameter.values[-1])
    return one_of(parameter.values)


def checks(module: Module, wiring: Wiring) -> dict[str, Check]:
    """Returns those of an overlay's parameters that suit the module."""
    optional = wiring.optional(module)
    signals = [*wiring.required(module), *optional.values()]
    # With a chip select, a second module can share the bus.
    if "cs" in optional:
        signals += [f"{line}2" for line in ("cs", "busy") if line in optional]
    known = overlays.parameters_of(overlays.overlay_for(wiring.controller))
    return {name: check_for(each, module) for name, each in known.items()
            if name not in IMPLIED and each.feature in ("", *module.features)
            and (not name.startswith("pin_")
                 or name.removeprefix("pin_") in signals)}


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
