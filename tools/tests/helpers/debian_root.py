# SPDX-License-Identifier: GPL-2.0
"""A throw-away Debian with its stock kernel, to install into and to boot."""

import functools
import os
import platform
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

import boards
from rig import ROOT, install_deps
from rig.build import sources
from rig.cache import digest, locked

# The series of each release's stock kernel
STOCK = {"bookworm": "6.1", "trixie": "6.12"}

# The apt arguments that bring each release's newest kernel. Debian 12's
# meta-packages for 6.12 cannot be installed while a new kernel waits to be
# signed, so the newest headers and their unsigned image are named instead.
NEWEST = {
    "bookworm": r"""$(apt-cache pkgnames linux-headers-6.12. |
        grep 'deb12-amd64$' | sort -V | tail -n 1 |
        sed 'p; s/headers\(.*\)/image\1-unsigned/')""",
    "trixie": "-t trixie-backports linux-image-amd64 linux-headers-amd64",
}

SERVICE = """\
[Service]
Type=oneshot
ExecStart=/bin/sh -ex /root/script
StandardOutput=append:/dev/ttyS2
ExecStopPost=/bin/systemctl poweroff --force --force
"""


def in_debian(test):
    """Marks a test that needs a Debian of its own."""
    return pytest.mark.slow(pytest.mark.skipif(
        os.geteuid() != 0 or platform.machine() != "x86_64",
        reason="needs root on amd64")(test))


class Packages(NamedTuple):
    dkms: Path
    tools: Path


def build_packages(source: Path, directory: Path) -> Packages:
    printed = boards.run(source / "tools/packaging/deb.sh", directory)
    return Packages(*map(Path, printed.splitlines()[-2:]))


@functools.cache
def packages() -> Packages:
    """This checkout's packages, which are built once a run."""
    return build_packages(ROOT, boards.scratch() / "packages")


class Debian:
    """A Debian root, which is removed when its with statement ends."""

    def __init__(self, directory: Path, release: str = "trixie") -> None:
        pristine = boards.run(ROOT / "tools/packaging/test-root.sh",
                              release).splitlines()[-1]
        self.release = release
        self.root = directory / "root"
        self.layers = [directory / "upper", directory / "work"]
        for path in self.root, *self.layers:
            path.mkdir(parents=True)
        # Without "volatile", unmounting waits for the whole disk to be synced.
        options = "volatile,lowerdir={},upperdir={},workdir={}".format(
            pristine, *self.layers)
        # Some file systems, such as a container's, cannot hold an overlay.
        if subprocess.run(["mount", "-t", "overlay", "-o", options, "overlay",
                           self.root], stderr=subprocess.DEVNULL).returncode:
            boards.run("cp", "-aT", "--reflink=auto", pristine, self.root)
        self.stock_kernel = self.kernel(STOCK[release])

    def __enter__(self) -> "Debian":
        return self

    def __exit__(self, *exception: object) -> None:
        if self.root.is_mount():
            boards.run("umount", self.root)
        boards.run("rm", "-rf", "--one-file-system", self.root, *self.layers)

    def sh(self, script: str) -> str:
        """Runs a script as root inside the Debian, without booting it."""
        return boards.run(
            "unshare", "--mount", "--pid", "--fork", f"--root={self.root}",
            "--mount-proc", "env", "-i",
            "PATH=/usr/local/bin:/usr/sbin:/usr/bin",
            "HOME=/root", "DEBIAN_FRONTEND=noninteractive", "sh", "-ec",
            script)

    def kernel(self, series: str) -> str:
        found, = self.root.glob(f"usr/lib/modules/{series}.*")
        return found.name

    def install_newest_kernel(self) -> tuple[str, str]:
        """Returns the kernel's name, and what apt printed."""
        modules = self.root / "usr/lib/modules"
        before = set(modules.iterdir())
        printed = self.sh("apt-get -qq update\n"
                          f"apt-get install -y {NEWEST[self.release]}")
        new, = set(modules.iterdir()) - before
        return new.name, printed

    def install(self, *debs: Path) -> str:
        for deb in debs:
            shutil.copy(deb, self.root / "root")
        return self.sh("apt-get install -y "
                       + " ".join(f"/root/{deb.name}" for deb in debs))

    def install_charvfd(self) -> None:
        """Installs both packages, for a test that is not about DKMS.

        Compiling the modules takes minutes, so they are kept in the cache
        until the driver changes. DKMS does not know modules from the cache.
        """
        kernel = self.stock_kernel
        modules = self.root / f"usr/lib/modules/{kernel}/updates"
        key = digest(kernel, sources(ROOT, "drivers"))
        with locked(f"debian-modules-{key}") as cached:
            if not cached.exists():
                printed = self.install(*packages())
                assert "charvfd" in self.modules(kernel), printed
                shutil.copytree(modules, f"{cached}.new", dirs_exist_ok=True)
                os.rename(f"{cached}.new", cached)
                return
        shutil.copytree(cached, modules)
        self.sh(f"touch /etc/dkms/no-autoinstall; depmod {kernel}")
        self.install(*packages())

    def modules(self, kernel: str) -> list[str]:
        """Names the modules that DKMS has installed for a kernel."""
        return sorted(path.name.split(".")[0] for path in self.root.glob(
            f"usr/lib/modules/{kernel}/updates/dkms/*"))

    def our_files(self) -> set[str]:
        return set(self.sh(
            "find /boot /etc /usr /var/l[io]* -path '*charvfd*'").split())

    def boot(self, series: str, script: str) -> tuple[str, bytes]:
        """Boots, and returns what a script prints and what ttyS1 sends."""
        install_deps("qemu-system-x86", "e2fsprogs")
        work = self.root.parent
        kernel = self.kernel(series)
        (self.root / "root/script").write_text(script)
        (self.root / "etc/systemd/system/script.service").write_text(SERVICE)
        boards.run("/usr/sbin/mke2fs", "-qF", "-t", "ext4", "-d", self.root,
                   work / "disk", "4G")
        boards.run(
            "timeout", "600", "qemu-system-x86_64", "-nodefaults", "-m", "1G",
            "-display", "none", "-no-reboot",
            "-kernel", self.root / f"boot/vmlinuz-{kernel}",
            "-initrd", self.root / f"boot/initrd.img-{kernel}",
            "-append", "root=/dev/vda rw console=ttyS0 quiet panic=-1 "
                       "systemd.unit=script.service",
            "-drive", f"file={work}/disk,format=raw,if=virtio,cache=unsafe",
            "-serial", f"file:{work}/console",
            "-serial", f"file:{work}/display",
            "-serial", f"file:{work}/output")
        (work / "disk").unlink()
        return (work / "output").read_text(), (work / "display").read_bytes()
