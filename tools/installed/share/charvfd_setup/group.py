# SPDX-License-Identifier: GPL-2.0
"""Plans adding the user to the group that may write to the displays."""

import os

from .errors import SetupError
from .plan import Command, Plan
from .system import NOT_INSTALLED, System

GROUP = "charvfd"


def entries(system: System, name: str) -> dict[str, list[str]]:
    """Returns the fields of each line of /etc/passwd or /etc/group."""
    lines = (line.split(":") for line in system.text(name).splitlines())
    return {fields[0]: fields for fields in lines if len(fields) >= 4}


def invoking_user(system: System) -> str:
    """Returns who ran sudo. Under --root, that user may not exist."""
    if not system.is_this_computer:
        return ""
    return (os.environ.get("SUDO_USER") or os.environ.get("DOAS_USER")
            or os.environ.get("LOGNAME") or "")


def join(plan: Plan, named: str | None) -> None:
    system = plan.system
    group = entries(system, "/etc/group").get(GROUP)
    if not group:
        raise SetupError(f"there is no group {GROUP}. {NOT_INSTALLED}")
    user = named or invoking_user(system)
    local = user in entries(system, "/etc/passwd")
    if named and not local:
        raise SetupError(f"there is no user '{named}' in "
                         f"{system.path('/etc/passwd')}")
    if user and user in group[3].split(","):
        return
    if user == "root" or not local:
        plan.notes.append(f"To let a user other than root write to the "
                          f"display: gpasswd -a USER {GROUP}")
        return
    root = [] if system.is_this_computer else ["--prefix", str(system.root)]
    plan.commands.append(Command(["usermod", *root, "-aG", GROUP, user]))
    plan.notes.append(f"{user} can write to the display without sudo from "
                      "the next login on.")
