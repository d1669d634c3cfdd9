# SPDX-License-Identifier: GPL-2.0
"""Names the mistakes in charvfd's lines of config.txt.

The firmware skips or misreads such a parameter, and tells only its own log.
"""

import re
from collections.abc import Iterator

from ..catalogue import overlays
from ..catalogue.overlays import Parameter
from ..pi.config_txt import (LINE_LIMIT, Assignment, Config, Overlay, Setting,
                             number)

SWITCH_WORDS = ("y", "yes", "on", "true", "n", "no", "off", "false")
MAN_PAGE = "see man charvfd-overlays"


def model_slip(overlay: str, value: str) -> str:
    names = [module.model for module in overlays.modules_of(overlay)]
    if any(value in (name, name.upper()) for name in names):
        return ""
    return f"{overlay} has no model '{value}'; " + (
        f"write model={value.lower()}" if value.lower() in names
        else f"it has {' '.join(names)}")


def address_slip(parameter: Parameter, value: str) -> str:
    """i2cdetect prints an address without its 0x."""
    given = number(value)
    if number(f"0x{value}") in parameter.values:
        if given not in parameter.values:
            return f"addr={value} lacks its 0x; write addr=0x{value}"
        return (f"addr={value} is decimal for {given:#x}; write that or "
                f"0x{value}")
    if given not in parameter.values:
        return "addr needs a PCF8574's address: 0x20 to 0x27, or 0x38 to 0x3f"
    return ""


def number_slip(name: str, value: str) -> str:
    if re.fullmatch("0[0-9]+", value):
        return f"{name}={value} is read as octal; leave out the leading 0"
    if number(value) is None:
        return (f"{name} needs a number, as in {name}=N"
                + f", not '{value}'" * bool(value))
    return ""


def parameter_slip(overlay: str, given: Assignment) -> str:
    name, value = given.name, given.value or ""
    parameter = overlays.parameters_of(overlay).get(name)
    if not parameter:
        # A dtparam line may also be meant for the board's own tree.
        ours = (given.line.name == "dtoverlay" or name.startswith("pin_")
                or any(name == each.name for each in overlays.PARAMETERS))
        return f"{overlay} has no parameter '{name}'; {MAN_PAGE}" * ours
    if parameter.kind == "model":
        return model_slip(overlay, value)
    if parameter.kind == "address":
        return address_slip(parameter, value)
    if parameter.kind == "text":
        return "" if value else f"{name} needs a value"
    if parameter.kind != "switch":
        return number_slip(name, value)
    if given.value is None or value in SWITCH_WORDS or value.isdigit():
        return ""
    return f"{name} takes on or off, not '{value}'"


def overlay_slips(overlay: Overlay,
                  switches: set[str]) -> Iterator[tuple[Setting, str]]:
    """The switches are the pin_power values of the overlays before it."""
    if overlay.name not in overlays.OVERLAYS:
        yield overlay.line, f"there is no overlay '{overlay.name}'; {MAN_PAGE}"
        return
    for line in overlay.lines:
        if line.is_cut_short:
            yield line, (f"the firmware reads only {LINE_LIMIT} characters; "
                         "move the rest to a dtparam= line")
    for each in overlay.assignments:
        if slip := parameter_slip(overlay.name, each):
            yield each.line, slip
        elif each.name == "pin_power" and each.value in switches:
            yield each.line, (f"pin_power={each.value} is another display's; "
                              "each needs its own")


def find(config: Config) -> Iterator[str]:
    # Overlays under different filters may never be loaded together.
    switches: dict[str, set[str]] = {}
    for overlay in config.overlays():
        if overlay.name.startswith("charvfd"):
            before = switches.setdefault(overlay.line.filters, set())
            for line, slip in overlay_slips(overlay, before):
                yield f"{line.file.path}, line {line.index + 1}: {slip}"
            before.add(overlay.values.get("pin_power", ""))
