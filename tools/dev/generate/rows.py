# SPDX-License-Identifier: GPL-2.0
"""Reads the driver's table of models, model/rows.h."""
import re
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

MODEL = "drivers/auxdisplay/charvfd/model"


@dataclass(frozen=True)
class Row:
    vendor: str
    name: str
    notes: Mapping[str, str]
    fields: Mapping[str, str]  # of struct charvfd_model, as C expressions

    @property
    def compatible(self) -> str:
        return f"{self.vendor},{self.name}"

    @property
    def maker(self) -> str:
        return self.notes.get("maker", self.vendor.capitalize())

    @property
    def protocol(self) -> str:
        return self.fields["protocol"].removeprefix("&charvfd_")

    def number(self, field: str) -> int:
        return int(self.fields.get(field, "0"))

    def listed(self, note: str) -> list[str]:
        return self.notes[note].split(",") if note in self.notes else []

    def has(self, word: str) -> bool:
        """Whether a word fits: "uart", "a0", "reset", "escape" or "rows=4"."""
        if word.startswith("!"):
            return not self.has(word[1:])
        field, _, value = word.partition("=")
        if value:
            return self.fields.get(field) == value
        if word == "reset":
            return "reset_ns" in self.fields
        bits = self.fields["inputs"] + "|" + self.fields.get("features", "")
        return word == self.protocol or word in self.notes or \
            f"CHARVFD_{word.upper()}" in re.findall(r"\w+", bits)

    @property
    def bauds(self) -> list[int]:
        speeds = [self.number("min_baud")]
        while speeds[-1] < self.number("max_baud"):
            speeds.append(2 * speeds[-1])
        return speeds

    @property
    def parity(self) -> str:
        return self.fields["parity"].removeprefix("CHARVFD_PARITY_").lower()

    @property
    def wirings(self) -> list[str]:
        """By the overlays' names. The first is the default."""
        by_input = {"lcd_bus": ["m68", "i80", "i2c"], "parallel": ["parallel"],
                    "3wire": ["3wire", "spi"], "uart": ["uart"]}
        return [wiring for word, wirings in by_input.items() if self.has(word)
                for wiring in wirings]

    @property
    def optional_lines(self) -> list[str]:
        lines = {"busy": self.has("parallel"), "cs": self.has("parallel"),
                 "read": self.has("lcd_bus") or self.has("a0"),
                 "reset": self.has("reset"),
                 "enable": self.has("control_lines")}
        return [line for line, present in lines.items() if present]

    @property
    def switches(self) -> list[str]:
        """Its boolean properties, by the overlays' names."""
        names = {"boost": "boost", "right_to_left": "reverse"}
        return [name for word, name in names.items() if self.has(word)]


def read_rows(top: Path) -> list[Row]:
    source = "".join((top / MODEL / name).read_text()
                     for name in ("families.h", "rows.h"))
    expanded = subprocess.check_output(
        ["cpp", "-P", "-undef", "-DCHARVFD_MODEL(...)=@ __VA_ARGS__"],
        input=re.sub(r"(?m)^#include .*", "", source), text=True)

    rows = []
    for text in expanded.split("@")[1:]:
        vendor, name, *notes = re.findall(r'"(.*?)"', text)
        rows.append(Row(
            vendor, name,
            dict(note.partition("=")[::2] for note in "".join(notes).split()),
            {field: value.strip() for field, value
             in re.findall(r"\.(\w+) = ([^,]*)", text)}))
    return rows
