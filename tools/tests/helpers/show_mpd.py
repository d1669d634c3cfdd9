# SPDX-License-Identifier: GPL-2.0
"""Debian's MPD with a few songs of its own, on a socket in a test's folder."""
import math
import socket
import struct
import subprocess

from bench.lcdd import free_port
from rig import install_deps
from show_host import server, wait_for

RATE = 8000
CONFIG = """\
music_directory "{folder}/music"
db_file "{folder}/mpd.database"
bind_to_address "{socket}"
bind_to_address "127.0.0.1"
port "{port}"
zeroconf_enabled "no"
audio_output {{
    type "null"
    name "nowhere"
    mixer_type "software"
}}
"""


def chunk(name, data):
    return name + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)


def wave(seconds, hertz=0, **tags):
    """A tone, or silence. The tags are ID3 frames, such as TIT2."""
    second = struct.pack(f"<{RATE}h", *(
        round(20000 * math.sin(2 * math.pi * hertz * i / RATE))
        for i in range(RATE)))

    def size(data):
        return bytes(len(data) >> shift & 0x7f for shift in (21, 14, 7, 0))

    texts = {name: b"\3" + text.encode() for name, text in tags.items()}
    frames = b"".join(name.encode() + size(text) + bytes(2) + text
                      for name, text in texts.items())
    id3 = chunk(b"id3 ", b"ID3\4\0\0" + size(frames) + frames)
    return chunk(b"RIFF", b"WAVE" + chunk(
        b"fmt ", struct.pack("<2H2I2H", 1, 1, RATE, 2 * RATE, 2, 16))
        + chunk(b"data", second * seconds) + id3 * bool(tags))


class Mpd:
    def __init__(self, host):
        install_deps("mpc")
        self.host = host
        self.socket = host.environment["MPD_HOST"]
        self.port = free_port()
        self.password = ""
        self.process = None
        self.music = host.folder / "music"
        self.music.mkdir()
        (self.music / "tagged.wav").write_bytes(wave(
            300, 200, TIT2="Rêverie", TPE1="Debussy", TALB="Piano works"))

    def is_listening(self):
        assert self.process.poll() is None
        with socket.socket(socket.AF_UNIX) as client:
            return not client.connect_ex(self.socket)

    def start(self, more="", password=""):
        self.password = password
        config = self.host.folder / "mpd.conf"
        config.write_text(
            CONFIG.format(folder=self.host.folder, socket=self.socket,
                          port=self.port) + more
            + f'password "{password}@read,add,control"\n' * bool(password))
        self.process = self.host.spawn(server("mpd"), "--no-daemon",
                                       "--stderr", config)
        wait_for(self.is_listening)
        self("update", "--wait")

    def stop(self):
        self.process.terminate()
        self.process.wait()

    def __call__(self, *command):
        login = f"{self.password}@" * bool(self.password)
        subprocess.run(["mpc", "-q", "--host", login + self.socket, *command],
                       env=self.host.environment, check=True)

    def play(self, name="tagged.wav"):
        self("clear")
        self("add", name)
        self("play")
