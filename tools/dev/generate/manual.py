# SPDX-License-Identifier: GPL-2.0
"""The documentation's tables of models. Like models share a line."""
import textwrap
from collections.abc import Iterable, Sequence

from .models import Model, grouped

INPUTS = {"lcd_bus": "LCD bus", "parallel": "parallel", "3wire": "3-wire",
          "uart": "serial"}
SOURCES = {"own": "Its own manual", "relative": "A relative's manual",
           "programs": "Other programs' behaviour"}


def list_table(*lines: Iterable[str]) -> str:
    def cell(text: str) -> str:
        return "\n       ".join(textwrap.wrap(text, 72,
                                              break_on_hyphens=False))

    return "\n.. list-table::\n   :header-rows: 1\n\n" + "".join(
        "   * - " + "\n     - ".join(map(cell, line)) + "\n" for line in lines)


def parts(models: Sequence[Model]) -> str:
    return ", ".join(model.name.upper() for model in models)


def by_maker(models: Sequence[Model], sizes: bool) -> str:
    """Such as "Wincor BA63 (20x2), BA66 (20x4)", with each maker once."""
    def listed(group: Sequence[Model]) -> str:
        if not sizes:
            return parts(group)
        return ", ".join(f"{parts(alike)} ({size})" for size, alike in grouped(
            group, lambda model: "{columns}x{rows}".format(**model.fields)
        ).items())

    return "; ".join(f"{maker} {listed(group)}" for maker, group
                     in grouped(models, lambda model: model.maker).items())


def abilities(model: Model) -> tuple[str, ...]:
    return (", ".join(INPUTS[word] for word in INPUTS if model.has(word)),
            model.fields["levels"], str(model.slots),
            "no" if "cursor" in model.listed("lacks") else "yes")


def abilities_table(models: Sequence[Model]) -> str:
    return list_table(
        ["Modules", "Inputs", "Levels", "Glyphs", "Cursor"],
        *([by_maker(group, sizes=True), *columns] for columns, group
          in sorted(grouped(models, abilities).items())))


def sources(model: Model) -> str:
    return ", and ".join(SOURCES[source] for source
                         in model.listed("source") or ["own"]).capitalize()


def sources_table(models: Sequence[Model]) -> str:
    return list_table(
        ["Rests on", "Models"],
        *([source, by_maker(group, sizes=False)] for source, group
          in sorted(grouped(models, sources).items())))
