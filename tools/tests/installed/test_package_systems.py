# SPDX-License-Identifier: GPL-2.0
"""The installation on systems other than Debian.

Each test turns a Debian root into a likeness of one. The package managers and
DKMS are the real programs; the kernels' packages are written here, and do what
that system's own do to the overlays and the headers.
"""

import shlex

import pytest

import boards
from debian_root import STOCK, Debian, build_packages, in_debian
from rig import ROOT
from stand_in import source_for

RUN_HOOKS = "run-parts --exit-on-error --arg={} /etc/kernel/postinst.d"
MAKE_INSTALL = "make -C /root/source install MPD=no"


@pytest.fixture
def debian(request, tmp_path):
    release = getattr(request, "param", "trixie")
    with Debian(tmp_path, release) as machine:
        source_for(STOCK[release], machine.root / "root/source")
        # The kernels of these tests never boot, so they need no initrd.
        machine.sh("rm /etc/kernel/postinst.d/initramfs-tools")
        yield machine


def kernel_files(kernel, top=""):
    """A script that lays out an empty kernel."""
    return f"""
        mkdir -p {top}/usr/lib/modules/{kernel}/kernel
        touch {top}/usr/lib/modules/{kernel}/kernel/README
        touch {top}/usr/lib/modules/{kernel}/modules.order"""


def headers_files(debian, kernel, top=""):
    """A script that gives a kernel the headers of Debian's."""
    stock = debian.stock_kernel
    return f"""
        mkdir -p {top}/usr/lib/modules/{kernel}
        ln -s /usr/src/linux-headers-{stock} \\
            {top}/usr/lib/modules/{kernel}/build"""


def apt_install(debian, name, files="", postinst="", version="1"):
    """Makes a package from a script that fills $top, and installs it."""
    return debian.sh(f"""
        top=$(mktemp -d); chmod 755 $top; mkdir $top/DEBIAN
        printf '%s\\n' 'Package: {name}' 'Version: {version}' \\
            'Maintainer: -' 'Architecture: all' 'Description: -' \\
            >$top/DEBIAN/control
        printf '#!/bin/sh -e\\n%s\\n' {shlex.quote(postinst)} \\
            >$top/DEBIAN/postinst
        chmod +x $top/DEBIAN/postinst
        {files}
        dpkg-deb -b $top /root/made.deb >/dev/null
        apt-get install -y /root/made.deb""")


def overlay_folders(debian):
    return sorted(str(path.parent.relative_to(debian.root))
                  for path in debian.root.glob("boot/**/charvfd.dtbo"))


@in_debian
def test_ubuntu_keeps_the_overlays_through_a_kernel_upgrade(debian):
    """flash-kernel makes new/ afresh, after all the kernel's hooks."""
    debian.sh("""
        mkdir -p /boot/firmware/current/overlays
        cd /boot/firmware
        touch current/overlays/README
        printf '%s\\n' [all] os_prefix=current/ [tryboot] os_prefix=new/ \\
            [all] >config.txt""")
    debian.sh(MAKE_INSTALL)
    current, new = (f"boot/firmware/{name}/overlays"
                    for name in ("current", "new"))
    assert overlay_folders(debian) == [current]

    flash = f"rm -rf /{new}; mkdir -p /{new}; touch /{new}/README"
    apt_install(debian, "flash-kernel",
                "echo interest flash-kernel >$top/DEBIAN/triggers",
                f'[ "$1" != triggered ] || {{ {flash}; }}')
    apt_install(debian, "linux-image-raspi", postinst=(
        f"{RUN_HOOKS.format('none')}; dpkg-trigger --no-await flash-kernel"))
    assert overlay_folders(debian) == [current, new]

    # Outside dpkg, update-initramfs has it run at once.
    debian.sh(f"""
        cd /etc/initramfs/post-update.d
        printf '#!/bin/sh\\n{flash}\\n' >flash-kernel
        chmod +x flash-kernel
        run-parts .""")
    assert overlay_folders(debian) == [current, new]
    debian.sh("make -C /root/source uninstall")
    assert overlay_folders(debian) == []


@in_debian
def test_armbian_builds_for_headers_that_run_no_hook(debian):
    kernel = "6.12.0-current-bcm2711"
    folder = "/boot/firmware/overlays"
    debian.sh(f"""
        touch /etc/armbian-release
        mkdir -p {folder}
        hook=/etc/kernel/postinst.d/zzz-copy-new-files
        printf '#!/bin/sh\\nrm -r {folder}; mkdir {folder}\\n' >$hook
        chmod +x $hook
        {MAKE_INSTALL}""")
    printed = apt_install(
        debian, "linux-image-current-bcm2711", kernel_files(kernel, "$top"),
        f"{RUN_HOOKS.format(kernel)}; test -e {folder}/charvfd.dtbo")
    assert "sudo apt install linux-headers-current-bcm2711\n" in printed

    # Without modpost, which the headers' package compiles, the build fails.
    modpost = f"/lib/modules/{debian.stock_kernel}/build/scripts/mod/modpost"
    debian.sh(f"mv {modpost} /root")
    assert "Its build failed" in apt_install(
        debian, "linux-headers-current-bcm2711",
        headers_files(debian, kernel, "$top"))
    assert "charvfd" not in apt_install(debian, "unrelated")
    apt_install(debian, "kbuild", postinst=f"cp /root/modpost {modpost}")
    assert "charvfd" in debian.modules(kernel)
    assert "charvfd" not in apt_install(debian, "unrelated", version="2")


@in_debian
def test_a_system_without_apt(debian):
    debian.sh("""
        apt-get -qq update
        apt-get install -y pacman-package-manager gcc libc6-dev
        rm /usr/bin/apt* /usr/bin/dpkg /usr/bin/dpkg-query
        mv /usr/bin/dtc /usr/sbin/dkms /root""")
    said = debian.sh(f"! {MAKE_INSTALL} -s").splitlines()[0]
    assert said == "charvfd: install these programs first: dtc dkms"
    debian.sh("mv /root/dtc /usr/bin; mv /root/dkms /usr/sbin")
    debian.sh(MAKE_INSTALL)
    assert "charvfd" in debian.modules(debian.stock_kernel)

    def lay_out(kernel, top=""):
        return kernel_files(kernel, top) + headers_files(debian, kernel, top)

    def kernel_install(kernel):
        return debian.sh(f"""{lay_out(kernel)}
            KERNEL_INSTALL_PLUGINS=$(echo /etc/kernel/install.d/*charvfd*) \\
                kernel-install add {kernel} /boot/vmlinuz-*""")

    kernel_install("6.12.1-fedora")
    assert "charvfd" in debian.modules("6.12.1-fedora")

    debian.sh(f"""{lay_out("6.12.2-arch", "/root/linux")}
        cd /root/linux
        printf '%s\\n' 'pkgname = linux' 'pkgver = 1-1' 'arch = any' >.PKGINFO
        tar -cf ../linux.pkg.tar .PKGINFO usr
        mkdir -p /var/lib/pacman
        printf '[options]\\nSigLevel = Never\\n' >/etc/pacman.conf
        pacman -U --noconfirm ../linux.pkg.tar""")
    assert "charvfd" in debian.modules("6.12.2-arch")

    # Any other package manager leaves the build to the next boot.
    unit = "/etc/systemd/system/*.wants/charvfd-modules.service"
    assert debian.sh(f"systemd-analyze verify {unit}") == ""
    debian.sh(f"""{lay_out("6.12.3-suse")}
        $(sed -n 's/^ExecStart=//p' {unit})""")
    assert "charvfd" in debian.modules("6.12.3-suse")

    debian.sh("echo '#error' | tee -a /usr/src/charvfd-*/drivers/*/*/*.c")
    assert "Its build failed" in kernel_install("6.12.4-fedora")
    debian.sh("make -C /root/source uninstall")
    assert debian.our_files() == set()


@in_debian
def test_make_install_fails_if_the_running_kernel_gets_no_modules(debian):
    """As on a 32-bit Raspberry Pi OS that boots the 64-bit kernel."""
    kernel = "6.12.47+rpt-rpi-v8"
    printed = debian.sh(f"""{kernel_files(kernel)}
        cd /usr/local/bin
        printf '#!/bin/sh\\necho 32\\n' >getconf
        printf '#!/bin/sh\\n%s\\n' \\
            '[ "$1" = -r ] && echo {kernel} || /usr/bin/uname "$@"' >uname
        chmod +x getconf uname
        ! {MAKE_INSTALL}""")
    assert "charvfd" in debian.modules(debian.stock_kernel)
    assert printed.count("Install the 64-bit system") == 1
    assert "charvfd: installed" not in printed


@in_debian
@pytest.mark.parametrize("debian", ["bookworm"], indirect=True)
def test_the_package_works_with_dkms_2(debian, tmp_path):
    """Ubuntu 22.04 has 2.8.7. The nearest in Debian is 11's 2.8.4."""
    mirror = boards.run(ROOT / "tools/debian-mirror.sh").strip()
    debian.sh(f"""
        echo 'deb {mirror} bullseye main' >/etc/apt/sources.list.d/old.list
        apt-get -qq update
        apt-get install -y --allow-downgrades dkms/bullseye""")
    assert "2.8.4" in debian.sh("dpkg-query -W dkms")
    debian.install(build_packages(debian.root / "root/source", tmp_path).dkms)
    assert "charvfd" in debian.modules(debian.stock_kernel)

    printed = debian.sh(kernel_files("6.0.1") + headers_files(debian, "6.0.1")
                        + "\n" + RUN_HOOKS.format("6.0.1"))
    assert "Linux 6.0.1 has no driver" in printed
    assert "is older than 6.1" in debian.sh("cat /var/log/charvfd/6.0.1.log")
    debian.sh("apt-get purge -y charvfd-dkms")
    assert debian.our_files() == set()


@in_debian
def test_the_check_says_that_secure_boot_refuses_the_modules(debian):
    debian.sh("apt-get -qq update; apt-get install -y openssl")
    debian.sh(MAKE_INSTALL)
    printed, _ = debian.boot(STOCK[debian.release], """
        exec 2>&1
        /usr/local/share/charvfd/kernel-problems
        # This is what Secure Boot turns on.
        echo integrity >/sys/kernel/security/lockdown
        modprobe charvfd || charvfd-check""")
    before, after = printed.split("could not insert 'charvfd'")
    assert "Secure Boot" not in before
    assert "sudo mokutil --import /var/lib/dkms/mok.pub" in after
    assert (debian.root / "var/lib/dkms/mok.pub").exists()
