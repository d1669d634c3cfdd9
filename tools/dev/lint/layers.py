# SPDX-License-Identifier: GPL-2.0
"""Checks that each layer looks only down, and that no files form a circle.

Usage: python3 -m lint.layers
"""
import ast
import graphlib
import re
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from rig.build import kernel_dir
from rig.cache import CROSS, ROOT

from .sparse import build_folder

DRIVER = "drivers/auxdisplay/charvfd"
# From the bottom up
LAYERS = ("base", "text", "model", "protocol", "render", "update", "core",
          "interface", "device", "bus")
PACKAGES = ("tools/dev", "tools/installed/share")


def upward_includes(driver: Path) -> Iterator[str]:
    driver = driver.resolve()
    for path in sorted(driver.rglob("*.[ch]")):
        name = path.relative_to(driver)
        if name.parts[0] not in LAYERS:
            if not path.name.endswith(".mod.c"):
                yield f"{name}: is in no layer"
            continue
        allowed = LAYERS[:LAYERS.index(name.parts[0]) + 1]
        for header in re.findall(r'(?m)^#include "(.*)"', path.read_text()):
            target = (path.parent / header).resolve()
            if not any(target.is_relative_to(driver / up) for up in allowed):
                yield f"{name}: includes {header} from a layer above it"


def circle(uses: Mapping[str, Iterable[str]]) -> Iterator[str]:
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield "a circle: " + " -> ".join(reversed(error.args[1]))


def calls(built: Path) -> dict[str, set[str]]:
    """The object files whose symbols each object file uses."""
    def symbols(path: Path, which: str) -> list[str]:
        return subprocess.check_output([f"{CROSS}nm", "-gj", which, path],
                                       text=True).split()

    objects = {str(path.relative_to(built)): path
               for path in built.glob("*/**/*.o")
               if path.with_suffix(".c").exists()}
    homes = {symbol: name for name, path in objects.items()
             for symbol in symbols(path, "--defined-only")}
    return {name: {homes[symbol] for symbol in symbols(path, "-u")
                   if symbol in homes} for name, path in objects.items()}


def imports(top: Path) -> dict[str, set[str]]:
    """The modules that each module of the packages in a folder imports."""
    uses = {}
    for path in top.glob("*/**/*.py"):
        package = path.parent.relative_to(top).parts
        name = ".".join([*package, path.stem]).removesuffix(".__init__")
        found = set()
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                found |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                start = package[:len(package) + 1 - node.level]
                parts = [*(start if node.level else ()), node.module]
                module = ".".join(filter(None, parts))
                found |= {module, *(f"{module}.{alias.name}"
                                    for alias in node.names)}
        uses[name] = found - {name}
    return uses


def main() -> int:
    faults = list(upward_includes(ROOT / DRIVER))
    with build_folder(kernel_dir(), "") as top:
        faults += circle(calls(top / DRIVER))
    for folder in PACKAGES:
        faults += circle(imports(ROOT / folder))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
