# SPDX-License-Identifier: GPL-2.0
"""Where the overlays are on a Pi, and which file gets set-up's lines."""

import dataclasses
import sys
from pathlib import Path

from .. import block
from ..board import Pi, any_pi
from ..errors import SetupError
from ..plan import Plan
from ..system import System
from ..textfile import TextFile
from .config_txt import Config, boot_file

# Volumio rewrites config.txt, and includes this file for the user's lines.
USER_FILE = "userconfig.txt"


def has_folder(pi: Pi, prefix: str) -> bool:
    """A prefix is a folder with its "/", and may go on into a file's name."""
    return boot_file(pi, f"{prefix}README").parent.is_dir()


def overlay_prefixes(config: Config) -> list[str]:
    """Returns each prefix that the firmware may put before NAME.dtbo."""
    found = []
    for shared in config.values("overlay_prefix", "overlays/"):
        for system in config.values("os_prefix", ""):
            own = shared if shared.startswith("/") else system + shared
            # Only a README makes the firmware keep to a system's own overlays.
            has_readme = boot_file(config.pi, f"{own}README").is_file()
            found += [own] if has_readme else [own, shared]
    found = list(dict.fromkeys(found))
    return [each for each in found if has_folder(config.pi, each)] or found[:1]


def overlay_files(config: Config, name: str) -> list[Path]:
    """Returns each place in which the firmware may look for such a file."""
    return [boot_file(config.pi, prefix + name)
            for prefix in overlay_prefixes(config)]


def chosen_file(plan: Plan, pi: Pi) -> TextFile | None:
    """Returns the file of --config-file."""
    path = plan.system.chosen_file(pi.boot)
    return plan.file(path) if path else None


def starting_file(plan: Plan, pi: Pi) -> Pi:
    """A chosen file that config.txt does not include is read in its place."""
    chosen = chosen_file(plan, pi)
    if not chosen or chosen in Config(plan, pi).files:
        return pi
    if not chosen.exists:
        raise SetupError(f"there is no {chosen.path}, and {pi.config} does "
                         "not include it")
    return dataclasses.replace(pi, config=chosen.path)


def block_file(config: Config) -> TextFile:
    """Returns the file that is to have the block."""
    main = config.plan.file(config.pi.config)
    read = [file for file, reached in config.files.items()
            if reached and file is not main]
    candidates = [chosen_file(config.plan, config.pi),
                  *(file for file in read if block.find(file)),
                  *(file for file in read
                    if file.path.name.lower() == USER_FILE)]
    return next(filter(None, candidates), main)


def print_overlay_prefixes(root: Path) -> None:
    """For the installation and its kernel hook, which copy overlays there."""
    plan = Plan(System(root))
    pi = any_pi(plan.system)
    if not pi:
        return
    prefixes = ["overlays/"]
    try:
        prefixes += overlay_prefixes(Config(plan, pi))
    except (SetupError, OSError) as error:
        print(f"charvfd: {error}", file=sys.stderr)
    for prefix in dict.fromkeys(prefixes):
        if has_folder(pi, prefix):
            print(str(boot_file(pi, f"{prefix}*")).removesuffix("*"))
