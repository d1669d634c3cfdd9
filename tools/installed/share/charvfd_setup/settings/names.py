# SPDX-License-Identifier: GPL-2.0
"""The settings that --set takes, and their values."""

import re
import unicodedata

from ..catalogue import parameters
from ..catalogue.parameters import number, one_of
from ..errors import UsageError, unknown
from .syntax import NO_BREAK_SPACE, Setting, write_setting

MOST_SECONDS = 2**31 - 1
# The setting of each name starts charvfd-NAME, and NAME_OPTION is an option.
SHOW, BRIDGE = PROGRAMS = "show", "bridge"
OFF = "off"


def table_name(value: str) -> str:
    if not re.fullmatch(r"[\w-]+", value, re.ASCII):
        raise ValueError("auto, or the name of a ROM table")
    return value.lower()


def text(value: str) -> str:
    value = value.replace(NO_BREAK_SPACE, " ")
    # Python turns the bytes of an argument that are no UTF-8 into surrogates.
    if not value or {"Cc", "Cs"} & set(map(unicodedata.category, value)):
        raise ValueError("one line of UTF-8 text")
    if not write_setting(Setting("name", value)):
        raise ValueError("text with only one kind of quotation mark")
    return value


def message(value: str) -> str:
    if not value:
        raise ValueError("default, none, or the text to show")
    return text(value.replace("\n", r"\n"))


# The files in sysfs. What depends on the module is left to the driver.
CHECKS: dict[str, parameters.Check] = {
    "blink_period_ms": number(30, 7680),
    "charset": one_of(["auto", "hd44780", "latin1", "rom"]),
    "flickerless": one_of([0, 1]),
    "font": table_name,
    "goodbye": message,
    "greeting": message,
    "idle_brightness": number(0, 255),
    "idle_timeout_s": number(0, MOST_SECONDS),
    "line_ends": one_of(["lcd", "file"]),
    "overflow": one_of(["cut", "wrap", "marquee"]),
    "refresh_interval_s": number(0, MOST_SECONDS),
    "scroll_step_ms": number(10, 60000),
    "terminal": one_of(["off", "on", "auto"]),
}


def program_of(name: str) -> str | None:
    """Returns the program that reads a setting, unless it is the driver's."""
    match = re.fullmatch(rf"({SHOW}|{BRIDGE})(_[a-z0-9_]+)?", name)
    return match[1] if match else None


def parse(words: list[str]) -> dict[str, str]:
    """A program's settings are checked later on, by the program itself."""
    values = {}
    for word in words:
        name = word.partition("=")[0].lower().replace("-", "_")
        if name == "brightness":
            raise UsageError("systemd keeps the brightness: write it once to "
                             "/sys/class/backlight/vfd0/brightness")
        if name not in CHECKS and not program_of(name):
            raise unknown("setting", name, CHECKS)
        if name in values:
            raise UsageError(f"{name} is given twice")
        values[name] = parameters.checked(word, CHECKS.get(name, text))
    return values
