# SPDX-License-Identifier: GPL-2.0
"""The package and "make install", as a user gets them."""

import re
import shutil
import subprocess

import pytest

import boards
from debian_root import STOCK, Debian, in_debian
from rig import NEWHAVEN_ESC, ROOT, install_deps

FIRST_RELEASE = "c41e1f1"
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


@pytest.fixture(scope="module")
def deb(tmp_path_factory):
    directory = tmp_path_factory.mktemp("deb")
    boards.run(ROOT / "tools/packaging/deb.sh", directory)
    found, = directory.iterdir()
    return found


@pytest.fixture
def first_release(tmp_path):
    source = tmp_path / "first"
    boards.run("git", "clone", "--quiet", "--no-checkout", ROOT, source)
    if subprocess.run(["git", "-C", source, "checkout", "--quiet",
                       FIRST_RELEASE]).returncode:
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
        mkdir /etc/systemd/system/charvfd-attach@ttyS1.service.d
        printf '[Service]\\nEnvironment=LDISC=8\\n' \\
            >/etc/systemd/system/charvfd-attach@ttyS1.service.d/override.conf
        systemctl enable charvfd-attach@ttyS1""")
    config = debian.sh("cat /boot/firmware/config.txt")

    # No systemd runs here, so note what it would have been asked to do.
    debian.sh("""
        mkdir -p /run/systemd/system
        mv /usr/bin/systemctl /root
        printf '#!/bin/sh\\necho "$*" >>/root/asked\\n' >/usr/bin/systemctl
        chmod +x /usr/bin/systemctl""")
    upgrade()
    asked = debian.sh("mv /root/systemctl /usr/bin; cat /root/asked")
    assert "daemon-reload" in asked
    assert not re.search("stop|restart|disable", asked)

    assert_installed(debian)
    assert len(list(debian.root.glob("usr/src/charvfd-*"))) == 1
    assert not (debian.root / "var/lib/dkms/charvfd/1.0.0").exists()
    assert debian.sh("cat /boot/firmware/config.txt") == config
    assert_says_hello(debian, STOCK[debian.release], rig, """
        systemctl start systemd-modules-load
        grep -E 'vfd.* 8$' /proc/tty/ldiscs""")


def test_the_package_is_lintian_clean(deb):
    install_deps("lintian")
    assert boards.run("lintian", "--allow-root", "--fail-on", "error,warning",
                      deb) == ""


def test_every_file_has_our_name_in_its_path(deb):
    """So none can clash with a file of the board's packages."""
    listing = boards.run("dpkg-deb", "--contents", deb).splitlines()
    files = [line.split()[-1] for line in listing if line[0] != "d"]
    assert {"./usr/bin/charvfd-check", "./usr/bin/charvfd-setup",
            "./usr/share/bash-completion/completions/charvfd-setup",
            "./usr/share/doc/charvfd-dkms/sysfs-class-charvfd"} <= set(files)
    assert [name for name in files if "charvfd" not in name] == []


def test_the_package_depends_on_what_its_scripts_run(deb):
    depends = boards.run("dpkg-deb", "--field", deb, "Depends")
    assert {"dkms", "passwd", "python3", "udev"} <= {
        each.split()[0] for each in depends.split(",")}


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
@pytest.mark.parametrize("debian", ["bookworm"], indirect=True)
def test_a_package_from_debian_13_upgrades_the_first_on_12(
        debian, first_release, tmp_path, rig):
    with Debian(tmp_path / "builder", "trixie") as builder:
        clone_into(builder)
        builder.sh("cd '/root/my clone'; make deb")
        built, = builder.root.glob("root/my clone/build/*.deb")
        new = shutil.copy(built, tmp_path)
    boards.run("make", "-C", first_release, "deb")
    old, = first_release.glob("build/*.deb")
    debian.install(old)
    assert_upgrade_keeps_settings(debian, rig, lambda: debian.install(new))


@in_debian
def test_make_install_upgrades_the_first_release(debian, first_release, rig):
    shutil.copytree(first_release, debian.root / "root/first")
    debian.sh("apt-get install -y passwd; make -C /root/first install")
    clone_into(debian)
    assert_upgrade_keeps_settings(
        debian, rig, lambda: debian.sh("make -C '/root/my clone' install"))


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
    assert debian.sh("find /home/pi ! -user pi") == ""

    as_pi("sudo charvfd-setup M0420SD-204SDAR1-3", before="""
        mount -t tmpfs board /proc
        mkdir /proc/device-tree
        printf 'Raspberry Pi 4 Model B Rev 1.4\\0' >/proc/device-tree/model""")
    assert "\ndtoverlay=charvfd" in debian.sh("cat /boot/firmware/config.txt")
    assert "charvfd" in debian.sh("groups pi").split()

    shutil.copy(deb, debian.root / "root/our.deb")
    assert "make uninstall" in debian.sh("! dpkg -i /root/our.deb")
    as_pi("cd 'my clone'; sudo make uninstall")
    debian.sh("rm /boot/firmware/config.txt?*")  # charvfd-setup's backup
    debian.sh("rm /etc/charvfd.conf")  # the user's settings stay too
    assert_removed(debian)
