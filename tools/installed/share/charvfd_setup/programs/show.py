# SPDX-License-Identifier: GPL-2.0
"""Plans making charvfd-show@.service take new settings.

Nothing is enabled: udev starts the service for each display that appears, and
the service goes on only if the settings ask for it.
"""

from .. import displays, systemd
from ..plan import Command, Plan

TEMPLATE = "charvfd-show"


def restart(plan: Plan) -> None:
    """This goes before the plan's other commands, which may remove displays.

    systemd would wait in vain for a display that has gone.
    """
    system = plan.system
    names = displays.all_running(system)
    if not (names and system.runs_systemd
            and systemd.is_installed(system, TEMPLATE)):
        return
    later, plan.commands = plan.commands, []
    # A display from before an upgrade is not known to systemd yet.
    systemd.apply_rules(plan, *(f"{displays.CLASS}/{name}" for name in names))
    words = ["systemctl", "restart",
             *(systemd.unit(TEMPLATE, name) for name in names)]
    plan.commands += [Command(words, undo=[words]), *later]
