# SPDX-License-Identifier: GPL-2.0
"""Finds and words the clashes between a display and the header's other users.

Set-up refuses them, and charvfd-check reports those that came later.
"""

import re
from collections.abc import Iterable

from ..catalogue import pi_pins
from .displays import Display
from .tree_pins import Use, gpio
from .used_pins import UsedPins


def on_gpios(used: UsedPins, gpios: Iterable[int]) -> list[Use]:
    wanted = set(map(gpio, gpios))
    return [use for use in used.uses if use.what in wanted]


def on_bus(used: UsedPins, display: Display) -> list[Use]:
    """The devices of one bus share its pins, but not a place on it."""
    return [use for use in on_gpios(used, used.gpios_of(display.controller))
            if use.bus != display.controller] + [
                use for use in used.uses if use.what in display.place()]


def off_the_bus(used: UsedPins, display: Display) -> list[int]:
    """Returns the display's GPIOs that an overlay has taken from its bus."""
    needed = pi_pins.bus_signals(display.controller, display.values).values()
    return sorted(set(needed) - used.gpios_of(display.controller))


def describe(clashes: Iterable[Use]) -> str:
    """Returns a sentence for each user: "x (place) uses GPIO 19, 20." """
    users: dict[str, set[str]] = {}
    for use in clashes:
        users.setdefault(use.user, set()).add(use.what)
    return " ".join(
        f"{user} uses " + re.sub(r"(?<=\d, )GPIO ", "", ", ".join(
            sorted(things, key=lambda what: (len(what), what)))) + "."
        for user, things in users.items())
