# SPDX-License-Identifier: GPL-2.0
"""A text file that is edited in memory, and keeps every byte not edited."""

import re
from pathlib import Path

from .errors import SetupError

# Latin-1 maps each byte to one character and back, whatever the file is in.
ENCODING = "latin-1"
UTF8_MARK = "\xef\xbb\xbf"

# A boot loader might never read the lines that are added after one of these.
FAULTS = {r"\A(\xff\xfe|\xfe\xff)": "is in UTF-16",
          r"\x00": "has a NUL byte",
          r"\x1a": "has a Ctrl-Z",
          r"\r(?![\r\n]|\Z)": "has a CR without LF"}


class TextFile:
    def __init__(self, path: Path, backup: bool = True) -> None:
        self.path = path
        self.backup = backup
        self.original = path.read_bytes() if path.exists() else None
        text = (self.original or b"").decode(ENCODING)
        for pattern, fault in FAULTS.items():
            if match := re.search(pattern, text):
                line = text.count("\n", 0, match.start()) + 1
                raise SetupError(f"{path}:{line}: the file {fault}. Save it "
                                 "as plain UTF-8 text with LF line ends.")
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
