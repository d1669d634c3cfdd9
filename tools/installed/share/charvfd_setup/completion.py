# SPDX-License-Identifier: GPL-2.0
"""The words that the shell's completion offers."""

from .catalogue.modules import modules
from .catalogue.parameters import switch
from .errors import UsageError
from .port import adapters, ports
from .request import parse
from .system import System


def candidates(system: System, before: list[str]) -> list[str]:
    """Returns what can follow the arguments that have been typed."""
    if not before:
        return [name for module in modules()
                for name in (module.part, *module.aliases)]
    try:
        request = parse(before[:2])
    except UsageError:
        return []
    module = request.module
    if len(before) == 1:
        serial = ports.present(system) if "uart" in module.wirings else []
        i2c = [f"/dev/{adapter.kernel}" for adapter in adapters.present(system)
               if "i2c" in module.wirings]
        return [*module.wirings, *serial, *i2c]
    refused = ["pin_power"] if request.wiring.feeds_when_off(module) else []
    return [name if check is switch else f"{name}="
            for name, check in sorted(request.checks().items())
            if name not in refused]
