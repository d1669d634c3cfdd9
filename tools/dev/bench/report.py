# SPDX-License-Identifier: GPL-2.0
"""Figures, and how they stand to their limits."""
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """`value` is held against the limits. `detail` says where it is from."""
    name: str
    value: float
    unit: str = ""
    detail: str = ""
    must: float | None = None
    goal: float | None = None
    more_is_better: bool = False

    def reaches(self, limit: float | None) -> bool:
        if limit is None:
            return True
        if self.more_is_better:
            return self.value >= limit
        return self.value <= limit

    @property
    def verdict(self) -> str:
        if not self.reaches(self.must):
            return "MISSED"
        if self.goal is not None and self.reaches(self.goal):
            return "goal"
        return "" if self.must is None else "ok"

    def _show(self, number: float | None) -> str:
        return "" if number is None else f"{short(number)}{self.unit}"

    def __str__(self) -> str:
        return columns(self.name, self.detail, self._show(self.value),
                       self._show(self.must), self._show(self.goal),
                       self.verdict)


def short(number: float) -> str:
    return f"{number:.0f}" if abs(number) >= 100 else f"{number:.3g}"


def duration(ns: float) -> str:
    for unit, size in (("s", 1e9), ("ms", 1e6), ("us", 1e3)):
        if ns >= size:
            return f"{short(ns / size)} {unit}"
    return f"{short(ns)} ns"


def columns(*cells: str) -> str:
    return "{:<40}{:<26}{:>9}{:>9}{:>7}  {}".format(*cells).rstrip()


def heading(title: str, detail: str = "") -> str:
    return f"\n{title}\n" + columns("", detail, "result", "limit", "goal", "")
