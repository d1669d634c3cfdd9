# SPDX-License-Identifier: GPL-2.0
"""The generated parts of a device tree binding.

Each follows a comment that picks models by the words of Model.has().
"# models: parallel uart" is followed by their compatibles, and
"# limits: parallel" by the conditions on their speeds and brightness.
"""
import re
import textwrap
from collections.abc import Sequence

from .models import Model, grouped

CONDITION = """\
- if:
    properties:
      compatible:
        contains:
          enum:
{compatibles}  then:
    properties:
      default-brightness:
        maximum: {levels}
"""
UART = """\
      current-speed:
        enum: {bauds}
        default: {baud}
      parity:
        default: {parity}
"""


def compatibles(models: Sequence[Model]) -> str:
    return "".join(sorted(f"- {model.compatible}\n" for model in models))


def uart_limits(model: Model) -> str:
    return UART.format(bauds=model.bauds, baud=model.number("baud"),
                       parity=model.parity) if model.has("uart") else ""


def limits(models: Sequence[Model]) -> str:
    groups = grouped(models, lambda model: (model.number("levels"),
                                            uart_limits(model)))
    return "".join(CONDITION.format(
        compatibles=textwrap.indent(compatibles(group), " " * 12),
        levels=levels) + uart for (levels, uart), group in groups.items())


def binding(text: str, models: Sequence[Model]) -> str:
    def fill(match: re.Match[str]) -> str:
        comment, indent, kind, words = match.groups()
        picked = [model for model in models
                  if all(map(model.has, words.split()))]
        write = compatibles if kind == "models" else limits
        return comment + textwrap.indent(write(picked), indent)

    return re.sub(r"(?m)(^( *)# (models|limits): (.*)\n)(?:\2[- ] .*\n)*",
                  fill, text)
