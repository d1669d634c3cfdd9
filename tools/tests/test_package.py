# SPDX-License-Identifier: GPL-2.0
"""The package and "make install", as a user gets them."""

import shutil

import pytest

import boards
from debian_root import Debian, in_debian
from rig import NEWHAVEN_ESC, ROOT, install_deps

SERIES = ["6.12"]
MODULES = ["charvfd", "charvfd-gpio", "charvfd-ldisc", "charvfd-serdev",
           "charvfd-spi"]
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
def debian(tmp_path):
    with Debian(tmp_path) as machine:
        # As on a Raspberry Pi
        machine.sh("mkdir -p /boot/firmware/overlays")
        machine.sh("touch /boot/firmware/overlays/hd44780-lcd.dtbo")
        yield machine


def assert_installed(debian):
    for series in SERIES:
        kernel = debian.kernel(series)
        assert "installed" in debian.sh(f"dkms status charvfd -k {kernel}")
        assert sorted(path.name.split(".")[0] for path in debian.root.glob(
            f"usr/lib/modules/{kernel}/updates/dkms/*")) == MODULES
    logs = debian.sh("cat /var/lib/dkms/charvfd/*/6.*/*/log/make.log")
    assert "warning" not in logs.lower()
    assert set(debian.sh("ls /boot/firmware/overlays").split()) == {
        "hd44780-lcd.dtbo", *PI_OVERLAYS}
    assert "usage" in debian.sh("PATH=$PATH:/usr/local/bin charvfd-check -h")
    assert debian.sh("systemd-analyze verify --man=no "
                     "charvfd-attach@ttyUSB0.service") == ""


def assert_removed(debian):
    assert debian.our_files() == set()
    assert debian.sh("ls /boot/firmware/overlays") == "hd44780-lcd.dtbo\n"


def test_the_package_is_lintian_clean(deb):
    install_deps("lintian")
    assert boards.run("lintian", "--allow-root", "--fail-on", "error,warning",
                      deb) == ""


def test_every_file_has_our_name_in_its_path(deb):
    """So none can clash with a file of the board's packages."""
    listing = boards.run("dpkg-deb", "--contents", deb).splitlines()
    files = [line.split()[-1] for line in listing if line[0] != "d"]
    assert "./usr/bin/charvfd-check" in files
    assert [name for name in files if "charvfd" not in name] == []


@in_debian
def test_the_package_says_hello_on_a_stock_kernel(debian, deb, rig):
    shutil.copy(deb, debian.root / "root/our.deb")
    debian.sh("apt-get install -y /root/our.deb")
    assert_installed(debian)
    debian.sh("systemctl enable charvfd-attach@ttyS1")

    for series in SERIES:
        config = debian.root / f"boot/config-{debian.kernel(series)}"
        assert "CONFIG_CHARLCD=" not in config.read_text()
        printed, sent = debian.boot(series, SESSION)
        assert "\nsession complete" in printed, printed
        module = rig.wire(NEWHAVEN_ESC, "ldisc")
        module.mark(history=True)
        module.feed(sent)
        shown = [(glass.text, glass.brightness) for glass in module.history]
        assert ("hello", 50) in shown and shown[-1] == ("Power off.", 50)

    debian.sh("systemctl disable charvfd-attach@ttyS1")
    debian.sh("apt-get purge -y charvfd-dkms")
    assert_removed(debian)


@in_debian
def test_a_clone_installs_and_uninstalls(debian, deb):
    boards.run("git", "clone", "--quiet", f"file://{ROOT}",
               debian.root / "root/my clone")
    assert "install the headers" in debian.sh("""
        mount -t tmpfs empty /lib/modules
        cd '/root/my clone'; ! make install""")
    debian.sh("cd '/root/my clone'; make install")
    assert_installed(debian)
    shutil.copy(deb, debian.root / "root/our.deb")
    assert "make uninstall" in debian.sh("! dpkg -i /root/our.deb")
    debian.sh("cd '/root/my clone'; make uninstall")
    assert_removed(debian)
