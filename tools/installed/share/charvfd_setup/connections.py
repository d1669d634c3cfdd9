# SPDX-License-Identifier: GPL-2.0
"""The table of which module pin goes to which pin of the board."""

import textwrap
from collections.abc import Iterator

from .catalogue.pinouts import Pinout, find_pinout
from .request import Request

SHIFTER_WARNING = """\
WARNING: the module works at 5 V, which destroys the board's 3.3 V pins. Put a
level shifter in every line marked <-- or -->. Give the module a 5 V supply of
its own, and wire it with the power off. See wiring.rst in the manual."""

PORT_WARNING = """\
WARNING: the module works at 5 V. An adapter with 3.3 V levels needs a level
shifter in the line marked <--. Give the module a 5 V supply of its own, and
wire it with the power off. See wiring.rst in the manual."""


def arrow(signal: str) -> str:
    return "-->" if signal.startswith("busy") else "<--"


def table(request: Request, header: dict[str, str],
          backpack: dict[str, int]) -> list[tuple[str, str, str, str]]:
    rows = []
    pinout = find_pinout(request.module.pinout, request.wiring.bus)
    for number, (name, signal, otherwise) in pinout.pins.items():
        # A pin that is known only by its name has that as its key.
        number = number.removeprefix(name)
        if signal in backpack:
            rows.append((number, name, "---", f"backpack P{backpack[signal]}"))
        elif signal in header:
            rows.append((number, name, arrow(signal), header[signal]))
        else:
            rows.append((number, name, "" if otherwise == "open" else "---",
                         otherwise))
        if f"{signal}2" in header:
            rows.append((number, name, arrow(signal),
                         f"{header[f'{signal}2']}, for the second module"))
    if backpack:
        rows += [("", name.upper(), "<--", f"{header[name]}, to the backpack")
                 for name in ("sda", "scl")]
    if "power" in header:
        rows.append(("", "POWER", "<--",
                     f"{header['power']}, to the switch of its supply"))
    return [*rows, ("", "ground", "---", header["ground"])]


def about_the_numbers(pinout: Pinout) -> Iterator[str]:
    if pinout.borrowed_from:
        yield ("These pins are those of a relative, the "
               f"{pinout.borrowed_from}. Check them in this module's own "
               "datasheet.")
    if pinout.pin_1:
        yield f"Seen from the front, pin 1 is {pinout.pin_1}."
    elif "1" in pinout.pins and not pinout.numbered_plug:
        yield ("Where pin 1 is on this module is not known here. Look for its "
               "mark, and find GND with a meter before you connect power.")


def notes(request: Request) -> Iterator[str]:
    pinout = find_pinout(request.module.pinout, request.wiring.bus)
    yield from about_the_numbers(pinout)
    yield from pinout.notes
    yield from (note for signal, note in pinout.signal_notes.items()
                if signal in request.signals)
    if request.wiring.controller == "i2c":
        yield "Check that the backpack's pin 1 meets the module's."
        yield "Remove the backpack's pin 3, which has the contrast voltage."
        yield "SDA and SCL need a level shifter that works in both directions."
    if request.reads:
        yield "The data lines need shifters that work in both directions."
    if request.wiring.controller == "uart":
        parity = "no" if request.parity == "none" else request.parity
        yield (f"The module has to be set to {request.baud} baud and "
               f"{parity} parity.")


def describe(request: Request, board: str, header: dict[str, str],
             backpack: dict[str, int]) -> Iterator[str]:
    yield f"  {'Module pin':17} {board}"
    for number, name, how, where in table(request, header, backpack):
        yield f"  {number:>5} {name:7} {how:3} {where}"
    yield ""
    for note in notes(request):
        yield from textwrap.wrap(note, 79)
    yield ""
    yield (find_pinout(request.module.pinout, request.wiring.bus).warning
           or (PORT_WARNING if request.port else SHIFTER_WARNING))
