# SPDX-License-Identifier: GPL-2.0
"""The command line: makes a plan, shows it, and carries it out."""

import argparse
import io
import os
import signal
import sys
import textwrap
from pathlib import Path

from . import (completion, connections, dialogue, group, header, journal,
               settings)
from .commit import commit
from .errors import SetupError, UsageError, unknown
from .pi import overlay as pi_overlay
from .plan import Plan
from .port import service
from .request import Request, is_port, parse
from .system import System

HELLO = "echo hello > /dev/lcd"


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="charvfd-setup", allow_abbrev=False,
        usage="%(prog)s [OPTION...] [MODULE [WIRING|PORT] [PARAMETER...]]"
        "\n       %(prog)s [OPTION...] --set NAME=VALUE [DISPLAY]",
        description="Sets this computer up for a vacuum fluorescent display. "
        "With no arguments it lists the modules, and at a terminal it asks.",
        epilog="Examples: 'charvfd-setup 16T202DA1J i2c addr=0x3f', "
        "'charvfd-setup CU20045SCPB-T23A /dev/ttyUSB0'. The wirings and the "
        "parameters are in 'man charvfd-setup'.")
    add = parser.add_argument
    add("words", nargs="*", help=argparse.SUPPRESS)
    add("--complete", action="store_true", help=argparse.SUPPRESS)
    public = [
        add("-l", "--list", action="store_true", help="only list the modules"),
        add("-n", "--dry-run", action="store_true",
            help="show the changes and the pins, and change nothing"),
        add("-y", "--yes", action="store_true",
            help="take the UART from Bluetooth and the serial console"),
        add("--remove", action="store_true",
            help="undo what was set up: everything, or only PORT"),
        add("--set", metavar="NAME=VALUE", action="append", default=[],
            help="keep a setting, such as overflow=marquee, in "
            f"{settings.FILE}"),
        add("--apply", action="store_true",
            help="give the running displays the settings of that file"),
        add("--user", help="who joins the group charvfd (default: who ran "
            "sudo)"),
        add("--config-file", metavar="FILE", type=Path,
            help="write to FILE in place of config.txt or uEnv.txt"),
        add("--root", metavar="DIR", type=Path, default=Path("/"),
            help="set up the system that is mounted at DIR")]
    options, rest = parser.parse_known_intermixed_args()
    if rest:
        raise unknown("option", rest[0],
                      [action.option_strings[-1] for action in public])
    if not options.root.is_dir():
        raise UsageError(f"--root: {options.root} is not a directory")
    if options.remove and options.set:
        raise UsageError("--set does not go with --remove")
    if options.apply and (options.words or options.remove or options.dry_run
                          or options.root != Path("/")):
        raise UsageError("--apply goes alone")
    return options


def plan_display(plan: Plan, request: Request,
                 values: dict[str, str]) -> list[str]:
    """Returns the description of the wiring."""
    backpack = pi_overlay.backpack_bits(request)
    display = settings.BOARD
    if request.port:
        display = service.add(plan, request)
        name, pins = request.port, {"rxd": "TXD", "ground": "GND"}
    else:
        name, pins = header.add(plan, request)
    if not request.port and not settings.had_overlay(plan):
        settings.choose_charset(plan, display, request.values.get("label"))
    settings.store_all(plan, display, values)
    wiring = "-".join([request.wiring.name, *request.lines])
    return ["", f"{request.module.title}, wired as {wiring}:", "",
            *connections.describe(request, name, pins, backpack)]


def plan_removal(plan: Plan, words: list[str]) -> None:
    """Takes a port, the arguments that set a display up, or none for all."""
    port = ""
    if len(words) == 1 and is_port(words[0]):
        port = words[0]
    elif words:
        request = parse(words)
        port = request.port
        if not port and not header.has(plan, request.module.model):
            plan.notes.append(
                f"No {request.module.part} is set up on a board's header. For "
                "one on a serial port, name the port.")
            return
    settings.remove(plan, port or (settings.BOARD if words else ""))
    if port or not words:
        service.remove(plan, port)
    if not port:
        header.remove(plan)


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


def last_word(plan: Plan, request: Request | None, dry_run: bool) -> str:
    if dry_run:
        return "This was a dry run: nothing was changed."
    boot_changed = any(file.backup and not settings.is_the_file(plan, file)
                       for file in plan.edits)
    if not request:
        return "Reboot for this to take effect." * boot_changed
    if request.port and plan.system.runs_systemd:
        # A new member of the group has to log in again first.
        return "Now try: echo hello | sudo tee /dev/lcd"
    if request.port or boot_changed:
        return f"Reboot, then try: {HELLO}"
    return f"If you have rebooted since the set-up, try: {HELLO}"


def run() -> int:
    options = read_options()
    system = System(options.root.resolve(), options.config_file)
    words: list[str] = options.words
    if options.complete:
        print(*([f"{name}=" for name in settings.CHECKS] if options.set
                else completion.candidates(system, words)), sep="\n")
        return 0
    if options.apply and not options.set:
        return settings.apply()
    if options.list or not (words or options.remove or options.set
                            or dialogue.at_terminal()):
        dialogue.list_modules(numbered=False)
        return 0

    plan = Plan(system)
    request = None
    values = settings.parse(options.set)
    wiring = []
    with journal.exclusive(system, options.dry_run):
        if options.remove:
            plan_removal(plan, words)
        elif values and (display := settings.named_display(system, words)):
            settings.store_all(plan, display, values)
        else:
            request = parse(words or dialogue.ask_for_arguments(system))
            wiring = plan_display(plan, request, values)
            group.join(plan, options.user)
        carry_out(plan, options)

    for line in wiring:
        print(line)
    for note in filter(None, [*plan.notes,
                              last_word(plan, request, options.dry_run)]):
        print("", textwrap.fill(note, 79, break_long_words=False,
                                break_on_hyphens=False), sep="\n")
    if values and system.is_this_computer and not options.dry_run:
        sys.stdout.flush()
        return settings.apply()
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
