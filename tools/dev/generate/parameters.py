# SPDX-License-Identifier: GPL-2.0
"""The lists of overlay parameters in the man pages and the manual.

They follow from charvfd-setup's catalogue. In each file, what stands between
the two comments that name "make generate" is replaced.
"""
import itertools
import sys
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]
                       / "installed/share"))

from charvfd_setup.catalogue.overlays import (  # noqa: E402
    ALL, PARAMETERS, Parameter)
from charvfd_setup.catalogue.parameters import IMPLIED  # noqa: E402

# Parameters that share a description, and that description
Entry = tuple[list[Parameter], str]


def sections() -> Iterator[tuple[Sequence[str], list[Entry]]]:
    """Yields each set of overlays, with the parameters that they share."""
    for overlays, section in itertools.groupby(
            PARAMETERS, lambda each: tuple(each.overlays)):
        entries = []
        for meaning, group in itertools.groupby(section,
                                                lambda each: each.meaning):
            members = list(group)
            defaults = ", ".join(str(each.default) for each in members
                                 if each.default is not None)
            entries.append((members, meaning
                            + f" Default: {defaults}." * bool(defaults)))
        yield overlays, entries


def roff(text: str) -> str:
    return text.replace("-", "\\-")


def overlays_page() -> Iterator[str]:
    for overlays, entries in sections():
        yield f".SS {roff(', '.join(overlays))}"
        for members, meaning in entries:
            for index, each in enumerate(members):
                yield ".TQ" if index else ".TP"
                yield (f".B {each.name}" if each.kind == "switch"
                       else f".BI {each.name}= {each.kind}")
            yield from textwrap.wrap(roff(meaning), 79, break_on_hyphens=False)


def setup_page() -> Iterator[str]:
    names = sorted({each.name for each in PARAMETERS} - set(IMPLIED))
    yield from textwrap.wrap(", ".join(names) + ".", 79)


def manual_page() -> Iterator[str]:
    for overlays, entries in sections():
        title = "All overlays" if overlays == ALL else ", ".join(overlays)
        yield from ("", title, "-" * len(title), "")
        for members, meaning in entries:
            yield ", ".join(f"``{each.name}``" for each in members)
            yield from textwrap.wrap(meaning, 79, initial_indent="   ",
                                     subsequent_indent="   ",
                                     break_on_hyphens=False)
    yield ""


def parameter_lists(top: Path) -> dict[Path, str]:
    files = {}
    for name, lines in {
            "tools/installed/man/charvfd-overlays.7": overlays_page(),
            "tools/installed/man/charvfd-setup.8": setup_page(),
            "Documentation/admin-guide/charvfd/overlays.rst": manual_page(),
    }.items():
        old = (top / name).read_text().splitlines()
        start, end = (index for index, line in enumerate(old)
                      if "make generate" in line)
        files[top / name] = "\n".join([*old[:start + 1], *lines, *old[end:],
                                       ""])
    return files
