# SPDX-License-Identifier: GPL-2.0
"""Finds the module for what people read on its label.

A wrong model can be sent commands that harm it, and parts that differ in one
letter often differ in their commands or their size. So nothing here guesses
from mere likeness.
"""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..errors import UsageError
from .modules import Module, modules

# Words on a label that are no part of the number, besides the modules' makers
FILLERS = """vfd display module customer pole itron ise nixdorf diebold tech
             partnertech bixolon bematech boe hewlett packard""".split()
REVISION = re.compile(r"\brev(ision)?[ .-]*[a-z0-9]{1,2}\b")
# What follows a part number after a dash to tell a revision or an option
SUFFIX = re.compile(r"[0-9]{1,3}[a-z]?|[a-z][0-9]?|ii|usb")
# Characters that are taken for one another on a label
LOOK_ALIKES = str.maketrans("oilsbz", "011582")
# A shorter text is the start of too many part numbers to mean any of them.
SHORTEST_START = 6

# Parts that are not in the list, but take the commands of one that is
RELATIVES = {
    "PT6314": ["M0220SD", "M0220SD-202SDAR1", "M0220MD-202MDAR1-3",
               "M204SD02AJ"],
    "ESCPOS": ["BCD-1100", "BCD-2000"],
    "CD5220": ["CD7220", "Emax"],
    "PD3000": ["PD6000", "TD3000", "LD9000", "LT9000", "PDX3", "LDX9", "LTX9",
               "LDX1000"],
    "000FV959IN": ["CIG14-0604B"],
}
PARAMETERS_OF_RELATIVES = {"M204SD02AJ": ["display_height=4"]}

LEFT_OUT = {
    "BA63-USB": "is a HID device, and has no serial port",
    "BA66-USB": "is a HID device, and has no serial port",
    "CU40045-UW1J": "has two enable lines, and the driver serves only one",
}

# The models that stand for any module with their commands
GENERIC = {
    "PT6314": "with an LCD's pins and commands, but no Noritake",
    "ESCPOS": "a pole display that is set to ESC/POS",
    "CD5220": "a pole display that is set to CD5220",
    "PD3000": "a pole display that is set to Logic Controls' commands",
}

QUESTIONS = """\
To find its family, answer these:
1. Is it a till's pole display, in a housing with a serial or USB plug?
   Its manual or its switches say which commands it is set to. Use escpos or
   cd5220 for those, pd3000 for Logic Controls', and ba63 for Wincor's.
2. Does it have an LCD's 14 or 16 pins, with RS, R/W and E?
   Use pt6314, with display_width= and display_height= unless it is 20x2. For
   a Noritake with -U or -W in its number, use a listed CU-U of the same size.
3. Is it one row of glass on a small board, with DIN, CLK and CS?
   Use 6-digit, 8-md or 16-sd, by the number of its characters.
Any other module has commands of its own, and works only if its exact part
number is in 'charvfd-setup --list'."""


@dataclass
class Reading:
    module: Module
    # What the user is told if the label is not the module's own number
    notes: list[str] = field(default_factory=list)
    parameters: Sequence[str] = ()


@functools.cache
def fillers() -> set[str]:
    return {*FILLERS, *(word for module in modules() for word in re.findall(
        r"[a-z]+", f"{module.maker} {module.compatible.split(',')[0]}".lower()
    ))}


def pieces(text: str) -> list[str]:
    """Splits a label at spaces and dashes, and drops its revision."""
    return re.findall(r"[^\W_]+", REVISION.sub("", text.lower()))


def keys(text: str) -> list[str]:
    """Returns the letters and digits of a label, with and without fillers.

    A filler can belong to a model's name, as "HP" does to the LD220-HP's.
    """
    words = pieces(text)
    while words[1:] and words[0] in fillers():
        words.pop(0)
    bare = [word for word in words if word not in fillers()]
    return ["".join(words), "".join(bare)]


@functools.cache
def known() -> dict[str, Reading]:
    """Returns the meaning of each part number, as its letters and digits."""
    found = {keys(module.part)[0]: Reading(module) for module in modules()}
    for generic, relatives in RELATIVES.items():
        for part in relatives:
            found.setdefault(keys(part)[0], Reading(
                found[keys(generic)[0]].module,
                [f"WARNING: the {part} is not in the list, and is driven as "
                 f"its relative, the model {generic}. Its pinout may differ: "
                 "check the pins above against its own datasheet."],
                PARAMETERS_OF_RELATIVES.get(part, ())))
    return found


def whole(text: str) -> Reading | None:
    aliases = {keys(alias)[0]: Reading(module) for module in modules()
               for alias in module.aliases}
    for key in keys(text):
        for part, reason in LEFT_OUT.items():
            if key == keys(part)[0]:
                raise UsageError(f"the {part} {reason}")
        if reading := known().get(key) or aliases.get(key):
            return reading
    return None


def with_suffix(word: str) -> Reading | None:
    """Takes a known number with more after it, as in DM-D110-111."""
    # A G at the very end marks a part that is free of lead.
    parts = pieces(re.sub(r"(?i)(-[0-9])g$", r"\1-g", word))
    while parts and SUFFIX.fullmatch(parts.pop()):
        for key in keys("-".join(parts)):
            if reading := known().get(key):
                return Reading(reading.module, reading.notes or [
                    f"{word} is taken for the {reading.module.part}. Check "
                    "that the suffix changes neither its pins nor its supply."
                ], reading.parameters)
    return None


def unknown(word: str) -> UsageError:
    given = keys(word)[1]
    parts = {keys(module.part)[0]: module.part for module in modules()}
    misread = [parts[key] for key in parts if key.translate(LOOK_ALIKES)
               == given.translate(LOOK_ALIKES)]
    found = misread or [parts[key] for key in parts if key.startswith(given)
                        and len(given) >= SHORTEST_START]
    advice = (QUESTIONS if not found else
              f"Did you mean {found[0]}?" if len(found) == 1 else
              f"These start so, and differ: {', '.join(found)}. Give the "
              "whole number.")
    return UsageError(f"there is no module '{word}'. {advice}")


def read(words: list[str]) -> tuple[Reading, list[str]]:
    """Takes a label from the start of the words, and returns the rest."""
    # A port or a parameter is never a part of the label.
    end = next((index for index, word in enumerate(words)
                if word.startswith("/") or "=" in word), len(words))
    for count in range(end, 0, -1):
        if reading := whole(" ".join(words[:count])):
            return reading, words[count:]
    first = next((index for index, word in enumerate(words[:end])
                  if keys(word)[1]), 0)
    reading = with_suffix(words[first])
    if not reading:
        raise unknown(words[first])
    # Only fillers and a revision can follow it within the label.
    last = max((last for last in range(first + 1, end + 1)
                if not keys(" ".join(words[first + 1:last]))[1]),
               default=first + 1)
    return reading, words[last:]
