# SPDX-License-Identifier: GPL-2.0
"""Draws the manual's pictures from simulated modules."""
import argparse
import sys
from pathlib import Path

from rig import Guest, build
from rig.rom import SHAPES

from . import portrait, scenes


def save(lines: scenes.Lines, path: Path) -> None:
    lacking = {cell.char for line in lines for glass in line
               for cell in glass.cells if not cell.is_glyph} - SHAPES.keys()
    if lacking:
        print(f"{path.name}: tools/dev/rig/shapes.txt lacks", *sorted(lacking),
              file=sys.stderr)
    path.parent.mkdir(parents=True, exist_ok=True)
    portrait.save(lines, path)
    print(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="picture", description=__doc__)
    parser.add_argument("folder", type=Path, help="where the PNG files go")
    parser.add_argument("--screens", action="store_true",
                        help="draw every screen of charvfd-show instead")
    args = parser.parse_args()

    try:
        with Guest(build()) as guest:
            if args.screens:
                for name, models in scenes.SHEETS.items():
                    save(scenes.every_screen(guest, *models),
                         args.folder / f"{name}.png")
            else:
                for name, scene in scenes.PICTURES.items():
                    save(scene(guest), args.folder / f"{name}.png")
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
