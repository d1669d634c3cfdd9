# SPDX-License-Identifier: GPL-2.0
"""What is known about each module.

"make generate" writes modules.json from the driver's table of models.
"""

import functools
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import UsageError, unknown


@dataclass(frozen=True)
class Module:
    part: str  # as printed on the module
    maker: str
    compatible: str
    columns: int
    rows: int
    levels: int  # of brightness, without "dark"
    wirings: Sequence[str]  # of wirings.py; the first is the default
    pinout: str  # of connectors.py
    # "a0": its parallel bus needs an address line. "any-size": its controller
    # also comes with other sizes. "busy", "cs", "read", "reset", "enable": it
    # has that optional line. "self-test": a low RXD at power-on starts one.
    # "boost", "reverse": it takes that switch.
    features: Sequence[str] = ()
    aliases: Sequence[str] = ()
    # The factory's settings of a serial input, and the speeds to choose from
    baud: int = 0
    parity: str = "none"
    bauds: Sequence[int] = ()

    @property
    def model(self) -> str:
        """The name that the overlays know it by."""
        return self.compatible.partition(",")[2]

    @property
    def title(self) -> str:
        return f"{self.maker} {self.part}"


@functools.cache
def modules() -> list[Module]:
    text = Path(__file__).with_name("modules.json").read_text()
    return [Module(**fields) for fields in json.loads(text)]


def letters_and_digits(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def differ_in_one_place(first: str, second: str) -> bool:
    return (len(first) == len(second)
            and sum(a != b for a, b in zip(first, second)) == 1)


def find_module(name: str) -> Module:
    """Takes a part number in any letter case, with or without its dashes."""
    for module in modules():
        names = [module.part, module.title, module.model, module.compatible,
                 *module.aliases]
        if letters_and_digits(name) in map(letters_and_digits, names):
            return module

    # Parts that begin alike can take different commands, so name them all.
    parts = {letters_and_digits(each.part): each.part for each in modules()}
    given = letters_and_digits(name)
    alike = [parts[key] for key in parts if key.startswith(given or "-")] or [
        parts[key] for key in parts if differ_in_one_place(key, given)]
    if len(alike) > 1:
        raise UsageError(f"there is no module '{name}'. Did you mean "
                         + "? Or ".join(alike) + "?")
    raise unknown("module", name, [spelling for module in modules() for
                                   spelling in (module.part, *module.aliases)])
