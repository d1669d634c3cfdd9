# SPDX-License-Identifier: GPL-2.0
"""A throw-away Debian with its stock kernels, to install into and to boot."""

from pathlib import Path

import boards
from rig import ROOT, install_deps

SERVICE = """\
[Service]
Type=oneshot
ExecStart=/bin/sh -ex /root/script
StandardOutput=append:/dev/ttyS2
ExecStopPost=/bin/systemctl poweroff --force --force
"""


class Debian:
    def __init__(self, directory: Path) -> None:
        pristine = boards.run(ROOT / "tools/packaging/test-root.sh")
        self.root = directory / "root"
        boards.run("cp", "-a", "--reflink=auto", pristine.splitlines()[-1],
                   self.root)

    def sh(self, script: str) -> str:
        """Runs a script as the machine's root, with no kernel of its own."""
        return boards.run(
            "unshare", "--mount", "--pid", "--fork", f"--root={self.root}",
            "--mount-proc", "env", "-i", "PATH=/usr/sbin:/usr/bin",
            "HOME=/root", "sh", "-ec", script)

    def kernel(self, series: str) -> str:
        found, = self.root.glob(f"usr/lib/modules/{series}.*")
        return found.name

    def our_files(self) -> set[str]:
        return set(self.sh(
            "find /boot /etc /usr /var/lib/dkms -path '*charvfd*'").split())

    def boot(self, series: str, script: str) -> tuple[str, bytes]:
        """Boots, and returns what a script prints and what ttyS1 sends."""
        install_deps("qemu-system-x86", "e2fsprogs")
        work = self.root.parent
        kernel = self.kernel(series)
        (self.root / "root/script").write_text(script)
        (self.root / "etc/systemd/system/script.service").write_text(SERVICE)
        boards.run("/usr/sbin/mke2fs", "-qF", "-t", "ext4", "-d", self.root,
                   work / "disk", "3G")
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
