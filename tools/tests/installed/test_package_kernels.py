# SPDX-License-Identifier: GPL-2.0
"""Kernels that get no modules, and the headers that the others need."""

import os
import shutil

import pytest

import boards
from debian_root import STOCK, Debian, in_debian
from rig import ROOT
from stand_in import source_for


@in_debian
@pytest.mark.parametrize("way", ["package", "make"])
@pytest.mark.parametrize("release", STOCK)
def test_a_kernel_installs_though_the_build_fails(release, way, tmp_path):
    with Debian(tmp_path, release) as debian:
        source = debian.root / "root/source"
        source_for(STOCK[release], source)
        stock = debian.kernel(STOCK[release])

        def install():
            (source / "Kbuild").touch()  # for a higher version
            if way == "make":
                return debian.sh("make -C /root/source install")
            boards.run("make", "-C", source, "deb")
            deb, = source.glob("build/charvfd-dkms_*.deb")
            return debian.install(deb)

        def assert_only_the_display_is_missing(printed):
            assert f"Linux {new} has no driver for the VFD display" in printed
            assert f"Linux {stock} has no driver" not in printed
            assert debian.sh("dpkg --audit") == ""
            assert "bin/sh" in debian.sh(f"lsinitramfs /boot/initrd.img-{new}")
            assert debian.modules(new) == []
            assert "charvfd" in debian.modules(stock)

        install()
        debian.sh("mkdir /boot/overlays")
        new, printed = debian.install_newest_kernel()
        assert (debian.root / "boot/overlays/charvfd.dtbo").exists()
        assert_only_the_display_is_missing(printed)
        assert "too new" in debian.sh(f"cat /var/log/charvfd/{new}.log")
        assert_only_the_display_is_missing(install())

        # With AUTOINSTALL, DKMS's own hook would fail on a skipped kernel too.
        image, _ = debian.sh(
            f"dpkg --get-selections 'linux-image-{new}*'").split()
        debian.sh(f"rm /lib/modules/{new}/source/include/linux/cleanup.h")
        printed = debian.sh(f"dpkg-reconfigure {image}")
        assert "has no <linux/cleanup.h>" in printed
        assert "not supported: it has no <linux/cleanup.h>" in printed
        assert_only_the_display_is_missing(printed)

        # Headers that are replaced under the same name call for a new build.
        module, = debian.root.glob(
            f"usr/lib/modules/{stock}/updates/dkms/charvfd.ko*")
        module.write_text("stale")
        debian.sh(f"""
            touch /lib/modules/{stock}/build/Module.symvers
            run-parts --arg={stock} /etc/kernel/header_postinst.d""")
        assert module.read_bytes() != b"stale"

        hook = f"/etc/kernel/postinst.d/zzzz-charvfd {stock}"
        assert debian.sh(f"rm /lib/modules/{stock}/build; {hook}") == ""
        assert f"linux-headers-{stock}" in debian.sh(
            f"rm -r /lib/modules/{stock}/updates; depmod {stock}; {hook}")
        if way == "make":
            assert "no modules were built" in debian.sh(
                "! make -C /root/source install")


@in_debian
def test_an_upgrade_survives_a_release_that_dkms_builds_by_itself(tmp_path):
    """The old release has AUTOINSTALL, and fails to build for new headers."""
    with Debian(tmp_path) as debian:
        source_for(STOCK["trixie"], debian.root / "root/source")
        debian.sh("""
            apt-get -qq update
            apt-get purge -y 'linux-headers-*' dkms+
            mkdir -p /usr/src/charvfd-1.0.0 /usr/local/share/charvfd
            cd /usr/src/charvfd-1.0.0
            printf '%s\\n' PACKAGE_NAME=charvfd PACKAGE_VERSION=1.0.0 \\
                BUILT_MODULE_NAME=charvfd DEST_MODULE_LOCATION=/updates \\
                MAKE=false AUTOINSTALL=yes >dkms.conf
            echo $PWD/dkms.conf >/usr/local/share/charvfd/manifest
            dkms add charvfd/1.0.0
            cd; make -C /root/source install""")
        assert debian.sh("dpkg --audit") == ""
        assert ": installed" in debian.sh("dkms status charvfd")


@in_debian
@pytest.mark.parametrize("way", ["package", "make"])
def test_a_read_only_boot_partition_costs_only_the_overlays(way, tmp_path):
    with Debian(tmp_path) as debian:
        source = debian.root / "root/source"
        source_for(STOCK["trixie"], source)
        install = "make -C /root/source install"
        if way == "package":
            boards.run("make", "-C", source, "deb")
            install = "apt-get install -y /root/source/build/*.deb"
        assert "setup overlays" in debian.sh(f"""
            mkdir /boot/overlays
            mount -t tmpfs -o ro boot /boot/overlays
            {install}""")
        assert debian.sh("dpkg --audit") == ""
        assert "charvfd" in debian.modules(debian.kernel(STOCK["trixie"]))


@pytest.mark.parametrize("tree", ["build", "source"])
@pytest.mark.parametrize("kernel, missing, reason", [
    ("6.1.79", "", ""),
    ("10.0.1", "", ""),
    ("6.1.78", "cleanup.h", "<linux/cleanup.h>"),
    ("9.0.0", "cleanup.h", "<linux/cleanup.h>"),
    ("5.15.170", "", "older than 6.1"),
    ("6.12.1", "NLS", "CONFIG_NLS"),
    ("6.12.1", "BACKLIGHT_CLASS_DEVICE", "CONFIG_BACKLIGHT_CLASS_DEVICE"),
])
def test_dkms_skips_with_a_reason(kernel, missing, reason, tree, tmp_path):
    (tmp_path / "build").mkdir()
    (tmp_path / "build/.config").write_text("".join(
        f"CONFIG_{name}=m\n"
        for name in {"NLS", "BACKLIGHT_CLASS_DEVICE"} - {missing}))
    headers = tmp_path / tree / "include/linux"
    headers.mkdir(parents=True)
    for name in {"kernel.h", "cleanup.h"} - {missing}:
        (headers / name).touch()
    printed = boards.run(
        "env", f"kernelver={kernel}", f"kernel_source_dir={tmp_path}/build",
        "bash", "-c", """. "$0" >/dev/null
        [[ $kernelver =~ ${BUILD_EXCLUSIVE_KERNEL:-.} ]] || echo excluded""",
        ROOT / "tools/packaging/dkms.conf")
    if reason:
        assert reason in printed and printed.endswith("\nexcluded\n")
    else:
        assert printed == ""


@pytest.mark.parametrize("installed, wanted", [
    ("linux-image-rpi-v8 linux-image-rpi-2712 linux-image-6.18.34+rpt-rpi-v8",
     "linux-headers-rpi-2712 linux-headers-rpi-v8"),
    ("linux-image-rpi-v8 linux-headers-rpi-v8", ""),
    ("linux-image-rpi-v7 linux-image-rpi-v8:foreign", "linux-headers-rpi-v7"),
    ("raspberrypi-kernel raspberrypi-sys-mods", "raspberrypi-kernel-headers"),
    ("bbb.io-kernel-6.18-bone bbb.io-kernel-tasks linux-image-6.18.52-bone54",
     "bbb.io-headers-6.18-bone"),
    ("linux-image-6.12-amd64 linux-image-amd64-dbg",
     "linux-headers-6.12-amd64"),
    ("linux-image-9.9.9-v8", "linux-headers-9.9.9-v8"),
    ("linux-image-9.9.9-v8:foreign", ""),
    ("linux-image-current-sunxi64", "linux-headers-current-sunxi64"),
    ("linux-image-vendor-rk35xx linux-headers-vendor-rk35xx", ""),
])
def test_the_headers_meta_package_of_a_board(installed, wanted, tmp_path):
    native = boards.run("dpkg", "--print-architecture").strip()
    (tmp_path / "status").write_text("".join(
        f"Package: {name}\nStatus: install ok installed\nVersion: 1\n"
        f"Architecture: {other or native}\nMaintainer: -\nDescription: -\n\n"
        for name, _, other in (each.partition(":")
                               for each in installed.split())))
    # The board's package lists are not this machine's.
    os.symlink("/bin/true", tmp_path / "apt-cache")
    assert boards.run(
        "env", f"DPKG_ADMINDIR={tmp_path}", f"PATH={tmp_path}:/usr/bin:/bin",
        ROOT / "tools/installed/share/missing-headers",
        "9.9.9-v8").split() == wanted.split()


@in_debian
def test_a_kernel_from_the_backports_gets_headers_from_there(tmp_path):
    with Debian(tmp_path, "trixie") as debian:
        shutil.copy(ROOT / "tools/installed/share/missing-headers",
                    debian.root / "root")
        # Have dpkg list an early backport, without the minutes of unpacking.
        assert "~bpo13" in debian.sh("""
            dpkg --remove linux-headers-amd64 >/dev/null
            sed -i '/^Package: linux-image-amd64$/,/^$/ {
                s/^Version: .*/Version: 6.13-1/ }' /var/lib/dpkg/status
            /root/missing-headers none""")
