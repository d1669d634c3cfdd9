# SPDX-License-Identifier: GPL-2.0
"""Builds the driver and the simulator for a guest kernel, in the cache."""
import functools
import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

from .cache import CROSS, ROOT, Files, digest, locked, read_tree
from .userland import archive

KERNEL = os.environ.get("KERNEL") or "6.12"
BUSES = ("GPIO", "I2C", "SPI", "SERDEV", "LDISC")
# The waits that tools/dev/sim/clock.c counts.
WAITS = ("__ndelay", "__udelay", "__const_udelay", "usleep_range_state",
         "msleep", "schedule_timeout_interruptible",
         "wait_for_completion_timeout")


@dataclass(frozen=True)
class Build:
    """A kernel image, and an initramfs archive with its modules."""
    image: Path
    modules: bytes = field(repr=False)
    debug: bool = False


@functools.cache
def kernel_dir(version: str = KERNEL, flavour: str = "base") -> Path:
    return Path(subprocess.check_output(
        [ROOT / "tools/dev/kernel/build.sh", version, flavour],
        text=True).strip())


def sources(top: Path, *folders: str) -> dict[str, bytes]:
    paths = [top / "Kbuild"]
    paths += [path for name in folders for path in (top / name).rglob("*")]
    return {str(path.relative_to(top)): path.read_bytes()
            for path in sorted(paths) if path.is_file()
            and re.fullmatch(r"Kbuild|Makefile|[^.]+\.[ch]", path.name)}


def mirror(files: Files, top: Path) -> None:
    """Copies sources, and leaves unchanged ones alone for make's sake."""
    present = sources(top, ".")
    for name in present.keys() - files.keys():
        (top / name).unlink()
    for name, data in files.items():
        if present.get(name) != data:
            (top / name).parent.mkdir(parents=True, exist_ok=True)
            (top / name).write_bytes(data)


def kmake(kernel: Path, top: Path, *arguments: str) -> str:
    """Runs the kernel's make on a directory, and returns its warnings."""
    env = {name: value for name, value in os.environ.items()
           if not name.startswith(("MAKE", "MFLAGS"))}
    done = subprocess.run(
        ["make", "-s", f"-j{os.cpu_count()}", "-C", kernel, f"M={top}",
         "ARCH=arm64", f"CROSS_COMPILE={CROSS}", *arguments, "modules"],
        env=env, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        raise RuntimeError(f"the modules do not build:\n{done.stdout}")
    return done.stdout


def compile_modules(kernel: Path, name: str, files: Files,
                    *arguments: str) -> dict[str, bytes]:
    """Builds in the directory of that name, and returns the .ko files."""
    if "Kbuild" not in files:
        return {}
    key = digest(files, arguments, (kernel / "Module.symvers").stat().st_mtime)
    with locked(f"build-{digest(ROOT)}-{kernel.name}-{name}") as top:
        stamp = top / "stamp"
        if not stamp.exists() or stamp.read_text() != key:
            print(f"charvfd: building the {name} modules", file=sys.stderr)
            stamp.unlink(missing_ok=True)
            mirror(files, top)
            sys.stderr.write(kmake(kernel, top, *arguments))
            stamp.write_text(key)
        return listed_modules(top)


def listed_modules(top: Path) -> dict[str, bytes]:
    paths = [(top / line).with_suffix(".ko")
             for line in (top / "modules.order").read_text().splitlines()]
    return {path.name: path.read_bytes() for path in paths}


def pack(release: str, modules: Files, simulated: bool) -> bytes:
    """An archive of /lib/modules, with the waits linked to the simulator."""
    renames = [f"--redefine-sym={name}=sim_{name.lstrip('_')}"
               for name in WAITS]
    with locked("staging") as top:
        shutil.rmtree(top, ignore_errors=True)
        folder = top / "usr/lib/modules" / release
        folder.mkdir(parents=True)
        for name in ("order", "builtin", "builtin.modinfo"):
            (folder / f"modules.{name}").touch()
        for name, data in modules.items():
            (folder / name).write_bytes(data)
            if simulated and re.match("hd44780|charvfd(?!-sim)", name):
                subprocess.run([f"{CROSS}objcopy", *renames, folder / name],
                               check=True)
        subprocess.run(["/sbin/depmod", "-b", top / "usr", release],
                       check=True)
        return archive(read_tree(top))


def build(version: str = KERNEL, flavour: str = "base", *,
          simulated: bool = True, kunit: bool = False,
          driver: Files | None = None) -> Build:
    """The checkout's modules, or those of the sources in `driver`.

    Without `simulated` the simulator is left out and the drivers are as built.
    """
    kernel = kernel_dir(version, flavour)
    modules = listed_modules(kernel)
    if driver:
        modules |= compile_modules(kernel, "scratch", driver)
    elif kunit:
        modules |= compile_modules(
            kernel, "kunit", sources(ROOT, "drivers", "kunit"),
            "CONFIG_CHARVFD_KUNIT_TEST=y",
            *(f"CONFIG_CHARVFD_{bus}=" for bus in BUSES))
    else:
        modules |= compile_modules(kernel, "driver", sources(ROOT, "drivers"))
    if simulated:
        modules |= compile_modules(kernel, "simulator",
                                   sources(ROOT / "tools/dev/sim", "."))
    release = (kernel / "include/config/kernel.release").read_text().strip()
    return Build(kernel / "arch/arm64/boot/Image",
                 pack(release, modules, simulated), flavour == "debug")


@functools.cache
def reports_gpio_errors(wiring: str) -> bool:
    """Whether the kernel tells a driver that it could not set a line."""
    # This came to 6.12 in steps: first to gpiolib, and later to each chip.
    name, pattern = "include/linux/gpio/consumer.h", "int gpiod_set_value("
    if wiring == "pcf8574":
        name, pattern = "drivers/gpio/gpio-pcf857x.c", "int pcf857x_set("
    return pattern in (kernel_dir(KERNEL, "source") / name).read_text()
