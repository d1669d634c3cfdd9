# SPDX-License-Identifier: GPL-2.0
"""What each generated file is to hold.

A file is written by hand down to the line that names "make generate", and
generated below it. In a binding, only the lists of compatibles are generated.
A JSON file is generated whole.
"""
import json
import re
from collections.abc import Sequence
from pathlib import Path

from .rows import Row, read_rows

BINDINGS = "Documentation/devicetree/bindings/auxdisplay"
CATALOGUE = "tools/installed/share/charvfd_setup/catalogue/modules.json"
INPUTS = {"lcd_bus": "M68, i80, I2C backpack", "parallel": "parallel",
          "3wire": "3-wire, SPI", "uart": "UART, USB adapter"}
SOURCES = {"own": "its own manual", "relative": "a relative's manual",
           "programs": "other programs' behaviour"}


def overlay_models(rows: Sequence[Row]) -> str:
    table = []
    for row in rows:
        level = "high" if row.has("reset_high") else "low"
        table.append([row.compatible, ",".join(row.wirings),
                      "rs" if row.has("lcd_bus") or row.has("a0") else "-",
                      ",".join(row.optional_lines) or "-",
                      level if row.has("reset") else "-",
                      ",".join(row.switches) or "-"])
    widths = [max(map(len, column)) for column in zip(*table)]
    return "".join("  ".join(map(str.ljust, line, widths)).rstrip() + "\n"
                   for line in table)


def setup_module(row: Row) -> str:
    fields: dict[str, object] = {
        "part": row.name.upper(), "maker": row.maker,
        "compatible": row.compatible, "columns": row.number("columns"),
        "rows": row.number("rows"), "levels": row.number("levels"),
        "wirings": [wiring + width for wiring in row.wirings
                    for width in (("-4bit", "-8bit")
                                  if wiring in ("m68", "i80") else ("",))],
        "features": [word.replace("_", "-") for word
                     in ("a0", "any_size", "self-test") if row.has(word)] +
        row.optional_lines + row.switches,
        "pinout": row.notes["pinout"]}
    if row.has("aliases"):
        fields["aliases"] = row.listed("aliases")
    if row.has("uart"):
        fields |= {"baud": row.number("baud"), "bauds": row.bauds,
                   "parity": row.parity}
    return json.dumps(fields)


def lacks(row: Row) -> str:
    missing = {"dimming": row.number("levels") == 1,
               "glyphs": not row.number("slot_count")}
    return ", ".join([*(name for name in missing if missing[name]),
                      *row.listed("lacks")])


def manual_table(rows: Sequence[Row]) -> str:
    table = [["Module", "Size", "Wirings", "Levels", "Glyphs", "Lacks",
              "Rests on"]]
    table += [[f"{row.maker} {row.name.upper()}",
               f"{row.number('columns')}x{row.number('rows')}",
               "; ".join(text for word, text in INPUTS.items()
                         if row.has(word)),
               row.fields["levels"] + ", or 4 boosted" * row.has("boost"),
               str(row.number("slot_count")), lacks(row) or "nothing",
               " and ".join(SOURCES[source] for source
                            in row.listed("source") or ["own"])]
              for row in rows]
    return "\n.. list-table::\n   :header-rows: 1\n\n" + "".join(
        "   * - " + "\n     - ".join(line) + "\n" for line in table)


def binding(text: str, rows: Sequence[Row]) -> str:
    """Fills the list after each comment such as "# models: escape uart"."""
    def fill(match: re.Match[str]) -> str:
        return match[1] + "".join(sorted(
            f"{match[2]}- {row.compatible}\n" for row in rows
            if all(map(row.has, match[3].split()))))

    return re.sub(r"(?m)(^( *)# models: (.*)\n)(?:\2- .*\n)*", fill, text)


def generated(top: Path) -> dict[Path, str]:
    rows = read_rows(top)
    files = {path: binding(path.read_text(), rows)
             for path in (top / BINDINGS).glob("*.yaml")}
    files[top / CATALOGUE] = "[\n%s\n]\n" % ",\n".join(map(setup_module, rows))
    for name, text in {
            "dts/models.txt": overlay_models(rows),
            "Documentation/admin-guide/charvfd/modules.rst":
            manual_table(rows)}.items():
        old = (top / name).read_text()
        end = old.index("\n", old.index("make generate")) + 1
        files[top / name] = old[:end] + text
    return files
