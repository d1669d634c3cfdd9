# SPDX-License-Identifier: GPL-2.0
"""Plans a display on a serial port: charvfd-attach@.service, and udev."""

from pathlib import Path

from .. import systemd
from ..board import DEVICE_TREE
from ..errors import SetupError
from ..plan import Plan
from ..request import Request
from ..settings import conf
from ..system import NOT_INSTALLED, System
from . import ports

TEMPLATE = "charvfd-attach"
PARITY_OPTIONS = {"even": "-e", "odd": "-o", "none": "-n"}


def unit(name: str) -> str:
    return systemd.unit(TEMPLATE, name)


def drop_in(system: System, name: str) -> Path:
    return systemd.drop_in(system, unit(name))


def rule(system: System, name: str) -> Path:
    return system.path(
        f"{systemd.RULES}/77-charvfd-{systemd.escape(name)}.rules")


def attached(system: System) -> list[str]:
    """Returns the ports that have a service, from this program or by hand."""
    return sorted({*systemd.configured(system, TEMPLATE),
                   *systemd.enabled(system, TEMPLATE)})


def check_usable(system: System, request: Request, kernel: str) -> None:
    if not systemd.is_installed(system, TEMPLATE):
        raise SetupError(f"there is no {unit('')}. {NOT_INSTALLED}")
    on_pi = system.text(f"{DEVICE_TREE}/model").startswith("Raspberry Pi")
    advice = " For the header's UART, use the wiring uart." * on_pi
    getty = f"{systemd.UNITS}/getty.target.wants/serial-getty@{kernel}.service"
    if (kernel in system.text("/sys/class/tty/console/active").split()
            or system.path(getty).is_symlink()):
        raise SetupError(f"{request.port} is a serial console, for logging "
                         f"in. Switch that off first.{advice}")
    if on_pi and kernel == "ttyS0" and request.parity != "none":
        raise SetupError(f"{request.port} is the mini UART, which cannot "
                         f"send parity.{advice}")


def forget(plan: Plan, name: str) -> None:
    for path in drop_in(plan.system, name), rule(plan.system, name):
        plan.file(path, backup=False).delete()
    systemd.control(plan, "stop", unit(name))
    systemd.set_enabled(plan, unit(name), False)


def write_files(plan: Plan, request: Request, name: str) -> None:
    line = f"-s {request.baud} -8 {PARITY_OPTIONS[request.parity]} -1"
    plan.file(drop_in(plan.system, name), backup=False).write(
        f"{systemd.HEADING}[Service]\n"
        f'Environment=MODEL={request.module.compatible} "LINE={line}"\n')

    is_link = name != ports.kernel_name(plan.system, name)
    key = "SYMLINK" if is_link else "KERNEL"
    plan.file(rule(plan.system, name), backup=False).write(
        f"{systemd.HEADING}"
        "# ModemManager would send AT commands to the display.\n"
        f'ACTION!="remove", SUBSYSTEM=="tty", {key}=="{name}", '
        'ENV{ID_MM_DEVICE_IGNORE}="1", ENV{ID_MM_PORT_IGNORE}="1"\n')

    for other in sorted(drop_in(plan.system, name).parent.glob("*.conf")):
        text = other.read_text(errors="replace")
        if other.name > systemd.DROP_IN and ("LINE=" in text
                                             or "MODEL=" in text):
            plan.notes.append(f"{other} has the last word on LINE or MODEL. "
                              "Delete them there for these settings to count.")


def explain_name(plan: Plan, name: str, kernel: str) -> None:
    if not ports.has_shared_id(plan.system, kernel):
        return
    if name.startswith(ports.BY_ID):
        plan.notes.append(
            "This adapter has no serial number of its own, so the service "
            "will take any adapter of its kind, even one in an Arduino. To "
            f"tie it to this USB socket, name the port as /dev/{kernel}.")
    elif name.startswith(ports.BY_PATH):
        plan.notes.append(
            "This adapter has no serial number of its own, so it is known by "
            "its USB socket. Keep it in that socket, and other adapters out "
            "of it.")


def add(plan: Plan, request: Request) -> str:
    """Returns the display's section in the settings."""
    system = plan.system
    name = ports.lasting_name(system, request.port)
    kernel = ports.kernel_name(system, name)
    check_usable(system, request, kernel)
    explain_name(plan, name, kernel)

    earlier = {other for other in attached(system)
               if ports.kernel_name(system, other) == kernel}
    if not earlier:
        conf.choose_charset(plan, f"/dev/{name}")
    # Under two of its names, the port would be attached twice.
    for other in sorted(earlier - {name}):
        forget(plan, other)
        conf.rename(plan, f"/dev/{other}", f"/dev/{name}")
    write_files(plan, request, name)
    if plan.edits:
        systemd.reload(plan)
        systemd.reload_rules(plan)
        systemd.apply_rules(plan, f"/sys/class/tty/{kernel}")
    systemd.set_enabled(plan, unit(name), True)
    if plan.edits or (system.runs_systemd
                      and not systemd.is_running(unit(name))):
        systemd.control(plan, "restart", unit(name))
    return f"/dev/{name}"


def remove(plan: Plan, port: str = "") -> None:
    """Takes back one port, or all that charvfd-setup has set up."""
    system = plan.system
    known = systemd.configured(system, TEMPLATE)
    wanted = ports.kernel_name(system, ports.below_dev(port))
    names = [name for name in known
             if not port or ports.kernel_name(system, name) == wanted]
    if known and not names:
        plan.notes.append(f"{port} is not set up. These are: "
                          + " ".join(f"/dev/{name}" for name in known))
    for name in names:
        forget(plan, name)
    if names:
        systemd.reload(plan)
