# SPDX-License-Identifier: GPL-2.0
"""Finds what would keep a display dark although its set-up is right.

The installation and charvfd-check name the same causes, so shell scripts that
all three share do the finding.
"""

import subprocess

from .errors import SetupError
from .plan import Plan
from .request import Request
from .system import SHARE

# The exit status of kernel-problems if another installed kernel would do
REBOOT_HELPS = 2


def ask(script: str, *arguments: str) -> tuple[int, str]:
    done = subprocess.run([SHARE / script, *arguments], text=True,
                          errors="replace", stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE)
    return done.returncode, done.stdout.strip()


def check_kernel(plan: Plan, request: Request, dry_run: bool) -> None:
    status, problem = ask("kernel-problems")
    # A display on the header needs a reboot anyway, but a port starts at once.
    harmless = not status or status == REBOOT_HELPS and not request.port
    if not harmless and not dry_run:
        raise SetupError(f"the driver cannot run, so nothing was changed.\n"
                         f"{problem}")
    plan.notes += [line.strip() for line in problem.splitlines()]


def check_brltty(plan: Plan, port: str) -> None:
    """The port of an adapter that brltty holds does not exist."""
    if not plan.system.path(port if "/" in port else f"/dev/{port}").exists():
        if problem := ask("brltty-adapters", str(plan.system.root))[1]:
            raise SetupError(f"there is no {port}. {problem}")


def check(plan: Plan, request: Request, dry_run: bool) -> None:
    plan.notes += request.notes
    if request.port and request.wiring.controller == "uart":
        check_brltty(plan, request.port)
    # In a chroot or an image, the kernel that runs is not the system's.
    if plan.system.runs_systemd:
        check_kernel(plan, request, dry_run)
