# SPDX-License-Identifier: GPL-2.0
"""Finds why U-Boot did not load an overlay that uEnv.txt names."""

from collections.abc import Iterator

from ..beaglebone import uenv_txt
from ..beaglebone.overlay import FOLDER
from ..board import beaglebone_config
from ..plan import Plan


def not_loaded(plan: Plan) -> Iterator[str]:
    system = plan.system
    file = plan.file(beaglebone_config(system))
    settings = uenv_txt.assignments(file.lines)
    for name in uenv_txt.overlays_of(settings).values():
        if "charvfd" not in name:
            continue
        yield (f"{file.path} has the overlay {name}, but this boot did not "
               "load it.")
        if not any(system.path(f"{folder}/{name}").is_file()
                   for folder in ("", "/lib/firmware")):
            yield f"  There is no such file. The overlays are in {FOLDER}."
        elif not uenv_txt.loads_overlays(settings):
            yield f"  It also needs the line {uenv_txt.ENABLE}=1."
        else:
            yield ("  Reboot. If you have, an old U-Boot in the eMMC may be "
                   "ignoring overlays.")
