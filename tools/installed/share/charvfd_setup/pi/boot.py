# SPDX-License-Identifier: GPL-2.0
"""Plans the changes to a Raspberry Pi's boot files."""

from .. import block
from ..board import Pi
from ..catalogue import pi_pins
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from ..system import NOT_INSTALLED, SHARE
from ..textfile import TextFile
from . import config_txt, displays, files, free_pins, overlay, uart
from .config_txt import Config


def check_installed(config: Config, name: str) -> None:
    for path in files.overlay_files(config, f"{name}.dtbo"):
        if not path.is_file():
            raise SetupError(
                f"there is no {path}. {NOT_INSTALLED} If it is installed, "
                f"copy its overlays there: sudo {SHARE}/setup overlays")


def note_supply(plan: Plan, request: Request) -> None:
    switch = overlay.gpios(request).get("power")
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


def note_file(plan: Plan, pi: Pi, file: TextFile) -> None:
    """Says so if the lines may not reach the firmware, or may not last."""
    if not Config(plan, pi).files.get(file):
        plan.notes.append(f"WARNING: {pi.config} may not include {file.path} "
                          "on this board. See that the firmware reads it.")
    if plan.system.path("/etc/default/raspi-firmware").exists() and any(
            "automatically generated" in line for line in file.lines[:5]):
        plan.notes.append(
            f"{file.path} is written anew with each kernel. Copy the new "
            "lines to /etc/default/raspi-firmware-custom to keep them.")


def all_files(plan: Plan, pi: Pi) -> list[TextFile]:
    return list(Config(plan, files.starting_file(plan, pi)).files)


def undo_outside_block(plan: Plan, pi: Pi) -> list[str]:
    """Undoes all but an earlier run's block, and returns the block's lines."""
    lines = []
    for file in all_files(plan, pi):
        block.switch_all_on(file)
        lines += block.read(file)
    uart.restore_console(plan, pi, lines)
    return lines


def add(plan: Plan, pi: Pi, request: Request) -> None:
    """Starts from the files as they would be without an earlier run."""
    start = files.starting_file(plan, pi)
    earlier = displays.in_block(Config(plan, start))
    before = undo_outside_block(plan, pi)
    config = Config(plan, start, skip_block=True)
    check_installed(config, overlay.overlay_name(request))
    free_pins.choose(plan, config, request, earlier)
    overlay.check_pins(request, pi)
    displays.make_room(plan, config, displays.Display.of(request), earlier)
    note_supply(plan, request)

    lines = ["[all]"]
    if request.wiring.controller == "uart":
        lines += uart.free(plan, config, before)
    file = files.block_file(config)
    block.write(file, lines + overlay.lines(request))
    for other in config.files:
        if other is not file:
            remove_block(other)
    note_file(plan, pi, file)


def needs_all(before: list[str], after: list[str]) -> bool:
    """Tells if the lines after the block rely on the [all] inside it."""
    filters = [text for text in map(config_txt.statement, before)
               if text.startswith("[") or config_txt.included(text)]
    following = list(filter(None, map(config_txt.statement, after)))
    return bool(filters and following
                and "[all]" not in (filters[-1], following[0]))


def remove_block(file: TextFile) -> None:
    if span := block.find(file):
        keep = "[all]" in block.read(file) and needs_all(
            file.lines[:span.start], file.lines[span.stop:])
        file.lines[span] = [f"[all]{file.newline}"] if keep else []


def remove(plan: Plan, pi: Pi) -> None:
    undo_outside_block(plan, pi)
    for file in all_files(plan, pi):
        remove_block(file)
