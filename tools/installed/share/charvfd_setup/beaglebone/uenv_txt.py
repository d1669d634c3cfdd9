# SPDX-License-Identifier: GPL-2.0
"""Plans the changes to a BeagleBone's uEnv.txt."""

import re

from .. import block
from ..board import BeagleBone
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from ..textfile import TextFile
from .overlay import FOLDER, find_overlay

ENABLE = "enable_uboot_overlays"
# U-Boot fills the slots 0 to 3 with the overlays of the capes that it finds.
SLOTS = [f"uboot_overlay_addr{number}" for number in range(4, 8)]


def assignments(lines: list[str]) -> dict[str, str]:
    found = (re.match(r"\s*(\w+)\s*=(.*)", line) for line in lines)
    return {match[1]: match[2].strip() for match in found if match}


def overlays_of(settings: dict[str, str]) -> dict[str, str]:
    return {name: value for name, value in settings.items() if value and
            re.fullmatch(r"uboot_overlay_(addr\d|pru\w*)|dtb_overlay", name)}


def loads_overlays(settings: dict[str, str]) -> bool:
    return settings.get(ENABLE) not in (None, "", "0")


def pin_groups(overlay: str) -> set[str]:
    """Returns the groups of pins that an overlay's name says it uses.

    Two of our overlays can be loaded together only if they share no group.
    """
    words = set(re.split(r"[-.]", overlay))
    return (words & {"i2c", "spi", "uart"} or {"gpio"}) | words & {"power"}


def slot_line(file: TextFile, theirs: dict[str, str], overlay: str) -> str:
    for name, value in overlays_of(theirs).items():
        if f"{FOLDER}/" in value and pin_groups(value) & pin_groups(overlay):
            raise SetupError(f"{file.path} has a display on these pins "
                             f"already. Delete the line {name}={value}")
    earlier = [name for name in assignments(block.read(file)) if name in SLOTS]
    for slot in earlier + SLOTS:
        if slot not in theirs:
            return f"{slot}={overlay}"
    raise SetupError(f"{SLOTS[0]} to {SLOTS[-1]} are all taken in "
                     f"{file.path}. Free one of them.")


def enable_lines(file: TextFile, theirs: dict[str, str],
                 overlay: str) -> list[str]:
    if loads_overlays(theirs):
        return []
    dormant = [name for name, value in overlays_of(theirs).items()
               if value != overlay]
    if dormant and f"{ENABLE}=1" not in block.read(file):
        raise SetupError(
            f"overlays are switched off in {file.path}. Switching them on "
            f"would also load {', '.join(dormant)}. Set {ENABLE}=1 if you "
            "want that, or delete what you do not want.")
    return [f"{ENABLE}=1"]


def add(plan: Plan, board: BeagleBone, request: Request) -> None:
    overlay = find_overlay(plan.system, request)
    file = plan.file(board.config)
    span = block.find(file) or slice(len(file.lines), len(file.lines))
    before = file.lines[:span.start]
    if before and before[-1].rstrip("\n").endswith("\\"):
        raise SetupError(f"{file.path}:{span.start} ends with a backslash, "
                         "which would join the next line to it")
    theirs = assignments(before + file.lines[span.stop:])

    lines = enable_lines(file, theirs, overlay)
    if overlay not in overlays_of(theirs).values():
        lines.append(slot_line(file, theirs, overlay))
    # U-Boot would take a CR for a part of the file's name.
    file.newline = "\n"
    if lines:
        block.write(file, lines)
    else:
        remove(file)


def remove(file: TextFile) -> None:
    if span := block.find(file):
        enabled = f"{ENABLE}=1" in block.read(file)
        del file.lines[span]
        # Overlays that were added since then rely on the block's switch.
        if enabled and overlays_of(assignments(file.lines)):
            file.lines.insert(span.start, f"{ENABLE}=1\n")
