# SPDX-License-Identifier: GPL-2.0
"""The make targets follow the usual conventions, with no apt and no root.

tests/installed/test_image.py builds and installs the modules too.
"""

import pytest

import boards
from checkout import Checkout, files_in
from rig.build import kernel_dir
from rig.cache import CROSS

FOR_ARM64 = f"ARCH=arm64 CROSS_COMPILE={CROSS}"


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    return Checkout(tmp_path_factory.mktemp("make"))


@pytest.fixture(scope="module")
def installed(checkout):
    root = checkout.folder / "a root"
    printed = checkout.sh(
        f"make install DESTDIR='{root}' prefix=/usr MPD=no CC={CROSS}gcc "
        "CFLAGS='-O0 -frecord-gcc-switches' LDFLAGS=-Wl,--build-id=0xc0ffee00",
        read_only=True)
    assert printed == ""
    return root


def test_install_lays_out_everything_but_the_modules(installed):
    files = files_in(installed)
    assert files >= {
        "etc/modprobe.d/00-charvfd.conf",
        "usr/bin/charvfd-bridge", "usr/bin/charvfd-check",
        "usr/bin/charvfd-setup", "usr/bin/charvfd-show",
        "usr/lib/firmware/charvfd/16t202da1j-m68-4bit.dtbo",
        "usr/lib/systemd/system/charvfd-attach@.service",
        "usr/lib/systemd/system/charvfd-bridge@.service",
        "usr/lib/udev/rules.d/91-charvfd.rules",
        "usr/share/charvfd/apply-settings",
        "usr/share/charvfd/bindings/charvfd-common.yaml",
        "usr/share/charvfd/overlays/charvfd.dtbo",
        "usr/share/charvfd/templates/vfd-i2c.dts",
        "usr/share/man/man1/charvfd-show.1",
        "usr/share/man/man8/charvfd-setup.8"}
    assert not [name for name in files if name.startswith("usr/src")]


@pytest.mark.parametrize("program", ["charvfd-bridge", "charvfd-show"])
def test_install_obeys_the_compiler_and_its_flags(program, installed):
    described = boards.run("readelf", "-hn", "-p", ".GCC.command.line",
                           installed / "usr/bin" / program)
    assert "AArch64" in described and " -O0" in described
    assert "Build ID: c0ffee00" in described


def test_the_users_module_options_come_after_ours(installed, tmp_path):
    (tmp_path / "charvfd.conf").write_text("options charvfd lcd=off\n")
    shown = boards.run("/sbin/modprobe", "-c", "-C", tmp_path,
                       "-C", installed / "etc/modprobe.d")
    assert [line for line in shown.splitlines() if "lcd=" in line] == [
        "options charvfd lcd=native", "options charvfd lcd=off"]


@pytest.mark.parametrize("missing, arguments, words", [
    ("dtc", "dtbs", "install these programs first: dtc"),
    ("cpp", "install DESTDIR=$OUT", "install these programs first: cpp"),
    ("", "install DESTDIR=$OUT CC='sh4-gcc -O2'", "programs first: sh4-gcc"),
    ("", "install DESTDIR=$OUT CPPFLAGS=-nostdinc", "libmpdclient"),
    ("", "install DESTDIR=$OUT prefix=usr", "has to start with /"),
    ("", "install prefix=/opt", "without DESTDIR="),
    ("", "install", "needs root"),
    ("", "uninstall DESTDIR=$OUT", "takes no DESTDIR="),
    ("", "KERNEL_SRC=/nowhere", "no kernel headers in /nowhere"),
    ("", "KERNEL_SRC=$SOURCE", "name its build folder with O="),
    ("", "KDIR=$LINUX CROSS_COMPILE=sh4-", "programs first: sh4-gcc"),
    ("", "KDIR=$LINUX modules_install DESTDIR=$OUT", "run make first"),
    ("", f"KDIR=$LINUX {FOR_ARM64} CONFIG_NLS=", "built with CONFIG_NLS."),
    ("", f"KERNEL_SRC=$SOURCE O=$LINUX {FOR_ARM64} "
     "CONFIG_BACKLIGHT_CLASS_DEVICE=", "with CONFIG_BACKLIGHT_CLASS_DEVICE."),
])
def test_what_is_missing_is_named_in_one_line(missing, arguments, words,
                                              checkout, request):
    if missing:
        tool = checkout.tools / missing
        tool.unlink()
        request.addfinalizer(lambda: tool.symlink_to(f"/usr/bin/{missing}"))
    out = checkout.folder / "out"
    status, printed = checkout.attempt(
        f"make -s {arguments}", OUT=out, LINUX=kernel_dir(),
        SOURCE=kernel_dir(flavour="source"))
    line, = (line for line in printed.splitlines()
             if not line.startswith(("make: *** [", "make[")))
    assert status and words in line and not out.exists()


@pytest.mark.slow
def test_a_folder_with_a_space_in_its_name(tmp_path):
    checkout = Checkout(tmp_path, "my clone")
    # One small module is enough, and saves compiling the driver twice.
    driver = checkout.top / "drivers/auxdisplay/charvfd"
    (driver / "Makefile").write_text("obj-m += charvfd.o\n")
    (driver / "charvfd.c").write_text(
        '#include <linux/module.h>\nMODULE_LICENSE("GPL");\n')
    make = f"make KDIR={kernel_dir()} {FOR_ARM64}"
    checkout.sh(f"{make}; {make} modules_install INSTALL_MOD_PATH=../root")
    listed, = tmp_path.glob("root/lib/modules/*/modules.dep")
    assert "charvfd.ko:" in listed.read_text()


@pytest.mark.slow
def test_dtbs_needs_no_compiler_but_cpp_and_dtc(tmp_path):
    checkout = Checkout(tmp_path)
    for name in "cc", "gcc", "git", "fdtoverlay", "fdtget":
        (checkout.tools / name).unlink(missing_ok=True)
    checkout.sh("make dtbs")
    assert files_in(checkout.top / "build/overlays") == files_in(
        boards.overlays())
