# SPDX-License-Identifier: GPL-2.0
"""What the tests take out of the manual."""

import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

from rig import ROOT

PAGES = sorted((ROOT / "Documentation").rglob("*.rst"))
GUIDE = ROOT / "Documentation/admin-guide/charvfd"
TEXTS = {page: page.read_text() for page in [*PAGES, *ROOT.glob("README.md")]}
CONFIGS = sorted({
    re.sub(r"\n *", "\n", config) for text in TEXTS.values() for config in
    re.findall(r"dtoverlay=charvfd[\w,=-]*(?:\n *dtparam=\S+)*", text)})


def blocks(page: Path, language: str) -> Iterator[tuple[str, str]]:
    """Yields the place and the text of each code block."""
    text = page.read_text()
    for match in re.finditer(rf"^( *)\.\. code-block:: {language}\n"
                             r"(?:\1 +:.*\n)*((?:\n|\1 +.*\n)+)", text, re.M):
        line = text.count("\n", 0, match.start()) + 1
        yield f"{page.name}:{line}", textwrap.dedent(match[2]).strip() + "\n"


def default_pins() -> dict[str, tuple[str, str, str]]:
    """Returns each signal's Pi GPIO, Pi header pin and BeagleBone pin."""
    rows = re.findall(r"^   (\S.*?)  +\(?(\d+)\)? +\(?(\d+)\)? +(P\w+)$",
                      (GUIDE / "wiring.rst").read_text(), re.M)
    return {signal: (gpio, header, bone) for signals, gpio, header, bone
            in rows for signal in signals.split(", ")}
