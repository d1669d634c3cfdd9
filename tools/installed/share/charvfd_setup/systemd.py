# SPDX-License-Identifier: GPL-2.0
"""Plans what systemd and udev have to be told, and names their files."""

import os
import re
import subprocess
from pathlib import Path

from .plan import Command, Plan
from .system import System

UNITS = "/etc/systemd/system"
UNIT_FOLDERS = [UNITS, "/usr/local/lib/systemd/system",
                "/usr/lib/systemd/system", "/lib/systemd/system"]
DROP_IN = "charvfd-setup.conf"
RULES = "/etc/udev/rules.d"
HEADING = "# Written by charvfd-setup, which replaces or removes this file.\n"
RELOAD = ["systemctl", "daemon-reload"]
RELOAD_RULES = ["udevadm", "control", "--reload"]


def escape(name: str) -> str:
    """Does what systemd-escape does, which an image builder may lack."""
    return re.sub(rb"^\.|[^A-Za-z0-9:_./]",
                  lambda match: b"\\x%02x" % match[0][0],
                  os.fsencode(name)).decode().replace("/", "-")


def unescape(instance: str) -> str:
    return os.fsdecode(re.sub(rb"\\x([0-9a-f]{2})",
                              lambda match: bytes([int(match[1], 16)]),
                              os.fsencode(instance.replace("-", "/"))))


def unit(template: str, name: str = "") -> str:
    return f"{template}@{escape(name)}.service"


def is_installed(system: System, template: str) -> bool:
    return any(system.path(f"{folder}/{unit(template)}").exists()
               for folder in UNIT_FOLDERS)


def drop_in(system: System, service: str) -> Path:
    return system.path(f"{UNITS}/{service}.d/{DROP_IN}")


def instances(system: System, pattern: str) -> list[str]:
    return sorted(
        unescape(str(path).rpartition("@")[2].rpartition(".service")[0])
        for path in system.path(UNITS).glob(pattern))


def configured(system: System, template: str) -> list[str]:
    """Returns the instances that have a drop-in from this program."""
    return instances(system, f"{template}@?*.service.d/{DROP_IN}")


def enabled(system: System, template: str) -> list[str]:
    return instances(system, f"*.wants/{template}@?*.service")


def is_running(service: str) -> bool:
    return not subprocess.run(
        ["systemctl", "is-active", "--quiet", service]).returncode


def reload(plan: Plan) -> None:
    if plan.system.runs_systemd:
        plan.commands.append(Command(RELOAD, undo=[RELOAD]))


def set_enabled(plan: Plan, service: str, wanted: bool) -> None:
    system = plan.system
    root = [] if system.is_this_computer else [f"--root={system.root}"]
    verb, opposite = ("enable", "disable") if wanted else ("disable", "enable")
    now = any(os.path.lexists(folder / service)
              for folder in system.path(UNITS).glob("*.wants"))
    if now != wanted:
        plan.commands.append(Command(
            ["systemctl", *root, verb, service],
            undo=[["systemctl", *root, opposite, service]]))


def control(plan: Plan, verb: str, service: str) -> None:
    if plan.system.runs_systemd:
        back = "restart" if is_running(service) else "stop"
        plan.commands.append(Command(
            ["systemctl", verb, service],
            undo=[RELOAD, ["systemctl", back, service]]))


def runs_udev(system: System) -> bool:
    return system.is_this_computer and Path("/run/udev/control").exists()


def reload_rules(plan: Plan) -> None:
    if runs_udev(plan.system):
        plan.commands.append(Command(RELOAD_RULES, undo=[RELOAD_RULES]))


def apply_rules(plan: Plan, *devices: str) -> None:
    """Otherwise new rules would count only when a device next appears."""
    if runs_udev(plan.system):
        plan.commands.append(Command(
            ["udevadm", "trigger", "--action=change", "--settle", *devices]))
