# SPDX-License-Identifier: GPL-2.0
"""Serial ports, and the names that they go by below /dev."""

import os
import re

from ..errors import SetupError, nearest
from ..system import System
from ..systemd import escape

BY_ID = "serial/by-id"
BY_PATH = "serial/by-path"


def below_dev(port: str) -> str:
    return os.path.normpath(port).removeprefix("/dev/")


def kernel_name(system: System, name: str) -> str:
    return system.path(f"/dev/{name}").resolve().name


def is_serial(system: System, name: str) -> bool:
    """A virtual console or a pseudo-terminal, with no device, is not one."""
    tty = f"/sys/class/tty/{kernel_name(system, name)}"
    return (system.path(f"/dev/{name}").exists()
            and system.path(f"{tty}/device").exists()
            # A PC lists UARTs that it does not have, as of type 0.
            and system.text(f"{tty}/type").strip() != "0")


def present(system: System) -> list[str]:
    return sorted(f"/dev/{path.name}"
                  for path in system.path("/sys/class/tty").glob("*")
                  if is_serial(system, path.name))


def has_shared_id(system: System, kernel: str) -> bool:
    """Tells if other adapters of a USB adapter's kind have its by-id name.

    That is so if it has no serial number, as a CH340, or if it has the one
    that all CP2102s leave the factory with, 0001.
    """
    device = system.path(f"/sys/class/tty/{kernel}/device").resolve()
    for folder in device.parents:
        if (folder / "idVendor").exists():
            file = folder / "serial"
            serial = file.read_bytes().strip() if file.exists() else b""
            return bool(re.fullmatch(rb"0*1?", serial))
    return False


def links(system: System, folder: str, kernel: str) -> list[str]:
    return [f"{folder}/{link.name}"
            for link in sorted(system.path(f"/dev/{folder}").glob("*"))
            if link.resolve().name == kernel]


def lasting_name(system: System, port: str) -> str:
    """Returns the name under which a port is found again after a reboot."""
    name = below_dev(port)
    if name.startswith(("/", ".")) or not is_serial(system, name):
        ports = present(system)
        guess = nearest(f"/dev/{name}", ports)
        raise SetupError(f"{port} is not a serial port here. " + (
            f"Did you mean {guess}?" if guess else "Is it plugged in?"))
    kernel = kernel_name(system, name)
    if name != kernel:
        # The user has chosen a link, and may have a reason.
        names = [name]
    elif has_shared_id(system, kernel):
        # Under its by-id name the service could seize, say, an Arduino.
        names = links(system, BY_PATH, kernel)
    else:
        names = links(system, BY_ID, kernel)
    # The name goes into a udev rule, and into a file name of 255 bytes.
    return next((each for each in names if len(escape(each)) <= 220
                 and re.fullmatch(r"[\w#+.:=@/-]+", each)), kernel)
