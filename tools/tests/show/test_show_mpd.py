# SPDX-License-Identifier: GPL-2.0
"""charvfd-show with Debian's MPD and cava."""
import contextlib
import os
import re
import signal
import socket
import threading
import time

import pytest

from rig import NEWHAVEN_HD, install_deps
from show_guest import lit_columns, rows_on
from show_host import HOOKS, wait_for
from show_mpd import wave

M202MD15 = "m202md15fa"
NAMES = ["Rêverie", "Debussy", "Piano works"]
CLOCK = ("--time-format", "clock", "--date-format", "", "music", "clock")


def is_playing(rows):
    return rows[:3] == NAMES and rows[3].startswith("▶")


def is_clock(rows):
    return rows[1].strip() == "clock"


class Screen:
    """Carries what the program sends a display to a simulated one."""

    def __init__(self, host, rig, model=NEWHAVEN_HD):
        self.display = rig.display(model)
        self.path = host.folder / "display"
        self.path.touch()
        self.sent = 0

    def read(self):
        new = self.path.read_bytes()[self.sent:]
        self.sent += len(new)
        if new:
            self.display.vfd(new)
        return [row.rstrip() for row in rows_on(self.display.glass)]

    def wait(self, wanted):
        return wait_for(self.read, wanted)


def test_play_pause_seek_and_stop_down_to_the_dots(host, mpd, rig):
    screen = Screen(host, rig)
    mpd.start()
    host.start("20x4", "--device", screen.path, *CLOCK)
    screen.wait(is_clock)

    mpd.play()
    first = screen.wait(is_playing)
    screen.wait(lambda rows: is_playing(rows) and rows[3] > first[3])

    mpd("pause")
    screen.wait(lambda rows: rows[3].startswith("⏸"))
    # The bar has 40 dots for 300 s.
    for place, bar, lit in (("2:30", "████----", 20), ("2:38", "████▏---", 21),
                            ("4:59", "███████▊", 39), ("0:00", "--------", 0)):
        mpd("seek", place)
        screen.wait([*NAMES, f"⏸ {place} {bar} 5:00"].__eq__)
        assert lit_columns(screen.display.glass, 3, range(7, 15)) == lit

    mpd("stop")
    screen.wait(is_clock)
    assert host.log == []


def test_the_volume_shows_for_a_while(host, mpd):
    mpd.start()
    mpd.play()
    host.start("20x4", "music")
    host.wait(is_playing)
    mpd("volume", "40")
    wait_for(lambda: [*NAMES, "Vol ████▍------  40%"] in host.frames)
    host.wait(is_playing)


def test_missing_tags_and_controls_in_tags(host, mpd):
    (mpd.music / "album").mkdir()
    (mpd.music / "album/07 No. 2.wav").write_bytes(wave(100))
    (mpd.music / "odd.wav").write_bytes(
        wave(100, TIT2="a\fb\x07c\uf000", TPE1="x" * 3000))
    mpd.start()
    mpd.play("album/07 No. 2.wav")
    assert host.once("20x4", "music")[:3] == ["07 No. 2", "", ""]
    mpd.play("odd.wav")
    assert host.once("20x4", "music")[:2] == ["a b c\ufffd", "x" * 20]
    mpd("stop")
    assert host.once("8x1", "music") == ["Stopped"]


def test_a_password_and_a_port(host, mpd):
    mpd.start(password="secret")
    mpd.play()
    for name, cause in ((mpd.socket, "permission"),
                        (f"wrong@{mpd.socket}", "incorrect password")):
        result = host.attempt("--once", *host.options("8x1"), "--mpd-host",
                              name, "music")
        assert result.stdout == "No music\n"
        assert re.fullmatch(rf"charvfd-show: MPD: .*{cause}.*\n",
                            result.stderr)

    assert is_playing(host.once("20x4", "--mpd-host", "secret@127.0.0.1",
                                "--mpd-port", str(mpd.port), "music"))
    host.environment |= {"MPD_HOST": "secret@127.0.0.1",
                         "MPD_PORT": str(mpd.port)}
    assert is_playing(host.once("20x4", "music"))


@pytest.mark.slow
def test_a_song_behind_a_password_down_to_the_dots(host, mpd, rig):
    screen = Screen(host, rig)
    mpd.start(password="secret")
    mpd.play()
    host.start("20x4", "--device", screen.path, "--mpd-host",
               f"secret@{mpd.socket}", *CLOCK)
    screen.wait(is_playing)
    assert host.log == []


@pytest.mark.slow
def test_a_server_that_starts_late_and_restarts(host, mpd, rig):
    screen = Screen(host, rig)
    host.start("20x4", "--device", screen.path, *CLOCK)
    for absences in (1, 2):
        screen.wait(is_clock)
        mpd.start()
        mpd.play()
        screen.wait(is_playing)
        assert len(host.log) == absences
        mpd.stop()


@pytest.mark.slow
def test_the_clock_goes_on_while_the_server_hangs(host, mpd):
    mpd.start()
    mpd.play()
    host.start("20x4", "--time-format", "%s", "music", "clock")
    host.wait(is_playing)

    mpd.process.send_signal(signal.SIGSTOP)
    host.wait(lambda rows: rows[1].strip().isdigit())
    start = len(host.frames)
    # Another attempt to connect must not stop the clock for its 5 s.
    wait_for(lambda: len(host.frames) > start + 10)
    seconds = [int(rows[1]) for rows in host.frames[start:]]
    assert max(b - a for a, b in zip(seconds, seconds[1:])) < 5
    assert host.log == ["charvfd-show: MPD: Timeout"]

    mpd.process.send_signal(signal.SIGCONT)
    host.wait(is_playing)


class Radio(threading.Thread):
    """Streams silence with Icecast's titles in it, to one listener."""
    # The bytes of sound between two titles
    INTERVAL = 8000

    def __init__(self):
        super().__init__(daemon=True)
        self.server = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self.server.getsockname()[1]}/live"
        self.title = ""
        self.start()

    def run(self):
        sound = wave(600)
        client, _ = self.server.accept()
        with self.server, client, contextlib.suppress(OSError):
            client.recv(4096)
            client.sendall(b"HTTP/1.0 200 OK\r\nContent-Type: audio/wav\r\n"
                           b"icy-name: Piano FM\r\n"
                           b"icy-metaint: %d\r\n\r\n" % self.INTERVAL)
            for at in range(0, len(sound), self.INTERVAL):
                title = f"StreamTitle='{self.title}';".encode()
                client.sendall(sound[at:at + self.INTERVAL] + b"\4"
                               + title.ljust(4 * 16, b"\0"))
                # MPD reads some seconds ahead before it plays.
                time.sleep(0.4 if at > 160000 else 0)


@pytest.mark.slow
def test_a_stream_and_its_changing_title(host, mpd, rig):
    screen = Screen(host, rig, M202MD15)
    radio = Radio()
    radio.title = "Satie - Gymnopédie"
    mpd.start()
    host.start("20x2", "--device", screen.path, "music")
    mpd.play(radio.url)
    for title in (radio.title, "Ravel - Pavane"):
        radio.title = title
        rows = screen.wait(lambda rows: rows[0] == title)
        assert re.fullmatch(r"▶ \d:\d\d      Piano FM", rows[1])


@pytest.mark.slow
def test_cavas_bars_down_to_the_dots(host, mpd, rig):
    install_deps("cava")
    screen = Screen(host, rig)
    sound, bars = host.folder / "sound", host.folder / "bars"
    os.mkfifo(bars)
    (mpd.music / "high.wav").write_bytes(wave(300, 3000))
    host.environment["TMPDIR"] = str(host.folder)
    host.spawn(HOOKS / "cava", sound, bars)
    mpd.start(f'audio_output {{\ntype "fifo"\nname "cava"\npath "{sound}"\n'
              'format "44100:16:2"\n}\n')
    host.start("20x4", "--device", screen.path, *CLOCK[:4], f"spectrum={bars}",
               "clock")
    screen.wait(is_clock)

    def peak():
        """The column with the most lit dots, if that is a tall bar."""
        if is_clock(screen.read()):
            return None
        glass = screen.display.glass
        heights = [sum(row == 0x1f for y in range(4)
                       for row in glass.cell(x, y).dots) for x in range(20)]
        return heights.index(max(heights)) if max(heights) > 14 else None

    # cava spreads its bars from 50 Hz to 10 kHz, on a logarithmic scale.
    mpd.play()
    wait_for(peak, range(3, 8).__contains__)
    mpd.play("high.wav")
    wait_for(peak, range(13, 18).__contains__)
    mpd("pause")
    screen.wait(is_clock)
    assert host.log == []
