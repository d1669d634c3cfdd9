# SPDX-License-Identifier: GPL-2.0
"""Turns the arguments into a checked request for one display."""

import re
from dataclasses import dataclass, field

from .catalogue import labels, parameters
from .catalogue.modules import Module
from .catalogue.wirings import ALIASES, BACKPACK_ADDRESS, WIRINGS, Wiring
from .errors import UsageError, nearest, unknown

# The overlay's switches, and what each replaces in a wiring's name
WIRING_SWITCHES = {"eight_bit": ("4bit", "8bit"), "i80": ("m68", "i80")}


@dataclass
class Request:
    module: Module
    wiring: Wiring
    # The optional lines that the wiring's name asks for
    lines: list[str] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)
    # A serial port or an I2C adapter, if the display is not on a header
    port: str = ""
    # What the user should know about the way that the arguments were read
    notes: list[str] = field(default_factory=list)

    @property
    def signals(self) -> list[str]:
        """The signals that the wiring's name or a parameter asks for."""
        optional = self.wiring.optional(self.module)
        return list(dict.fromkeys([
            *self.wiring.required(self.module),
            *(optional[line] for line in self.lines),
            *(name.removeprefix("pin_") for name in self.values
              if name.startswith("pin_"))]))

    @property
    def reads(self) -> bool:
        return "read" in self.lines or self.values.get("read_enable") == "on"

    @property
    def baud(self) -> str:
        return self.values.get("baud", str(self.module.baud))

    @property
    def parity(self) -> str:
        return self.values.get("parity", self.module.parity)

    @property
    def address(self) -> str:
        return self.values.get("addr", BACKPACK_ADDRESS)

    def checks(self) -> dict[str, parameters.Check]:
        if self.port and self.wiring.controller == "i2c":
            return {"addr": parameters.address}
        if self.port:
            return parameters.line_checks(self.module)
        return parameters.checks(self.module, self.wiring)


def is_i2c_port(word: str) -> bool:
    """A bare i2c-27 is no adapter, but the wiring with that address."""
    return bool(re.match(r"/(?!dev/serial/).*\bi2c\b", word)
                or re.fullmatch(r"i2c-1?[0-9]", word))


def is_port(word: str) -> bool:
    return word.startswith(("/", "tty")) or is_i2c_port(word)


def choose_port(module: Module, port: str) -> Request:
    if is_i2c_port(port):
        if "i2c" not in module.wirings:
            raise UsageError(f"the {module.part} takes no I2C backpack. Its "
                             f"wirings are: {', '.join(module.wirings)}.")
        return Request(module, WIRINGS["i2c"], port=port)
    if "uart" not in module.wirings:
        raise UsageError(f"the {module.part} has no input for a serial port. "
                         f"Its wirings are: {', '.join(module.wirings)}.")
    return Request(module, WIRINGS["uart"], port=port)


def choose_wiring(module: Module, word: str) -> Request:
    """Takes a name such as m68-8bit-read-reset or i2c-3f."""
    word = ALIASES.get(word.lower(), word.lower())
    name = next((name for name in module.wirings
                 if f"{word}-".startswith(f"{name}-")), None)
    if not name and word in WIRINGS:
        raise UsageError(f"the {module.part} cannot be wired as {word}. "
                         f"Its wirings are: {', '.join(module.wirings)}.")
    if not name:
        raise unknown("wiring", word, module.wirings)

    request = Request(module, WIRINGS[name])
    optional = request.wiring.optional(module)
    endings = word.removeprefix(name).split("-")[1:]
    for ending in endings:
        if name == "i2c" and re.fullmatch(r"[0-9a-f]{2}", ending):
            add_parameter(request, f"addr=0x{ending}")
        elif ending not in optional:
            raise unknown("optional line", ending, optional)
    request.lines = [line for line in optional if line in endings]
    return request


def misplaced(request: Request, name: str) -> UsageError:
    module = request.module
    others = [other for other in module.wirings
              if name in parameters.checks(module, WIRINGS[other])]
    if others:
        here = (request.wiring.name if not request.port else "an I2C adapter"
                if is_i2c_port(request.port) else "a serial port")
        return UsageError(f"{name} does not go with {here}, but with the "
                          f"wiring {' or '.join(others)}")
    if name in module.wirings or is_port(name):
        return UsageError(f"'{name}' is misplaced: one wiring or one port "
                          "comes right after the module")
    return unknown(f"parameter for the {module.part} named", name,
                   request.checks())


def add_parameter(request: Request, word: str) -> None:
    name = word.partition("=")[0].lower()
    check = request.checks().get(name)
    if not check:
        raise misplaced(request, name)
    if name in request.values:
        raise UsageError(f"{name} is given twice")
    request.values[name] = parameters.checked(word, check)


def check_together(request: Request) -> None:
    """Refuses parameters that would fail or do harm after the reboot."""
    signals = set(request.signals)
    needs = [("pin_cs2", "cs2" in signals, "cs"),
             ("pin_busy2", "busy2" in signals, "cs2"),
             ("pin_busy2", "busy2" in signals, "busy"),
             ("pin_cs2 with BUSY", {"cs2", "busy"} <= signals, "busy2"),
             ("read_enable", request.reads, request.wiring.read)]
    for what, given, signal in needs:
        if given and signal not in signals:
            raise UsageError(f"{what} needs pin_{signal} too")
    if request.values.get("mirror") == request.values.get("reverse") == "on":
        raise UsageError("mirror and reverse ask for opposite orders of the "
                         "cells. Give only one.")
    if "power" in signals and request.wiring.feeds_when_off(request.module):
        raise UsageError("the SPI controller holds STB high, which feeds the "
                         "module while it is off. With a supply switch, take "
                         "the wiring 3wire-power.")
    parameters.check_size(request.module, request.values)


def names_a_wiring(module: Module, word: str) -> bool:
    """Tells a wiring, even a misspelt one, from a parameter with no value."""
    names = ["eight_bit",
             *parameters.checks(module, WIRINGS[module.wirings[0]])]
    return not ("=" in word or "_" in word and nearest(word, names)
                or word.lower() in names)


def switched_wiring(request: Request, word: str) -> Wiring | None:
    """Returns the wiring that one of the overlay's switches turns it into."""
    switch = WIRING_SWITCHES.get(word.lower().removesuffix("=on"))
    if not switch:
        return None
    name = request.wiring.name.replace(*switch)
    fits = switch[1] in name and name in request.module.wirings
    return WIRINGS[name] if fits else None


def split(argument: str) -> list[str]:
    """A label may come in quotes, and parameters with config.txt's commas."""
    if is_port(argument):
        return [argument]
    return re.findall(r"[^,]+" if "=" in argument else r"[^,\s]+", argument)


def parse(arguments: list[str]) -> Request:
    """Takes MODULE [WIRING|PORT] [PARAMETER...]."""
    words = [word for argument in arguments for word in split(argument)]
    if not words:
        raise UsageError("name the module, by the number on its label")
    reading, words = labels.read(words)
    module = reading.module
    if words and is_port(words[0]):
        request = choose_port(module, words.pop(0))
    elif words and names_a_wiring(module, words[0]):
        request = choose_wiring(module, words.pop(0))
    else:
        request = choose_wiring(module, module.wirings[0])

    for word in words:
        if wiring := switched_wiring(request, word):
            request.wiring = wiring
        else:
            add_parameter(request, word)
    for word in reading.parameters:
        if word.partition("=")[0] not in request.values:
            add_parameter(request, word)
    request.notes += reading.notes
    check_together(request)
    return request
