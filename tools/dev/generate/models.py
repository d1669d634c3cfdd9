# SPDX-License-Identifier: GPL-2.0
"""Reads the driver's models from the files of its command sets."""
import re
import subprocess
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

PROTOCOLS = "drivers/auxdisplay/charvfd/protocol"

Key = TypeVar("Key")


@dataclass(frozen=True)
class Model:
    identifier: str  # its name in C
    protocol: str  # the name of its command set's file
    vendor: str
    name: str
    notes: Mapping[str, str]
    fields: Mapping[str, str]  # of struct charvfd_model, as C expressions

    @property
    def compatible(self) -> str:
        return f"{self.vendor},{self.name}"

    @property
    def title(self) -> str:
        return f"{self.maker} {self.name.upper()}"

    @property
    def maker(self) -> str:
        maker = self.notes.get("maker", self.vendor.capitalize())
        return maker.replace("_", " ")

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
        """Its UART's speeds, without the 0 that ends them in C."""
        return list(map(int, self._braced("bauds")[:-1]))

    @property
    def slots(self) -> int:
        count = self.fields.get("slot_count", "0")
        return int(count) if count.isdigit() else len(
            self._braced("slot_count"))

    def _braced(self, field: str) -> list[str]:
        """The values of an array that is written out in a field."""
        array = re.search(r"\{(.*)\}", self.fields.get(field, ""))
        return array[1].split(",") if array else []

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
        names = {"boost": ["boost"], "may_be_mirrored": ["reverse", "mirror"]}
        return [name for word in names if self.has(word)
                for name in names[word]]


def read_command_set(path: Path) -> Iterator[Model]:
    """Expands the file's macros, and takes each CHARVFD_MODEL() apart."""
    shared = path.with_name("command-set.h").read_text()
    source = "\n".join([shared, "#undef CHARVFD_MODEL",
                        "#define CHARVFD_MODEL(...) @model __VA_ARGS__ @end",
                        path.read_text()])
    expanded = subprocess.check_output(
        ["cpp", "-P", "-undef"], input=re.sub(r"(?m)^#include .*", "", source),
        text=True)

    for identifier, vendor, name, notes, fields in re.findall(
            r'@model (\w+), "(\w+),(.+?)", "(.*?)",(.*?)@end',
            " ".join(expanded.split())):
        yield Model(
            identifier, path.stem, vendor, name,
            dict(note.partition("=")[::2] for note in notes.split()),
            {field: value.strip() for field, value
             in re.findall(r"\.(\w+) = ((?:\{.*?\}|[^,])*)", fields)})


def read_models(top: Path) -> list[Model]:
    """The models of the files that the driver's Makefile builds."""
    folder = top / PROTOCOLS
    names = re.findall(r"protocol/(\S+)\.o",
                       folder.with_name("Makefile").read_text())
    return [model for name in names
            for model in read_command_set(folder / f"{name}.c")]


def grouped(models: Iterable[Model],
            key: Callable[[Model], Key]) -> dict[Key, list[Model]]:
    groups: dict[Key, list[Model]] = {}
    for model in models:
        groups.setdefault(key(model), []).append(model)
    return groups
