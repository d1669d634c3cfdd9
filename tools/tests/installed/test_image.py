# SPDX-License-Identifier: GPL-2.0
"""The manual's page "A product's image", followed word for word.

The image boots on QEMU's Raspberry Pi 3, with BusyBox and the rig's agent as
its only other programs. What the kernel does to the GPIO pins is replayed to a
simulated module.
"""

import re

import pytest

import boards
import dtoverlay
import manual
import raspi3b
from checkout import Checkout, files_in
from rig import NEWHAVEN_HD, Build, Guest, Line, draw, install_deps
from rig.build import kernel_dir
from rig.cache import CROSS, read_tree
from rig.userland import archive

PAGE = manual.GUIDE / "image.rst"
COMMANDS, = (text for _, text in manual.blocks(PAGE, "console"))
BUILDROOT, = (text for _, text in manual.blocks(PAGE, "make"))
INIT, YOCTO, _ = (text for _, text in manual.blocks(PAGE, "text"))
FOR_ARM64 = f"ARCH=arm64 CROSS_COMPILE={CROSS}"
MODULES = {f"charvfd{bus}.ko" for bus in
           ("", "-gpio", "-i2c", "-spi", "-serdev", "-ldisc")}
SHOWN = ["Oven 2         180°C", "Bread is baking and", "is ready in 12 min",
         ""]

# The part of Buildroot that runs a recipe's commands
BUILDROOT_STEPS = f"""
TARGET_CONFIGURE_OPTS = CC={CROSS}gcc CFLAGS=-Os LDFLAGS=
$(SOURCE)/.installed:
\t$(CHARVFD_INSTALL_TARGET_CMDS)
\t$(CHARVFD_INSTALL_IMAGES_CMDS)
"""


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A copy of the project in which the page's commands have run."""
    made = Checkout(tmp_path_factory.mktemp("image"))
    made.sh(f"""
        mkdir -p $BOOT/overlays
        make -s -C $LINUX {FOR_ARM64} modules_install INSTALL_MOD_PATH=$ROOTFS
        rm -f $ROOTFS/lib/modules/*/build $ROOTFS/lib/modules/*/source
        export MAKEFLAGS=-j$(nproc)
        """ + COMMANDS.replace("$ ", ""), LINUX=kernel_dir(),
            ROOTFS=made.folder / "rootfs", BOOT=made.folder / "boot")
    return made


def boot(checkout, folder):
    partition = checkout.folder / "boot"
    tree = dtoverlay.configure(dtoverlay.load(boards.pi_blob("3")),
                               partition / "overlays",
                               (partition / "config.txt").read_text(), None)
    image = Build(kernel_dir() / "arch/arm64/boot/Image",
                  archive(read_tree(checkout.folder / "rootfs")))
    return Guest(image, board="raspi3b", console=False,
                 dtb=dtoverlay.save(tree, folder / "pi.dtb"),
                 qemu=raspi3b.tracing(folder))


def look(guest, rig, folder):
    """Returns what a module shows that has seen the pins since the boot."""
    guest.run("dd if=/dev/null of=/dev/vfd0 conv=fsync")
    module = rig.wire(NEWHAVEN_HD, "m68-4")
    module.feed_pins(levels | 1 << Line.RESET for levels in raspi3b.pin_levels(
        raspi3b.gpio_writes(folder), raspi3b.M68))
    return module.peek()


def test_the_wiring_table_has_the_overlays_pins():
    rows = re.findall(r"^(\w+) +(\d+) +(\d+) ", PAGE.read_text(), re.M)
    assert len(rows) == 6
    for signal, *pins in rows:
        assert pins == list(manual.default_pins()[signal][:2])


@pytest.mark.slow
def test_the_image_shows_the_pages_picture(checkout, rig, tmp_path):
    with boot(checkout, tmp_path) as guest:
        assert guest.run(f"set -e; exec 2>&1\n{INIT}") == ""
        assert guest.read("/sys/module/charvfd/parameters/lcd") == "native\n"
        glass = look(guest, rig, tmp_path)
    assert [row.rstrip() for row in glass.rows] == SHOWN
    assert glass.brightness == 75

    install_deps("python3-pil")
    from PIL import Image
    drawn = tmp_path / "image.png"
    draw.png(glass, drawn)
    assert Image.open(drawn).tobytes() == Image.open(
        PAGE.with_suffix(".png")).tobytes(), f"the picture should be {drawn}"


@pytest.mark.slow
def test_the_programs_work_in_the_image(checkout, rig, tmp_path):
    with boot(checkout, tmp_path) as guest:
        assert "modprobe charvfd-gpio" in guest.attempt("charvfd-check").stderr
        guest.run(INIT)
        assert guest.attempt("charvfd-check -d 0")[::2] == (0, "")
        assert look(guest, rig, tmp_path).text == "check done"

        guest.run("echo Ready >/tmp/news; charvfd-show --once text=/tmp/news")
        assert look(guest, rig, tmp_path).text.strip() == "Ready"
        guest.run("printf '\\fTea 2.50' | "
                  "charvfd-bridge escpos --size 20x4 >/dev/vfd0")
        assert look(guest, rig, tmp_path).text == "Tea 2.50"


def forget_the_modules(checkout):
    """Leaves most objects, so that the next build does not take minutes."""
    for pattern in ("*.ko", "Module.symvers", "modules.order", "i2c.o"):
        for path in checkout.top.rglob(pattern):
            path.unlink()


def modules_in(folder):
    return {path.name for path in folder.rglob("*.ko")}


@pytest.mark.slow
def test_buildroots_calls(checkout):
    forget_the_modules(checkout)
    out = checkout.folder / "buildroot"
    out.mkdir()
    (out / "Makefile").write_text(BUILDROOT + BUILDROOT_STEPS)
    kbuild = (f"make -C {kernel_dir()} {FOR_ARM64} DEPMOD=true "
              f"INSTALL_MOD_PATH={out}/target M={checkout.top}")
    checkout.sh(f"""
        {kbuild} modules
        {kbuild} modules_install
        make -C {out} SOURCE={checkout.top} TARGET_DIR={out}/target \\
            BINARIES_DIR={out}/images""")
    assert modules_in(out / "target/lib/modules") == MODULES
    assert "AArch64" in boards.run("readelf", "-h",
                                   out / "target/usr/bin/charvfd-show")
    assert "rpi-firmware/overlays/charvfd.dtbo" in files_in(out / "images")


@pytest.mark.slow
def test_the_calls_of_yoctos_module_class(checkout):
    forget_the_modules(checkout)
    out = checkout.folder / "yocto-modules"
    make = (f"make KERNEL_SRC={kernel_dir(flavour='source')} O={kernel_dir()} "
            f"CC={CROSS}gcc LD={CROSS}ld")
    checkout.sh(f"""
        export {FOR_ARM64}
        {make} AR={CROSS}ar KERNEL_VERSION=6 KBUILD_EXTRA_SYMBOLS=
        {make} DEPMOD=echo MODLIB={out}/lib/modules/6 modules_install""")
    assert modules_in(out / "lib/modules/6") == MODULES
    assert "charvfd" in (checkout.top / "Module.symvers").read_text()


@pytest.mark.slow
def test_the_tasks_of_the_yocto_recipe(checkout):
    out = checkout.folder / "yocto"
    (out / "deploy").mkdir(parents=True)
    tasks = re.findall(r"^do_\w+\(\) \{.*?^\}\n", YOCTO, re.M | re.S)
    checkout.sh('oe_runmake() { make -j2 "$@"; }\n' + "".join(tasks)
                + "do_install; do_deploy", D=out / "image", prefix="/usr",
                datadir="/usr/share", DEPLOYDIR=out / "deploy",
                CC=f"{CROSS}gcc -mcpu=cortex-a53")
    assert files_in(out / "deploy") == {"charvfd.dtbo"}
    assert files_in(out / "image/usr/bin") == {
        "charvfd-bridge", "charvfd-check", "charvfd-show"}
    # Yocto refuses a package with a script whose interpreter it lacks.
    assert {line for data in read_tree(out / "image").values()
            if (line := data.split(b"\n")[0]).startswith(b"#!")} == {
        b"#!/bin/sh"}
