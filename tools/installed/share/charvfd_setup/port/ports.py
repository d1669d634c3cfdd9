# SPDX-License-Identifier: GPL-2.0
"""Serial ports, and the names that they go by below /dev."""

import os
import re

from ..errors import SetupError, nearest
from ..system import System

BY_ID = "serial/by-id"


def below_dev(port: str) -> str:
    return os.path.normpath(port).removeprefix("/dev/")


def kernel_name(system: System, name: str) -> str:
    return system.path(f"/dev/{name}").resolve().name


def is_serial(system: System, name: str) -> bool:
    """Virtual consoles and pseudo-terminals have no device behind them."""
    tty = f"/sys/class/tty/{kernel_name(system, name)}"
    return (system.path(f"/dev/{name}").exists()
            and system.path(f"{tty}/device").exists()
            # A PC lists UARTs that it does not have, as of type 0.
            and system.text(f"{tty}/type").strip() != "0")


def present(system: System) -> list[str]:
    return sorted(f"/dev/{path.name}"
                  for path in system.path("/sys/class/tty").glob("*")
                  if is_serial(system, path.name))


def lasting_name(system: System, port: str) -> str:
    """Returns the name under which a port is found again after a reboot."""
    name = below_dev(port)
    if name.startswith(("/", ".")) or not is_serial(system, name):
        ports = present(system)
        guess = nearest(f"/dev/{name}", ports)
        raise SetupError(f"{port} is not a serial port here. " + (
            f"Did you mean {guess}?" if guess else "Is it plugged in?"))
    kernel = kernel_name(system, name)
    # A link that the user chose, such as one of by-path, was chosen for that.
    names = [name] if name != kernel else [
        f"{BY_ID}/{link.name}"
        for link in sorted(system.path(f"/dev/{BY_ID}").glob("*"))
        if link.resolve().name == kernel]
    # The name goes into a udev rule, and into a file name of 255 bytes.
    return next((each for each in names if len(escape(each)) <= 220
                 and re.fullmatch(r"[\w#+.:=@/-]+", each)), kernel)


def escape(name: str) -> str:
    """Does what systemd-escape does, which an image builder may lack."""
    return re.sub(rb"^\.|[^A-Za-z0-9:_./]",
                  lambda match: b"\\x%02x" % match[0][0],
                  os.fsencode(name)).decode().replace("/", "-")


def unescape(instance: str) -> str:
    return os.fsdecode(re.sub(rb"\\x([0-9a-f]{2})",
                              lambda match: bytes([int(match[1], 16)]),
                              os.fsencode(instance.replace("-", "/"))))
