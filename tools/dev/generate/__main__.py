# SPDX-License-Identifier: GPL-2.0
"""Writes the generated files of the checkout in the current directory."""
from pathlib import Path

from .files import generated

for path, text in generated(Path()).items():
    if path.read_text() != text:
        path.write_text(text)
        print(f"charvfd: wrote {path}")
