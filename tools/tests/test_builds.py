# SPDX-License-Identifier: GPL-2.0
"""The driver compiles for 32-bit ARM, whatever the kernel has and lacks.

No kernel is linked: the undefined symbols of our objects are judged instead.
"""

import os
import re
import shutil

import pytest

import boards
from rig import ROOT, install_deps

pytestmark = pytest.mark.slow

DRIVER = "drivers/auxdisplay/charvfd"
BOARD = "EXPERT MMU ARCH_MULTIPLATFORM ARCH_MULTI_V7 AEABI MODULES OF NLS " \
        "BACKLIGHT_CLASS_DEVICE"
EVERYTHING = "GPIOLIB SPI TTY SERIAL_DEV_BUS AUXDISPLAY HD44780 " \
             "REGULATOR SUSPEND SYSFS PRINTK"
BUSES = ["gpio", "spi", "serdev", "ldisc"]


@pytest.fixture(scope="module", params=["6.1", "6.12"])
def tree(request, tmp_path_factory):
    """A kernel tree of links, with the driver dropped in."""
    install_deps("gcc-arm-linux-gnueabihf", "flex", "bison", "bc")
    source = boards.kernel_source(request.param)
    tree = tmp_path_factory.mktemp("arm") / "linux"
    for directory in (".", "drivers", "drivers/auxdisplay"):
        (tree / directory).unlink(missing_ok=True)
        (tree / directory).mkdir()
        for entry in (source / directory).iterdir():
            (tree / directory / entry.name).symlink_to(entry)

    def append(name, text):
        (tree / name).unlink()
        (tree / name).write_text((source / name).read_text() + text)

    # The kernel finds its tree by this file's real path.
    append("Makefile", "")
    append("drivers/auxdisplay/Kconfig", f'source "{DRIVER}/Kconfig"\n')
    append("drivers/auxdisplay/Makefile", "obj-y += charvfd/\n")
    copy_driver(tree)
    return tree


def copy_driver(top):
    shutil.copytree(ROOT / DRIVER, top / DRIVER,
                    ignore=shutil.ignore_patterns("*o", "*.mod*", ".*"))


def make(tree, *arguments):
    return boards.run("env", "-u", "MAKEFLAGS", "make", "-s", "-C", tree,
                      f"-j{os.cpu_count()}", f"O={tree.parent}/build",
                      "ARCH=arm", "CROSS_COMPILE=arm-linux-gnueabihf-",
                      *arguments)


def configure(tree, options):
    wanted = [f"CONFIG_{name}=y" for name in f"{BOARD} {options}".split()]
    (tree.parent / "wanted").write_text("\n".join(wanted) + "\n")
    make(tree, "allnoconfig", f"KCONFIG_ALLCONFIG={tree.parent}/wanted")
    config = (tree.parent / "build/.config").read_text()
    assert set(wanted) <= set(config.splitlines())
    make(tree, "modules_prepare")
    return config


def undefined(*objects):
    names = boards.run("arm-linux-gnueabihf-nm", "-uj", *objects).split()
    # What a 64-bit division and a delay that is too long leave behind
    assert not re.findall(r"__aeabi_u?ldivmod|__bad_\w+", " ".join(names))
    return names


@pytest.mark.parametrize("options, buses", [
    (EVERYTHING, BUSES),
    ("GPIOLIB", ["gpio"]),
    ("TTY", ["ldisc"]),
], ids=["everything", "gpio-only", "tty-only"])
def test_the_modules_build_out_of_tree(tree, options, buses, tmp_path):
    configure(tree, options)
    copy_driver(tmp_path)
    shutil.copy(ROOT / "Kbuild", tmp_path)
    printed = make(tree, f"M={tmp_path}", "W=1", "KBUILD_MODPOST_WARN=1",
                   "modules")

    unlinked = r"symvers is missing|Modules may not have|You may get many|" \
               r"undefined!|suppressed \d+ unresolved|KBUILD_MODPOST_WARN|" \
               r"if you want to proceed"
    assert [line for line in printed.splitlines()
            if not re.search(unlinked, line)] == []
    modules = list(tmp_path.glob(f"{DRIVER}/*.ko"))
    assert {module.stem for module in modules} == {
        "charvfd", *(f"charvfd-{bus}" for bus in buses)}
    assert ("charlcd_register" in undefined(*modules)) == (
        "HD44780" in options)

    # DKMS has to expect just these.
    assert {module.stem for module in modules} == set(boards.run(
        "bash", "-c", 'kernel_source_dir=$1; . "$2"; '
        'echo "${BUILT_MODULE_NAME[@]}"', "-", tree.parent / "build",
        ROOT / "tools/packaging/dkms.conf").split())


def test_the_driver_builds_into_the_kernel(tree):
    configure(tree, f"{EVERYTHING} CHARVFD " + " ".join(
        f"CHARVFD_{bus.upper()}" for bus in BUSES))
    assert make(tree, "W=1", f"{DRIVER}/") == ""

    build = tree.parent / "build" / DRIVER
    members = boards.run("arm-linux-gnueabihf-ar", "t", build / "built-in.a")
    assert {os.path.basename(member) for member in members.split()} == {
        f"{source.stem}.o" for source in (tree / DRIVER).glob("*.c")}
    boards.run("arm-linux-gnueabihf-ld", "-r", "-o", build / "all.o",
               "--whole-archive", build / "built-in.a")
    assert not [name for name in undefined(build / "all.o")
                if name.startswith("charvfd")]
