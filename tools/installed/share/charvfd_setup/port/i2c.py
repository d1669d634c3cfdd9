# SPDX-License-Identifier: GPL-2.0
"""Plans a display behind a backpack on any I2C adapter, with no overlay."""

from pathlib import Path

from .. import systemd
from ..catalogue.modules import modules
from ..errors import SetupError
from ..plan import Command, Plan
from ..request import Request
from ..settings import conf
from ..system import SHARE, System
from . import adapters
from .adapters import Adapter

BACKPACK = str(SHARE / "i2c-backpack")


def rule(system: System, link: str) -> Path:
    name = link.removeprefix(adapters.LINKS)
    return system.path(f"{systemd.RULES}/{adapters.RULE_PREFIX}{name}.rules")


def rule_text(adapter: Adapter, model: str, address: str) -> str:
    chip = f"{int(address, 16):04x}"
    path, title = adapter.path_pattern, adapter.title_pattern
    link = adapter.link(address).removeprefix("/dev/")
    return (
        f"{systemd.HEADING}"
        "# Adds the display whenever its I2C adapter appears, and names it.\n"
        f'ACTION=="add", SUBSYSTEM=="i2c", DEVPATH=="{path}", \\\n'
        f'  ATTR{{name}}=="{title}", TEST!="%n-{chip}", \\\n'
        f'  ATTR{{new_device}}="{model} {address}"\n'
        f'SUBSYSTEM=="charvfd", DEVPATH=="{path}-{chip}/charvfd/vfd*", \\\n'
        f'  ATTRS{{name}}=="{title}", SYMLINK+="{link}"\n')


def chip_at(system: System, adapter: Adapter, address: str) -> str:
    """Returns the kernel's name for the chip at an address, or nothing."""
    return system.text(f"{adapter.client(address)}/name").strip()


def is_ours(system: System, adapter: Adapter, address: str) -> bool:
    """Tells if a display is at the address that no overlay has put there."""
    return (any(chip_at(system, adapter, address) == module.model
                for module in modules())
            and not system.path(f"{adapter.client(address)}/of_node").exists())


def check_usable(system: System, adapter: Adapter, address: str) -> None:
    chip = chip_at(system, adapter, address)
    if chip and not is_ours(system, adapter, address):
        raise SetupError(
            f"{address} on {adapter.kernel} is taken by {chip}. Give the "
            "backpack another address, or remove the overlay that has it.")
    for other in adapters.present(system):
        if other != adapter and other.lasting_name == adapter.lasting_name:
            raise SetupError(
                f"{adapter.kernel} and {other.kernel} differ only in their "
                "numbers, which can change. Use an overlay for this adapter.")


def attach(adapter: Adapter, address: str, model: str) -> list[str]:
    return [BACKPACK, "attach", adapter.kernel, address, model]


def detach(adapter: Adapter, address: str) -> list[str]:
    return [BACKPACK, "detach", adapter.kernel, address]


def plan_detaching(plan: Plan, adapter: Adapter, address: str) -> None:
    system = plan.system
    if system.is_this_computer and is_ours(system, adapter, address):
        model = chip_at(system, adapter, address)
        plan.commands.append(Command(detach(adapter, address),
                                     undo=[attach(adapter, address, model)]))


def add(plan: Plan, request: Request) -> str:
    """Returns the display's section in the settings."""
    system = plan.system
    adapter = adapters.find(system, request.port)
    address, model = request.address, request.module.model
    check_usable(system, adapter, address)

    link = adapter.link(address)
    file = plan.file(rule(system, link), backup=False)
    if not file.exists:
        conf.choose_charset(plan, link)
    file.write(rule_text(adapter, model, address))
    plan.notes += [f"Another display is set up on this adapter. If it is not "
                   f"there any more: charvfd-setup --remove {other}"
                   for other in adapters.links_on(system, adapter)
                   if other != link]

    if system.is_this_computer and (
            file in plan.edits or chip_at(system, adapter, address) != model):
        systemd.reload_rules(plan)
        plan_detaching(plan, adapter, address)
        plan.commands.append(Command(attach(adapter, address, model),
                                     undo=[detach(adapter, address)]))
        if systemd.runs_udev(system):
            plan.commands.append(Command(["udevadm", "settle"]))
    return link


def named(system: System, word: str, address: str = "") -> list[str]:
    """Returns the displays that an adapter or a display's link stands for."""
    if not adapters.is_adapter(word):
        return [link for link in adapters.links(system) if link == word]
    return [link for adapter in adapters.present(system)
            if adapter.kernel == adapters.kernel_name(word)
            for link in adapters.links_on(system, adapter)
            if link.endswith(address)]


def remove(plan: Plan, links: list[str]) -> None:
    for link in links:
        plan.file(rule(plan.system, link), backup=False).delete()
        address = link.rpartition("-")[2]
        for adapter in adapters.present(plan.system):
            if adapter.link(address) == link:
                plan_detaching(plan, adapter, address)
    if links:
        systemd.reload_rules(plan)
