# SPDX-License-Identifier: GPL-2.0
"""Plans one charvfd-bridge@N.service for each display that is set to have one.

N is part of the port's name, which the till keeps in its own settings. So a
display keeps its N for as long as it has a bridge.
"""

import itertools
import re
from pathlib import Path

from .. import displays, group, systemd
from ..plan import Command, Plan
from ..settings import conf
from ..settings.names import BRIDGE, OFF
from ..system import System

TEMPLATE = "charvfd-bridge"


def port(number: str) -> str:
    return f"/run/charvfd-bridge{number}/port"


def drop_in(system: System, number: str) -> Path:
    return systemd.drop_in(system, systemd.unit(TEMPLATE, number))


def existing(system: System) -> dict[str, str]:
    """Returns the path of the display of each bridge, by its number."""
    return {number: match[1]
            for number in systemd.configured(system, TEMPLATE)
            if (match := re.search(r'DEVICE=([^"\n]*)', drop_in(
                system, number).read_text(errors="replace")))}


def wanted(plan: Plan) -> list[str]:
    """Returns the displays that the settings give a bridge, each once."""
    found: list[str] = []
    for section in conf.sections(plan):
        display = section.display
        if display == displays.ALL:
            display = displays.FIRST
        if (display and section.lines_for(BRIDGE)
                and conf.values(plan, display).get(BRIDGE) != OFF
                and not any(displays.covers(plan.system, other, display)
                            for other in found)):
            found.append(display)
    return found


def printer_access(system: System, printer: str) -> str:
    """Returns the lines that let the sandboxed service write to a printer."""
    path = system.path(printer)
    is_device = printer.startswith("/dev/")
    # The service's file system is read-only, which does not affect devices.
    lines = "" if is_device else f"ReadWritePaths={quoted(f'-{printer}')}\n"
    groups = group.entries(system, "/etc/group")
    if path.exists():
        names = [name for name, fields in groups.items()
                 if fields[2] == str(path.stat().st_gid) and name != "root"]
    else:
        # The printer is unplugged, so guess the group that udev will give it.
        usual = ["lp"] if "/lp" in printer else ["dialout", "uucp"]
        names = [name for name in usual if is_device and name in groups]
    return lines + "".join(f"SupplementaryGroups={name}\n"
                           for name in names[:1])


def quoted(text: str) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text).replace("%", "%%") + '"'


def forget(plan: Plan, number: str) -> None:
    service = systemd.unit(TEMPLATE, number)
    plan.file(drop_in(plan.system, number), backup=False).delete()
    if systemd.is_installed(plan.system, TEMPLATE):
        systemd.control(plan, "stop", service)
        systemd.set_enabled(plan, service, False)
    else:
        # charvfd-tools has been removed, and systemctl would refuse.
        link = f"{systemd.UNITS}/multi-user.target.wants/{service}"
        plan.commands.append(Command(["rm", "-f",
                                      str(plan.system.path(link))]))
    systemd.reload(plan)


def start(plan: Plan, number: str, display: str, restart: bool) -> None:
    system = plan.system
    service = systemd.unit(TEMPLATE, number)
    printer = conf.values(plan, display).get("bridge_printer")
    file = plan.file(drop_in(system, number), backup=False)
    file.write(f"{systemd.HEADING}[Service]\n"
               f"Environment={quoted(f'DEVICE={displays.path(display)}')}\n"
               + (printer_access(system, printer) if printer else ""))
    if file in plan.edits:
        systemd.reload(plan)
    systemd.set_enabled(plan, service, True)
    if restart or file in plan.edits or (system.runs_systemd
                                         and not systemd.is_running(service)):
        systemd.control(plan, "restart", service)


def update(plan: Plan, changed: list[str]) -> dict[str, str]:
    """Makes the services match the settings. Returns each display's port.

    A till loses its open port in a restart, so only the bridges of the
    displays whose settings have changed are restarted.
    """
    system = plan.system
    before = existing(system)
    needed = wanted(plan)
    numbers = {display: number for number, path in before.items()
               for display in needed if displays.covers(
                   system, displays.section_name(path) or "", display)}
    free = (str(number) for number in itertools.count()
            if str(number) not in numbers.values())
    numbers |= {display: next(free) for display in needed
                if display not in numbers}

    for number in sorted(before.keys() - numbers.values()):
        forget(plan, number)
    if not systemd.is_installed(system, TEMPLATE):
        return {}
    for display, number in numbers.items():
        start(plan, number, display, restart=any(
            displays.covers(system, other, display) for other in changed))
    return {display: port(number) for display, number in numbers.items()}
