# SPDX-License-Identifier: GPL-2.0
"""The names of displays, on the command line and in /etc/charvfd.conf.

A display is named as its section in that file is: all, board, vfdN,
label=NAME, or a path in /dev that leads to the display or to its serial port.
"""

import re

from .errors import UsageError
from .port import adapters, ports
from .request import is_port
from .system import System

ALL, BOARD, FIRST = "all", "board", "vfd0"
LCD = "/dev/lcd"
# udev makes these links.
BOARD_LINK = "/dev/vfd/board"
LABEL_LINKS = "/dev/vfd/by-label/"
CLASS = "/sys/class/charvfd"


def section_name(text: str) -> str | None:
    """Returns the usual spelling of a name, or None if it is no name."""
    if re.fullmatch(rf"/dev/vfd[0-9]+|{BOARD_LINK}", text):
        text = text.rpartition("/")[2]
    if match := re.fullmatch(rf"(?:label\s*=\s*|{LABEL_LINKS})(.*)", text):
        label = re.sub(r"""^(["'])(.*)\1$""", r"\2", match[1])
        return f"label={label}" if label else None
    pattern = rf"{ALL}|{BOARD}|vfd(0|[1-9][0-9]*)|/dev/.+"
    return text if re.fullmatch(pattern, text) else None


def from_word(system: System, word: str) -> str | None:
    """Returns the display that an argument names, or None for a module."""
    name = section_name(word)
    if name and re.fullmatch(r"\w+|label=[\w.-]+", name):
        return name
    if name == LCD:
        if owner := running(system, LCD):
            return lasting_name(system, owner)
        raise UsageError(f"{LCD} does not tell which display it is. Name the "
                         f"display as {FIRST}, or by its port.")
    if adapters.is_adapter(word):
        return adapters.only_display(system, word)
    if word in adapters.links(system):
        return word
    if is_port(word):
        return f"/dev/{ports.lasting_name(system, word)}"
    return None


def lasting_name(system: System, vfd: str) -> str:
    """Returns a name for a running display that holds after a reboot."""
    for name in BOARD, *adapters.links(system), *ports.present(system):
        if running(system, name) == vfd:
            return from_word(system, name) or vfd
    return vfd


def path(display: str) -> str:
    """Returns the path that the programs take for a display."""
    if display.startswith("label="):
        return LABEL_LINKS + display.removeprefix("label=")
    if display.startswith("vfd"):
        return f"/dev/{display}"
    return {ALL: f"/dev/{FIRST}", BOARD: BOARD_LINK}.get(display, display)


def all_running(system: System) -> list[str]:
    return sorted(each.name for each in system.path(CLASS).glob("vfd*"))


def running(system: System, display: str) -> str | None:
    """Returns the kernel's name for a display, vfdN, if it is there now."""
    if display == LCD:
        return system.text("/sys/class/misc/lcd/charvfd").strip() or None
    node = system.path(path(display)).resolve().name
    tty = system.path(f"/sys/class/tty/{node}")
    return next((vfd for vfd in all_running(system)
                 if vfd == node or (tty / vfd).exists()), None)


def is_same(system: System, display: str, other: str) -> bool:
    """Tells if two names mean the same, as two links to one port do."""
    if not (display.startswith("/") and other.startswith("/")):
        return display == other
    return system.path(display).resolve() == system.path(other).resolve()


def covers(system: System, section: str, display: str) -> bool:
    """Tells if a section counts for a display, as far as is known now."""
    if section == ALL or is_same(system, section, display):
        return True
    if display == ALL or not section:
        return False
    vfd = running(system, display)
    return vfd is not None and vfd == running(system, section)
