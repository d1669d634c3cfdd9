# SPDX-License-Identifier: GPL-2.0
"""Prints each figure beside its limit, and fails if one is missed."""
import argparse
import sys

from . import bridge, lcdproc, profile, scale, show, stock, wirings
from .report import Figure

PARTS = {
    "stock": stock.measure,
    "wirings": wirings.measure,
    "lcdproc": lcdproc.measure,
    "writes": scale.measure_writes,
    "writers": scale.measure_writers,
    "displays": scale.measure_displays,
    "memory": scale.measure_memory,
    "show": show.measure,
    "bridge": bridge.measure,
    "profile": profile.measure,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART",
                        help=f"{', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or list(PARTS)
    if unknown := [name for name in parts if name not in PARTS]:
        parser.error(f"no part {unknown[0]}; there are {', '.join(PARTS)}")

    print("Unless a heading says otherwise, the figures are emulated: an "
          "instruction takes a nanosecond.")
    verdicts = []
    for name in parts:
        print(f"charvfd: measuring {name}", file=sys.stderr, flush=True)
        for line in PARTS[name]():
            print(line, flush=True)
            if isinstance(line, Figure) and line.verdict:
                verdicts.append(line.verdict)

    missed = verdicts.count("MISSED")
    print(f"\n{len(verdicts) - missed} limits met, {missed} missed")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
