# SPDX-License-Identifier: GPL-2.0
"""A Raspberry Pi 3 with a 20x4 module that either driver can be bound to."""
import contextlib
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rig import MODELS, NEWHAVEN_HD, Guest, build, gpios
from rig.build import kernel_dir
from rig.wiring import node

from .load import KERNEL
from .meters import start_counter

DATA, RS, ENABLE = (22, 23, 24, 25, 6, 13, 19, 26), 20, 21
# Longer than the flash that charlcd starts with
START_S = 5
# The installation's choice of who serves /dev/lcd
INSTALLED = "native"


class Setup(NamedTuple):
    driver: str
    bits: int
    settle_ns: int = 0

    @property
    def name(self) -> str:
        return f"{self.driver}-{self.bits}-{self.settle_ns}"

    def node(self) -> str:
        stock = self.driver == "hd44780"
        return node(self.name, {
            "compatible": "hit,hd44780" if stock
            else MODELS[NEWHAVEN_HD].compatible,
            "data-gpios": gpios(*DATA[-self.bits:], chip="gpio"),
            "rs-gpios": gpios(RS, chip="gpio"),
            "enable-gpios": gpios(ENABLE, chip="gpio"),
            "display-width-chars": 20, "display-height-chars": 4,
            "settle-time-ns": None if stock else self.settle_ns})


def device_tree(setups: list[Setup]) -> bytes:
    source = kernel_dir(KERNEL, "source")
    tree = '#include "broadcom/bcm2837-rpi-3-b.dts"\n' + node(
        "/", {}, *(setup.node() for setup in setups))
    plain = subprocess.check_output(
        ["cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
         "-I", source / "include", "-I", source / "arch/arm/boot/dts"],
        input=tree.encode())
    return subprocess.check_output(["dtc", "-q", "-O", "dtb"], input=plain)


@contextlib.contextmanager
def boot(setups: list[Setup], qemu: tuple[str, ...] = ()) -> Iterator[Guest]:
    with tempfile.NamedTemporaryFile() as file:
        dtb = Path(file.name)
        dtb.write_bytes(device_tree(setups))
        with Guest(build(KERNEL, simulated=False), board="raspi3b",
                   dtb=dtb, qemu=qemu) as guest:
            # The setups share their pins, so each is bound by name.
            guest.write("/sys/bus/platform/drivers_autoprobe", "0")
            start_counter(guest)
            yield guest


@contextlib.contextmanager
def bound(guest: Guest, setup: Setup,
          server: str = INSTALLED) -> Iterator[None]:
    """`server` is the one that charvfd is to have for /dev/lcd."""
    if setup.driver != "hd44780":
        guest.run(f"modprobe charvfd lcd={server}")
    guest.run(f"modprobe {setup.driver}")
    guest.write(f"/sys/bus/platform/drivers/{setup.driver}/bind", setup.name)
    guest.sleep(START_S)
    yield
    guest.run(f"modprobe -r {setup.driver}")
    assert not guest.exists("/sys/module/charvfd")
