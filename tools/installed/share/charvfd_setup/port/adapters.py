# SPDX-License-Identifier: GPL-2.0
"""I2C adapters, and the names that they keep when their numbers change.

An adapter is known by its place in sysfs and by the name that its driver gives
it. Both can hold numbers that are handed out in the order of appearance, which
are replaced by * for udev to match. What is left of a USB adapter's place
names its socket.
"""

import hashlib
import re
from dataclasses import dataclass

from ..errors import SetupError
from ..system import System
from ..systemd import RULES

DEVICES = "/sys/bus/i2c/devices"
LINKS = "/dev/vfd/by-path/"
RULE_PREFIX = "77-charvfd-"

NUMBER_IN_PATH = re.compile(r"""
      (?<=/i2c-) \d+ (?=/|$)                        # an I2C adapter
    | (?<=/) \d+ (?=-00[0-9a-f]{2}/)                # a multiplexer chip
    | (?<=/usb) \d+ (?=/)                           # a USB bus
    | (?<=/) \d+ (?=-\d[\d.]*(:\d+\.\d+)?/)         # a USB device
    | (?<=:[0-9A-F]{4}:[0-9A-F]{4}\.) [0-9A-F]{4,}  # a HID device
    | (?<=/card) \d+                                # a graphics card
    | (?<=\.) \d+ (?=\.auto/)                       # a platform device
""", re.VERBOSE)
NUMBER_IN_NAME = re.compile(
    r"(?<=hidraw)\d+|(?<=^i2c-)\d+(?=-mux)|(?<=at bus )\d+ device \d+")


@dataclass(frozen=True)
class Adapter:
    kernel: str  # such as i2c-1
    title: str  # as its driver names it
    devpath: str

    @property
    def path_pattern(self) -> str:
        return for_udev(NUMBER_IN_PATH.sub("*", self.devpath))

    @property
    def title_pattern(self) -> str:
        return for_udev(NUMBER_IN_NAME.sub("*", self.title))

    @property
    def lasting_name(self) -> str:
        """A word of the title, and a digest that makes the name unique.

        Settings are stored under this name, so it must never change.
        """
        words = re.findall(r"[a-z0-9]+", self.title_pattern.lower())
        both = f"{self.path_pattern} {self.title_pattern}"
        digest = hashlib.sha256(both.encode()).hexdigest()
        return "-".join(["i2c", *[word for word in words if word != "i2c"][:1],
                         digest[:8]])

    def link(self, address: str) -> str:
        """Returns the name that udev gives the display at an address."""
        return f"{LINKS}{self.lasting_name}-{address}"

    def client(self, address: str) -> str:
        """Returns the folder of the chip at an address."""
        number = self.kernel.removeprefix("i2c-")
        return f"{DEVICES}/{self.kernel}/{number}-{int(address, 16):04x}"


def for_udev(text: str) -> str:
    """Replaces what has a meaning of its own in a rule by a wildcard."""
    return re.sub(r"[^\w .,:@()/*+-]", "*", text, flags=re.ASCII)


def is_adapter(word: str) -> bool:
    return bool(re.fullmatch(r"(/dev/|/sys/.*/)?i2c-\d+", word))


def kernel_name(word: str) -> str:
    return word.rpartition("/")[2]


def present(system: System) -> list[Adapter]:
    """Looks in sysfs, as the nodes in /dev exist only with i2c-dev loaded."""
    folders = [folder for folder in system.path(DEVICES).glob("i2c-*")
               if is_adapter(folder.name)]
    return [Adapter(folder.name,
                    system.text(f"{DEVICES}/{folder.name}/name").strip(),
                    f"/{folder.resolve().relative_to(system.path('/sys'))}")
            for folder in sorted(folders, key=lambda f: int(f.name[4:]))]


def find(system: System, word: str) -> Adapter:
    adapters = present(system)
    for adapter in adapters:
        if adapter.kernel == kernel_name(word):
            return adapter
    listed = ", ".join(f"/dev/{each.kernel} ({each.title})"
                       for each in adapters)
    raise SetupError(f"{word} is not an I2C adapter here. " + (
        f"These are: {listed}." if listed else
        "Is the bridge plugged in, or the board's I2C switched on?"))


def links(system: System) -> list[str]:
    """Returns the displays that charvfd-setup has set up on any adapter."""
    return sorted(LINKS + path.stem.removeprefix(RULE_PREFIX) for path
                  in system.path(RULES).glob(f"{RULE_PREFIX}i2c-*-0x??.rules"))


def links_on(system: System, adapter: Adapter) -> list[str]:
    return [link for link in links(system)
            if link.startswith(adapter.link(""))]


def only_display(system: System, word: str) -> str:
    found = links_on(system, find(system, word))
    if len(found) != 1:
        raise SetupError(
            f"{word} has several displays. Name one: {' '.join(found)}"
            if found else f"no display is set up on {word}")
    return found[0]
