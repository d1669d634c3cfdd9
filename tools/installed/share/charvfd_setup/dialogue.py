# SPDX-License-Identifier: GPL-2.0
"""The list of modules, and the questions that are asked at a terminal."""

import sys
from collections.abc import Callable
from typing import TypeVar

from . import board
from .catalogue import labels
from .catalogue.modules import Module, modules
from .catalogue.wirings import WIRINGS
from .errors import SetupError, UsageError
from .port import adapters, ports
from .request import parse
from .system import System

Answer = TypeVar("Answer")

HD44780, ESCAPE, SERIAL, CLOCK = GROUPS = (
    "HD44780-compatible modules", "Escape modules",
    "Pole displays, and others with only a serial input", "Clock boards")


def at_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def group_of(module: Module) -> str:
    if "parallel" in module.wirings:
        return ESCAPE
    if "uart" in module.wirings:
        return SERIAL
    return CLOCK if "enable" in module.features else HD44780


def in_groups() -> list[Module]:
    return sorted(modules(), key=lambda module: GROUPS.index(group_of(module)))


def list_modules(numbered: bool) -> None:
    width = max(len(module.title) for module in modules())
    group = ""
    for number, module in enumerate(in_groups(), 1):
        if group != group_of(module):
            print("\n" * bool(group) + f"{group_of(module)}:")
            group = group_of(module)
        ways = [*module.wirings, *["PORT"] * ("uart" in module.wirings)]
        size = f"{module.columns}x{module.rows}"
        print(f"{number:2} " * numbered
              + f"{module.title:{width}} {size:4} {' '.join(ways)}")
    print("\nGeneric models, for a module that is not listed:")
    for name, meaning in labels.GENERIC.items():
        print(f"  {name.lower():8} {meaning}")


def ask(question: str, choices: list[str],
        accept: Callable[[str], Answer]) -> Answer:
    """Takes a choice's number or any text, and asks again after a mistake."""
    numbered = {str(number): text for number, text in enumerate(choices, 1)}
    while True:
        try:
            answer = input(question).strip()
            return accept(numbered.get(answer, answer))
        except UsageError as error:
            print(error)
        except EOFError:
            raise SetupError("no answer, so nothing was changed") from None


def ways_to_connect(system: System, module: Module) -> dict[str, str]:
    """Returns the wirings and the ports that this computer can offer."""
    ports_here = dict.fromkeys(
        ports.present(system) if "uart" in module.wirings else [],
        "a serial port")
    try:
        board.find_board(system)
    except board.OtherBoard:
        if "i2c" in module.wirings:
            ports_here |= {f"/dev/{each.kernel}": f"a backpack on {each.title}"
                           for each in adapters.present(system)}
        if not ports_here:
            raise
        return ports_here
    return {name: WIRINGS[name].summary
            for name in module.wirings} | ports_here


def ask_for_arguments(system: System) -> list[str]:
    def extend(words: list[str], answer: str) -> list[str]:
        parse(words + answer.split())
        return words + answer.split()

    list_modules(numbered=True)
    label = ask("\nWhich module (number or part number)? ",
                [module.part for module in in_groups()],
                lambda answer: extend([], answer))

    ways = ways_to_connect(system, parse(label).module)
    for number, (name, summary) in enumerate(ways.items(), 1):
        print(f"{number:2} {name:13} {summary}")
    first = next(iter(ways))
    words = ask(f"\nHow is it connected [{first}]? ", list(ways),
                lambda answer: extend(label, answer or first))
    words = ask("Parameters, if any (NAME=VALUE ...)? ", [],
                lambda answer: extend(words, answer))
    print(f"\nThat is: charvfd-setup {' '.join(words)}\n")
    return words


def agree(questions: list[str]) -> None:
    if not at_terminal():
        raise SetupError("\n".join([
            *questions, "Nothing was changed. To give the UART to the "
            "display, run this again with --yes."]))
    for question in questions:
        answer = ask(f"{question}\nGive the UART to the display [y/N]? ", [],
                     str.lower)
        if answer not in ("y", "yes"):
            raise SetupError("nothing was changed")
