# SPDX-License-Identifier: GPL-2.0
"""What the kernel writes to the hardware of QEMU's Raspberry Pi 3."""

import re

import manual
from rig import Line

GPFSEL, GPSET0, GPCLR0, OUTPUT = range(0, 12, 4), 0x1c, 0x28, 1
DATA = {f"D{bit}": bit for bit in range(8)}
M68 = DATA | {"RS": Line.RS, "E": Line.E}


def tracing(folder):
    """QEMU's options that record the writes in a folder."""
    return "-trace", "memory_region_ops_write", "-D", f"{folder}/trace"


def trace(folder):
    """Returns the device, register and value of each write, in order."""
    return [(device, int(address, 16) & 0xff, int(value, 16))
            for address, value, device in re.findall(
                r"addr (\w+) value (\w+) size \d name '(\w+)'",
                (folder / "trace").read_text())]


def pin_levels(writes, wires):
    """Yields the module's pins. Resistors hold those that are not driven."""
    resting = 1 << Line.WR | 1 << Line.RD | 1 << Line.SCK
    if Line.CS in wires.values():
        resting |= 1 << Line.CS
    gpios = {int(manual.default_pins()[signal][0]): line
             for signal, line in wires.items()}
    latch, functions = 0, dict.fromkeys(GPFSEL, 0)
    for register, value in writes:
        if register == GPSET0:
            latch |= value
        elif register == GPCLR0:
            latch &= ~value
        elif register in GPFSEL:
            functions[register] = value
        levels = resting
        for gpio, line in gpios.items():
            if functions[gpio // 10 * 4] >> gpio % 10 * 3 & 7 == OUTPUT:
                levels = levels & ~(1 << line) | (latch >> gpio & 1) << line
        yield levels


def gpio_writes(folder):
    return [(register, value) for device, register, value in trace(folder)
            if device == "bcm2835_gpio"]
