# SPDX-License-Identifier: GPL-2.0
"""The manual's recipes for servers, with Debian's own.

The guest has no network, so they run on the host and write to a FIFO, which is
no tty either. What arrives there goes to the display.
"""
import contextlib
import os
import select
import socket
import subprocess
import time

import pytest

import manual
from rig import FUTABA, install_deps
from text_interfaces import Writer

pytestmark = pytest.mark.slow
TIMEOUT_S = 60


class Host:
    def __init__(self, writer, folder, stack):
        self.writer, self.folder, self.stack = writer, folder, stack
        self.device = writer.open()
        os.mkfifo(folder / "vfd0")
        self.fifo = os.open(folder / "vfd0", os.O_RDWR)
        stack.callback(os.close, self.fifo)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]

    def recipe(self, language, word):
        text, = [text for _, text in manual.blocks(
            manual.GUIDE / "programs.rst", language) if word in text]
        for folder in "/dev", "/run":
            text = text.replace(f"{folder}/vfd0", f"{self.folder}/vfd0")
        return text.strip("#$& \n") + "\n"

    def file(self, text):
        path = self.folder / "conf"
        path.write_text(text)
        path.chmod(0o600)
        return path

    def start(self, command):
        # lcd4linux looks for D-Bus, and is to leave the host's alone.
        no_bus = {f"DBUS_{bus}_BUS_ADDRESS": f"unix:path={self.folder}/none"
                  for bus in ("SESSION", "SYSTEM")}
        program = self.stack.enter_context(subprocess.Popen(
            f"exec {command}", shell=True, env=os.environ | no_bus))
        self.stack.callback(program.terminate)

    def connect(self):
        for _ in range(TIMEOUT_S * 10):
            with contextlib.suppress(ConnectionRefusedError):
                return socket.create_connection(("127.0.0.1", self.port))
            time.sleep(0.1)
        pytest.fail("the server does not listen")

    def shows(self, *lines):
        deadline = time.monotonic() + TIMEOUT_S
        while self.writer.text != "\n".join(lines):
            assert time.monotonic() < deadline, self.writer.text
            if select.select([self.fifo], [], [], 1)[0]:
                self.device.write(os.read(self.fifo, 4096))


@pytest.fixture
def host(rig, tmp_path):
    with contextlib.ExitStack() as stack:
        yield Host(Writer(rig, FUTABA), tmp_path, stack)


def test_mqtt(host):
    install_deps("mosquitto", "mosquitto-clients")
    config = host.file(f"listener {host.port} 127.0.0.1\nallow_anonymous true")
    host.start(f"/usr/sbin/mosquitto -c {config}")
    host.connect().close()
    broker = f"-h 127.0.0.1 -p {host.port}"

    def publish(text):
        subprocess.run(["mosquitto_pub", *broker.split(), "-q", "1", "-r",
                        "-t", "home/vfd0", "-m", text], check=True)

    publish("retained")
    host.start(host.recipe("console", "mosquitto_sub")
               .replace("-h localhost", broker))
    host.shows("retained")
    for text in "Küche 21.5°C\n45% rh\n\nDoor open", "short", "":
        publish(text)
        host.shows(text)
