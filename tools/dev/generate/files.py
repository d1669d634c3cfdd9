# SPDX-License-Identifier: GPL-2.0
"""What each generated file is to hold.

A file is written by hand down to the line that names "make generate", and
generated below it. In a binding, only the parts that bindings.py names are.
A JSON file is generated whole.
"""
import json
from collections.abc import Sequence
from pathlib import Path

from .bindings import binding
from .manual import abilities_table, sources_table
from .models import PROTOCOLS, Model, read_models
from .parameters import parameter_lists

BINDINGS = "Documentation/devicetree/bindings/auxdisplay"
CATALOGUE = "tools/installed/share/charvfd_setup/catalogue/modules.json"
SIMULATOR = "tools/dev/sim"


def model_list(models: Sequence[Model]) -> str:
    return "".join(f'CHARVFD_LISTED({model.identifier}, "{model.vendor}", '
                   f'"{model.name}")\n' for model in models)


def simulated_sets(top: Path) -> str:
    names = [f"sim_{path.stem}_models" for path
             in sorted((top / SIMULATOR / "sets").glob("*.c"))]
    return "".join([
        *(f"extern const struct sim_model {name}[];\n" for name in names),
        "\n#define SIM_SETS { \\\n", *(f"\t{name}, \\\n" for name in names),
        "}\n"])


def overlay_models(models: Sequence[Model]) -> str:
    table = []
    for model in models:
        level = "high" if model.has("reset_high") else "low"
        table.append([model.compatible, ",".join(model.wirings),
                      "rs" if model.has("lcd_bus") or model.has("a0") else "-",
                      ",".join(model.optional_lines) or "-",
                      level if model.has("reset") else "-",
                      ",".join(model.switches) or "-",
                      "3.3" if model.has("3v3") else "5"])
    widths = [max(map(len, column)) for column in zip(*table)]
    return "".join("  ".join(map(str.ljust, line, widths)).rstrip() + "\n"
                   for line in table)


def setup_module(model: Model) -> str:
    fields: dict[str, object] = {
        "part": model.name.upper(), "maker": model.maker,
        "compatible": model.compatible, "columns": model.number("columns"),
        "rows": model.number("rows"), "levels": model.number("levels"),
        "wirings": [wiring + width for wiring in model.wirings
                    for width in (("-4bit", "-8bit")
                                  if wiring in ("m68", "i80") else ("",))],
        "features": [word.replace("_", "-") for word
                     in ("a0", "any_size", "self-test") if model.has(word)] +
        model.optional_lines + model.switches,
        "pinout": model.notes["pinout"]}
    if model.has("aliases"):
        fields["aliases"] = model.listed("aliases")
    if model.has("uart"):
        fields |= {"baud": model.number("baud"), "bauds": model.bauds,
                   "parity": model.parity}
    return json.dumps(fields)


def generated(top: Path) -> dict[Path, str]:
    models = read_models(top)
    files = {path: binding(path.read_text(), models)
             for path in (top / BINDINGS).glob("*.yaml")}
    files[top / CATALOGUE] = "[\n%s\n]\n" % ",\n".join(
        map(setup_module, models))
    for name, text in {
            f"{PROTOCOLS}/model-list.h": model_list(models),
            f"{SIMULATOR}/set-list.h": simulated_sets(top),
            "dts/models.txt": overlay_models(models),
            "Documentation/admin-guide/charvfd/modules.rst":
            abilities_table(models),
            "Documentation/driver-api/charvfd-commands.rst":
            sources_table(models)}.items():
        old = (top / name).read_text()
        end = old.index("\n", old.index("make generate")) + 1
        files[top / name] = old[:end] + text
    return files | parameter_lists(top)
