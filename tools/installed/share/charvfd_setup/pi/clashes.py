# SPDX-License-Identifier: GPL-2.0
"""Finds the lines of config.txt that want what the display needs.

Another display's overlay is switched off, since the new module has taken its
place. Anything else is the user's to decide, and only gets a note.
"""

import re

from .. import block
from ..catalogue import pi_pins
from ..catalogue.modules import modules
from ..catalogue.wirings import BACKPACK_ADDRESS, HIGH, LOW, SERIAL
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from ..system import System
from . import overlay as pi_overlay
from .config_txt import Config, Overlay, is_on

# The overlays of character displays, and what drives each
DISPLAYS = {"hd44780-lcd": "gpio", "hd44780-i2c-lcd": "i2c", "charvfd": "gpio",
            "charvfd-i2c": "i2c", "charvfd-3wire": "3wire",
            "charvfd-spi": "spi", "charvfd-uart": "uart"}
DISPLAY_PARAMETERS = (
    "pin_", "display_width", "display_height", "addr", "model", "brightness",
    "label", "settle_ns", "node", "eight_bit", "i80", "read_enable", "cs",
    "speed", "baud", "parity")

TWO_DRIVERS = (
    "its driver harms the kernel if charvfd has /dev/lcd. To keep both "
    "displays, put 'options charvfd lcd=off' in /etc/modprobe.d/charvfd.conf "
    "and run this again.")

I2S = {18, 19, 20, 21}
BOARD_PARAMETERS = {"spi": pi_pins.OCCUPIED["spi"], "i2s": I2S,
                    "i2c_arm": pi_pins.OCCUPIED["i2c"],
                    "i2c": pi_pins.OCCUPIED["i2c"]}
# Common overlays, by the start of their names, and their usual GPIOs
OTHERS = {"w1-gpio": {4}, "gpio-fan": {12}, "gpio-ir": {18},
          "gpio-poweroff": {26}, "gpio-shutdown": {3}, "pps-gpio": {18},
          "spi1-": {18, 19, 20, 21}, "hifiberry-": I2S, "iqaudio-": I2S,
          "allo-": I2S, "justboom-": I2S, "rpi-dac": I2S, "max98357a": I2S}


def numbers(texts: list[str]) -> set[int]:
    return {int(text, 16 if text.lower().startswith("0x") else 10)
            for text in texts if text.isascii() and text.isdigit()
            or text.lower() in map(hex, range(128))}


def default_signals(controller: str, values: dict[str, str]) -> list[str]:
    if controller == "3wire":
        return list(SERIAL)
    if controller != "gpio":
        return []
    for module in modules():
        if (module.model == values.get("model", "").lower()
                and "parallel" in module.wirings):
            return [*LOW, *HIGH, "wr", *["rs"] * ("a0" in module.features)]
    wide = is_on(values.get("eight_bit", "")) or any(
        f"pin_{signal}" in values for signal in LOW)
    return [*(LOW if wide else ()), *HIGH, "rs",
            "wr" if "pin_wr" in values else "en"]


def pins_of(name: str, values: dict[str, str]) -> dict[str, str]:
    """Returns the pin_ parameters of a display's overlay, defaults too."""
    return {f"pin_{signal}": str(pi_pins.DEFAULTS[signal])
            for signal in default_signals(DISPLAYS[name], values)} | {
        key: value for key, value in values.items() if key.startswith("pin_")}


def wires(name: str, values: dict[str, str]) -> tuple[object, ...]:
    """Is the same for two overlays that are wired alike."""
    pins = pins_of(name, values)
    # The kernel's overlay has a line for the backlight, which a VFD lacks.
    pins.pop("pin_bl", None)
    return (DISPLAYS[name], pins, is_on(values.get("i80", "")),
            values.get("cs", "0"),
            numbers([values.get("addr", BACKPACK_ADDRESS)]))


def claims(name: str, values: dict[str, str]) -> set[str]:
    """Returns what a display's overlay cannot share with another."""
    controller = DISPLAYS[name]
    pins = {key: value for key, value in pins_of(name, values).items()
            if controller != "i2c" or key == "pin_power"}
    gpios = numbers(list(pins.values()))
    found = set()
    if controller == "spi":
        gpios.add(pi_pins.SPI_CE1 if values.get("cs") == "1"
                  else pi_pins.FIXED["spi"]["stb"])
    elif controller == "uart":
        gpios |= pi_pins.OCCUPIED["uart"]
    elif name.startswith("charvfd"):
        found.add(f"the node {values.get('node', name.removeprefix('char'))}")
    if controller == "i2c":
        found |= {f"the I2C address {number:#x}" for number in
                  numbers([values.get("addr", BACKPACK_ADDRESS)])}
    return found | {f"GPIO {number}" for number in gpios}


def switch_off(overlay: Overlay) -> None:
    """Its dtparam lines go too, or they would reach the overlay before it."""
    block.switch_off(overlay.line.file, overlay.line.index)
    for line in [each.line for each in overlay.assignments
                 if each.line is not overlay.line]:
        own = [each.name.startswith(DISPLAY_PARAMETERS)
               for each in overlay.assignments if each.line is line]
        if any(own) and not all(own):
            raise SetupError(
                f"{line.place} has parameters both of the board and of "
                f"{overlay.name}, which is in the display's way. Give them a "
                "line each.")
        if any(own):
            block.switch_off(line.file, line.index)


def other_gpios(overlay: Overlay) -> set[int]:
    named = [overlay.values[name] for name in ("gpiopin", "gpio_pin", "gpio")
             if name in overlay.values]
    return numbers(named) or next((gpios for start, gpios in OTHERS.items()
                                   if overlay.name.startswith(start)), set())


def note_other_users(plan: Plan, config: Config, request: Request) -> None:
    ours = (set(pi_overlay.gpios(request).values())
            - pi_pins.OCCUPIED.get(request.wiring.controller, set()))
    users = {f"dtparam={name}": gpios
             for name, gpios in BOARD_PARAMETERS.items()
             if is_on(config.parameters().get(name, ""))}
    users |= {f"{overlay.name} ({overlay.line.place})": other_gpios(overlay)
              for overlay in config.overlays()}
    if is_on(config.values("enable_uart", "")[-1]):
        users["enable_uart"] = pi_pins.OCCUPIED["uart"]
    for user, gpios in users.items():
        if shared := ", ".join(map(str, sorted(gpios & ours))):
            plan.notes.append(
                f"{user} also uses GPIO {shared}, and only one of the two "
                "will work. Move the display with pin_ parameters.")


def leaves_dev_lcd(system: System) -> bool:
    """Tells if charvfd's options leave /dev/lcd to the hd44780 driver."""
    return any(re.search(rb"(?m)^\s*options\s+charvfd\s.*\blcd=off\b",
                         path.read_bytes())
               for path in system.path("/etc/modprobe.d").glob("*.conf")
               if path.is_file())


def earlier_run(config: Config) -> Overlay | None:
    """Returns the overlay in our block."""
    return next((overlay for overlay in config.overlays()
                 if overlay.name in DISPLAYS
                 and block.contains(overlay.line.file, overlay.line.index)),
                None)


def resolve(plan: Plan, config: Config, request: Request,
            earlier: Overlay | None) -> None:
    name = pi_overlay.overlay_name(request)
    values = {key: value or "on"
              for key, value in pi_overlay.values(request).items()}
    replaced = [(earlier.name, earlier.values)] if earlier else []
    for overlay in config.overlays():
        if overlay.name not in DISPLAYS:
            continue
        where = f"{overlay.name} ({overlay.line.place})"
        shared = claims(name, values) & claims(overlay.name, overlay.values)
        if shared:
            reason = f"it also uses {', '.join(sorted(shared))}."
        elif (overlay.name.startswith("hd44780")
              and not leaves_dev_lcd(plan.system)):
            reason = TWO_DRIVERS
        else:
            plan.notes.append(f"{where} is another display. Only one of them "
                              "gets /dev/lcd.")
            continue
        if not block.was_off(overlay.line.file, overlay.line.index):
            replaced.append((overlay.name, overlay.values))
        switch_off(overlay)
        plan.notes.append(f"{where} is switched off until --remove, as "
                          f"{reason}")

    if any(old[0] in DISPLAYS and wires(*old) != wires(name, values)
           for old in replaced):
        plan.notes.append(
            "WARNING: the display that this replaces was wired in another "
            "way. Rewire it as shown. To keep its wires, run this again with "
            "its wiring and its pin_ or addr parameters.")
    note_other_users(plan, config, request)
