# SPDX-License-Identifier: GPL-2.0
"""Finds out which board this is, and where its boot settings are."""

import re
from dataclasses import dataclass
from pathlib import Path

from .errors import SetupError
from .system import SHARE, System

DEVICE_TREE = "/proc/device-tree"

# Where /boot/firmware is in use, /boot/config.txt only says that it has moved.
PI_FILES = ["/boot/firmware/config.txt", "/boot/config.txt"]
BEAGLEBONE_FILE = "/boot/uEnv.txt"

# These lack the Black's headers, or have their Wi-Fi on the overlays' pins.
OTHER_BEAGLES = {"ti,am335x-pocketbeagle", "ti,am335x-bone-blue",
                 "ti,am335x-bone-green-wireless"}

# A model's name, the filters of config.txt that it passes, and whether
# Bluetooth has its UART. The first match counts.
PI_MODELS = [
    (r"Pi 500", "pi5 pi500", False),
    (r"Pi 5", "pi5", False),
    (r"Module 5", "pi5 cm5", False),
    (r"Pi 400", "pi4 pi400", True),
    (r"Pi 4", "pi4", True),
    (r"Module 4S", "pi4 cm4s", False),
    (r"Module 4", "pi4 cm4", True),
    (r"Pi 3 .*(Plus|\+)", "pi3 pi3+", True),
    (r"Pi 3", "pi3", True),
    (r"Module 3 ?(Plus|\+)", "pi3 pi3+ cm3 cm3+", False),
    (r"Module 3", "pi3 cm3", False),
    (r"Pi 2", "pi2", False),
    (r"Zero 2", "pi0 pi0w pi02", True),
    (r"Zero W", "pi0 pi0w", True),
    (r"Zero", "pi0", False),
    (r"Module( Rev|$)", "pi1 cm1", False),
    (r"Pi Model", "pi1", False),
]


@dataclass(frozen=True)
class Pi:
    name: str
    # The boot partition, and the file that the firmware reads first
    boot: Path
    config: Path
    # Empty where the model is not known, as in an image for any Pi
    filters: frozenset[str] = frozenset()
    bluetooth_has_uart: bool = True

    @property
    def header_pins(self) -> int:
        return 26 if re.search(r"Pi Model [AB](?! Plus|\+)", self.name) else 40


@dataclass(frozen=True)
class BeagleBone:
    name: str
    config: Path


def model_name(system: System) -> str:
    return system.text(f"{DEVICE_TREE}/model").strip("\0\n")


def pi_config(system: System) -> Path | None:
    paths = [system.path(name) for name in PI_FILES]
    if chosen := system.chosen_file(paths[0].parent):
        paths.insert(0, chosen.parent / "config.txt")
    return next((path for path in paths if path.is_file()), None)


def beaglebone_config(system: System) -> Path:
    usual = system.path(BEAGLEBONE_FILE)
    return system.chosen_file(usual.parent) or usual


def any_pi(system: System) -> Pi | None:
    """Returns a Pi of no particular model, if there is a config.txt."""
    config = pi_config(system)
    return Pi("Raspberry Pi", config.parent, config) if config else None


def find_pi(system: System, name: str) -> Pi:
    config = pi_config(system)
    if not config or "has moved to" in config.read_text(errors="replace"):
        raise SetupError(f"there is no {system.path(PI_FILES[0])}. Is the "
                         "boot partition mounted?")
    for pattern, filters, bluetooth in PI_MODELS:
        if re.search(pattern, name):
            return Pi(name, config.parent, config, frozenset(filters.split()),
                      bluetooth)
    return Pi(name, config.parent, config)


class OtherBoard(SetupError):
    """The computer is one for which no overlay is shipped."""

    def __init__(self, name: str) -> None:
        lines = [
            f"{name or 'this computer'} is neither a Raspberry Pi nor a "
            "BeagleBone Black. Connect the display in one of these ways:",
            "  By an I2C backpack, on the header or on a USB bridge:",
            "    charvfd-setup MODULE /dev/i2c-1 addr=0x27",
            "  By a serial port, if the module has a serial input:",
            "    charvfd-setup MODULE /dev/ttyUSB0"]
        # Only a computer with a device tree has a name, and takes overlays.
        if name:
            lines += [
                "  By any wiring, with an overlay that you edit from one in",
                f"  {SHARE}/templates. On Armbian, install it so:",
                "    sudo armbian-add-overlay vfd-spi.dts"]
        super().__init__("\n".join(lines))


def find_board(system: System) -> Pi | BeagleBone:
    name = model_name(system)
    compatible = set(system.text(f"{DEVICE_TREE}/compatible").split("\0"))
    uenv = beaglebone_config(system)

    if name.startswith("Raspberry Pi"):
        return find_pi(system, name)
    if "ti,am335x-bone" in compatible and not compatible & OTHER_BEAGLES:
        if not uenv.is_file():
            raise SetupError(f"there is no {uenv}, so this is not a "
                             "BeagleBoard.org image. overlays.rst in the "
                             "manual names the overlay for its boot loader.")
        return BeagleBone(name, uenv)

    # An image that is not running has no device tree, but has its boot files.
    if not name and pi_config(system):
        return find_pi(system, "Raspberry Pi")
    if not name and uenv.is_file() and b"uboot_overlay" in uenv.read_bytes():
        return BeagleBone("BeagleBone", uenv)
    raise OtherBoard(name)
