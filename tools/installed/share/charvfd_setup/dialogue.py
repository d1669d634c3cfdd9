# SPDX-License-Identifier: GPL-2.0
"""The list of modules, and the questions that are asked at a terminal."""

import sys
from collections.abc import Callable
from typing import TypeVar

from .catalogue.modules import find_module, modules
from .catalogue.wirings import WIRINGS
from .errors import SetupError, UsageError
from .port import ports
from .request import parse
from .system import System

Answer = TypeVar("Answer")


def at_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def list_modules(numbered: bool) -> None:
    width = max(len(module.title) for module in modules())
    for number, module in enumerate(modules(), 1):
        ways = [*module.wirings, *["PORT"] * ("uart" in module.wirings)]
        size = f"{module.columns}x{module.rows}"
        print(f"{number:2} " * numbered
              + f"{module.title:{width}} {size:4} {' '.join(ways)}")


def ask(question: str, choices: list[str],
        accept: Callable[[str], Answer]) -> Answer:
    """Takes a choice's number or any text, and asks again after a slip."""
    numbered = {str(number): text for number, text in enumerate(choices, 1)}
    while True:
        try:
            answer = input(question).strip()
            return accept(numbered.get(answer, answer))
        except UsageError as error:
            print(error)
        except EOFError:
            raise SetupError("no answer, so nothing was changed") from None


def ask_for_arguments(system: System) -> list[str]:
    list_modules(numbered=True)
    module = ask("\nWhich module (number or part number)? ",
                 [module.part for module in modules()], find_module)

    ways = {name: WIRINGS[name].summary for name in module.wirings}
    if "uart" in ways:
        ways |= dict.fromkeys(ports.present(system), "a serial port")
    for number, (name, summary) in enumerate(ways.items(), 1):
        print(f"{number:2} {name:13} {summary}")

    def extend(words: list[str], answer: str) -> list[str]:
        parse(words + answer.split())
        return words + answer.split()

    first = module.wirings[0]
    words = ask(f"\nHow is it connected [{first}]? ", list(ways),
                lambda answer: extend([module.part], answer or first))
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
