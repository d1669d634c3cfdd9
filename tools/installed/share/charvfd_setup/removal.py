# SPDX-License-Identifier: GPL-2.0
"""Plans --remove: of everything, of one display, or of a display's program."""

from . import displays, header
from .errors import UsageError
from .plan import Plan
from .port import adapters, i2c, ports, service
from .programs import bridge, choice
from .request import is_i2c_port, is_port, parse
from .settings import conf
from .settings.names import PROGRAMS


def forget_settings(plan: Plan, display: str = "") -> None:
    before = choice.all_settings(plan)
    conf.remove(plan, display)
    choice.unset(plan, list(PROGRAMS), display)
    if choice.all_settings(plan) != before:
        choice.follow_settings(plan)
    else:
        # A bridge's service outlives a setting that was deleted by hand.
        bridge.update(plan, [])


def remove_everything(plan: Plan) -> None:
    forget_settings(plan)
    service.remove(plan)
    i2c.remove(plan, adapters.links(plan.system))
    header.remove(plan)


def remove_port(plan: Plan, port: str, address: str = "") -> None:
    if not is_i2c_port(port):
        forget_settings(plan, f"/dev/{ports.below_dev(port)}")
        service.remove(plan, port)
        return
    links = i2c.named(plan.system, port, address)
    if not links and (known := adapters.links(plan.system)):
        plan.notes.append(f"{port} is not set up. These are: "
                          + " ".join(known))
    for link in links:
        forget_settings(plan, link)
    i2c.remove(plan, links)


def remove_module(plan: Plan, words: list[str]) -> None:
    request = parse(words)
    if request.port:
        remove_port(plan, request.port, request.values.get("addr", ""))
    elif header.has(plan, request.module.model):
        forget_settings(plan, displays.BOARD)
        header.remove(plan)
    else:
        plan.notes.append(
            f"No {request.module.part} is set up on a board's header. For "
            "one on a serial port, name the port.")


def remove_programs(plan: Plan, programs: list[str], word: str) -> None:
    """The display may be unplugged, so its path is taken as it is written."""
    display = displays.section_name(word)
    if word and (not display or adapters.is_adapter(word)):
        display = displays.from_word(plan.system, word)
    before = choice.all_settings(plan)
    choice.switch_off(plan, programs, display or "")
    if choice.all_settings(plan) != before:
        choice.follow_settings(plan)


def remove(plan: Plan, words: list[str], programs: list[str]) -> None:
    """Takes a port, the arguments that set a display up, or none for all.

    If programs are named with no module, the display itself stays.
    """
    names_module = words and not (is_port(words[0])
                                  or displays.section_name(words[0]))
    if programs and not names_module:
        if words[1:]:
            raise UsageError(f"'{words[1]}' is misplaced: name one display")
        remove_programs(plan, programs, "".join(words))
    elif not words:
        remove_everything(plan)
    elif len(words) == 1 and is_port(words[0]):
        remove_port(plan, words[0])
    else:
        remove_module(plan, words)
