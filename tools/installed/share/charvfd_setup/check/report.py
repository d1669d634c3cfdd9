# SPDX-License-Identifier: GPL-2.0
"""Answers the two questions that charvfd-check has about the boot files."""

from collections.abc import Iterator
from pathlib import Path

from .. import board
from ..errors import SetupError
from ..pi.config_txt import Config
from ..plan import Plan
from ..system import System
from . import beaglebone, pi


def findings(question: str, system: System) -> Iterator[str]:
    plan = Plan(system)
    if board.pi_config(system):
        config = Config(plan, board.find_pi(system, board.model_name(system)))
        yield from (pi.mistakes(config) if question == "mistakes"
                    else pi.not_loaded(config))
    if question == "not-loaded":
        yield from beaglebone.not_loaded(plan)


def report(question: str, root: Path) -> Iterator[str]:
    """A file that cannot be read is a finding too."""
    try:
        yield from findings(question, System(root))
    except SetupError as error:
        yield str(error)
    except OSError as error:
        yield f"{error.filename} cannot be read: {error.strerror}"
