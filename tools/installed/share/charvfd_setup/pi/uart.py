# SPDX-License-Identifier: GPL-2.0
"""Frees the UART on a Pi's header from Bluetooth and the serial console."""

import re

from ..board import Pi
from ..plan import Plan
from . import cmdline_txt
from .config_txt import Config, boot_file, is_on

NO_BLUETOOTH = "dtoverlay=disable-bt"

# The block remembers each word that was taken out, for --remove.
RECORD = "# word {} of {} was {}"
RECORD_PATTERN = re.compile(r"# word ([1-9][0-9]*) of (.+) was (console=\S+)")


def port_of(word: str) -> str:
    return word.partition(",")[0]


def restore_console(plan: Plan, pi: Pi, block: list[str]) -> None:
    for record in filter(None, map(RECORD_PATTERN.fullmatch, block)):
        position, name, word = record.groups()
        file = plan.file(boot_file(pi, name))
        # raspi-config may have put it back already, at another speed.
        if port_of(word) not in map(port_of, cmdline_txt.words(file)):
            cmdline_txt.insert(file, int(position) - 1, word)


def header_ports(config: Config) -> list[str]:
    """Returns the names that a console on GPIO 14 can have."""
    if "pi5" not in config.pi.filters:
        return ["serial0", "ttyAMA0", "ttyS0"]
    # A Pi 5's serial0 is its debug connector, unless one of these moves it.
    moved = (is_on(config.parameters().get("uart0_console", ""))
             or any(map(is_on, config.values("enable_uart", ""))))
    return ["ttyAMA0", *["serial0"] * moved]


def cmdline_names(config: Config) -> list[str]:
    names = [name if name.startswith("/") else prefix + name
             for prefix in config.values("os_prefix", "")
             for name in config.values("cmdline", "cmdline.txt")]
    present = [name for name in names if boot_file(config.pi, name).is_file()]
    # The firmware drops a prefix under which it finds no kernel.
    return present or config.values("cmdline", "cmdline.txt")


def take_console(plan: Plan, config: Config) -> list[str]:
    records = []
    ports = [f"console={port}" for port in header_ports(config)]
    for name in cmdline_names(config):
        file = plan.file(boot_file(config.pi, name))
        words = cmdline_txt.words(file)
        taken = [position for position, word in enumerate(words)
                 if port_of(word) in ports]
        for position in reversed(taken):
            cmdline_txt.remove(file, position)
        records += [RECORD.format(position + 1, name, words[position])
                    for position in taken]
        if taken and not any(word.startswith("console=")
                             for word in cmdline_txt.words(file)):
            plan.notes.append(
                f"{file.path} names no other console, so the kernel may "
                "still choose the UART. Add console=tty1 to its line.")
    return records


def free(plan: Plan, config: Config, before: list[str]) -> list[str]:
    """Returns the lines for the block that free the UART.

    The user is not asked again about a line that the block had before.
    """
    lines = take_console(plan, config)
    if any(plan.file(boot_file(config.pi, name)) in plan.edits
           for name in cmdline_names(config)):
        plan.questions.append("The serial console has the UART. Without it, "
                              "you cannot log in over a serial cable.")

    moved = any(overlay.line.certain and overlay.name in (
        "disable-bt", "miniuart-bt", "pi3-disable-bt", "pi3-miniuart-bt")
        for overlay in config.overlays())
    if config.pi.bluetooth_has_uart and not moved:
        lines.append(NO_BLUETOOTH)
        if NO_BLUETOOTH not in before:
            plan.questions.append("Bluetooth has the UART, and does not work "
                                  "without it.")

    # On a Pi 5 this line would move the console to the header.
    if "pi5" not in config.pi.filters:
        lines.append("enable_uart=1")
    return lines
