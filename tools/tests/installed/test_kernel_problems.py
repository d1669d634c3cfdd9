# SPDX-License-Identifier: GPL-2.0
"""kernel-problems names each reason why a kernel cannot load the driver.

It runs in a small root with the files and commands of one kind of system.
"""

import shutil
import subprocess
from pathlib import Path

import pytest

from rig import ROOT, install_deps

TOOLS = "cat dirname echo grep readlink sed sort tail xargs".split()
DEBIAN = "6.12.48+deb13-amd64"
PI_64 = "6.12.47+rpt-rpi-v8"
APT = {"tools/apt-get": ""}
ARM_32 = {"tools/getconf": "echo 32", "machine": "aarch64"}
PI_4_WITH_V7L = {"proc/device-tree/compatible": "brcm,bcm2711\0",
                 "boot/firmware/kernel7l.img": ""}
SECURE_BOOT = {
    "sys/kernel/security/lockdown": "none [integrity] confidentiality",
    "proc/keys": "asymmetri Debian Secure Boot CA: 6cce",
    "tools/modinfo": "echo DKMS module signing key"}


def kernel(name, *parts):
    """The files of an installed kernel, with "headers" and our "modules"."""
    files = {f"lib/modules/{name}/kernel/lib": ""}
    if "headers" in parts:
        files[f"lib/modules/{name}/build/Makefile"] = ""
    if "modules" in parts:
        files[f"lib/modules/{name}/modules.dep"] = "updates/charvfd.ko.xz:"
    return files


@pytest.fixture
def ask(tmp_path):
    """Runs the script. Each file in tools/ is the body of a command."""
    install_deps("bubblewrap")

    def run(running, files, *arguments, uid=0):
        machine = files.get("machine", "x86_64")
        uname = f"[ $1 = -r ] && echo {running} || echo {machine}"
        for name, text in {"tools/uname": uname, "tools/id": f"echo {uid}",
                           **files}.items():
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            is_command = name.startswith(("tools/", "share/"))
            path.write_text(f"#!/bin/sh\n{text}\n" if is_command else text)
            path.chmod(0o755)
        for name in "share", "lib":
            (tmp_path / name).mkdir(exist_ok=True)
        shutil.copy(ROOT / "tools/installed/share/kernel-problems",
                    tmp_path / "share")
        for tool in TOOLS:
            (tmp_path / "tools" / tool).symlink_to(f"/usr/bin/{tool}")
        for library in Path("/usr/lib").glob("*linux*"):
            (tmp_path / "lib" / library.name).symlink_to(library)
        for name in "bin", "lib64":
            (tmp_path / name).symlink_to(f"usr/{name}")
        done = subprocess.run(
            ["bwrap", "--bind", tmp_path, "/", "--ro-bind", "/usr", "/usr",
             "--tmpfs", "/usr/sbin", "--dev", "/dev", "--setenv", "PATH",
             "/tools", "/share/kernel-problems", *arguments],
            capture_output=True, text=True)
        assert done.stderr == ""
        return done.returncode, done.stdout

    return run


@pytest.mark.parametrize("files", [
    kernel(DEBIAN, "modules"),
    {"sys/module/charvfd/refcnt": "0"} | SECURE_BOOT,
    kernel(DEBIAN, "modules") | SECURE_BOOT | {
        "proc/keys": "asymmetri DKMS module signing key: 1f2e"},
    kernel(DEBIAN, "modules") | SECURE_BOOT | {
        "sys/kernel/security/lockdown": "[none] integrity confidentiality"},
], ids=["built", "loaded", "key-enrolled", "no-secure-boot"])
def test_nothing_is_wrong(files, ask):
    assert ask(DEBIAN, files) == (0, "")


NO_MODULES = {
    "debian": (DEBIAN, APT | {
        "share/missing-headers": "echo linux-headers-amd64"},
        f"sudo apt install linux-headers-amd64 linux-headers-{DEBIAN}\n"),
    "armbian": ("6.13.0-rc3-edge-sunxi64", APT | {"etc/armbian-release": ""},
                "sudo apt install linux-headers-edge-sunxi64\n"),
    "armbian-version": ("6.12.5-current-sunxi64", APT | {
        "etc/armbian-release": "",
        "share/missing-headers": "echo linux-headers-current-sunxi64=25.2"},
        "sudo apt install linux-headers-current-sunxi64=25.2\n"),
    "fedora": ("6.17.1-300.fc43.x86_64", {"tools/dnf": ""},
               "sudo dnf install kernel-devel-6.17.1-300.fc43.x86_64 "),
    "arch": ("6.12.9-1-lts", {
        "tools/pacman": "", "lib/modules/6.12.9-1-lts/pkgbase": "linux-lts"},
        "sudo pacman -S linux-lts-headers\n"),
    "other": ("6.12.9", {"tools/dkms": ""}, "sudo /share/build-modules\n"),
    "image": ("6.12.9", {}, "make modules_install"),
    "old": ("5.15.0-91-generic", APT, "needs Linux 6.1.79"),
    "32-bit": (PI_64, APT | ARM_32 | kernel("6.12.47+rpt-rpi-v7", "modules"),
               "Install the 64-bit system.\n"),
    "rpi-update": ("6.12.50-v8+",
                   APT | {"boot/firmware/.firmware_revision": ""},
                   "sudo apt install --reinstall raspi-firmware\n"),
    "volumio": ("6.6.62-v7l+",
                APT | {"boot/.firmware_revision": "", "tools/volumio": ""},
                "sudo volumio kernelsource"),
    "after-rpi-update": (PI_64, APT | {"boot/firmware/.firmware_revision": ""},
                         f"sudo apt install linux-headers-{PI_64}\n"),
    "not-built": (DEBIAN, kernel(DEBIAN, "headers"),
                  f"sudo /share/build-modules {DEBIAN}\n"),
    "failed": (DEBIAN, kernel(DEBIAN, "headers") | {
        f"var/log/charvfd/{DEBIAN}.log": "error"},
        f"see /var/log/charvfd/{DEBIAN}.log\n"),
    "skipped": (DEBIAN, kernel(DEBIAN, "headers") | {
        f"var/log/charvfd/{DEBIAN}.log":
        f"charvfd: skipping Linux {DEBIAN}, which was built without X"},
        "it was built without X.\n"),
    "only-an-older-kernel-has-them": (
        DEBIAN, APT | kernel("6.12.9+deb13-amd64", "modules"),
        "sudo apt install"),
}


@pytest.mark.parametrize("case", NO_MODULES)
def test_a_kernel_without_the_modules(case, ask):
    running, files, remedy = NO_MODULES[case]
    status, printed = ask(running, kernel(running) | files)
    cause, *rest = printed.splitlines()
    assert cause == ("There is no module charvfd for this kernel, "
                     f"Linux {running}.")
    assert all(line.startswith("  ") for line in rest)
    assert remedy in printed and status == 1


@pytest.mark.parametrize("files, is_safe", [
    (PI_4_WITH_V7L, True),
    (PI_4_WITH_V7L | {"proc/device-tree/compatible": "brcm,bcm2712\0"}, False),
    ({"proc/device-tree/compatible": "brcm,bcm2711\0"}, False),
], ids=["pi-4", "pi-5", "no-file"])
def test_the_32_bit_kernel_is_offered_only_where_it_boots(files, is_safe, ask):
    _, printed = ask(PI_64, kernel(PI_64) | ARM_32 | files
                     | kernel("6.12.47+rpt-rpi-v7l", "modules"))
    assert ("arm_64bit=0" in printed) == is_safe


@pytest.mark.parametrize("running", [kernel(DEBIAN), {}],
                         ids=["still-installed", "removed"])
def test_a_reboot_is_enough(running, ask):
    newer = "6.12.101+deb13-amd64"
    status, printed = ask(DEBIAN, running | kernel(newer, "modules"))
    assert f"Linux {newer} is installed" in printed and status == 2


def test_in_a_chroot_any_kernel_with_the_modules_will_do(ask):
    status, printed = ask("6.8.0-host", kernel(DEBIAN, "modules")
                          | kernel("9.0.0-amd64"))
    assert f"Linux {DEBIAN} is installed" in printed and status == 2


def test_a_kernel_that_is_not_running(ask):
    status, printed = ask(DEBIAN, APT | kernel("7.0-amd64") | {
        "sys/module/charvfd/refcnt": "0"}, "7.0-amd64")
    assert "linux-headers-7.0-amd64" in printed and status == 1


@pytest.mark.parametrize("files, uid, remedy, wanted", [
    ({}, 0, "sudo mokutil --import /var/lib/dkms/mok.pub\n", 1),
    ({"var/lib/shim-signed/mok/MOK.der": ""}, 0,
     "sudo mokutil --import /var/lib/shim-signed/mok/MOK.der\n", 1),
    ({"tools/modinfo": ""}, 0, "DKMS needs openssl to sign", 1),
    ({}, 1000, "with sudo", 0),
], ids=["debian", "ubuntu", "unsigned", "not-root"])
def test_secure_boot(files, uid, remedy, wanted, ask):
    status, printed = ask(
        DEBIAN, kernel(DEBIAN, "modules") | SECURE_BOOT | files, uid=uid)
    assert printed.startswith("Secure Boot") and remedy in printed
    assert status == wanted
