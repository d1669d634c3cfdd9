# SPDX-License-Identifier: GPL-2.0
"""What is known about each module.

"make generate" writes modules.json from the driver's table of models.
"""

import functools
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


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
    # "boost", "mirror", "reverse": it takes that switch.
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
