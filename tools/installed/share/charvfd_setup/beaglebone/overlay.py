# SPDX-License-Identifier: GPL-2.0
"""The overlay file and the header pins for a request on a BeagleBone."""

import itertools
from pathlib import PurePath

from .. import fdt
from ..board import DEVICE_TREE
from ..catalogue.overlays import MODULE_SWITCHES
from ..errors import SetupError, UsageError
from ..request import Request
from ..system import NOT_INSTALLED, System

FOLDER = "/lib/firmware/charvfd"
# Kernels differ in the number of cells that a pad takes, so only a group of
# one pad means the same to all of them.
ONE_PAD_CELLS = 3

PINS = {"d0": "P8_07", "d1": "P8_08", "d2": "P8_09", "d3": "P8_10",
        "d4": "P8_11", "d5": "P8_12", "d6": "P8_13", "d7": "P8_14",
        "rs": "P8_15", "en": "P8_16", "wr": "P8_16", "rw": "P8_17",
        "rd": "P8_17", "busy": "P8_18", "cs": "P8_19", "reset": "P8_26",
        "si": "P8_14", "stb": "P8_15", "sck": "P8_16", "enable": "P8_18",
        "power": "P9_23"}

# The signals of a controller that has pins of its own
FIXED = {"i2c": {"sda": "P9_20", "scl": "P9_19"},
         "spi": {"si": "P9_18", "stb": "P9_17", "sck": "P9_22"},
         "uart": {"rxd": "P9_24"}}


def header_pins(request: Request) -> dict[str, str]:
    """Returns where each signal is on the headers."""
    fixed = FIXED.get(request.wiring.controller, {})
    return {signal: PINS[signal] for signal in request.signals
            if not fixed or signal in ("reset", "enable", "power")
            } | fixed | {"ground": "P8_01"}


def check_no_parameters(request: Request) -> None:
    built_in = {"baud": str(request.module.baud),
                "parity": request.module.parity}
    lines = request.wiring.optional(request.module)
    for name, value in request.values.items():
        if name in ("addr", *MODULE_SWITCHES) or built_in.get(name) == value:
            continue
        hints = [f" The wiring {request.wiring.name}-{line} has that line on "
                 f"{PINS[signal]}."
                 for line, signal in lines.items() if name == f"pin_{signal}"]
        raise UsageError(f"{name} cannot be set on a BeagleBone, as U-Boot "
                         "passes no parameters to an overlay."
                         + ("".join(hints) or " Edit its source, in a clone's "
                            "dts/beaglebone/, as overlays.rst says."))


def how_to_build(stem: str) -> str:
    return (f"In a clone, run:\n  make dtbs BEAGLEBONE={stem}\n"
            f"  sudo cp build/overlays/beaglebone/{stem}.dtbo {FOLDER}/")


def check_applies(system: System, name: str) -> None:
    """U-Boot cannot boot a tree on which an overlay has failed."""
    try:
        root = fdt.read_file(system.path(name))
    except ValueError as error:
        raise SetupError(f"{system.path(name)} is damaged ({error}). Install "
                         "charvfd again.") from None
    if any(len(node.cells("pinctrl-single,pins")) > ONE_PAD_CELLS
           for node in root.walk()):
        raise SetupError(f"{name} is outdated, and sets the "
                         "wrong pads with some kernels. "
                         + how_to_build(PurePath(name).stem))
    if not system.path(DEVICE_TREE).is_dir():
        return
    symbols = system.path(DEVICE_TREE) / "__symbols__"
    missing = sorted(label for label in root.table("__fixups__").properties
                     if not (symbols / label).exists())
    if missing:
        raise SetupError(f"this board's device tree lacks the labels "
                         f"{', '.join(missing)}. With {name} it would not "
                         "boot.")


def find_overlay(system: System, request: Request) -> str:
    check_no_parameters(request)
    parts = [request.module.model, request.wiring.name]
    if request.wiring.controller == "i2c":
        parts.append(request.address[2:])
    switches = [name for name in MODULE_SWITCHES
                if request.values.get(name) == "on"]
    stems = ["-".join([*parts, *endings])
             for endings in itertools.permutations(request.lines + switches)]
    for name in (f"{FOLDER}/{stem}.dtbo" for stem in stems):
        if system.path(name).is_file():
            check_applies(system, name)
            return name
    if not system.path(FOLDER).is_dir():
        raise SetupError(f"there is no {system.path(FOLDER)}. {NOT_INSTALLED}")
    raise SetupError("this wiring's overlay is built on request. "
                     + how_to_build(stems[0]))
