# SPDX-License-Identifier: GPL-2.0
"""Plans which program a display has: charvfd-show, charvfd-bridge or none."""

from .. import displays
from ..errors import SetupError, UsageError
from ..plan import Plan
from ..settings import conf
from ..settings.names import BRIDGE, OFF, PROGRAMS, SHOW, program_of
from . import bridge, show
from .check import check

ONLY_ONE = "a display can have the bridge or show, but not both"


def settings_of(program: str, values: dict[str, str]) -> dict[str, str]:
    return {name: value for name, value in values.items()
            if program_of(name) == program}


def is_on(program: str, values: dict[str, str]) -> bool:
    return values.get(program, OFF) != OFF


def all_settings(plan: Plan) -> list[tuple[str, str, str]]:
    """Returns the section, name and value of each setting of a program."""
    return [(section.display, name, value) for section in conf.sections(plan)
            for name, value, _ in section.settings.values()
            if program_of(name)]


def home_of(plan: Plan, display: str) -> str:
    """Returns the name under which a display has a program already, if any.

    A program's settings have to stand together, because the bridge finds only
    [all] and the section of its own path while its display is unplugged.
    """
    return next((section.display for section in conf.sections(plan)
                 if section.display != displays.ALL
                 and any(map(section.lines_for, PROGRAMS))
                 and displays.covers(plan.system, section.display, display)),
                display)


def check_choice(plan: Plan, display: str, values: dict[str, str]) -> None:
    if is_on(SHOW, values) and is_on(BRIDGE, values):
        raise UsageError(ONLY_ONE)
    if is_on(BRIDGE, values) and display == displays.ALL:
        raise UsageError("a bridge is for one display: name it")
    now = conf.values(plan, display) | values
    for program, other in (SHOW, BRIDGE), (BRIDGE, SHOW):
        if is_on(program, values) and is_on(other, now):
            raise SetupError(
                f"{ONLY_ONE}, and this one has {other} = {now[other]}. First "
                f"run: charvfd-setup --remove --{other} {display}")
        if settings_of(program, values):
            check(plan, program, settings_of(program, now))


def store(plan: Plan, display: str, values: dict[str, str]) -> None:
    """Stores settings of any kind, and has the services follow them."""
    if any(map(program_of, values)):
        display = home_of(plan, display)
        check_choice(plan, display, values)
    before = conf.values(plan, display)
    for name, value in values.items():
        conf.store(plan, display, name, value)
    changed = {program_of(name) for name, value in values.items()
               if before.get(name) != value}

    if SHOW in changed or is_on(SHOW, values):
        show.restart(plan)
    ports = bridge.update(plan, [display] if BRIDGE in changed else [])
    if is_on(SHOW, values):
        plan.notes.append(f"charvfd-show shows {values[SHOW]} whenever the "
                          "display is there. Its messages: journalctl -t "
                          "charvfd-show")
    if is_on(BRIDGE, values):
        plan.notes += [
            f"In the till's settings, enter the port {port} and the command "
            f"set {values[BRIDGE]}. The till's user has to be in the group "
            "charvfd." for other, port in ports.items()
            if displays.covers(plan.system, other, display)]


def unset(plan: Plan, programs: list[str], display: str = "") -> None:
    """Deletes the settings of programs, for one display or for all."""
    def goes(section: str, name: str) -> bool:
        return program_of(name) in programs and (
            display in ("", displays.ALL) or section != displays.ALL
            and displays.covers(plan.system, section, display))

    conf.unset(plan, goes)


def switch_off(plan: Plan, programs: list[str], display: str = "") -> None:
    unset(plan, programs, display)
    for program in programs:
        # [all] may still give the display the program.
        if display and is_on(program, conf.values(plan, display)):
            conf.store(plan, display, program, OFF)


def follow_settings(plan: Plan, restart_bridges: bool = False) -> None:
    """Has the services follow a file from which settings may have gone."""
    show.restart(plan)
    bridge.update(plan, [displays.ALL] if restart_bridges else [])
