# SPDX-License-Identifier: GPL-2.0
"""The boards' device trees, the shipped overlays and the schemas, for tests.

Everything is built on first use, once a run.
"""

import atexit
import functools
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from dtoverlay import Node, configure, load
from rig import MODELS, ROOT, install_deps
from rig.build import kernel_dir
from rig.models import QUICK_MODELS, QUICK_WIRING

BINDINGS = ROOT / "Documentation/devicetree/bindings"
KERNEL = "6.12"


def run(*command: str | Path, stdin: str = "") -> str:
    """Returns all that a command prints, which has to succeed."""
    done = subprocess.run(command, input=stdin, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        raise AssertionError(f"{command} failed:\n{done.stdout[-8000:]}")
    return done.stdout


PI_MODELS = {
    "1": "bcm2835-rpi-b-plus",
    "zero-w": "bcm2835-rpi-zero-w",
    "2": "bcm2836-rpi-2-b",
    "zero-2-w": "bcm2837-rpi-zero-2-w",
    "3": "bcm2837-rpi-3-b",
    "4": "bcm2711-rpi-4-b",
    "400": "bcm2711-rpi-400",
}

# Raspberry Pi's own trees add these to the kernel's.
PI_EXTRAS = """
i2c_arm: &i2c1 { };
spi0: &spi {
    spidev@0 { compatible = "spidev"; reg = <0>; };
    spidev@1 { compatible = "spidev"; reg = <1>; };
};
"""

# The kernel's schemas for what our overlays touch, besides the display
NEIGHBOURS = [
    "gpio/nxp,pcf8575.yaml",
    "pinctrl/pinctrl.yaml",
    "pinctrl/pinctrl-single.yaml",
    "regulator/fixed-regulator.yaml",
    "regulator/regulator.yaml",
    "serial/rs485.yaml",
    "serial/serial.yaml",
    "serial/serial-peripheral-props.yaml",
    "spi/*-peripheral-props.yaml",
]


@functools.cache
def scratch() -> Path:
    directory = tempfile.mkdtemp(prefix="charvfd-")
    atexit.register(shutil.rmtree, directory)
    return Path(directory)


@functools.cache
def kernel_source() -> Path:
    return kernel_dir(KERNEL, "source")


@functools.cache
def overlays(*more: str) -> Path:
    install_deps("cpp", "device-tree-compiler")
    directory = Path(tempfile.mkdtemp(dir=scratch()))
    warnings = run(ROOT / "dts/build.sh", directory, *more)
    assert warnings == ""
    return directory


def compile_tree(source: str, blob: Path) -> Path:
    install_deps("cpp", "device-tree-compiler")
    plain = run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
                "-I", kernel_source() / "include",
                "-I", kernel_source() / "arch/arm/boot/dts", stdin=source)
    run("dtc", "-q", "-@", "-o", blob, "-i",
        kernel_source() / "arch/arm/boot/dts/ti/omap", stdin=plain)
    return blob


@functools.cache
def pi_blob(model: str) -> Path:
    source = f'#include "broadcom/{PI_MODELS[model]}.dts"\n{PI_EXTRAS}'
    return compile_tree(source, scratch() / f"pi-{model}.dtb")


def pi(config: str, model: str = "3", log: list[str] | None = None) -> Node:
    """Returns the tree that a Pi boots with these lines in config.txt."""
    return configure(load(pi_blob(model)), overlays() / "raspberrypi", config,
                     log)


@functools.cache
def beaglebone_blob() -> Path:
    return compile_tree('#include "ti/omap/am335x-boneblack.dts"\n',
                        scratch() / "beaglebone.dtb")


def beaglebone(overlay: Path) -> Path:
    """Applies an overlay with libfdt, as U-Boot does."""
    blob = scratch() / f"{overlay.stem}.dtb"
    run("fdtoverlay", "-i", beaglebone_blob(), "-o", blob, overlay)
    return blob


@functools.cache
def models() -> dict[str, list[str]]:
    """Returns the wirings of each compatible in dts/models.txt."""
    rows = re.findall(r"^([^#\s]+) +(\S+)",
                      (ROOT / "dts/models.txt").read_text(), re.M)
    return {compatible: wirings.split(",") for compatible, wirings in rows}


def compatibles() -> list[str]:
    return list(models())


# A test that goes through the compatibles takes all only in make test-all.
SOME_AND_ALL = [
    pytest.param([MODELS[name].compatible
                  for name in (*QUICK_MODELS, *QUICK_WIRING)], id="some"),
    pytest.param(compatibles(), id="all", marks=pytest.mark.slow)]
some_and_all = pytest.mark.parametrize("chosen", SOME_AND_ALL)


def displays(tree: Node) -> list[Node]:
    return [node for node in tree.walk() if "compatible" in node.properties
            and node.text("compatible") in compatibles()
            and node.properties.get("status") != b"disabled\0"]


@functools.cache
def schema() -> Path:
    install_deps("dt-schema")
    theirs = kernel_source() / "Documentation/devicetree/bindings"
    path = scratch() / "schema.json"
    run("dt-mk-schema", "-j", "-o", path, *BINDINGS.glob("*/*.yaml"),
        *(path for name in NEIGHBOURS for path in theirs.glob(name)))
    return path


def complaints(*blobs: Path) -> dict[Path, set[str]]:
    """Returns the first line of each of dt-validate's complaints."""
    lines = run("dt-validate", "-s", schema(), *blobs).splitlines()
    assert all(line.startswith(("\t", "/")) for line in lines if line), lines
    return {blob: {line.removeprefix(f"{blob}: ") for line in lines
                   if line.startswith(f"{blob}: ")} for blob in blobs}
