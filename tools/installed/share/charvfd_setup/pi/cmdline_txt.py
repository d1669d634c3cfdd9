# SPDX-License-Identifier: GPL-2.0
"""Takes one word out of the kernel's command line, and puts it back."""

import re

from ..textfile import TextFile

WORD = re.compile(r'(?:[^ \t\r\n"]|"[^"]*"?)+')


def matches(file: TextFile) -> list[re.Match[str]]:
    """The firmware reads only the first line, and init gets all after "--"."""
    found = list(WORD.finditer(file.lines[0])) if file.lines else []
    texts = [match[0] for match in found]
    return found[:texts.index("--")] if "--" in texts else found


def words(file: TextFile) -> list[str]:
    return [match[0] for match in matches(file)]


def remove(file: TextFile, position: int) -> None:
    """Removes a word and one space beside it."""
    line = file.lines[0]
    start, end = matches(file)[position].span()
    if line[end:end + 1] in (" ", "\t"):
        end += 1
    elif start:
        start -= 1
    file.lines[0] = line[:start] + line[end:]


def insert(file: TextFile, position: int, word: str) -> None:
    """The position matters: the last console= word becomes /dev/console."""
    found = matches(file)
    if not found:
        return
    line = file.lines[0]
    if position < len(found):
        at, word = found[position].start(), f"{word} "
    else:
        at, word = found[-1].end(), f" {word}"
    file.lines[0] = line[:at] + word + line[at:]
