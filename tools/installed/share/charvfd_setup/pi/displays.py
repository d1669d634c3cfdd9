# SPDX-License-Identifier: GPL-2.0
"""The character displays that config.txt has, and what each of them uses.

A display that is in the new one's way is switched off, since the new module
has taken its place.
"""

import re
from dataclasses import dataclass

from .. import block
from ..catalogue import overlays, pi_pins
from ..catalogue.modules import modules
from ..catalogue.wirings import BACKPACK_ADDRESS, HIGH, LOW, SERIAL
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from ..system import System
from . import overlay as pi_overlay
from .config_txt import Config, Overlay, is_on, number
from .tree_pins import gpio, place_on

# The overlays of character displays, and what drives each. Raspberry Pi's two
# have the parameters and the default pins of ours.
DISPLAYS = {"hd44780-lcd": "gpio", "hd44780-i2c-lcd": "i2c",
            **overlays.OVERLAYS}
# Raspberry Pi's overlays have a line for the backlight, which a VFD lacks.
BACKLIGHT = "bl"

TWO_DRIVERS = (
    "its driver harms the kernel if charvfd has /dev/lcd. To keep both "
    "displays, put 'options charvfd lcd=off' in /etc/modprobe.d/charvfd.conf "
    "and run this again.")


def parameters_of_displays() -> set[str]:
    return {f"pin_{BACKLIGHT}", *(each.name for each in overlays.PARAMETERS)}


@dataclass
class Display:
    """A display's overlay with its parameters."""

    name: str
    values: dict[str, str]

    @classmethod
    def of(cls, request: Request) -> "Display":
        return cls(pi_overlay.overlay_name(request), {
            name: value or "on"
            for name, value in pi_overlay.values(request).items()})

    @property
    def controller(self) -> str:
        return DISPLAYS[self.name]

    def default_signals(self) -> list[str]:
        """Returns the signals that get a GPIO even without a parameter."""
        if self.controller != "gpio":
            return list(SERIAL) if self.controller == "3wire" else []
        for module in modules():
            if (module.model == self.values.get("model", "").lower()
                    and "parallel" in module.wirings):
                return [*LOW, *HIGH, "wr", *["rs"] * ("a0" in module.features)]
        wide = is_on(self.values.get("eight_bit", "")) or any(
            f"pin_{signal}" in self.values for signal in LOW)
        i80 = "pin_wr" in self.values or is_on(self.values.get("i80", ""))
        return [*(LOW if wide else ()), *HIGH, "rs", "wr" if i80 else "en"]

    def pins(self) -> dict[str, int]:
        """Returns each signal's GPIO, or its bit on a backpack."""
        defaults = overlays.default_pins(overlays.overlay_for(self.controller))
        return {signal: defaults[signal]
                for signal in self.default_signals()} | {
            name.removeprefix("pin_"): pin
            for name, value in self.values.items()
            if name.startswith("pin_") and (pin := number(value)) is not None}

    def gpios(self) -> dict[str, int]:
        """Returns the GPIOs that parameters can move."""
        return {signal: pin for signal, pin in self.pins().items()
                if self.controller != "i2c" or signal == "power"}

    def place(self) -> list[str]:
        """Returns its address or chip select, if it is on a bus."""
        if self.controller not in pi_pins.FIXED:
            return []
        reg = (self.values.get("addr", BACKPACK_ADDRESS)
               if self.controller == "i2c" else self.values.get("cs", "0"))
        return [place_on(self.controller, number(reg) or 0)]

    def claims(self) -> set[str]:
        """Returns what it cannot share with another display."""
        found = {*map(gpio, self.gpios().values()), *self.place()}
        if "node" in overlays.parameters_of(self.name):
            node = self.values.get("node", self.name.removeprefix("char"))
            found.add(f"the node {node}")
        return found

    def wires(self) -> tuple[object, ...]:
        """Is the same for two displays that are wired alike."""
        pins = self.pins()
        pins.pop(BACKLIGHT, None)
        return self.controller, pins, self.place()


def in_config(config: Config) -> list[tuple[Overlay, Display]]:
    return [(overlay, Display(overlay.name, overlay.values))
            for overlay in config.overlays() if overlay.name in DISPLAYS]


def in_block(config: Config) -> Display | None:
    """Returns the display that an earlier run has set up."""
    return next((display for overlay, display in in_config(config)
                 if block.contains(overlay.line.file, overlay.line.index)),
                None)


def leaves_dev_lcd(system: System) -> bool:
    """Tells if charvfd's options leave /dev/lcd to the hd44780 driver."""
    return any(re.search(rb"(?m)^\s*options\s+charvfd\s.*\blcd=off\b",
                         path.read_bytes())
               for path in system.path("/etc/modprobe.d").glob("*.conf")
               if path.is_file())


def conflict(system: System, new: Display, old: Display) -> str:
    """Returns why the old display cannot stay beside the new one, or ""."""
    shared = new.claims() & old.claims()
    if new.controller != old.controller:
        for one, other in (new, old), (old, new):
            bus = pi_pins.OCCUPIED.get(one.controller, set())
            shared |= set(map(gpio, bus.intersection(other.gpios().values())))
    if shared:
        return f"it also uses {', '.join(sorted(shared))}."
    if old.name.startswith("hd44780") and not leaves_dev_lcd(system):
        return TWO_DRIVERS
    return ""


def switch_off(overlay: Overlay) -> None:
    """Its dtparam lines go too, or they would reach the overlay before it."""
    block.switch_off(overlay.line.file, overlay.line.index)
    own = parameters_of_displays()
    lines = [each.line for each in overlay.assignments
             if each.line is not overlay.line and each.meaning[0] in own]
    for each in overlay.assignments:
        if each.line in lines and each.meaning[0] not in own:
            raise SetupError(
                f"{each.line.place} has parameters both of the board and of "
                f"{overlay.name}, which is in the display's way. Give them a "
                "line each.")
    for line in lines:
        block.switch_off(line.file, line.index)


def make_room(plan: Plan, config: Config, new: Display,
              earlier: Display | None) -> None:
    replaced = [earlier] if earlier else []
    for overlay, old in in_config(config):
        reason = conflict(plan.system, new, old)
        if not reason:
            plan.notes.append(f"{overlay.title} is another display. Only one "
                              "of them gets /dev/lcd.")
            continue
        if not block.was_off(overlay.line.file, overlay.line.index):
            replaced.append(old)
        switch_off(overlay)
        plan.notes.append(f"{overlay.title} is switched off until --remove, "
                          f"as {reason}")

    if any(old.wires() != new.wires() for old in replaced):
        plan.notes.append(
            "WARNING: the display that this replaces was wired in another "
            "way. Rewire it as shown. To keep its wires, run this again with "
            "its wiring and its pin_ or addr parameters.")
