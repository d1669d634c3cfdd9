# SPDX-License-Identifier: GPL-2.0
"""The driver compiles on each kernel and CPU, whatever options they lack.

No kernel is linked: the undefined symbols of our objects are judged instead.
"""

import os
import re
import shutil
from typing import NamedTuple

import pytest

import boards
from rig import ROOT, install_deps
from rig.build import kernel_dir

pytestmark = pytest.mark.slow

DRIVER = "drivers/auxdisplay/charvfd"
KUNIT = "tools/testing/kunit"
ALWAYS = "EXPERT MODULES NLS BACKLIGHT_CLASS_DEVICE"
EVERYTHING = "GPIOLIB I2C SPI TTY SERIAL_DEV_BUS AUXDISPLAY HD44780 " \
             "REGULATOR SUSPEND SYSFS PRINTK"
BUSES = ["gpio", "i2c", "spi", "serdev", "ldisc"]


class Cpu(NamedTuple):
    arch: str
    tools: str
    options: str


CPUS = {
    "arm": Cpu("arm", "arm-linux-gnueabihf-",
               "MMU ARCH_MULTIPLATFORM ARCH_MULTI_V7 AEABI OF"),
    "i386": Cpu("i386", "x86_64-linux-gnu-", ""),
    "amd64": Cpu("x86_64", "x86_64-linux-gnu-", "64BIT"),
}


@pytest.fixture(scope="module", params=CPUS)
def cpu(request):
    cpu = CPUS[request.param]
    if not shutil.which(f"{cpu.tools}gcc"):
        install_deps("gcc-" + cpu.tools.strip("-").replace("_", "-"))
    return cpu


@pytest.fixture(scope="module", params=["6.1", "6.12", "newest"])
def tree(request, cpu, tmp_path_factory):
    """A kernel tree of links, with the driver dropped in."""
    install_deps("libelf-dev", "flex", "bison", "bc")
    source = kernel_dir(request.param, "source")
    tree = tmp_path_factory.mktemp(cpu.arch) / "linux"
    for directory in (".", "drivers", "drivers/auxdisplay", "tools",
                      "tools/testing"):
        (tree / directory).unlink(missing_ok=True)
        (tree / directory).mkdir()
        for entry in (source / directory).iterdir():
            (tree / directory / entry.name).symlink_to(entry)

    def append(name, text):
        (tree / name).unlink()
        (tree / name).write_text((source / name).read_text() + text)

    # The kernel and kunit.py find their tree by these files' real paths.
    append("Makefile", "")
    (tree / KUNIT).unlink()
    shutil.copytree(source / KUNIT, tree / KUNIT)
    append("drivers/auxdisplay/Kconfig", f'source "{DRIVER}/Kconfig"\n')
    append("drivers/auxdisplay/Makefile", "obj-y += charvfd/\n")
    copy_driver(tree)
    shutil.copytree(ROOT / "kunit", tree / DRIVER / "kunit")
    return tree


def copy_driver(top):
    shutil.copytree(ROOT / DRIVER, top / DRIVER,
                    ignore=shutil.ignore_patterns("*.o", "*.ko", "*.mod*",
                                                  ".*.*"))


def make(tree, cpu, *arguments):
    return boards.run("env", "-u", "MAKEFLAGS", "make", "-s", "-C", tree,
                      f"-j{os.cpu_count()}", f"O={tree.parent}/build",
                      f"ARCH={cpu.arch}", f"CROSS_COMPILE={cpu.tools}",
                      *arguments)


def configure(tree, cpu, options):
    wanted = [f"CONFIG_{name}=y"
              for name in f"{ALWAYS} {cpu.options} {options}".split()]
    (tree.parent / "wanted").write_text("\n".join(wanted) + "\n")
    make(tree, cpu, "allnoconfig", f"KCONFIG_ALLCONFIG={tree.parent}/wanted")
    config = (tree.parent / "build/.config").read_text()
    assert set(wanted) <= set(config.splitlines())
    make(tree, cpu, "modules_prepare")
    return config


def undefined(cpu, *objects):
    names = boards.run(f"{cpu.tools}nm", "-uj", *objects).split()
    # What a 64-bit division and a delay that is too long leave behind
    assert not re.findall(r"__aeabi_u?ldivmod|__u?(?:div|mod)di3|__bad_\w+",
                          " ".join(names))
    return names


@pytest.mark.parametrize("options, buses", [
    (EVERYTHING, BUSES),
    ("GPIOLIB", ["gpio"]),
    ("TTY", ["ldisc"]),
], ids=["everything", "gpio-only", "tty-only"])
def test_the_modules_build_out_of_tree(tree, cpu, options, buses, tmp_path):
    configure(tree, cpu, options)
    copy_driver(tmp_path)
    shutil.copy(ROOT / "Kbuild", tmp_path)
    printed = make(tree, cpu, f"M={tmp_path}", "W=1",
                   "KBUILD_MODPOST_WARN=1", "modules")

    unlinked = r"symvers is missing|Modules may not have|You may get many|" \
               r"undefined!|suppressed \d+ unresolved|KBUILD_MODPOST_WARN|" \
               r"if you want to proceed"
    assert [line for line in printed.splitlines()
            if not re.search(unlinked, line)] == []
    modules = list(tmp_path.glob(f"{DRIVER}/*.ko"))
    assert {module.stem for module in modules} == {
        "charvfd", *(f"charvfd-{bus}" for bus in buses)}
    assert ("charlcd_register" in undefined(cpu, *modules)) == (
        "HD44780" in options)

    # DKMS has to expect just these.
    assert {module.stem for module in modules} == set(boards.run(
        "bash", "-c", 'kernel_source_dir=$1; . "$2"; '
        'echo "${BUILT_MODULE_NAME[@]}"', "-", tree.parent / "build",
        ROOT / "tools/packaging/dkms.conf").split())


def test_the_driver_builds_into_the_kernel(tree, cpu):
    configure(tree, cpu, f"{EVERYTHING} CHARVFD " + " ".join(
        f"CHARVFD_{bus.upper()}" for bus in BUSES))
    assert make(tree, cpu, "W=1", f"{DRIVER}/") == ""

    build = tree.parent / "build" / DRIVER
    members = boards.run(f"{cpu.tools}ar", "t", build / "built-in.a")
    assert {os.path.basename(member) for member in members.split()} == {
        f"{source.stem}.o" for source in (tree / DRIVER).rglob("*.c")
        if "kunit" not in source.relative_to(tree).parts}
    defined = boards.run(f"{cpu.tools}nm", "-gj", "--defined-only",
                         build / "built-in.a").split()
    assert not [name for name in undefined(cpu, build / "built-in.a")
                if name.startswith("charvfd") and name not in defined]


@pytest.mark.parametrize("cpu, tree", [("amd64", "6.12")], indirect=True)
def test_kunit_py_runs_the_suites_in_a_kernel_tree(cpu, tree, tmp_path):
    printed = boards.run(
        "env", "-u", "MAKEFLAGS", "/usr/bin/python3", "-B",
        tree / KUNIT / "kunit.py", "run",
        f"--kunitconfig={tree / DRIVER}/kunit", f"--build_dir={tmp_path}",
        f"--jobs={os.cpu_count()}")
    assert re.search(r"Ran (\d\d+) tests: passed: \1\b", printed), printed
