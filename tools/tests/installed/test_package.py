# SPDX-License-Identifier: GPL-2.0
"""The packages and "make install", as a user gets them."""

import contextlib
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import boards
from debian_root import STOCK, Debian, in_debian, packages
from rig import NEWHAVEN_ESC, ROOT, install_deps

RELEASES = ["c41e1f1", "61e1883"]
MODULES = sorted(re.findall(
    r"^obj-\S+ \+= (\S+)\.o$",
    (ROOT / "drivers/auxdisplay/charvfd/Makefile").read_text(), re.MULTILINE))
PI_OVERLAYS = {f"charvfd{suffix}.dtbo"
               for suffix in ("", "-3wire", "-i2c", "-spi", "-uart")}

SESSION = """
useradd -G charvfd alice
useradd bob
timeout 120 sh -c 'until systemctl -q is-active charvfd-attach@ttyS1; do
    sleep 1; done'
udevadm settle
runuser -u alice -- sh -ec '
    echo hello > /dev/lcd
    brightnessctl --device=vfd0 set 50%
    echo wrap > /sys/class/charvfd/vfd0/overflow
    sync /dev/vfd0'
runuser -u bob -- sh -c '
    ! echo no > /dev/lcd && ! echo no > /dev/vfd0 &&
    ! echo 1 > /sys/class/backlight/vfd0/brightness'

# Only a device tree gives a label.
echo 'front panel' > /run/label
mount --bind /run/label /sys/class/charvfd/vfd0/label
udevadm trigger --settle /dev/vfd0
test /dev/vfd/by-label/front_panel -ef /dev/vfd0
umount /sys/class/charvfd/vfd0/label
echo session complete
"""


@pytest.fixture
def deb():
    return packages().dkms


@pytest.fixture(params=RELEASES)
def release(request, tmp_path):
    source = tmp_path / "release"
    boards.run("git", "clone", "--quiet", "--no-checkout", ROOT, source)
    if subprocess.run(["git", "-C", source, "checkout", "--quiet",
                       request.param]).returncode:
        pytest.skip("needs the project's history")
    return source


@pytest.fixture
def debian(request, tmp_path):
    with Debian(tmp_path, getattr(request, "param", "trixie")) as machine:
        # As on a Raspberry Pi
        machine.sh("""
            mkdir -p /boot/firmware/overlays
            touch /boot/firmware/overlays/hd44780-lcd.dtbo
            printf '[all]\\narm_64bit=1\\n' >/boot/firmware/config.txt
            echo console=tty1 rootwait >/boot/firmware/cmdline.txt""")
        yield machine


def clone_into(debian):
    boards.run("git", "clone", "--quiet", f"file://{ROOT}",
               debian.root / "root/my clone")


def assert_installed(debian, series=None):
    kernel = debian.kernel(series or STOCK[debian.release])
    status, = debian.sh(f"dkms status charvfd -k {kernel}").splitlines()
    assert status.endswith(": installed")
    assert debian.modules(kernel) == MODULES
    logs = debian.sh("cat /var/lib/dkms/charvfd/*/[0-9]*/*/log/make.log")
    assert "warning" not in logs.lower()
    assert set(debian.sh("ls /boot/firmware/overlays").split()) >= {
        "hd44780-lcd.dtbo", *PI_OVERLAYS}
    assert "usage" in debian.sh("charvfd-check -h")
    assert debian.sh("systemd-analyze verify --man=no "
                     "charvfd-attach@ttyUSB0.service") == ""


def assert_removed(debian):
    assert debian.our_files() == set()
    assert debian.sh("ls /boot/firmware/overlays") == "hd44780-lcd.dtbo\n"


def assert_has_the_programs(debian):
    for program in "charvfd-bridge", "charvfd-show":
        assert "usage" in debian.sh(f"{program} --help").lower()
        assert debian.sh("systemd-analyze verify --man=no "
                         f"{program}@vfd0.service") == ""


@contextlib.contextmanager
def requests_to_systemd(debian):
    """No systemd runs here, so this lists what systemctl is asked to do."""
    debian.sh("""
        mkdir -p /run/systemd/system
        mv /usr/bin/systemctl /root
        printf '#!/bin/sh\\necho "$*" >>/root/asked\\n' >/usr/bin/systemctl
        chmod +x /usr/bin/systemctl""")
    asked = []
    yield asked
    asked += debian.sh("""
        rm -r /run/systemd/system
        mv /root/systemctl /usr/bin
        cat /root/asked; rm /root/asked""").splitlines()


def assert_says_hello(debian, series, rig, script=""):
    printed, sent = debian.boot(series, script + SESSION)
    assert "\nsession complete" in printed, printed
    module = rig.wire(NEWHAVEN_ESC, "ldisc")
    module.mark(history=True)
    module.feed(sent)
    shown = [(each.text, each.brightness) for each in module.history]
    assert ("hello", 50) in shown and shown[-1] == ("Power off.", 50)


def assert_upgrade_keeps_settings(debian, rig, upgrade):
    debian.sh("""
        echo dtoverlay=charvfd,model=16t202da1j,i80 >>/boot/firmware/config.txt
        echo options charvfd-ldisc ldisc=8 >/etc/modprobe.d/charvfd.conf
        echo charvfd-ldisc >>/etc/modules
        printf '[all]\\noverflow = marquee\\n' >/etc/charvfd.conf
        mkdir /etc/systemd/system/charvfd-attach@ttyS1.service.d
        printf '[Service]\\nEnvironment=LDISC=8\\n' \\
            >/etc/systemd/system/charvfd-attach@ttyS1.service.d/override.conf
        systemctl enable charvfd-attach@ttyS1""")
    config = debian.sh("cat /boot/firmware/config.txt")

    with requests_to_systemd(debian) as asked:
        upgrade()
    assert "daemon-reload" in asked
    assert not re.search("stop|restart|disable", " ".join(asked))
    assert debian.sh("cat /etc/charvfd.conf") == "[all]\noverflow = marquee\n"
    assert not list(debian.root.glob("etc/kernel/*/zz-charvfd"))

    assert_installed(debian)
    assert len(list(debian.root.glob("usr/src/charvfd-*"))) == 1
    assert len(list(debian.root.glob("var/lib/dkms/charvfd/[0-9]*"))) == 1
    assert debian.sh("cat /boot/firmware/config.txt") == config
    assert_says_hello(debian, STOCK[debian.release], rig, """
        systemctl start systemd-modules-load
        grep -E 'vfd.* 8$' /proc/tty/ldiscs
        grep -x native /sys/module/charvfd/parameters/lcd""")


def test_the_packages_are_lintian_clean():
    install_deps("lintian")
    assert boards.run("lintian", "--allow-root", "--fail-on", "error,warning",
                      *packages()) == ""


def files_of(deb):
    listing = boards.run("dpkg-deb", "--contents", deb).splitlines()
    return {line.split()[-1] for line in listing if line[0] != "d"}


def test_every_file_has_our_name_in_its_path():
    """So none can clash with a file of the board's packages."""
    assert [name for deb in packages() for name in files_of(deb)
            if "charvfd" not in name] == []


def test_each_package_has_its_own_files():
    dkms, tools = map(files_of, packages())
    assert dkms >= {"./etc/modprobe.d/00-charvfd.conf",
                    "./usr/bin/charvfd-check", "./usr/bin/charvfd-setup",
                    "./usr/share/bash-completion/completions/charvfd-setup",
                    "./usr/share/charvfd/templates/vfd-spi.dts",
                    "./usr/share/doc/charvfd-dkms/sysfs-class-charvfd"}
    for program in "charvfd-bridge", "charvfd-show":
        assert tools >= {f"./usr/bin/{program}",
                         f"./usr/lib/systemd/system/{program}@.service",
                         f"./usr/share/man/man1/{program}.1.gz"}
    assert any("/hooks/" in name for name in tools)
    assert not dkms & tools


def test_the_package_depends_on_what_its_scripts_run(deb):
    depends = re.findall(r"(?:^|[,|] )([^\s,]+)",
                         boards.run("dpkg-deb", "--field", deb, "Depends"))
    assert {"dkms", "libfdt1", "passwd", "python3", "udev",
            "util-linux-extra"} <= set(depends)
    assert "charvfd-tools" not in depends


@in_debian
def test_the_package_says_hello_on_a_kernel_installed_later(debian, deb, rig):
    assert "sudo charvfd-setup" in debian.install(deb)
    assert_installed(debian)
    kernel, printed = debian.install_newest_kernel()
    assert "no driver" not in printed
    series = kernel.split(".")[0]
    assert int(series) >= 7
    assert_installed(debian, series)

    debian.sh("systemctl enable charvfd-attach@ttyS1")
    assert_says_hello(debian, series, rig)
    debian.sh("systemctl disable charvfd-attach@ttyS1")
    debian.sh("apt-get purge -y charvfd-dkms")
    assert_removed(debian)


@in_debian
def test_removal_stops_the_services_and_only_a_purge_takes_the_settings(
        debian):
    debian.sh("touch /etc/dkms/no-autoinstall")
    debian.install(*packages())
    assert_has_the_programs(debian)
    debian.sh("echo '[all]' >/etc/charvfd.conf")
    with requests_to_systemd(debian) as asked:
        debian.sh("apt-get remove -y charvfd-tools")
    assert "stop charvfd-bridge@* charvfd-show*@*" in asked
    with requests_to_systemd(debian) as asked:
        debian.sh("apt-get remove -y charvfd-dkms")
    assert "stop charvfd-*@*" in asked
    assert (debian.root / "etc/charvfd.conf").exists()
    debian.sh("apt-get purge -y charvfd-dkms charvfd-tools")
    assert_removed(debian)


@in_debian
@pytest.mark.parametrize("debian", ["bookworm"], indirect=True)
def test_a_package_from_debian_13_upgrades_a_release_on_12(
        debian, release, tmp_path, rig):
    with Debian(tmp_path / "builder", "trixie") as builder:
        clone_into(builder)
        builder.sh("cd '/root/my clone'; make deb")
        built, = builder.root.glob("root/my clone/build/charvfd-dkms_*.deb")
        new = Path(shutil.copy(built, tmp_path))
    boards.run("make", "-C", release, "deb")
    old, = release.glob("build/*.deb")
    debian.install(old)
    assert_upgrade_keeps_settings(debian, rig, lambda: debian.install(new))


@in_debian
def test_make_install_upgrades_a_release(debian, release, rig):
    shutil.copytree(release, debian.root / "root/release")
    debian.sh("apt-get install -y passwd; make -C /root/release install")
    clone_into(debian)
    assert_upgrade_keeps_settings(
        debian, rig, lambda: debian.sh("make -C '/root/my clone' install"))
    assert_has_the_programs(debian)


@in_debian
def test_two_commands_set_up_a_fresh_raspberry_pi(debian, deb):
    debian.sh("""
        apt-get purge -y --autoremove dkms device-tree-compiler python3 \\
            python3-serial 'linux-headers-*' make+ passwd+
        useradd -m pi
        echo 'pi ALL=NOPASSWD: ALL' >/etc/sudoers.d/pi""")
    boards.run("git", "clone", "--quiet", "--bare", ROOT,
               debian.root / "home/pi/charvfd.git")
    debian.sh("chown -R pi: /home/pi")

    def as_pi(command, before=""):
        return debian.sh(
            f'{before}\ncd /home/pi; runuser -u pi -- sh -ec "{command}"')

    as_pi("git clone file:///home/pi/charvfd.git 'my clone'")
    printed = as_pi("cd 'my clone'; sudo make install")
    assert printed.endswith("sudo charvfd-setup\n")
    assert "Status: install ok" in debian.sh("dpkg -s linux-headers-amd64")
    assert_installed(debian)
    assert_has_the_programs(debian)
    assert debian.sh("find /home/pi ! -user pi") == ""

    as_pi("sudo charvfd-setup M0420SD-204SDAR1-3", before="""
        mount -t tmpfs board /proc
        mkdir /proc/device-tree
        printf 'Raspberry Pi 4 Model B Rev 1.4\\0' >/proc/device-tree/model""")
    assert "\ndtoverlay=charvfd" in debian.sh("cat /boot/firmware/config.txt")
    assert "charvfd" in debian.sh("groups pi").split()

    shutil.copy(deb, debian.root / "root/our.deb")
    assert "make uninstall" in debian.sh("! dpkg -i /root/our.deb")
    with requests_to_systemd(debian) as asked:
        as_pi("cd 'my clone'; sudo make uninstall")
    assert "stop charvfd-*@*" in asked
    debian.sh("rm /boot/firmware/config.txt?*")  # charvfd-setup's backup
    debian.sh("rm /etc/charvfd.conf")  # the user's settings stay too
    assert_removed(debian)
