# SPDX-License-Identifier: GPL-2.0
"""Computers for charvfd-setup to work on: folders that stand for their roots.

The boot files have the shapes of Raspberry Pi OS and BeagleBoard.org's images.
"""

import contextlib
import io
import os
import re
import shutil
import sys
from dataclasses import dataclass
from unittest import mock

import boards
from rig import ROOT, install_deps

INSTALLED = ROOT / "tools/installed"
PROGRAM = INSTALLED / "bin/charvfd-setup"
# Runs a command with mounts of its own. A chroot allows no user namespace.
UNSHARE = ["unshare", "--mount", *["--map-root-user"] * bool(os.geteuid())]
sys.path.insert(0, str(INSTALLED / "share"))

from charvfd_setup import main  # noqa: E402
from charvfd_setup.catalogue import modules, wirings  # noqa: E402
from charvfd_setup.check.report import report  # noqa: E402

install_deps("libfdt1")

MODULES = modules.modules()
WIRINGS = wirings.WIRINGS

CONFIG = "boot/firmware/config.txt"
CMDLINE = "boot/firmware/cmdline.txt"
UENV = "boot/uEnv.txt"

CONFIG_TXT = """\
# Settings of the firmware

# Optional interfaces
#dtparam=i2c_arm=on
#dtparam=i2s=on
#dtparam=spi=on

dtparam=audio=on
camera_auto_detect=1
display_auto_detect=1
auto_initramfs=1

dtoverlay=vc4-kms-v3d
max_framebuffers=2
disable_fw_kms_setup=1
arm_64bit=1
arm_boost=1

[cm4]
otg_mode=1

[cm5]
dtoverlay=dwc2,dr_mode=host

[pi5]
dtoverlay=nospi10

[all]
"""
CMDLINE_TXT = ("console=serial0,115200 console=tty1 root=PARTUUID=5e1f00d2-02 "
               "rootfstype=ext4 fsck.repair=yes rootwait "
               "cfg80211.ieee80211_regdom=NL")
UENV_TXT = """\
uname_r=6.18.4-bone12
#uuid=
#dtb=

###Overlays###
enable_uboot_overlays=1
###
#uboot_overlay_addr0=<file0>.dtbo
#uboot_overlay_addr1=<file1>.dtbo
###
#uboot_overlay_addr4=<file4>.dtbo
#uboot_overlay_addr5=<file5>.dtbo
#dtb_overlay=<file8>.dtbo
###
#disable_uboot_overlay_emmc=1
#disable_uboot_overlay_video=1

console=ttyS0,115200n8
cmdline=coherent_pool=1M net.ifnames=0 quiet
"""

PI_4 = "Raspberry Pi 4 Model B Rev 1.5"
PI_5 = "Raspberry Pi 5 Model B Rev 1.0"
BLACK = "ti,am335x-bone-black\0ti,am335x-bone\0ti,am33xx\0"
BY_ID = "serial/by-id/usb-FTDI_FT232R_USB_UART_A50285BI-if00-port0"


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def text(self):
        """All that was printed, however it was wrapped."""
        return " ".join((self.out + self.err).split())

    @property
    def pins(self):
        """Returns where each of the module's pins goes, by its name."""
        return dict(re.findall(r"^ +\w* (\S+) +(?:<--|-->|---|   ) (\S.*)$",
                               self.out.partition("Module pin")[2], re.M))


class Computer:
    """A PC on which charvfd is installed."""

    def __init__(self, root):
        self.root = root
        self.put("etc/passwd", "root:x:0:0::/root:/bin/sh\n"
                 "pi:x:1000:1000::/home/pi:/bin/sh\n")
        self.put("etc/group", "root:x:0:\npi:x:1000:\ncharvfd:x:990:\n")
        self.put("usr/lib/systemd/system/charvfd-attach@.service",
                 (INSTALLED / "systemd/charvfd-attach@.service").read_text())

    def put(self, name, content=""):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes)
                         else content.encode())
        return path

    def get(self, name):
        return (self.root / name).read_bytes().decode(errors="replace")

    def plug_in(self, name, link=None):
        self.put(f"dev/{name}")
        self.put(f"sys/class/tty/{name}/device/uevent")
        if link:
            path = self.root / "dev" / link
            path.parent.mkdir(parents=True, exist_ok=True)
            path.symlink_to("../" * link.count("/") + name)

    def snapshot(self):
        return {str(path.relative_to(self.root)):
                os.readlink(path) if path.is_symlink() else path.read_bytes()
                for path in self.root.rglob("*")
                if path.is_symlink() or path.is_file()}

    def attempt(self, arguments):
        """Runs the program in this process, which is many times quicker."""
        argv = ["charvfd-setup", f"--root={self.root}", *arguments.split()]
        out, err = (io.TextIOWrapper(io.BytesIO(), write_through=True)
                    for _ in range(2))
        with (mock.patch("sys.argv", argv), mock.patch("signal.signal"),
              mock.patch("os.umask"), mock.patch.dict(os.environ),
              contextlib.redirect_stdout(out),
              contextlib.redirect_stderr(err)):
            status = main.main()
        return Result(status, *(stream.buffer.getvalue().decode()
                                for stream in (out, err)))

    def setup(self, arguments):
        result = self.attempt(arguments)
        assert (result.status, result.err) == (0, ""), result.err
        return result

    def refuses(self, arguments, status=1):
        """Returns the complaint, with which nothing may have changed."""
        before = self.snapshot()
        result = self.attempt(arguments)
        assert (result.status, self.snapshot()) == (status, before), result
        return " ".join(result.err.split())

    def check(self, question):
        """Returns what charvfd-check says about the boot files."""
        return list(report(question, self.root))

    def block(self, name):
        text = self.get(name).partition("# BEGIN charvfd-setup")[2]
        return text.partition("# END charvfd-setup")[0].strip().splitlines()


def pi(root, config=CONFIG_TXT, model=PI_4, boot="boot/firmware"):
    computer = Computer(root)
    if model:
        computer.put("proc/device-tree/model", f"{model}\0")
    computer.put(f"{boot}/config.txt", config)
    computer.put(f"{boot}/cmdline.txt", CMDLINE_TXT)
    shutil.copytree(boards.overlays() / "raspberrypi",
                    root / boot / "overlays")
    return computer


def beaglebone(root, uenv=UENV_TXT, overlays=None):
    computer = Computer(root)
    computer.put("proc/device-tree/model", "TI AM335x BeagleBone Black\0")
    computer.put("proc/device-tree/compatible", BLACK)
    for label in ("am33xx_pinmux ocp gpio0 gpio1 gpio2 gpio3 i2c2 spi0 "
                  "uart1").split():
        computer.put(f"proc/device-tree/__symbols__/{label}")
    computer.put(UENV, uenv)
    (root / "lib/firmware").mkdir(parents=True)
    (root / "lib/firmware/charvfd").symlink_to(
        (overlays or boards.overlays()) / "beaglebone")
    return computer
