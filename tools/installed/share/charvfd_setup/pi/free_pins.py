# SPDX-License-Identifier: GPL-2.0
"""Gives a display GPIOs that nothing else uses, or refuses it.

A pin that the user names is never moved, and nor is one that an earlier run
chose, since the module is wired to it by now.
"""

from ..catalogue import pi_pins
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from . import clashes, displays, overlay
from .config_txt import Config
from .displays import Display
from .used_pins import UsedPins

# M68 and i80 have these signals on the same pin of the module.
SAME_WIRE = {"en": "wr", "wr": "en", "rw": "rd", "rd": "rw"}


def kept_pins(request: Request, earlier: Display | None) -> dict[str, int]:
    """Returns an earlier run's GPIOs, but for those that are named anew."""
    if not earlier or earlier.name != overlay.overlay_name(request):
        return {}
    old = earlier.gpios()
    return {signal: old[name] for signal in Display.of(request).gpios()
            for name in (SAME_WIRE.get(signal), signal)
            if name in old and old[name] in pi_pins.HEADER
            and f"pin_{signal}" not in request.values}


def free_gpios(config: Config, used: UsedPins, new: Display) -> list[int]:
    """Returns the GPIOs that the new display may move to, the best first."""
    taken = set(used.gpios_of(new.controller))
    for _, old in displays.in_config(config):
        if not displays.conflict(config.plan.system, new, old):
            taken |= {*old.gpios().values(), *used.gpios_of(old.controller)}
    return [pin for pin in pi_pins.PREFERRED
            if pin not in taken and not used.is_taken(pin)
            and pi_pins.HEADER[pin] <= config.pi.header_pins]


def arrange(loose: dict[str, int], free: list[int]) -> dict[str, int] | None:
    """Gives the signals the best free GPIOs, if there are enough of them."""
    found = {}
    if "power" in loose:
        low = [pin for pin in free if pin not in pi_pins.PULLED_HIGH]
        if not low:
            return None
        found["power"] = low[0]
    others = [signal for signal in loose if signal not in found]
    best = [pin for pin in free if pin not in found.values()][:len(others)]
    if len(best) < len(others):
        return None
    # A signal stays on its usual pin if that is among the best.
    found |= {signal: loose[signal] for signal in others
              if loose[signal] in best}
    spare = (pin for pin in best if pin not in found.values())
    return {signal: found.get(signal) or next(spare) for signal in loose}


def words(pins: dict[str, int]) -> str:
    return " ".join(f"pin_{signal}={pin}" for signal, pin in pins.items())


def check_bus(used: UsedPins, request: Request) -> None:
    display, name = Display.of(request), request.wiring.name
    others = [other for other in request.module.wirings if other != name]
    advice = f", or take the wiring {others[0]}" if others else ""
    if found := clashes.on_bus(used, display):
        raise SetupError(
            f"the wiring {name} cannot move, and its place is taken. "
            f"{clashes.describe(found)} Move or remove that{advice}.")
    if lost := clashes.off_the_bus(used, display):
        raise SetupError(
            f"the wiring {name} needs GPIO {', '.join(map(str, lost))}, but "
            f"an overlay has given the {name.upper()} controller other pins. "
            f"Remove that overlay{advice}.")


def check_fixed(used: UsedPins, named: dict[str, int], kept: dict[str, int],
                free: list[int]) -> None:
    """Refuses a clash on a pin that must not move, and offers free ones."""
    for pins, why in ((named, "the pins that you named are not all free"),
                      (kept, "the display is wired to pins that are now "
                       "taken")):
        taken = {signal: pin for signal, pin in pins.items()
                 if used.is_taken(pin)}
        if taken:
            offer = arrange(taken, free)
            found = clashes.on_gpios(used, taken.values())
            raise SetupError(
                f"{why}. {clashes.describe(found)} Move or remove that"
                + (f", or wire the display to free pins and give "
                   f"{words(offer)}" if offer else "") + ".")


def choose(plan: Plan, config: Config, request: Request,
           earlier: Display | None) -> None:
    """Gives the request a pin_ parameter for each signal that moves."""
    used = UsedPins(config)
    plan.notes += used.notes
    check_bus(used, request)

    usual = Display.of(request).gpios()
    named = {signal: pin for signal, pin in usual.items()
             if f"pin_{signal}" in request.values}
    kept = kept_pins(request, earlier)
    fixed = named | kept
    loose = {signal: pin for signal, pin in usual.items()
             if signal not in fixed}
    free = [pin for pin in free_gpios(config, used, Display.of(request))
            if pin not in fixed.values()]
    found = clashes.on_gpios(used, loose.values())
    moves = found or set(loose.values()) & set(kept.values())
    chosen = arrange(loose, free) if moves else loose
    if chosen is None:
        raise SetupError(
            f"the display needs {len(loose)} more GPIOs, and too few are "
            f"free. {clashes.describe(found)} Remove something, or take a "
            "wiring with fewer lines.")
    check_fixed(used, named, kept,
                [pin for pin in free if pin not in chosen.values()])

    pins = fixed | chosen
    request.values |= {f"pin_{signal}": str(pins[signal]) for signal in usual
                       if pins[signal] != usual[signal]}
    if found:
        plan.notes.append(f"The display's usual pins are not all free. "
                          f"{clashes.describe(found)} So it gets those of the "
                          "table above.")
