# SPDX-License-Identifier: GPL-2.0
"""Plans a display on a serial port: charvfd-attach@.service, and udev."""

import subprocess
from pathlib import Path

from .. import settings
from ..board import DEVICE_TREE
from ..errors import SetupError
from ..plan import Command, Plan
from ..request import Request
from ..system import NOT_INSTALLED, System
from . import ports

UNITS = "/etc/systemd/system"
UNIT_FOLDERS = [UNITS, "/usr/local/lib/systemd/system",
                "/usr/lib/systemd/system", "/lib/systemd/system"]
DROP_IN = "charvfd-setup.conf"
HEADING = "# Written by charvfd-setup, which replaces or removes this file.\n"
RELOAD = ["systemctl", "daemon-reload"]
PARITY_OPTIONS = {"even": "-e", "odd": "-o", "none": "-n"}


def unit(name: str) -> str:
    return f"charvfd-attach@{ports.escape(name)}.service"


def drop_in(system: System, name: str) -> Path:
    return system.path(f"{UNITS}/{unit(name)}.d/{DROP_IN}")


def rule(system: System, name: str) -> Path:
    instance = ports.escape(name)
    return system.path(f"/etc/udev/rules.d/77-charvfd-{instance}.rules")


def names_in(system: System, pattern: str) -> list[str]:
    """Returns the ports of the units that match below /etc/systemd/system."""
    return sorted(
        ports.unescape(str(path).rpartition("@")[2].rpartition(".service")[0])
        for path in system.path(UNITS).glob(pattern))


def configured(system: System) -> list[str]:
    return names_in(system, f"charvfd-attach@?*.service.d/{DROP_IN}")


def enabled(system: System) -> list[str]:
    return names_in(system, "*.wants/charvfd-attach@?*.service")


def systemctl(system: System, *words: str) -> list[str]:
    root = [] if system.is_this_computer else [f"--root={system.root}"]
    return ["systemctl", *root, *words]


def is_running(name: str) -> bool:
    return not subprocess.run(
        ["systemctl", "is-active", "--quiet", unit(name)]).returncode


def check_usable(system: System, request: Request, kernel: str) -> None:
    if not any(system.path(f"{folder}/charvfd-attach@.service").exists()
               for folder in UNIT_FOLDERS):
        raise SetupError("there is no charvfd-attach@.service. "
                         + NOT_INSTALLED)
    on_pi = system.text(f"{DEVICE_TREE}/model").startswith("Raspberry Pi")
    advice = " For the header's UART, use the wiring uart." * on_pi
    getty = f"{UNITS}/getty.target.wants/serial-getty@{kernel}.service"
    if (kernel in system.text("/sys/class/tty/console/active").split()
            or system.path(getty).is_symlink()):
        raise SetupError(f"{request.port} is a serial console, for logging "
                         f"in. Switch that off first.{advice}")
    if on_pi and kernel == "ttyS0" and request.parity != "none":
        raise SetupError(f"{request.port} is the mini UART, which cannot "
                         f"send parity.{advice}")


def reload(plan: Plan) -> None:
    if plan.system.runs_systemd:
        plan.commands.append(Command(RELOAD, undo=[RELOAD]))


def apply_rule(plan: Plan, kernel: str) -> None:
    """Otherwise the rule would count only from the next plugging in."""
    if plan.system.runs_systemd and Path("/run/udev/control").exists():
        plan.commands += [
            Command(["udevadm", "control", "--reload"]),
            Command(["udevadm", "trigger", "--action=change",
                     f"/sys/class/tty/{kernel}"])]


def set_enabled(plan: Plan, name: str, wanted: bool) -> None:
    verb, opposite = ("enable", "disable") if wanted else ("disable", "enable")
    if (name in enabled(plan.system)) != wanted:
        plan.commands.append(Command(
            systemctl(plan.system, verb, unit(name)),
            undo=[systemctl(plan.system, opposite, unit(name))]))


def control(plan: Plan, verb: str, name: str) -> None:
    if plan.system.runs_systemd:
        back = "restart" if is_running(name) else "stop"
        plan.commands.append(Command(
            ["systemctl", verb, unit(name)],
            undo=[RELOAD, ["systemctl", back, unit(name)]]))


def forget(plan: Plan, name: str) -> None:
    for path in drop_in(plan.system, name), rule(plan.system, name):
        plan.file(path, backup=False).delete()
    control(plan, "stop", name)
    set_enabled(plan, name, False)


def write_files(plan: Plan, request: Request, name: str) -> None:
    line = f"-s {request.baud} -8 {PARITY_OPTIONS[request.parity]} -1"
    plan.file(drop_in(plan.system, name), backup=False).write(
        f"{HEADING}[Service]\n"
        f'Environment=MODEL={request.module.compatible} "LINE={line}"\n')

    is_link = name != ports.kernel_name(plan.system, name)
    key = "SYMLINK" if is_link else "KERNEL"
    plan.file(rule(plan.system, name), backup=False).write(
        f"{HEADING}# ModemManager would send AT commands to the display.\n"
        f'ACTION!="remove", SUBSYSTEM=="tty", {key}=="{name}", '
        'ENV{ID_MM_DEVICE_IGNORE}="1", ENV{ID_MM_PORT_IGNORE}="1"\n')

    for other in sorted(drop_in(plan.system, name).parent.glob("*.conf")):
        text = other.read_text(errors="replace")
        if other.name > DROP_IN and ("LINE=" in text or "MODEL=" in text):
            plan.notes.append(f"{other} has the last word on LINE or MODEL. "
                              "Delete them there for these settings to count.")


def add(plan: Plan, request: Request) -> str:
    """Returns the display's section in the settings."""
    system = plan.system
    name = ports.lasting_name(system, request.port)
    kernel = ports.kernel_name(system, name)
    check_usable(system, request, kernel)

    earlier = {other for other in (*configured(system), *enabled(system))
               if ports.kernel_name(system, other) == kernel}
    if not earlier:
        settings.choose_charset(plan, f"/dev/{name}")
    # Under two of its names, the port would be attached twice.
    for other in sorted(earlier - {name}):
        forget(plan, other)
        settings.rename(plan, f"/dev/{other}", f"/dev/{name}")
    write_files(plan, request, name)
    if plan.edits:
        reload(plan)
        apply_rule(plan, kernel)
    set_enabled(plan, name, True)
    if plan.edits or system.runs_systemd and not is_running(name):
        control(plan, "restart", name)
    return f"/dev/{name}"


def remove(plan: Plan, port: str = "") -> None:
    """Takes back one port, or all that charvfd-setup has set up."""
    system = plan.system
    known = configured(system)
    wanted = ports.kernel_name(system, ports.below_dev(port))
    names = [name for name in known
             if not port or ports.kernel_name(system, name) == wanted]
    if known and not names:
        plan.notes.append(f"{port} is not set up. These are: "
                          + " ".join(f"/dev/{name}" for name in known))
    for name in names:
        forget(plan, name)
    if names:
        reload(plan)
