# SPDX-License-Identifier: GPL-2.0
"""A display on a board's header: hands the work to that board's code."""

import re

from . import block, board
from .beaglebone import overlay as beaglebone_overlay, uenv_txt
from .pi import boot, overlay as pi_overlay
from .plan import Plan
from .request import Request


def add(plan: Plan, request: Request) -> tuple[str, dict[str, str]]:
    """Returns the board's name, and where each signal is on its header."""
    found = board.find_board(plan.system)
    if isinstance(found, board.Pi):
        boot.add(plan, found, request)
        return found.name, pi_overlay.header_pins(request)
    uenv_txt.add(plan, found, request)
    return found.name, beaglebone_overlay.header_pins(request)


def has(plan: Plan, model: str) -> bool:
    """Tells if a boot file's block has this model, or any model for ""."""
    pi = board.any_pi(plan.system)
    files = [*(boot.all_files(plan, pi) if pi else []),
             plan.file(board.beaglebone_config(plan.system))]
    return any(re.search(rf"(model=|/){re.escape(model)}\b", line)
               for file in files for line in block.read(file))


def remove(plan: Plan) -> None:
    """The card may have moved to another board, so only the files count."""
    if pi := board.any_pi(plan.system):
        boot.remove(plan, pi)
    uenv_txt.remove(plan.file(board.beaglebone_config(plan.system)))
