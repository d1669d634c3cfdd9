# SPDX-License-Identifier: GPL-2.0
"""The command line: makes a plan, shows it, and carries it out."""

import argparse
import io
import os
import signal
import sys
import textwrap

from . import (completion, connections, dialogue, displays, group, header,
               journal, obstacles, removal)
from .commit import commit
from .errors import SetupError, UsageError
from .options import read_options
from .pi import overlay as pi_overlay
from .plan import Plan
from .port import adapters, i2c, service
from .programs import choice
from .request import Request, parse
from .settings import conf, names
from .system import System

HELLO = "echo hello > /dev/lcd"

POLE_DISPLAY = (
    "charvfd now owns the display's port. A till program that drives the port "
    "itself must be pointed at the bridge (charvfd-setup --bridge LANGUAGE), "
    "or be left without charvfd (charvfd-setup --remove).")
CHAINED_PRINTER = ("A printer that is chained behind the display cannot be "
                   "reached: give it a port of its own.")


def plan_display(plan: Plan, request: Request,
                 values: dict[str, str]) -> list[str]:
    """Returns the description of the wiring."""
    backpack = pi_overlay.backpack_bits(request)
    if not request.port:
        display = displays.BOARD
        name, pins = header.add(plan, request)
        if not conf.had_overlay(plan):
            conf.choose_charset(plan, display, request.values.get("label"))
    elif request.wiring.controller == "i2c":
        display = i2c.add(plan, request)
        name = request.port
        pins = {"sda": "SDA", "scl": "SCL", "ground": "GND"}
    else:
        display = service.add(plan, request)
        name, pins = request.port, {"rxd": "TXD", "ground": "GND"}
    if request.module.pinout.startswith("pole"):
        plan.notes.append(f"{POLE_DISPLAY} {CHAINED_PRINTER}")
    choice.store(plan, display, values)
    wiring = "-".join([request.wiring.name, *request.lines])
    return ["", f"{request.module.title}, wired as {wiring}:", "",
            *connections.describe(request, name, pins, backpack)]


def only_display(plan: Plan) -> str:
    """Returns the display that a program is for, if the user names none."""
    system = plan.system
    known = [*(f"/dev/{name}" for name in service.attached(system)),
             *adapters.links(system)]
    if header.has(plan, "") or displays.running(system, displays.BOARD):
        known.append(displays.BOARD)
    known = known or displays.all_running(system) or [displays.FIRST]
    if len(known) > 1:
        raise UsageError("there are several displays. Name one: "
                         + " ".join(known))
    return known[0]


def named_display(plan: Plan, words: list[str],
                  values: dict[str, str]) -> str | None:
    """Returns the display that settings are for, unless a module is named."""
    if not words:
        starts_program = any(choice.is_on(program, values)
                             for program in names.PROGRAMS)
        return only_display(plan) if starts_program else displays.ALL
    display = displays.from_word(plan.system, words[0])
    if display and words[1:]:
        raise UsageError(f"'{words[1]}' is misplaced: name one display, and "
                         "give each setting its own --set")
    return display


def carry_out(plan: Plan, options: argparse.Namespace) -> None:
    if not plan.edits and not plan.commands:
        print("Nothing to change.")
        return
    print(*plan.describe(), sep="\n", flush=True)
    if options.dry_run:
        plan.notes += [f"{question} That takes a yes, or --yes."
                       for question in plan.questions]
        return
    if plan.system.is_this_computer and os.geteuid():
        raise SetupError("these changes need root: run it again with sudo")
    if plan.questions and not options.yes:
        dialogue.agree(plan.questions)
    for backup in commit(plan):
        print(f"Backup: {backup}")


def last_word(plan: Plan, request: Request | None, values: dict[str, str],
              dry_run: bool) -> str:
    if dry_run:
        return "This was a dry run: nothing was changed."
    boot_changed = any(file.backup and not conf.is_the_file(plan, file)
                       for file in plan.edits)
    at_once = request and request.port and plan.system.runs_systemd
    # A program would draw over the "hello".
    has_program = any(choice.is_on(name, values) for name in names.PROGRAMS)
    if not request or has_program:
        later = boot_changed or request and request.port and not at_once
        return "Reboot for this to take effect." if later else ""
    if at_once:
        # A new member of the group has to log in again first.
        return "Now try: echo hello | sudo tee /dev/lcd"
    if request.port or boot_changed:
        return f"Reboot, then try: {HELLO}"
    return f"If you have rebooted since the set-up, try: {HELLO}"


def apply_file(system: System) -> int:
    """Puts a file that was edited by hand into effect. Returns the status."""
    status = conf.apply([])
    # The group charvfd may write settings, but only root can start services.
    if system.runs_systemd and not os.geteuid():
        with journal.exclusive(system, False):
            plan = Plan(system)
            choice.follow_settings(plan, restart_bridges=True)
            if plan.edits or plan.commands:
                commit(plan)
    return status


def run() -> int:
    options = read_options()
    system = System(options.root.resolve(), options.config_file)
    words: list[str] = options.words
    if options.complete:
        print(*([f"{name}=" for name in names.CHECKS] if options.set
                else completion.candidates(system, words)), sep="\n")
        return 0
    if options.apply and not options.set:
        return apply_file(system)
    if options.list or not (words or options.remove or options.set
                            or dialogue.at_terminal()):
        dialogue.list_modules(numbered=False)
        return 0

    plan = Plan(system)
    request = None
    values = names.parse(options.set)
    wiring = []
    with journal.exclusive(system, options.dry_run):
        if options.remove:
            removal.remove(plan, words, options.programs)
        elif values and (display := named_display(plan, words, values)):
            choice.store(plan, display, values)
        else:
            request = parse(words or dialogue.ask_for_arguments(system))
            obstacles.check(plan, request, options.dry_run)
            wiring = plan_display(plan, request, values)
        if request or choice.is_on(names.BRIDGE, values):
            group.join(plan, options.user)
        carry_out(plan, options)

    for line in wiring:
        print(line)
    for note in filter(None, [
            *plan.notes, last_word(plan, request, values, options.dry_run)]):
        print("", textwrap.fill(note, 79, break_long_words=False,
                                break_on_hyphens=False), sep="\n")
    running = displays.all_running(system)
    if values and running and system.is_this_computer and not options.dry_run:
        sys.stdout.flush()
        return conf.apply(running)
    return 0


def main() -> int:
    # Like Ctrl-C, a lost connection or a shutdown puts the files back.
    for number in signal.SIGHUP, signal.SIGTERM:
        signal.signal(number, signal.default_int_handler)
    os.umask(0o022)
    # After "su", the path lacks usermod.
    os.environ["PATH"] = os.environ.get("PATH", os.defpath) + ":/usr/sbin"
    # A line of a boot file may hold what the terminal's encoding lacks.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        status = run()
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has left, as "head" does. Python would complain at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except SetupError as error:
        print(f"charvfd-setup: {error}", file=sys.stderr)
        return error.status
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"charvfd-setup: {place}{error.strerror}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("\ncharvfd-setup: interrupted", file=sys.stderr)
        return 1
    return status
