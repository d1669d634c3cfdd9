# SPDX-License-Identifier: GPL-2.0
"""Reads the options of the command line."""

import argparse
from pathlib import Path

from . import displays
from .errors import UsageError, unknown
from .request import is_port
from .settings import conf
from .settings.names import BRIDGE, SHOW

EXAMPLES = {SHOW: "music,clock", BRIDGE: "escpos"}


def read_programs(options: argparse.Namespace) -> None:
    """Turns --show and --bridge into settings.

    With --remove they need no value, so what follows one may be the display.
    """
    options.programs = []
    for program, example in EXAMPLES.items():
        value = getattr(options, program)
        if value is None:
            continue
        options.programs.append(program)
        is_display = is_port(value) or displays.section_name(value)
        if options.remove:
            options.words += [value] if is_display else []
        elif not value or is_display:
            raise UsageError(f"--{program} needs a value, as in --{program} "
                             f"{example}")
        elif program == SHOW and "clock" in options.words:
            raise UsageError(f"put commas between the screens, as in --show "
                             f"{example}")
        else:
            options.set.append(f"{program}={value}")


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="charvfd-setup", allow_abbrev=False,
        usage="%(prog)s [OPTION...] [MODULE [WIRING|PORT] [PARAMETER...]]"
        "\n       %(prog)s [OPTION...] --set NAME=VALUE [DISPLAY]"
        "\n       %(prog)s [OPTION...] --show SCREENS [DISPLAY]"
        "\n       %(prog)s [OPTION...] --bridge LANGUAGE [DISPLAY]",
        description="Sets this computer up for a vacuum fluorescent display. "
        "With no arguments it lists the modules, and at a terminal it asks.",
        epilog="Examples: 'charvfd-setup 16T202DA1J i2c addr=0x3f', "
        "'charvfd-setup CU20045SCPB-T23A /dev/ttyUSB0 --show music,clock'. "
        "The wirings and the parameters are in 'man charvfd-setup'.")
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
            help="undo what was set up: everything, or only PORT, --show "
            "or --bridge"),
        add("--show", metavar="SCREENS", nargs="?", const="",
            help="run charvfd-show on the display, such as with music,clock"),
        add("--bridge", metavar="LANGUAGE", nargs="?", const="",
            help="offer a port for a till program, such as with escpos"),
        add("--set", metavar="NAME=VALUE", action="append", default=[],
            help="keep a setting, such as overflow=marquee, in "
            f"{conf.FILE}"),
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
    read_programs(options)
    if options.apply and (options.words or options.remove or options.dry_run
                          or options.root != Path("/")):
        raise UsageError("--apply goes alone")
    return options
