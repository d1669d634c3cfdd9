# SPDX-License-Identifier: GPL-2.0
"""Finds the lines of config.txt that want what the display needs.

Another display's overlay is switched off, since the new module has taken its
place. Anything else is the user's to decide, and only gets a note.
"""

from . import block, pi_overlay, pi_pins
from .config_txt import Config, Overlay, is_on, values_of
from .errors import SetupError
from .modules import modules
from .plan import Plan
from .request import Request
from .wirings import BACKPACK_ADDRESS, HIGH, LOW, SERIAL

# The overlays of character displays, and what drives each
DISPLAYS = {"hd44780-lcd": "gpio", "hd44780-i2c-lcd": "i2c", "charvfd": "gpio",
            "charvfd-i2c": "i2c", "charvfd-3wire": "3wire",
            "charvfd-spi": "spi", "charvfd-uart": "uart"}
DISPLAY_PARAMETERS = (
    "pin_", "display_width", "display_height", "addr", "model", "brightness",
    "label", "settle_ns", "node", "eight_bit", "i80", "read_enable", "cs",
    "speed", "baud", "parity")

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


def claims(name: str, values: dict[str, str]) -> set[str]:
    """Returns what a display's overlay cannot share with another."""
    controller = DISPLAYS[name]
    pins = {f"pin_{signal}": str(pi_pins.DEFAULTS[signal])
            for signal in default_signals(controller, values)}
    pins |= {key: value for key, value in values.items()
             if key.startswith("pin_")
             and (controller != "i2c" or key == "pin_power")}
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
    for line in overlay.continuations:
        own = [name.startswith(DISPLAY_PARAMETERS)
               for name in values_of(line.value)]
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


def resolve(plan: Plan, config: Config, request: Request) -> None:
    values = {name: value or "on"
              for name, value in pi_overlay.values(request).items()}
    ours = claims(pi_overlay.overlay_name(request), values)
    for overlay in config.overlays():
        if overlay.name not in DISPLAYS:
            continue
        where = f"{overlay.name} ({overlay.line.place})"
        if shared := sorted(ours & claims(overlay.name, overlay.values)):
            switch_off(overlay)
            plan.notes.append(f"{where} is switched off until --remove, as "
                              f"it also uses {', '.join(shared)}.")
        else:
            plan.notes.append(f"{where} is another display. Only one of them "
                              "gets /dev/lcd.")
    note_other_users(plan, config, request)
