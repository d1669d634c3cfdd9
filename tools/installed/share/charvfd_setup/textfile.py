# SPDX-License-Identifier: GPL-2.0
"""A text file that is edited in memory, and keeps every byte not edited."""

import re
from pathlib import Path

from .errors import SetupError

# Latin-1 maps each byte to one character and back, whatever the file is in.
ENCODING = "latin-1"
UTF8_MARK = "\xef\xbb\xbf"


class TextFile:
    def __init__(self, path: Path, backup: bool = True) -> None:
        self.path = path
        self.backup = backup
        self.original = path.read_bytes() if path.exists() else None
        text = (self.original or b"").decode(ENCODING)
        # Lines that are added after these might never be read.
        if re.search(r"[\0\x1a]|\r(?![\r\n]|\Z)", text):
            raise SetupError(
                f"{path} is not plain text: it is UTF-16, or has a NUL, a "
                "Ctrl-Z or a CR without LF. Save it as UTF-8 with LF.")
        self.mark = UTF8_MARK if text.startswith(UTF8_MARK) else ""
        self.newline = "\r\n" if "\r\n" in text else "\n"
        # Each line has its own ending.
        self.lines: list[str] = re.findall(r"[^\n]*\n|[^\n]+",
                                           text.removeprefix(self.mark))
        self.exists = self.original is not None

    def write(self, text: str) -> None:
        self.lines = [text.encode().decode(ENCODING)]
        self.mark = ""
        self.exists = True

    def delete(self) -> None:
        self.exists = False

    @property
    def content(self) -> bytes | None:
        if not self.exists:
            return None
        return (self.mark + "".join(self.lines)).encode(ENCODING)
