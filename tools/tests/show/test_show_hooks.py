# SPDX-License-Identifier: GPL-2.0
"""The hooks for other players.

shairport-sync is Debian's. Debian has neither librespot nor Volumio, so their
events and answers are written here, with the names that their sources use.
"""
import http.server
import json
import os
import re
import socket
import struct
import subprocess
import threading

import pytest

from bench.lcdd import free_port
from rig import install_deps
from show_host import HOOKS, server, wait_for

NAMES = ["Gnossienne", "Satie, Queffélec", "Piano"]


def librespot(host, event, **variables):
    # raspotify has this umask.
    subprocess.run([HOOKS / "librespot"], check=True, umask=0o77,
                   env=host.environment | variables | {"PLAYER_EVENT": event})
    return host.once("20x4", "--mpd-host=none", "music")


def start_spotify(host):
    librespot(host, "track_changed", NAME=NAMES[0], ALBUM=NAMES[2],
              ARTISTS="Satie\nQueffélec", DURATION_MS="200000")
    return librespot(host, "playing", POSITION_MS="0")


def test_librespots_events(host):
    rows = start_spotify(host)
    assert rows[:3] == NAMES and rows[3].startswith("▶")
    assert host.song_file.stat().st_mode & 0o777 == 0o644

    assert librespot(host, "paused", POSITION_MS="100050") == \
        [*NAMES, "⏸ 1:40 ████---- 3:20"]
    assert librespot(host, "seeked", POSITION_MS="25009")[3] == \
        "⏸ 0:25 █------- 3:20"

    # A new volume must not move the time from which the song is counted.
    written = host.song_file.stat().st_mtime_ns
    librespot(host, "volume_changed", VOLUME="32768")
    assert "volume=50\n" in host.song_file.read_text()
    assert host.song_file.stat().st_mtime_ns == written

    assert librespot(host, "track_changed", NAME="a\nstate=play")[0::3] == \
        ["a state=play", "⏸ 0:00"]
    assert librespot(host, "stopped")[1].strip() == "Stopped"


def test_a_silent_player_does_not_displace_one_that_plays(host):
    start_spotify(host)
    for state, title in (("stop", NAMES[0]), ("play", "Other")):
        subprocess.run([HOOKS / "set-song", "other", f"state={state}",
                        "title=Other"], env=host.environment, check=True)
        assert host.once("20x4", "--mpd-host=none", "music")[0] == title


@pytest.mark.slow
def test_volumios_answers(host):
    install_deps("curl", "jq")
    state = {"status": "pause", "title": NAMES[0], "artist": NAMES[1],
             "album": NAMES[2], "seek": 100050, "duration": 200, "volume": 30,
             "mute": False, "service": "mpd"}

    class Volumio(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200 if self.path == "/api/v1/getState" else 404)
            self.end_headers()
            self.wfile.write(json.dumps(state).encode())

    with http.server.HTTPServer(("127.0.0.1", 0), Volumio) as web:
        threading.Thread(target=web.serve_forever, daemon=True).start()
        host.environment["VOLUMIO_URL"] = \
            f"http://127.0.0.1:{web.server_port}"
        host.spawn(HOOKS / "volumio")
        host.start("20x4", "--mpd-host=none", "music")
        host.wait([*NAMES, "⏸ 1:40 ████---- 3:20"])

        state["mute"] = True
        wait_for(lambda: [*NAMES, "Vol -----------   0%"] in host.frames)
        state.update(status="play", title="*\nstate=stop", artist=None,
                     album=None, seek=None, duration=None)
        host.wait(["* state=stop", "", "", "▶"])
        web.shutdown()
    host.wait(["", "      Stopped", "", ""])


class Phone:
    """Speaks enough of AirPlay's RTSP to start a song and name it."""

    def __init__(self, port):
        self.socket = socket.socket()
        wait_for(lambda: not self.socket.connect_ex(("127.0.0.1", port)))
        self.replies = self.socket.makefile("rb")
        self.udp = socket.socket(type=socket.SOCK_DGRAM)
        self.udp.bind(("127.0.0.1", 0))
        self.count = 0

    def send(self, method, body=b"", **headers):
        self.count += 1
        headers |= {"CSeq": self.count, "Content_Length": len(body),
                    "DACP_ID": "14413BE4996FEA4D", "Active_Remote": 1,
                    "User_Agent": "AirPlay/381.13"}
        lines = "".join(f"{name.replace('_', '-')}: {value}\r\n"
                        for name, value in headers.items())
        self.socket.sendall(f"{method} rtsp://127.0.0.1/1 RTSP/1.0\r\n"
                            f"{lines}\r\n".encode() + body)
        assert b" 200 " in self.replies.readline(), method
        while self.replies.readline().strip():
            pass

    def play(self):
        self.send("ANNOUNCE", b"v=0\r\nm=audio 0 RTP/AVP 96\r\n"
                  b"a=rtpmap:96 AppleLossless\r\n"
                  b"a=fmtp:96 352 0 16 40 10 14 2 255 0 0 44100\r\n",
                  Content_Type="application/sdp")
        port = self.udp.getsockname()[1]
        self.send("SETUP", Transport="RTP/AVP/UDP;unicast;mode=record;"
                  f"control_port={port};timing_port={port}")
        self.send("RECORD")

    def name(self, title, artist, album):
        def item(code, data):
            return code + struct.pack(">I", len(data)) + data

        self.send("SET_PARAMETER", item(b"mlit", b"".join((
            item(b"mper", os.urandom(8)), item(b"minm", title.encode()),
            item(b"asar", artist.encode()), item(b"asal", album.encode()),
            item(b"astm", struct.pack(">I", 200000))))),
            Content_Type="application/x-dmap-tagged", RTP_Info="rtptime=1")
        # Version 3.3.8 publishes the names only with the progress after them.
        self.send("SET_PARAMETER", b"progress: 1/%d/8820001\r\n" % self.count,
                  Content_Type="text/parameters")


@pytest.mark.slow
def test_shairport_sync(host):
    install_deps("playerctl", "dbus-daemon")
    # On a bus of its own it finds no Avahi, and so is announced to nobody.
    bus = host.folder / "bus"
    host.environment["DBUS_SYSTEM_BUS_ADDRESS"] = f"unix:path={bus}"
    host.spawn("dbus-daemon", "--session", f"--address=unix:path={bus}")
    wait_for(bus.exists)

    port = free_port()
    config = host.folder / "shairport-sync.conf"
    config.write_text(
        f'general = {{ port = {port}; output_backend = "dummy"; }};\n'
        f'metadata = {{ pipe_name = "{host.folder}/metadata"; '
        'cover_art_cache_directory = ""; };\n')
    host.spawn(HOOKS / "shairport-sync")
    receiver = host.spawn(server("shairport-sync"), "-u", "-c", config)
    host.start("20x4", "--mpd-host=none", "music")

    phone = Phone(port)
    phone.play()
    phone.name(*NAMES)
    rows = host.wait(lambda rows: rows[:3] == NAMES)
    assert re.fullmatch("▶ +3:20", rows[3])
    phone.name("Je te veux", "Satie", "")
    host.wait(lambda rows: rows[:3] == ["Je te veux", "Satie", ""])

    phone.send("FLUSH", RTP_Info="seq=2;rtptime=2")
    host.wait(lambda rows: rows[3].startswith("⏸"))
    receiver.kill()
    host.wait(["", "      Stopped", "", ""])
