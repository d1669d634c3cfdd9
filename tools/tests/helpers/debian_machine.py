# SPDX-License-Identifier: GPL-2.0
"""A running Debian that takes commands, with USB adapters to plug in.

It boots and shuts down in full, and keeps its disk from one boot to the next.
"""

import json
import socket
import subprocess

import boards
from debian_root import STOCK
from rig import install_deps

TIMEOUT_S = 600

# Runs each script that comes in on ttyS2.
AGENT = """\
import json, os, subprocess, tempfile, tty
port = os.open("/dev/ttyS2", os.O_RDWR | os.O_NOCTTY)
tty.setraw(port)
replies = open(port, "w", buffering=1)
print("[0, null]", file=replies)
for line in open(port):
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        status = subprocess.call(["sh", "-exc", json.loads(line)],
                                 stdout=output, stderr=open("/run/trace", "w"))
        output.seek(0)
        text = output.read() + (open("/run/trace").read() if status else "")
    print(json.dumps([status, text]), file=replies)
"""

SERVICE = """\
[Unit]
After=multi-user.target
[Service]
ExecStart=/usr/bin/python3 /root/agent.py
"""


class Channel:
    """Lines of JSON, to and from a descriptor that QEMU inherits."""

    def __init__(self):
        ours, self.theirs = socket.socketpair()
        ours.settimeout(TIMEOUT_S)
        with ours:
            self.file = ours.makefile("rw")

    def send(self, message):
        print(json.dumps(message), file=self.file, flush=True)

    def receive(self):
        line = self.file.readline()
        assert line, "QEMU has stopped"
        return json.loads(line)


class Machine:
    """Its ports are ttyS1, and FTDI adapters named by their serial numbers."""

    def __init__(self, debian, adapters):
        install_deps("qemu-system-x86", "e2fsprogs")
        self.debian = debian
        self.adapters = adapters
        self.work = debian.root.parent
        self.qemu = None
        (debian.root / "root/agent.py").write_text(AGENT)
        (debian.root / "etc/systemd/system/agent.service").write_text(SERVICE)
        boards.run("/usr/sbin/mke2fs", "-qF", "-t", "ext4", "-d", debian.root,
                   self.work / "disk", "4G")

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        if self.qemu:
            self.qemu.kill()
            self.qemu.wait()
        (self.work / "disk").unlink()

    def boot(self):
        """Starts with every adapter plugged in."""
        boot = self.debian.root / "boot"
        kernel = self.debian.kernel(STOCK[self.debian.release])
        self.agent, self.monitor = Channel(), Channel()
        inherited = [self.agent.theirs.fileno(), self.monitor.theirs.fileno()]
        command = [
            "qemu-system-x86_64", "-nodefaults", "-m", "1G", "-no-reboot",
            "-display", "none", "-kernel", boot / f"vmlinuz-{kernel}",
            "-initrd", boot / f"initrd.img-{kernel}",
            "-append", "root=/dev/vda rw console=ttyS0 quiet panic=-1 "
                       "systemd.wants=agent.service systemd.mask=getty.target",
            "-drive",
            f"file={self.work}/disk,format=raw,if=virtio,cache=unsafe",
            "-chardev", f"socket,id=agent,fd={inherited[0]}",
            "-chardev", f"socket,id=monitor,fd={inherited[1]}",
            "-mon", "monitor,mode=control",
            "-serial", f"file:{self.work}/console",
            "-serial", f"file:{self.work}/ttyS1", "-serial", "chardev:agent",
            "-device", "qemu-xhci"]
        for name in self.adapters:
            command += ["-chardev",
                        f"file,id=usb{name},path={self.work}/{name}"]
        self.qemu = subprocess.Popen(command, pass_fds=inherited)
        self.agent.theirs.close()
        self.monitor.theirs.close()
        self._ask_qemu("qmp_capabilities")
        for name in self.adapters:
            self.plug(name)
        self.agent.receive()

    def power_off(self):
        self.agent.send("systemctl poweroff")
        self.qemu.wait(TIMEOUT_S)

    def sh(self, script):
        self.agent.send(script)
        status, output = self.agent.receive()
        assert status == 0, output
        return output.strip()

    def until(self, condition):
        self.sh(f"""
            for try in $(seq 240); do
                set +x; if {condition}; then exit; fi; sleep 0.5
            done
            journalctl -n 40; exit 1""")

    def _ask_qemu(self, command, **arguments):
        self.monitor.send({"execute": command, "arguments": arguments})
        while "return" not in (reply := self.monitor.receive()):
            assert "error" not in reply, reply

    def plug(self, name):
        self._ask_qemu("device_add", driver="usb-serial", id=f"usb{name}",
                       chardev=f"usb{name}", serial=name,
                       port=str(self.adapters.index(name) + 1))

    def unplug(self, name):
        self._ask_qemu("device_del", id=f"usb{name}")

    def sent(self, name):
        """All that a port has sent since the boot."""
        return (self.work / name).read_bytes()
