# SPDX-License-Identifier: GPL-2.0
"""Reads and writes single lines of /etc/charvfd.conf.

settings.awk and the C programs read the file too. The tests hold all three
readers to the same cases.
"""

import re
from typing import NamedTuple

from .. import displays

BLANKS = " \t\v\f\r\n"
NO_BREAK_SPACE = "\xa0"
COMMENT = re.compile(r"(^|\s+)#.*", re.ASCII)
QUOTED = re.compile(r"""("[^"]*"|'[^']*')(\s+#.*)?""", re.ASCII)


class Setting(NamedTuple):
    name: str
    value: str
    # With the blanks before it
    comment: str = ""


def tidy(line: str) -> str:
    return line.replace(NO_BREAK_SPACE, " ").strip(BLANKS)


def read_heading(line: str) -> str | None:
    """Returns the display, "" for a bad heading, and None for other lines."""
    text = COMMENT.sub("", tidy(line))
    if not text.startswith("["):
        return None
    name = tidy(text[1:-1]) if text.endswith("]") else ""
    return displays.section_name(name) or ""


def read_setting(line: str) -> Setting | None:
    match = re.fullmatch(r"([a-z0-9_]+)\s*=(.*)", tidy(line), re.ASCII)
    if not match:
        return None
    name, rest = match.groups()
    if quoted := QUOTED.fullmatch(tidy(rest)):
        return Setting(name, quoted[1][1:-1], quoted[2] or "")
    comment = re.search(r"\s+#.*", rest, re.ASCII)
    value = tidy(rest[:comment.start()] if comment else rest)
    if not value:
        return None
    return Setting(name, value, comment[0] if comment else "")


def write_setting(setting: Setting) -> str | None:
    """Adds quotes where needed. Returns None if no line can hold the value."""
    lines = (f"{setting.name} = {quote}{setting.value}{quote}{setting.comment}"
             for quote in ("", '"', "'"))
    return next((line for line in lines if read_setting(line) == setting),
                None)
