# SPDX-License-Identifier: GPL-2.0
"""Finds what is wrong with a Raspberry Pi's boot files."""

import re
from collections.abc import Iterator

from ..catalogue.overlays import OVERLAYS, UART
from ..pi import clashes, displays, files
from ..pi.config_txt import Config, boot_file, overlays_of
from ..pi.uart import cmdline_names
from ..pi.used_pins import UsedPins
from ..system import SHARE
from . import slips


def pin_clashes(config: Config) -> Iterator[str]:
    used = UsedPins(config)
    for overlay, display in displays.in_config(config):
        movable = clashes.on_gpios(used, display.gpios().values())
        found = clashes.on_bus(used, display) + movable
        if found and overlay.name in OVERLAYS:
            yield (f"{overlay.title} does not have its pins to itself, so "
                   "the display or the other part will not work.")
            yield f"  {clashes.describe(found)}"
            yield "  Move one of them." + bool(movable) * (
                " Running the same charvfd-setup command again offers free "
                "pins.")


def mistakes(config: Config) -> Iterator[str]:
    yield from slips.find(config)
    system = config.plan.system
    names = {overlay.name for overlay in config.overlays()}
    if names.isdisjoint(OVERLAYS):
        return
    if UART in names and re.search(r"\bconsole=ttyAMA0\b",
                                   system.text("/proc/cmdline")):
        cmdline = boot_file(config.pi, cmdline_names(config)[0])
        yield "The serial console is on the display's UART."
        yield (f"  Remove console=serial0 or ttyAMA0 from {cmdline}, and "
               "reboot.")
    lcd = system.text("/sys/module/charvfd/parameters/lcd").strip()
    if lcd != "off" and any(name.startswith("hd44780") for name in names):
        yield (f"{config.pi.config} also has an hd44780 overlay. If it loads "
               "second, that harms the kernel.")
        yield ("  Remove it, or put 'options charvfd lcd=off' in "
               "/etc/modprobe.d/charvfd.conf.")
    yield from pin_clashes(config)


def not_loaded(config: Config) -> Iterator[str]:
    for overlay in overlays_of(config.under_any_filter):
        if not overlay.name.startswith("charvfd"):
            continue
        yield (f"{config.pi.config} has the overlay {overlay.name}, but this "
               "boot did not load it.")
        missing = [path for path
                   in files.overlay_files(config, f"{overlay.name}.dtbo")
                   if not path.is_file()]
        if missing:
            yield f"  {missing[0]} is missing: sudo {SHARE}/setup overlays"
        elif overlay.line.filters and not overlay.line.certain:
            yield (f"  It is under {overlay.line.filters}. Unless that means "
                   "this board, put it under [all].")
        else:
            yield ("  Reboot. If you have, see what the firmware says: sudo "
                   "vclog --msg")
