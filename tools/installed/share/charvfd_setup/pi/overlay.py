# SPDX-License-Identifier: GPL-2.0
"""The overlay, the parameters and the GPIOs for a request on a Pi."""

from ..board import Pi
from ..catalogue import overlays, pi_pins
from ..errors import UsageError
from ..request import Request
from .config_txt import LINE_LIMIT


def overlay_name(request: Request) -> str:
    return overlays.overlay_for(request.wiring.controller)


def values(request: Request) -> dict[str, str]:
    """Returns the overlay's parameters. A switch that is on has no value."""
    found = {"model": request.module.model}
    if request.wiring.bus == "i80":
        found["i80"] = ""
    if request.wiring.name.endswith("8bit"):
        found["eight_bit"] = ""
    optional = request.wiring.optional(request.module)
    known = overlays.parameters_of(overlay_name(request))
    for name in (f"pin_{optional[line]}" for line in request.lines):
        found[name] = str(known[name].usual)
    found |= request.values
    found.pop("read_enable", None)
    return found | ({"read_enable": ""} if request.reads else {})


def check_boost(request: Request) -> None:
    level = int(request.values.get("brightness", 0))
    if level > request.module.levels and request.values.get("boost") != "on":
        raise UsageError(f"brightness={level} needs boost too, and shortens "
                         "the module's life")


def lines(request: Request) -> list[str]:
    check_boost(request)
    found = [f"dtoverlay={overlay_name(request)}"]
    for name, value in values(request).items():
        word = f"{name}={value}" if value else name
        # A CR at the end of the line may count too.
        if len(f"{found[-1]},{word}\r") <= LINE_LIMIT:
            found[-1] += f",{word}"
        else:
            found.append(f"dtparam={word}")
    return found


def backpack_bits(request: Request) -> dict[str, int]:
    if request.wiring.controller != "i2c":
        return {}
    return {signal: int(request.values.get(f"pin_{signal}", bit))
            for signal, bit in overlays.default_pins(overlays.I2C).items()}


def gpios(request: Request) -> dict[str, int]:
    found = pi_pins.bus_signals(request.wiring.controller, request.values)
    defaults = overlays.default_pins(overlay_name(request))
    given = values(request)
    for signal in request.signals:
        if signal not in found and signal not in backpack_bits(request):
            found[signal] = int(given.get(f"pin_{signal}") or defaults[signal])
    return found


def check_distinct(request: Request, kind: str, pins: dict[str, int]) -> None:
    users: dict[int, str] = {}
    for signal, number in pins.items():
        name = f"pin_{signal}"
        if name not in request.values:
            name += " (by default)"
        if number in users:
            raise UsageError(f"{kind} {number} is used twice: by "
                             f"{users[number]} and by {name}")
        users[number] = name


def check_pins(request: Request, pi: Pi) -> None:
    controller = request.wiring.controller
    pins = gpios(request)
    for signal, number in pins.items():
        if (signal not in pi_pins.FIXED.get(controller, {})
                and number in pi_pins.OCCUPIED.get(controller, ())):
            raise UsageError(f"pin_{signal}: GPIO {number} belongs to the "
                             f"{controller.upper()} controller")
    check_distinct(request, "GPIO", pins)
    check_distinct(request, "the backpack's bit", backpack_bits(request))

    present = [number for number, pin in pi_pins.HEADER.items()
               if pin <= pi.header_pins]
    absent = [f"pin_{signal}" for signal, number in pins.items()
              if number not in present]
    if absent:
        raise UsageError(
            f"the {pi.name} has only {pi.header_pins} header pins. Give "
            f"{', '.join(absent)} one each of the GPIOs "
            f"{', '.join(map(str, present))}.")


def header_pins(request: Request) -> dict[str, str]:
    """Returns where each signal is on the header."""
    return {signal: f"pin {pi_pins.HEADER[number]} (GPIO {number})"
            for signal, number in gpios(request).items()} | {
                "ground": f"pin {pi_pins.GROUND_PIN}"}
