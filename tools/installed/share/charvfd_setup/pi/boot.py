# SPDX-License-Identifier: GPL-2.0
"""Plans the changes to a Raspberry Pi's boot files."""

from .. import block
from ..board import Pi
from ..catalogue import pi_pins
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from ..system import NOT_INSTALLED
from . import (clashes as pi_clashes, config_txt, overlay as pi_overlay,
               uart as pi_uart)
from .config_txt import Config, boot_file


def check_installed(config: Config, name: str) -> None:
    paths = [boot_file(config.pi, f"{system}{overlays}{name}.dtbo")
             for system in [*config.values("os_prefix", ""), ""]
             for overlays in config.values("overlay_prefix", "overlays/")]
    if not any(path.is_file() for path in paths):
        raise SetupError(f"there is no {paths[0]}. {NOT_INSTALLED} That "
                         "copies the overlays if their folder exists.")


def note_supply(plan: Plan, request: Request) -> None:
    switch = pi_overlay.gpios(request).get("power")
    if switch in pi_pins.PULLED_HIGH:
        plan.notes.append("pin_power is high from reset, so the module will "
                          "be on before the driver is ready. GPIO 9 to 27 "
                          "start out low.")
    if (switch is None and request.wiring.controller == "uart"
            and "self-test" in request.module.features):
        plan.notes.append(
            "WARNING: a Pi holds TXD low while it boots, which locks a "
            "module that has power in its self-test. Build the supply switch "
            "of wiring.rst, and use the wiring uart-power.")


def undo_outside_block(plan: Plan, pi: Pi) -> None:
    for file in config_txt.all_files(plan, pi):
        block.switch_all_on(file)
    pi_uart.restore_console(plan, pi, block.read(plan.file(pi.config)))


def add(plan: Plan, pi: Pi, request: Request) -> None:
    """Starts from the files as they would be without an earlier run."""
    pi_overlay.check_pins(request, pi)
    file = plan.file(pi.config)
    undo_outside_block(plan, pi)
    config = Config(plan, pi)
    check_installed(config, pi_overlay.overlay_name(request))
    pi_clashes.resolve(plan, config, request)
    note_supply(plan, request)

    lines = ["[all]"]
    if request.wiring.controller == "uart":
        lines += pi_uart.free(plan, config, block.read(file))
    block.write(file, lines + pi_overlay.lines(request))

    if plan.system.path("/etc/default/raspi-firmware").exists() and any(
            "automatically generated" in line for line in file.lines[:5]):
        plan.notes.append(
            f"{file.path} is written anew with each kernel. Copy the new "
            "lines to /etc/default/raspi-firmware-custom to keep them.")


def needs_all(before: list[str], after: list[str]) -> bool:
    """Tells if the lines after the block rely on the [all] inside it."""
    filters = [text for text in map(config_txt.statement, before)
               if text.startswith("[") or config_txt.included(text)]
    following = list(filter(None, map(config_txt.statement, after)))
    return bool(filters and following
                and "[all]" not in (filters[-1], following[0]))


def remove(plan: Plan, pi: Pi) -> None:
    file = plan.file(pi.config)
    undo_outside_block(plan, pi)
    if span := block.find(file):
        keep = "[all]" in block.read(file) and needs_all(
            file.lines[:span.start], file.lines[span.stop:])
        file.lines[span] = [f"[all]{file.newline}"] if keep else []
